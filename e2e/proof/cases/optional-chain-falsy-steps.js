function city(user) {
  let name = 'unknown';
  if (user) {
    // Old accounts have none.
    if (user.address && user.address.city) name = user.address.city;
  }
  return name;
}
const count = (box) => (box != null && box.count !== null && box.count !== undefined ? box.count : -1);
const isEmpty = (text) => (text && text.length === 0 ? 'empty' : 'other');
const isScored = (match) => (match && match.result && match.result.goals !== null ? 'yes' : 'no');
const kept = (row) => row && row.id;
for (const value of [null, undefined, 0, '', {}, { count: 0, address: '' }, { address: { city: 'Oslo' }, result: {} }])
  console.log(city(value), count(value), isEmpty(value), isScored(value), kept(value));
