import type { CacheStatus, PageMessage } from './messages';
import { Precache, type PrecacheEntry } from './precache';
import { receiveShare, takeShared } from './share-target';

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: PrecacheEntry[] };

const { scope } = self.registration;
const precache = new Precache(scope, self.__WB_MANIFEST);

async function openPages(): Promise<readonly WindowClient[]> {
  const pages = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  return pages.filter(({ url }) => url.startsWith(scope));
}

async function announce(cached: number, isInstalling: boolean): Promise<void> {
  const status: CacheStatus = { cached, total: precache.total, isInstalling };
  for (const page of await openPages()) page.postMessage(status);
}

/** Replaces files that the browser has evicted, and drops old builds once no tab can need them. */
async function answerStatus(entry: string): Promise<void> {
  try {
    await precache.fill(() => undefined);
    await announce(precache.total, false);
  } catch {
    await announce(0, false);
  }
  if (precache.has(entry) && (await openPages()).length === 1) await precache.dropEarlier();
}

self.addEventListener('install', (event) => {
  event.waitUntil(precache.fill((cached) => cached % 8 === 0 && void announce(cached, true)));
});

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event: Omit<ExtendableMessageEvent, 'data'> & { data: PageMessage }) => {
  const { data, ports } = event;
  if (data === 'take-shared') ports[0]?.postMessage(takeShared());
  else event.waitUntil(data === 'skip-waiting' ? self.skipWaiting() : answerStatus(data.entry));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const address = origin + pathname;
  if (request.method === 'POST' && address === `${scope}share`) return event.respondWith(receiveShare(event, scope));
  if (request.method !== 'GET' || !address.startsWith(scope)) return;
  const file = address === scope ? `${scope}index.html` : address;
  event.respondWith(precache.match(file).then((response) => response ?? fetch(request)));
});
