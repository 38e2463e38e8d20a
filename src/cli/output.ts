/** Resolves once the piece has left the process, so that exiting cannot cut it short. */
export function print(piece: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(piece, (error) => (error ? reject(error) : resolve())),
  );
}

/** File names reach the terminal here, so their control characters are taken out. */
export function warn(message: string): Promise<void> {
  const text = `untangle: ${message.replace(/(?!\n)\p{Cc}/gu, '?')}\n`;
  return new Promise((resolve) => process.stderr.write(text, () => resolve()));
}
