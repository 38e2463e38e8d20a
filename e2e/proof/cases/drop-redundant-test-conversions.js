function sign(x) {
  if (x > 0) {
    console.log('plus');
  } else if (x < 0) {
    console.log('minus');
  } else if (x === 0) {
    console.log('zero');
  }
}

function numerals(x) {
  if (x == '1') {
    if (x == '1.0') console.log('both');
  }
}

function missing(x) {
  if (x === undefined) return 'undefined';
  if (x == undefined) return 'null';
  return 'there';
}

function cleared(box) {
  if (box.text === 'a') {
    box.html = '';
    if (box.text === 'a') console.log('still');
  }
}

function guarded(user, level) {
  if (!user) return 'nobody';
  if (user && level > 2) return 'high';
  return user ? 'low' : 'never';
}

for (const x of [-1, 0, 1]) sign(x);
for (const x of [1, '1', null, undefined]) console.log(numerals(x), missing(x), guarded(x, 3), guarded(x, 1));
cleared({
  text: 'a',
  set html(value) {
    this.text = value;
  },
});
