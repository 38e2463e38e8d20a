def invoice(customer, orders, credit):
    report = [f"invoice for {customer.name}"]
    if orders:
        due = 0
        for order in orders:
            if not order.paid:
                # Price each line, with bulk discount and tax.
                subtotal = 0
                for line in order.lines:
                    if line.quantity > 0:
                        amount = line.price * line.quantity
                        if line.quantity >= 10:
                            if line.price > 100:
                                amount -= amount // 10
                            else:
                                amount -= amount // 20
                        if line.taxed:
                            amount += amount // 5
                        subtotal += amount

                # Find the best coupon that the order can bear.
                best = 0
                for coupon in order.coupons:
                    if coupon.expired:
                        continue
                    if coupon.value <= subtotal:
                        if coupon.value > best:
                            best = coupon.value
                if best > 500:
                    best = 500
                if order.is_gift:
                    best //= 2

                due += subtotal - best
                report.append(f"order {order.id}: {subtotal - best}")

        # Work out the fee.
        fee = 0
        if 0 < due < 1000:
            fee = 50
        elif 1000 <= due < 5000:
            fee = 20
        if customer.abroad:
            fee *= 2
        if customer.late_payments > 2:
            fee += 15
        fee = min(fee, 90)

        # Add the address.
        address = [customer.street]
        if customer.flat:
            address.insert(0, f"flat {customer.flat}")
        address.append(customer.city)
        if customer.abroad:
            address.append(customer.country.upper())
        report.extend(address)

        report.append(f"fee {fee}")
        report.append(f"due {due + fee - credit}")
    else:
        report.append("nothing to pay")
    return report
