const vm = require('node:vm');

function pad(text) {
  return text.padStart(4);
}
function table(scores) {
  const rows = [];

  // Format the scores.
  for (const score of scores) {
    if (score > 0) {
      rows.push(pad(String(score)));
    } else {
      rows.push(pad('-'));
    }
  }

  rows.push('====');
  return rows.join('|');
}
const client = [pad, table];
const bundle = client.map((part) => part.toString()).join('\n');
console.log(vm.runInNewContext(bundle + '\ntable([3, 0])'));
