// A plain static host for the built page, under a sub-path, which a test can stop or give a new version.
import { test as base } from '@playwright/test';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

const FOLDER = '/tools/untangle/';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
};

class StaticHost {
  /** Requests for what it does not have. */
  readonly strays: string[] = [];
  readonly requests: string[] = [];
  #assets = 'assets/';
  #port = 0;

  readonly #server = createServer(async ({ url = '' }, response) => {
    const path = url.replace(/\?.*/, '').replace(/\/$/, '/index.html');
    this.requests.push(path);
    const body = await this.#read(path).catch(() => void this.strays.push(path));
    // With nothing in the browser's own cache, only the service worker can make a test pass.
    const headers = {
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
      'Cache-Control': 'no-store',
    };
    response.writeHead(body ? 200 : 404, headers).end(body);
  });

  get address(): string {
    return `http://127.0.0.1:${this.#port}${FOLDER}`;
  }

  async start(): Promise<void> {
    await once(this.#server.listen(this.#port, '127.0.0.1'), 'listening');
    this.#port = (this.#server.address() as AddressInfo).port;
  }

  stop(): void {
    this.#server.close().closeAllConnections();
  }

  /** Every chunk and grammar gets a new address, and the old ones are gone. */
  deployNewVersion(): void {
    this.#assets = 'next/';
  }

  async #read(path: string): Promise<Buffer | string> {
    const name = path.slice(FOLDER.length);
    if (!path.startsWith(FOLDER) || (name.includes('/') && !name.startsWith(this.#assets)))
      throw new Error(path);
    const body = await readFile(`dist/page/${name.replace(this.#assets, 'assets/')}`);
    if (name !== 'index.html' && name !== 'sw.js') return body;
    return String(body).replaceAll('assets/', this.#assets).replaceAll('"revision":"', `$&${this.#assets}`);
  }
}

export const test = base.extend<{ host: StaticHost }>({
  serviceWorkers: 'allow',
  host: async ({ context }, use) => {
    const host = new StaticHost();
    await host.start();
    await use(host);
    await context.close();
    host.stop();
  },
});
