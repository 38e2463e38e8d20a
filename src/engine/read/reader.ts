import type { Parser } from 'web-tree-sitter';
import type { Frame, Language } from '../language';
import type { Node } from '../outline/nodes';
import type { Outline, Reader } from '../outline/outline';
import { settleUnits, TOP_LEVEL } from '../outline/units';
import { Lines } from '../text/lines';
import { assembleFunction, looseBlock } from './build';
import { lower } from './lower';
import { syntaxErrorsIn } from './syntax-errors';

const NO_FRAME: Frame = { before: '', after: '' };

/** Longer texts are files, not pasted fragments, and each frame costs a parse. */
const LONGEST_FRAGMENT = 60_000;

/** `parser` is already set to the language's grammar. */
export function createReader(parser: Parser, language: Language): Reader {
  const { grammar } = language;

  const readStrictly: Reader['readStrictly'] = ({ path, text }, frame) => {
    const { before, after } = frame ?? NO_FRAME;
    const tree = parser.parse(before + (grammar.prepare?.(text) ?? text) + after);
    if (!tree) throw new Error('The parser gave no result.');
    try {
      const { statements, tokens, comments } = lower(tree, grammar, text, before.length);
      const root = topLevel(statements, text);
      const syntaxErrors = syntaxErrorsIn(tree, before.length, text.length);
      const units = settleUnits(root, text);
      return {
        path,
        text,
        lines: new Lines(text),
        language,
        reader,
        root,
        units,
        tokens,
        comments,
        syntaxErrors,
        frame,
      };
    } finally {
      tree.delete();
    }
  };

  const read: Reader['read'] = (source) => {
    let best = readStrictly(source);
    for (const frame of source.text.length > LONGEST_FRAGMENT ? [] : grammar.frames) {
      if (!best.syntaxErrors.length) break;
      const framed = readStrictly(source, frame);
      if (damage(framed) < damage(best)) best = framed;
    }
    return best;
  };

  const reader: Reader = { language, read, readStrictly };
  return reader;
}

function damage({ syntaxErrors }: Outline): number {
  return syntaxErrors.reduce((sum, { start, end }) => sum + 1 + end - start, 0);
}

function topLevel(statements: Node[], text: string): Outline['root'] {
  const body = looseBlock(statements, 0, { scoped: true });
  return assembleFunction(
    { type: 'file', start: 0, end: text.length },
    { form: 'top-level', name: TOP_LEVEL, body },
    [body],
  );
}
