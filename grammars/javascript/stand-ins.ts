import { asName, oneName, withStandIns, type StandIn } from '../shared/stand-ins';

export const LEXEMES = /\/\/.*|\/\*[^]*?\*\/|`(?:\\[^]|[^`\\])*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

/** What TypeScript's grammar lacks too. */
export const SCRIPT_STAND_INS: StandIn[] = [
  { pattern: /\bimport\s+(?:(defer)\s*\*|(source)\s+[\w$]+\s+from\b)/ },
  { pattern: /\b(import)\.(?:defer|source)\(/, shown: oneName },
  { pattern: /\b(?:from|import)\s*["']"*["'][ \t]*((?:with|assert)\s*\{[^{}]*\})/ },
  {
    ...asName(/\b(class|null|true|false|new|delete|function|catch|void|in|enum)\b/),
    within: /\b(?:import|export)\s*(\{[^{}]*\})/,
  },
  { pattern: /\b(accessor)[ \t]+[#\w$]/, isFaithful: true },
  asName(/\b(using)\b(?![ \t]+(?!(?:of|in|instanceof)\b)[\w$])/),
  // With no semicolon before it, the start of `in_stock` is taken for an operator.
  asName(/^[ \t]*(in(?=[\d_$]|\??:)|instanceof(?=[\w$]|\??:))/m),
  // An `&` that starts no entity, in an attribute or in the text of JSX
  { pattern: /\w=["']("+)["']/, shown: oneName, isFaithful: true },
  {
    pattern: /(?<!&)(&)(?!&|#?\w+;)/,
    within: /(?:[^=]>|\})([^<>{}=]*)(?=[<{])/,
    shown: '|',
    isFaithful: true,
  },
];

export const disguise = withStandIns(LEXEMES, SCRIPT_STAND_INS);
