// Reads the signatures in which a language describes its library.
import type { Signatures } from '../../language/running';
import { remembered } from '../../outline/outline';

export interface Term {
  word: string;
  parts: Term[];
  /** The name of a keyword argument. */
  option?: string;
}

export interface Signature {
  parameters: Term[];
  result: Term;
}

export const ANYTHING: Term = { word: '_', parts: [] };

function termsIn(text: string): Term[] {
  const outermost: Term[] = [];
  const open = [outermost];
  for (const [token, option, word] of text.matchAll(/(?:(\w+)=)?(\w+)\(?|\)/g)) {
    if (!word) {
      open.pop();
      continue;
    }
    const term: Term = { word, option, parts: [] };
    open.at(-1)?.push(term);
    if (token.endsWith('(')) open.push(term.parts);
  }
  return outermost;
}

function signatureOf(text: string): Signature {
  const [result = '', parameters = ''] = text.split('>').reverse();
  return { parameters: termsIn(parameters), result: termsIn(result)[0] ?? ANYTHING };
}

const byName = remembered(
  (signatures: Signatures): Map<string, Signature[]> =>
    new Map(
      Object.entries(signatures).flatMap(([names, text]) =>
        names.split(' ').map((name): [string, Signature[]] => [name, text.split('|').map(signatureOf)]),
      ),
    ),
);

/** Of several, the first that has room for so many arguments. */
export function signatureFor(
  signatures: Signatures | undefined,
  name: string,
  count = 0,
): Signature | undefined {
  const choices = signatures && byName(signatures).get(name);
  const hasRoom = ({ parameters }: Signature): boolean =>
    parameters.filter(({ option }) => !option).length >= count;
  return choices?.find(hasRoom) ?? choices?.at(-1);
}
