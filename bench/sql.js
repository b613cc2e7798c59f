// Loading and grouping a CSV file in SQL, beside the sqlite3 shell. Without the shell its cells stay empty.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { writePieces } from './inputs.js';
import { csvPieces } from './stream-inputs.js';
import { time } from './streams.js';
import { against, median, megabytes, milliseconds, ratio, startTable } from './table.js';

const CLI = 'dist/node/toolroll.js';
const RUNS = 5;
const BUDGET = { ratio: 2.5, memory: 500e6 };
const QUERY = 'SELECT city, count(*) n, round(sum(total), 2) total FROM orders GROUP BY 1 ORDER BY 1';

export function runSqlJobs(folder) {
  const [input, ours, theirs, report, probe] = ['orders.csv', 'ours', 'theirs', 'peak', 'probe.cjs'].map((name) =>
    join(folder, name),
  );
  const writePeak = `require('fs').writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on('exit', () => ${writePeak});`);
  writePieces(input, csvPieces(1e8));

  const pairs = Array.from({ length: RUNS }, () => [
    time(['sqlite3', '-json', ':memory:', `.import --csv ${JSON.stringify(input)} orders`, QUERY], theirs),
    time([process.execPath, '--require', probe, CLI, 'sql-query', '--query', QUERY, input], ours),
  ]);
  rmSync(input);
  const [peerTime, ownTime] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
  if (peerTime && !isDeepStrictEqual(read(ours), read(theirs))) throw new Error("The result differs from sqlite3's.");

  startTable('SQL on Node', 'Time', '`sqlite3`', 'Ratio', 'Budget', 'Peak memory', 'Budget')(
    'Load and group CSV, 100 MB',
    milliseconds(ownTime),
    peerTime ? milliseconds(peerTime) : '',
    peerTime ? against(ownTime / peerTime, BUDGET.ratio, ratio) : '',
    `${BUDGET.ratio}×`,
    against(read(report) * 1024, BUDGET.memory, megabytes),
    megabytes(BUDGET.memory),
  );
}
