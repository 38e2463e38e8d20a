function missing(query: Map<string, string>): string[] {
  const absent: string[] = [];
  if (!query.has('from')) absent.push('from');
  if (!query.has('to')) absent.push('to');
  if (!query.has('date')) absent.push('date');
  if (!query.has('seats')) absent.push('seats');
  return absent;
}

console.log(missing(new Map([['to', 'York']])));
