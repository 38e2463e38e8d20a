const rates = new Map<string, { symbol: string; rate: number }>([['eur', { symbol: 'E', rate: 2 }]]);
const currency = rates.get('eur');
if (!currency) throw new Error('unknown currency');

const printPrices = (prices: number[]): number => {
  console.log('prices');
  console.log(prices.length);

  // Convert each price.
  for (const price of prices) {
    if (price > 0) {
      console.log(currency.symbol, price * currency.rate);
    } else {
      console.log('free');
    }
  }

  console.log('done');
  return prices.length;
};
printPrices([0, 3]);
