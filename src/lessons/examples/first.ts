import type { Example } from './model';

/** What a first visit opens on: one accidental hotspot, one essential, and a function that is neither. */
export const FIRST_EXAMPLE: Example = {
  title: 'Parcel tracking',
  file: {
    path: 'parcels.js',
    language: 'javascript',
    text: `export function dispatchOrder(order, stock, courier) {
  if (order) {
    if (order.paid) {
      if (!order.dispatchedAt) {
        const parcels = [];
        for (const item of order.items) {
          if (!item.digital) {
            const shelf = stock.locate(item.sku);
            if (shelf) {
              shelf.take(item.quantity);
              parcels.push(pack(item, shelf));
            } else {
              throw new Error(\`Out of stock: \${item.sku}\`);
            }
          }
        }
        order.dispatchedAt = Date.now();
        return courier.book(order.address, parcels);
      } else {
        return { refused: 'already dispatched' };
      }
    } else {
      return { refused: 'not paid' };
    }
  } else {
    return { refused: 'no such order' };
  }
}

export function trackParcel(parcel, scan) {
  switch (scan.code) {
    case 'COLLECTED':
      return { ...parcel, state: 'moving', since: scan.at };
    case 'DEPOT':
      return { ...parcel, route: [...parcel.route, scan.depot] };
    case 'CUSTOMS':
      return scan.duty > 0 ? hold(parcel, scan.duty) : parcel;
    case 'RELEASED':
      return release(parcel);
    case 'ON_VAN':
      return notify(parcel, scan.window ?? 'today');
    case 'MISSED':
      if (parcel.attempts >= 2) return sendBack(parcel);
      return { ...parcel, attempts: parcel.attempts + 1 };
    case 'LOCKER':
      return { ...parcel, until: addDays(scan.at, 7) };
    case 'DELIVERED':
      if (parcel.insured && !scan.signature) return dispute(parcel);
      return close(parcel, scan.at);
    case 'DAMAGED':
    case 'LOST':
      return claim(parcel, scan.code, scan.photos);
    default:
      throw new Error(\`Unknown scan: \${scan.code}\`);
  }
}

function pack(item, shelf) {
  const grams = item.quantity * shelf.unitWeight;
  return { sku: item.sku, box: grams > 2000 ? 'large' : 'small' };
}
`,
  },
};
