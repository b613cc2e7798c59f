import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { test as base, expect } from '@playwright/test';

export { expect };

export const BIN = resolve('dist/node/toolroll.js');

/** Backtracks for years on forty letters with no match. As a step's condition, it needs no particular operation. */
export const RUNAWAY = { steps: [{ id: 'hash', when: { pattern: '^(a+)+$' } }], input: `${'a'.repeat(60)}!` };

interface Invocation {
  input?: string | Uint8Array;
  env?: Record<string, string>;
  bin?: string;
}

/** A scratch folder to run the built CLI in. */
class Shell {
  readonly children: ChildProcess[] = [];

  constructor(readonly folder: string) {}

  path = (name: string) => join(this.folder, name);
  write = (name: string, content: string | Uint8Array) => writeFile(this.path(name), content);
  read = (name: string) => readFile(this.path(name), 'utf8');

  start(args: string[], { env, bin = BIN }: Invocation = {}) {
    const child = spawn(process.execPath, [bin, ...args], { cwd: this.folder, env: { ...process.env, ...env } });
    child.stdin.on('error', () => undefined);
    this.children.push(child);
    return child;
  }

  async run(args: string[], invocation: Invocation = {}) {
    const child = this.start(args, invocation);
    child.stdin.end(invocation.input);
    const [bytes, stderr, [code]] = await Promise.all([buffer(child.stdout), text(child.stderr), once(child, 'close')]);
    return { code, bytes, stdout: bytes.toString(), stderr };
  }

  /** Starts a server on a free port, and gives its URL. */
  async serve(args: string[] = [], invocation: Invocation = {}): Promise<string> {
    const child = this.start(['serve', ...args], { ...invocation, env: { PORT: '0' } });
    const [said] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
    expect(String(said)).toMatch(/^Toolroll is at http:\/\/127\.0\.0\.1:\d+\//);
    return String(said).match(/http:\S+/)![0];
  }
}

export const test = base.extend<{ shell: Shell }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  shell: async ({}, use) => {
    const shell = new Shell(await mkdtemp(join(tmpdir(), 'toolroll-')));
    await use(shell);
    for (const child of shell.children) child.kill();
    await rm(shell.folder, { recursive: true, force: true, maxRetries: 3 });
  },
});

/** Unlike `fetch`, sends the path and the headers as they are given, and does not decompress. */
export async function rawGet(url: string, path: string, headers: Record<string, string> = {}) {
  const [response] = await once(request(url, { path, headers }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}
