const vm = require('node:vm');

const views = {
  byTag: (post) => {
    const keys = [];

    // Collect the tags.
    for (const tag of post.tags) {
      if (tag.startsWith('_')) {
        keys.push('hidden');
      } else {
        keys.push(tag);
      }
    }

    keys.sort();
    return keys.join();
  },
};
for (const [name, view] of Object.entries(views)) {
  console.log(name, vm.runInNewContext(`(${view})({ tags: ['b', '_a'] })`));
}
