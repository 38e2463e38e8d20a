type Size = 'small' | 'medium' | 'large' | 'party';
type Tone = 'calm' | 'loud';
type Shape = { kind: 'dot' } | { kind: 'line' } | { kind: 'square' } | { kind: 'cube' } | { kind: 'ring'; holes: number };

function toneOf(animal: string): Tone {
  if (animal === 'cat') return 'calm';
  if (animal === 'dog') return 'loud';
  if (animal === 'owl') return 'calm';
  if (animal === 'cow') return 'loud';
  throw new Error(`No ${animal}`);
}

function slices(size: Size): number {
  switch (size) {
    case 'small':
      return 4;
    case 'medium':
      return 6;
    case 'large':
      return 8;
    case 'party':
      return 16;
  }
}

function price(size: Size | undefined, count: number): number {
  let each: number;
  if (size === 'small') each = 7;
  else if (size === 'medium') each = 9;
  else if (size === 'large') each = 12;
  else if (size === 'party') each = 18;
  else each = 0;
  return each * count;
}

function corners(shape: Shape): number {
  if (shape.kind === 'dot') return 1;
  else if (shape.kind === 'line') return 2;
  else if (shape.kind === 'square') return 4;
  else if (shape.kind === 'cube') return 8;
  else return shape.holes;
}

console.log(toneOf('dog'), slices('large'), price(undefined, 2), price('party', 2), corners({ kind: 'ring', holes: 3 }));
