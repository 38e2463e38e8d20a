// The simplest form of a function: it removes before it joins, and joins before it extracts.
import type { Metrics } from '../../language/figures';
import type { Subject } from '../../language/subject';
import { subjectOf } from '../../metrics/subject';
import { fingerprintOf, remembered } from '../../outline/outline';
import { TOP_LEVEL } from '../../outline/units';
import { simplified } from '../../search/route';
import { Search } from '../../search/search';
import { fileTextOf, pathTo, subjectIn, versionOf, type Version } from '../../search/version';
import { condensed, states } from '../../semantics/assumption-lists';
import { beyondReach } from '../../techniques/reach';
import { lineEditsBetween } from '../../text/line-edits';
import type { Prose } from '../../text/prose';
import { combined } from '../gain';
import { unsafeZone } from '../safety';
import { isFullyRead } from '../sketch';
import { finished, tidied } from './finishing';
import type { Simplest, SimplestOptions, SimplestStep } from './model';

/** Helpers, and theirs, are simplified in turn. */
const MOST_FUNCTIONS = 8;

/** Undefined where no step applies, or none could be trusted. */
export function simplestFor(original: Subject, { without = [] }: SimplestOptions = {}): Simplest | undefined {
  const { outline, fn, metrics } = original;
  if (beyondReach(original) || unsafeZone(original) || !isFullyRead(original)) return undefined;
  const mayAssume = (assumption: Prose): boolean =>
    without !== 'all' && !without.some((refused) => states(refused, assumption));
  const start = without.length ? { ...original, mayAssume } : original;

  const steps: SimplestStep[] = [];
  const assumed: Prose[] = [];
  /** The function first, then its helpers. */
  const parts: { name: string; owner?: string; metrics: Metrics }[] = [{ name: fn.name, metrics }];
  let last = versionOf(start);
  for (const [index, part] of parts.entries()) {
    const subject = index ? helperIn(last, part) : start;
    if (!subject || index >= MOST_FUNCTIONS) continue;
    const path = pathTo(tidied(improved(subject), index > 0));
    for (const version of path) {
      if (!version.last) continue;
      const { from, technique, rewrite } = version.last;
      const made = version.helpers.slice(from.helpers.length);
      part.metrics = version.subject.metrics;
      parts.push(
        ...made.map((helper) => ({ name: helper.fn.name, owner: helper.fn.owner, metrics: helper.metrics })),
      );
      assumed.push(...(rewrite.assumes ?? []));
      steps.push({
        technique: technique.id,
        title: technique.title,
        summary: rewrite.summary,
        assumes: condensed(rewrite.assumes ?? []),
        edits: lineEditsBetween(outline.text, fileTextOf(version)),
        after: parts[0]?.metrics ?? metrics,
        afterWithHelpers: combined(parts.map((one) => one.metrics)),
      });
    }
    last = path.at(-1) ?? last;
  }
  if (!steps.length) return undefined;
  const assumes = condensed(assumed);
  return { path: outline.path, madeFor: fingerprintOf(outline), before: metrics, steps, assumes };
}

function improved(subject: Subject): Version {
  const searched = simplified(subject);
  const done = finished(searched);
  // What an extraction leaves behind may be simple enough for more steps.
  return done === searched ? done : new Search(done.subject).bestFrom(done);
}

const fileOf = remembered((version: Version): Subject | undefined => {
  const text = fileTextOf(version);
  return text === version.whole.outline.text ? version.whole : subjectIn(text, TOP_LEVEL, version.whole);
});

function helperIn(version: Version, { name, owner }: { name: string; owner?: string }): Subject | undefined {
  const file = fileOf(version);
  const fn = file?.outline.units.find((unit) => unit.name === name && unit.owner === owner);
  return file && fn && { ...subjectOf(file.outline, fn, file.project), mayAssume: file.mayAssume };
}
