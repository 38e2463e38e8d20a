import type { RunningFacet } from '../../src/engine/language/running';
import { anyOf } from '../../src/engine/text/names';
import { each } from '../shared/expressions';

const BUILT_IN = `abs aiter all anext any ascii bin bool bytearray bytes callable chr classmethod complex delattr dict dir
  divmod enumerate eval exec exit filter float format frozenset getattr globals hasattr hash hex id int isinstance issubclass
  iter len list locals map max memoryview min next object oct ord pow print property quit range repr reversed round set
  setattr slice sorted staticmethod str sum super tuple type vars zip __\\w+__ NotImplemented Ellipsis
  (?:Base)?Exception Stop(?:Async)?Iteration KeyboardInterrupt SystemExit GeneratorExit \\w*Warning
  (?:Value|Type|Key|Index|Attribute|Runtime|OS|IO|Lookup|Name|Import|Syntax|Assertion|Overflow|ZeroDivision)Error
  (?:Arithmetic|NotImplemented|Unicode\\w*|FileNotFound|FileExists|Permission|Timeout|Connection\\w*|EOF|Memory)Error`;
const MODULES = `abc array ast base64 binascii bisect calendar cmath codecs collections colorsys contextlib contextvars copy
  csv dataclasses datetime decimal difflib email enum errno fnmatch fractions functools graphlib hashlib heapq hmac html
  inspect io ipaddress itertools json keyword math numbers operator posixpath pprint random re reprlib secrets shlex stat
  statistics string struct textwrap time types typing unicodedata urllib uuid weakref zlib`;
/** These work in a paste that has lost its imports. */
const USUAL = `ABC abstractmethod Counter OrderedDict defaultdict deque namedtuple contextmanager suppress deepcopy dataclass
  timedelta Decimal Enum IntEnum StrEnum lru_cache partial reduce wraps NamedTuple TypedDict`;

export const running: RunningFacet = {
  roles: {
    identifier: 'label',
    ...each(['pair', 'keyword_pattern'], 'pair'),
    keyword_argument: 'option',
    ...each(['list_splat', 'dictionary_splat', 'list_splat_pattern', 'splat_pattern'], 'spread'),
    slice: 'slice',
    ...each(['type', 'case_pattern', 'as_pattern_target', 'with_item', 'dotted_name'], 'wrapper'),
    comparison_operator: 'chain',
    as_pattern: 'alias',
    ...each(['tuple_pattern', 'list_pattern'], 'sequence'),
    dict_pattern: 'fields',
    class_pattern: 'instance',
    ...each(['union_type', 'union_pattern'], 'union'),
    generic_type: 'generic',
    type_parameter: 'arguments',
  },
  types: {
    int: 'int',
    float: 'float',
    Decimal: 'int',
    str: 'text',
    'bytes bytearray': 'bytes',
    bool: 'boolean',
    datetime: 'date',
    date: 'day',
    'list List Sequence MutableSequence Iterable Iterator Collection deque': 'list(a)',
    'set Set frozenset FrozenSet AbstractSet': 'set(a)',
    'dict Dict Mapping MutableMapping defaultdict OrderedDict': 'map(a, b)',
    'tuple Tuple': 'tuple',
    'Union Literal': 'union',
    Optional: 'nullable(a)',
    NotRequired: 'optional(a)',
    'Annotated Final ClassVar Awaitable Required': 'a',
    Callable: 'callable(b)',
  },
  functions: {
    len: 'sized(a) > a',
    range: 'all(index) > list(index)',
    enumerate: 'each(a), int > list(tuple(index, a))',
    'zip itertools.zip_longest itertools.product': 'each(a), each(b), each(c) > list(tuple(a, b, c))',
    sorted: 'each(a), key=fn(a, ordered), reverse=boolean > list(a)',
    'list tuple reversed iter deque collections.deque itertools.islice': 'each(a) > list(a)',
    'itertools.chain': 'all(each(a)) > list(a)',
    'itertools.groupby': 'each(a), key=fn(a, b) > list(tuple(b, list(a)))',
    'set frozenset': 'each(a) > set(a)',
    'dict OrderedDict collections.OrderedDict': 'a > map(_, _)',
    'defaultdict collections.defaultdict': '> map(_, _)',
    'Counter collections.Counter': 'each(a) > map(a, int)',
    'deepcopy copy.deepcopy copy.copy dataclasses.replace': 'a > a',
    'sum math.fsum math.prod statistics.mean statistics.median': 'each(number(a)) > from(a)',
    'min max': 'each(ordered(a)), key=fn(a, ordered), default=a > a | all(ordered(a)) > a',
    'any all': 'each(test) > boolean',
    next: 'each(a), a > maybe(a)',
    map: 'fn(a, b), each(a) > list(b)',
    filter: 'fn(a, test), each(a) > list(a)',
    'reduce functools.reduce': 'fn(b, a, b), each(a), b > b',
    'abs math.fabs': 'signed(a) > from(a)',
    'round math.floor math.ceil math.trunc': 'float(a), index > from(a)',
    'divmod pow math.pow math.sqrt math.log math.gcd chr hex bin oct': 'all(number) > _',
    int: 'numeral(a) > int(a)',
    'float Decimal decimal.Decimal': 'numeral(a) > float(a)',
    'str repr format': 'shown > text',
    ord: 'character > int',
    bool: 'test > boolean',
    isinstance: 'a, type(a) > boolean',
    callable: 'test(callable(_)) > boolean',
    hasattr: 'a, field(a, _) > boolean',
    getattr: 'a, field(a, b), b > b',
    print: 'all(shown) > _',
    'json.loads': 'json(a) > a',
    'json.dumps': 'shown > text',
    're.compile': 'a > pattern(a)',
    're.match re.search re.fullmatch': 'a, matching(a) > maybe(_)',
    're.findall re.split': 'a, matching(a) > list(text)',
    're.finditer': 'a, matching(a) > list(_)',
    're.sub': 'a, _, matching(a, b) > b',
    'time.time time.monotonic': '> seconds',
    'datetime.now datetime.utcnow datetime.today datetime.datetime.now datetime.datetime.utcnow':
      '> date | _ > zoned',
    'date.today datetime.date.today': '> day',
    'datetime.fromisoformat date.fromisoformat datetime.strptime datetime.datetime.strptime datetime.datetime.fromisoformat':
      'dated > date',
    'timedelta datetime.timedelta': 'days=int, hours=int, minutes=int, seconds=int > span',
    'os.path.join os.path.basename os.path.dirname os.path.normpath': 'all(text) > text',
    'os.getenv': '> text',
    input: '> text',
  },
  methods: {
    text: {
      'strip lstrip rstrip': 'piece > padded(self)',
      'lower upper casefold title capitalize swapcase': '> cased(self)',
      'startswith endswith': 'piece > boolean',
      'removeprefix removesuffix': 'piece > self',
      replace: 'piece, text > self',
      'find rfind index rindex count': 'piece > index',
      'split rsplit partition rpartition': 'separator > list(part)',
      splitlines: '> list(line)',
      join: 'each(text) > text',
      'ljust rjust center zfill expandtabs': 'index > text',
      'format translate': 'all(shown) > text',
      encode: '> bytes',
      decode: '> text',
      'isdigit isnumeric isdecimal': '> digits',
      'isalpha isalnum isspace isupper islower isidentifier isascii': '> digits(cased(self))',
    },
    list: {
      'append appendleft remove': 'a > _',
      insert: 'index, a > _',
      extend: 'each(a) > _',
      'pop popleft': 'index > a',
      'index count': 'a > index',
      sort: 'key=fn(a, ordered), reverse=boolean > _',
      'reverse clear copy': '> self',
    },
    map: {
      'get pop setdefault': 'key(c), c > maybe(c)',
      keys: '> list(a)',
      values: '> list(b)',
      'items most_common': '> list(tuple(a, b))',
      update: 'self > _',
      'clear copy': '> self',
    },
    set: {
      'add discard remove': 'a > _',
      'update union intersection difference symmetric_difference': 'each(a) > self',
      'issubset issuperset isdisjoint': 'each(a) > boolean',
      'clear copy': '> self',
    },
    number: { 'is_integer bit_length': '> _' },
    date: {
      'strftime isoformat': '> text',
      date: '> day',
      'replace astimezone': '> self',
      'weekday isoweekday timestamp': '> int',
    },
    pattern: {
      'match search fullmatch': 'matching(self) > maybe(_)',
      'findall split finditer': 'matching(self) > list(_)',
      sub: '_, matching(self, c) > c',
    },
    promise: {},
  },
  properties: { date: { 'year month day hour minute second': 'int', tzinfo: '_' } },
  isReal: anyOf(`${BUILT_IN} ${MODULES} ${USUAL}`),
  hasOpenRecords: false,
  emptyIsFalse: true,
  typeErrors: /^(?:Type|Attribute|Name)Error$/,
  anyError: 'Exception',
  spanMembers: /^(?:days|seconds|total_seconds)$/,
  enumBases: /(?:Enum|Flag)$/,
  mapBases: /TypedDict$/,
  notation: {
    null: 'None',
    missing: 'None',
    true: 'True',
    false: 'False',
    notANumber: 'float("nan")',
    self: 'self',
    option: '=',
    tuple: '($,)',
    set: '{$}',
    emptySet: 'set()',
    map: '{$}',
    entry: (key, value) => `${key}: ${value}`,
    record: (type, fields) =>
      `${type ?? 'SimpleNamespace'}(${fields.map((field) => field.join('=')).join(', ')})`,
    date(time, form) {
      const text = time.toISOString().replace(/(?:\.000)?Z$/, form === 'zoned' ? 'Z' : '');
      return form === 'day'
        ? `date.fromisoformat("${text.slice(0, 10)}")`
        : `datetime.fromisoformat("${text}")`;
    },
  },
};
