type Grade = 'A' | 'B' | 'C' | 'D' | 'F';

function gradeFor(score: number): Grade {
  if (score >= 90) return 'A';
  if (score >= 80) return 'B';
  if (score >= 70) return 'C';
  if (score >= 60) return 'D';
  return 'F';
}

console.log([59, 60, 85, 90, NaN].map(gradeFor));
