let rate = 2;
const price = (size) => size * rate;

// Add up the prices.
let total = 0;
for (var size of [1, 5, 3]) {
  if (size > 4) continue;
  if (size > 1) {
    rate += 1;
    total += price(size);
  } else {
    total += half(size);
  }
}

console.log(total, size, price(1));
function half(value) {
  return value / 2;
}
