const vm = require('node:vm');
const page = { $$eval: (_, task, value) => vm.runInNewContext(`(${task})(${JSON.stringify(value)})`) };

function audit(widths) {
  const report = page.$$eval(
    'img',
    (all) => {
      const wide = all.filter((width) => width > 640);
      const narrow = all.filter((width) => width < 640);
      const exact = all.filter((width) => width >= 640 && width <= 640);
      return [wide.length, narrow.length, exact.length].join();
    },
    widths,
  );
  console.log(report);
}
audit([100, 640, 900]);
audit([]);
