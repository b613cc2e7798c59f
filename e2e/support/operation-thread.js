// Runs the built library on a thread of its own, where a hang or a flood of memory can be caught.
import { parentPort } from 'node:worker_threads';
import { run } from '../../dist/node/library.js';

parentPort.on('message', ({ steps, input }) => {
  run(steps, input).then(
    ({ value }) =>
      parentPort.postMessage(typeof value === 'string' || value instanceof Uint8Array ? 'result' : 'no value'),
    (error) =>
      parentPort.postMessage(
        error?.name === 'OperationError' && error.message ? 'refusal' : String(error?.stack ?? error),
      ),
  );
});
