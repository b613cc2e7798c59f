import { execFile } from 'node:child_process';
import { copyFile, readdir, realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, rawGet, test } from './toolroll.ts';

const CONSUMER = `
import { listOperations, OperationError, run, type Step } from 'toolroll';

const steps: Step[] = [{ id: 'json-minify' }, { id: 'hash', config: { algorithm: 'crc32' } }];
const { value } = await run(steps, ' 123456789 ');
const failure = await run(steps, '[').catch((error) => error instanceof OperationError && error.line);
const [first] = await listOperations();
console.log(JSON.stringify([value, failure, typeof first?.title]));

// @ts-expect-error A step needs an id, which shows that the types did not fall back to any.
export const wrong: Step = {};
`;

test('the tarball installs elsewhere, with its CLI, site, library and types', async ({ shell }) => {
  test.slow();
  // npm's own variables would point the inner npm back at this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/.test(name)),
  );
  const exec = async (command: string, ...args: string[]) =>
    (await promisify(execFile)(command, args, { cwd: shell.folder, env })).stdout;

  const tarball = (await exec('npm', 'pack', resolve('.'), '--ignore-scripts', '--silent')).trim();
  await shell.write('package.json', '{"type":"module"}');
  // The lockfile steers npm to the versions that are in its cache already.
  await copyFile('package-lock.json', shell.path('package-lock.json'));
  await exec('npm', 'install', `./${tarball}`, '--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts');

  const bin = await realpath(shell.path('node_modules/.bin/toolroll'));
  expect(await exec(bin, 'json-minify', 'package.json')).toContain('"type":"module"');

  const url = await shell.serve(['--api'], { bin });
  for (const entry of await readdir('dist/web', { recursive: true, withFileTypes: true })) {
    const path = `${entry.parentPath}/${entry.name}`.slice('dist/web'.length);
    if (entry.isFile()) expect((await rawGet(url, encodeURI(path))).status, path).toBe(200);
  }
  expect(await (await fetch(`${url}api/base64-encode`, { method: 'POST', body: 'foo' })).text()).toBe('Zm9v');

  await shell.write('consumer.ts', CONSUMER);
  const compiler = resolve('node_modules/typescript/bin/tsc');
  await exec(process.execPath, compiler, 'consumer.ts', '--strict', '--module', 'nodenext', '--target', 'es2022');
  expect(JSON.parse(await exec(process.execPath, 'consumer.js'))).toEqual(['cbf43926', 1, 'string']);
});
