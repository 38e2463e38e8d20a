// Text that a regular expression is likely to match. It need not be right: a near miss is a good input too.
import type { Dice } from './dice';

const TOKEN =
  /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?(?:P?<\w+>|<?[=!]|[a-z]*:|[a-z]+(?=\)))|\{\d*,?\d*\}\??|[*+?]\??|[^]/g;
const ALPHABET = [...'abzABZ0159 _-.@/+#:,\t\n'];
const CLASSES: Record<string, string> = {
  d: '1059',
  w: 'abZ1_',
  s: ' ',
  D: 'a-',
  W: '- ',
  S: 'a1',
  n: '\n',
  t: '\t',
  r: '\r',
};
const LONGEST_RUN = 40;

export function textMatching(pattern: string, dice: Dice): string {
  const tokens = (pattern.slice(0, 500).match(TOKEN) ?? []).reverse();
  const alternatives = (): string => {
    const choices: string[][] = [[]];
    for (let token = tokens.pop(); token !== undefined && token !== ')'; token = tokens.pop()) {
      const atoms = choices.at(-1) as string[];
      if (token === '|') choices.push([]);
      else if (/^(?:[*+?]|\{[\d,]+\})/.test(token))
        atoms.push((atoms.pop() ?? '').repeat(repeats(token, dice)).slice(0, LONGEST_RUN));
      else if (!token.startsWith('(')) atoms.push(letterFor(token, dice));
      else atoms.push(alternatives().slice(0, /[=!]$/.test(token) ? 0 : undefined));
    }
    return dice.pick(choices).join('');
  };
  return alternatives();
}

function repeats(token: string, dice: Dice): number {
  if (!token.startsWith('{'))
    return dice.pick(token.startsWith('?') ? [1, 0] : token.startsWith('*') ? [1, 0, 2] : [1, 2, 3]);
  const [least = 0, most = least] = token.replace(/[{}?]/g, '').split(',').map(Number);
  return Math.min(LONGEST_RUN, dice.pick([least, most || least + 1]));
}

function letterFor(token: string, dice: Dice): string {
  if (/^(?:[$^]|\\[bBAZz\d])$/.test(token)) return '';
  if (token === '.') return dice.pick([...'ab1 ']);
  if (token.startsWith('\\')) return dice.pick([...(CLASSES[token.charAt(1)] ?? token.charAt(1))]);
  if (token.length === 1) return token;
  try {
    const set = new RegExp(token);
    return dice.pick([...ALPHABET, ...token].filter((letter) => set.test(letter))) ?? '';
  } catch {
    return '';
  }
}
