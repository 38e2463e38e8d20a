package billing

import "fmt"

type Line struct {
	Name            string
	Price, Quantity int
	Taxed           bool
}

type Order struct {
	ID      int
	Paid    bool
	Lines   []Line
	Coupons []int
}

func invoice(customer string, orders []Order, credit int) []string {
	report := []string{"invoice for " + customer}
	if len(orders) > 0 {
		due := 0
		for _, order := range orders {
			if !order.Paid {
				// Price each line, with bulk discount and tax.
				subtotal := 0
				for _, line := range order.Lines {
					if line.Quantity > 0 {
						amount := line.Price * line.Quantity
						if line.Quantity >= 10 {
							if line.Price > 100 {
								amount -= amount / 10
							} else {
								amount -= amount / 20
							}
						}
						if line.Taxed {
							amount += amount / 5
						}
						subtotal += amount
					}
				}

				// Find the best coupon that the order can bear.
				best := 0
				for _, coupon := range order.Coupons {
					if coupon <= subtotal {
						if coupon > best {
							best = coupon
						}
					}
				}
				if best > 500 {
					best = 500
				}

				due += subtotal - best
				report = append(report, fmt.Sprintf("order %d: %d", order.ID, subtotal-best))
			}
		}

		// Work out the fee.
		fee := 0
		if due > 0 && due < 1000 {
			fee = 50
		} else if due >= 1000 && due < 5000 {
			fee = 20
		}
		if credit < 0 {
			fee += 15
		}

		report = append(report, fmt.Sprintf("fee %d", fee))
		report = append(report, fmt.Sprintf("due %d", due+fee-credit))
	} else {
		report = append(report, "nothing to pay")
	}
	return report
}
