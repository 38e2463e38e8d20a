// The sentences that sum a verdict up.
import { largest } from '../text/collections';
import { capitalised, counted, type Prose } from '../text/prose';
import type { Clue } from './clue';
import type { Classification, EvidenceTest } from './model';
import type { Weighing } from './weigh';
import { nameOf, rangeOf, titleOf } from './wording';

/** The clue that the verdict mostly rests on. */
function leadOf({ verdict, excesses, cores }: Weighing): Clue | undefined {
  return verdict === 'ESSENTIAL' ? cores[0] : excesses[0];
}

export function patternOf(weighing: Weighing): string {
  const { scan, isSimple } = weighing;
  if (!scan.decisionsIn(scan.subject.fn.body) && !leadOf(weighing)) return 'straight-line code';
  return leadOf(weighing)?.pattern ?? (isSimple ? 'short function' : 'assorted decisions');
}

function sizeOf({ scan }: Weighing): Prose {
  const { loc, cognitive } = scan.subject.metrics;
  return `${counted(loc, 'line')} and ${cognitive ? counted(cognitive, 'effort point') : 'no effort points'}`;
}

export function headlineOf(weighing: Weighing): Prose {
  const { scan, ground } = weighing;
  const lead = leadOf(weighing);
  if (weighing.isBroken) return `${titleOf(scan)} has a syntax error, so its verdict is only a guess`;
  if (lead) return lead.clause();
  if (ground === 'shapes') return `${titleOf(scan)} is mostly made of small, separate checks and choices`;
  return `${titleOf(scan)} has ${sizeOf(weighing)}${ground === 'few points' ? '' : ', and no one shape was found that explains them'}`;
}

export function rationaleOf(weighing: Weighing): Prose {
  const { scan, verdict, ground, excesses, cores, isBroken } = weighing;
  const name = titleOf(scan);
  const [fault, other] = excesses;
  if (isBroken)
    return `${capitalised(name)} has a syntax error, so this verdict is only a guess. Mend the error first.`;
  if (verdict === 'ESSENTIAL') return essentialRationale(weighing);
  if (!fault || (ground === 'unexplained' && verdict === 'MIXED')) {
    const opening = `${capitalised(name)} has ${sizeOf(weighing)}, and no one shape, such as a list of cases, was found that explains most of it.`;
    return `${opening} ${fault ? capitalised(fault.clause()) : 'No rewrite was found that removes any of it'}.`;
  }
  const opening =
    verdict === 'MIXED'
      ? `Part of ${name} ${fault.onlyMoves ? 'could move out' : 'can go'}`
      : `${capitalised(name)} is harder to read than its job requires`;
  const isRival = other && other.pattern !== fault.pattern && 2 * other.worth > fault.worth;
  const rest = verdict === 'MIXED' && cores[0] ? ` What stays: ${cores[0].clause()}.` : '';
  return `${opening}: ${fault.clause()}.${isRival ? ` Besides that, ${other.clause()}.` : rest}`;
}

function essentialRationale(weighing: Weighing): Prose {
  const { scan, ground, cores, excesses, isSimple } = weighing;
  const name = titleOf(scan);
  const aside = excesses[0] ? ` It could still be tidied: ${excesses[0].clause()}.` : '';
  if (isSimple) return `With ${sizeOf(weighing)}, ${name} is easy to take in.${aside}`;
  if (ground === 'few points')
    return `${capitalised(name)} has ${sizeOf(weighing)}, so it has more length than logic.${aside}`;
  const shape = cores[0]?.clause() ?? 'it is mostly made of small, separate checks and choices';
  return `The shape of ${name} follows its problem: ${shape}.${aside}`;
}

const DOUBTS: Partial<Record<EvidenceTest, { unknown: Prose; question: Prose }>> = {
  nesting: {
    unknown: 'whether the nesting mirrors how the rules are stated',
    question: 'Would someone who knows the problem list these conditions one after another?',
  },
  duplication: {
    unknown: 'whether that likeness is by design or by chance',
    question: 'When one copy changes, must the rest change with it?',
  },
  errors: {
    unknown: 'whether callers tell these failures apart',
    question: 'Would anyone miss it if they were handled in one place?',
  },
  sequence: {
    unknown: 'whether its parts are separate ideas or one',
    question: 'Could you give such a part a name that says more than its code?',
  },
};
const OTHER_DOUBT = {
  unknown: 'whether it was written that way on purpose',
  question: 'Does the simpler version say what you meant just as clearly?',
};

/** In choosing the main statement, length only settles a tie of decisions. */
const TERMS_PER_DECISION = 100;

export function doubtOf({ excesses: [excess], scan, isBroken }: Weighing): Classification['doubt'] {
  if (isBroken) return undefined;
  if (excess) {
    const { unknown, question } = DOUBTS[excess.test] ?? OTHER_DOUBT;
    return { unknown: `This is a close call: the code alone cannot tell ${unknown}.`, question };
  }
  const main = largest(
    scan.subject.fn.body.statements,
    (statement) => TERMS_PER_DECISION * scan.decisionsIn(statement) + scan.sizeOf(statement),
  );
  const part = main ? `${nameOf(scan, main)} (${rangeOf(scan, main)})` : 'its body';
  return {
    unknown: `Finding nothing to remove does not prove that ${titleOf(scan)} has to be like this: the code alone cannot tell which of its steps the problem asks for.`,
    question: `Written afresh from the requirements, would it still need ${part}?`,
  };
}
