// npm run test:quick [-- <revision>]: the types, the engine's tests, every operation's examples, and the tests of each
// tool, format or other folder that differs from the revision. That is HEAD unless one is given.
import { spawnSync } from 'node:child_process';
import { runLanes } from './run-lanes.js';

const ALWAYS = [
  'src/engine/',
  'src/ui/catalog/',
  ...['examples', 'samples', 'recognition', 'reference'].map((name) => `src/tools/${name}.test.ts`),
];
const FOLDER = /^src\/((tools|formats|ui)\/)?[\w-]+\//;

const revision = process.argv[2] ?? 'HEAD';
const listings = [
  ['diff', '--name-only', revision, '--'],
  ['ls-files', '--others', '--exclude-standard'],
].map((command) => spawnSync('git', command, { encoding: 'utf8' }));
if (listings.some(({ status }) => status !== 0)) console.warn(`git cannot tell what differs from ${revision}.`);

const changed = listings.flatMap(({ stdout }) => stdout?.split('\n') ?? []);
const folders = changed.flatMap((file) => FOLDER.exec(file)?.[0] ?? []).filter((folder) => folder !== 'src/tools/');

await runLanes(['tsc', `vitest run --reporter dot ${[...new Set([...ALWAYS, ...folders])].join(' ')}`]);
