// A helper's name from what it returns.
import type { Cut } from '../../language/extraction';
import type { Subject } from '../../language/subject';
import type { Assignment, Node } from '../../outline/nodes';
import type { Variable } from '../../outline/variable';
import { bare, enclosing, isCompound } from '../../outline/walk';
import { isWrite, writerOf } from '../../semantics/liveness';
import { mentionsInside } from '../../semantics/variables';
import { anyOf } from '../../text/names';
import { contains } from '../../text/span';
import { nounOf } from './words';
import { rootOf, valuesOf, verbOf, workOf } from './work';

const OBTAINS = anyOf('read fetch load download');
const QUESTIONS = anyOf('is has can should needs was are');

export function isFlag(variable: Variable | undefined): boolean {
  const values = variable ? valuesOf(variable) : [];
  return values.some((value) => value.kind === 'literal' && value.form === 'boolean');
}

/** `computeTotal`, as a verb and a noun. None if the run does more than make its result, or that has a vague name. */
export function nameOfResult(cut: Cut): string[] {
  const { product, acts, changes, prints, asks } = workOf(cut);
  const noun = nounOf(product?.name);
  if (!product || !noun.length || acts.length || changes.length) return [];
  if (asks) return ['read', ...noun];
  if (prints.length) return [];
  if (QUESTIONS.test(noun[0] ?? '')) return ['check', ...noun];
  if (isFlag(product)) return /(ed|ble|valid|ing)$/.test(noun.at(-1) ?? '') ? ['check', 'if', ...noun] : [];
  const verb = verbFor(cut, product);
  if (!verb) return [];
  // Not `countWordCount`.
  return [noun.some((word) => word.startsWith(verb)) ? 'get' : verb, ...noun];
}

/** Undefined where no one verb is true of it. */
function verbFor(cut: Cut, product: Variable): string | undefined {
  const { flow, subject } = cut;
  const { calls } = workOf(cut);
  const mentions = mentionsInside(flow, product);
  const values = valuesOf(product, flow);
  const updates = mentions.flatMap((name) => {
    const writer = writerOf(name);
    return name.access === 'update' && writer.kind === 'assignment' ? writer : [];
  });
  const isSetIn = (kind: Node['kind']): boolean =>
    flow.nodes.some(
      (node) => node.kind === kind && mentions.some((name) => isWrite(name) && contains(node, name)),
    );
  const isText = valuesOf(product).some((value) => isWording(cut.subject, value));
  if (values.some(({ kind }) => kind === 'function')) return undefined;

  if (
    flow.inputs.includes(product) &&
    mentions.some(({ access, parent }) => access !== 'write' && parent?.kind !== 'exit')
  ) {
    // A name would have to say which part of the text it adds.
    if (isText && updates.length) return undefined;
    const onlyAdds =
      updates.length === mentions.length && updates.every(({ operator }) => operator.includes('+'));
    return onlyAdds ? (isSetIn('loop') ? 'accumulate' : 'add') : isSetIn('loop') ? 'update' : 'adjust';
  }
  const source = calls.find(
    (call) => OBTAINS.test(verbOf(call)) || (verbOf(call) === 'parse' && values.includes(call)),
  );
  if (source) return verbOf(source);
  const gathered = calls.find(
    (call) =>
      subject.language.spellings.gathers.test(call.name) &&
      rootOf(call.receiver ?? call.arguments[0])?.text === product.name,
  );
  const loop = gathered && enclosing(gathered, 'loop');
  if (gathered) return loop && contains(flow, loop) && /s$/.test(product.name) ? 'collect' : 'build';
  if (isText && (updates.length || values.some(({ kind }) => kind === 'binary'))) return 'build';
  if (updates.length && updates.every(addsOne) && /s$/.test(product.name)) return 'count';
  if (mentions.some(isFilled)) return 'build';
  if (updates.length || values.some(isArithmetic)) return 'compute';
  if (isSetIn('loop')) return 'find';
  if (isSetIn('branch') || isSetIn('switch') || values.some(({ kind }) => kind === 'ternary'))
    return 'determine';
  return flow.run.some(isCompound) ? undefined : 'get';
}

/** `totals` in `totals[key] = 0`. */
function isFilled({ parent }: Node): boolean {
  return parent?.parent?.kind === 'assignment' && parent.parent.targets.includes(parent);
}

function isWording(subject: Subject, value: Node): boolean {
  if (value.kind === 'binary') return isWording(subject, value.left) || isWording(subject, value.right);
  if (value.kind === 'call') return subject.language.spellings.formats.test(value.name);
  return value.kind === 'literal' && value.form === 'string';
}

function addsOne({ operator, values: [value] }: Assignment): boolean {
  return operator === '++' || (operator === '+=' && value?.kind === 'literal' && value.value === 1);
}

function isArithmetic(value: Node): boolean {
  const node = bare(value);
  if (node.kind === 'call') return node.arguments.some(isArithmetic);
  if (node.kind === 'ternary') return [node.whenTrue, node.whenFalse].some(isArithmetic);
  return node.kind === 'binary' && /^[-+*/%]/.test(node.operator);
}
