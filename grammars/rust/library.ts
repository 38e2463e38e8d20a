// What is known of Rust's standard library without reading it.
import { anyOf } from '../../src/engine/text/names';
import { tableOf } from '../shared/typing';

export const NUMBER = anyOf('[iu](8|16|32|64|128|size) f32 f64');
export const SCALAR = anyOf('[iu](8|16|32|64|128|size) f32 f64 bool char');

/** What a type can say in any module, with no `use`. */
export const PRELUDE = anyOf('String Vec Option Result Box str std crate mut dyn');

/** Collections that own their contents, and whose only methods that take `self` start with `into`. */
export const CONTAINER = anyOf('String Vec VecDeque HashMap HashSet BTreeMap BTreeSet BinaryHeap PathBuf');

/** Types with no lifetime, whose dropping does nothing that can be seen. */
export const INERT = anyOf('Option Result Box Duration Instant Ordering Range str');

/** Methods of slices, strings and collections that take `&self`. */
export const READS = anyOf(`
  len is_empty iter get first last contains contains_key keys values join concat to_vec windows chunks
  starts_with ends_with chars bytes char_indices lines split split_whitespace trim trim_start trim_end find
  to_uppercase to_lowercase to_string parse as_bytes binary_search clone capacity as_str as_slice is_some is_none`);

/** Those that mean something else, or nothing, on a slice or `str`. */
export const NEEDS_OWNER = anyOf('clone capacity as_str as_slice');

export const RESULTS = tableOf(`
  usize: len capacity
  bool: is_empty contains contains_key starts_with ends_with is_some is_none is_ok is_err
  String: to_string
`);

export const TEXT_RESULTS = tableOf(`
  String: to_uppercase to_lowercase to_owned replace repeat
  &str: trim trim_start trim_end as_str
  &[u8]: as_bytes
`);

export const TEXT_ITEMS = tableOf(`
  char: chars
  u8: bytes
  &str: lines split split_whitespace
  (usize, char): char_indices
`);

/** Functions and methods that give an `Option` or a `Result` itself, and never a reference to one. */
export const GIVES_WRAPPER = anyOf(`
  Some Ok Err (first|last|peek|front|back)(_mut)? (next|nth)(_back)? pop(_\\w+)? r?find(_map)? r?position reduce take remove
  (max|min)_by(_key)? strip_(prefix|suffix) r?split_(once|first|last) (checked|try)_\\w+ (to|from)_digit from_(u32|str|utf8)
  ok err ok_or(_else)? map(_err)? and_then or_else filter zip then(_some)? cloned copied flatten transpose as_deref(_mut)?
  parse partial_cmp binary_search upgrade parent file_(name|stem) extension to_str var open create lock recv send flush
  read(_(line|dir|exact|to_string|to_end))? write(_all)?`);

/** Methods of a number that give its own type. */
export const KEEPS_NUMBER = anyOf(
  'abs min max pow powi powf sqrt round floor ceil clamp signum rem_euclid (saturating|wrapping)_(add|sub|mul)',
);

/** Macros that take their arguments by reference. */
export const FORMATS = anyOf(
  'format e?print(ln)? write(ln)? panic unreachable todo unimplemented format_args',
);

/** Macros known to hide no control flow. */
export const OTHER_MACROS = anyOf('(debug_)?assert(_eq|_ne)? vec matches');
