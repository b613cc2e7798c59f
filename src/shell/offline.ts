import { createSignal } from 'solid-js';
import type { CacheStatus, FailedFile, PageMessage } from './service-worker/messages';

export type OfflineState = 'unsupported' | 'caching' | 'ready' | 'failed';

const UPDATE_CHECK_MS = 60 * 60 * 1000;
/** A download that failed is tried again after this long, and then after twice as long each time. */
const FIRST_RETRY_MS = 30_000;
const REMINDER_MS = 1500;
/** A worker's report of its failure may come after the news of its end. */
const LAST_WORD_MS = 1000;

const [state, setState] = createSignal<OfflineState>('caching');
const [progress, setProgress] = createSignal(0);
const [hasUpdate, setHasUpdate] = createSignal(false);
const [failure, setFailure] = createSignal<{ isUpdate: boolean; files: FailedFile[] }>();

export { failure as downloadFailure, hasUpdate, progress as cachingProgress, state as offlineState };

let registration: ServiceWorkerRegistration | undefined;
let hasAskedForUpdate = false;
/** The worker that is installing has cached more files, and has not given up. */
let isAdvancing = false;
let retry: ReturnType<typeof setTimeout> | undefined;
let retryMs = FIRST_RETRY_MS;

const send = (worker: ServiceWorker | null | undefined, message: PageMessage) => worker?.postMessage(message);
const askStatus = () => send(registration?.active ?? navigator.serviceWorker.controller, { entry: import.meta.url });

/**
 * Chromium drops a switch of workers when a request wakes the old one just as it stops, and may not try again for
 * minutes. Any navigation makes it try again, even a hidden frame's.
 */
function remindOfSwitch(): void {
  document.body.append(Object.assign(document.createElement('iframe'), { hidden: true, src: './icon.svg' }));
}

/** Switches this tab to the new version. Other tabs stay on theirs until their own user asks. */
export function applyUpdate(): void {
  if (!registration?.waiting) return location.reload();
  if (!hasAskedForUpdate) setInterval(() => registration?.waiting && remindOfSwitch(), REMINDER_MS);
  hasAskedForUpdate = true;
  send(registration.waiting, 'skip-waiting');
}

function onStatus({ data: { cached, total, isInstalling, failed = [] } }: MessageEvent<CacheStatus>) {
  if (isInstalling) isAdvancing = failed.length === 0;
  if (isInstalling && isAdvancing && !registration?.active) setState('caching');
  if (isInstalling) setProgress(cached / total);
  else setState(cached === total ? 'ready' : 'failed');

  if (failed.length > 0) {
    setFailure({ isUpdate: isInstalling, files: failed });
    clearTimeout(retry);
    retry = setTimeout(() => void cacheEverything(), retryMs);
    retryMs = Math.min(retryMs * 2, UPDATE_CHECK_MS);
  } else if (!isInstalling && !failure()?.isUpdate) {
    setFailure(undefined);
  }
}

/** Has the browser read the manifest again, now that the worker adds the share target to it. */
function rereadManifest() {
  const link = document.querySelector('link[rel=manifest]');
  link?.replaceWith(link.cloneNode());
}

function watch(worker: ServiceWorker | null) {
  worker?.addEventListener('statechange', () => {
    const isUpdate = registration?.active && registration.active !== worker;
    if (worker.state === 'installed' && isUpdate) {
      setHasUpdate(true);
      if (failure()?.isUpdate) setFailure(undefined);
    }
    if (worker.state === 'installed') isAdvancing = false;
    if (worker.state === 'activated') askStatus();
    if (worker.state === 'redundant') setTimeout(afterLostWorker, LAST_WORD_MS);
  });
}

/** Firefox stops a worker after a minute, which a slow connection needs several of. The next goes on from there. */
function afterLostWorker() {
  if (registration?.installing) return;
  if (isAdvancing) void cacheEverything();
  else if (!registration?.active) setState('failed');
}

/** Also the way to try again after a download has failed. */
export async function cacheEverything(): Promise<void> {
  if (state() === 'failed') setState('caching');
  setFailure(undefined);
  isAdvancing = false;
  try {
    const registered = (registration = await navigator.serviceWorker.register('./sw.js'));
    registered.onupdatefound = () => watch(registered.installing);
    watch(registered.installing ?? registered.waiting ?? registered.active);
    if (registered.waiting && registered.active) setHasUpdate(true);
    askStatus();
    await registered.update();
  } catch {
    // With no network the check for an update fails, and the active worker's answer is all that counts.
    if (!isAdvancing && !registration?.active && !navigator.serviceWorker.controller) setState('failed');
  }
}

/** Starts precaching once the page has loaded, so that it does not compete with the first paint. */
export function startOffline(): void {
  if (!('serviceWorker' in navigator) || import.meta.env.DEV) return void setState('unsupported');
  navigator.serviceWorker.onmessage = onStatus;
  navigator.serviceWorker.addEventListener('controllerchange', () =>
    hasAskedForUpdate ? location.reload() : rereadManifest(),
  );

  // Registering can wait behind an update check, which on a poor network takes long. The copy in use answers at once.
  askStatus();
  const start = () => void cacheEverything();
  if (document.readyState === 'complete') start();
  else addEventListener('load', () => setTimeout(start));
  addEventListener('online', start);
  setInterval(start, UPDATE_CHECK_MS);
}
