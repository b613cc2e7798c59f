import { expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import { convertOptions } from './options';
import { convertStart } from './start';

async function startOf(text: string) {
  const options = resolveOptions(convertOptions, { to: 'jsonl' });
  return (await convertStart({ input: new Blob([text]), options }, silentContext))?.content;
}

test('the start of a result is its first 200 records', async () => {
  expect(await startOf(`a,b\n${'1,2\n'.repeat(2_000_000)}`)).toBe('{"a":"1","b":"2"}\n'.repeat(200));
});

test('a record that the start cuts short is left out', async () => {
  expect(await startOf(`a,b\n1,2\n3,${'4'.repeat(5_000_000)}`)).toBe('{"a":"1","b":"2"}\n');
});

test('a format that is read whole has no start', async () => {
  expect(await startOf('- a: 1\n- a: 2\n')).toBeUndefined();
});
