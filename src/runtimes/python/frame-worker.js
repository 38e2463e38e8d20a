// The worker in the sandboxed frame. Its first message is Pyodide's files, and the rest are requests.
/* global start */
let answer;

const fail = (error) => postMessage({ failure: String(error?.message).slice(-600) });

addEventListener('unhandledrejection', ({ reason }) => fail(reason));
addEventListener('message', async ({ data }) => {
  try {
    if (!answer) answer = await start(data);
    postMessage({ text: typeof data === 'string' ? answer(data) : '' });
  } catch (error) {
    fail(error);
  }
});
