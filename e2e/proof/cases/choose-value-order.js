let box = { n: 0 };
function swap() {
  box = { n: 100 };
  return true;
}
function moved() {
  if (swap()) {
    box.n += 1;
  } else {
    box.n += 2;
  }
}
function plain(open, panel) {
  let width;
  if (open) {
    width = 10;
  } else {
    width = panel.least;
  }
  if (width > 5) {
    console.log('wide', width);
  } else {
    console.log('narrow', width);
  }
}
moved();
console.log(box);
plain(true, null);
plain(false, { least: 2 });
