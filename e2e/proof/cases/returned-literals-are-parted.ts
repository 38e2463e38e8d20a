function outcome(marks: number[]) {
  if (marks.length === 0) return 'absent';
  console.log('marks');

  // Print the marks.
  for (const mark of marks) {
    if (mark > 50) {
      console.log('good', mark);
    } else {
      console.log('weak', mark);
    }
  }
  console.log('done');
  return 'present';
}
const attendance: 'absent' | 'present' = outcome([40, 80]);
console.log(attendance);
