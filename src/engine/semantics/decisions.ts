// Whether what is known settles a test. It tries every combination of answers to the questions involved.
import type { Subject } from '../language/subject';
import { remembered } from '../outline/outline';
import { groupedBy } from '../text/collections';
import type { Prose } from '../text/prose';
import { answersTo, type Answer } from './answers';
import { assuming, type Need } from './assumptions';
import { atomsIn, type Claim } from './claims';

export interface Decision {
  holds: boolean;
  assumes: Prose[];
}

const MOST_COMBINATIONS = 3000;
/** Each fact is tried on each answer. Leaving some out can only leave a test unsettled. */
const MOST_FACTS = 32;
/** A need of these takes in those after it. */
const STRONGEST_FIRST: Need[] = ['integer', 'number', 'notNaN', 'string'];

type Combination = Map<string, Answer>;

/** Undefined where the claim could go either way, or would need an assumption beyond the `allowed` ones. */
export function decide(
  subject: Subject,
  claim: Claim,
  known: readonly Claim[],
  allowed: readonly Need[] = [],
): Decision | undefined {
  const possible = combinationsFor(subject, claim, known);
  const oddities = (combination: Combination): NonNullable<Answer['unless']>[] =>
    [...combination.values()].flatMap(({ unless }) => unless ?? []);
  const usual = possible.find((combination) => !oddities(combination).length);
  if (!usual) return undefined;
  const holds = isMet(claim, usual);
  const against = possible.filter((combination) => isMet(claim, combination) !== holds).map(oddities);
  if (against.some(({ length }) => !length)) return undefined;

  const rank = ([first]: { need: Need }[]): number => (first ? STRONGEST_FIRST.indexOf(first.need) : 0);
  const made: { need: Need; values: unknown[]; assumes: Prose[] }[] = [];
  for (const odd of against.sort((a, b) => a.length - b.length || rank(a) - rank(b))) {
    const isRuledOut = odd.some((one) =>
      made.some((other) => other.values[0] === one.values[0] && rank([other]) <= rank([one])),
    );
    if (isRuledOut) continue;
    const [cheapest] = odd
      .flatMap(({ need, values }) => {
        const each = values.map((value) => assuming(subject, value, need));
        const assumes = each.flatMap((some) => some ?? []);
        const isUsable = !each.includes(undefined) && (!assumes.length || allowed.includes(need));
        return isUsable ? [{ need, values, assumes }] : [];
      })
      .sort((a, b) => a.assumes.length - b.assumes.length);
    if (!cheapest) return undefined;
    made.push(cheapest);
  }
  return { holds, assumes: [...new Set(made.flatMap(({ assumes }) => assumes))] };
}

function isMet(claim: Claim, answers: Combination): boolean {
  if ('not' in claim) return !isMet(claim.not, answers);
  if ('all' in claim) return claim.all.every((part) => isMet(part, answers));
  return answers.get(claim.question)?.satisfies(claim) ?? false;
}

const questionsIn = remembered((claim: Claim): string[] => [
  ...new Set(atomsIn(claim).map(({ question }) => question)),
]);

export function sharesQuestion(one: Claim, other: Claim): boolean {
  const questions = questionsIn(one);
  return questionsIn(other).some((question) => questions.includes(question));
}

/** Those that agree with all that is known about the claim's questions, and about the questions tied to them. */
function combinationsFor(subject: Subject, claim: Claim, known: readonly Claim[]): Combination[] {
  const near: Claim = { all: [claim, ...known.filter((one) => sharesQuestion(claim, one))] };
  let pending = known.filter((one) => sharesQuestion(near, one)).slice(-MOST_FACTS);
  let combinations: Combination[] = [new Map<string, Answer>()];
  const asked = new Set<string>();
  for (const [question, atoms] of groupedBy(atomsIn({ all: [claim, ...pending] }), (atom) => atom.question)) {
    const answers = answersTo(subject, atoms);
    if (combinations.length * answers.length > MOST_COMBINATIONS) return [];
    asked.add(question);
    const ready = pending.filter((one) => questionsIn(one).every((each) => asked.has(each)));
    pending = pending.filter((one) => !ready.includes(one));
    combinations = combinations
      .flatMap((earlier) => answers.map((answer) => new Map(earlier).set(question, answer)))
      .filter((combination) => isMet({ all: ready }, combination));
  }
  return combinations;
}
