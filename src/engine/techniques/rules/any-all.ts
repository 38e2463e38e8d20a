import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Name, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { bare, findAll } from '../../outline/walk';
import {
  isBreak,
  mentionCount,
  passAt,
  resultAfter,
  returnedBy,
  sieveOf,
  startOf,
  usesItem,
  type Pass,
  type Sieve,
} from '../../patterns/passes';
import { isNamed, settingIn, type LoneSetting } from '../../patterns/settings';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { QueryWriter } from '../../rewrite/queries';
import { offerFitting, waysToSet, wayToReturn } from '../../rewrite/query-places';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { targetOf } from '../../semantics/exits';
import { semanticsOf } from '../../semantics/semantics';
import { sole } from '../../text/collections';
import type { Prose } from '../../text/prose';

export const anyAll: Technique<'any-all'> = {
  id: 'any-all',
  title: 'Ask whether any or all pass',
  confidence: 'suggest',
  explanation:
    'A flag, a loop and a test spell out one question about a collection, and a reader has to run them in their head to learn which. The language has a word for that question, which also stops at the first item that settles it.',
  notWhen:
    'The loop does anything else, the item that settled it is needed afterwards, or the test has an effect that every item must see.',
  example: {
    language: 'python',
    before: `def has_overdue(loans):
    for loan in loans:
        if loan.days > 21:
            return True
    return False
`,
    after: `def has_overdue(loans):
    return any(loan.days > 21 for loan in loans)
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) => stepOver(subject, ['loop', 'call'], consider),
};

function consider(subject: Subject, node: Node): Outcome {
  const pass = passAt(subject, node);
  if (!pass) return undefined;
  const sieve = sieveOf(subject, pass);
  const summary = `The loop over ${quoted(subject, pass.iterable)} (${lineOf(subject, node)}) only asks whether some item passes a test; one expression asks the same.`;
  return (
    asFlag(subject, pass, sieve, summary) ??
    (sieve.filters.length
      ? (asResult(subject, pass, sieve, summary) ?? asTest(subject, pass, sieve, summary))
      : undefined)
  );
}

function truthOf(node: Node | undefined): boolean | undefined {
  const value = node && constantValueOf(node);
  return typeof value === 'boolean' ? value : undefined;
}

/** The loop only turns a flag over. */
function asFlag(subject: Subject, pass: Pass, whole: Sieve, summary: Prose): Outcome {
  const { sieve, reset } = withoutReset(subject, whole);
  const [first, second, ...rest] = sieve.core;
  const set = settingIn(subject, first);
  if (!set?.value || rest.length || (second && !isBreak(second)) || pass.otherwise) return undefined;
  const start = startOf(subject, pass, set.name);
  const initial = truthOf(start?.value);
  if (!start || initial === undefined) return undefined;
  const folded = second ? undefined : foldedInto(subject, set.value, set.name, initial);
  const filters = [...sieve.filters, ...(folded ? [{ condition: folded.test, isNegated: initial }] : [])];
  if ((!folded && truthOf(set.value) !== !initial) || !filters.length) return undefined;
  if (mentionCount(pass.statement, set.name) !== (folded || reset ? 2 : 1)) return undefined;
  if (reset && (reset.name.text !== set.name.text || truthOf(reset.value) !== initial)) return undefined;
  const query = new QueryWriter(subject, pass, { ...sieve, filters }).write({
    kind: initial ? 'none' : 'any',
    start,
    stopsSooner: !second,
  });
  query?.assumes?.push(...(folded?.assumes ?? []));
  return query && offerFitting(query, summary, ...waysToSet(subject, pass, start));
}

/** An `else` that sets the flag to what it must still be, since the other arm breaks out. */
function withoutReset(subject: Subject, sieve: Sieve): { sieve: Sieve; reset?: LoneSetting } {
  const branch = sole(sieve.core);
  const arm = branch?.kind === 'branch' ? sole(branch.arms) : undefined;
  const reset =
    branch?.kind === 'branch' ? settingIn(subject, sole(branch.otherwise?.body.statements ?? [])) : undefined;
  if (!arm || arm.init || !reset || !isBreak(arm.body.statements.at(-1))) return { sieve };
  const filters = [...sieve.filters, { condition: arm.condition, isNegated: Boolean(arm.inverted) }];
  return { sieve: { ...sieve, filters, core: arm.body.statements }, reset };
}

/** The test in `ok = ok and test`, or in `found = found or test`. */
function foldedInto(
  subject: Subject,
  value: Node,
  flag: Name,
  initial: boolean,
): { test: Node; assumes: Prose[] } | undefined {
  const run = bare(value);
  if (run.kind !== 'logical' || run.operator !== (initial ? 'and' : 'or')) return undefined;
  const test = sole(run.children.filter((operand) => !isNamed(operand, flag)));
  const assumes = test && semanticsOf(subject).assuming(test, 'boolean');
  return test && assumes && { test, assumes };
}

/** `return true` in the loop, and `return false` after it. */
function asResult(subject: Subject, pass: Pass, sieve: Sieve, summary: Prose): Outcome {
  const early = truthOf(returnedBy(pass, sole(sieve.core)));
  const ending = resultAfter(pass);
  if (early === undefined || !ending || truthOf(ending.value) !== !early) return undefined;
  const query = new QueryWriter(subject, pass, sieve).write({ kind: early ? 'any' : 'none' });
  return query && offerFitting(query, summary, wayToReturn(subject, ending));
}

/** What is done for the first item that passes has no need of that item. */
function asTest(subject: Subject, pass: Pass, sieve: Sieve, summary: Prose): Outcome {
  const last = sieve.core.at(-1);
  const breaks = isBreak(last);
  const set = settingIn(subject, sole(sieve.core));
  const marks =
    set?.value !== undefined &&
    set.name.access === 'write' &&
    constantValueOf(set.value) !== undefined &&
    mentionCount(pass.statement, set.name) === 1 &&
    !pass.otherwise;
  const action = breaks ? sieve.core.slice(0, -1) : sieve.core;
  const leaves = last?.kind === 'exit' && (last.form === 'return' || last.form === 'throw');
  if (
    (pass.host.kind !== 'loop' && !marks) ||
    !(breaks || leaves || marks) ||
    action.some((one) => usesItem(pass, sieve, one))
  )
    return undefined;
  const jumps = action.flatMap((one) => findAll(one, 'exit')).some((exit) => targetOf(exit) === pass.host);
  const isWhole = action.every((one) => one.parent === last?.parent);
  if (jumps || !isWhole || !(action.length || pass.otherwise)) return undefined;
  const query = new QueryWriter(subject, pass, sieve).write({
    kind: action.length ? 'any' : 'none',
    stopsSooner: marks,
  });
  if (!query) return undefined;
  return offerFitting(query, summary, (test) => {
    const editor = new Editor(subject);
    const [body, otherwise] = [action, pass.otherwise?.statements ?? []]
      .filter(({ length }) => length)
      .map((code) => [editor.copy(code)]);
    return body && !test.text.includes('\n')
      ? editor.replace(pass.statement, [builderFor(subject).if([{ test, body }], otherwise)])
      : undefined;
  });
}
