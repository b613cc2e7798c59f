import { createHash, createHmac } from 'node:crypto';
import { expect, it } from 'vitest';
import { createReport, planSteps, runPlan } from '~/engine/pipeline';
import { readAs, toValue } from '~/engine/values';
import { findOperation } from '~/tools/operation-registry';
import { samples } from './samples';

const EXPECTED: Record<string, string> = {
  'API payload inspector': '{\n  "event": "order.paid",\n  "id": 18446744073709551615,\n  "total": 49.90,',
  'Log clean-up': 'ERROR mail: queue is full\nERROR payments: upstream timed out\nWARN  cache miss rate above 40%',
  'Identifier converter': 'created_at\nhttp_status_code\norder_total\nshipping_address',
  'Payload for a URL': encodeURIComponent(btoa('{"query":"desk lamp?","filters":{"inStock":true,"price":[10,80]}}')),
  'Signature with a derived key': createHmac(
    'sha256',
    createHash('sha256').update('correct horse battery staple').digest(),
  )
    .update('{"event":"order.paid","id":4711}')
    .digest('hex'),
  'Content checksum': createHash('sha256').update('region = eu-west-1\nreplicas = 3\n').digest('hex'),
};

it.each(samples)('the sample "$name" does what it says', async ({ name, steps, input }) => {
  const [{ warnings }, context] = createReport();
  const output = await readAs('text', await runPlan(planSteps(steps, findOperation), toValue(input), context));
  expect(output.slice(0, EXPECTED[name]?.length)).toBe(EXPECTED[name]);
  expect(warnings).toEqual([]);
});
