function roll(sides: 6 | 20, seed: number): number {
  return (seed % sides) + 1;
}
function rollAll(sides: number, seeds: number[]): number {
  if (sides !== 6 && sides !== 20) throw new Error('no such die');
  console.log('rolling');

  // Roll once for each seed.
  for (const seed of seeds) {
    if (seed >= 0) {
      console.log(roll(sides, seed));
    } else {
      console.log('dropped');
    }
  }

  console.log('done');
  return seeds.length;
}
rollAll(6, [9, -1]);
