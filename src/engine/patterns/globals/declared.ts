// The variables that a file declares for the whole program.
import type { DesignFacet } from '../../language/design';
import { languageOf, spellingsFor } from '../../language/language';
import type { Name, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { bare, someNode, walkFlow } from '../../outline/walk';
import type { GlobalFacts } from '../../project/facts';
import { callMatches } from '../../semantics/call-paths';
import { groupedBy } from '../../text/collections';
import { endingWith, saying, startingWith } from '../../text/names';

export interface Declared {
  owner?: string;
  name: Name;
  type?: Node;
  value?: Node;
  mutable: boolean;
}

const isHarmlessName = saying('log|logfile|loggers?|logging|lock|mutex|mu|once|debug|trace|tracer|warned');
export const isConfiguration = endingWith('config|configuration|cfg|conf|settings');
const loads = startingWith('(?:safe )?loads?|read|parse|fetch|from|get ?(?:env|config|settings)');

export function declaredGlobals(outline: Outline, facet: DesignFacet, claimed: Name[]): GlobalFacts[] {
  if (facet.isComponent?.(outline)) return [];
  const all: Declared[] = [...declarationsIn(outline), ...claimed.map((name) => ({ name, mutable: true }))];
  const varying = all.filter((declared) => couldVary(outline, declared));
  return [...groupedBy(varying, ({ owner, name }) => `${owner}.${name.text}`).values()].map(([declared]) => ({
    name: declared.name.text,
    owner: declared.owner,
    type: declared.type && textOf(outline, declared.type),
    role: roleOf(outline, facet, declared),
  }));
}

/** The top-level variables and the static fields. */
export function declarationsIn(outline: Outline): Declared[] {
  const isStatic = (member: Node): boolean =>
    member.kind === 'declaration' &&
    member.bindings.some((field) => languageOf(outline).design?.isStaticField?.(field, outline));
  return outline.root.body.statements.flatMap((statement) =>
    statement.kind === 'type'
      ? statement.members
          .filter(isStatic)
          .flatMap(declaredBy)
          .map((field) => ({ ...field, owner: statement.name }))
      : declaredBy(statement),
  );
}

function declaredBy(statement: Node): Declared[] {
  const node = bare(statement);
  if (node.kind === 'declaration') {
    return node.bindings.flatMap(({ names, type, values, mutable }) =>
      names.map((name, index) => ({ name, type, value: values[index], mutable })),
    );
  }
  const [name] = node.kind === 'assignment' ? node.targets : [];
  if (node.kind !== 'assignment' || name?.kind !== 'name' || !name.reach) return [];
  return [{ name, type: node.type, value: node.values[0], mutable: true }];
}

function couldVary(outline: Outline, { name, type, value, mutable }: Declared): boolean {
  const isConstant = !mutable && value?.kind !== 'call' && value?.kind !== 'collection';
  const { loadsModule, exports, sharedState } = spellingsFor(outline);
  const opening = (node: Node): string => outline.text.slice(node.start, Math.min(node.end, node.start + 30));
  // `var util = (module.exports = {})` is the module itself.
  const isImport =
    value && ((value.kind === 'call' && loadsModule?.test(value.name)) || exports?.test(opening(value)));
  const isHarmless =
    isHarmlessName(name.text) || [type, value].some((node) => node && sharedState.test(opening(node)));
  // Compilers give a class a second name, such as `Editor_1`.
  const isGenerated = /^[A-Z][a-z]\w*_\d$/.test(name.text);
  return !isConstant && !isImport && !isGenerated && !isHarmless && value?.kind !== 'function';
}

function roleOf(outline: Outline, facet: DesignFacet, { name, value }: Declared): GlobalFacts['role'] {
  if (value?.kind === 'call' && callMatches(outline, value, facet.clients)) return 'singleton';
  const isLoad = (node: Node): boolean => node.kind === 'call' && loads(node.name);
  return value && isConfiguration(name.text) && someNode(value, isLoad, walkFlow)
    ? 'configuration'
    : undefined;
}
