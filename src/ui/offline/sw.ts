// The service worker. A new version waits until no tab runs the old one, whose files it would delete.
import { precacheAndRoute } from 'workbox-precaching';
import { isEmbed } from '../embed/address';
import { GrammarCache, grammarName, type Question } from './grammar-cache';

interface WorkerEvent extends MessageEvent<{ type: Question }> {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** TypeScript's own declarations for workers clash with those for the page. */
declare const self: {
  __WB_MANIFEST: { url: string; revision: string | null }[];
  registration: { scope: string };
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
const files = self.__WB_MANIFEST;
const grammars = files.filter(({ url }) => grammarName(url)).map(({ url }) => new URL(url, scope).href);
const cache = new GrammarCache(scope);

async function openPages(): Promise<string[]> {
  const clients = await self.clients.matchAll({ includeUncontrolled: true });
  return clients.map(({ url }) => url).filter((url) => url.startsWith(scope));
}

/** A language that worked offline before an update still does after it. */
async function renewGrammars(): Promise<void> {
  const kept = (await cache.urls()).map(grammarName);
  await Promise.all(grammars.filter((url) => kept.includes(grammarName(url))).map((url) => cache.keep(url)));
}

async function dropOldGrammars(): Promise<void> {
  const old = (await cache.urls()).filter((url) => !grammars.includes(url));
  await Promise.all(old.map((url) => cache.remove(url)));
}

async function keepUnlessEmbedded(url: string, response: Response): Promise<void> {
  if (!(await openPages()).every(isEmbed)) await cache.put(url, response);
}

async function serveGrammar(event: WorkerEvent): Promise<Response> {
  const { url } = event.request;
  const kept = await cache.get(url).catch(() => undefined);
  if (kept) return kept;
  const response = await fetch(event.request);
  if (response.ok) event.waitUntil(keepUnlessEmbedded(url, response.clone()));
  return response;
}

const ANSWERS: Record<Question, () => Promise<unknown>> = {
  async 'missing-grammars'() {
    const kept = await cache.urls();
    return grammars.filter((url) => !kept.includes(url));
  },
  async 'take-over'() {
    const isOnlyPage = (await openPages()).length <= 1;
    if (isOnlyPage) void self.skipWaiting();
    return isOnlyPage;
  },
};

precacheAndRoute(
  files.filter(({ url }) => !grammarName(url)),
  { ignoreURLParametersMatching: [/./] },
);

self.addEventListener('install', (event) => event.waitUntil(renewGrammars()));
self.addEventListener('activate', (event) =>
  event.waitUntil(Promise.all([dropOldGrammars(), self.clients.claim()])),
);
self.addEventListener('fetch', (event) => {
  if (grammars.includes(event.request.url)) event.respondWith(serveGrammar(event));
});
self.addEventListener('message', (event) =>
  event.waitUntil(ANSWERS[event.data.type]().then((answer) => event.ports[0]?.postMessage(answer))),
);
