// Code that runs away from its file: it is sent off as source text, or a compiler lifts it out. It cannot
// reach a helper or a constant that is declared outside it.
import type { Call, FunctionNode, Name, Node, TypeDeclaration } from '../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { ancestors, bare, enclosing, walk } from '../../src/engine/outline/walk';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { appendTo } from '../../src/engine/text/collections';
import { anyOf } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains, type Span } from '../../src/engine/text/span';

/** Calls that take a function for its text, or whose argument a compiler moves. */
const SENDER = anyOf(String.raw`
  String Blob Function eval \$+eval evaluate(Handle|All|Async|OnNewDocument)? waitForFunction addInitScript
  execute(Async)?Script executeAsync ClientFunction mapReduce createKernel greenlet serialize
  \w*[wW]orker(Fn|ize)? \w*[iI]n(Page|Browser|Thread|Sandbox) runOnUI useAnimated\w+ useDerivedValue useFrameProcessor
  define(Props|Emits|Options|Model) withDefaults \w*\$(?<=\w\$)`);

/** The same, where the name alone is too common to tell. */
const QUALIFIED_SENDER = anyOf(String.raw`
  .*\.toString\.call util\.format jest\.mock cy\.origin (browser|driver|client)\.execute \w*[pP]ool\.exec`);

/** Expressions whose value holds that of their parts. */
const HOLDER =
  /^(parenthesized_expression|(as|satisfies|non_null|ternary)_expression|array|object|pair|spread_element)$/;

/** The names and members that the file reads, by their text. */
export const mentionsIn = remembered(({ root }: Outline): Map<string, Node[]> => {
  const byName = new Map<string, Node[]>();
  walk(root, (node) => {
    if (node.kind === 'member') appendTo(byName, node.name, node);
    if (node.kind === 'name' || node.kind === 'typeName') appendTo(byName, node.text, node);
  });
  return byName;
});

/** Why code at `inner` may not see what is declared at `place`. `file` is the whole of `outline`. */
export function sealBetween(inner: Node, place: Span, outline: Outline, file: Outline): Prose | undefined {
  for (const around of ancestors(inner)) {
    if (contains(around, place) && around.start < place.start && place.end < around.end) break;
    if (around.kind === 'label' && around.name === '$')
      return 'Svelte reruns a `$:` statement only for the variables that it names itself.';
    if (around.kind !== 'function' && around.kind !== 'type') continue;
    const [first] = around.kind === 'function' && around.body.braced ? around.body.statements : [];
    if (first && bare(first).syntax === 'string')
      return `${code(textOf(outline, bare(first)))} holds only inside its own function: the helper may need it too.`;
    if (isSent(around, outline, file))
      return `${around.name ? code(around.name) : 'The callback'} may be run elsewhere from its source text, without the helper: declare the helper inside it.`;
  }
  return undefined;
}

/** Follows the function through variables, collections and the file's own functions. */
function isSent(origin: FunctionNode | TypeDeclaration, outline: Outline, file: Outline): boolean {
  const isCopy = outline !== file && origin.name;
  const twins = isCopy
    ? [...file.units, ...file.contents.types].filter(({ name }) => name === origin.name)
    : [];
  // A map is also iterated over the entries that are added on the way.
  const carriers = new Map<Node, Outline>([[origin, outline], ...twins.map((twin) => [twin, file] as const)]);
  for (const [node, within] of carriers) {
    const follow = (nodes: Node[], at = within): void => nodes.forEach((next) => carriers.set(next, at));
    const { parent } = node;
    if (node.kind === 'name' && node.access !== 'read')
      follow(scopesOf(within).variableOf(node)?.references ?? []);
    if (node.kind === 'function' && node.declaredName) follow([node.declaredName]);
    else if ((node.kind === 'function' || node.kind === 'type') && node.name)
      follow(namesakesOf(node, within));
    if (!parent) continue;
    if (isMadeText(node, parent, within)) return true;
    follow(takersOf(node, parent, origin.name, within));
    if (parent.kind !== 'call') continue;
    const position = parent.arguments.indexOf(node);
    for (const { parameters } of file.units.filter(({ name }) => position >= 0 && name === parent.name))
      follow((parameters[position] ?? parameters.find(({ isRest }) => isRest))?.names ?? [], file);
  }
  return false;
}

/** A class is mentioned by its name, and a method as a member. */
function namesakesOf(node: FunctionNode | TypeDeclaration, outline: Outline): Node[] {
  if (node.kind === 'type')
    return (mentionsIn(outline).get(node.name) ?? []).filter(({ kind }) => kind === 'name');
  const isMember = node.form !== 'accessor' && node.parent?.syntax !== 'variable_declarator';
  return isMember ? membersNamed(node.name, node.owner, outline) : [];
}

/** Any object may have data of the same name, so only `this`, the owner, a prototype and an instance count. */
function membersNamed(name: string, owner: string | undefined, outline: Outline): Node[] {
  const isNew = ({ parent }: Node): boolean =>
    parent?.kind === 'binding' && parent.values[0]?.syntax === 'new_expression';
  return (mentionsIn(outline).get(name) ?? []).filter((at) => {
    if (at.kind !== 'member') return false;
    const object = textOf(outline, at.object);
    return (
      object === owner ||
      /^this$|\.prototype$/.test(object) ||
      usesOf(at.object, outline).slice(0, 1).some(isNew)
    );
  });
}

function isMadeText(node: Node, parent: Node, outline: Outline): boolean {
  switch (parent.kind) {
    case 'literal':
      return true;
    case 'binary':
    case 'assignment':
      return /^\+=?$/.test(parent.operator);
    case 'member':
      return (
        /^(toString|join)$/.test(parent.name) ||
        textOf(outline, parent.parent ?? parent).endsWith('.map(String)')
      );
    case 'call':
      return (
        parent.arguments.includes(node) &&
        (SENDER.test(parent.name) || QUALIFIED_SENDER.test(textOf(outline, parent.callee ?? parent)))
      );
    default:
      return false;
  }
}

/** What holds the function next. It is known as `key` in a record. */
function takersOf(node: Node, parent: Node, key: string, outline: Outline): Node[] {
  const among = (names: Name[]): Name[] =>
    names.some(({ text }) => text === key) ? names.filter(({ text }) => text === key) : names.slice(-1);
  switch (parent.kind) {
    case 'binding':
      return parent.values.includes(node) ? among(parent.names) : [];
    case 'loop':
      return parent.iterable === node ? among(parent.names) : [];
    case 'assignment':
      return (parent.values.includes(node) ? parent.targets : []).flatMap((target) =>
        target.kind === 'member'
          ? membersNamed(target.name, textOf(outline, target.object), outline)
          : usesOf(target.kind === 'index' ? target.object : target, outline),
      );
    case 'exit':
      return (mentionsIn(outline).get(enclosing(parent, 'function')?.name ?? '') ?? []).flatMap((maker) =>
        maker.parent?.kind === 'call' && maker.parent.callee === maker ? maker.parent : [],
      );
    case 'index':
      return parent.object === node ? [parent] : [];
    case 'member': {
      const call = parent.parent;
      if (call?.kind !== 'call' || call.callee !== parent) return parent.name === key ? [parent] : [];
      if (/^(get|at|find|filter|values|entries|concat|slice)$/.test(parent.name)) return [call];
      const [callback] = /^(map|flatMap|forEach)$/.test(parent.name) ? call.arguments : [];
      return callback?.kind === 'function' ? among(callback.parameters[0]?.names ?? []) : [];
    }
    case 'call':
      return parent.arguments.includes(node) ? keepersOf(parent, outline) : [];
    default:
      return parent.kind === 'logical' || HOLDER.test(parent.syntax) ? [parent] : [];
  }
}

function keepersOf(call: Call, outline: Outline): Node[] {
  if (!call.receiver) return call.form === 'new' && /^(Map|Set)$/.test(call.name) ? [call] : [];
  if (textOf(outline, call.receiver) === 'Object') return call.name === 'keys' ? [] : [call];
  return /^(push|add|set)$/.test(call.name) ? usesOf(call.receiver, outline) : [];
}

function usesOf(node: Node, outline: Outline): Node[] {
  return (node.kind === 'name' && scopesOf(outline).variableOf(node)?.references) || [];
}
