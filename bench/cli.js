// The CLI's start-up beside a bare Node, and its memory on a file far larger than its budget.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createGunzip } from 'node:zlib';
import { against, median, megabytes, milliseconds, ratio, startTable } from './table.js';

const CLI = 'dist/node/toolroll.js';
const LARGE_BYTES = 4.2e9;
const MEMORY_BUDGET = 200e6;

/** With an empty environment: a variable such as `NODE_EXTRA_CA_CERTS` slows every start, and so flatters the ratio. */
function timeNode(...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { env: {} });
  if (status !== 0) throw new Error(String(stderr));
  return performance.now() - start;
}

function measureStartUp(folder) {
  const file = join(folder, 'small.json');
  writeFileSync(file, '{"a":1}');
  const row = startTable('CLI start-up', 'Time', 'Bare Node', 'Ratio', 'Budget');
  for (const operation of ['json-format', 'hash', 'base64-encode', 'sort-lines']) {
    const pairs = Array.from({ length: 41 }, () => [timeNode(CLI, operation, file), timeNode('-e', '')]);
    const [own, bare] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
    row(`\`${operation}\``, milliseconds(own), milliseconds(bare), against(own / bare, 2, ratio), '2×');
  }
}

async function digestOf(chunks) {
  const hash = createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('hex');
}

function* repeated(byte, count) {
  const chunk = Buffer.alloc(1e6, byte);
  for (let left = count; left > 0; left -= chunk.length) yield chunk;
}

async function measureStreaming(folder) {
  const [file, report, probe] = ['zeros.bin', 'peak.txt', 'probe.cjs'].map((name) => join(folder, name));
  writeFileSync(file, '');
  truncateSync(file, LARGE_BYTES);
  const writePeak = `require('fs').writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on('exit', () => ${writePeak});`);

  const zeros = await digestOf(repeated(0, LARGE_BYTES));
  const checks = {
    hash: async (output) => (await output.toArray()).join('') === zeros,
    'base64-encode': async (output) =>
      (await digestOf(output)) === (await digestOf(repeated('A', (LARGE_BYTES / 3) * 4))),
    gzip: async (output) => (await digestOf(output.pipe(createGunzip({ chunkSize: 1 << 20 })))) === zeros,
  };

  const row = startTable('CLI on 4.2 GB of zeros', 'Peak memory', 'Budget');
  for (const [operation, isRight] of Object.entries(checks)) {
    const child = spawn(process.execPath, ['--require', probe, CLI, operation, file]);
    const [isCorrect] = await Promise.all([isRight(child.stdout), once(child, 'exit')]);
    if (!isCorrect) throw new Error(`The output of ${operation} is wrong.`);
    const peak = Number(readFileSync(report, 'utf8')) * 1024;
    row(`\`${operation}\``, against(peak, MEMORY_BUDGET, megabytes), megabytes(MEMORY_BUDGET));
  }
}

export async function runCliJobs(folder) {
  measureStartUp(folder);
  await measureStreaming(folder);
}
