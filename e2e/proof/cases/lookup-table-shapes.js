console.log(early('b'));

function early(grade) {
  if (grade === 'a') return 4;
  if (grade === 'b') return 3;
  if (grade === 'c') return 2;
  if (grade === 'd') return 1;
  return 0;
}

function getIcon(type) {
  let icon;
  switch (type) {
    case 'pdf':
      icon = 'book';
      break;
    case 'png':
    case 'jpg':
      icon = 'picture';
      break;
    case 'zip':
      icon = 'box';
      break;
    case 1:
      icon = 'one';
      break;
    default:
      icon = 'page';
  }
  return `<${icon}>`;
}

function paint(badge, status) {
  if (status === 'new') {
    badge.colour = 'blue';
    badge.title = 'Just in';
  } else if (status === 'open') {
    badge.colour = 'green';
    badge.title = 'Being read';
  } else if (status === 'late') {
    badge.colour = 'red';
    badge.title = 'Past due';
  } else if (status === 'done') {
    badge.colour = 'grey';
    badge.title = 'All done';
  }
  return badge;
}

function limitFor(plan) {
  if (plan === 'free') return 0;
  else if (plan === 'pro') return 5;
  else if (plan === 'team') return 20;
  else if (plan === 'site') return null;
  else return 1;
}

function monthName(month) {
  if (month == 1) return 'Jan';
  if (month == 2) return 'Feb';
  if (month == 3) return 'Mar';
  if (month == 4) return 'Apr';
  return '?';
}

function advance(state) {
  if (state === 'a') state = 'b';
  if (state === 'b') state = 'c';
  if (state === 'c') state = 'd';
  if (state === 'x') state = 'y';
  return state;
}

function origin(corner) {
  if (corner === 'nw') return { x: 0, y: 0 };
  if (corner === 'ne') return { x: 9, y: 0 };
  if (corner === 'sw') return { x: 0, y: 9 };
  if (corner === 'se') return { x: 9, y: 9 };
  throw new Error('no corner');
}

function theme(season) {
  let colour;
  let hours;
  if (season === 'spring') {
    colour = 'green';
    hours = 12;
  } else if (season === 'summer') {
    colour = 'yellow';
    hours = 16;
  } else if (season === 'autumn') {
    colour = 'brown';
    hours = 11;
  } else if (season === 'winter') {
    colour = 'white';
    hours = 8;
  } else {
    throw new Error('no season');
  }
  return colour + hours;
}

for (const key of ['a', 'jpg', 'late', 'free', 'site', 'constructor', '__proto__', 1, '1', null, undefined]) {
  console.log(early(key), getIcon(key), paint({}, key), limitFor(key), advance(key));
}
origin('ne').x += 1;
console.log(monthName('2'), monthName(3), origin('ne'), theme('winter'));
