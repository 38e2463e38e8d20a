// @ts-expect-error The format is untyped.
function tally(counts: Map<string, Array<number>>, format): Map<string, Array<number>> {
  const totals: Map<string, Array<number>> = new Map();
  for (const [name, values] of counts) {
    let sum = 0;
    for (const value of values) {
      sum += value;
    }
    totals.set(format(name), [sum]);
  }
  return totals;
}
const counts = new Map([
  ['ash', [1, 2]],
  ['elm', [4]],
]);
for (const [name, sums] of tally(counts, String)) {
  console.log(name, sums);
}
