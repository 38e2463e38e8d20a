function ship(kind: 'express', weight: number): number {
  return kind.length * weight;
}
function quote(service: string, weights: number[]): number {
  var sum = 0;
  for (var weight of weights) {
    if (service === 'express') {
      sum += ship('express', weight);
    } else if (weight > 9) {
      sum += ship('express', 1);
    } else {
      sum += weight;
    }
  }
  return sum;
}
console.log(quote('express', [1, 2]));
console.log(quote('post', [1, 12]));
console.log(quote('post', []));
