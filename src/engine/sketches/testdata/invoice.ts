interface Line {
  price: number;
  quantity: number;
  taxed: boolean;
}

interface Order {
  id: number;
  paid: boolean;
  lines: Line[];
  coupons: number[];
}

export function invoice(customer: string, orders: Order[], credit: number): string[] {
  const report: string[] = [`invoice for ${customer}`];
  if (orders.length > 0) {
    let due = 0;
    for (const order of orders) {
      if (!order.paid) {
        // Price each line, with bulk discount and tax.
        let subtotal = 0;
        for (const line of order.lines) {
          if (line.quantity > 0) {
            let amount = line.price * line.quantity;
            if (line.quantity >= 10) {
              if (line.price > 100) {
                amount -= amount / 10;
              } else {
                amount -= amount / 20;
              }
            }
            if (line.taxed) {
              amount += amount / 5;
            }
            subtotal += amount;
          }
        }

        // Find the best coupon that the order can bear.
        let best = 0;
        for (const coupon of order.coupons) {
          if (coupon <= subtotal) {
            if (coupon > best) {
              best = coupon;
            }
          }
        }
        if (best > 500) {
          best = 500;
        }

        due += subtotal - best;
        report.push(`order ${order.id}: ${subtotal - best}`);
      }
    }

    // Work out the fee.
    let fee = 0;
    if (due > 0 && due < 1000) {
      fee = 50;
    } else if (due >= 1000 && due < 5000) {
      fee = 20;
    }
    if (credit < 0) {
      fee += 15;
    }

    report.push(`fee ${fee}`);
    report.push(`due ${due + fee - credit}`);
  } else {
    report.push('nothing to pay');
  }
  return report;
}
