import { parentPort } from 'node:worker_threads';
import { answer } from './answer';
import type { Job } from './job';

// Standard output carries the MCP protocol, so what a package logs must go elsewhere.
globalThis.console = new console.Console(process.stderr);

parentPort?.on('message', (job: Job) => {
  void answer(job).then((reply) =>
    parentPort?.postMessage(reply, 'result' in reply ? [reply.result.bytes.buffer] : []),
  );
});
