function hoisted(n) {
  return twice(n) + String(later);
  var later = 1;
  function twice(m) {
    return m * 2;
  }
}

function counted(items) {
  let visits = 0;
  let best = 0;
  best = items.length;
  for (const item of items) {
    visits++;
    if (item > 2) {
    } else {
      best += item;
    }
  }
  const result = { best };
  return result;
}

function shadowed(n) {
  if (n > 1) {
    return 'big';
  } else if (n > 5) {
    return 'huge';
  } else {
    return 'small';
  }
  console.log('done');
}

console.log(hoisted(2), counted([1, 2, 3]), shadowed(9), shadowed(0));
