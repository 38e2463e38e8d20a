function price(kind: string, kilos: number): string {
  if (kind === 'express') {
    const cost: number = 9 + kilos;
    console.log(cost);
    return cost.toFixed(2);
  } else {
    const cost: number = 4 * kilos;
    console.log(cost);
    return cost.toFixed(2);
  }
}

function twice(value: string): string;
function twice(value: number): number;
function twice(value: string | number): string | number {
  return typeof value === 'string' ? value + value : value * 2;
}

function narrowed(value: string | number): void {
  if (typeof value === 'string') {
    console.log('text');
    console.log(twice(value));
  } else {
    console.log('number');
    console.log(twice(value));
  }
}

interface Order {
  id: number;
  kind: 'post' | 'express';
}

function ship(order: Order, kilos: number): void {
  if (order.kind === 'express') {
    const cost = 9 * kilos;
    console.log(order.id, cost);
  } else {
    const cost = 4 * kilos;
    console.log(order.id, cost);
  }
}

function label(n: number) {
  let text = 'one';
  if (n > 1) {
    text = 'many';
  }
  return text;
}

ship({ id: 1, kind: 'post' }, 2);
console.log(label(2) === 'none');

function size(n: number): string {
  let result = '';
  if (n > 2) {
    result = 'big';
  } else if (n > 1) {
    result = 'medium';
  }
  return result;
}

console.log(price('express', 2), price('post', 3), narrowed('a'), narrowed(2), size(1), size(2), size(3));
