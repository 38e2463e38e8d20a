'use strict';
class Commands {
  add(names) {
    this.names ??= [];

    // Keep the new names.
    for (const name of names) {
      if (this.names.includes(name)) {
        console.log('already there', name);
      } else {
        this.names.push(name);
      }
    }

    console.log('added');
    return this.names.length;
  }

  help() {
    console.log(Object.getOwnPropertyNames(Object.getPrototypeOf(this)).join(' '));
  }
}
const commands = new Commands();
commands.add(['a', 'a']);
commands.help();
