// Where a Rust helper goes: beside a function, in an inherent `impl`, or in a new one after a trait's.
import type { Helper, Writing } from '../../src/engine/extraction/facet';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { annotationsOf } from '../../src/engine/outline/units';
import { findAll, walk } from '../../src/engine/outline/walk';
import type { Prose } from '../../src/engine/text/prose';
import { when } from '../shared/extraction';
import { typeNamed, typeText } from '../shared/typing';
import { needOf } from './ownership';
import { isBorrowedElsewhere } from './passing';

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
    .filter(({ end }) => !subject.outline.text.startsWith('::', end));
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

export function homeOf(helper: Helper, vocabulary: Set<string>): Home {
  const { outline, file, fn } = helper.subject;
  const attributes = conditionsOn(fn, helper);
  const block = fn.parent;
  if (block?.kind !== 'type' || block.form === 'module')
    return { beside: fn.extent, through: '', receiver: [], attributes, doubts: [] };

  const { receiver, doubts } = receiverOf(helper);
  const method = { through: receiver.length ? 'self.' : 'Self::', receiver, attributes };
  if (block.form === 'extension' && !block.bases.length) return { ...method, beside: fn.extent, doubts };
  if (block.form !== 'extension')
    return {
      ...method,
      beside: fn.extent,
      doubts: ['A new method would become part of the trait: make it a function.'],
    };

  const generics =
    typeText(
      outline,
      block.children.find(({ syntax }) => syntax === 'type_parameters'),
    ) ?? '';
  const parameters = [...generics.matchAll(/[<,] ?(?:const )?'?(\w+)/g)].map(([, name = '']) => name);
  const conditions = conditionsOn(block, helper);
  if (!receiver.length && ![...parameters, 'Self'].some((name) => vocabulary.has(name)))
    return { beside: block, through: '', receiver, attributes: [...conditions, ...attributes], doubts };

  const header = outline.text
    .slice(block.start, block.members[0]?.start)
    .replace(/\s*\{.*/s, '')
    .replace(/\s+/g, ' ');
  const target = header.replace(/^.*? for (?!<)/, '');
  const isOwn =
    typeNamed(file, block.name) !== undefined &&
    typeNamed(file, block.name)?.form !== 'alias' &&
    target.startsWith(block.name);
  const isBound = parameters.every((name) =>
    new RegExp(`\\b${name}\\b`).test(target.replace(/ where .*/, '')),
  );
  const usesAssociated =
    /\bSelf::[A-Z][a-z]/.test(textOf(outline, helper.flow) + (typeText(outline, fn.returnType) ?? '')) &&
    typeNamed(file, block.name)?.form !== 'enum';
  return {
    ...method,
    beside: block,
    wrapper: [`impl${generics} ${target} {`, '}'],
    doubts: [
      ...doubts,
      ...when(
        !isOwn ||
          !isBound ||
          usesAssociated ||
          conditions.length ||
          /\bSelf::/.test(typeText(outline, fn.returnType) ?? ''),
        'A trait’s `impl` cannot hold a helper: check the new `impl` block.',
      ),
    ],
  };
}
