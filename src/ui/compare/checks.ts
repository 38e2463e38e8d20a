import type { CompareRequest, FileComparison } from '../../engine/compare/model';
import { fingerprint } from '../../engine/text/fingerprint';
import type { SourceFile } from '../../engine/text/source';
import { workspace } from '../state';
import { Job } from './job.svelte';
import { runner } from './runner';
import { witnessed } from './witnessed.svelte';

const REMEMBERED = 40;

const checks = new Map<string, Job<FileComparison>>();
/** By function, so that they outlast its edits. */
const ownCalls = new Map<string, string[]>();

const plain = ({ path, language, text }: SourceFile): SourceFile => ({ path, language, text });
const subjectOf = ({ before, key }: CompareRequest): string =>
  JSON.stringify([workspace.id, before.path, key]);

export function callsFor(request: CompareRequest): string[] {
  return ownCalls.get(subjectOf(request)) ?? [];
}

export function setCalls(request: CompareRequest, calls: string[]): void {
  ownCalls.set(subjectOf(request), calls);
}

/** The one check of these two texts, wherever it is shown. It runs nothing until it is started. */
export function checkOf(request: CompareRequest): Job<FileComparison> {
  const [before, after] = [plain(request.before), plain(request.after)];
  const madeFor = { before: fingerprint(before.text), after: fingerprint(after.text) };
  const id = JSON.stringify([subjectOf(request), madeFor, after.language, request.triesOddValues]);
  const check =
    checks.get(id) ??
    new Job(async (options) => {
      const result = await runner.compare({ ...request, before, after, calls: callsFor(request) }, options);
      const { key, witness } = result.functions.find((one) => one.witness) ?? {};
      witnessed.current = key &&
        witness && { path: after.path, key, madeFor, lines: witness.path, partsAt: witness.partsAt };
      return result;
    });
  checks.delete(id);
  checks.set(id, check);
  for (const old of [...checks.keys()].slice(0, -REMEMBERED)) checks.delete(old);
  return check;
}
