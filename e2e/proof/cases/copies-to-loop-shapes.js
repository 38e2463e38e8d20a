function clamp(colour) {
  if (colour.red > 255) colour.red = 255;
  if (colour.green > 255) colour.green = 255;
  if (colour.blue > 255) colour.blue = 255;
  return colour;
}

function reset(nameInput, mailInput, townInput, codeInput) {
  nameInput.value = '';
  nameInput.touched = false;
  mailInput.value = '';
  mailInput.touched = false;
  townInput.value = '';
  townInput.touched = false;
  codeInput.value = '';
  codeInput.touched = false;
}

class Safe {
  #a = 1;
  #b = 0;
  #c = 2;
  count() {
    let set = 0;
    if (this.#a) set++;
    if (this.#b) set++;
    if (this.#c) set++;
    return set;
  }
}

const inputs = [{}, {}, {}, { value: 'x' }];
reset(...inputs);
console.log(clamp({ red: 300, green: 2 }), inputs, new Safe().count());
