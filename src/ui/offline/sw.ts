// The service worker. A new version waits until no tab runs the old one, whose files it would delete.
import { precacheAndRoute } from 'workbox-precaching';
import { isEmbed } from '../embed/address';
import { OnDemandCache, onDemandName, type Question } from './on-demand';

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
const onDemand = files.filter(({ url }) => onDemandName(url)).map(({ url }) => new URL(url, scope).href);
const cache = new OnDemandCache(scope);

async function openPages(): Promise<string[]> {
  const clients = await self.clients.matchAll({ includeUncontrolled: true });
  return clients.map(({ url }) => url).filter((url) => url.startsWith(scope));
}

/** A language that worked offline before an update still does after it. */
async function renewKept(): Promise<void> {
  const kept = (await cache.urls()).map(onDemandName);
  await Promise.all(onDemand.filter((url) => kept.includes(onDemandName(url))).map((url) => cache.keep(url)));
}

async function dropOld(): Promise<void> {
  const old = (await cache.urls()).filter((url) => !onDemand.includes(url));
  await Promise.all(old.map((url) => cache.remove(url)));
}

async function keepUnlessEmbedded(url: string, response: Response): Promise<void> {
  if (!(await openPages()).every(isEmbed)) await cache.put(url, response);
}

async function serveOnDemand(event: WorkerEvent): Promise<Response> {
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
    return onDemand.filter((url) => !kept.includes(url));
  },
  async 'take-over'() {
    const isOnlyPage = (await openPages()).length <= 1;
    if (isOnlyPage) void self.skipWaiting();
    return isOnlyPage;
  },
};

precacheAndRoute(
  files.filter(({ url }) => !onDemandName(url)),
  { ignoreURLParametersMatching: [/./] },
);

self.addEventListener('install', (event) => event.waitUntil(renewKept()));
self.addEventListener('activate', (event) => event.waitUntil(Promise.all([dropOld(), self.clients.claim()])));
self.addEventListener('fetch', (event) => {
  if (onDemand.includes(event.request.url)) event.respondWith(serveOnDemand(event));
});
self.addEventListener('message', (event) =>
  event.waitUntil(ANSWERS[event.data.type]().then((answer) => event.ports[0]?.postMessage(answer))),
);
