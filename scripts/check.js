// Runs the static checks. Each uses one core, so ESLint, the longest, runs beside the others.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const LANES = [
  'eslint .',
  'prettier --check . && knip && node scripts/check-circles.js && tsc && tsc --project src/shell/service-worker && tsc --project build',
];

const exits = await Promise.all(LANES.map((lane) => once(spawn(lane, { stdio: 'inherit', shell: true }), 'exit')));
process.exitCode = exits.every(([code]) => code === 0) ? 0 : 1;
