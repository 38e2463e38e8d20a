'use strict';
const vm = require('node:vm');

class Mixer {
  process(samples) {
    const out = [];

    // Clip the samples.
    for (const sample of samples) {
      if (sample > 1) {
        out.push(1);
      } else {
        out.push(sample);
      }
    }

    out.push(0);
    return out.join();
  }
}
console.log(vm.runInNewContext(`${Mixer}; new Mixer().process([0.5, 3])`));
