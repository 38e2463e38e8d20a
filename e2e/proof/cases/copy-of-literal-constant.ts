const FORWARD = 1;
function step(position: number, direction: 1 | -1): number {
  return position + direction;
}
function advance(pieces: number[]): number {
  const direction = FORWARD;
  console.log('advance', direction);

  // Move the pieces.
  for (const piece of pieces) {
    if (piece < 7) {
      console.log(step(piece, direction));
    } else {
      console.log('home');
    }
  }

  console.log('done');
  return pieces.length;
}
advance([1, 7]);
