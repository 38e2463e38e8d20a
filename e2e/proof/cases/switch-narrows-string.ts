function move(direction: 'north' | 'south', steps: number): void {
  console.log(direction, steps);
}
function play(command: string, strides: number[]): number {
  switch (command) {
    case 'north':
    case 'south':
      console.log('walking');

      // Take the strides.
      for (const stride of strides) {
        if (stride > 0) {
          move(command, stride);
        } else {
          console.log('rest');
        }
      }

      console.log('done');
  }
  return strides.length;
}
play('north', [1, 0]);
