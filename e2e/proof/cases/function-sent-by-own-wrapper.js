function offload(task, input) {
  return run(task, JSON.stringify(input));
}
function run(body, json) {
  return new Function('return (' + body.toString() + ')(' + json + ')')();
}
function histogram(ages) {
  const bins = { young: 0, old: 0 };

  // Sort the ages into bins.
  for (const age of ages) {
    if (age < 40) {
      bins.young++;
    } else {
      bins.old++;
    }
  }

  const text = JSON.stringify(bins);
  return text;
}
console.log(offload(histogram, [20, 50, 30]));
