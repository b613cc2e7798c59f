import { createCipheriv } from 'node:crypto';
import { expect, it } from 'vitest';
import { silentContext } from '~/engine/context';
import { planSteps, runPlan } from '~/engine/pipeline';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { findOperation } from '~/tools/operation-registry';

const key = '01'.repeat(16);
const iv = '02'.repeat(16);
const MESSAGE = 'Ships on Tuesday morning';

async function run(id: string, config: Config, input: string): Promise<string> {
  return readAs('text', await runPlan(planSteps([{ id, config }], findOperation), toValue(input), silentContext));
}

it.each(['start', 'end'])("sends the IV at the %s of OpenSSL's OFB ciphertext, and reads it back", async (ivAt) => {
  const cipher = createCipheriv('aes-128-ofb', Buffer.from(key, 'hex'), Buffer.from(iv, 'hex'));
  const sealed = cipher.update(MESSAGE, 'utf8', 'hex');
  const sent = ivAt === 'start' ? iv + sealed : sealed + iv;
  const config = { mode: 'ofb', key, ivAt, encoding: 'hex' };

  expect(await run('aes-encrypt', { ...config, iv }, MESSAGE)).toBe(sent);
  expect(await run('aes-decrypt', config, sent)).toBe(MESSAGE);
  await expect(run('aes-decrypt', config, '0202')).rejects.toThrow('too short to hold an IV of 16 bytes');
});
