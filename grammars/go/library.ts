// What is known of Go's standard library without reading it.
import { anyOf } from '../../src/engine/text/names';
import { tableOf } from '../shared/typing';

export const BASIC = anyOf('bool string byte rune u?int(8|16|32|64)? uintptr float(32|64) complex(64|128)');

/** Interfaces, references, and values whose methods never change them: a copy serves as well. */
export const SAFE_TO_COPY = anyOf(`
  error any context\\.Context io\\.\\w*(Reader|Writer|Closer|Seeker|Scanner) fmt\\.(Stringer|State) net\\.(Conn|Addr|IP|Listener)
  http\\.(ResponseWriter|Handler|Header) url\\.Values time\\.(Time|Duration|Month|Weekday) reflect\\.(Value|Type|Kind|StructField)
  (os|fs)\\.(FileInfo|FileMode|DirEntry) hash\\.Hash testing\\.TB ast\\.(Node|Expr|Stmt|Decl) token\\.(Pos|Token)`);

/** Structs that are used through their address. */
export const USED_IN_PLACE = anyOf('bytes\\.Buffer strings\\.Builder sync\\.(Mutex|RWMutex|WaitGroup|Once)');

/** Several results are parted by commas. */
export const RESULTS = tableOf(`
  int: len cap copy strings.Index strings.IndexByte strings.IndexRune strings.IndexAny strings.LastIndex strings.Count
  int: bytes.Index bytes.IndexByte bytes.Count utf8.RuneCountInString utf8.RuneLen
  string: fmt.Sprintf fmt.Sprint fmt.Sprintln strconv.Itoa strconv.Quote strconv.FormatInt strconv.FormatFloat os.Getenv
  string: strings.ToUpper strings.ToLower strings.TrimSpace strings.Trim strings.TrimLeft strings.TrimRight strings.Join
  string: strings.TrimPrefix strings.TrimSuffix strings.Repeat strings.Replace strings.ReplaceAll strings.Title
  string: filepath.Join filepath.Base filepath.Dir filepath.Ext filepath.Clean path.Join strings.Builder.String bytes.Buffer.String
  bool: strings.HasPrefix strings.HasSuffix strings.Contains strings.EqualFold bytes.HasPrefix bytes.Equal errors.Is
  []string: strings.Split strings.SplitN strings.Fields
  []byte: bytes.TrimSpace bytes.Buffer.Bytes
  error: fmt.Errorf errors.New json.Unmarshal
  float64: math.Abs math.Sqrt math.Floor math.Ceil math.Round math.Max math.Min math.Pow math.Inf
  time.Time: time.Now
  time.Duration: time.Since time.Time.Sub
  reflect.Value: reflect.ValueOf reflect.Value.Elem reflect.Value.Index reflect.Value.Field
  reflect.Type: reflect.TypeOf reflect.Value.Type reflect.Type.Elem
  *bufio.Scanner: bufio.NewScanner
  string: bufio.Scanner.Text error.Error
  int,error: strconv.Atoi
  int64,error: strconv.ParseInt
  uint64,error: strconv.ParseUint
  float64,error: strconv.ParseFloat
  bool,error: strconv.ParseBool
  rune,int: utf8.DecodeRune utf8.DecodeRuneInString
  string,string,bool: strings.Cut
  []byte,error: os.ReadFile io.ReadAll json.Marshal
  *os.File,error: os.Open os.Create
`);
