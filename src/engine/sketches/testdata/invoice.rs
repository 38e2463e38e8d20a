pub struct Line {
    price: i64,
    quantity: i64,
    taxed: bool,
}

pub struct Order {
    id: u32,
    paid: bool,
    lines: Vec<Line>,
    coupons: Vec<i64>,
}

pub fn invoice(customer: &str, orders: &[Order], credit: i64) -> Vec<String> {
    let mut report: Vec<String> = vec![format!("invoice for {customer}")];
    if !orders.is_empty() {
        let mut due: i64 = 0;
        for order in orders {
            if !order.paid {
                // Price each line, with bulk discount and tax.
                let mut subtotal = 0;
                for line in &order.lines {
                    if line.quantity > 0 {
                        let mut amount = line.price * line.quantity;
                        if line.quantity >= 10 {
                            if line.price > 100 {
                                amount -= amount / 10;
                            } else {
                                amount -= amount / 20;
                            }
                        }
                        if line.taxed {
                            amount += amount / 5;
                        }
                        subtotal += amount;
                    }
                }

                // Find the best coupon that the order can bear.
                let mut best: i64 = 0;
                for &coupon in &order.coupons {
                    if coupon <= subtotal {
                        if coupon > best {
                            best = coupon;
                        }
                    }
                }
                if best > 500 {
                    best = 500;
                }

                due += subtotal - best;
                report.push(format!("order {}: {}", order.id, subtotal - best));
            }
        }

        // Work out the fee.
        let mut fee: i64 = 0;
        if due > 0 && due < 1000 {
            fee = 50;
        } else if due >= 1000 && due < 5000 {
            fee = 20;
        }
        if credit < 0 {
            fee += 15;
        }

        report.push(format!("fee {fee}"));
        report.push(format!("due {}", due + fee - credit));
    } else {
        report.push(String::from("nothing to pay"));
    }
    report
}
