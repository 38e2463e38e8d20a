/** Gives the path itself, or `name (2).ext` and so on, and counts it as taken from then on. */
export function claimPath(path: string, taken: Set<string>): string {
  let free = path;
  for (let copy = 2; taken.has(free); copy++) free = path.replace(/(?<=[^/])(\.[^./]+)?$/, ` (${copy})$1`);
  taken.add(free);
  return free;
}
