// The whole program of the child process that runs Python. See python.ts for the rights that it lacks.
const { createContext, runInContext } = process.getBuiltinModule('node:vm');

/** Python lives in a context without `process`, `fetch` or `import`, and is handed no object of this one. */
async function start({ script, files }) {
  const context = createContext(Object.create(null), { codeGeneration: { strings: false } });
  const copies = runInContext('({})', context);
  for (const [name, bytes] of Object.entries(files)) {
    copies[name] = runInContext(`new Uint8Array(${bytes.length})`, context);
    copies[name].set(bytes);
  }
  const python = runInContext('({})', context);
  runInContext(
    `(python, files) => void ${script}(files).then(
      (answer) => { python.answer = answer; }, (error) => { python.failure = String(error); })`,
    context,
  )(python, copies);
  while (!python.answer && !python.failure) await new Promise((resolve) => setTimeout(resolve, 10));
  if (python.failure) throw new Error(python.failure);
  return python.answer;
}

let answer;

process.on('message', async (message) => {
  try {
    if (!answer) answer = await start(message);
    const text = typeof message === 'string' ? answer(message) : '';
    process.send(typeof text === 'string' ? { text } : { failure: 'Its answer was not text.' });
  } catch (error) {
    process.send({ failure: String(error?.message).slice(-600) });
  }
});
process.on('disconnect', () => process.exit());
process.on('unhandledRejection', (error) => process.send({ failure: String(error?.message) }));
