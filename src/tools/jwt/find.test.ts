import { createHash, createHmac, generateKeyPairSync, sign } from 'node:crypto';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { detectToken } from './choose';

const key = 'k'.repeat(32);
const part = (json: unknown) => Buffer.from(JSON.stringify(json)).toString('base64url');
function tokenFor(sub: string) {
  const signed = `${part({ alg: 'HS256', kid: 'a-rather-long-key-id' })}.${part({ sub })}`;
  return `${signed}.${createHmac('sha256', key).update(signed).digest('base64url')}`;
}
const [ada, bo] = [tokenFor('ada'), tokenFor('bo')];
const kubeconfig = `apiVersion: v1\nusers:\n- name: ci\n  user:\n    token: ${ada}\nkind: Config\n`;
const wrap = (text: string, width: number) => text.replace(new RegExp(`.{${width}}`, 'g'), '$&\n    ');

async function verify(input: string, config = {}) {
  const { value, warnings } = await run([{ id: 'jwt-verify', config: { key, ...config } }], input);
  return { ...JSON.parse(String(value)), warnings };
}

test.each([
  ['session', `Set-Cookie: session=${ada}; Path=/; Domain=shop.example; HttpOnly`],
  ['auth', `Cookie: theme=dark; auth=Bearer%20${ada}; _ga=GA1.2.3`],
  ['sid', `sid=${ada}.c2lnbmVkIGNvb2tpZQ`],
  ['access', `Cookie: s=${encodeURIComponent(JSON.stringify({ access: ada }))}`],
  ['access_token', `Cookie: sb-auth=base64-${part({ access_token: ada })}`],
  ['access_token', JSON.stringify({ access_token: ada, refresh_token: 'opaque', expires_in: 60 }, null, 2)],
  ['id_token', JSON.stringify({ body: JSON.stringify({ id_token: ada }) })],
  ['id_token', `https://shop.example/back#state=1&id_token=${ada}&scope=openid`],
  ['t', `GET /back?t=${ada.replaceAll('.', '%2E')} HTTP/1.1\r\nHost: shop.example`],
  ['Authorization', `curl 'https://shop.example/a' \\\n  -H 'Authorization: Bearer ${ada}' \\\n  --compressed`],
  ['Authorization', `curl ^"https://shop.example^" -H ^"Authorization: Bearer ${ada}^"`],
  ['--token', `kubectl --token ${ada} get pods`],
  ['token', kubeconfig],
  ['token', `apiVersion: v1\ndata:\n  namespace: ZGVmYXVsdA==\n  token: ${btoa(ada)}\nkind: Secret`],
  ['token', JSON.stringify({ kind: 'Secret', data: { config: btoa(kubeconfig) } })],
  ['token', `data:\n  token: |\n    ${wrap(btoa(ada), 76)}\nkind: Secret`],
  ['token', `token: >-\n    ${wrap(ada, 20)}\nkind: Config`],
  ['text', `It was ${ada}.\nThanks`],
  ['text', `${ada} expires_in=3600`],
  ['a', `a=${ada}&b=${ada}`],
])('a token is found in %s: %#', async (source, text) => {
  expect(await verify(text)).toMatchObject({ valid: true, payload: { sub: 'ada' }, warnings: [] });
  expect(detectToken(text, false)?.label).toBe(`JSON Web Token in ${source}`);
});

test.each([
  JSON.stringify({ access_token: ada, id_token: bo }),
  `${ada}\n${bo}\n`,
  `${ada},${bo}`,
  `a: ${btoa(ada)}\nb: ${bo}`,
])('several are listed, and one is chosen: %#', async (text) => {
  expect(await verify(text)).toMatchObject({
    payload: { sub: 'ada' },
    warnings: [expect.stringMatching(/2 tokens: 1 \(.*"ada"\), 2 \(.*"bo"\)/)],
  });
  expect(await verify(text, { which: 2 })).toMatchObject({ valid: true, payload: { sub: 'bo' }, warnings: [] });
  await expect(verify(text, { which: 3 })).rejects.toThrow('holds 2 tokens');
});

test('a damaged token is an error at its place, and an opaque one is named', async () => {
  await expect(verify(`a: 1\nb: ${ada.slice(0, 100)}…`)).rejects.toMatchObject({ line: 2, column: 104 });
  await expect(verify('{"access_token": "ya29.a0AfH6SMB"}')).rejects.toThrow('opaque');
  expect(await verify(`t=${ada.slice(0, -4)}; Path=/`)).toMatchObject({ valid: false });
});

test('a Microsoft Graph token is not valid, and says why', async () => {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const message = (nonce: string, sub = 'ada') => `${part({ typ: 'JWT', nonce, alg: 'RS256' })}.${part({ sub })}`;
  const signed = message(createHash('sha256').update('n-1').digest('base64url'));
  const signature = sign('sha256', Buffer.from(signed), privateKey).toString('base64url');
  const config = { key: publicKey.export({ type: 'spki', format: 'pem' }) };

  expect(await verify(`${message('n-1')}.${signature}`, config)).toMatchObject({
    valid: false,
    reasons: [expect.stringMatching(/would match with the header's "nonce" hashed.*Microsoft Graph/)],
  });
  expect((await verify(`${message('n-1', 'bo')}.${signature}`, config)).reasons[0]).toMatch(/altered.*Microsoft Graph/);
  expect(await verify(`${signed}.${signature}`, config)).toMatchObject({ valid: true });
});
