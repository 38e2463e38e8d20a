const vm = require('node:vm');
const animations = new Map();
const frame = (name, input) => vm.runInNewContext(`(${animations.get(name)})(${JSON.stringify(input)})`);

function ease(offsets) {
  'worklet';
  const eased = [];

  // Clamp the offsets.
  for (const offset of offsets) {
    if (offset < 0) {
      eased.push(0);
    } else {
      eased.push(offset * offset);
    }
  }

  eased.push(1);
  return eased.join();
}
animations.set('ease', ease);
console.log(frame('ease', [-1, 0.5]));
