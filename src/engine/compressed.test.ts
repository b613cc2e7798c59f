import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { createReport } from './pipeline';
import { readAs, toValue } from './values';

async function fixesFor(kind, bytes) {
  const [report, context] = createReport();
  const read = await readAs(kind, toValue(new Uint8Array(bytes)), context);
  if (kind === 'lines') await read.whole();
  return Object.values(report.fixes ?? {}).flat();
}

test.each(['text', 'utf8', 'lines'])(
  'compressed bytes that are read as %s name the step to put first',
  async (kind) => {
    expect(await fixesFor(kind, gzipSync('one\ntwo\n'))).toMatchObject([{ steps: [{ id: 'decompress' }] }]);
    expect(await fixesFor(kind, Buffer.from('BZh is how bzip2 starts'))).toEqual([]);
  },
);
