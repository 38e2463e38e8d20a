function fee(role, hours) {
  let total = hours * 5;
  if (role === 'admin' || role === 'owner') total -= 2;
  console.log(total);
  if (hours > 2 && (role === 'admin' || role === 'owner')) total -= 1;
  return total;
}

function drains(tank) {
  const seen = [];
  if (tank.level > 10 && tank.isOpen) seen.push('first');
  tank.level -= 5;
  if (tank.level > 10 && tank.isOpen) seen.push('second');
  return seen;
}

function guarded(tank, isForced, isManual) {
  if (isForced || isManual || !tank || (tank.pressure > 100 && tank.isSealed) || tank.level === 0) return 'stop';
  return 'go';
}

function alarm(temperature, humidity, isArmed, isTesting) {
  if (((temperature < 5 || temperature > 35) && isArmed && !isTesting) || humidity === 100) return 'ring';
  return 'quiet';
}

console.log(fee('admin', 3), fee('guest', 3), drains({ level: 12, isOpen: true }), guarded(null), alarm(2, 0, true));
