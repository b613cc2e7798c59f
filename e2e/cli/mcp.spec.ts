import { gunzipSync } from 'node:zlib';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { BIN, expect, RUNAWAY, test } from './toolroll.ts';

async function withClient(args: string[], use: (client: Client) => Promise<void>) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [BIN, 'mcp', ...args], stderr: 'ignore' }),
  );
  await use(client).finally(() => client.close());
}

async function call(client: Client, name: string, args: Record<string, unknown>) {
  const { content, isError = false } = await client.callTool({ name, arguments: args });
  return { isError, texts: content.map(({ text }) => text) };
}

test('offers the operations with their schemas, and runs them', () =>
  withClient([], async (client) => {
    const { tools } = await client.listTools();
    expect(tools.find(({ name }) => name === 'hmac')?.inputSchema).toMatchObject({
      required: ['key'],
      properties: { input: { type: 'string' }, encoding: { enum: ['hex', 'base64'], default: 'hex' } },
    });

    expect(await call(client, 'json-minify', { input: '{"a": 1.0, "a": 2}' })).toEqual({
      isError: false,
      texts: ['{"a":1.0,"a":2}', expect.stringContaining('Warning: Duplicate key')],
    });
    const packed = await call(client, 'gzip', { inputBase64: '/wA=' });
    expect([...gunzipSync(Buffer.from(packed.texts[0], 'base64'))]).toEqual([255, 0]);

    const steps = [{ id: 'base64-decode' }, { id: 'json-minify' }];
    expect((await call(client, 'run-pipeline', { steps, input: btoa('[ 1 ]') })).texts).toEqual(['[1]']);
    expect(await call(client, 'run-pipeline', { steps, input: btoa('[1,]') })).toEqual({
      isError: true,
      texts: [expect.stringMatching(/^Step 2 \(json-minify\): Line 1, column 3: .*\n.*json-normalize/)],
    });
    const files = [
      { name: 'a.csv', input: 'id,n\n1,2' },
      { name: 'b.json', inputBase64: btoa('[{"id":1,"m":3}]') },
    ];
    const joined = await call(client, 'sql-query', { files, query: 'select n * m p from a join b using (id)' });
    expect(JSON.parse(joined.texts[0])).toEqual([{ p: 6 }]);
    expect((await call(client, 'hash', { files })).texts[0]).toContain('takes one input');
    expect((await call(client, 'hmac', { input: 'a', keyFile: 'package.json' })).isError).toBe(true);
  }));

test('a subset binds pipelines too, and a runaway run is stopped', () =>
  withClient(['--only', 'json-minify,hash/*', '--timeout', '0.5'], async (client) => {
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(['json-minify', 'hash', 'hmac', 'run-pipeline']);
    expect((await call(client, 'gzip', { input: 'a' })).isError).toBe(true);
    expect((await call(client, 'run-pipeline', { steps: [{ id: 'gzip' }] })).texts[0]).toContain('does not offer');

    expect((await call(client, 'run-pipeline', RUNAWAY)).texts[0]).toContain('time limit');
    // On a busy machine, a new thread may itself take longer than this limit to start.
    await expect.poll(async () => (await call(client, 'json-minify', { input: '[ ]' })).texts).toEqual(['[]']);
  }));
