// Playwright can drive neither Debian's Firefox nor WebKitGTK, so each gets a small driver: `open`, `run` and `close`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { findOnPath } from '../browser.js';

function need(names, debianPackage) {
  const path = findOnPath(names);
  if (!path) throw new Error(`${names[0]} is not on PATH. On Debian: apt-get install ${debianPackage}`);
  return path;
}

export async function firefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    defaultViewport: null,
    args: ['--width=1280', '--height=800'],
    executablePath: need(['firefox-esr', 'firefox'], 'firefox-esr'),
  });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    open: (url) => page.goto(url),
    run: (script, argument) => page.evaluate(script, argument),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function webkit() {
  const port = await freePort();
  const command = ['-a', need(['WebKitWebDriver'], 'webkit2gtk-driver'), `--port=${port}`];
  // In a process group of its own, so that the X server and the driver end together.
  const driver = spawn(need(['xvfb-run'], 'xvfb'), command, { detached: true, stdio: 'ignore' });

  async function call(path, body, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    for (let tries = 0; tries < 100 && !(await call('/status', undefined, 'GET').catch(() => false)); tries++)
      await pause(200);
    const { sessionId, capabilities } = await call('/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
    });
    const session = `/session/${sessionId}`;
    return {
      version: `WebKitGTK ${capabilities.browserVersion}`,
      open: (url) => call(`${session}/url`, { url }),
      run: (script, argument) =>
        call(`${session}/execute/sync`, { script: `return (${script})(arguments[0])`, args: [argument] }),
      close: () => call(session, undefined, 'DELETE').finally(() => process.kill(-driver.pid)),
    };
  } catch (error) {
    process.kill(-driver.pid);
    throw error;
  }
}
