import { generateKeyPairSync } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { chunkSizes, runInChunks } from '~/engine/chunked.test-support';
import { detectSecrets } from './detect';
import { operations } from './operations';
import { findRandom } from './random';

const textOf = async (id: string, input: string, config = {}) => String((await run([{ id, config }], input)).value);
const filler = (length: number) => 'aB3dE6gH9jK2mN5pQ8sT1vW4yZ7'.repeat(5).slice(0, length);
const PEM = String(generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' })).trim();

describe.each([
  ['pii-detect', 'email', 'to <', "o'hare.ops+eu@mail.example.co.uk", '>.'],
  ['pii-detect', 'email', "'", 'köln@münchen.example', "'"],
  ['pii-detect', 'us-phone', 'call ', '(415) 555-0132', '.'],
  ['pii-detect', 'us-phone', 'tel:', '+14155550132', ''],
  ['pii-detect', 'us-phone', '', '1-800-555-0199', ''],
  ['pii-detect', 'us-ssn', 'ssn=', '078-05-1120', ''],
  ['pii-detect', 'ipv4', 'http://', '203.0.113.9', ':8080/'],
  ['pii-detect', 'ipv4', 'Gateway/', '10.2.3.4', ':80'],
  ['pii-detect', 'ipv4', '', '1.2.3.4', ' GET /'],
  ['pii-detect', 'ipv4', '"from\\n', '10.2.3.4', '"'],
  ['pii-detect', 'email', '"to\\n', 'sales@example.com', '"'],
  ['pii-detect', 'email', '?to=', 'sales%40example.com', '&page=2'],
  ['pii-detect', 'credit-card', '"card\\t', '4111111111111111', '"'],
  ['pii-detect', 'ipv6', '[', '2001:db8::8a2e:370:7334', ']:443'],
  ['pii-detect', 'credit-card', '2024 ', '4111 1111 1111 1111', ' 123'],
  ['pii-detect', 'credit-card', 'card-', '5555555555554444', ''],
  ['pii-detect', 'credit-card', '', '3782 822463 10005', ''],
  ['pii-detect', 'iban', '', 'GB82 WEST 1234 5698 7654 32', ' BIC'],
  ['pii-detect', 'iban', '', 'NO9386011117947', ''],
  ['secret-detect', 'aws-access-key-id', 'id%3D', 'AKIA' + 'IOSFODNN7EXAMPLE', '&'],
  ['secret-detect', 'aws-secret-access-key', 'aws_secret_access_key = ', filler(40), ''],
  ['secret-detect', 'github-token', 'GITHUB_TOKEN=', 'ghp' + `_${filler(36)}`, ''],
  ['secret-detect', 'github-token', '"a\\n', 'github' + `_pat_${filler(22)}_${filler(59)}`, '"'],
  ['secret-detect', 'slack-token', '', 'xox' + `b-1234567890-1234567890-${filler(24)}`, ''],
  ['secret-detect', 'openai-api-key', 'Bearer ', 'sk' + `-proj-${filler(60)}_-x`, ''],
  ['secret-detect', 'anthropic-api-key', '', 'sk' + `-ant-api03-${filler(90)}`, ''],
  ['secret-detect', 'stripe-key', '', 'rk' + `_live_${filler(24)}`, ''],
  ['secret-detect', 'google-api-key', '?key=', 'AI' + `za${filler(35)}`, '&v=3'],
  ['secret-detect', 'jwt', 'Bearer ', `eyJhbGciOiJIUzI1NiJ9.eyJhIjoxfQ.${filler(43)}`, '.'],
  ['secret-detect', 'private-key-block', 'key:\n', PEM, '\n'],
  ['secret-detect', 'private-key-block', '"', PEM.replaceAll('\n', '\\n'), '"'],
  ['secret-detect', 'private-key-block', '', PEM.replace(/\n-----END.*/, ''), '\nthe log ends'],
  ['secret-detect', 'url-password', 'redis://:', 'p@ss:w0rd', '@cache.example.com/0'],
  ['secret-detect', 'authorization', 'Authorization: Basic ', 'dXNlcjpwYXNz', ''],
  ['secret-detect', 'password', '{"password": "', 'two \\" words', '"}'],
  ['secret-detect', 'password', '"{\\"password\\":\\"', 'sesame', '\\"}"'],
  ['secret-detect', 'password', 'Server=db;Password=', 'sesame', ';'],
  ['secret-detect', 'password', 'password: ', 'hunter2', ''],
  ['secret-detect', 'password', '"password": "', 'mypassword', '"'],
  ['secret-detect', 'password', 'db:\n  POSTGRES_PASSWORD: ', 'sesame', '\n'],
  ['secret-detect', 'password', 'export DB_PASSWORD=', 'open&se(same;1', ' # staging'],
  ['secret-detect', 'password', '<password>', 'sesame', '</password>'],
  ['secret-detect', 'password', 'curl -u admin:', 'hunter2', ' example.com'],
  ['secret-detect', 'password', 'login --password ', 'hunter2', ''],
  ['secret-detect', 'assigned-secret', 'Cookie: JSESSIONID=', filler(32), '; theme=dark'],
  ['secret-detect', 'assigned-secret', 'client_secret: "', filler(32), '"'],
])('%s finds %s after %j', (id, type, before, value, after) => {
  test('reports it masked, and redacts exactly it', async () => {
    const input = before + value + after;
    const report = await textOf(id, input);
    expect(JSON.parse(report)).toMatchObject([{ type, index: before.length, length: value.length }]);
    expect(JSON.parse(report)[0].masked).not.toContain(value.slice(3, 9));
    expect(await textOf('redact', input)).toBe(`${before}[${type.toUpperCase().replaceAll('-', '_')}_1]${after}`);
  });
});

test.each([
  '0f8fad5b-d9cb-469f-a165-70867728950e 41111111-1111-1111-4111-111111111111',
  '2026-01-31T10:12:33.123456Z 2024:10:12:33 1767225600000 20260131101233 3.4111111111111111',
  'order 4111111111111112, row 200 512 1024, id 4155550132, part 000-12-3456, DE00370400440532013000',
  'Chrome/120.0.0.0 version: 1.2.3.4 v1.2.3.4 1.3.6.1.4.1 127.0.0.1 255.255.255.0 999.1.1.1 pkg==4.8.0.74',
  'Section 6.2.1.1, ObjectIdentifier("2.5.4.6"), def login(password=None): DEPTH_PASS: 0x0B96;',
  '3.1.1.6 Scope\n## 4.2.10.1.  Terms\nFor limits, see 3.1.1.6.',
  'docker run -u 1000:1000 app --password PASSWORD\nDB_PASSWORD: ${DB_PASSWORD}\nDEPTH_PASS: 0x0B96',
  'logo@2x.png react@18.2.0 git@github.com:shop/api.git @media add::face',
  'task-management-dashboard-component risk-assessment1234567890abcdef sk-xxxxxxxxxxxxxxxxxxxxxxxx',
  'const token = await getToken2(request); token = base64Token1; apiKey: process.env.API_KEY_V2',
  'password: string; connect(password=db_password); password = os.environ["X1"]; if (password === other1)',
  'PASSWORD=${DB_PASSWORD} postgres://user:$PASS@db password: "Enter your password" Bearer authentication',
])('leaves alone %s', async (text) => expect(await textOf('redact', text)).toBe(text));

test('the same value keeps its placeholder, and one already in the text is not reused', async () => {
  const log = '[EMAIL_1] a@example.com\r\nb@example.com A@Example.com 4111111111111111 4111-1111-1111-1111\r\n';
  const redacted = '[EMAIL_1] [EMAIL_2]\r\n[EMAIL_3] [EMAIL_2] [CREDIT_CARD_1] [CREDIT_CARD_1]\r\n';
  expect(await textOf('redact', log)).toBe(redacted);
  expect(await textOf('redact', redacted)).toBe(redacted);
});

test('findings come in text order with their lines, and types can be skipped', async () => {
  const text = '10.0.0.1\r\n\r😀 a@example.com\n10.0.0.2';
  expect(JSON.parse(await textOf('pii-detect', text))).toMatchObject([
    { type: 'ipv4', index: 0, line: 1 },
    { type: 'email', index: 14, line: 3 },
    { type: 'ipv4', index: 28, line: 4 },
  ]);
  expect(JSON.parse(await textOf('pii-detect', text, { skip: 'ipv4' }))).toHaveLength(1);
  await expect(textOf('redact', text, { skip: 'ip' })).rejects.toMatchObject({ option: 'skip' });
});

// Quadratic work on this much would run for minutes.
test.each(['a', 'eyJ', '1.', 'a@', 'sk-', '4111 ', '://a:', 'token=', '-----BEGIN PRIVATE KEY----- '])(
  'a long run of %j is scanned to its end',
  async (piece) => {
    const text = `${piece.repeat(2e5 / piece.length)}\n\n; last@example.com`;
    expect((await textOf('redact', text)).slice(-9)).toBe('[EMAIL_1]');
  },
);

test.each(['token=1', 'sk' + '-proj-', 'Bearer 1'])(
  'a value of megabytes after %j is redacted whole',
  async (start) => {
    expect(await textOf('redact', `${start}${'a'.repeat(1e7)} end`)).toMatch(/^.{0,7}\[\w+_1\] end$/);
  },
);

test.each(operations)('$id gives the same bytes and warnings wherever chunks fall', async (operation) => {
  const text = encodeUtf8(`😀 ${filler(30)} köln@example.com\r\n${PEM}\rtoken=${filler(30)}\r\nfrom 203.0.113.9 `);
  const bytes = Uint8Array.of(...text, 0xff);
  const whole = await run([{ id: operation.id }], bytes);
  expect(whole.warnings).toHaveLength(1);
  const isSame = async (sizes: number[]) => {
    const chunked = await runInChunks(operation, bytes, sizes);
    expect([decodeUtf8(chunked.bytes), chunked.warnings]).toEqual([whole.value, whole.warnings]);
  };
  await fc.assert(fc.asyncProperty(chunkSizes, isSame), { seed: 1, numRuns: 30 });
});

test('places and lines are counted through a text of several windows', async () => {
  const lines = '....\r\n'.repeat(200_000);
  expect(JSON.parse(await textOf('pii-detect', `10.0.0.1${lines}10.0.0.2${lines}`))).toMatchObject([
    { index: 0, line: 1 },
    { index: 1_200_008, line: 200_001 },
  ]);
});

test('a finding can be kept, and more text marked', async () => {
  const config = { keep: `a@example.com\n${PEM.replaceAll('\n', '')}`, hide: 'Project Otter\n\nexample.com now' };
  expect(await textOf('redact', `a@example.com ${PEM} Project Otter, b@example.com now, Project Otter`, config)).toBe(
    `a@example.com ${PEM} [MARKED_1], [EMAIL_1], [MARKED_1]`,
  );
});

test('what looks random and is in no finding is pointed out once', () => {
  const text = `${filler(20)} ${filler(24)} internationalization-settings ${filler(24)}`;
  expect(findRandom(text, [{ from: 0, to: 20 }], new Set(), 10)).toEqual([{ from: 21, to: 45 }]);
});

test('a pasted secret is recognised, alone or inside other text', () => {
  const key = 'AKIA' + 'IOSFODNN7EXAMPLE';
  expect(detectSecrets(`${key}\n`)).toEqual({ label: 'Secret (aws-access-key-id)', confidence: 0.9 });
  expect(detectSecrets(`{"id": "${key}"}`)).toEqual({ label: 'Text with secrets', confidence: 0.55 });
  expect(detectSecrets('{"to": "ops@example.com"}')).toBeUndefined();
});
