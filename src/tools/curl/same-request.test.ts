import { createServer, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { curlToCode } from './curl-to-code';
// What an echo server got from curl 7.88.1 under bash, and from curl or Invoke-WebRequest under PowerShell 7.6.
import recorded from './recorded-requests.json';

const FILES = new Map(Object.entries(recorded.files));
const TRANSPORT_HEADER = /^(host|connection|content-length|transfer-encoding|accept-encoding|sec-fetch-mode)$/;
const DEFAULT_VALUE = /^(\*\/\*|\*|node)$/;

/** Without what each client adds by itself, and with a fixed name for a form's random boundary. */
async function describe(request: IncomingMessage) {
  const boundary = /boundary=(.{9,})/.exec(request.headers['content-type'] ?? '')?.[1];
  const fixed = (text: string) => (boundary ? text.replaceAll(boundary, 'BOUNDARY').trimEnd() : text);
  const headers = Object.entries(request.headers)
    .filter(([name, value]) => !TRANSPORT_HEADER.test(name) && !DEFAULT_VALUE.test(String(value)))
    .map(([name, value]) => [name, fixed(Buffer.from(String(value), 'latin1').toString())]);
  const body = fixed((await buffer(request)).toString());
  return { method: request.method, target: request.url, headers: Object.fromEntries(headers), body };
}

let received: unknown;
const server = createServer((request, response) => {
  void describe(request).then((description) => {
    received = description;
    response.end();
  });
});
beforeAll(() => new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => void server.close());

function readFileSync(path: string, encoding?: string) {
  const text = FILES.get(path);
  if (text === undefined) throw new Error(`No file is named ${path}.`);
  return encoding ? text : Buffer.from(text);
}

test.each(recorded.requests)('the fetch code sends the request of $command', async ({ command, ...expected }) => {
  const address = server.address();
  const host = `127.0.0.1:${typeof address === 'object' ? address?.port : ''}`;
  const options = { language: 'fetch', shell: 'auto', parseJson: false } as const;
  const code = curlToCode(command.replace(/(?<=\/\/|@)HOST/, host), options, silentContext).replace(/^import .*/, '');
  const program = new Function('process', 'console', 'readFileSync', `return (async () => {${code}})()`);
  received = undefined;
  await program({ env: { TOKEN: 's3cret' } }, { log: () => undefined }, readFileSync);
  expect(received).toEqual(expected);
});
