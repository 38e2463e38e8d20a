interface Order { id: number; items: string[] }
function needOrder(order: Order | undefined): asserts order is Order {
  if (!order) throw new Error('no such order');
}
function packingSlip(order: Order | undefined): number {
  needOrder(order);
  console.log('packing');

  // List the items.
  for (const item of order.items) {
    if (item.startsWith('glass')) {
      console.log(order.id, 'fragile', item);
    } else {
      console.log(order.id, item);
    }
  }

  console.log('done');
  return 1;
}
packingSlip({ id: 4, items: ['glass jar', 'towel'] });
