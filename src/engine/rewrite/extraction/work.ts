// What a run does, as far as its name depends on it.
import type { Cut } from '../../language/extraction';
import type { Call, Name, Node } from '../../outline/nodes';
import { remembered, textOf } from '../../outline/outline';
import type { Variable } from '../../outline/variable';
import { findAll, walk } from '../../outline/walk';
import { isWrite, writerOf } from '../../semantics/liveness';
import { lastOf } from '../../semantics/run-flow';
import { scopesOf } from '../../semantics/scopes';
import { sole } from '../../text/collections';
import { anyOf, saying } from '../../text/names';
import { contains, type Span } from '../../text/span';
import { casedWordsOf } from './words';

export interface Work {
  /** The one variable that it hands back. */
  product: Variable | undefined;
  calls: Call[];
  /** The calls that show text to a user. */
  prints: Call[];
  logs: Call[];
  /** The other calls that it makes for what they do outside it. */
  acts: Call[];
  /** The fields, elements and outer variables that it sets, other than those of its product. */
  changes: Node[];
  /** It waits for a user's answer. */
  asks: boolean;
}

const isLog = saying('log|logger|logging');
const ASKS = anyOf(
  '[iI]nput [pP]rompt [cC]onfirm gets scanf next(Int|Line|Double|Float) [rR]ead_?[lL]ine Scan(ln|f)',
);
const MAKES = anyOf('new create make copy clone slice split map filter to assign');
/** Such a call changes something even where its value is used. */
const ACTING = anyOf(`
  save send update delete remove insert write post put publish commit register charge notify emit upload start run exec
  execute
`);

/** `order` in `order.lines[i].price`. */
export function rootOf(node: Node | undefined): Name | undefined {
  let inner = node;
  while (inner?.kind === 'member' || inner?.kind === 'index' || inner?.kind === 'call')
    inner = inner.kind === 'call' ? inner.receiver : inner.object;
  return inner?.kind === 'name' ? inner : undefined;
}

/** The values that the variable is given, within a span or anywhere. */
export function valuesOf(variable: Variable, within?: Span): Node[] {
  return variable.references
    .filter((name) => isWrite(name) && (!within || contains(within, name)))
    .map(writerOf)
    .flatMap((writer) => (writer.kind === 'assignment' || writer.kind === 'binding' ? writer.values : []));
}

/** Whether the value is made on the spot, so that changing it changes nothing else. */
function isNew(value: Node): boolean {
  if (value.kind === 'call') return value.form !== 'call' || !value.receiver || MAKES.test(verbOf(value));
  return !['name', 'member', 'index', 'self', 'suspend', 'logical'].includes(value.kind);
}

export function isForEffect({ parent }: Node): boolean {
  if (parent?.kind === 'suspend' || parent?.kind === 'propagate') return isForEffect(parent);
  return parent?.kind === 'statement' || parent?.kind === 'block';
}

export function verbOf({ name }: Call): string {
  return casedWordsOf(name)[0] ?? '';
}

function productOf({ subject, results, returnsValue, flow }: Cut): Variable | undefined {
  if (!returnsValue) return sole(results)?.variable;
  const last = lastOf(flow.run);
  const value = last.kind === 'exit' ? last.values[0] : last;
  return value?.kind === 'name' ? scopesOf(subject.outline).variableOf(value) : undefined;
}

export const workOf = remembered((cut: Cut): Work => {
  const { subject, flow } = cut;
  const { outline, language } = subject;
  const product = productOf(cut);
  const localIn = (node: Node | undefined): Variable | undefined => {
    const root = rootOf(node);
    const variable = root && scopesOf(outline).variableOf(root);
    return variable && flow.mentions.has(variable) ? variable : undefined;
  };
  const isOwn = (node: Node | undefined): boolean => {
    const variable = localIn(node);
    if (!variable) return false;
    if (flow.inputs.includes(variable)) return variable === product;
    const values = valuesOf(variable, flow);
    // What a loop or a pattern names belongs to something else.
    const isBound = !['binding', 'assignment'].includes(writerOf(variable.declaration).kind);
    return !isBound && values.every(isNew);
  };
  const calleeOf = ({ receiver, name }: Call): string =>
    receiver ? `${textOf(outline, receiver)}.${name}` : name;
  const staysInside = (call: Call): boolean =>
    language.spellings.gathers.test(call.name) || language.spellings.changesReceiver.test(call.name)
      ? isOwn(call.receiver ?? call.arguments[0])
      : isOwn(call.receiver) && localIn(call.receiver) === product && !ACTING.test(verbOf(call));

  const calls = flow.run.flatMap((statement) => findAll(statement, 'call', walk));
  const effects = calls.filter((call) => isForEffect(call) || ACTING.test(verbOf(call)));
  const prints = effects.filter((call) => language.spellings.prints.test(calleeOf(call)));
  const others = effects.filter(
    (call) => !prints.includes(call) && !staysInside(call) && !language.spellings.visitsEach.test(call.name),
  );
  const logs = others.filter((call) => [language.spellings.logs, isLog].some((says) => says(calleeOf(call))));
  const acts = others.filter((call) => !logs.includes(call));
  const changes = flow.run
    .flatMap((statement) => findAll(statement, 'assignment', walk))
    .flatMap(({ targets }) => targets)
    .filter((target) =>
      target.kind === 'name'
        ? !localIn(target)
        : (target.kind === 'member' || target.kind === 'index') && !isOwn(target),
    );
  return { product, calls, prints, logs, acts, changes, asks: calls.some(({ name }) => ASKS.test(name)) };
});
