// Where a table can be declared, so that it is there before any code needs it.
import type { Declared, TableIdioms } from '../../language/idioms/tables';
import type { Subject } from '../../language/subject';
import type { Node } from '../../outline/nodes';
import { bare, enclosing, findAll, someNode, walk } from '../../outline/walk';
import { functionsNamed } from '../../semantics/calls';
import { declarerOf } from '../../semantics/declarations';
import { staysFixed } from '../../semantics/fixed-names';
import { isFreeName } from '../../semantics/free-names';
import { scopesOf } from '../../semantics/scopes';
import { code, listOf, type Prose } from '../../text/prose';
import type { Editor } from '../editor';
import { itemAround } from '../placement';

const isFunction = (item: Node): boolean =>
  item.kind === 'function' || (item.kind === 'other' && item.children.some(isFunction));

/** The declaration that the table goes above. */
function anchorFor(subject: Subject, user: Node, { home, hoistsFunctions }: TableIdioms): Node | undefined {
  const { outline } = subject;
  const item = itemAround(outline, user, home);
  const earlier = item?.parent?.children.filter(({ start }) => start < item.start) ?? [];
  if (item?.parent?.kind === 'type' && home === 'type') {
    // A field's initialiser may call the method.
    const { members } = item.parent;
    const runsCode = (member: Node): boolean =>
      member.kind === 'function' || (member.kind !== 'type' && findAll(member, 'call', walk).length > 0);
    return earlier.find((member) => members.includes(member) && runsCode(member)) ?? item;
  }
  if (!item || (outline.frame && subject.fn.parent)) return undefined;
  if (!hoistsFunctions || !isFunction(item)) return item;
  const namesFunction = (node: Node): boolean =>
    (node.kind === 'call' || node.kind === 'name') &&
    functionsNamed(subject.file, node.kind === 'call' ? node.name : node.text).some(
      ({ form }) => form === 'function',
    ) &&
    !(node.kind === 'name' && node.access === 'declare');
  return earlier.find((one) => !isFunction(one) && someNode(one, namesFunction, walk)) ?? item;
}

/** What must hold for the names in these cells to have their values at the anchor. Undefined where one has not. */
function assumingDefined(subject: Subject, anchor: Node, cells: readonly Node[]): Prose[] | undefined {
  const { outline, language } = subject;
  const isCompiled = language.types.isStatic && !language.printer.tables?.hoistsFunctions;
  const unseen = new Set<string>();
  for (const name of cells.flatMap((cell) => findAll(bare(cell), 'name'))) {
    const variable = scopesOf(outline).variableOf(name);
    const isField = variable?.scope.kind === 'type' && declarerOf(variable)?.kind === 'binding';
    const isBelow = variable && variable.declaration.start >= anchor.start;
    if (!staysFixed(subject, name) || (isBelow && (isField || !isCompiled))) return undefined;
    if (!variable && !isCompiled) unseen.add(code(name.text));
  }
  const verb = unseen.size > 1 ? 'are' : 'is';
  return unseen.size ? [`${listOf([...unseen])} ${verb} defined by the time that this file is loaded`] : [];
}

/** Declares a table for the statement that uses it. Gives what that assumes, or undefined where it has no place. */
export function declareTable(
  subject: Subject,
  editor: Editor,
  user: Node,
  { name, declaration, assumes = [] }: Declared,
  cells: readonly Node[],
): Prose[] | undefined {
  const idioms = subject.language.printer.tables;
  const anchor = idioms && anchorFor(subject, user, idioms);
  const defined = anchor && assumingDefined(subject, anchor, cells);
  if (!anchor || !defined || !isFreeName(subject, name, 'declaration')) return undefined;
  if (idioms.isCutOff?.(user, anchor, subject)) return undefined;
  const isMember = enclosing(anchor, 'type') !== undefined;
  const isBeforeDeclaration = anchor.kind === 'function' || anchor.kind === 'type';
  const blankLines = isBeforeDeclaration && !isMember ? idioms.blankLines : 1;
  editor.declareAbove(anchor, declaration, { home: idioms.home, blankLines });
  return [...assumes, ...defined];
}
