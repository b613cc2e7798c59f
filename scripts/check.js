// Runs the static checks. Each uses one core, so ESLint, the longest, runs beside the others.
import { runLanes } from './run-lanes.js';

await runLanes([
  'eslint .',
  'prettier --check . && knip && node scripts/check-circles.js && tsc && tsc --project src/shell/service-worker && tsc --project build',
]);
