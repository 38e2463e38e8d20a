export function level(sku: string): number;
/** From one warehouse. */
export function level(sku: string, from: string | Record<string, Array<number>>[]): number;
export function level(sku: string, from: Record<string, Array<number>>): number;
export function level(sku: string, from?: string | unknown[] | Record<string, Array<number>>): number {
  const bins: Record<string, Array<number>> = typeof from === 'object' && !Array.isArray(from) ? from : {};
  let sum = 0;
  for (const count of bins[sku] ?? []) {
    sum += count;
  }
  return sum;
}
console.log(level('nail'));
console.log(level('nail', 'north'));
console.log(level('nail', { nail: [3, 4] }));
console.log(level('screw', { nail: [3, 4] }));
console.log(level('screw', { screw: [] }));
console.log(level('screw', { screw: [1] }));
console.log(level('', {}));
console.log(level(''));
