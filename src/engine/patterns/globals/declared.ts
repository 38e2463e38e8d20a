// The variables that a file declares for the whole program.
import type { DesignFacet } from '../../language/design';
import { languageOf } from '../../language/language';
import type { Name, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { bare, someNode, walkFlow } from '../../outline/walk';
import type { GlobalFacts } from '../../project/facts';
import { callMatches } from '../../semantics/call-paths';
import { groupedBy } from '../../text/collections';
import { wordSet, wordsOf } from '../../text/names';

export interface Declared {
  owner?: string;
  name: Name;
  type?: Node;
  value?: Node;
  mutable: boolean;
}

const HARMLESS = wordSet(
  'log logfp logfile logger loggers logging unsafe lock mutex mu once debug trace tracer warned',
);
const HARMLESS_TYPE =
  /(?:Logger|Weak[A-Z]\w+|Atomic(?:Long|Integer|Boolean|Reference)|VarHandle|Concurrent\w+|ThreadLocal|FieldUpdater|ContextVar|threading\.local|sync\.(?:\w*Mutex|Once|Pool|WaitGroup|Map))\b/;
export const CONFIGURATION = wordSet('config configuration cfg conf settings');
const LOADS = /^(?:load|read|parse|fetch|from|safe_load|get_?(?:env|config|settings))/i;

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
  // `var util = (module.exports = {})` is the module itself.
  const isImport =
    (value?.kind === 'call' && /^(?:require|__import\w+)$/.test(value.name)) ||
    (value && /^\(?(?:module\.)?exports\b/.test(outline.text.slice(value.start, value.start + 20)));
  const isHarmless =
    wordsOf(name.text).some((word) => HARMLESS.has(word)) ||
    [type, value].some((node) => node && HARMLESS_TYPE.test(outline.text.slice(node.start, node.start + 30)));
  // Compilers give a class a second name, such as `Editor_1`.
  const isGenerated = /^[A-Z][a-z]\w*_\d$/.test(name.text);
  return !isConstant && !isImport && !isGenerated && !isHarmless && value?.kind !== 'function';
}

function roleOf(outline: Outline, facet: DesignFacet, { name, value }: Declared): GlobalFacts['role'] {
  if (value?.kind === 'call' && callMatches(outline, value, facet.clients)) return 'singleton';
  const isConfiguration =
    value &&
    CONFIGURATION.has(wordsOf(name.text).at(-1) ?? '') &&
    someNode(value, (node) => node.kind === 'call' && LOADS.test(node.name), walkFlow);
  return isConfiguration ? 'configuration' : undefined;
}
