// npm run bench [-- <part of a job's name> …]: measures the production build, and prints Markdown tables.
import { cpus, totalmem } from 'node:os';
import { openBench } from './browser.js';
import { runCliJobs } from './cli.js';
import { runLogPage } from './log-page.js';
import { runPageJobs } from './page-jobs.js';
import { runResponsiveness } from './responsiveness.js';
import { runSqlJobs } from './sql.js';
import { runStreamJobs } from './streams.js';

const filters = process.argv.slice(2).map((filter) => filter.toLowerCase());
const isWanted = (name) => filters.length === 0 || filters.some((filter) => name.toLowerCase().includes(filter));

const bench = await openBench();
try {
  const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${machine}; Chromium ${bench.version}; Node ${process.versions.node}\n`);
  if (isWanted('cli')) await runCliJobs(bench.folder);
  await runStreamJobs(bench.folder, isWanted);
  if (isWanted('sql')) runSqlJobs(bench.folder);
  await runPageJobs(bench, isWanted);
  await runLogPage(bench, isWanted);
  if (isWanted('responsiveness')) await runResponsiveness(bench);
} finally {
  await bench.close();
}
if (isWanted('node')) await (await import('./peer.js')).runPeerJobs();
