import java.util.ArrayList;
import java.util.List;

class Billing {
    static class Line {
        int price;
        int quantity;
        boolean taxed;
    }

    static class Order {
        int id;
        boolean paid;
        List<Line> lines;
        int[] coupons;
    }

    static List<String> invoice(String customer, List<Order> orders, int credit) {
        List<String> report = new ArrayList<>();
        report.add("invoice for " + customer);
        if (!orders.isEmpty()) {
            int due = 0;
            for (Order order : orders) {
                if (!order.paid) {
                    // Price each line, with bulk discount and tax.
                    int subtotal = 0;
                    for (Line line : order.lines) {
                        if (line.quantity > 0) {
                            int amount = line.price * line.quantity;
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
                    int best = 0;
                    for (int coupon : order.coupons) {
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
                    report.add("order " + order.id + ": " + (subtotal - best));
                }
            }

            // Work out the fee.
            int fee = 0;
            if (due > 0 && due < 1000) {
                fee = 50;
            } else if (due >= 1000 && due < 5000) {
                fee = 20;
            }
            if (credit < 0) {
                fee += 15;
            }

            report.add("fee " + fee);
            report.add("due " + (due + fee - credit));
        } else {
            report.add("nothing to pay");
        }
        return report;
    }
}
