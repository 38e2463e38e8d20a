// Spellings that several languages have. What only one has stands with that language.
import type { Spellings } from '../../src/engine/language/spellings';
import { saying, startingWith } from '../../src/engine/text/names';
import { COMMON_CALLS } from './library-calls';

/** For `directive`. A tool may also find its words behind a second comment sign: `# why  # type: ignore`. */
export function directives(...openings: string[]): RegExp {
  return new RegExp(
    `(?:^\\W*|(?:#|//)\\W*)(?:${['SAFETY', 'noinspection', 'prettier-', ...openings].join('|')})`,
  );
}

export const COMMON_SPELLINGS: Spellings = {
  ...COMMON_CALLS,
  commandLine: /\bargv\b/i,
  directive: directives(),
  plainType:
    /^&?(?:str|string|[ui]\d+|usize|u?int\d*|integer|long|f\d+|float\d*|double|number|(?:big)?decimal|bool|boolean|(?:local)?date(?:time)?|(?:time\.)?(?:time|duration)|instant)$/i,
  sharedState: /(?:Logger|Weak[A-Z]\w+|Concurrent\w+|ThreadLocal|\bvolatile)\b/,
  readsVariables: /^eval$/,
  length: /^(?:len|length|size|count)$/i,
  testsEmptiness: /^is_?(?:empty|blank|none)$/i,
  testsType: /^(?:is_?(?:instance|subclass|array|undefined|\w*object)\w*|hasattr|callable|typeof)$/i,
  visitsEach: /^(?:forEach|map|iter)$/,
  stringOperation:
    /^(?:r?split(?:n|_once)?|cut|r?partition|(?:to_?)?(?:lower|upper)(?:_?case)?|trim\w*|[lr]?strip(?:_\w+)?|starts_?with|ends_?with|has(?:prefix|suffix)|replace(?:_?all)?)$/i,
  view: /^(?:items|values|keys|iter|iter_mut|into_iter|entries|entrySet|enumerate|range|len|rev|sorted|reversed)$/,
  gathers: /^(?:append|push|add|put|insert|extend|push_back|push_str)$/i,
  takesItem: /^(?:pop|popleft|shift)$/,
  probe: /^(?:(?:l?stat|access)(?:Sync)?|require|import(?:_module)?|__import__|forName|getattr)$/,
  logs: saying('console|e?print(?:f|ln)?|stderr|system err|slog|puts'),
  absenceError: saying('enoent|key error|404'),
  presenceError: saying('eexist|is exist|err exist|err (?!no)\\w+ exists'),
  misuseError: saying(
    '(?:type|value|range) error|illegal (?:argument|state)|argument (?:null |out of range )?(?:exception|error)|null pointer|invalid argument|index out of',
  ),
  storageError: startingWith('(?:java (?:io|sql) )?(?:io|os|sql|database|storage) (?:error|exception)'),
  lastError: 'errno',
  httpStatus: /(?:\bStatus|\bHttpStatus\.)$/,
};

export const JVM_SPELLINGS: Spellings = {
  ...COMMON_SPELLINGS,
  optionalMethod: /^(?:remove|mark|reset)$/,
  sharedState:
    /(?:Logger|Weak[A-Z]\w+|Concurrent\w+|ThreadLocal|Atomic[A-Z]\w+|VarHandle|\bvolatile|\bsynchronized)\b/,
  broadError: /\bRuntimeException$/,
  httpStatus: /(?:\bStatus|\bHttpStatus\.|\bResponseEntity\.)$/,
};
