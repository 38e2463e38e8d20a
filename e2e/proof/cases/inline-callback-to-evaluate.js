const vm = require('node:vm');
const page = { evaluate: (task, value) => vm.runInNewContext(`(${task})(${JSON.stringify(value)})`) };

function scrape(rows) {
  const summary = page.evaluate((cells) => {
    const title = 'prices';

    // Add up the prices.
    let sum = 0;
    for (const cell of cells) {
      if (cell.startsWith('$')) {
        sum += Number(cell.slice(1));
      }
    }

    const line = title + ' ' + sum;
    return line;
  }, rows);
  console.log(summary);
}
scrape(['$4', 'sold', '$5']);
