import { asName, joined, mending, PARENS, SQUARES, withStandIns } from '../shared/stand-ins';

const LEXEMES = /#.*|("""|''')(?:\\[^]|[^\\])*?\1|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/g;

/** The grammar takes `type(self).count = 1` for a type alias. */
export const prepare = mending(LEXEMES, { ...asName(/^[ \t]*(type)[(.[]/m), isFaithful: true });

export const disguise = withStandIns(LEXEMES, [
  // The default of a type parameter
  {
    pattern: joined`(=(?:[^,[\]()]|${SQUARES}|${PARENS})+)`,
    within: joined`\b(?:def|class|type)\s+\w+\s*(${SQUARES})`,
  },
  // Inside parentheses, the grammar ends the block at an outdented line that follows an operator.
  {
    pattern: /(?:[-+*/%.|&=]|\b(?:and|or|not|in|is|if|else))(\n)/,
    within: joined`(${PARENS})`,
    isFaithful: true,
  },
  { pattern: joined`->\s*[\w.]+${SQUARES}(${SQUARES})` },
  { pattern: /^[ \t]*lazy( )\s*(?:import|from)\b/m, shown: ';' },
  { pattern: joined`\{\s*(\*\*)(?:[\w.]|${PARENS}|${SQUARES})+\s+(?:async\s+)?for\b`, shown: '0:' },
]);
