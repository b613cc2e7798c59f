import { gzipSync } from 'node:zlib';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { describe, expect, test } from 'vitest';
import { allOperations, findOperation } from '~/tools/operation-registry';
import { runnerHere } from '../jobs/runner.test-support';
import { createMcpServer } from './server';

const onNode = allOperations.filter(({ browserOnly }) => !browserOnly);

async function connect(isCompact: boolean, operations = onNode) {
  const [near, far] = InMemoryTransport.createLinkedPair();
  await createMcpServer({ operations, isCompact, runner: runnerHere, outputLimit: 4e6 }).connect(far);
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(near);
  const call = async (name: string, args?: object) => {
    const { content, isError = false } = await client.callTool({ name, arguments: args });
    return { isError, text: content[0].text };
  };
  return { client, call };
}

describe('a call without input', async () => {
  const { call } = await connect(false);

  test('is an error for every operation that reads one', async () => {
    const passed = [];
    for (const { id, examples } of onNode.filter(({ input }) => input !== 'none')) {
      const { config } = examples.find(({ input, inputHex }) => input ?? inputHex) ?? {};
      const { isError, text } = await call(id, config);
      if (!isError || !text.includes('has no input')) passed.push(`${id}: ${text.slice(0, 80)}`);
    }
    expect(passed).toEqual([]);
  });

  test('works where none is read, and an empty one is an input', async () => {
    // The MD5 of nothing from RFC 1321, and the first code of RFC 6238.
    expect((await call('hash', { algorithm: 'md5', input: '' })).text).toBe('d41d8cd98f00b204e9800998ecf8427e');
    const secret = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
    expect((await call('totp', { secret, digits: 8, now: '1970-01-01T00:00:59Z' })).text).toBe('94287082');
    expect((await call('uuid')).text).toHaveLength(36);
    expect((await call('run-pipeline', { steps: [{ id: 'ulid' }, { id: 'hash' }] })).text).toHaveLength(64);
    expect((await call('run-pipeline', { steps: [] })).isError).toBe(true);
  });
});

describe('compact', async () => {
  const { client, call } = await connect(true);

  test('lists four small tools', async () => {
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual([
      'find-operations',
      'describe-operation',
      'identify-input',
      'run-pipeline',
    ]);
    expect(JSON.stringify(tools).length).toBeLessThan(5000);
  });

  test.each([
    ['md5 of a string', { id: 'hash', config: { algorithm: 'md5' } }],
    ['when does this certificate expire', { id: 'certificate-decode' }],
    ['yaml to toml', { id: 'convert', config: { from: 'yaml', to: 'toml' } }],
  ])('finds %j', async (query, step) => {
    const lines = (await call('find-operations', { query })).text.split('\n').slice(0, -1).slice(0, 3);
    expect(lines.map((line) => JSON.parse(line.slice(0, line.indexOf('} ') + 1)))).toContainEqual(step);
  });

  test('lists every id where nothing matches', async () => {
    for (const query of ['', 'qqqq'])
      expect((await call('find-operations', { query })).text).toMatch(/^hash: hash hmac/m);
  });

  test("a description's example is a call that gives its result", async () => {
    const { config, examples } = JSON.parse((await call('describe-operation', { id: 'hmac' })).text);
    const { result, ...example } = examples[0];
    expect(config.required).toEqual(['key']);
    expect(await call('run-pipeline', example)).toEqual({ isError: false, text: result });
    expect((await call('describe-operation', { id: 'hamc' })).text).toContain('Did you mean hmac?');
  });

  test('identifies input, and gives steps that open it', async () => {
    const input = gzipSync('{"a":[1,2],"b":"text"}').toString('base64');
    const { layers, ways } = JSON.parse((await call('identify-input', { input })).text);
    expect(layers).toEqual(['Base64', expect.stringContaining('gzip'), 'JSON']);
    expect(JSON.parse((await call('run-pipeline', { steps: ways[0].steps, input })).text)).toEqual({
      a: [1, 2],
      b: 'text',
    });
    expect((await call('identify-input')).isError).toBe(true);
  });

  test('keeps to a subset', async () => {
    const few = await connect(true, [findOperation('base64-decode')]);
    expect((await few.call('find-operations', { query: '' })).text).toBe('base64: base64-decode');
    expect((await few.call('describe-operation', { id: 'hash' })).isError).toBe(true);
    const { ways } = JSON.parse((await few.call('identify-input', { input: btoa('{"a":[1,2],"b":"text"}') })).text);
    expect(ways.map(({ steps }) => steps.map(({ id }) => id))).toEqual([['base64-decode']]);
  });
});
