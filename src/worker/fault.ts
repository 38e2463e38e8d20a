import type { FileSurvey } from '../engine/survey/model';
import { fingerprint } from '../engine/text/fingerprint';
import type { SourceFile } from '../engine/text/source';

/**
 * - `unavailable`: the worker or a grammar did not load. It may later.
 * - `crashed`: the worker died. Earlier work may be to blame, so the call gets a second try.
 * - `hung`: the time ran out.
 * - `failed`: the engine threw, and the worker is still sound.
 */
export type FaultKind = 'unavailable' | 'crashed' | 'hung' | 'failed';

export class EngineFault extends Error {
  readonly kind: FaultKind;

  constructor(kind: FaultKind, message: string) {
    super(message);
    this.name = 'EngineFault';
    this.kind = kind;
  }
}

/** After one of these, the parser's memory cannot be trusted. */
const FATAL = /^(RuntimeError|RangeError|InternalError|ExitStatus):|\bAborted\(/;

/** How Chrome, Firefox and Safari say it. A worker remembers the failure for life, so it has to be replaced. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/;

export function faultOf(error: unknown): EngineFault {
  if (error instanceof EngineFault) return error;
  const cause = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
  if (FAILED_IMPORT.test(cause))
    return new EngineFault('unavailable', 'Part of the analyser could not be loaded. Check the connection.');
  return FATAL.test(cause)
    ? new EngineFault('crashed', `The analyser crashed (${cause}).`)
    : new EngineFault('failed', `The analysis failed (${cause}).`);
}

/** Stands in for the survey of a file that could not be analysed. */
export function failedSurvey({ path, language, text }: SourceFile, fault: EngineFault): FileSurvey {
  return {
    path,
    language,
    fingerprint: fingerprint(text),
    lineCount: text.split('\n').length,
    functions: [],
    syntaxErrors: [],
    failure: fault.message,
  };
}
