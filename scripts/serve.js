import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts the built `toolroll serve` on a free loopback port. */
export async function serve() {
  const server = spawn(process.execPath, ['dist/node/toolroll.js', 'serve'], { env: { ...process.env, PORT: '0' } });
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
  return { server, url: `${/http:\/\/[\d.:]+/.exec(line)[0]}/` };
}
