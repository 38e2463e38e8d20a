export type Runtime = 'JavaScript' | 'Python';

const RUNTIMES = new Map<string, Runtime>([
  ['javascript', 'JavaScript'],
  ['typescript', 'JavaScript'],
  ['tsx', 'JavaScript'],
  ['python', 'Python'],
]);

/** Undefined for a language that is read and not run. */
export function runtimeOf(language: string): Runtime | undefined {
  return RUNTIMES.get(language);
}
