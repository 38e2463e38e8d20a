const vm = require('node:vm');

const countdown = function (seconds) {
  const lines = [];

  // Count down.
  for (let left = seconds; left >= 0; left--) {
    if (left === 0) {
      lines.push('go');
    } else {
      lines.push(String(left));
    }
  }

  lines.push('end');
  return lines.join(' ');
};
const script = '(' + countdown + ')(3)';
console.log(vm.runInNewContext(script));
