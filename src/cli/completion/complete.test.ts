import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { allOperations } from '~/tools/operation-registry';
import { optionFlags } from '../option-flags';
import { createTransformOptions } from '../transform';
import { complete, joinBashWords } from './complete';

async function offered(words: string[]) {
  const found = await complete(words);
  return Array.isArray(found) ? found.map(([word]) => word) : found;
}

test.each([
  ['json-fo', ['json-format']],
  ['--v', ['--version']],
  ['help ident', ['identify']],
  ['json-format --sort', ['--sort-keys']],
  ['json-format --no-sort', ['--no-sort-keys']],
  ['json-format --sort-keys ', 'files'],
  ['json-format --sort-keys=', ['true', 'false']],
  ['hash --encoding ', ['hex', 'base64']],
  ['hash --encoding=b', ['base64']],
  ['hash -o ', 'files'],
  ['hash --out-dir=', 'folders'],
  ['hash -- --e', 'files'],
  ['hash --timeout ', []],
  ['hmac --key ', []],
  ['hmac --key --encoding ', 'files'],
  ['hmac --key-file ', 'files'],
  ['serve --token', ['--token-file', '--token-env']],
  ['completions ', ['bash', 'zsh', 'fish']],
  ['identify -', ['--json', '--help']],
])('%j', async (line, expected) => expect(await offered(line.split(' '))).toEqual(expected));

test("a pipeline's file brings the flags of its steps", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'toolroll-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'steps.json');
  writeFileSync(file, '{"version":1,"steps":[{"id":"gunzip"},{"id":"hmac"}]}');
  expect(await offered(['run', file, '--2.key-f'])).toEqual(['--2.key-file']);
  expect(await offered(['run', folder, '--ch'])).toEqual(['--check']);
});

test("bash's words are joined again", () => {
  expect(joinBashWords(['hash', '--a', '=', 'b', 'c', '--d', '='])).toEqual(['hash', '--a=b', 'c', '--d=']);
});

test("no command or flag of the CLI's own hides an operation or an option", async () => {
  const names = await offered(['']);
  expect(names).toEqual([...new Set(names)]);
  const own = [...createTransformOptions().flags.keys()];
  for (const { id, options } of allOperations) {
    expect(
      [...optionFlags(options, {}).keys()].filter((flag) => own.includes(flag)),
      id,
    ).toEqual([]);
  }
});
