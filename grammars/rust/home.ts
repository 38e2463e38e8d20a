// Where a Rust helper goes: beside a function, in an inherent `impl`, or in a new one after a trait's.
import type { Helper, Writing } from '../../src/engine/language/extraction';
import type { Node, TypeDeclaration } from '../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { annotationsOf } from '../../src/engine/outline/units';
import { findAll, walk } from '../../src/engine/outline/walk';
import { bareCodeAfter, bareCodeOf, maskedTextOf } from '../../src/engine/semantics/code-view';
import { typeNamed, typeText } from '../../src/engine/semantics/declarations';
import type { Prose } from '../../src/engine/text/prose';
import { when } from '../shared/extraction';
import { isBorrowedElsewhere } from './borrows';
import { needOf } from './ownership';

export interface Home extends Pick<Writing, 'beside' | 'wrapper'> {
  /** What stands before the name in a call. */
  through: string;
  receiver: string[];
  /** Those of the function, and of an `impl` that the helper leaves, which decide whether it is compiled. */
  attributes: string[];
  doubts: Prose[];
}

function conditionsOn(node: Node, { subject }: Helper): string[] {
  return annotationsOf(subject.outline, node)
    .filter((text) => /^#\[(cfg\(|allow\(|test\])/.test(text))
    .map((text) => text.replace('#[test]', '#[cfg(test)]'));
}

function receiverOf(helper: Helper): Pick<Home, 'receiver' | 'doubts'> {
  const { subject, flow } = helper;
  const selves = flow.run
    .flatMap((statement) => findAll(statement, 'self', walk))
    .filter(({ end }) => !bareCodeAfter(subject.outline, end).startsWith('::'));
  const [own] = subject.fn.parameters;
  if (!selves.length || !own?.isSelf) return { receiver: [], doubts: [] };
  const written = textOf(subject.outline, own);
  if (/^&('\w+ )?self$/.test(written)) return { receiver: [written], doubts: [] };

  const isRead = selves.every((self) => needOf(self, subject) === 'shared');
  const isBorrowed = isBorrowedElsewhere('self', helper);
  return {
    receiver: [isRead ? '&self' : '&mut self'],
    doubts: [
      ...when(
        written !== '&mut self',
        'Check whether the helper should take `self` by value or by reference.',
      ),
      ...when(
        isBorrowed,
        'The helper borrows all of `self`, while another variable may borrow a part of it.',
      ),
    ],
  };
}

/** Outside any `impl`, `self` and `Self` show that the file holds the inside of one. */
const isInsideOfImpl = remembered((file: Outline) =>
  file.root.body.statements.some(
    (item) =>
      item.kind === 'function' &&
      (item.parameters[0]?.isSelf ||
        tokensIn(file, { start: item.start, end: item.body.start }).some(
          (token) => textOf(file, token) === 'Self',
        )),
  ),
);

export function isPastedMethod(item: Node | undefined, file: Outline): boolean {
  return (
    item?.kind === 'function' &&
    !item.parent?.parent?.parent &&
    item.parent?.kind === 'block' &&
    isInsideOfImpl(file)
  );
}

export function homeOf(helper: Helper, vocabulary: Set<string>): Home {
  const { fn } = helper.subject;
  const attributes = conditionsOn(fn, helper);
  const block = fn.parent;
  const free = { beside: fn.extent, through: '', receiver: [], attributes, doubts: [] };
  const isPasted = isPastedMethod(fn, helper.subject.file);
  if (!isPasted && (block?.kind !== 'type' || block.form === 'module')) return free;

  const { receiver, doubts } = receiverOf(helper);
  const method = { ...free, through: receiver.length ? 'self.' : 'Self::', receiver, doubts };
  if (block?.kind !== 'type') {
    // Only the methods of an inherent `impl` can be `pub`.
    const caution =
      'If this belongs to a trait or its `impl`, move the helper to an `impl` of the type itself.';
    return { ...method, doubts: [...doubts, ...when(!fn.isPublic, caution)] };
  }
  if (block.form !== 'extension')
    return { ...method, doubts: ['A new method would become part of the trait: make it a function.'] };
  if (!block.bases.length) return method;

  const inherent = inherentImpl(block, helper);
  if (!receiver.length && ![...inherent.parameters, 'Self'].some((name) => vocabulary.has(name)))
    return { ...free, beside: block, attributes: [...conditionsOn(block, helper), ...attributes] };
  const caution = when(
    !inherent.isSound,
    'A trait’s `impl` cannot hold a helper: check the new `impl` block.',
  );
  return { ...method, beside: block, wrapper: [inherent.header, '}'], doubts: [...doubts, ...caution] };
}

/** The `impl` without the trait. Only the crate's own types can have one, and it knows no associated types. */
function inherentImpl(
  block: TypeDeclaration,
  helper: Helper,
): { header: string; parameters: string[]; isSound: boolean } {
  const { outline, file, fn } = helper.subject;
  const generics =
    typeText(
      outline,
      block.children.find(({ syntax }) => syntax === 'type_parameters'),
    ) ?? '';
  const parameters = [...generics.matchAll(/[<,] ?(?:const )?'?(\w+)/g)].map(([, name = '']) => name);
  const written = maskedTextOf(outline)
    .slice(block.start, maskedTextOf(outline).indexOf('{', block.start))
    .replace(/\s+/g, ' ');
  const target = written.replace(/^.*? for (?!<)/, '').trim();

  const form = typeNamed(file, block.name)?.form;
  const isOwn = (form === 'struct' || form === 'enum') && target.startsWith(block.name);
  const named = target.replace(/ where .*/, '').split(/\W+/);
  const usesAssociated =
    /\bSelf::/.test(typeText(outline, fn.returnType) ?? '') ||
    (form !== 'enum' && /\bSelf::[A-Z][a-z]/.test(bareCodeOf(outline, helper.flow)));
  const isSound =
    isOwn &&
    parameters.every((name) => named.includes(name)) &&
    !usesAssociated &&
    !conditionsOn(block, helper).length;
  return { header: `impl${generics} ${target} {`, parameters, isSound };
}
