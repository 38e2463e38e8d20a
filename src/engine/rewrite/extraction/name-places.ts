// A helper's name from its place: it does its function's job for one case, or for one item.
import type { Cut } from '../../language/extraction';
import type { Case, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { textOf } from '../../outline/outline';
import { isCompound } from '../../outline/walk';
import { constantTestOf, equalityOf } from '../../patterns/comparisons';
import { sole } from '../../text/collections';
import { anyOf, singularOf } from '../../text/names';
import { nounIn, walkedBy } from './name-effects';
import { casedWordsOf, isVerb, nounOf } from './words';
import { verbOf, workOf } from './work';

/** They leave open what is done. */
const EMPTY_VERBS = anyOf('run process dispatch execute perform call invoke test work start');
/** The share of a function that a statement has to be, to be doing its job. */
const MOST_OF_IT = 0.6;

/** The case, loop or arm whose body the run is, give or take a closing jump. */
function ownerOfBody({ flow: { run } }: Cut): Node | undefined {
  const block = run[0].parent;
  if (block?.kind !== 'block') return undefined;
  const isWhole = block.statements.every(
    (node, at, all) => run.includes(node) || (node.kind === 'exit' && at === all.length - 1),
  );
  if (!isWhole) return undefined;
  return block.parent?.kind === 'block' ? block.parent.parent : block.parent;
}

/** The verb and object of the function's name, if this statement is what does that job. */
function jobOf({ subject: { fn } }: Cut, statement: Node | undefined): string[] {
  const words = casedWordsOf(fn.name);
  const [verb = ''] = words;
  const isMost = statement && statement.end - statement.start >= MOST_OF_IT * (fn.body.end - fn.body.start);
  const isPlain =
    words.length <= 3 && !words.some((word) => /^(and|or|to|from|by|for|with|all|if)$|\d$/.test(word));
  return isMost && isPlain && isVerb(verb) && !EMPTY_VERBS.test(verb) ? words : [];
}

/** The one constant for which the run is the case or arm. */
export function labelOf(cut: Cut): string[] {
  const owner = ownerOfBody(cut);
  const condition = owner?.kind === 'arm' && !owner.inverted ? owner.condition : undefined;
  const equality = condition && equalityOf(condition, cut.subject.language.printer.equalsMethod);
  const compared = equality?.isEqual
    ? equality.left.kind === 'literal'
      ? equality.left
      : equality.right
    : undefined;
  const label = owner?.kind === 'case' ? soleLabel(owner) : compared;
  if (
    !label ||
    (compared && label.kind !== 'literal' && !/[A-Z]{2}|[.:][A-Z]/.test(textOf(cut.subject.outline, label)))
  )
    return [];
  if (label.kind === 'literal') return label.form === 'string' ? headOf(`${label.value ?? ''}`) : [];
  const written = textOf(cut.subject.outline, label).replace(/\s*[({].*/s, '');
  return /^[\w.:]+$/.test(written) ? nounOf(written.replace(/.*[.:](?=\w)/s, '')) : [];
}

/** A long text goes by the words before its first comma or preposition: "Tickets for the late show". */
function headOf(text: string): string[] {
  const whole = nounOf(text);
  return whole.length ? whole : nounOf(text.split(/, | (?:to|for|of|from|with|in|at) /)[0]);
}

/** The `default` or `else` of a choice among constants. */
function isDefaultCase(cut: Cut): boolean {
  const owner = ownerOfBody(cut);
  const choice = owner?.parent;
  if (owner?.kind !== 'else' || choice?.kind !== 'branch') return owner?.kind === 'case' && owner.isDefault;
  return (
    choice.arms.length > 1 &&
    choice.arms.every(({ condition }) => {
      const test = constantTestOf(cut.subject, condition);
      // Beside a first and a last position, the rest is no default.
      return test?.isEqual && typeof constantValueOf(test.constant) !== 'number';
    })
  );
}

function soleLabel(option: Case): Node | undefined {
  const cases = option.parent?.kind === 'switch' ? option.parent.cases : [];
  const isStacked = cases[cases.indexOf(option) - 1]?.body.statements.length === 0;
  return option.isDefault || isStacked ? undefined : sole(option.labels);
}

/** `addItem` for the case `ADD_ITEM`; `getCircleArea` for the case `Circle` of `getArea`. */
export function namesOfCase(cut: Cut): string[][] {
  const label = isDefaultCase(cut) ? ['default'] : labelOf(cut);
  const [first = '', ...rest] = label;
  if (!first) return [];
  const [verb, ...object] = jobOf(cut, ownerOfBody(cut)?.parent);
  if (verb) return [[verb, ...label, ...object.filter((word) => !label.includes(word))]];
  if (!isVerb(first) || cut.returnsValue) return [];
  const order = wordForOrder(cut);
  return rest.length
    ? [label]
    : [[first, ...walkedBy(cut)], callNamedFor(cut, first), order ? ['run', first, order] : []];
}

/** `createAdmin` for the case `"create"`, where that is the one thing that it creates. */
function callNamedFor(cut: Cut, verb: string): string[] {
  const names = workOf(cut).calls.flatMap((call) => (verbOf(call) === verb ? call.name : []));
  return casedWordsOf(sole([...new Set(names)]) ?? '');
}

/** What the choice calls each of its cases, if they are orders. */
function wordForOrder(cut: Cut): string | undefined {
  const owner = ownerOfBody(cut);
  const chooser =
    owner?.parent?.kind === 'switch'
      ? owner.parent.subject
      : owner?.kind === 'arm'
        ? owner.condition
        : undefined;
  const text = chooser ? textOf(cut.subject.outline, chooser) : '';
  return /command|cmd/i.test(text) ? 'command' : /\baction\b/i.test(text) ? 'action' : undefined;
}

/** The body of the loop of `printOrders` is `printOrder`, and that of `updateQuality` is `updateItemQuality`. */
export function nameOfPass(cut: Cut): string[] {
  const loop = ownerOfBody(cut);
  if (loop?.kind !== 'loop' || cut.results.length || cut.returnsValue) return [];
  const [verb, ...object] = jobOf(cut, loop);
  const items = nounIn(cut.subject.outline, loop.iterable).join(' ');
  const named = casedWordsOf(sole(loop.names)?.text ?? '');
  const item =
    (named[0]?.length ?? 0) > 3 ? named : singularOf(items) === items ? [] : singularOf(items).split(' ');
  if (!verb || !item.length) return [];
  const singular = singularOf(object.join(' ')).split(' ');
  if (singular.at(-1) === item.at(-1)) return [verb, ...singular];
  return object.length > 1 ? [] : [verb, ...item, ...object];
}

/** A run that ends its function by choosing on one value: `formatByKind`. */
export function nameOfDispatch(cut: Cut): string[] {
  const choice = sole(cut.flow.run.filter(isCompound));
  if (cut.ending !== 'returns' || choice?.kind !== 'switch') return [];
  const [job, key] = [jobOf(cut, choice), nounIn(cut.subject.outline, choice.subject)];
  return job.length && key.length ? [...job, 'by', ...key] : [];
}
