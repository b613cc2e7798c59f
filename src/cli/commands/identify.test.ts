import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { encodeUtf8 } from '~/engine/bytes';
import { identityOf } from '../identity';
import { inWords, withCommands } from './identify';

const described = async (content: string | Uint8Array, file?: string) =>
  withCommands(
    await identityOf(typeof content === 'string' ? encodeUtf8(content) : new Uint8Array(content), file),
    file,
  );

test('names the layers, and gives a command for the innermost and the outermost', async () => {
  const { layers, ways } = await described(gzipSync('a,b\n1,2\n3,4\n'), "-it's.csv.gz");
  expect(layers).toEqual(['gzip data', 'CSV']);
  expect(ways[0].steps.map(({ id }) => id)).toEqual(['gunzip', 'csv-to-json']);
  expect(ways.map(({ command }) => command)).toContain(`toolroll gunzip './-it'\\''s.csv.gz'`);
});

test('says when only the start was read, and what nothing recognises', async () => {
  expect(inWords(await described('a,b\n'.repeat(70_000)))).toMatch(/^Standard input: CSV \(by its start\)\n/);
  expect(await described('hello there')).toMatchObject({
    layers: ['Plain text'],
    isWhole: true,
    confidence: undefined,
  });
  expect((await described('')).layers).toEqual(['Empty']);
});

test('a pipeline is offered to run', async () => {
  const { ways } = await described('{"version":1,"steps":[{"id":"gunzip"}]}', 'steps.json');
  expect(ways[0].command).toBe('toolroll run steps.json <input>');
});

test('no control character of a file or its name reaches the terminal', async () => {
  const text = inWords(await described('plain \x1b[31mred words\n', 'a\nb\x1b.txt'));
  expect(text).toMatch(/^a\ufffdb\ufffd\.txt: /);
  expect(text).not.toContain('\x1b');
});
