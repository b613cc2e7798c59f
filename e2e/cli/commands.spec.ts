import { createHash, createHmac } from 'node:crypto';
import { once } from 'node:events';
import { chmod, mkdir, readdir, readFile, stat, symlink } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import { expect, RUNAWAY, test } from './toolroll.ts';

const hmac = (key: string, message: string) => createHmac('sha256', key).update(message).digest('hex');
const pipelineFile = (...steps: object[]) => JSON.stringify({ version: 1, steps });
const linkTo = (tool: string, state: object) =>
  `http://127.0.0.1:4173/#/tool/${tool}?share=1.${deflateSync(JSON.stringify(state)).toString('base64url')}`;

test('data goes to standard output exactly, and warnings to standard error', async ({ shell }) => {
  const bytes = Buffer.alloc(3_000_000, Buffer.from([0, 255, 13, 10, 239, 187, 191]));
  const decoded = await shell.run(['base64-decode'], { input: bytes.toString('base64') });
  expect(decoded.bytes.equals(bytes)).toBe(true);

  await shell.write('a.json', '{"b":1.0,"a":1,"a":2}');
  expect(await shell.run(['json-format', '--sort-keys', 'a.json', '--indent=tab'])).toMatchObject({
    code: 0,
    stdout: '{\n\t"a": 1,\n\t"a": 2,\n\t"b": 1.0\n}',
    stderr: expect.stringMatching(/a\.json: warning: Duplicate key at \$\.a/),
  });
});

for (const [line, code, message] of [
  ['json-format', 1, /line 2, column 2: .*trailing comma.*\n.*json-normalize/],
  ['json-format absent.json', 1, /absent\.json: .*no such file/],
  ['json-fromat', 2, /Did you mean json-format\?/],
  ['json-format --sortKeys', 2, /Did you mean --sort-keys\?/],
  ['json-format --indent 3', 2, /"indent" must be one of/],
  ['json-format --check', 2, /--check needs a step/],
  ['json-format a b', 2, /--out-dir/],
  ['hmac --key-env TOOLROLL_UNSET', 2, /TOOLROLL_UNSET is not set/],
  ['run absent.json', 2, /no such file/],
] as const) {
  test(`"${line}" exits with ${code}`, async ({ shell }) => {
    const result = await shell.run(line.split(' '), { input: '[\n1,]' });
    expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) });
  });
}

test('help, version and list', async ({ shell }) => {
  const { version } = JSON.parse(await readFile('package.json', 'utf8'));
  expect((await shell.run(['--version'])).stdout).toBe(`${version}\n`);
  expect((await shell.run(['hmac', '--help'])).stdout).toMatch(/--key-encoding.*Example:\n\$ .*toolroll hmac --key/s);
  expect((await shell.run(['list'])).stdout).toMatch(/^ {2}json-format +\w/m);
  expect(JSON.parse((await shell.run(['list', '--json'])).stdout)).toContainEqual(
    expect.objectContaining({ id: 'hmac', options: expect.objectContaining({ key: expect.anything() }) }),
  );
});

test('a secret comes from a file or the environment, for an operation or a step', async ({ shell }) => {
  await shell.write('key.txt', 'first\r\n');
  await shell.write('twice.json', pipelineFile({ id: 'hmac' }, { id: 'hmac' }));
  const invocation = { input: 'message', env: { KEY: 'second' } };

  expect((await shell.run(['hmac', '--key-file', 'key.txt'], invocation)).stdout).toBe(hmac('first', 'message'));
  const piped = await shell.run(['run', 'twice.json', '--key-file', 'key.txt', '--2.key-env', 'KEY'], invocation);
  expect(piped.stdout).toBe(hmac('second', hmac('first', 'message')));

  await shell.write('binary.key', Buffer.from([0xff, 0x80]));
  expect(await shell.run(['hmac', '--key-file', 'binary.key'], invocation)).toMatchObject({ code: 2, stdout: '' });
});

test('run names the failing step', async ({ shell }) => {
  await shell.write('steps.json', `\ufeff${pipelineFile({ id: 'base64-decode' }, { id: 'json-minify' })}`);
  const { code, stderr } = await shell.run(['run', 'steps.json'], { input: btoa('[nope]') });
  expect(code).toBe(1);
  expect(stderr).toContain('step 2 (json-minify): line 1, column 2');
});

test('run takes the links of the pipeline page and of a standard page', async ({ shell }) => {
  const file = { name: 'a.gz', type: '', base64: gzipSync('[ 1 ]').toString('base64') };
  const pipeline = linkTo('pipeline', { steps: [{ id: 'gunzip' }, { id: 'json-minify' }], input: file });
  expect((await shell.run(['run', pipeline])).stdout).toBe('[1]');

  const page = linkTo('hash', { step: { id: 'hash', configs: { hash: { algorithm: 'md5' } } }, input: 'shared' });
  const md5 = (input: string) => createHash('md5').update(input).digest('hex');
  expect((await shell.run(['run', page])).stdout).toBe(md5('shared'));
  expect((await shell.run(['run', page, '-'], { input: 'piped' })).stdout).toBe(md5('piped'));
  expect(await shell.run(['run', page.slice(0, -9)])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/damaged/),
  });
});

test('-o can replace its input, through a link and keeping its mode', async ({ shell }) => {
  await shell.write('a.json', '[ 1 ]');
  await chmod(shell.path('a.json'), 0o600);
  await symlink('a.json', shell.path('link.json'));
  expect(await shell.run(['json-minify', 'link.json', '-o', 'link.json'])).toMatchObject({ code: 0, stdout: '' });
  expect(await shell.read('a.json')).toBe('[1]');
  expect((await stat(shell.path('a.json'))).mode & 0o777).toBe(0o600);
});

test('a failure or an interruption leaves no half-written file', async ({ shell }) => {
  await shell.write('kept', 'old');
  const input = gzipSync(Buffer.alloc(2_000_000, 'abc')).subarray(0, -4);
  expect((await shell.run(['gunzip', '-o', 'kept'], { input })).code).toBe(1);

  const child = shell.start(['base64-encode', '-o', 'kept']);
  child.stdin.write('never ended');
  await expect.poll(() => readdir(shell.folder)).toHaveLength(2);
  child.kill('SIGINT');
  await once(child, 'close');

  expect(await readdir(shell.folder)).toEqual(['kept']);
  expect(await shell.read('kept')).toBe('old');
});

test('--out-dir takes many files, goes on past a bad one, and overwrites no input', async ({ shell }) => {
  await Promise.all([shell.write('a.txt', '[ 1 ]'), shell.write('bad.txt', '['), shell.write('c.json', '{ }')]);
  const result = await shell.run(['json-minify', 'a.txt', 'bad.txt', 'c.json', '--out-dir', 'out/min']);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('bad.txt: line 1') });
  expect(await readdir(shell.path('out/min'))).toEqual(['a.json', 'c.json']);

  await shell.write('a.csv', 'x');
  await shell.run(['gzip', 'a.txt', 'a.csv', '--out-dir', 'packed']);
  expect(String(gunzipSync(await readFile(shell.path('packed/a.csv.gz'))))).toBe('x');

  expect((await shell.run(['hash', 'a.txt', '--out-dir', '.'])).code).toBe(1);
  expect(await shell.read('a.txt')).toBe('[ 1 ]');
  await mkdir(shell.path('other'));
  expect((await shell.run(['hash', 'a.txt', 'other/a.txt', '--out-dir', 'out'])).code).toBe(2);
});

test('output streams while input is open, and a closed pipe ends quietly', async ({ shell }) => {
  const child = shell.start(['base64-encode']);
  const [stderr, closed] = [text(child.stderr), once(child, 'close')];
  child.stdin.write(Buffer.alloc(8_000_000));
  await once(child.stdout, 'readable');
  child.stdout.destroy();
  expect(await closed).toEqual([0, null]);
  expect(await stderr).toBe('');
});

test("a patch names its files, and a file's name goes no further than the first step", async ({ shell }) => {
  await shell.write('a b.txt', 'one\n');
  await shell.write('c.txt', 'two\n');
  const { stdout } = await shell.run(['diff', 'a b.txt', '--against-file', 'c.txt']);
  expect(stdout).toBe('--- a b.txt\t\n+++ c.txt\n@@ -1 +1 @@\n-one\n+two\n');

  const steps = [{ id: 'hex-encode' }, { id: 'diff' }];
  expect((await shell.run(['run', JSON.stringify({ version: 1, steps }), 'c.txt'])).stdout).toMatch(/^--- old\n/);
});

test('a flag for many documents can be repeated', async ({ shell }) => {
  await shell.write('id.json', '{"type": "integer"}');
  await shell.write('name.json', '{"type": "string"}');
  const schema = '{"properties": {"id": {"$ref": "id.json"}, "name": {"$ref": "name.json"}}}';
  const flags = ['--schema', schema, '--references-file', 'id.json', '--references-file', 'name.json'];
  const { stdout } = await shell.run(['json-validate', ...flags], { input: '{"id": "a", "name": 1}' });
  expect(JSON.parse(stdout).errors).toHaveLength(2);
});

test('--check sets the exit code from within a pipeline, also under --timeout', async ({ shell }) => {
  await Promise.all([shell.write('good.json', '1'), shell.write('bad.json', '"a"')]);
  const steps = pipelineFile({ id: 'json-validate', config: { schema: '{"type":"integer"}' } }, { id: 'json-minify' });
  expect(await shell.run(['run', steps, 'good.json', 'bad.json', '--check', '--timeout', '60'])).toMatchObject({
    code: 3,
    stdout: expect.stringMatching(/^==> good.json <==\n\{"valid":true.*\n==> bad.json <==\n\{"valid":false/),
    stderr: expect.stringMatching(/^toolroll: bad\.json: check failed: The input does not match the schema/m),
  });
});

test('--timeout stops a runaway pattern, and leaves no file', async ({ shell }) => {
  const result = await shell.run(['run', pipelineFile(...RUNAWAY.steps), '--timeout', '0.3', '-o', 'out'], RUNAWAY);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('time limit') });
  expect(await readdir(shell.folder)).toEqual([]);
});

test('head ends while its pipe is still open', async ({ shell }) => {
  const child = shell.start(['head', '--count', '2']);
  child.stdin.write('Zürich\nOslo\nLima\n');
  const [stdout, [code]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  expect({ stdout, code }).toEqual({ stdout: 'Zürich\nOslo\n', code: 0 });
});
