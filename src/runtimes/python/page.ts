// Python for the page. It needs the document, so a worker is handed `ask` and makes its interpreter from that.
import workerScript from './frame-worker.js?raw';
import frameScript from './frame.js?raw';
import { pythonParts, type PythonParts } from './parts';
import { Sandbox, type Place, type Reply } from './sandbox';

/** It binds the worker too, and adds to the page's own policy. Nothing can be fetched, nor made from a string. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:";
/** Of all four files. A host that compresses them does not say how long they really are. */
const EXPECTED_BYTES = 13_400_000;

/** The share of Python that has been fetched, from 0 to 1. At 1 it is starting. */
export type OnFetched = (share: number) => void;

async function fetchParts(onFetched: OnFetched): Promise<PythonParts> {
  let fetched = 0;
  onFetched(0);
  const counter = (): TransformStream<Uint8Array, Uint8Array> =>
    new TransformStream({
      transform(chunk, next) {
        fetched += chunk.length;
        onFetched(Math.min(0.99, fetched / EXPECTED_BYTES));
        next.enqueue(chunk);
      },
    });
  const parts = await pythonParts(async (url) => {
    try {
      const { ok, status, body } = await fetch(url);
      if (!ok || !body) throw new Error(`the server answered ${status}`);
      return new Uint8Array(await new Response(body.pipeThrough(counter())).arrayBuffer());
    } catch (cause) {
      const why = cause instanceof TypeError ? 'check the network' : (cause as Error).message;
      throw new Error(`Its files could not be fetched: ${why}.`, { cause });
    }
  });
  onFetched(1);
  return parts;
}

/** Without `allow-same-origin` the frame has an origin of its own, with no storage and no way into the page. */
function openFrame(onReply: (reply: Reply) => void): Place {
  const frame = document.createElement('iframe');
  frame.hidden = true;
  frame.title = 'Python';
  frame.sandbox.add('allow-scripts');
  // A frame with an address would not be served offline: service workers pass over sandboxed frames.
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${frameScript}</script>`;
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  document.body.append(frame);

  const { port1: port, port2: framePort } = new MessageChannel();
  port.onmessage = ({ data }: MessageEvent<Record<string, unknown> | undefined>) =>
    onReply(typeof data?.text === 'string' ? { text: data.text } : { failure: String(data?.failure) });
  return {
    send(message) {
      if (typeof message === 'string') return port.postMessage(message);
      const script = `const start = ${message.script};\n${workerScript}`;
      void loaded.then(() => frame.contentWindow?.postMessage({ ...message, script }, '*', [framePort]));
    },
    end() {
      port.close();
      frame.remove();
    },
  };
}

/** Nothing is fetched until it is first asked. */
export function pythonInFrame(onFetched: OnFetched): Sandbox {
  return new Sandbox({ parts: () => fetchParts(onFetched), open: openFrame });
}
