// Ends a helper with `return price * 2`, where it would say `total = price * 2` and then `return total`.
import type { Helper, Writing } from '../../language/extraction';
import type { Node } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { bare, someNode } from '../../outline/walk';
import { isRead } from '../../semantics/liveness';
import { lastOf } from '../../semantics/run-flow';
import { mentionsInside } from '../../semantics/variables';
import { sole } from '../../text/collections';

/** Others take their type from the variable, as `{1, 2}` and `null` do. */
const STANDS_ALONE = new Set<Node['kind']>([
  'call',
  'binary',
  'logical',
  'not',
  'member',
  'index',
  'comprehension',
]);

/** The value that a statement gives to this name, if it does nothing else. */
function valueFor(name: string, statement: Node): Node | undefined {
  const node = bare(statement);
  if (node.kind === 'assignment') {
    const target = sole(node.targets);
    return node.operator === '=' && target?.kind === 'name' && target.text === name
      ? sole(node.values)
      : undefined;
  }
  const binding = node.kind === 'declaration' ? sole(node.bindings) : undefined;
  const target = binding && sole(binding.names);
  const isPlain = target?.text === name && target.end === binding?.target.end && !binding.otherwise;
  return isPlain ? sole(binding.values) : undefined;
}

export function returningAtOnce(helper: Helper, writing: Writing): Writing {
  const { subject, flow, results, locals } = helper;
  const { name, variable } = sole(results) ?? {};
  const [closing = '', ...rest] = writing.closing;
  const last = lastOf(flow.run);
  const value = name && valueFor(name, last);
  if (!value || !variable || !STANDS_ALONE.has(value.kind) || flow.captured.includes(variable))
    return writing;

  const [, keyword, returned, end = ''] = /^\t(return )?([^\s;]+)(;?)$/.exec(closing) ?? [];
  const mentions = mentionsInside(flow, variable);
  // A variable that is left with no reader may not compile.
  const isSoleMention = mentions.length === 1 && !locals.some((slot) => slot.variable === variable);
  if (returned !== name || !(isSoleMention || mentions.some(isRead))) return writing;
  // The temporaries of a tail outlive the locals that they borrow from.
  if (!keyword && someNode(value, ({ kind }) => kind === 'call')) return writing;

  const { outline } = subject;
  const edges = [
    { start: last.start, end: value.start, text: keyword ?? '' },
    { start: value.end, end: last.end, text: end },
  ];
  const isTidy =
    edges.every((edge) => outline.lines.heightOf(edge) <= 1 && !commentsIn(outline, edge).length) &&
    !writing.edits?.some((edit) => edit.end >= last.start);
  return isTidy ? { ...writing, closing: rest, edits: [...(writing.edits ?? []), ...edges] } : writing;
}
