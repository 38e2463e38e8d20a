function isValid(name, age) {
  let valid;
  if (name && age !== 0) {
    valid = true;
  } else {
    valid = false;
  }
  return valid;
}

function isRejected(text) {
  const amount = Number(text);
  if (amount > 0) return false;
  return true;
}

function pick(kind) {
  switch (kind) {
    case 1:
      if (!(kind !== 1)) return true;
      else return false;
      break;
    default:
      return !kind ? 'none' : 'some';
  }
}

console.log(isValid('', 1), isValid('a', 1), isRejected('x'), isRejected('2'), pick(1), pick(0), pick(2));
