// Each job names a page, makes its input, and has a floor: the plainest code for the same work, run in the same browser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonPieces, randomChunks, writePieces } from './inputs.js';

const MB = 1e6;

function* withOutput(chunks, convert) {
  for (const chunk of chunks) yield [chunk, convert(chunk)];
}

function oneFile(path, pieces, visible) {
  return { files: [path], expected: writePieces(path, pieces), visible };
}

const formatJson = {
  name: 'Format JSON',
  tool: 'json?op=json-format',
  sizes: [
    { label: '10 MB', size: 10 * MB, budget: 1 },
    { label: '50 MB', size: 50 * MB, budget: 0.7 },
    { label: '100 MB', size: 100 * MB, runs: 1 },
    { label: '500 MB', size: 500 * MB, runs: 1 },
  ],
  prepare: (folder, size) => oneFile(join(folder, 'orders.json'), jsonPieces(size), '"sku"'),
  floor: async (file) => JSON.stringify(JSON.parse(await file.text()), null, 2),
};

const pasteJson = {
  ...formatJson,
  name: 'Paste JSON as one line',
  pastes: true,
  sizes: [{ label: '10 MB', size: 10 * MB, budget: 1 }],
};

const base64 = {
  name: 'Base64',
  tool: 'base64',
  sizes: [
    { label: '100 MB', size: 100 * MB, budget: 1.5 },
    { label: '1 GB', size: 1000 * MB, runs: 1 },
  ],
  prepare(folder, size) {
    const [start] = randomChunks(12);
    const pieces = withOutput(randomChunks(size), (chunk) => chunk.toString('base64'));
    return oneFile(join(folder, 'random.bin'), pieces, start.toString('base64'));
  },
  floor: async (file) => new Blob([new Uint8Array(await file.arrayBuffer()).toBase64()]),
};

const sha256 = {
  name: 'SHA-256',
  tool: 'hash',
  sizes: [
    { label: '100 MB', size: 100 * MB, budget: 1.5 },
    { label: '1 GB', size: 1000 * MB, runs: 1, memoryBudget: 200 * MB },
    { label: '4 GB', size: 4000 * MB, runs: 1, hasFloor: false },
  ],
  prepare(folder, size) {
    const input = oneFile(
      join(folder, 'random.bin'),
      withOutput(randomChunks(size), (chunk) => chunk),
    );
    return { ...input, visible: input.expected };
  },
  check(path, { expected }) {
    if (readFileSync(path, 'utf8') !== `${expected}  random.bin\n`) throw new Error('The digest is wrong.');
  },
  floor: async (file) => crypto.subtle.digest('SHA-256', await file.arrayBuffer()),
};

export const jobs = [formatJson, pasteJson, base64, sha256];
