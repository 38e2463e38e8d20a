type Stars = 1 | 2 | 3;
const WORDS: Record<Stars, string> = { 1: 'poor', 2: 'fair', 3: 'good' };
function validStars(count: number): count is Stars {
  return count >= 1 && count <= 3;
}
function review(stars: number, dishes: string[]): number {
  if (!validStars(stars)) return 0;
  console.log('review');

  // Rate each dish.
  for (const dish of dishes) {
    if (dish.length > 0) {
      console.log(dish, WORDS[stars]);
    } else {
      console.log('-');
    }
  }

  console.log('done');
  return dishes.length;
}
review(2, ['soup', '']);
