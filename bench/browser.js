import { readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser.js';
import { serve } from '../scripts/serve.js';

const QUIET_MS = 400;

/** What a process holds that is not a mapped file, in bytes. Only Linux tells. */
function memoryOf(pid) {
  try {
    const sizes = readFileSync(`/proc/${pid}/status`, 'utf8').matchAll(/^Rss(?:Anon|Shmem):\s+(\d+)/gm);
    return [...sizes].reduce((total, [, kilobytes]) => total + kilobytes * 1024, 0);
  } catch {
    return 0;
  }
}

/** The served build, a scratch folder, and a way to start Chromium on them. */
export async function openBench() {
  const folder = await mkdtemp(join(tmpdir(), 'toolroll-bench-'));
  const { server, url } = await serve();

  /** A new profile on disk. An incognito context would keep large blobs in memory, as no user's browser does. */
  async function withBrowser(use, { serviceWorkers = 'block' } = {}) {
    const profile = await mkdtemp(join(folder, 'profile-'));
    const options = { ...launchOptions(), serviceWorkers, viewport: { width: 1280, height: 800 } };
    const context = await chromium.launchPersistentContext(profile, options);
    context.setDefaultTimeout(600_000);
    try {
      return await use(context);
    } finally {
      await context.close();
      await rm(profile, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  return {
    url,
    folder,
    withBrowser,
    version: await withBrowser((context) => context.browser().version()),
    async close() {
      server.kill();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

/**
 * Waits until the browser has finished starting and the page loading, as both have by the time that a user has found
 * a file: until its processes use under a tenth of a core.
 */
export async function waitUntilQuiet(context) {
  const session = await context.browser().newBrowserCDPSession();
  async function secondsUsed() {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  }
  for (let tries = 0, before = await secondsUsed(); tries < 40; tries++) {
    await setTimeout(QUIET_MS);
    const now = await secondsUsed();
    if (now - before < QUIET_MS / 10_000) break;
    before = now;
  }
  await session.detach();
}

/** Starts sampling the memory of all the browser's processes. The function returned gives the peak above the start. */
export async function watchMemory(context) {
  const session = await context.browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const total = () => processInfo.reduce((sum, { id }) => sum + memoryOf(id), 0);

  const before = total();
  let peak = before;
  const timer = setInterval(() => (peak = Math.max(peak, total())), 20);
  return () => {
    clearInterval(timer);
    return Math.max(peak, total()) - before;
  };
}
