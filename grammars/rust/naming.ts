import type { NamingFacet } from '../../src/engine/language/naming';
import type { Subject } from '../../src/engine/language/subject';
import type { Literal } from '../../src/engine/outline/nodes';
import type { Outline } from '../../src/engine/outline/outline';
import { ancestors, findAll, walk } from '../../src/engine/outline/walk';
import { moduleItemAround } from '../../src/engine/rewrite/placement';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { sole } from '../../src/engine/text/collections';
import { isPastedMethod } from './home';
import { NUMBER } from './library';
import { typerOf } from './types';

/** A number takes the type of what it is compared, combined or assigned with; a shift's need not. */
function numberType(literal: Literal, subject: Subject): string | undefined {
  const { parent } = literal;
  if ((parent?.kind !== 'binary' && parent?.kind !== 'assignment') || /<<|>>/.test(parent.operator))
    return undefined;
  const other = parent.children.find((side) => side !== literal);
  const type = other && typerOf(subject).of(other);
  return type && NUMBER.test(type) ? type : undefined;
}

/** Types that are known to have no lifetime parameter, which may be left out where they are used but not in an alias. */
const OWNED =
  /^(String|Vec|VecDeque|Box|Rc|Arc|Weak|Option|Result|Cell|RefCell|Mutex|RwLock|(Hash|BTree)(Map|Set)|BinaryHeap|PathBuf|Duration|Instant|Range|Sender|Receiver|Pin|Future|Fn(Mut|Once)?|Send|Sync|Output)$/;

const NO_ALIAS_INSIDE =
  /^(type_parameters|where_clause|trait_bounds|abstract_type|dynamic_type|scoped_type_identifier|scoped_identifier)$/;

function isOwned(name: string, outline: Outline): boolean {
  const declared = findAll(outline.root, 'type', walk).filter(
    (type) => type.name === name && type.form !== 'extension',
  );
  if (!declared.length) return OWNED.test(name);
  return declared.every(
    ({ children }) =>
      !children.some(
        (child) => child.syntax === 'type_parameters' && bareCodeOf(outline, child).includes("'"),
      ),
  );
}

export const rustNaming: NamingFacet = {
  constants: {
    home: 'function',
    canReplace: () => true,
    typeOf: (uses, subject) =>
      sole([...new Set(uses.map((use) => (use.form === 'string' ? '&str' : numberType(use, subject))))]),
  },
  aliases: {
    // In the header of an `impl` it may be a trait, which has no aliases.
    isCandidate: (node, outline) =>
      node.syntax === 'generic_type' &&
      node.parent?.kind !== 'type' &&
      /<.*[<,(]/s.test(bareCodeOf(outline, node)) &&
      ![...ancestors(node)].some(({ syntax }) => NO_ALIAS_INSIDE.test(syntax)),
    standsAlone(type, outline) {
      const usesLocalImport = [...ancestors(type)].some(
        (above) =>
          above.kind === 'block' && above.braced && above.statements.some(({ kind }) => kind === 'import'),
      );
      if (usesLocalImport || /&(?!'static)|'(?!static)|\b(Self|impl|_)\b/.test(bareCodeOf(outline, type)))
        return 'no';
      const isConditional = /#\[cfg\((?!test\))/.test(bareCodeOf(outline));
      const isInImpl = isPastedMethod(moduleItemAround(type), outline);
      return !isConditional &&
        !isInImpl &&
        findAll(type, 'typeName').every(({ text }) => isOwned(text, outline))
        ? 'yes'
        : 'unsure';
    },
  },
};
