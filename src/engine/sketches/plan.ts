import type { Subject } from '../language/subject';
import type { Complaint, Technique } from '../language/technique';
import { maintainabilityOf } from '../metrics/measure';
import type { Flag, Profile } from '../metrics/model';
import { flagsOf, isHotspot } from '../metrics/profiles';
import { subjectOf } from '../metrics/subject';
import { fingerprintOf, type Outline } from '../outline/outline';
import { keyOf, unitWithKey } from '../outline/units';
import type { Project } from '../project/project';
import { byStage, TECHNIQUES } from '../techniques/catalogue';
import { beyondReach, mostSteps } from '../techniques/reach';
import { judge } from '../verdict/classify';
import type { Declined, Plan, PlanStep, Sketch } from './model';
import { planReport } from './plan-report';
import { applied, unattendedSketch } from './rewrite-file';
import { consider } from './sketch';

const MOST_STEPS = 24;

/** A plan under way: the copy as it stands, and the functions that it has been cut into. */
interface Progress {
  outline: Outline;
  /** The function first, then its helpers. */
  keys: string[];
  steps: PlanStep[];
}

function subjectsOf({ outline, keys }: Progress, project: Project): Subject[] {
  return keys.flatMap((key) => unitWithKey(outline, key) ?? []).map((fn) => subjectOf(outline, fn, project));
}

function flagsOn({ outline, fn, metrics }: Subject, profile: Profile): Flag[] {
  return flagsOf(metrics, profile, () => maintainabilityOf(outline, fn, metrics));
}

function usualTechniques({ language }: Subject): Technique[] {
  return byStage(language, TECHNIQUES).filter(
    ({ stage }) => stage && !['open', 'clarify', 'name'].includes(stage),
  );
}

export function planFor(subject: Subject, profile: Profile, complaint: Complaint): Plan {
  const remedies = byStage(subject.language, TECHNIQUES).filter((technique) =>
    technique.remedies?.includes(complaint),
  );
  const usual = usualTechniques(subject);
  const progress = pursue(subject, profile, remedies);
  const subjects = subjectsOf(progress, subject.project);
  const [result = subject] = subjects;
  const flagged = subjects.find((part) => isHotspot(flagsOn(part, profile)));

  const candidates = [...new Set([...remedies, ...(flagged ? usual : [])])];
  // Every technique would give the same reason.
  const tried = beyondReach(flagged ?? result) ? candidates.slice(0, 1) : candidates;
  const outcomes = tried.flatMap((technique) => consider(flagged ?? result, technique) ?? []);
  const proposed = outcomes.flatMap((outcome) =>
    'sketch' in outcome && !outcome.braked && !outcome.sketch.exact ? outcome.sketch : [],
  )[0];
  const notEnough = outcomes.flatMap((outcome): Declined[] => {
    if (!('sketch' in outcome)) return [outcome];
    const { technique, title, warnings, exact } = outcome.sketch;
    if (outcome.sketch === proposed) return [];
    const reason = exact
      ? 'It lowers none of the flagged figures.'
      : 'It is a draft, which a plan does not chain.';
    return [{ technique, title, reason: outcome.braked ? warnings.join(' ') : reason }];
  });
  return {
    path: subject.outline.path,
    madeFor: fingerprintOf(subject.outline),
    before: subject.metrics,
    steps: progress.steps,
    proposed,
    profileMet: !flagged,
    notEnough,
    ...planReport({
      original: subject,
      result,
      flagged,
      profile,
      proposed,
      stepCount: progress.steps.length,
    }),
  };
}

/** Applies the remedies once each, then what helps, until neither the function nor a helper is a hotspot. */
function pursue(subject: Subject, profile: Profile, remedies: Technique[]): Progress {
  const { outline, fn, project } = subject;
  let progress: Progress = { outline, keys: [keyOf(outline, fn)], steps: [] };
  for (const technique of remedies) {
    const [current] = subjectsOf(progress, project);
    const sketch = current && unattendedSketch(current, technique);
    if (sketch) progress = advance(progress, sketch, project);
  }
  const usual = usualTechniques(subject);
  const most = Math.min(MOST_STEPS, mostSteps(subject));
  while (progress.steps.length < most) {
    const sketch = nextSketch(subjectsOf(progress, project), usual, profile);
    if (!sketch) break;
    progress = advance(progress, sketch, project);
  }
  return progress;
}

function nextSketch(subjects: Subject[], techniques: Technique[], profile: Profile): Sketch | undefined {
  for (const subject of subjects) {
    const flags = flagsOn(subject, profile);
    for (const technique of isHotspot(flags) ? techniques : []) {
      const sketch = unattendedSketch(subject, technique);
      if (sketch && helps(sketch, flags)) return sketch;
    }
  }
  return undefined;
}

/** Lowering the cognitive measure counts for nesting too: the deepest place may take several steps to reach. */
function helps({ before, after }: Sketch, flags: Flag[]): boolean {
  return flags.some(({ metric }) => {
    if (metric === 'maintainability') return after.loc < before.loc;
    return after[metric] < before[metric] || (metric === 'nesting' && after.cognitive < before.cognitive);
  });
}

function advance(progress: Progress, sketch: Sketch, project: Project): Progress {
  const outline = applied(progress.outline, sketch);
  const known = new Set(progress.outline.units.map((fn) => keyOf(progress.outline, fn)));
  const added = outline.units.filter(({ name }) => sketch.helpers.some((helper) => helper.name === name));
  const keys = [...progress.keys, ...added.map((fn) => keyOf(outline, fn)).filter((key) => !known.has(key))];
  const [main, ...helpers] = subjectsOf({ ...progress, outline, keys }, project);
  const step: PlanStep = {
    technique: sketch.technique,
    title: sketch.title,
    summary: sketch.summary,
    text: outline.text,
    edits: sketch.edits.filter(({ path }) => path === outline.path),
    after: main?.metrics ?? sketch.after,
    helpers: helpers.map(({ fn, metrics }) => ({ name: fn.name, metrics })),
  };
  return { outline, keys, steps: [...progress.steps, step] };
}

/** The file after the plan of each hotspot that is not essential. */
export function rewriteHotspots(start: Outline, project: Project, profile: Profile): Outline {
  const targets = start.units
    .map((fn) => subjectOf(start, fn, project))
    .filter((subject) => isHotspot(flagsOn(subject, profile)) && judge(subject).verdict !== 'ESSENTIAL');
  let outline = start;
  for (const target of targets) {
    const fn = unitWithKey(outline, keyOf(start, target.fn));
    if (fn) outline = pursue(subjectOf(outline, fn, project), profile, []).outline;
  }
  return outline;
}
