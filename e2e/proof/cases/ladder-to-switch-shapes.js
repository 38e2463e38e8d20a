function calculate(operator, a, b) {
  if (operator === '+') {
    return a + b;
  } else if (operator === '-') {
    const gap = a - b;
    return gap;
  } else if (operator === '*' || operator === 'x') {
    // Both signs are in use.
    console.log('times');
  } else if (operator === '/') {
    const gap = b || 1;
    if (b) return a / gap;
  } else {
    console.log('unknown');
  }
  return 0;
}

function walk(keys) {
  let place = 0;
  for (const key of keys) {
    if (key === 'u') place++;
    else if (key === 'd') place--;
    else if (key === 'z') place = 0;
    else if (key === '!') break;
    else continue;
  }
  return place;
}

for (const operator of ['+', '-', 'x', '/', '?', null]) console.log(calculate(operator, 6, 3), calculate(operator, 6, 0));
console.log(walk('uu!uu'), walk('uxd'));
