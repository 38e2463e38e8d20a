import { METRIC_NAMES } from '../../engine/metrics/profiles';
import type { FunctionSummary } from '../../engine/survey/model';

interface Sighting {
  summary: FunctionSummary;
  /** Its text after the line that names it. */
  body: string;
}

/** Tells which functions of one file have a new key, so that what was said of them can follow. */
export class RenameTracker {
  /** Keys that have gone stay here, because a function may vanish for a moment while its name is retyped. */
  readonly #lastSeen = new Map<string, Sighting>();
  #present = new Map<string, Sighting>();

  /** Takes the file's next state, and gives old key → new key for those of `followed` that changed. */
  next(
    text: string,
    functions: readonly FunctionSummary[],
    followed: readonly string[],
  ): Map<string, string> {
    const before = this.#present;
    const now = new Map(functions.map((summary) => [summary.key, { summary, body: bodyOf(text, summary) }]));
    const fresh = [...now.values()].filter(({ summary, body }) => before.get(summary.key)?.body !== body);
    const renames = new Map<string, string>();
    for (const key of followed) {
      const old = before.get(key) ?? this.#lastSeen.get(key);
      if (!old || now.get(key)?.body === old.body) continue;
      const newcomers = fresh.filter(({ summary }) => !before.has(summary.key));
      const heir = renumbered(old, fresh) ?? (now.has(key) ? undefined : renamed(old, newcomers));
      if (heir) renames.set(key, heir.summary.key);
      else this.#lastSeen.set(key, old);
    }
    this.#present = now;
    return renames;
  }
}

/** `parse` becomes `parse#2` when another `parse` is added above it. */
function renumbered(old: Sighting, candidates: Sighting[]): Sighting | undefined {
  return candidates.find(
    ({ summary, body }) => summary.qualifiedName === old.summary.qualifiedName && body === old.body,
  );
}

function renamed(old: Sighting, newcomers: Sighting[]): Sighting | undefined {
  const standsInPlace = ({ summary }: Sighting): boolean =>
    summary.line === old.summary.line &&
    METRIC_NAMES.every((metric) => summary.metrics[metric] === old.summary.metrics[metric]);
  return newcomers.find(({ body }) => body !== '' && body === old.body) ?? newcomers.find(standsInPlace);
}

function bodyOf(text: string, { start, end, name }: FunctionSummary): string {
  const whole = text.slice(start, end);
  const lineEnd = whole.indexOf('\n', whole.indexOf(name));
  return lineEnd < 0 ? '' : whole.slice(lineEnd);
}

/** The record with its keys renamed. What moves takes the place of what was there. */
export function withRenames<T>(
  record: Record<string, T>,
  renames: ReadonlyMap<string, string>,
): Record<string, T> {
  const entries = Object.entries(record);
  const moved = entries.filter(([key]) => renames.has(key)).map(([key, value]) => [renames.get(key), value]);
  return Object.fromEntries([...entries.filter(([key]) => !renames.has(key)), ...moved]);
}
