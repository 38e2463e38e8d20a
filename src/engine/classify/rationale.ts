// The sentences that sum a verdict up.
import { code, counted, type Prose } from '../text/prose';
import type { Clue } from './clue';
import type { Classification, EvidenceTest } from './model';
import { largest } from './shapes';
import type { Weighing } from './weigh';
import { nameOf, rangeOf, some } from './wording';

/** The clue that the verdict mostly rests on. */
export function leadOf({ verdict, excesses, cores }: Weighing): Clue | undefined {
  return verdict === 'ESSENTIAL' ? cores[0] : excesses[0];
}

export function patternOf(weighing: Weighing): string {
  const { reading, isSmall } = weighing;
  if (!reading.decisionsIn(reading.subject.fn.body) && !leadOf(weighing)) return 'straight-line code';
  return leadOf(weighing)?.pattern ?? (isSmall ? 'short function' : 'assorted decisions');
}

export function headlineOf(weighing: Weighing): Prose {
  const { fn, metrics } = weighing.reading.subject;
  const lead = leadOf(weighing);
  if (lead) return lead.clause();
  if (metrics.cyclomatic === 1)
    return `${code(fn.name)} runs straight through its ${counted(metrics.loc, 'line')}`;
  return `${code(fn.name)} makes ${some(metrics.cyclomatic - 1, 'decision')}, and little of that would flatten or fold away`;
}

export function rationaleOf(weighing: Weighing): Prose {
  const { verdict, excesses, cores, reading } = weighing;
  const name = code(reading.subject.fn.name);
  if (verdict === 'ESSENTIAL') return essentialRationale(weighing);
  const faults = excesses.filter(
    ({ share }, index) => index === 0 || (index === 1 && 3 * share >= (excesses[0]?.share ?? 0)),
  );
  const fault = faults.map(({ clause }) => clause()).join('; and ');
  const core = cores[0]?.clause();
  if (verdict === 'ACCIDENTAL') return `${name} is harder to read than its job requires: ${fault}.`;
  return core
    ? `The core of ${name} has to stay: ${core}. But ${fault}.`
    : `Most of ${name} is work that has to be done, but ${fault}.`;
}

function essentialRationale(weighing: Weighing): Prose {
  const {
    cores: [core, second],
    excesses: [nit],
    isSmall,
    reading,
  } = weighing;
  const { fn, metrics } = reading.subject;
  const name = code(fn.name);
  const aside = nit && nit.share >= 0.04 ? ` It is a small matter that ${nit.clause()}.` : '';
  if (core)
    return `The problem dictates the shape of ${name}: ${core.clause()}${second && !aside ? `; and ${second.clause()}` : ''}.${aside}`;
  const size = `${counted(metrics.loc, 'line')} and ${some(metrics.cyclomatic - 1, 'decision')}`;
  if (isSmall)
    return `With ${size}, ${name} can be taken in at a glance.${aside || ' There is nothing to untangle.'}`;
  return `Little in the ${size} of ${name} would flatten or fold away, though no known shape explains them either.${aside}`;
}

const DOUBTS: Record<EvidenceTest, { unknown: Prose; question: Prose }> = {
  nesting: {
    unknown: 'whether the nesting mirrors how the rules are stated',
    question: 'Would someone who knows the problem list these conditions one after another?',
  },
  duplication: {
    unknown: 'whether that likeness is by design or by chance',
    question: 'When one of them changes, must the others change with it?',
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
    unknown: 'whether what they call shares state behind the scenes',
    question: 'Could you give each part a name that says more than its code?',
  },
  domain: {
    unknown: 'whether the problem really has all of these cases',
    question: 'Would you write it the same way again?',
  },
};

export function doubtOf({ verdict, excesses: [excess], cores, reading }: Weighing): Classification['doubt'] {
  if (excess && (verdict !== 'ESSENTIAL' || (cores.length && excess.share >= 0.04))) {
    const { unknown, question } = DOUBTS[excess.test];
    return {
      unknown: `This is a close call. Syntax shows that ${excess.clause()}, but not ${unknown}.`,
      question,
    };
  }
  const { fn } = reading.subject;
  const main = largest(
    fn.body.statements,
    (statement) => 100 * reading.decisionsIn(statement) + reading.sizeOf(statement),
  );
  const part = main ? `${nameOf(reading, main)} (${rangeOf(reading, main)})` : 'its body';
  return {
    unknown: `Finding nothing to remove does not prove that ${code(fn.name)} has to be like this: syntax cannot tell which of its steps the problem asks for.`,
    question: `Written afresh from the requirements, would it still need ${part}?`,
  };
}
