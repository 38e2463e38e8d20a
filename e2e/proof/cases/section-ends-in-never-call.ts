function quit(code: number): never {
  throw new Error('exit ' + code);
}
function portOf(flags: string[], known: string[]): number {
  let port: number;
  if (flags.length === 2) {
    port = Number(flags[1]);
  } else {
    // Explain the usage.
    for (const flag of known) {
      if (flags.includes(flag)) {
        console.log('*', flag);
      } else {
        console.log(' ', flag);
      }
    }
    console.log('see the manual');
    quit(2);
  }
  return port;
}
console.log(portOf(['--port', '80'], ['--port']));
