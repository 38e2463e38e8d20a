// What goes wrong with names when the statements of a block join the block around it.
import type { Lift } from '../../language/flow';
import type { Subject } from '../../language/subject';
import type { Name, Node } from '../../outline/nodes';
import type { Variable } from '../../outline/variable';
import { enclosing, findAll, walk } from '../../outline/walk';
import { statementsAfter } from '../../semantics/exits';
import { scopesOf } from '../../semantics/scopes';
import { atLines, code, type Prose } from '../../text/prose';
import { contains } from '../../text/span';

export function namesIn(nodes: readonly Node[]): Name[] {
  return nodes.flatMap((node) => findAll(node, 'name', walk));
}

export function declaredBy(node: Node | undefined): Name[] {
  return node ? findAll(node, 'name').filter(({ access }) => access === 'declare') : [];
}

/** The declaration whose scope is wider after the lift, and why that is a fault. */
export function clashIn(subject: Subject, lift: Lift, fromHeaders: Name[]): Prose | undefined {
  const { body, host } = lift;
  if (!body.scoped) return undefined;
  const item = body.statements.find(
    ({ kind }) => kind === 'function' || kind === 'type' || kind === 'import',
  );
  if (item)
    return `The declaration on ${atLines([subject.outline.lines.lineAt(item.start)])} would reach code that cannot see it now.`;

  const own = hasDeclarations(body.statements) ? scopesOf(subject.outline).declaredIn(body) : [];
  const lifted = [...fromHeaders, ...own.map(({ declaration }) => declaration)];
  if (lifted[0] && !host.scoped) return `${code(lifted[0].text)} would be declared for every later case too.`;
  for (const [index, name] of lifted.entries()) {
    const rival = rivalOf(subject, lift, name, lifted.slice(0, index));
    if (rival)
      return `Outside its block, ${code(name.text)} would clash with the ${code(name.text)} on ${atLines([subject.outline.lines.lineAt(rival.start)])}.`;
  }
  return undefined;
}

/** An exit that moves into a guard comes within reach of the names that the initialisers declare. */
export function captureIn(subject: Subject, { branch, trailing }: Lift): Prose | undefined {
  const declared = trailing ? branch.arms.flatMap(({ init }) => declaredBy(init)) : [];
  const used = namesIn(declared.length ? statementsAfter(branch) : []);
  const name = declared.find((own) => resultNamed(own) ?? used.some(({ text }) => text === own.text));
  return (
    name &&
    `Inside the guard, ${code(name.text)} would mean the variable of ${atLines([subject.outline.lines.lineAt(name.start)])}.`
  );
}

function hasDeclarations(statements: Node[]): boolean {
  return namesIn(statements).some(({ access }) => access === 'declare');
}

/** Another use of the same name that the lifted declaration would capture or collide with. */
function rivalOf(subject: Subject, lift: Lift, name: Name, liftedBefore: Name[]): Node | undefined {
  const isNamesake = ({ text }: Name): boolean => text === name.text;
  const [later] = namesIn(lift.following).filter(isNamesake);
  if (later) return later;
  const result = resultNamed(name);
  if (result) return result;
  if (name.reach === 'block') return hoistedOver(subject, lift, name);
  if (subject.language.scoping.redeclaringShadows) return undefined;
  const earlier = neighboursOf(subject, lift.host).map(({ declaration }) => declaration);
  return [...earlier, ...liftedBefore].find(
    (outer) => isNamesake(outer) && !subject.language.flow.mayReuse?.(name, outer, subject),
  );
}

/** A named result, which a bare `return` uses without naming it. */
function resultNamed(name: Name): Name | undefined {
  return declaredBy(enclosing(name, 'function')?.returnType).find(
    ({ text, reach }) => text === name.text && reach === 'onward',
  );
}

/** The variables that share a scope with the statements of `host`. */
function neighboursOf({ outline }: Subject, host: Node): Variable[] {
  const { parent } = host;
  const shares = parent?.kind === 'function' || parent?.kind === 'handler' || parent?.kind === 'case';
  // The variable of a type switch is declared anew in each case.
  const typeSwitch =
    parent?.parent?.kind === 'switch' && parent.parent.form === 'type' ? [parent.parent] : [];
  return (shares ? [host, parent, ...typeSwitch] : [host]).flatMap((scope) =>
    scopesOf(outline).declaredIn(scope),
  );
}

/** A name that holds for its whole block also takes over the uses above it. */
function hoistedOver(subject: Subject, { body, host }: Lift, name: Name): Node | undefined {
  const neighbour = neighboursOf(subject, host).find((variable) => variable.name === name.text);
  if (neighbour) return neighbour.declaration;
  const scopes = scopesOf(subject.outline);
  return namesIn([host]).find((other) => {
    if (other.text !== name.text || contains(body, other)) return false;
    const scope = scopes.variableOf(other)?.scope;
    return !scope || !contains(host, scope) || contains(scope, body);
  });
}
