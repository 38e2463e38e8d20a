// The whole script of the sandboxed frame. The page's policy names it by its hash.
addEventListener('message', ({ source, data, ports: [port] }) => {
  if (source !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' })));
  worker.onmessage = (event) => port.postMessage(event.data);
  worker.onerror = (event) => port.postMessage({ failure: event.message ?? 'Its worker did not start.' });
  port.onmessage = (event) => worker.postMessage(event.data);
  worker.postMessage(data.files);
});
