function paidNames(orders) {
  const names = [];
  orders.forEach((order) => {
    if (!order.paid) return;
    names.push(order.name);
  });
  return names;
}

function total(orders) {
  let sum = 0;
  for (let i = 0; i < orders.length; i++) {
    const order = orders[i];
    sum += order.price * order.count;
  }
  return sum;
}

function hasDigit(password) {
  let found = false;
  for (let i = 0; i < password.length; i++) {
    if ('0123456789'.includes(password[i])) {
      found = true;
      break;
    }
  }
  if (!found) return 'weak';
  return 'fine';
}

function positionOf(orders, name) {
  for (let i = 0; i < orders.length; i++) {
    if (orders[i].name === name) {
      return i;
    }
  }
  return -1;
}

function kinds(orders) {
  const seen = [];
  for (const order of orders) {
    if (!seen.includes(order.count)) seen.push(order.count);
  }
  return seen;
}

function drains() {
  const queue = [1, 2];
  const done = [];
  const take = (job) => (job < 3 && queue.push(job + 2), job);
  for (const job of queue) done.push(take(job));
  return done;
}

function withGaps() {
  const slots = new Array(2);
  let free = 0;
  for (const slot of slots) {
    if (!slot) free++;
  }
  return free;
}

function firstFalsy() {
  const values = [1, undefined, 0];
  for (const value of values) {
    if (!value) return value;
  }
  return null;
}

async function inTurn() {
  const results = [];
  for (const job of [1, 2]) results.push(await job);
  return results;
}

function stock(counts) {
  for (const name of Object.keys(counts)) {
    if (counts[name] > 0) console.log(name, counts[name]);
  }
}

function gapsByIndex() {
  const seats = [];
  seats[2] = 'taken';
  let free = 0;
  for (const seat of seats) {
    if (!seat) free++;
  }
  return free;
}

const orders = [
  { name: 'a', paid: true, price: 0.1, count: 3 },
  { name: 'b', paid: false, price: 0.7, count: 3 },
];
console.log(paidNames(orders), total(orders), hasDigit('a1'), positionOf(orders, 'b'), kinds(orders));
console.log(gapsByIndex(), drains(), withGaps(), firstFalsy(), stock({ a: 1, b: 0 }));
inTurn().then(console.log);
