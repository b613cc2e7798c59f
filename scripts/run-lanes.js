import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs shell commands side by side, and fails the process if one of them fails. */
export async function runLanes(lanes) {
  const exits = await Promise.all(lanes.map((lane) => once(spawn(lane, { stdio: 'inherit', shell: true }), 'exit')));
  process.exitCode = exits.every(([code]) => code === 0) ? 0 : 1;
}
