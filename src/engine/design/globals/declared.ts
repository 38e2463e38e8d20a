// The variables that a file declares for the whole program.
import type { Name, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsAbove } from '../../outline/tokens';
import { bare, someNode, walkFlow } from '../../outline/walk';
import { callMatches } from '../effects';
import { wordSet, wordsOf } from '../../text/names';
import type { DesignFacet } from '../facet';

export interface GlobalFacts {
  name: string;
  /** The class of a static field. */
  owner?: string;
  type?: string;
  /** What makes it a dependency even if nothing is seen to change it. */
  role?: 'configuration' | 'singleton';
  /** It is `volatile`, or a comment of several lines stands above it, so it is no accident. */
  isExplained?: boolean;
}

interface Declared {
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
const CONFIGURATION = wordSet('config configuration cfg conf settings');
const LOADS = /^(?:load|read|parse|fetch|from|safe_load|get_?(?:env|config|settings))/i;

export function declaredGlobals(outline: Outline, facet: DesignFacet, claimed: Name[]): GlobalFacts[] {
  const found = new Map<string, GlobalFacts>();
  const add = (declared: Declared, owner?: string): void => {
    const id = `${owner}.${declared.name.text}`;
    if (!found.has(id) && couldVary(outline, declared))
      found.set(id, factsFor(outline, facet, declared, owner));
  };
  for (const statement of outline.root.body.statements) {
    for (const declared of declaredBy(statement)) add(declared);
    if (statement.kind !== 'type') continue;
    const statics = statement.members.filter(
      (member) =>
        member.kind === 'declaration' &&
        member.bindings.some((field) => facet.isStaticField?.(field, outline)),
    );
    for (const declared of statics.flatMap(declaredBy)) add(declared, statement.name);
  }
  for (const name of claimed) add({ name, mutable: true });
  return [...found.values()];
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
    (value?.kind === 'call' && value.name === 'require') ||
    (value && /^\(?(?:module\.)?exports\b/.test(outline.text.slice(value.start, value.start + 20)));
  const isHarmless =
    wordsOf(name.text).some((word) => HARMLESS.has(word)) ||
    [type, value].some((node) => node && HARMLESS_TYPE.test(outline.text.slice(node.start, node.start + 30)));
  // Compilers give a class a second name, such as `Editor_1`.
  const isGenerated = /^[A-Z][a-z]\w*_\d$/.test(name.text);
  return !isConstant && !isImport && !isGenerated && !isHarmless && value?.kind !== 'function';
}

function factsFor(outline: Outline, facet: DesignFacet, declared: Declared, owner?: string): GlobalFacts {
  const { name, type } = declared;
  return {
    name: name.text,
    owner,
    type: type && textOf(outline, type),
    role: roleOf(outline, facet, declared),
    isExplained: isExplained(outline, name) || undefined,
  };
}

function isExplained(outline: Outline, name: Name): boolean {
  const { lines } = outline;
  const start = lines.startOf(lines.lineAt(name.start)) + lines.indentAt(name.start).length;
  if (/\bvolatile\b/.test(outline.text.slice(start, name.start))) return true;
  return (
    commentsAbove(outline, { start, end: name.end }).reduce(
      (sum, comment) => sum + lines.heightOf(comment),
      0,
    ) > 1
  );
}

function roleOf(outline: Outline, facet: DesignFacet, { name, value }: Declared): GlobalFacts['role'] {
  if (value?.kind === 'call' && callMatches(outline, value, facet.clients)) return 'singleton';
  const isConfiguration =
    value &&
    CONFIGURATION.has(wordsOf(name.text).at(-1) ?? '') &&
    someNode(value, (node) => node.kind === 'call' && LOADS.test(node.name), walkFlow);
  return isConfiguration ? 'configuration' : undefined;
}
