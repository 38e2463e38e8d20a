class Invoice {
  private static prefix = 'INV';
  print(numbers: number[]): number {
    console.log('invoices');
    console.log(numbers.length);

    // Print the references.
    for (const count of numbers) {
      if (count > 0) {
        console.log(`${Invoice.prefix}-${count}`);
      } else {
        console.log('draft');
      }
    }

    console.log('done');
    return numbers.length;
  }
}
new Invoice().print([7, 0]);
