// A class is a type of its members' shape, until one of them is private.
import type { Node, TypeDeclaration } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { mentionsIn } from '../javascript/sealed';

/** The members that only the class can see, with the constructor's parameter properties. */
export function hiddenMembers(owner: TypeDeclaration, file: Outline): { name: string; isStatic: boolean }[] {
  const holders = owner.members.flatMap((member): Node[] =>
    member.kind === 'function'
      ? [member, ...member.parameters]
      : member.kind === 'declaration'
        ? member.bindings
        : [member],
  );
  return holders.flatMap(({ start, children }) => {
    const key = children.find(({ syntax }) => syntax.endsWith('identifier'));
    if (!key) return [];
    const name = textOf(file, key);
    const modifiers = tokensIn(file, { start, end: key.start }).map((token) => textOf(file, token));
    const isHidden = name.startsWith('#') || modifiers.includes('private') || modifiers.includes('protected');
    return isHidden ? { name, isStatic: name === 'constructor' || modifiers.includes('static') } : [];
  });
}

/** Whether a private method leaves alone which values count as instances, in this file or anywhere. */
export function takesPrivateMethod(
  owner: TypeDeclaration,
  file: Outline,
  where: 'here' | 'anywhere',
): boolean {
  if (hiddenMembers(owner, file).some(({ isStatic }) => !isStatic)) return true;
  const isExported =
    owner.parent?.syntax === 'export_statement' || file.text.startsWith('export', owner.start);
  const mentions = (mentionsIn(file).get(owner.name) ?? []).filter(({ parent }) => parent !== owner);
  return (
    owner.name !== '' &&
    (where === 'here' || !isExported) &&
    mentions.every(({ parent }) =>
      parent?.kind === 'call'
        ? parent.form === 'new' && isOnlyAsked(parent, file)
        : parent?.kind === 'member',
    )
  );
}

/** Nothing but its members is used, so no other value is ever compared with its type. */
function isOnlyAsked({ parent }: Node, file: Outline): boolean {
  if (parent?.kind !== 'binding') return parent?.kind === 'member';
  const isExported = file.text.startsWith('export', parent.parent?.start);
  const uses = parent.names.flatMap((name) => scopesOf(file).variableOf(name)?.references ?? []);
  return (
    !isExported &&
    uses.length > 0 &&
    uses.every((use) => use.parent === parent || use.parent?.kind === 'member')
  );
}
