const MEGABYTE = 1024 * 1024;

export const LIMITS = { fileBytes: 10 * MEGABYTE, files: 20_000, workspaceBytes: 200 * MEGABYTE } as const;

export const FILE_TOO_LARGE = `It is over the limit of ${LIMITS.fileBytes / MEGABYTE} MB for a file.`;

/** Nothing of the input is taken in. The message says why. */
export class Refusal extends Error {}

export interface Usage {
  files: number;
  bytes: number;
}

export function limitPassed({ files, bytes }: Usage): string | undefined {
  if (files > LIMITS.files) return `${LIMITS.files.toLocaleString('en')} source files`;
  return bytes > LIMITS.workspaceBytes ? `${LIMITS.workspaceBytes / MEGABYTE} MB` : undefined;
}

export function refuseBeyondLimits(usage: Usage): void {
  const limit = limitPassed(usage);
  if (limit)
    throw new Refusal(`That is over the limit of ${limit} for a workspace. Choose a smaller part of it.`);
}
