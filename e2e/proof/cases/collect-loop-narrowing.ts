interface Member {
  name: string;
  age: number;
  email?: string;
}
type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };

function adults(members: Member[]): string[] {
  const names: string[] = [];
  for (let i = 0; i < members.length; i++) {
    if (members[i].age >= 18) {
      names.push(members[i].name);
    }
  }
  return names;
}

function emails(members: Member[]): string[] {
  const found: string[] = [];
  for (const member of members) {
    if (member.email) found.push(member.email);
  }
  return found;
}

function radii(shapes: Shape[]): number {
  let total = 0;
  for (const shape of shapes) {
    if (shape.kind === 'circle') total += shape.radius;
  }
  return total;
}

function older(members: Member[], filter: { least?: number }): boolean {
  if (filter.least === undefined) return true;
  for (const member of members) {
    if (member.age > filter.least) return true;
  }
  return false;
}

function greet(members: Member[], name: string): string {
  let match: Member | null = null;
  for (const member of members) {
    if (member.name === name) {
      match = member;
      break;
    }
  }
  return match ? `${match.name} ${match.age}` : 'nobody';
}

const members: Member[] = [
  { name: 'a', age: 20, email: 'a@' },
  { name: 'b', age: 3 },
];
console.log(adults(members), emails(members), radii([{ kind: 'circle', radius: 2 }]));
console.log(older(members, { least: 4 }), greet(members, 'b'));
