const vm = require('node:vm');
const chrome = {
  scripting: { executeScript: (job) => vm.runInNewContext(`(${job.func})(...${JSON.stringify(job.args)})`) },
};

function highlight(words) {
  const marked = [];

  // Mark the long words.
  for (const word of words) {
    if (word.length > 4) {
      marked.push('*' + word + '*');
    } else {
      marked.push(word);
    }
  }

  marked.push('.');
  return marked.join(' ');
}
console.log(chrome.scripting.executeScript({ func: highlight, args: [['a', 'banana']] }));
