// The library beside CyberChef's package and the native floor, in Node.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { gunzipSync, gzipSync } from 'node:zlib';
import { run } from '../dist/node/library.js';
import { jsonPieces, randomChunks, randomLines, sha256 } from './inputs.js';
import { against, milliseconds, ratio, startTable } from './table.js';

const PEER = 'cyberchef@11.5';
const FLOOR_BUDGET = 1.5;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** Installs the peer outside the project. Its own install script needs tools that it does not ship. */
async function loadPeer() {
  const folder = join(homedir(), '.cache', 'toolroll-bench');
  const entry = join(folder, 'peer.mjs');
  if (!existsSync(entry)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{}');
    execSync(`npm install --ignore-scripts --loglevel=error ${PEER} terser`, { cwd: folder });
    execSync('node node_modules/cyberchef/src/core/config/scripts/fixCryptoApiImports.mjs', { cwd: folder });
    writeFileSync(entry, "export { bake } from 'cyberchef';");
  }
  return import(pathToFileURL(entry).href);
}

const json = () => Array.from(jsonPieces(10e6), ([input]) => input).join('');
const bytes = () => Buffer.concat([...randomChunks(20e6)]);

const JOBS = [
  {
    name: 'Format JSON, 10 MB',
    input: json,
    steps: [{ id: 'json-format' }],
    recipe: [{ op: 'JSON Beautify', args: ['  ', false, false] }],
    floor: (text) => JSON.stringify(JSON.parse(text), null, 2),
  },
  {
    name: 'Base64, 20 MB',
    rounds: 6,
    input: bytes,
    steps: [{ id: 'base64-encode' }],
    recipe: [{ op: 'To Base64', args: ['A-Za-z0-9+/='] }],
    floor: (data) => data.toString('base64'),
  },
  {
    name: 'SHA-256, 20 MB',
    rounds: 6,
    input: bytes,
    steps: [{ id: 'hash' }],
    recipe: [{ op: 'SHA2', args: ['256', 64, 160] }],
    floor: sha256,
  },
  {
    name: 'gzip, 10 MB of JSON',
    input: () => Buffer.from(json()),
    steps: [{ id: 'gzip' }],
    recipe: [{ op: 'Gzip', args: ['Dynamic Huffman Coding', '', '', false] }],
    floor: (data) => gzipSync(data),
    // Compressors differ in their bytes, so what is compared is what they stand for.
    meaning: (output) => gunzipSync(output),
  },
  {
    name: 'Sort and unique, 1M lines',
    input: () => randomLines(1e6).join('\n'),
    steps: [{ id: 'sort-lines' }, { id: 'unique-lines' }],
    recipe: [
      { op: 'Sort', args: ['Line feed', false, 'Alphabetical (case sensitive)'] },
      { op: 'Unique', args: ['Line feed', false] },
    ],
    floor: (text) => [...new Set(text.split('\n').sort())].join('\n'),
  },
];

export async function runPeerJobs() {
  const { bake } = await loadPeer();
  const row = startTable('Job in Node', 'Floor', 'Toolroll', 'Ratio', 'CyberChef', 'Its ratio');

  for (const { name, input: make, rounds = 1, steps, recipe, floor, meaning = (output) => output } of JOBS) {
    const input = make();
    const fingerprint = (output) => sha256(meaning(Buffer.from(output)));
    const expected = fingerprint(floor(input));
    const toolroll = async () => (await run(steps, input)).value;
    const cyberchef = async () => (await bake(input, recipe)).value;

    async function time(work) {
      // Otherwise each contestant pays for the garbage of the one before it.
      collectGarbage();
      const start = performance.now();
      const output = await work();
      const elapsed = performance.now() - start;
      if (fingerprint(output) !== expected) throw new Error(`${name}: an output differs from the floor's.`);
      return elapsed;
    }

    // Fresh memory can cost many times the work itself, and the allocator hands it out in patterns: to every second
    // run, or to several in a row. So the turns are uneven, and the quickest run counts.
    let [base, own, peer] = [Infinity, Infinity, Infinity];
    for (const turn of Array(rounds).fill([1, 2, 3, 4]).flat()) {
      for (let left = turn; left > 0; left--) base = Math.min(base, await time(() => floor(input)));
      for (let left = turn; left > 0; left--) own = Math.min(own, await time(toolroll));
    }
    for (let left = 2; left > 0; left--) peer = Math.min(peer, await time(cyberchef));
    row(
      name,
      milliseconds(base),
      milliseconds(own),
      against(own / base, FLOOR_BUDGET, ratio),
      milliseconds(peer),
      ratio(peer / base),
    );
  }
}
