import { joined, mending, PARENS, withStandIns } from '../shared/stand-ins';

const LEXEMES =
  /#.*|^=begin[^]*?^=end|<<(?:[~-]["']?|["']?(?=[A-Z]))(\w+)\b[^]*?^\s*\1$|"(?:\\[^]|[^"\\])*"|'(?:\\.|[^'\\\n])*'/gm;

/** Since Ruby 4.0 a line may start with `&&`, `||`, `and` or `or`. The grammar takes the words for calls. */
export const prepare = mending(LEXEMES, { pattern: /\S(\n)[ \t]*(?:&&|\|\||(?:and|or) )/, isFaithful: true });

export const disguise = withStandIns(LEXEMES, [
  // `def greet = puts "hi", name` is shown as a sum.
  {
    pattern: /^[\w.]+[?!]?( )|(,|(?<=\w):(?= ))/,
    within: joined`\bdef [\w.]+[?!]?(?:${PARENS})? = (?!(?:if|unless|case|not|while)\b)([a-z_][\w.]*[?!]? (?!(?:if|unless|and|or|rescue|do|in)\b)[\w"':@].*)`,
    shown: '+',
  },
]);
