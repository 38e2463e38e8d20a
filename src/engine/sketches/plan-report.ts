import { diffLines } from 'diff';
import type { Subject } from '../language/subject';
import type { Profile } from '../metrics/model';
import { flagsOf } from '../metrics/profiles';
import type { Node } from '../outline/nodes';
import { keyOf } from '../outline/units';
import { bare } from '../outline/walk';
import { candidatesFor } from '../patterns/hidden-types/candidates';
import { typeTest } from '../patterns/hidden-types/type-test';
import { siteOf } from '../patterns/site';
import { sumOver } from '../text/collections';
import { Lines } from '../text/lines';
import { code, counted, listOf, type Prose } from '../text/prose';
import { judge } from '../verdict/classify';
import type { Plan, Sketch } from './model';

export interface PlanOutcome {
  original: Subject;
  result: Subject;
  /** The function or helper that is still a hotspot. */
  flagged: Subject | undefined;
  profile: Profile;
  proposed: Sketch | undefined;
  stepCount: number;
}

export function planReport(
  outcome: PlanOutcome,
): Pick<Plan, 'conclusion' | 'callers' | 'types' | 'linesChanged' | 'stopCriteria'> {
  const { original, result, flagged, profile } = outcome;
  const types = typesConsidered(result);
  const changes = diffLines(original.outline.text, result.outline.text).filter(
    ({ added, removed }) => added || removed,
  );
  return {
    conclusion: conclusionOf(outcome) + cautionFor(outcome),
    callers: callersOf(original),
    types,
    linesChanged: sumOver(changes, ({ count }) => count),
    stopCriteria: [
      { text: `The ${code(profile.name)} profile is met`, holds: !flagged },
      { text: 'Under 50 lines', holds: result.metrics.loc < 50 },
      { text: 'Nesting at most 2', holds: result.metrics.nesting <= 2 },
      { text: 'One level of abstraction', holds: readsAsOneLevel(result) },
      { text: 'No worthwhile type left', holds: !types.some(({ accepted }) => accepted) },
    ],
  };
}

function conclusionOf({ result, flagged, profile, proposed, stepCount }: PlanOutcome): Prose {
  const name = code(result.fn.name);
  if (!flagged && proposed)
    return `${name} meets the profile. What is left needs a person: ${proposed.title.toLowerCase()}.`;
  if (!flagged && !stepCount)
    return `${name} already meets the ${code(profile.name)} profile, so there is nothing to plan.`;
  if (!flagged)
    return `After ${counted(stepCount, 'step')}, ${name} meets the ${code(profile.name)} profile. The plan stops here, even if more could be extracted.`;
  const flags = listOf(flagsOf(flagged.metrics, profile).map(({ label }) => label));
  const still = `${code(flagged.fn.name)} is still flagged${flags ? ` (${flags})` : ''}`;
  if (proposed)
    return `${still}. The next step is a draft that needs a person: ${proposed.title.toLowerCase()}.`;
  return `${still}, and no exact rewrite helps further. If its shape is not essential, split the file or redesign it.`;
}

function cautionFor({ original, stepCount }: PlanOutcome): Prose {
  return stepCount && judge(original).verdict === 'ESSENTIAL'
    ? ' Little of its complexity can be removed, so take only the steps that read better to you.'
    : '';
}

function callersOf({ outline, fn, project }: Subject): Plan['callers'] {
  return project.calls
    .callersOf({ path: outline.path, key: keyOf(outline, fn) })
    .certain.map(({ path, fn: caller, call }) => ({
      path,
      name: caller.name,
      line: new Lines(project.sources.get(path)?.text ?? '').lineAt(call.at),
    }));
}

function typesConsidered(subject: Subject): Plan['types'] {
  const site = siteOf(subject);
  return site ? candidatesFor(site).map(typeTest) : [];
}

/** A body mixes levels when named steps stand beside long stretches of inline detail. */
function readsAsOneLevel({ outline, fn }: Subject): boolean {
  const isDetail = (node: Node): boolean =>
    ['loop', 'branch', 'switch', 'try'].includes(node.kind) && outline.lines.heightOf(node) > 12;
  const { statements } = fn.body;
  const steps = statements.filter((statement) => {
    const node = bare(statement);
    const values = node.kind === 'declaration' ? node.bindings.flatMap((binding) => binding.values) : [node];
    return (node.kind === 'assignment' ? node.values : values).some((value) => value.kind === 'call');
  });
  return steps.length < 2 || !statements.some(isDetail);
}
