/** What was thrown, as a sentence. */
export function causeOf(error: unknown): string {
  const message = (error instanceof Error ? error.message : String(error)).trim() || 'No cause was given';
  return /[.!?]$/.test(message) ? message : `${message}.`;
}
