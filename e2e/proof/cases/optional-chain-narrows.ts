interface Address { city?: string }
interface User { address?: Address; age: number }
function shout(user: User | undefined): string {
  if (user && user.address && user.address.city) return user.address.city.toUpperCase() + user.age;
  return '';
}
function isAdult(user: User | null): boolean {
  return user != null && user.age >= 18;
}
function gated(user: User | false): string {
  return user && user.address ? 'placed' : 'not';
}
function band(user: User): string {
  const label = user.age > 64 ? 'senior' : user.age > 17 ? 'adult' : user.age > 12 ? 'teen' : 'child';
  return `${label}!`;
}
function tone(user: User): 'loud' | 'calm' | 'quiet' {
  const kind = user.age > 64 ? 'quiet' : user.age > 17 ? 'calm' : user.age > 12 ? 'loud' : 'calm';
  return kind;
}
const user = { age: 20, address: { city: 'Oslo' } };
console.log(shout(undefined), shout(user), isAdult(null), gated(false), band(user), tone(user));
