// The Guide is made from the files that hold the techniques, findings and error levels themselves.
import { LANGUAGES } from '../../../grammars';
import { loadLanguage } from '../../../grammars/load';
import {
  ERROR_LEVELS,
  INTERFACE_MOVES,
  OVERRULINGS,
  PRECEDENCE,
  type Explained,
} from '../../engine/errors/guide';
import { FINDINGS } from '../../engine/findings/catalogue';
import { DESIGN_TECHNIQUES } from '../../engine/findings/drafts';
import type { FindingGuide } from '../../engine/findings/rule';
import type { TechniqueGuide } from '../../engine/language/technique';
import { TECHNIQUES } from '../../engine/techniques/catalogue';
import { CONFIDENCE } from '../kit/confidence';
import { METRIC_TOPICS } from './metrics';
import { PRINCIPLES } from './principles';
import type { Chapter, Topic } from './topic';

function ofTechnique({ id, title, explanation, notWhen, confidence, example }: TechniqueGuide): Topic {
  const remarks: Topic['remarks'] = [
    ['Not when', notWhen],
    ['Judgement', CONFIDENCE[confidence].join('. ')],
  ];
  return { id, title, explanation, remarks, example };
}

function ofFinding({ id, title, explanation, remedy, notWhen, example }: FindingGuide): Topic {
  const remarks: Topic['remarks'] = [
    ['Remedy', remedy],
    ['Don’t bother when', notWhen],
  ];
  return { id, title, explanation, remarks, example };
}

function ofRecord(record: Record<string, Explained & { gate?: string }>): Topic[] {
  return Object.entries(record).map(([id, { gate, ...topic }]) => ({
    id,
    ...topic,
    remarks: gate ? [['Only if', gate]] : [],
  }));
}

/** A language that cannot be fetched costs only its own techniques. */
async function ownTechniques(): Promise<TechniqueGuide[]> {
  const loaded = await Promise.allSettled(LANGUAGES.map(({ id }) => loadLanguage(id)));
  return loaded.flatMap(
    (outcome) => (outcome.status === 'fulfilled' && outcome.value.language.techniques) || [],
  );
}

export async function loadChapters(): Promise<Chapter[]> {
  const all = [...TECHNIQUES, ...(await ownTechniques()), ...DESIGN_TECHNIQUES];
  const techniques = all.filter(({ id }, index) => all.findIndex((other) => other.id === id) === index);
  return [
    { title: 'Principles', topics: PRINCIPLES },
    { title: 'Metrics', topics: METRIC_TOPICS },
    { title: 'Techniques', topics: techniques.map(ofTechnique) },
    { title: 'Design findings', topics: FINDINGS.map(ofFinding) },
    {
      title: 'Errors and interfaces',
      topics: [ERROR_LEVELS, OVERRULINGS, INTERFACE_MOVES].flatMap(ofRecord),
    },
    { title: 'When principles collide', topics: [...PRECEDENCE] },
  ];
}
