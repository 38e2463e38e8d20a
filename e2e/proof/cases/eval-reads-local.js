function applyRule(rule, prices) {
  console.log('rule', rule);

  // Find the dearest price.
  let dearest = 0;
  for (const price of prices) {
    if (price > dearest) {
      dearest = price;
    } else {
      console.log('cheaper', price);
    }
  }

  console.log('checking');
  const verdict = eval(rule);
  return verdict;
}
console.log(applyRule('dearest > 5', [7, 3]));
console.log(applyRule('dearest > 9', [7]));
