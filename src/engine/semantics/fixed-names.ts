// Constants that go by a name: whether they stay as they are, and whether two of them could be equal.
import type { Subject } from '../language/subject';
import type { Name, Node } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { textOf } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import type { Variable } from '../outline/variable';
import { enclosing } from '../outline/walk';
import { code, listOf, type Prose } from '../text/prose';
import type { Span } from '../text/span';
import { valueGivenTo } from './assigned-values';
import { declarerOf, typeNamed } from './declarations';
import { scopesOf } from './scopes';

/** `Colour` in `Colour.RED`. */
export function rootNameOf(node: Node): Name | undefined {
  let root = node;
  while (root.kind === 'member') root = root.object;
  return root.kind === 'name' ? root : undefined;
}

/** A trial copy has lost the rest of its file, so that is asked too. */
function variableBehind({ outline, file }: Subject, name: Name): Variable | undefined {
  return (
    scopesOf(outline).variableOf(name) ??
    scopesOf(file)
      .declaredIn(file.root)
      .find((one) => one.name === name.text)
  );
}

/** A name that the file declares as a constant, outside any function. */
export function isFixedName(subject: Subject, node: Node): boolean {
  const variable = node.kind === 'name' ? variableBehind(subject, node) : undefined;
  const binding = variable && declarerOf(variable);
  return (
    binding?.kind === 'binding' &&
    !binding.mutable &&
    subject.language.types.isStatic &&
    /^(?:const|static)$/.test(keywordOf(subject, binding)) &&
    !enclosing(binding, 'function')?.parent
  );
}

function keywordOf({ outline, file }: Subject, binding: Node): string {
  const home = enclosing(binding, 'function') === outline.root ? outline : file;
  const words = tokensIn(home, { start: binding.parent?.start ?? 0, end: binding.start });
  return (
    words.map((token) => textOf(home, token)).find((word) => word === 'static' || word === 'const') ?? ''
  );
}

const isTopLevel = ({ scope }: Variable): boolean => scope.kind === 'block' && !scope.parent?.parent;

/** Whether a constant's name means one value throughout, and the same outside the function. */
export function staysFixed(subject: Subject, node: Node): boolean {
  const root = rootNameOf(node);
  const variable = root && scopesOf(subject.outline).variableOf(root);
  if (!root || !variable) return true;
  if (variable.scope.parent && variable.scope.kind !== 'type' && !isTopLevel(variable)) return false;
  const isSet = (use: Node): boolean =>
    use.parent?.kind === 'member'
      ? isSet(use.parent)
      : use.parent?.kind === 'assignment' && use.parent.targets.includes(use);
  if (variable.references.some((use) => use !== variable.declaration && isSet(use))) return false;
  const isField = variable.scope.kind === 'type' && declarerOf(variable)?.kind === 'binding';
  return !isField || isFixedName(subject, root);
}

/** The span of the declaration that gives a named constant its value. */
function declarationBehind(subject: Subject, node: Node): Span | undefined {
  const root = rootNameOf(node);
  const variable = root && scopesOf(subject.outline).variableOf(root);
  const type = node.kind === 'member' && typeNamed(subject.outline, textOf(subject.outline, node.object));
  const declarer = variable && declarerOf(variable);
  return type || (declarer?.kind === 'binding' ? declarer.parent : declarer);
}

/** Equal for constants that are equal. `counted` is a member of an enum that is given no value. */
function identityOf(subject: Subject, node: Node): { text: string; isCounted?: boolean } | undefined {
  const { outline } = subject;
  const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
  const given = (variable && valueGivenTo(variable.declaration, outline)) ?? node;
  const value = constantValueOf(given);
  if (value !== undefined) return { text: JSON.stringify(value) };
  if (given.kind === 'literal') return { text: textOf(outline, given) };
  const declaration = declarationBehind(subject, node);
  const words = declaration ? tokensIn(outline, declaration).map((token) => textOf(outline, token)) : [];
  const name = node.kind === 'member' ? node.name : textOf(outline, node);
  const at = words.indexOf(name);
  if (at < 0 || words.includes('import') || words.includes('require')) return undefined;
  const [sign = '', written = '', next = ''] = words.slice(at + 1);
  if (!/^[=:]$/.test(sign) || /^(?:auto|iota|Symbol)$/.test(written)) return { text: name, isCounted: true };
  const isLiteral = /^["'\d]/.test(written) && !/^[-+*/|<]/.test(next);
  return isLiteral ? { text: written.replace(/^'(.*)'$/, '"$1"') } : undefined;
}

/** What must hold for no two of these constants to be equal. Undefined where two are. */
export function assumingDistinct(subject: Subject, constants: readonly Node[]): Prose[] | undefined {
  const written = constants.map((node) => textOf(subject.outline, node));
  const identities = constants.map((node) => identityOf(subject, node));
  if (new Set(identities.map((one, at) => one?.text ?? written[at])).size < constants.length)
    return undefined;
  // `'a'` may be `97`.
  const hasForm = (form: string): boolean =>
    constants.some((node) => node.kind === 'literal' && node.form === form);
  if (hasForm('character') && hasForm('number')) return undefined;
  const ways = new Set(identities.map((one) => one && Boolean(one.isCounted)));
  if (ways.size === 1 && !ways.has(undefined)) return [];
  const shown = written.slice(0, 2).map((text) => code(text));
  return [`${listOf([...shown, 'the other keys'])} all differ`];
}
