function isLong(text?: string): boolean {
  if (text && text.length > 3) {
    return true;
  }
  return false;
}

function isShort(text: string | null): boolean {
  if (text === null) return false;
  return text.length < 3;
}

function isOff(flag?: boolean): boolean {
  return flag === false ? true : false;
}

function readsItself(count: number): boolean {
  const isUnset = () => !isBig;
  let isBig = false;
  if (isUnset() && count > 1) isBig = true;
  return isBig;
}

console.log(isLong(''), isLong('four'), isShort(null), isShort('a'), isOff(), isOff(false), readsItself(2));
