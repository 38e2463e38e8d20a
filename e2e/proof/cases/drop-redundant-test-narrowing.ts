function label(name: string | null, loud: boolean): string {
  if (name === null && loud) return 'NOBODY';
  if (loud && name !== null) return name.toUpperCase();
  return 'quiet';
}

function size(items: string[] | undefined, limit: number): string {
  if (!items) return 'none';
  if (items && items.length > limit) return 'many';
  return 'few';
}

console.log(label(null, true), label('a', true), label('a', false), size(undefined, 1), size(['a'], 0), size([], 1));
