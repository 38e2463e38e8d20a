type Action = { type: 'add'; by: number } | { type: 'set'; to: number } | { type: 'half' } | { type: 'reset' };

function reduce(total: number, action: Action): number {
  if (action.type === 'add') {
    return total + action.by;
  } else if (action.type === 'set') {
    return action.to;
  } else if (action.type === 'half') {
    return total / 2;
  } else {
    return 0;
  }
}

console.log(reduce(4, { type: 'add', by: 1 }), reduce(4, { type: 'half' }), reduce(4, { type: 'reset' }));
