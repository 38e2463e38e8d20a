function book(seats: number[]) {
  if (seats.length === 0) return { error: 'no seats' };
  console.log('booking');

  // Price the seats.
  let price = 0;
  for (const seat of seats) {
    if (seat < 10) {
      price += 30;
    } else {
      price += 12;
    }
  }
  return { price };
}
const booking = book([3, 14]);
console.log(booking.error, booking.price);
