import type { PrecacheEntry } from './download';
import type { CacheStatus, FailedFile, PageMessage } from './messages';
import { Precache } from './precache';
import { receiveShare, takeShared, withShareTarget } from './share-target';

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: PrecacheEntry[] };

const { scope } = self.registration;
const precache = new Precache(scope, self.__WB_MANIFEST);

async function openPages(): Promise<readonly WindowClient[]> {
  const pages = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  return pages.filter(({ url }) => url.startsWith(scope));
}

async function announce(cached: number, isInstalling: boolean, failed?: FailedFile[]): Promise<void> {
  const status: CacheStatus = { cached, total: precache.total, isInstalling, failed };
  for (const page of await openPages()) page.postMessage(status);
}

/** Filling and dropping take turns, also between the active worker and one that is installing. */
const exclusively = <Result>(work: () => Promise<Result>) => navigator.locks.request(`toolroll ${scope}`, work);

/** Replaces files that are missing, and drops other builds once no tab and no update can need them. */
async function answerStatus(entry: string): Promise<void> {
  const failed = await precache
    .fill()
    .catch(() => [{ file: 'Every file', reason: 'the browser’s storage is failing' }]);
  await announce(precache.total - failed.length, false, failed);
  await exclusively(async () => {
    const isAlone = precache.has(entry) && (await openPages()).length === 1;
    const { installing, waiting } = self.registration;
    if (isAlone && failed.length === 0 && !installing && !waiting) await precache.dropOthers();
  });
}

/** An update is taken whole or not at all. A first copy with gaps is better than none, and is filled in later. */
async function install(): Promise<void> {
  const failed = await exclusively(() => precache.fill((cached) => cached % 8 === 0 && void announce(cached, true)));
  if (failed.length === 0 || !self.registration.active) return;
  await announce(precache.total - failed.length, true, failed);
  throw new Error(`Could not download ${failed[0]?.file}.`);
}

async function answer(request: Request, address: string): Promise<Response> {
  const cached = await precache.match(address);
  // The page of a copy with gaps may name scripts that the host no longer has, so the host's own page comes first.
  if (cached && request.mode === 'navigate' && !(await precache.isComplete())) {
    const online = await fetch(request).catch(() => undefined);
    return online?.ok ? online : cached;
  }
  const response = cached ?? (await fetch(request));
  return address.endsWith('.webmanifest') && response.ok ? withShareTarget(response) : response;
}

self.addEventListener('install', (event) => event.waitUntil(install()));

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
  event.respondWith(answer(request, address === scope ? `${scope}index.html` : address));
});
