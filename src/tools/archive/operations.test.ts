import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { asBytes, type Bytes, decodeUtf8 } from '~/engine/bytes';
import type { Operation } from '~/engine/operation';
import { createReport } from '~/engine/pipeline';
import { bestReading, recognise } from '~/engine/recognition/recognise';
import type { Config } from '~/engine/steps';
import { inputValue, readAs } from '~/engine/values';
import { archiveExtract, archiveList, decompress, operations, zip, zstd } from './operations';

const fixture = (path: string) =>
  asBytes(readFileSync(new URL(`../../formats/${path.replace('/', '/fixtures/')}`, import.meta.url)));
const NAMES = fixture('archive/names.zip');
const TAR = fixture('archive/gnu.tar.gz');

async function run(operation: Operation, input: Bytes | File | File[], config?: Config) {
  const [report, context] = createReport();
  const bytes = await readAs('bytes', await operation.configure(config).run(inputValue(input), context));
  return { ...report, bytes, text: decodeUtf8(bytes) };
}

describe('extracting', () => {
  test('takes the last of entries that share a path and says so, or the one that is asked for', async () => {
    const config = { path: 'twice', charset: 'shift_jis' };
    expect(await run(archiveExtract, NAMES, config)).toMatchObject({
      text: 'second',
      warnings: [expect.stringContaining('2 entries')],
    });
    expect(await run(archiveExtract, NAMES, { ...config, occurrence: 1 })).toMatchObject({
      text: 'first',
      warnings: [],
    });
    await expect(run(archiveExtract, NAMES, { ...config, occurrence: 3 })).rejects.toMatchObject({
      option: 'occurrence',
    });
  });

  test('follows a hard link, and only offers to follow a symbolic one', async () => {
    expect((await run(archiveExtract, TAR, { path: './hard' })).text).toBe('Crème 7\n'.repeat(30));
    const { text, fixes = {} } = await run(archiveExtract, TAR, { path: 'link' });
    expect([text, Object.values(fixes)]).toMatchObject(['d/note.txt', [[{ config: { path: 'd/note.txt' } }]]]);
  });

  test('names what may have been meant', async () => {
    await expect(run(archiveExtract, TAR, { path: 'NOTE.txt' })).rejects.toThrow('It has "d/note.txt"');
    await expect(run(archiveExtract, TAR, { path: 'd' })).rejects.toThrow('is a folder');
    await expect(run(archiveExtract, TAR)).rejects.toThrow('holds 6 files');
    expect((await run(archiveExtract, fixture('archive/ustar.tar.gz'))).text).toBe('long\n');
  });
});

test('a ZIP of files keeps their times, and names that would collide or leave it are changed with a warning', async () => {
  const lastModified = new Date(2026, 2, 14, 9, 30).getTime();
  const made = await run(
    zip,
    ['a.txt', 'A.txt', '../b'].map((name) => new File([name], name, { lastModified })),
  );
  expect(made.warnings).toEqual([expect.stringContaining('"../b" is stored as "b"')]);
  const listed: unknown = JSON.parse((await run(archiveList, made.bytes)).text);
  expect(listed).toMatchObject([
    { path: 'a.txt', size: 5, mode: '0644', modified: '2026-03-14T09:30:00' },
    { path: 'A (2).txt' },
    { path: 'b' },
  ]);
});

test('a long listing is one JSON list, and an empty one too', async () => {
  const one = gunzipSync(fixture('archive/ustar.tar.gz'));
  const tar = asBytes(Buffer.concat([...Array<Buffer>(2000).fill(one.subarray(0, 1024)), one]));
  expect(JSON.parse((await run(archiveList, tar)).text)).toHaveLength(2001);
  expect((await run(archiveList, new Uint8Array(10_240))).text).toBe('[]');
});

test('Brotli is known by its file name', async () => {
  const bytes = fixture('compression/plain.br');
  expect((await run(decompress, new File([bytes], 'app.log.br'))).text).toMatch(/^0 GET /);
  await expect(run(decompress, bytes)).rejects.toMatchObject({ fixes: [{ config: { format: 'brotli' } }, {}] });
});

test('an archive of one file peels to that file, and one of several is opened', async () => {
  const read = async (name: string) => {
    const { bytes } = await run(zstd, asBytes(gunzipSync(fixture(`archive/${name}.tar.gz`))));
    return bestReading(await recognise(new Blob([bytes]), { operations }));
  };
  expect((await read('v7'))?.steps).toEqual([
    { id: 'decompress' },
    { id: 'archive-extract', config: { path: 'd/note.txt' } },
  ]);
  expect((await read('gnu'))?.layers).toEqual([{ label: 'tar archive in Zstandard', step: { id: 'archive-list' } }]);
});
