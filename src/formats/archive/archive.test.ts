// The fixtures were written by Info-ZIP's zip, 7-Zip, Python's zipfile and GNU tar.
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  asBytes,
  type Bytes,
  collectBytes,
  concatBytes,
  encodeUtf8,
  type Seekable,
  toSeekable,
  toSource,
} from '~/engine/bytes';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { createReport } from '~/engine/pipeline';
import { viewOf } from '~/formats/compression/byte-reader';
import { sampleContent } from '~/formats/compression/sample-content.test-support';
import { openArchive, type Opening } from './archive';
import { readContent } from './content';
import { writeZip } from './zip-writer';

const fixture = (name: string) => asBytes(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
const plainTar = (name: string) => asBytes(gunzipSync(fixture(`${name}.tar.gz`)));
const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');
const NOTE = latin1(encodeUtf8('Crème 7\n'.repeat(30)));
const LONG = `d/${'long'.repeat(30)}/Crème.txt`;

async function open(input: Bytes | Seekable, opening: Opening = {}) {
  const [report, context] = createReport();
  const file = input instanceof Uint8Array ? toSeekable(input) : input;
  const archive = await openArchive(file, opening, context);
  const read = (index: number, password = '') => readContent(file, archive.locate(index), password, context.progress);
  const text = async (index: number, password = 'Oslo') => latin1(await collectBytes(read(index, password)));
  return { ...archive, ...report, read, text, paths: archive.entries.map(({ path }) => path) };
}

const zipOf = (files: [string, Bytes][]) =>
  collectBytes(
    writeZip(
      files.map(([name, bytes]) => ({ name, content: toSource(bytes), modified: new Date(2026, 2, 14, 9, 30) })),
    ),
  );

describe('ZIP', () => {
  test.each(['zip64.zip', 'descriptors.zip'])('%s is read, also behind a program', async (name) => {
    for (const prefix of ['', '#!/bin/sh\nexec java -jar "$0"\n']) {
      const { entries, text } = await open(concatBytes([encodeUtf8(prefix), fixture(name)]));
      expect(entries).toMatchObject([
        { path: 'd/', type: 'folder' },
        { path: 'd/note.txt', type: 'file', size: 270, mode: 0o644, modified: '2026-03-14T09:30:00Z' },
        { path: 'link', type: 'symlink' },
      ]);
      expect([await text(1), await text(2)]).toEqual([NOTE, 'd/note.txt']);
    }
  });

  test('other methods are read, or refused by name', async () => {
    const { paths, text } = await open(fixture('methods.zip'));
    for (const name of ['BZip2', 'Deflate64', 'LZMA', 'XZ'])
      expect(await text(paths.indexOf(name))).toBe(latin1(sampleContent()));
    await expect(text(paths.indexOf('PPMd'))).rejects.toThrow('compressed by PPMd');
  });

  test.each(['AES128', 'AES256', 'ZipCrypto', 'latin'])('%s opens with its password alone', async (name) => {
    const { paths, text } = await open(fixture('encrypted.zip'));
    const index = paths.indexOf(name);
    expect(await text(index, name === 'latin' ? 'crème' : 'Oslo')).toBe(NOTE);
    await expect(text(index, '')).rejects.toThrow('Give its password');
    for (let guess = 0; guess < (name === 'ZipCrypto' ? 600 : 2); guess++) {
      await expect(text(index, `Lima${guess}`)).rejects.toMatchObject({ option: 'password' });
    }
  });

  test('names in an old code page are a guess, with the others on offer', async () => {
    const guessed = await open(fixture('names.zip'));
    expect(guessed.paths).toEqual(['ò\\Äª.txt', 'win/path.txt', 'twice', 'twice', '../../up.txt']);
    expect(guessed.warnings.join()).toContain('Japanese ("表示.txt")');
    const chosen = await open(fixture('names.zip'), { charset: 'shift_jis' });
    expect([chosen.paths[0], chosen.warnings]).toEqual(['表示.txt', []]);
    await expect(open(fixture('names.zip'), { charset: 'klingon' })).rejects.toMatchObject({ option: 'charset' });
  });

  test('a cut archive is not taken for one that it stores', async () => {
    const inner = fixture('encrypted.zip');
    const cut = concatBytes([fixture('zip64.zip').subarray(0, 100), inner, new Uint8Array(9)]);
    await expect(open(cut)).rejects.toThrow('cut short');
  });

  test('listing reads the directory alone, and offsets that wrap at 4 GiB are followed', async () => {
    // As older macOS writes it: the first entry is stretched to fill 4 GiB, and no ZIP64 record says so.
    const small = await zipOf([
      ['a', encodeUtf8('abcdefghi')],
      ['b', encodeUtf8('b')],
    ]);
    const gap = 2 ** 32 - 20;
    const view = viewOf(small);
    const directory = view.getUint32(small.length - 6, true);
    view.setUint32(directory + 20, 9 + gap, true);
    view.setUint32(directory + 47 + 42, 40 + gap, true);
    view.setUint32(small.length - 6, directory + gap, true);
    let read = 0;
    const slice = (start: number, end: number) => {
      read += end - start;
      return Uint8Array.from(
        { length: end - start },
        (_, at) => small[start + at < 40 ? start + at : start + at - gap] ?? 0,
      );
    };
    const file = { ...toSeekable(small), size: small.length + gap };
    const { paths, text } = await open({
      ...file,
      read: async (start, end) => slice(start, end),
      stream: (start = 0, end = 0) => toSource(slice(start, end)),
    });
    expect([paths, await text(1)]).toEqual([['a', 'b'], 'b']);
    expect(read).toBeLessThan(70_000);
  });

  test('an entry past the limit is refused by its listed size', async () => {
    const { read } = await open(fixture('methods.zip'), { limit: { bytes: 10_000, ratio: 2 } });
    await expect(read(0)[Symbol.asyncIterator]().next()).rejects.toThrow('expansion limit');
  });

  test.each([
    ['zip64.zip', [1, 2]],
    ['descriptors.zip', [1, 2]],
    ['methods.zip', [1, 2]],
    ['encrypted.zip', [1, 2]],
  ])('a damaged %s never gives other content', async (name, indexes) => {
    async function contents(bytes: Bytes) {
      const { text } = await open(bytes);
      return Promise.all(indexes.map((index) => text(index)));
    }
    await expectDamageHandled(fixture(name), contents, { isChecksummed: true, runs: 120 });
  });

  test('what is written is read back, whether stored, deflated or streamed', async () => {
    const large = new Uint8Array(9_000_000).fill(7);
    const { entries, text } = await open(
      await zipOf([
        ['é/a', encodeUtf8('a')],
        ['large', large],
        ['log', sampleContent()],
      ]),
    );
    expect(entries).toMatchObject([
      { path: 'é/a', compression: 'Stored', modified: '2026-03-14T09:30:00' },
      { size: large.length, compression: 'Deflate' },
      { compression: 'Deflate' },
    ]);
    expect([await text(0), (await text(1)) === latin1(large), await text(2)]).toEqual([
      'a',
      true,
      latin1(sampleContent()),
    ]);
  });
});

describe('tar', () => {
  const sparse = Buffer.alloc(150_000);
  for (let part = 0; part < 6; part++) sparse.write(`part${part}`, 20_000 * (part + 1));

  test.each(['gnu', 'pax-0.0', 'pax-0.1', 'pax-1.0'])('%s keeps long names, links and holes', async (name) => {
    for (const bytes of [fixture(`${name}.tar.gz`), plainTar(name)]) {
      const { entries, text, warnings } = await open(bytes);
      expect(entries).toMatchObject([
        { path: 'd/', type: 'folder' },
        { type: 'folder' },
        { path: LONG, size: 5 },
        { path: 'd/note.txt', size: 270, mode: 0o644, modified: '2026-03-14T09:30:00Z' },
        { path: 'link', type: 'symlink', target: 'd/note.txt' },
        { path: 'hard', type: 'hardlink', target: 'd/note.txt' },
        { path: 'far', target: LONG },
        { path: 'sparse', size: 150_000 },
      ]);
      expect([await text(3), (await text(7)) === latin1(sparse), warnings]).toEqual([NOTE, true, []]);
    }
  });

  test("ustar's prefix and the oldest headers are read", async () => {
    expect((await open(plainTar('ustar'))).paths).toEqual([LONG]);
    expect(await (await open(plainTar('v7'))).text(0)).toBe(NOTE);
  });

  test('a size in base 256 is read, and content is passed over unread', async () => {
    const header = Buffer.from(plainTar('v7').subarray(0, 512));
    header.write('800000000000000400000000', 124, 'hex');
    header.fill(' ', 148, 156).write(
      header
        .reduce((sum, byte) => sum + byte)
        .toString(8)
        .padStart(7, '0'),
      148,
    );
    const size = 2 ** 34 + 1536;
    const stream = (start = 0) => toSource(start === 0 ? asBytes(header) : new Uint8Array(size - start));
    expect((await open({ ...toSeekable(asBytes(header)), size, stream })).entries).toMatchObject([{ size: 2 ** 34 }]);
  });

  test('a cut is an error, even between entries', async () => {
    const bytes = plainTar('ustar');
    for (const length of [300, 512, 600, 1024, 1500])
      await expect(open(bytes.subarray(0, length))).rejects.toThrow('cut short');
    expect((await open(asBytes(gzipSync(bytes.subarray(0, 1024))))).warnings.join()).toContain('no end marker');
    expect((await open(concatBytes([bytes, bytes]))).warnings.join()).toContain('another archive');
  });

  test.each(['gnu', 'pax-1.0'])(
    'a damaged %s is a result or a clear error, and when compressed never another result',
    async (name) => {
      async function contents(bytes: Bytes) {
        const { entries, text } = await open(bytes);
        return Promise.all(entries.map(async (entry, index) => [entry, await text(index)]));
      }
      await expectDamageHandled(plainTar(name), contents);
      await expectDamageHandled(fixture(`${name}.tar.gz`), contents, { isChecksummed: true });
    },
  );
});

test.each([
  ['377abcaf271c0004', 'a 7z archive'],
  ['526172211a070100', 'a RAR archive'],
  [gzipSync('a log').toString('hex'), 'holds no tar archive'],
  ['6c616d70', 'not a ZIP or a tar'],
])('%s is refused as %s', async (hex, words) => {
  await expect(open(asBytes(Buffer.from(hex, 'hex')))).rejects.toThrow(words);
});
