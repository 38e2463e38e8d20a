class Ledger {
  entries: number[] = [];
  post(amounts: number[]): number {
    console.log('posting');
    console.log(amounts.length);

    // Record the amounts.
    for (const amount of amounts) {
      if (amount !== 0) {
        this.entries.push(amount);
      } else {
        console.log('nothing to post');
      }
    }

    console.log('done');
    return this.entries.length;
  }
}
class DryRun implements Ledger {
  entries: number[] = [];
  post(): number {
    return 0;
  }
}
console.log(new Ledger().post([3, 0]), new DryRun().post());
