// What a patch holds for one file.
import type { Profile } from '../metrics/model';
import { subjectOf } from '../metrics/subject';
import type { Outline } from '../outline/outline';
import { keyOf, qualifiedName, unitWithKey } from '../outline/units';
import { Project } from '../project/project';
import { summarise } from '../survey/survey';
import { rewriteHotspots } from './plan';
import { applied, rewriteEverything, type RewriteOptions, type RewrittenFile } from './rewrite-file';
import { simplestFor } from './simplest/simplest';

interface Patched extends Pick<RewrittenFile, 'assumes'> {
  outline: Outline;
}

export function rewriteFile(
  start: Outline,
  project: Project,
  profile: Profile,
  options: RewriteOptions,
): Patched {
  if (options.simplest) return simplifyFunctions(start, project, profile, options);
  return {
    outline: options.all
      ? rewriteEverything(start, project, options.onApply)
      : rewriteHotspots(start, project, profile),
  };
}

function simplifyFunctions(
  start: Outline,
  project: Project,
  profile: Profile,
  { all, onApply }: RewriteOptions,
): Patched {
  const wanted = start.units.filter((fn) => all || summarise(subjectOf(start, fn, project), profile).hotspot);
  const assumes: Patched['assumes'] = [];
  let outline = start;
  for (const unit of wanted) {
    const fn = unitWithKey(outline, keyOf(start, unit));
    const simplest = fn && simplestFor(subjectOf(outline, fn, project));
    const last = simplest?.steps.at(-1);
    if (!simplest || !last) continue;
    for (const step of simplest.steps) onApply?.(step);
    outline = applied(outline, last);
    assumes.push(...simplest.assumes.map((assumption) => ({ name: qualifiedName(unit), assumption })));
  }
  return { outline, assumes };
}
