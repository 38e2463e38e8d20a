function shippingCost(weight) {
  if (weight <= 1) return 0;
  if (weight <= 5) return 4;
  if (weight <= 20) return 9;
  if (weight <= 50) return 25;
  return 60;
}

function showLevel(meter, charge) {
  if (charge > 80) {
    meter.colour = 'green';
    meter.bars = 4;
  } else if (charge > 50) {
    meter.colour = 'lime';
    meter.bars = 3;
  } else if (charge > 20) {
    meter.colour = 'orange';
    meter.bars = 2;
  } else if (charge > 5) {
    meter.colour = 'red';
    meter.bars = 1;
  } else {
    meter.empty = true;
  }
  return meter;
}

for (const number of [0, 1, 5, 5.5, 50, 81, NaN, '7', null, undefined]) {
  console.log(shippingCost(number), showLevel({}, number));
}
