'use strict';
class Cart {
  lines = [2, 0];
  total() {
    console.log('total');

    // Add up the lines.
    let sum = 0;
    for (const line of this.lines) {
      if (line > 0) {
        sum += line;
      } else {
        console.log('free');
      }
    }

    console.log('done');
    return sum;
  }
}
class Wishlist {
  lines = [5];
}
Wishlist.prototype.total = Cart.prototype.total;
console.log(new Cart().total(), new Wishlist().total());
