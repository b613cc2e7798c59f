// Each job names a page, makes its input, and has a floor: the plainest code for the same work, run in the same browser.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import { makePhoto } from '../e2e/support/pictures.js';
import { readZip } from '../e2e/support/read-zip.js';
import { jsonPieces, order, randomChunks, randomLines, recordPieces, writePieces } from './inputs.js';
import { megabytes } from './table.js';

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
  floor: (text) => JSON.stringify(JSON.parse(text), null, 2),
  sizes: [
    { label: '10 MB', size: 10 * MB, budget: 1 },
    { label: '100 MB', size: 100 * MB, runs: 1 },
  ],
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

const sort = {
  name: 'Sort and unique',
  tool: 'text?op=sort-lines&unique=true',
  sizes: [
    { label: '1M lines', size: 1e6, budget: 1 },
    { label: '10M lines', size: 1e7, runs: 1 },
  ],
  prepare(folder, size) {
    const lines = randomLines(size);
    const sorted = [...new Set(lines)].sort();
    return oneFile(join(folder, 'lines.txt'), [[lines.join('\n'), sorted.join('\n')]], sorted[0]);
  },
  floor: async (file) => [...new Set((await file.text()).split('\n').sort())].join('\n'),
};

function twoFiles(folder, original, changed) {
  const floorFiles = [original, changed].map((lines, index) => {
    const path = join(folder, `${index}.txt`);
    writeFileSync(path, `${lines.join('\n')}\n`);
    return path;
  });
  return { files: floorFiles.slice(0, 1), floorFiles, visible: original[0] };
}

const diff = {
  name: 'Diff, 1% of lines changed',
  tool: 'diff',
  sizes: [
    { label: '20,000 lines', size: 20_000, budget: 1.5, allowance: 1000 / 30 },
    { label: '200,000 lines', size: 200_000, runs: 1 },
  ],
  prepare(folder, size) {
    const original = ['only in the original', ...randomLines(size - 1)];
    return twoFiles(
      folder,
      original,
      original.map((line, index) => (index % 100 === 0 ? `edit ${index}` : line)),
    );
  },
  async setUp(page, { floorFiles }) {
    await page.locator('[aria-label=Changed] input[type=file]').setInputFiles(floorFiles[1]);
    await page.locator('[data-pane=output][data-state=done]').waitFor();
  },
  check(path, { floorFiles }) {
    const [patch, original, changed] = [path, ...floorFiles].map((file) => readFileSync(file, 'utf8'));
    if (applyPatch(original, patch) !== changed) throw new Error('The patch does not give the changed file.');
  },
  floorScript: 'node_modules/diff/dist/diff.min.js',
  floorTakesText: true,
  floor: (original, changed) => window.Diff.diffLines(original, changed),
};

const unlikeDiff = {
  ...diff,
  name: 'Diff, every line moved',
  sizes: [
    { label: '20,000 lines', size: 20_000, runs: 3, hasFloor: false },
    { label: '200,000 lines', size: 200_000, runs: 1, hasFloor: false },
  ],
  prepare: (folder, size) => twoFiles(folder, ['only in the original', ...randomLines(size)], randomLines(size).sort()),
};

const photos = {
  name: 'Compress photos of 12 megapixels',
  tool: 'image?format=jpeg&maxSide=1920&quality=75',
  sizes: [
    { label: '24', size: 24, runs: 3, budget: 0.65 },
    { label: '240', size: 240, runs: 1, hasFloor: false },
  ],
  prepare: (folder, size, bench) =>
    bench.withBrowser(async (context) => {
      const page = await context.newPage();
      const files = Array.from({ length: size }, (_, index) => join(folder, `${index}.jpg`));
      for (const [index, path] of files.entries()) {
        writeFileSync(path, index < 6 ? await makePhoto(page, { seed: index + 1 }) : readFileSync(files[index % 6]));
      }
      return { files, visible: 'ZIP' };
    }),
  check(path, { files }) {
    const pictures = [...readZip(readFileSync(path)).values()];
    // A frame header (0xFFC0 or 0xFFC2) of three 8-bit components, 1440 high and 1920 wide.
    const isRight = (picture) => /^ffd8.*ffc[02]00110805a00780/s.test(picture.toString('hex', 0, 2000));
    if (pictures.length !== files.length || !pictures.every(isRight)) throw new Error('A picture is missing or wrong.');
    const total = (buffers) => megabytes(buffers.reduce((sum, { length }) => sum + length, 0));
    return `${total(files.map((file) => readFileSync(file)))} to ${total(pictures)}`;
  },
  floorScript: 'node_modules/browser-image-compression/dist/browser-image-compression.js',
  floor: async (...files) => {
    const options = { maxWidthOrHeight: 1920, initialQuality: 0.75, useWebWorker: false };
    let outputBytes = 0;
    for (const file of files) outputBytes += (await window.imageCompression(file, options)).size;
    return { outputBytes };
  },
};

function flatOrder(id, random) {
  const { sku, city, total, address } = order(id, random);
  return { id: String(id), sku, city, total: String(total), street: address.street };
}

const csv = {
  name: 'CSV to JSON',
  tool: 'convert?from=csv&to=json',
  sizes: [5, 50].map((size) => ({ label: `${size} MB`, size: size * MB, runs: 3 })),
  prepare(folder, size) {
    const write = (record) => `${Object.values(record).join(',')}\r\n`;
    const pieces = recordPieces(size, { open: 'id,sku,city,total,street\r\n', make: flatOrder, write });
    return oneFile(join(folder, 'orders.csv'), pieces, '"sku"');
  },
};

const yaml = {
  name: 'YAML to JSON',
  tool: 'convert?from=yaml&to=json',
  sizes: [1, 10].map((size) => ({ label: `${size} MB`, size: size * MB, runs: 3 })),
  prepare(folder, size) {
    const write = (record) =>
      `- ${Object.entries(record)
        .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
        .join('\n  ')}\n`;
    return oneFile(join(folder, 'orders.yaml'), recordPieces(size, { write }), '"sku"');
  },
};

export const jobs = [formatJson, pasteJson, base64, sha256, sort, diff, unlikeDiff, photos, csv, yaml];
