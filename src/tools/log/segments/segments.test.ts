import fc from 'fast-check';
import { expect, it, test } from 'vitest';
import { run } from '~/cli/library';
import { silentContext } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import { logs } from '../logs.test-support';
import { readingOptions } from '../options';
import { LEVELS } from '../read/levels';
import { indexInOrder } from './in-order';
import { indexSpan } from './indexing';
import { LogIndex } from './log-index';
import { open, unpack } from './open';
import type { Query } from './query';
import { readRows } from './rows';
import { checkQuery, searchSegment } from './search';
import { planSpans } from './segment';
import { Selection } from './selection';
import { type Writing, writeShown } from './shown';
import { countShown, type Narrowing, tallySegment } from './tally';

const CONFIG = { date: '2027-03-15' };
const NO_QUERY: Query = { search: '', regex: false, matchCase: false, invert: false, fields: '' };

async function indexOf(input: string | Blob, bytes = 100): Promise<LogIndex> {
  const text = await unpack(input, { ...silentContext, emit: () => undefined });
  const log = await open({ text, options: resolveOptions(readingOptions, CONFIG) }, silentContext);
  const index = new LogIndex(log);
  await indexInOrder(
    planSpans(log.blob.size, { first: bytes, rest: bytes }),
    { previous: log.timing.previous, atOnce: 4 },
    (span, previous) => indexSpan({ log, span, previous }, silentContext),
    (segment) => index.add(segment),
  );
  return index;
}

async function select(index: LogIndex, query: Partial<Query>, narrowing: Narrowing = { hidden: 0 }) {
  const { log, segments } = index;
  const hits = await Promise.all(
    segments.map((segment) => searchSegment({ log, segment, query: { ...NO_QUERY, ...query } })),
  );
  const counts = segments.map((segment, place) =>
    countShown(tallySegment(segment, hits[place], narrowing.range, 1000).counts, narrowing.hidden),
  );
  return new Selection(index, counts, hits, narrowing);
}

const idsOf = (selection: Selection) =>
  Array.from({ length: selection.count }, (_, position) => selection.idAt(position));

async function write(selection: Selection, writing: Partial<Writing> = {}): Promise<string> {
  const request = {
    log: selection.index.log,
    parts: [...selection.parts()],
    asJson: false,
    redact: 'nothing',
  } as const;
  return (await writeShown({ ...request, ...writing }, silentContext)).text();
}

it('finds the entries that log-parse does, and the hits that a plain search does, wherever the segments fall', async () => {
  const patterns = fc.constantFrom('tag1', 'è|😀$', '^$', String.raw`\d\s+at`, String.raw`\)\s`, '[^a-z]$', 'x*');
  await fc.assert(
    fc.asyncProperty(logs, fc.integer({ min: 1, max: 40 }), patterns, async (text, parts, search) => {
      const index = await indexOf(text, Math.ceil(text.length / parts));
      const parsed = String((await run([{ id: 'log-parse', config: CONFIG }], text)).value);
      expect(await write(Selection.all(index), { asJson: true })).toBe(parsed);

      const entries = parsed
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line));
      const located = entries.flatMap((_, id) => index.locate(id) ?? []);
      let last = NaN;
      expect(located.map(({ time, rank }) => [time, LEVELS[rank]])).toEqual(
        entries.map(({ time, level }) => [(last = time ? Date.parse(time) : last), level ?? 'other']),
      );

      const bytes = Buffer.from(text);
      const written = located.map(({ start, end }) => bytes.subarray(start, end).toString());
      expect(written.join('')).toBe(text);
      const lines = (entry: string) => entry.replace(/\r?\n?$/, '');
      // In JavaScript an empty line lies inside each CRLF.
      const isHit = (entry: string) =>
        new RegExp(search, 'im').test(search === '^$' ? lines(entry).replaceAll('\r\n', '\n') : lines(entry));
      expect(await write(await select(index, { search, regex: true }))).toBe(written.filter(isHit).join(''));
    }),
    { seed: 19, numRuns: 100 },
  );
});

const RECORDS = [
  '{"time":"2027-03-15T10:00:00Z","level":"info","msg":"Cr\\u00e8me 1","id":9007199254740993,"req":{"ms":9}}',
  '{"time":"2027-03-15T10:00:01Z","level":"error","msg":"said \\"no\\"","id":9007199254740992,"req":{"ms":100},"zip":"007"}',
  '{"time":"2027-03-15T10:00:02Z","level":"info","msg":"Crème 22","err":{"stack":"Error: x\\n  at f"}}',
].join('\n');

test.each<[Partial<Query>, number[]]>([
  [{ search: 'crème' }, [0, 2]],
  [{ search: 'crème', matchCase: true }, []],
  [{ search: 'said "no"', invert: true }, [0, 2]],
  [{ search: '(?P<w>CR\\pL+) [[:digit:]]+', regex: true, flavor: 're2' }, [2]],
  [{ search: '"007"}\\z', regex: true, flavor: 're2', matchCase: true }, [1]],
  [{ fields: 'id=9007199254740993' }, [0]],
  [{ fields: 'req.ms >= 10' }, [1]],
  [{ fields: 'req.ms!=9 message~CRÈME' }, [2]],
  [{ fields: 'zip=7' }, []],
  [{ fields: 'err time>2027-03-15T10:00:01' }, [2]],
  [{ fields: 'message="said \\"no\\""' }, [1]],
  [{ shape: 'Crème <n>', search: '22' }, [2]],
])('filters by %j', async (query, ids) => {
  expect(idsOf(await select(await indexOf(RECORDS), query))).toEqual(ids);
});

it('narrows by level and time, and says what is wrong with a filter', async () => {
  const index = await indexOf(RECORDS, 1000);
  const from = Date.parse('2027-03-15T10:00:01Z');
  expect(idsOf(await select(index, {}, { hidden: 0, range: [from, from + 1000] }))).toEqual([1]);
  const mild = await select(index, {}, { hidden: 1 << LEVELS.indexOf('error') });
  expect([0, 1, 2].map((id) => mild.positionOf(id))).toEqual([0, undefined, 1]);
  await expect(checkQuery({ ...NO_QUERY, fields: 'a=1 b>' }, silentContext)).rejects.toThrow(/"b>" is no condition/);
});

it('folds a stack trace that is a field, and marks a match under the fold', async () => {
  const index = await indexOf(RECORDS);
  const request = { log: index.log, query: { ...NO_QUERY, search: 'at f' }, isRaw: false };
  expect(await readRows({ ...request, spans: [2].flatMap((id) => index.locate(id) ?? []) })).toMatchObject([
    { message: ['Crème 22'], folded: 2, foldsMatch: true },
  ]);
});

it('reads UTF-16 and stray bytes, and redacts what it writes', async () => {
  const wide = await indexOf(new Blob([Buffer.from('\ufeffé one\nmail ada@example.com\n', 'utf16le')]));
  expect(await write(await select(wide, { search: 'mail' }), { redact: 'personal' })).toBe('mail [EMAIL_1]\n');
  const stray = await indexOf(new Blob(['Crème\n', new Uint8Array([0x63, 0xe9, 0x0a]), 'end\n']));
  expect(await write(await select(stray, { search: 'cé' }))).toBe('cé\n');
});
