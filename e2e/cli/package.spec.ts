import { execFile } from 'node:child_process';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, rawGet, test } from './toolroll.ts';

const MOST_BYTES = 80e6;

/** Away from the checkout, no package can stand in for what the bundle lacks. */
const EVERY_EXAMPLE = `
import { listOperations, run } from 'toolroll';

for (const { id, examples, browserOnly } of await listOperations()) {
  for (const { input = '', inputHex, config } of browserOnly ? [] : examples) {
    const given = inputHex === undefined ? input : Buffer.from(inputHex, 'hex');
    await run([{ id, config }], given).catch((error) => console.log(id, error.message));
  }
}
console.log('all ran');
`;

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
  const call = (command: string, ...args: string[]) => promisify(execFile)(command, args, { cwd: shell.folder, env });
  const exec = async (command: string, ...args: string[]) => (await call(command, ...args)).stdout;

  const tarball = (await exec('npm', 'pack', resolve('.'), '--ignore-scripts', '--silent')).trim();
  await shell.write('package.json', '{"type":"module"}');
  await exec('npm', 'install', `./${tarball}`, '--offline', '--engine-strict', '--no-audit', '--ignore-scripts');

  const { packages } = JSON.parse(await readFile(shell.path('package-lock.json'), 'utf8'));
  expect(Object.keys(packages)).toEqual(['', 'node_modules/toolroll']);
  const installed = shell.path('node_modules/toolroll');
  const files = await Promise.all(
    (await readdir(installed, { recursive: true })).map((file) => stat(`${installed}/${file}`)),
  );
  expect(files.reduce((sum, { size }) => sum + size, 0)).toBeLessThan(MOST_BYTES);
  expect(await readFile(`${installed}/dist/node/third-party-licences.txt`, 'utf8')).toContain(
    '@modelcontextprotocol/sdk',
  );

  await shell.write('examples.js', EVERY_EXAMPLE);
  const { stdout, stderr } = await call(process.execPath, '--no-warnings', 'examples.js');
  expect(stdout + stderr).toBe('all ran\n');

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
