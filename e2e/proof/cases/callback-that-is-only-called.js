function each(items, visit) {
  for (const [index, item] of items.entries()) console.log(`${index}: ${visit(item)}`);
}
function describe(basket) {
  const parts = [];

  // Name the fruit.
  for (const fruit of basket) {
    if (fruit.endsWith('s')) {
      parts.push('some ' + fruit);
    } else {
      parts.push('one ' + fruit);
    }
  }

  parts.sort();
  return parts.join(', ');
}
each([['figs', 'pear'], []], describe);
