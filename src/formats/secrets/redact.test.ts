import fc from 'fast-check';
import { expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { findAll } from './find';
import { redact } from './redact';
import { type Pieces, review } from './review';

const SCOPE = { secrets: true, personal: true, skip: '' };
const SMALL = { own: 700, behind: 700, ahead: 1500, lead: 1e6 };
const TOKEN = 'k3V9xQ2z7mW4TnP0rXt5yU8io1BcDf6GhJ2sLa';

async function* cut(text: string, size: number): AsyncIterable<string> {
  for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
}

async function redacted(pieces: Pieces, sizes = SMALL, choices = {}) {
  const warnings = new Set<string>();
  let text = '';
  for await (const piece of redact(pieces, { ...SCOPE, ...choices }, { warn: (line) => warnings.add(line) }, sizes)) {
    expect(piece).not.toMatch(/\p{Surrogate}/u);
    text += piece;
  }
  return { text, warnings: [...warnings] };
}

const rows = (count: number, row: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => row(index)).join('');

/** Each holds `otter` only inside its secrets. Most are longer than a window. */
const LONG_FORMS = [
  `-----BEGIN PRIVATE KEY-----\n${rows(15, () => `otter${TOKEN}\n`)}-----END PRIVATE KEY-----`,
  `db:\n  password: |\n${rows(400, (index) => `    otter${index}\n`)}  user: shop`,
  `name,password\n${rows(400, (index) => `user${index},otter${index}\r\n`)}`,
  `id,note,password\n1,${'n'.repeat(5000)},otter1\n2,n,otter2`,
  `INSERT INTO a (note, password) VALUES ${rows(300, (index) => `('n', 'otter${index}'),`)}('${'n'.repeat(5000)}', 'otter');`,
  `---\napiVersion: v1\ndata:\n${rows(300, (index) => `  a${index}: otter\n`)}kind: Secret\n---`,
  `{"api_keys": [${rows(100, (index) => `"otter${TOKEN}${index}", `)}"otter${TOKEN}"]}`,
  `{"kty":"RSA","n":"${'n'.repeat(1000)}","d":"${'otter'.repeat(9)}"}`,
  `<password>${'otter9'.repeat(900)}</password>`,
  `{"password": "${'otter '.repeat(900)}"}`,
  'env:\n  - name: DB_PASSWORD\n    value: otter\n  - value: otter2\n    name: ROOT_PASSWORD',
  `seen ${TOKEN}otter`,
  'from otter@example.com at 203.0.113.9, card 4111 1111 1111 1111',
  '😀'.repeat(400),
];

const texts = fc
  .array(fc.tuple(fc.nat(900), fc.constantFrom(...LONG_FORMS)), { maxLength: 5 })
  .map((forms) => `${forms.map(([gap, form]) => `${'.'.repeat(gap)}\n${form}\n`).join('')}.\ntoken=${TOKEN}otter`);

test('windows find what a search of the whole text finds, wherever they fall', async () => {
  const isSame = async (text: string) => {
    const places = [];
    for await (const { offset, findings } of review(() => cut(text, 999), SCOPE, silentContext, { sizes: SMALL })) {
      places.push(...findings.map(({ rule, from, to }) => [rule.type, offset + from, offset + to]));
    }
    expect(places).toEqual(findAll(text, SCOPE, silentContext).map(({ rule, from, to }) => [rule.type, from, to]));
  };
  await fc.assert(fc.asyncProperty(texts, isSame), { seed: 1, numRuns: 80 });
});

test('a stream in any pieces gives what the whole text gives, with no secret left', async () => {
  const isSame = async (text: string, size: number) => {
    const choices = { hide: '..\ncom at', keep: '4111 1111 1111 1111' };
    const whole = await redacted(() => cut(text, Infinity), SMALL, choices);
    expect(whole.text).not.toContain('otter');
    expect(await redacted(cut(text, size), SMALL, choices)).toEqual(whole);
  };
  await fc.assert(fc.asyncProperty(texts, fc.integer({ min: 5, max: 3000 }), isSame), { seed: 2, numRuns: 30 });
});

test('a file is read twice, and a pipe says what its lead could not reach', async () => {
  const gap = ' .'.repeat(4000);
  const hex = '7c1e2ec94289b87a937ac7c054e403d6';
  const text = `${hex} a@example.com${gap} token=${hex} [EMAIL_1]`;
  const sizes = { ...SMALL, lead: 2000 };
  expect(await redacted(() => cut(text, 100), sizes)).toEqual({
    text: `[ASSIGNED_SECRET_1] [EMAIL_2]${gap} token=[ASSIGNED_SECRET_1] [EMAIL_1]`,
    warnings: [],
  });
  expect((await redacted(cut(text, 100), sizes)).warnings).toEqual([
    expect.stringContaining('placeholders that had been given'),
    expect.stringContaining('stands alone more than 2'),
  ]);
});

test('one endless line gives results as it is read, and the reading stops with the reader', async () => {
  let isClosed = false;
  async function* endless(): AsyncIterable<string> {
    try {
      for (;;) yield '{"password":"otter"},';
    } finally {
      isClosed = true;
    }
  }
  for await (const piece of redact(endless(), SCOPE, silentContext, { ...SMALL, lead: 2000 })) {
    expect(piece).toMatch(/^(?:\{"password":"\[PASSWORD_1\]"\},){30}/);
    break;
  }
  expect(isClosed).toBe(true);
});
