// Whatever an operation is given, it answers with a result or an OperationError: no other exception, and no hang.
import { Worker } from 'node:worker_threads';
import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { toolIds } from '../scripts/tool-ids.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 60);
const HEAP_MB = 768;
/** Far above what any of these inputs needs. It only turns a hang into a failure that names its input. */
const HANG_MS = 40_000;

const EXTREME_INPUTS = [
  ...[
    '[',
    '{"a":',
    '<a>',
    '(',
    '- ',
    '> ',
    '-',
    '*',
    'a{',
    '\\',
    '"',
    '%',
    '&',
    '9',
    'a',
    ' ',
    '\n',
    'é',
    'a.',
    '1,',
  ].map((unit) => unit.repeat(30_000)),
  '['.repeat(30_000) + ']'.repeat(30_000),
  '<a>'.repeat(10_000) + '</a>'.repeat(10_000),
  `${'('.repeat(30_000)}1${')'.repeat(30_000)}`,
];
const WORDS = [
  '',
  ' ',
  '__proto__',
  'constructor',
  'null',
  '-1',
  '1e999',
  '0',
  '{}',
  '[]',
  '\0',
  '\ud800',
  '🙂',
  '\r\n',
];

function openThread() {
  const start = () =>
    new Worker('./e2e/support/operation-thread.js', { resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } });
  let worker = start();

  async function run(request) {
    let timer;
    const answer = await new Promise((resolve) => {
      timer = setTimeout(resolve, HANG_MS, 'hang');
      worker.once('message', resolve).once('error', (error) => resolve(`crash: ${error.message}`));
      worker.postMessage(request);
    });
    clearTimeout(timer);
    worker.removeAllListeners('message').removeAllListeners('error');
    if (/^(hang|crash)/.test(answer)) {
      await worker.terminate();
      worker = start();
    }
    return answer;
  }
  return { run, close: () => worker.terminate() };
}

const noise = fc.oneof(fc.constantFrom(...WORDS), fc.string({ unit: 'binary' }), fc.string(), fc.json({ maxDepth: 2 }));

/** A valid text with a part replaced, which reaches further into a parser than noise does. */
const damaged = (text) =>
  fc
    .tuple(fc.nat(text.length), fc.nat(6), noise)
    .map(([at, cut, inserted]) => text.slice(0, at) + inserted + text.slice(at + cut));

function valuesOf(option, example) {
  if (option.type === 'boolean') return fc.boolean();
  if (option.type === 'choice') return fc.constantFrom(...option.choices.map(({ value }) => value));
  if (option.type === 'text') return fc.oneof(noise, damaged(String(example ?? option.default)));
  // Large values are left out: they ask for work that is slow by design.
  return fc.oneof(fc.constantFrom(option.min ?? 0, -1, 0.5), fc.integer({ min: 0, max: 9 }));
}

function requestsFor({ id, options, examples }) {
  const fromExample = fc.constantFrom(...examples).chain(({ input = '', inputHex, config = {} }) => {
    const valid = inputHex === undefined ? input : Buffer.from(inputHex, 'hex');
    const altered =
      inputHex === undefined
        ? damaged(input)
        : fc
            .tuple(fc.nat(valid.length), fc.nat(255))
            .map(([at, byte]) => Uint8Array.from(valid, (old, index) => (index === at ? byte : old)));
    const changes = Object.entries(options).map(([name, option]) => [name, valuesOf(option, config[name])]);
    return fc.oneof(
      fc.record({
        input: fc.oneof(altered, altered, noise, fc.uint8Array({ maxLength: 200 })),
        config: fc.constant(config),
      }),
      fc.record({
        input: fc.oneof(fc.constant(valid), altered),
        config: fc.record(Object.fromEntries(changes), { requiredKeys: [] }).map((some) => ({ ...config, ...some })),
      }),
    );
  });
  return fromExample.map(({ input, config }) => ({ steps: [{ id, config }], input }));
}

for (const tool of toolIds) {
  test(`operations of ${tool} survive random, empty and extreme input`, async () => {
    const { listOperations } = await import('../dist/node/library.js');
    const operations = (await listOperations()).filter(
      (operation) => operation.tool === tool && !operation.browserOnly,
    );
    test.skip(operations.length === 0, 'This tool has no operation that runs on Node.');

    const thread = openThread();
    const faults = [];
    for (const operation of operations) {
      const steps = [{ id: operation.id, config: operation.examples[0].config }];
      const extreme = operation.input === 'none' || operation.slow ? [] : EXTREME_INPUTS;
      const requests = [
        ...['', new Uint8Array(), ...extreme].map((input) => ({ steps, input })),
        ...fc.sample(requestsFor(operation), { seed: SEED, numRuns: operation.slow ? RUNS / 10 : RUNS }),
      ];
      for (const request of requests) {
        const answer = await thread.run(request);
        if (answer === 'result' || answer === 'refusal') continue;
        faults.push(`${JSON.stringify(request).slice(0, 400)} → ${answer.slice(0, 300)}`);
        break;
      }
    }
    await thread.close();
    expect(faults).toEqual([]);
  });
}
