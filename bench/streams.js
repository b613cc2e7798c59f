// The CLI on large logs, tables and JSON, beside the usual programs. A peer that is not installed leaves its cell empty.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, createReadStream, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writePieces } from './inputs.js';
import { csvPieces, jsonLinesPieces, jsonPieces, logPieces } from './stream-inputs.js';
import { against, median, megabytes, milliseconds, ratio, startTable } from './table.js';

const CLI = 'dist/node/toolroll.js';
const SIZES = [
  { name: '100 MB', bytes: 1e8, runs: 3 },
  { name: '1 GB', bytes: 1e9, runs: 3 },
];

const filter = (pattern) => ({
  name: `Filter \`${pattern.replaceAll('|', '\\|')}\``,
  own: ['filter-lines', '--pattern', pattern],
  peer: ['grep', '-E', pattern],
  isSame: true,
  budget: 2.5,
  memory: 200e6,
});
const replace = (find, replacement) => ({
  name: `Replace \`${find}\``,
  own: ['find-replace', '--regex', '--find', find, '--replace', replacement],
  peer: ['sed', '-E', `s/${find}/${replacement}/g`],
  isSame: true,
  budget: 1,
  memory: 200e6,
});
const QUERY = 'select(.paid) | {id, city, floor: .address.floor}';

/** `isSame` says that the peer must write the same bytes. A peer of `small` is the same command on 1 kB. */
const INPUTS = [
  {
    file: 'app.log',
    pieces: logPieces,
    jobs: [
      filter('ERROR'),
      filter('status=5[0-9]{2}'),
      { name: 'First ten lines', own: ['head'], peer: 'small' },
      { name: 'Last ten lines', own: ['tail'], peer: 'small' },
      replace('GET', 'PUT'),
      replace('user=[0-9]+', 'user=0'),
      { name: 'Count', own: ['text-stats'], peer: ['wc', '-lwm'], budget: 2, memory: 200e6 },
      { name: 'Redact', own: ['redact'], memory: 300e6, runs: 1 },
    ],
  },
  {
    file: 'orders.csv',
    pieces: csvPieces,
    jobs: [
      {
        name: 'CSV to JSON Lines',
        own: ['convert', '--to', 'jsonl'],
        peer: ['mlr', '-S', '--icsv', '--ojsonl', 'cat'],
        runs: 1,
        budget: 1,
        memory: 200e6,
      },
    ],
  },
  {
    file: 'orders.jsonl',
    pieces: jsonLinesPieces,
    jobs: [
      {
        name: 'jq over JSON Lines',
        own: ['jq', '--filter', QUERY],
        peer: ['jq', QUERY],
        budget: 1.5,
        memory: 250e6,
        runs: 1,
      },
    ],
  },
  { file: 'orders.json', pieces: jsonPieces, jobs: [{ name: 'Format JSON', own: ['json-format'], memory: 300e6 }] },
];

/** Nothing where the program is not installed. Output goes to a file, since `grep` skips its work for /dev/null. */
export function time([program, ...args], outputFile) {
  const output = openSync(outputFile, 'w');
  const start = performance.now();
  const { error, status, stderr } = spawnSync(program, args, {
    stdio: ['ignore', output, 'pipe'],
    env: { PATH: process.env.PATH, LC_ALL: 'C.UTF-8' },
  });
  const elapsed = performance.now() - start;
  closeSync(output);
  if (error?.code === 'ENOENT') return undefined;
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return elapsed;
}

async function digestOf(file) {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  return hash.digest('hex');
}

async function measure(job, input, runs, folder) {
  const [ours, theirs, report, probe, small] = ['ours', 'theirs', 'peak', 'probe.cjs', 'small.log'].map((name) =>
    join(folder, name),
  );
  const writePeak = `require('fs').writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on('exit', () => ${writePeak});`);
  writePieces(small, logPieces(1000));
  const own = [process.execPath, '--require', probe, CLI, ...job.own];
  const peer = job.peer === 'small' ? [...own, small] : job.peer && [...job.peer, input];

  const pairs = Array.from({ length: job.peer === 'small' ? 21 : runs }, () => [
    peer && time(peer, theirs),
    time([...own, input], ours),
  ]);
  const [peerTime, ownTime] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  if (job.isSame && peerTime && (await digestOf(ours)) !== (await digestOf(theirs))) {
    throw new Error(`${job.name}: the output differs from that of ${peer[0]}.`);
  }
  for (const file of [ours, theirs]) rmSync(file, { force: true });
  return { ownTime, peerTime, peak: Number(readFileSync(report, 'utf8')) * 1024 };
}

export async function runStreamJobs(folder, isWanted) {
  const row = startTable('Streaming on Node', 'Time', 'Peer', 'Ratio', 'Budget', 'Peak memory', 'Budget');
  for (const { file, pieces, jobs } of INPUTS) {
    for (const size of SIZES) {
      const wanted = jobs.filter(({ name }) => isWanted(`stream: ${name}, ${size.name}`));
      if (wanted.length === 0) continue;
      const input = join(folder, file);
      writePieces(input, pieces(size.bytes));
      for (const job of wanted) {
        const runs = size.bytes > 1e8 ? (job.runs ?? size.runs) : size.runs;
        const { ownTime, peerTime, peak } = await measure(job, input, runs, folder);
        row(
          `${job.name}, ${size.name}`,
          milliseconds(ownTime),
          peerTime ? `${job.peer === 'small' ? 'On 1 kB' : `\`${job.peer[0]}\``}: ${milliseconds(peerTime)}` : '',
          peerTime ? against(ownTime / peerTime, job.budget, ratio) : '',
          job.budget ? `${job.budget}×` : '',
          against(peak, job.memory, megabytes),
          job.memory ? megabytes(job.memory) : '',
        );
      }
      rmSync(input);
    }
  }
}
