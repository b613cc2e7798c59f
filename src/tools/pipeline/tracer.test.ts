import { describe, expect, it } from 'vitest';
import type { ByteStream } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { defineOperation, type Operation } from '~/engine/operation';
import { integer, text } from '~/engine/options';
import type { Step } from '~/engine/steps';
import { type TracePart, Tracer, type TraceRequest } from './tracer';

/** A tracer over operations that record each time they run. */
function setUp(limits?: ConstructorParameters<typeof Tracer>[1]) {
  const ran: string[] = [];
  const traits = { title: '', summary: '', examples: [] };
  const appender = (id: string, more = {}) =>
    defineOperation({
      ...traits,
      ...more,
      id,
      input: 'text',
      options: { text: text({ label: 'Text' }) },
      run(input, options, { warn }) {
        ran.push(options.text);
        if (options.text === 'fail') throw new OperationError('It failed.');
        if (options.text === '?') warn('A guess.');
        return input + options.text;
      },
    });
  const double = defineOperation({
    ...traits,
    id: 'double',
    input: 'stream',
    output: 'bytes',
    options: { failAfter: integer({ label: 'Fail after' }) },
    async *run(source, { failAfter }): ByteStream {
      ran.push('double');
      let count = 0;
      for await (const chunk of source) {
        for (const byte of chunk) {
          if (count++ === failAfter) throw new OperationError('It failed late.');
          yield Uint8Array.of(byte, byte);
        }
      }
    },
  });
  const operations: Operation[] = [
    appender('add'),
    appender('dice', { random: true }),
    appender('crawl', { slow: true }),
    double,
  ];
  const tracer = new Tracer((id) => operations.find((operation) => operation.id === id), limits);

  let revision = 0;
  async function run(steps: Step[], request: Partial<TraceRequest> = {}) {
    const parts: TracePart[] = [];
    const listener = { emit: (part: TracePart) => void parts.push(part), progress: () => undefined };
    const trace = await tracer.run({ steps, input: 'x', inputId: 1, revision: ++revision, ...request }, listener);
    const excerpts = trace.steps.map((step) => step?.glimpse?.excerpt);
    return { ...trace, parts, excerpts, output: trace.outcome?.content, ran: ran.splice(0) };
  }
  return run;
}

const add = (suffix: string, id = 'add'): Step => ({ id, config: { text: suffix } });

describe('a traced run', () => {
  it('gives each step its own preview, size and warnings, and passes over a disabled one', async () => {
    const trace = await setUp()([add('é'), { ...add('b'), disabled: true }, add('?')]);
    expect(trace).toMatchObject({ output: 'xé?', excerpts: ['xé', undefined, 'xé?'] });
    expect(trace.steps).toMatchObject([{ size: 3, warnings: [] }, undefined, { size: 4, warnings: ['A guess.'] }]);
    expect(trace.parts.map(({ index, trace }) => `${index} ${trace ? 'done' : 'started'}`)).toEqual([
      '0 started',
      '0 done',
      '2 started',
      '2 done',
    ]);
  });

  it('stops at a failure or a bad option, and keeps the previews before it', async () => {
    for (const bad of [add('fail'), { ...add('b'), when: { pattern: '(' } }]) {
      const trace = await setUp()([add('a'), bad, add('c')]);
      expect(trace).toMatchObject({ output: undefined, excerpts: ['xa', undefined] });
      expect(trace.steps[1]?.failure?.step).toBe(2);
      expect(trace.ran).not.toContain('c');
    }
  });

  it('shows bytes as hex and leaves them untouched', async () => {
    const trace = await setUp()([{ id: 'double' }], { input: new Blob([Uint8Array.of(0xff, 0)]) });
    expect(trace.excerpts).toEqual(['ff ff 00 00']);
    expect(trace.outcome).toMatchObject({ size: 4, isText: false });
  });
});

describe('running again', () => {
  it('starts at the edited step, and at the first for another input', async () => {
    const run = setUp();
    await run([add('a'), add('b'), add('c')]);
    expect(await run([add('a'), add('B'), add('c')])).toMatchObject({ output: 'xaBc', ran: ['B', 'c'] });
    expect(await run([add('a'), add('b'), add('c')])).toMatchObject({ output: 'xabc', ran: [] });
    expect(await run([add('b'), add('a')])).toMatchObject({ output: 'xba', ran: ['b', 'a'] });
    expect(await run([add('a')], { input: 'y', inputId: 2 })).toMatchObject({ output: 'ya', ran: ['a'] });
  });

  it('recomputes what the memory cap has pushed out', async () => {
    const run = setUp({ cacheBytes: 250_000, mostHeldBytes: 1000 });
    const input = 'x'.repeat(50_000);
    await run([add('a'), add('b'), add('c')], { input });
    expect((await run([add('a'), add('b'), add('C')], { input })).ran).toEqual(['C']);
    expect(await run([add('a'), add('B')], { input })).toMatchObject({ output: `${input}aB`, ran: ['a', 'B'] });
  });

  it('repeats a random step on each edit, but not to show another step', async () => {
    const run = setUp();
    const steps = [add('a'), add('r', 'dice'), add('c')];
    await run(steps);
    expect((await run(steps, { revision: 9 })).ran).toEqual(['r', 'c']);
    expect(await run(steps, { revision: 9, shown: 1 })).toMatchObject({ output: 'xar', ran: [] });
  });

  it('waits before a slow step, and not again once its result is kept', async () => {
    const run = setUp();
    const steps = [add('a'), add('s', 'crawl')];
    expect(await run(steps)).toMatchObject({ waitingAt: 1, output: undefined, ran: ['a'] });
    expect(await run(steps, { mayRunSlow: true })).toMatchObject({ output: 'xas', ran: ['s'] });
    expect(await run([...steps, add('c')])).toMatchObject({ output: 'xasc', ran: ['c'] });
  });
});

describe('a stream too long to hold', () => {
  const limits = { cacheBytes: 1_000_000, mostHeldBytes: 4 };

  it('flows on, is measured on the way, and can still be shown whole', async () => {
    const run = setUp(limits);
    const steps = [{ id: 'double' }, { id: 'double' }];
    const trace = await run(steps, { input: 'abcde' });
    expect(trace).toMatchObject({ output: 'aaaabbbbccccddddeeee', steps: [{ size: 10 }, { size: 20 }] });
    expect(trace.excerpts[0]).toBe('aabbcc…');
    expect((await run([...steps, add('!')], { input: 'abcde' })).ran).toEqual(['!']);
    expect((await run(steps, { input: 'abcde', shown: 0 })).output).toBe('aabbccddee');
  });

  it('blames a late fault on the step that made it', async () => {
    const trace = await setUp(limits)([{ id: 'double', config: { failAfter: 4 } }, add('b')], { input: 'abcde' });
    expect(trace.steps).toMatchObject([{ failure: { step: 1, message: 'It failed late.' } }]);
  });
});

describe('with named results', () => {
  const aside = (suffix: string, as: string, id = 'add'): Step => ({ ...add(suffix, id), as, aside: true });
  const user: Step = { id: 'add', use: { text: 'k' } };

  it('reruns the steps that read an edited one, and no others', async () => {
    const run = setUp();
    expect((await run([aside('a', 'k'), add('b'), user])).output).toBe('xbxa');
    expect(await run([aside('A', 'k'), add('b'), user])).toMatchObject({ output: 'xbxA', ran: ['A', 'xA'] });
    expect(await run([aside('A', 'k'), add('B'), user])).toMatchObject({ output: 'xBxA', ran: ['B', 'xA'] });
    expect(await run([aside('A', 'k'), { ...add('B'), as: 'k' }, user])).toMatchObject({ output: 'xBxB', ran: ['xB'] });
  });

  it('keeps two like random steps apart', async () => {
    const run = setUp();
    const steps = [aside('r', 'j', 'dice'), aside('r', 'k', 'dice'), user];
    await run(steps);
    expect((await run(steps, { revision: 1, shown: 0 })).ran).toEqual([]);
    expect((await run([...steps, aside('r', 'l', 'dice')], { revision: 1 })).ran).toEqual(['r']);
  });

  it('holds a long stream that has two readers', async () => {
    const run = setUp({ cacheBytes: 1_000_000, mostHeldBytes: 1 });
    expect((await run([{ id: 'double', as: 'k' }, user], { input: 'abc' })).output).toBe('aabbccaabbcc');
  });

  it('gives no output when a step aside fails, or a name is gone', async () => {
    for (const bad of [aside('fail', 'j'), user]) {
      expect(await setUp()([add('a'), bad])).toMatchObject({
        output: undefined,
        steps: [{}, { failure: { step: 2 } }],
      });
    }
  });

  it('shows the first part inside a chain, also when it is reused', async () => {
    const run = setUp();
    const steps = [
      { ...add('a'), eachLine: true },
      { ...add('b'), chained: true },
    ];
    await run(steps, { input: 'x\ny' });
    expect(await run(steps, { input: 'x\ny' })).toMatchObject({ excerpts: ['xa', 'xab\nyab'], ran: [] });
  });
});
