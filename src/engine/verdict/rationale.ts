// The sentences that sum a verdict up.
import { largest } from '../text/collections';
import { capitalised, counted, type Prose } from '../text/prose';
import type { Clue } from './clue';
import type { Classification, EvidenceTest } from './model';
import type { Weighing } from './weigh';
import { nameOf, rangeOf, some, titleOf } from './wording';

/** The clue that the verdict mostly rests on. */
function leadOf({ verdict, excesses, cores }: Weighing): Clue | undefined {
  return verdict === 'ESSENTIAL' ? cores[0] : excesses[0];
}

export function patternOf(weighing: Weighing): string {
  const { scan, isSmall } = weighing;
  if (!scan.decisionsIn(scan.subject.fn.body) && !leadOf(weighing)) return 'straight-line code';
  return leadOf(weighing)?.pattern ?? (isSmall ? 'short function' : 'assorted decisions');
}

export function headlineOf(weighing: Weighing): Prose {
  const { scan } = weighing;
  const { metrics } = scan.subject;
  const lead = leadOf(weighing);
  if (lead) return lead.clause();
  if (metrics.cyclomatic === 1)
    return `${titleOf(scan)} runs straight through its ${counted(metrics.loc, 'line')}`;
  return `${titleOf(scan)} makes ${some(metrics.cyclomatic - 1, 'decision')}, and little of that would flatten or fold away`;
}

/** A second fault is named when it weighs this much beside the first. */
const RIVAL_SHARE = 1 / 3;

export function rationaleOf(weighing: Weighing): Prose {
  const { verdict, excesses, cores, scan } = weighing;
  const [fault] = excesses;
  if (verdict === 'ESSENTIAL' || !fault) return essentialRationale(weighing);
  const name = titleOf(scan);
  if (verdict === 'MIXED' && cores[0])
    return `The core of ${name} has to stay: ${cores[0].clause()}. But ${fault.clause()}.`;
  const other = excesses.find(
    ({ pattern, share }) => pattern !== fault.pattern && share >= RIVAL_SHARE * fault.share,
  );
  const opening =
    verdict === 'MIXED'
      ? `Part of ${name} ${fault.test === 'sequence' ? 'could move out' : 'can go'}`
      : `${capitalised(name)} is harder to read than its job requires`;
  return `${opening}: ${fault.clause()}.${other ? ` Besides that, ${other.clause()}.` : ''}`;
}

/** A smaller share is left to the list of evidence. */
const WORTH_A_MENTION = 0.05;

function essentialRationale({ cores, excesses, isSmall, confidence, scan }: Weighing): Prose {
  const { metrics } = scan.subject;
  const name = titleOf(scan);
  const nit = excesses.find(({ share }) => share >= WORTH_A_MENTION);
  const aside = nit ? ` One nit: ${nit.clause()}.` : '';
  const opening =
    confidence === 'low'
      ? `${capitalised(name)} is probably best left alone:`
      : `The problem dictates the shape of ${name}:`;
  if (cores[0]) return `${opening} ${cores[0].clause()}.${aside}`;
  const size = `${counted(metrics.loc, 'line')} and ${some(metrics.cyclomatic - 1, 'decision')}`;
  if (isSmall)
    return `With ${size}, ${name} can be taken in at a glance.${aside || ' There is nothing to untangle.'}`;
  return `Little in the ${size} of ${name} would flatten or fold away, though no one pattern, such as a dispatch or a scanner, accounts for them.${aside}`;
}

const DOUBTS: Record<EvidenceTest, { unknown: Prose; question: Prose }> = {
  nesting: {
    unknown: 'whether the nesting mirrors how the rules are stated',
    question: 'Would someone who knows the problem list these conditions one after another?',
  },
  duplication: {
    unknown: 'whether that likeness is by design or by chance',
    question: 'When one copy changes, must the rest change with it?',
  },
  boilerplate: {
    unknown: 'whether it is written out for speed',
    question: 'Could one helper do this without a cost that matters?',
  },
  errors: {
    unknown: 'whether callers tell these failures apart',
    question: 'Would anyone miss it if they were handled in one place?',
  },
  state: {
    unknown: 'whether that state belongs to the problem or only to this code',
    question: 'Could the choice be made once, in one place?',
  },
  parameters: {
    unknown: 'whether they are one thing in the domain',
    question: 'Do your colleagues have one word for them?',
  },
  sequence: {
    unknown: 'what else ties that code to the rest, through fields and calls',
    question: 'Could you give such a part a name that says more than its code?',
  },
  domain: {
    unknown: 'whether the problem really has all of these cases',
    question: 'Would you write it the same way again?',
  },
};

/** In choosing the main statement, length only settles a tie of decisions. */
const TERMS_PER_DECISION = 100;

export function doubtOf({ verdict, excesses: [excess], cores, scan }: Weighing): Classification['doubt'] {
  if (excess && (verdict !== 'ESSENTIAL' || (cores.length && excess.share >= WORTH_A_MENTION))) {
    const { unknown, question } = DOUBTS[excess.test];
    return {
      unknown: `This is a close call. As it is written, ${excess.clause()}, but syntax cannot tell ${unknown}.`,
      question,
    };
  }
  const { fn } = scan.subject;
  const main = largest(
    fn.body.statements,
    (statement) => TERMS_PER_DECISION * scan.decisionsIn(statement) + scan.sizeOf(statement),
  );
  const part = main ? `${nameOf(scan, main)} (${rangeOf(scan, main)})` : 'its body';
  return {
    unknown: `Finding little to remove does not prove that ${titleOf(scan)} has to be like this: syntax cannot tell which of its steps the problem asks for.`,
    question: `Written afresh from the requirements, would it still need ${part}?`,
  };
}
