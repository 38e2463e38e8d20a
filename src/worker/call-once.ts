import { wrap } from 'comlink';

/** Calls the one function that a worker exposes, and ends the worker. */
export async function callOnce<Job extends (input: never) => unknown>(
  worker: Worker,
  input: Parameters<Job>[0],
): Promise<Awaited<ReturnType<Job>>> {
  const died = new Promise<never>((_, reject) => {
    worker.addEventListener('error', () => reject(new Error('A part of the page could not be fetched.')));
  });
  try {
    return (await Promise.race([wrap<(input: unknown) => unknown>(worker)(input), died])) as Awaited<
      ReturnType<Job>
    >;
  } finally {
    worker.terminate();
  }
}
