import type { Parser, Tree } from 'web-tree-sitter';
import type { Node } from '../outline/nodes';
import { registered, type Frame, type Outline, type Reader } from '../outline/outline';
import { settleUnits, TOP_LEVEL } from '../outline/units';
import { insertAt, type Edit } from '../text/edits';
import { Lines } from '../text/lines';
import type { SourceFile } from '../text/source';
import type { Span } from '../text/span';
import { assembleFunction, looseBlock } from './build';
import { flatTree, type ParserMemory } from './flat-tree';
import type { Disguised, Readable } from './grammar';
import { withHiddenTokens } from './hidden';
import { lower } from './lower';
import { patched, type PatchedText } from './patched-text';
import { readWithRecovery } from './recovery';
import { sizeOf, syntaxErrorsIn } from './syntax-errors';

interface Parsed {
  tree: Tree;
  input: PatchedText;
  shown: Disguised;
  syntaxErrors: Span[];
}

/** `parser` is already set to the language's grammar. */
export function createReader(parser: Parser, memory: ParserMemory, language: Readable): Reader {
  const { grammar } = language;

  /** Recovery parses one text many times. */
  let last: { prepared: string; disguised: Disguised | undefined } | undefined;

  function parseShown(shown: Disguised, patches: readonly Edit[]): Parsed {
    const input = patched(shown.text, patches);
    const tree = parser.parse((index) => chunkAt(input.text, index));
    if (!tree) throw new Error('The parser gave no result.');
    return { tree, input, shown, syntaxErrors: syntaxErrorsIn(tree, input.originalOffset) };
  }

  /** A text that parses is never disguised, so a stand-in cannot spoil it. */
  function bestParse(prepared: string, patches: readonly Edit[]): Parsed {
    const plain = parseShown({ text: prepared, unread: [] }, patches);
    if (!plain.syntaxErrors.length) return plain;
    if (last?.prepared !== prepared) last = { prepared, disguised: grammar.disguise?.(prepared) };
    if (!last.disguised || last.disguised.text === prepared) return plain;
    const other = parseShown(last.disguised, patches);
    const isBetter = sizeOf(other.syntaxErrors) < sizeOf(plain.syntaxErrors);
    (isBetter ? plain : other).tree.delete();
    return isBetter ? other : plain;
  }

  function parse(
    { path, text }: Omit<SourceFile, 'language'>,
    frame: Frame | undefined,
    patches: readonly Edit[],
  ): Outline {
    const prepared = grammar.prepare?.(text) ?? text;
    const { tree, input, shown, syntaxErrors } = bestParse(
      prepared,
      frame ? framed(patches, frame, text.length) : patches,
    );
    try {
      const nodes = flatTree(tree, memory);
      const { statements, tokens, comments } = lower(
        nodes,
        tree.language,
        grammar,
        text,
        input.originalOffset,
      );
      const root = topLevel(statements, text);
      const { units, contents } = settleUnits(root, text);
      return registered({
        path,
        text,
        lines: new Lines(text),
        language: language.dialectOf?.(text) ?? language,
        reader,
        root,
        units,
        contents,
        tokens: withHiddenTokens(tokens, grammar.hidesCode ? text : prepared, shown.text),
        comments,
        syntaxErrors,
        unread: shown.unread,
        frame,
      });
    } finally {
      tree.delete();
    }
  }

  const reader: Reader = {
    language,
    read: (source) => readWithRecovery((frame, patches) => parse(source, frame, patches), grammar),
    readStrictly: (source, frame) => parse(source, frame, []),
  };
  return reader;
}

/** Under the 5,120 units at which web-tree-sitter cuts its input, which it does even within a surrogate pair. */
const CHUNK = 2048;

function chunkAt(text: string, index: number): string {
  const endsInPair = (text.codePointAt(index + CHUNK - 1) ?? 0) > 0xffff;
  return text.slice(index, index + CHUNK + Number(endsInPair));
}

function framed(patches: readonly Edit[], { before, after }: Frame, length: number): Edit[] {
  return [insertAt(0, before), ...patches, insertAt(length, after)];
}

function topLevel(statements: Node[], text: string): Outline['root'] {
  const body = looseBlock(statements, 0, { scoped: true });
  return assembleFunction(
    { type: 'file', start: 0, end: text.length },
    { form: 'top-level', name: TOP_LEVEL, body },
    [body],
  );
}
