type Message = ['text', string] | ['scores', number[]];
function show(message: Message): number {
  if (message[0] === 'text') return 0;
  console.log('scores');

  // Print the scores.
  const [, scores] = message;
  for (const score of scores) {
    if (score > 50) {
      console.log('pass', score.toFixed(1));
    } else {
      console.log('fail');
    }
  }

  console.log('done');
  return 1;
}
show(['scores', [40, 70]]);
