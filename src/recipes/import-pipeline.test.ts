import { expect, it } from 'vitest';
import { findOperation } from '~/tools/operation-registry';
import { importPipeline } from './import-pipeline';

const fileOf = (steps: unknown[], version = 1) => JSON.stringify({ version, steps });

it('reads a UTF-16 file, gives options their types, and lets a required key be missing', async () => {
  const text = fileOf([{ id: 'json-format', config: { indent: 4 }, eachLine: true }, { id: 'hmac' }]);
  const { steps } = await importPipeline(new Blob([Buffer.from(`\ufeff${text}`, 'utf16le')]), findOperation);
  expect(steps).toEqual([
    { id: 'json-format', config: { indent: '4' }, eachLine: true },
    { id: 'hmac', config: {} },
  ]);
});

it.each([
  [fileOf([{ id: 'hash' }, { id: 'teleport', disabled: true }]), 'Step 2: There is no operation "teleport"'],
  [fileOf([{ id: 'hash', config: { constructor: 1 } }]), 'has no option "constructor"'],
  [fileOf([{ id: 'hash', config: { algorithm: 'sha0' } }]), 'not "sha0"'],
  [fileOf([], 2), 'version 2'],
  [fileOf(Array(101).fill({ id: 'hash' })), 'limit of 100'],
  ['{"version":1,"steps":[', 'not valid JSON'],
])('refuses a bad file by name (%#)', async (text, message) => {
  await expect(importPipeline(text, findOperation)).rejects.toThrow(message);
});
