import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { CommandError } from './arguments';

export const HOST = '127.0.0.1';
/** The browser keeps saved work by address, so the port stays the same from run to run when it can. */
const USUAL_PORT = 4747;
const PORTS_TRIED = 10;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.zip': 'application/zip',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

/** Address → file. Requests are looked up here and never joined to a path, so none can reach another file. */
function filesOf(root: string): Map<string, string> {
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(root, name)).isFile(),
  );
  const files = new Map(names.map((name) => [encodeURI(`/${name.split(sep).join('/')}`), join(root, name)]));
  return files.set('/', join(root, 'index.html'));
}

async function answer(
  files: Map<string, string>,
  { method, url = '' }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (method !== 'GET' && method !== 'HEAD')
    return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  const file = files.get(url.replace(/\?.*/, ''));
  const body = file && (await readFile(file).catch(() => undefined));
  if (!file || !body)
    return void response.writeHead(404, { 'Content-Type': TYPES['.txt'] }).end('Not found\n');
  response.writeHead(200, {
    'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
    'Content-Length': body.length,
    'Cache-Control': url.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(body);
}

/** Serves the built page in `root` on loopback. With no port given, it takes the first free one of a few. */
export async function serve(root: string, port?: number): Promise<Server> {
  if (!existsSync(join(root, 'index.html')))
    throw new CommandError('The page has not been built. Run "npm run build" first.');
  const files = filesOf(root);
  const ports =
    port === undefined ? Array.from({ length: PORTS_TRIED }, (_, index) => USUAL_PORT + index) : [port];
  let cause = '';
  for (const candidate of ports) {
    const server = createServer((request, response) => void answer(files, request, response)).listen(
      candidate,
      HOST,
    );
    try {
      await once(server, 'listening');
      return server;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${message})`;
    }
  }
  throw new CommandError(`Port ${ports[0]} ${cause}. Choose another with --port.`);
}
