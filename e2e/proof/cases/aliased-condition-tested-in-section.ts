interface Coupon { code: string; off: number }
function checkout(prices: number[], coupon: Coupon | undefined): number {
  const hasCoupon: boolean = prices.length > 9;
  const isDiscounted = coupon !== undefined;
  console.log('checkout', hasCoupon);

  // Print the prices.
  for (const price of prices) {
    if (isDiscounted) {
      console.log(coupon.code, price - coupon.off);
    } else {
      console.log(price);
    }
  }

  console.log('done');
  return prices.length;
}
checkout([5, 9], { code: 'X', off: 1 });
