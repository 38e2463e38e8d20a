import type { LoopIdioms } from '../../../src/engine/language/idioms/loops';
import type { Node } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { findAll, walk } from '../../../src/engine/outline/walk';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { binding, operand, primary, printed } from '../../../src/engine/rewrite/code';
import { typeText } from '../../../src/engine/semantics/declarations';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { chain, rangeEnd } from '../../shared/loops';

const COPIED = /^(?:[iuf]\d+|[iu]size|bool|char|&str)$/;

export const rustLoops: LoopIdioms = {
  length: /^\.len\(\)$/,
  limitOf: (loop, subject) => rangeEnd(loop, subject, '..'),
  copiesItems: () => true,
  header({ loop, source, sequence, item, index, reads, type }, subject) {
    const { kind, written = '', element = '' } = semanticsOf(subject).typeOf(sequence);
    // The loop borrows the whole collection, and hands out references: only a field or a method looks through one.
    const looksThrough = ({ parent }: Node): boolean =>
      parent?.kind === 'member' && !/^(?:into|to_owned|try_into)/.test(parent.name);
    const isCopied = COPIED.test(element);
    const isHidden = findAll(loop.body, 'call').some(
      (call) =>
        call.form === 'macro' &&
        index === undefined &&
        new RegExp(`\\{${loop.names[0]?.text ?? ''}\\w*[:}]`).test(textOf(subject.outline, call)),
    );
    if (
      kind !== 'list' ||
      sequence.kind !== 'name' ||
      isHidden ||
      (type && type !== element) ||
      !(isCopied || reads.every(looksThrough))
    )
      return undefined;
    const pattern = isCopied ? `&${item}` : item;
    const items = index
      ? printed`${source}.iter().enumerate()`
      : written.startsWith('&mut')
        ? printed`${source}.iter()`
        : printed`${written.startsWith('&') ? '' : '&'}${source}`;
    return { header: printed`for ${index ? `(${index}, ${pattern})` : pattern} in ${items}` };
  },
  targetOf: ({ keyword, iterable }, { outline }) => {
    const target = iterable && /^ (&?\w+) in /.exec(outline.text.slice(keyword.end, iterable.start))?.[1];
    return target ? { start: keyword.end + 1, end: keyword.end + 1 + target.length } : undefined;
  },
  query({ kind, source, item, test, value, origin }, subject) {
    const { iterable } = origin;
    const borrowed = iterable.kind === 'unary' && iterable.operator === '&' ? iterable.operand : undefined;
    const { kind: held, written = '' } = semanticsOf(subject).typeOf(borrowed ?? iterable);
    const isIterator =
      iterable.kind === 'call' &&
      /^(?:iter|chars|bytes|lines|keys|values|split_whitespace)$/.test(iterable.name);
    const isShared = (held === 'list' || held === 'set') && (borrowed ?? /^&(?!mut)/.test(written));
    const items = isIterator
      ? source
      : isShared && printed`${operand(builderFor(subject).of(borrowed ?? iterable))}.iter()`;
    if (!items) return undefined;
    if (test && (kind === 'any' || kind === 'all' || kind === 'none'))
      return {
        layouts: [
          binding(
            'unary',
          )`${kind === 'none' ? '!' : ''}${items}.${kind === 'all' ? 'all' : 'any'}(|${item}| ${test})`,
        ],
      };
    // `filter` is given a reference to the item, which only a field or a method looks through.
    const looksThrough = origin.tests.every((one) =>
      findAll(one, 'name', walk).every((use) => use.text !== item || use.parent?.kind === 'member'),
    );
    const holder = origin.result?.parent;
    const type = holder?.kind === 'binding' ? typeText(subject.outline, holder.type) : undefined;
    // Only a written type says what to collect into, or to add up as.
    const end =
      kind === 'list'
        ? '.collect::<Vec<_>>()'
        : kind === 'sum' && type && /^[iu]/.test(type)
          ? `.sum::<${type}>()`
          : kind === 'count' && type === 'usize' && '.count()';
    const isConverted =
      (kind === 'list' && /[&<]/.test(type?.slice(4) ?? '')) ||
      (kind === 'list' && value !== undefined && /^&|\.(?:into|parse|collect)\(/.test(value.text));
    if (
      !end ||
      !looksThrough ||
      isConverted ||
      !origin.item ||
      item.startsWith('&') ||
      (kind === 'list' && !value)
    )
      return undefined;
    return {
      layouts: chain(primary`${items}`, [
        test && printed`.filter(|${item}| ${test})`,
        value && printed`.map(|${item}| ${value})`,
        end,
      ]),
    };
  },
  empty: { list: /^(?:Vec::new\(\)|vec!\[\])$/ },
  adds: { list: /^push$/ },
};
