// All the tools' detectors together: what each paste is called, when every one of them has had its say.
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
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
])('calls %j nothing but text', async (text) => {
  expect((await read(text)).layers).toBeUndefined();
});
