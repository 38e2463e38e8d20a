function price(kind, kilos) {
  if (kind === 'express') {
    const cost = 9 + kilos;
    // Always with tax.
    console.log(cost * 1.2);
  } else if (kind === 'none') {
    return;
  } else {
    const cost = 4 * kilos;
    console.log(cost * 1.2);
  }
}

function headChangesTest(queue) {
  if (queue.length > 1) {
    queue.pop();
    console.log('more');
  } else {
    queue.pop();
    console.log('last');
  }
}

function head(kind) {
  if (kind === 'post') {
    console.log('start');
  } else {
    console.log('start');
    console.log('fast');
  }
}

function testHasEffect(queue) {
  if (queue.pop()) {
    console.log(queue);
  } else {
    console.log(queue);
  }
}

function earlyBreak(kind, kilos) {
  switch (kind) {
    case 'post':
      if (kilos > 2) break;
      console.log('post');
      console.log('sent');
      break;
    default:
      console.log('other');
      console.log('sent');
  }
}

function cases(kind) {
  switch (kind) {
    case 'post':
      console.log('post');
      console.log('sent');
      break;
    default:
      console.log('other');
      console.log('sent');
  }
}

for (const kind of ['express', 'none', 'post']) {
  for (const step of [price, head, earlyBreak, cases]) step(kind, 3);
}
headChangesTest([1, 2]);
testHasEffect([1, 2]);
