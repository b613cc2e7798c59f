// All the tools' detectors together: what each paste is called, when every one of them has had its say.
import { createHash } from 'node:crypto';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { defineOperation, type Operation } from '~/engine/operation';
import { bestReading, MOST_LAYERS, recognise } from '~/engine/recognition/recognise';
import { allOperations } from './operation-registry';

const base64 = (data: string | Uint8Array) => Buffer.from(data).toString('base64');
const ORDER = '{"order":1042,"item":"desk lamp","paid":true}';

async function read(input: string | Blob, operations: readonly Operation[] = allOperations) {
  const recognition = await recognise(input, { operations });
  const best = bestReading(recognition);
  return { ...recognition, ...best, ids: best?.layers.map(({ step }) => step.id) };
}

// A busy machine must not spend the time that the search for layers has.
beforeAll(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterAll(() => void vi.useRealTimers());

describe('layers', () => {
  it('are peeled to the value inside, with a preview', async () => {
    expect(await read(encodeURIComponent(base64(gzipSync(ORDER))))).toMatchObject({
      steps: [{ id: 'url-decode' }, { id: 'base64-decode' }, { id: 'gunzip' }, { id: 'json-format' }],
      preview: { excerpt: JSON.stringify(JSON.parse(ORDER), null, 2) },
      core: ORDER,
    });
  });

  it('are peeled from the start of a large value', async () => {
    const rows = Array.from({ length: 20_000 }, (_, row) => createHash('sha256').update(`${row}`).digest('hex'));
    const found = await read(new Blob([encodeURIComponent(base64(gzipSync(JSON.stringify(rows))))]));
    expect(found.steps?.map(({ id }) => id)).toEqual(['url-decode', 'base64-decode', 'gunzip', 'json-format']);
    expect(found.core).toBeUndefined();
  });

  it('end at a fixed depth', async () => {
    const onion = Array.from({ length: MOST_LAYERS + 4 }).reduce<string>((inner) => base64(inner), ORDER);
    expect((await read(onion)).ids).toEqual(Array(MOST_LAYERS).fill('base64-decode'));
  });

  it('do not include the escapes of a URL', async () => {
    expect((await read('https://example.com/search?q=desk%20lamp')).ids).toEqual(['url-parse']);
  });
});

it.each([
  ['# Release notes\n\nCheckout is faster.', 'Markdown'],
  ['See [the steps](https://example.com/steps) first.', 'Markdown'],
  ['| Item | Left |\n| --- | ---: |\n| Lamp | 12 |', 'Markdown'],
  ['Run this:\n\n```sh\nmake check\n```', 'Markdown'],
  ['- [x] Back up\n- [ ] Switch', 'Markdown'],
  ['![A lamp](images/lamp.png)', 'Markdown image'],
  ['![](data:image/gif;base64,R0lGODlhAQABAAAAACw=)', 'Markdown image'],
  ['<img src="data:image/gif;base64,R0lGODlhAQABAAAAACw=" alt="">', 'HTML image'],
  ['background-image: url("data:image/gif;base64,R0lGODlhAQABAAAAACw=");', 'CSS data URI'],
  [String.raw`/^\d{3}-[a-z/]+$/i`, 'Regular expression'],
  ['/lamp/g', 'Regular expression'],
  ['{a: 1}', 'JavaScript literal'],
  ["[{ id: 7, tags: ['new',], /* soon */ price: -1.5e3 }];", 'JavaScript literal'],
  ["{'gift': False, 'note': None}", 'Python literal'],
  ['flex items-center gap-2 md:p-4', 'Tailwind classes'],
  ['className="group rounded-[10px] bg-indigo-600 px-4 hover:bg-indigo-500"', 'Tailwind classes'],
  [new Blob([deflateRawSync('Nothing leaves this device.')]), 'Raw deflate data'],
  [new File(['app.port=80\napp.name=shop\n'], 'application.properties'), '.properties'],
  [new File(['port=80\n'], 'app.ini'), 'INI'],
  [new File(['port = 80\n'], 'app.toml'), 'TOML'],
  [new File(['port: 80\n'], 'app.yaml'), 'YAML'],
  ['// Orders\nsyntax = "proto3";\n\nmessage Order {\n  int32 id = 1;\n}\n', 'Protobuf schema'],
])('names case %#', async (input, label) => {
  expect((await read(input)).layers?.[0]?.label).toBe(label);
});

it('offers to convert a web page, below formatting it', async () => {
  const { operationIds } = await read('<!doctype html><title>Lamps</title><p>In stock');
  expect(operationIds[0]).toBe('html-format');
  expect(operationIds).toContain('html-to-markdown');
});

it('takes a pattern as options, and never runs it', async () => {
  expect(await read('/(a+)+$/gi')).toMatchObject({
    layers: [{ step: { id: 'regex-extract', config: { pattern: '(a+)+$', flags: 'gi' } }, isOptions: true }],
    steps: [],
  });
});

it('does not take CSS, code or noise for data', async () => {
  for (const text of ['{color: red}', '{ run(); }', '{a: 1 b: 2}', '[a, b]', '{a: 0xff}']) {
    expect((await read(text)).operationIds).not.toContain('json-repair');
  }
  const inflate = allOperations.filter(({ id }) => id === 'inflate');
  for (let seed = 0; seed < 1000; seed++) {
    const noise = createHash('sha256').update(`${seed}`).digest();
    expect((await read(new Blob([noise.subarray(0, 8 + (seed % 25))]), inflate)).layers).toBeUndefined();
  }
});

it('puts a timestamp and a schedule in words', async () => {
  // `date -u -d @1800000000`
  expect((await read('1800000000')).words).toMatch(/^Friday 15 January 2027 at 08:00:00 UTC, /);
  expect((await read(base64('30 9 * * MON-FRI'))).words).toMatch(
    /^At 09:30, on Monday through Friday\.\n.* 09:30:00 UTC/,
  );
});

it('reads only the start of a layer that never ends, and outlives a detector that throws', async () => {
  const traits = { title: '', summary: '', examples: [], input: 'bytes' } as const;
  const faulty = defineOperation({
    ...traits,
    id: 'faulty',
    detect: () => Promise.reject(new TypeError()),
    run: () => '',
  });
  const endless = defineOperation({
    ...traits,
    id: 'endless',
    detect: ({ text }) => (text === 'seed' ? { label: 'Seed', confidence: 1, unwraps: true } : undefined),
    async *run() {
      for (;;) yield new Uint8Array(1000);
    },
  });
  expect((await read('seed', [faulty, endless])).ids).toEqual(['endless']);
});

it.each([
  'hello',
  'password',
  'Internationalization',
  'getElementsByClassName',
  'The quick brown fox jumps over the lazy dog.',
  'Note: we ship on Friday, if the tests pass.',
  'Thanks for the report, we are on it.\nA fix is ready, and ships today.',
  'apples\noranges\npears\nplums',
  'src/tools/pipeline/View',
  '100% sure',
  'decade',
  'select a plan from the list',
  'a=b',
  '/tmp/',
  '/bin/su',
  '/usr/local/bin/',
  '/[slug]/',
  '/* a comment */',
  'fixed table border',
  'top-10',
  'a well-known self-contained left-right block',
  '# Install the tools\nmake install\n\n# Then check\nmake check',
  'Shopping:\n\nbread and butter\n- and milk, if there is any',
  '{{ user.name }}',
])('calls %j nothing but text', async (text) => {
  expect((await read(text)).layers).toBeUndefined();
});

const TIME = '2027-03-15T10:00:00.000Z';

it.each<[string | Blob, boolean]>([
  [`${TIME} ERROR boom\n\tat a.B.c(B.java:7)`, true],
  ['{"level":30,"time":1805104800000,"msg":"a"}\n{"level":30,"time":1805104800000,"msg":"b"}', true],
  ['Mar 15 10:00:00 h sshd[7]: on', true],
  [new File([gzipSync(`${TIME} INFO on\n`)], 'a.gz'), true],
  [TIME, false],
  [`time,level,text\n${TIME},INFO,a\n${TIME},WARN,b`, false],
  [`{"time":"${TIME}","celsius":7}\n{"time":"${TIME}","celsius":8}`, false],
])('tells a log from data with times, case %#', async (input, isLog) => {
  expect((await read(input)).layers?.at(-1)?.step.id === 'log-parse').toBe(isLog);
});
