import { expect, test } from 'vitest';
import { type Bytes, collectBytes, decodeUtf8, readBlob, toSeekable } from '~/engine/bytes';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { zip } from './zip';
import { readZipMember } from './zip-content';
import { listZip } from './zip-directory';

async function contents(bytes: Bytes) {
  const file = toSeekable(bytes);
  const read = async (member: Parameters<typeof readZipMember>[1]) => [
    member.path,
    decodeUtf8(await collectBytes(readZipMember(file, member))),
  ];
  return Promise.all((await listZip(file)).map(read));
}

test('a damaged ZIP never gives other content', async () => {
  const bytes = await readBlob(
    await zip([
      { name: 'a/b.txt', content: 'one' },
      { name: 'c', content: 'two' },
    ]),
  );
  expect(await contents(bytes)).toEqual([
    ['a/b.txt', 'one'],
    ['c', 'two'],
  ]);
  await expectDamageHandled(bytes, contents, { isChecksummed: true });
});
