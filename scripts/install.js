// Installs what is missing: the packages and, with --browser, a Chromium for the browser tests.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findBrowser } from './browser.js';

const succeeds = (command, options) => spawnSync(command, { stdio: 'inherit', shell: true, ...options }).status === 0;
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function fail(message) {
  console.error(message);
  process.exit(1);
}

function hasPackages() {
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const installed = readJson('node_modules/.package-lock.json').packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

async function hasBrowser() {
  const { chromium } = await import('@playwright/test');
  return findBrowser() !== undefined || existsSync(chromium.executablePath());
}

function installBrowser() {
  if (succeeds('npx playwright install --no-shell chromium', { timeout: 180_000 })) return true;
  const sudo = process.getuid?.() === 0 ? '' : 'sudo -n ';
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const install = `${sudo}apt-get install -y --no-install-recommends`;
  if (!existsSync('/etc/debian_version')) return false;
  if (!succeeds(`${sudo}apt-get update && ${install} chromium fonts-liberation`, { env })) return false;
  // Not every release has it, and without it the tests are only slower.
  succeeds(`${install} chromium-headless-shell`, { env });
  return true;
}

if (!hasPackages() && !succeeds('npm ci --include=dev --ignore-scripts')) fail('Could not install the packages.');

if (process.argv.includes('--browser') && !(await hasBrowser()) && !installBrowser()) {
  fail('No browser was found. Install Chromium or Chrome, or set CHROME_PATH to one.');
}
