const LONG_EXAMPLE = 60;
const SHORTEST_RUN = 6;

function shapeOf(line: string): string {
  return line.replace(/\d+/g, '0');
}

/** In a long example, a run of lines that differ only in their numbers shows its ends and a count. */
export function folded(code: string): string {
  const lines = code.split('\n');
  if (lines.length < LONG_EXAMPLE) return code;
  const runs: [string, ...string[]][] = [];
  for (const line of lines) {
    const run = runs.at(-1);
    if (run && shapeOf(run[0]) === shapeOf(line)) run.push(line);
    else runs.push([line]);
  }
  const shortened = runs.flatMap((run) => {
    const [first] = run;
    const gap = first.replace(/\S.*/, `… ${run.length - 2} more like it`);
    return run.length < SHORTEST_RUN ? run : [first, gap, ...run.slice(-1)];
  });
  return shortened.join('\n');
}
