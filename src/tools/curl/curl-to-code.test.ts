import { expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { curlToCode } from './curl-to-code';

const URL = 'https://example.com/a';
const FORM = 'application/x-www-form-urlencoded';

function convert(command: string, language: 'fetch' | 'python' = 'fetch', parseJson = false) {
  const warnings: string[] = [];
  const reporter = { ...silentContext, warn: (message: string) => warnings.push(message) };
  return { code: curlToCode(command, { language, shell: 'auto', parseJson }, reporter), warnings };
}

/** Runs the generated code against a stand-in for fetch, and gives the request that it would have sent. */
async function requestOf(command: string, parseJson = false): Promise<Request> {
  const sent: Request[] = [];
  const fetch = (url: string, settings: RequestInit) => sent.push(new Request(url, settings)) && new Response();
  const { code } = convert(command, 'fetch', parseJson);
  const program = new Function(
    'fetch',
    'process',
    'console',
    'readFileSync',
    `return (async () => {${code.replace(/^import .*/, '')}})()`,
  );
  await program(fetch, { env: { TOKEN: 'a b' } }, { log: () => undefined }, (path: string) => `in\n${path}`);
  return sent[0];
}

// The expected requests are those that curl's manual describes for each option.
test.each<[string, object]>([
  ['$ curl example.com/a#top', { url: 'http://example.com/a', method: 'GET', redirect: 'manual' }],
  [`curl -sSLXPUT ${URL}`, { method: 'PUT', redirect: 'follow' }],
  [`curl -I ${URL}`, { method: 'HEAD' }],
  [
    `curl ${URL} -d a=1 --data-urlencode 'b=x y&z'`,
    { method: 'POST', body: 'a=1&b=x+y%26z', headers: { 'content-type': FORM } },
  ],
  [`curl -G ${URL}?q=1 -d a=1`, { url: `${URL}?q=1&a=1`, method: 'GET', body: '' }],
  [
    `curl ${URL} --json '{"id":12345678901234567890}'`,
    { body: '{"id":12345678901234567890}', headers: { accept: 'application/json' } },
  ],
  [`curl ${URL} -d @f.txt --data-raw @x`, { body: 'inf.txt&@x' }],
  [`curl ${URL} --data-binary @f.txt`, { body: 'in\nf.txt' }],
  [`curl ${URL} -u 'test:123£'`, { headers: { authorization: 'Basic dGVzdDoxMjPCow==' } }],
  ['curl https://a:b@example.com/', { url: 'https://example.com/', headers: { authorization: 'Basic YTpi' } }],
  [
    `curl ${URL} -b a=1 -b b=2 -A bot -H 'X-Empty;'`,
    { headers: { cookie: 'a=1; b=2', 'user-agent': 'bot', 'x-empty': '' } },
  ],
  [
    `curl ${URL} -H "X: <$TOKEN>" -H 'Y: $TOKEN' --data-urlencode "t=\${TOKEN}"`,
    { headers: { x: '<a b>', y: '$TOKEN' }, body: 't=a%20b' },
  ],
  [`curl '${URL}' \\\r\n  --data-raw $'it\\'s\\n\\u00e9\\xc3\\xa9 "\\\\" \${x}'`, { body: 'it\'s\néé "\\" ${x}' }],
  [`curl ${URL} -d 'a'\\''b'"\\"\\n"`, { body: 'a\'b"\\n' }],
  [`curl ^"${URL}?a=1^&b=2^" ^\r\n  --data-raw ^"^{^\\^"a b^\\^":1^}^"`, { url: `${URL}?a=1&b=2`, body: '{"a b":1}' }],
])('%s', async (command, expected) => {
  const request = await requestOf(command);
  const { url, method, redirect, headers } = request;
  expect({ url, method, redirect, headers: Object.fromEntries(headers), body: await request.text() }).toMatchObject(
    expected,
  );
});

test('a form has its fields and files', async () => {
  const request = await requestOf(
    `curl ${URL} -H 'Content-Type: multipart/form-data' -F a=1 -F 'f=@dir/p.png;type=image/png'`,
  );
  expect([...(await request.formData())]).toMatchObject([
    ['a', '1'],
    ['f', { name: 'p.png', type: 'image/png' }],
  ]);
});

test('a JSON body becomes an object only where that changes nothing in it', async () => {
  expect(convert(`curl ${URL} --json '{"a":[true,null]}'`, 'python', true).code).toMatch(
    /json=\{\s+"a": \[\s+True,\s+None,/,
  );
  for (const body of ['{"a":{"b":[1]}}', '{"a":1.10}', '{"b":1,"2":2}', '{"__proto__":1}', '{"a":1,"a":2}']) {
    expect(await (await requestOf(`curl ${URL} --json '${body}'`, true)).text()).toBe(body);
  }
});

test('Python names the type of an upload', () => {
  expect(convert(`curl ${URL} -F f=@p.png`, 'python').code).toContain(
    '("p.png", Path("p.png").read_bytes(), "image/png")',
  );
});

test('Python gets UTF-8 bytes, the login and the settings of the connection', () => {
  expect(convert(`curl -k -X PURGE -u "me:$TOKEN" ${URL} -H 'Content-Type:' -d é`, 'python').code).toBe(`import os

import requests

response = requests.request(
    "PURGE",
    "${URL}",
    data="é".encode(),
    auth=("me", os.environ["TOKEN"]),
    allow_redirects=False,
    verify=False,
)

print(response.text)`);
});

test.each([
  [`curl --retry 3 ${URL}`, /--retry/],
  [`curl -k ${URL}`, /--insecure/],
  [`curl ${URL} -F 'a={};type=application/json'`, /cannot give a type/],
  [`curl ${URL} -H 'Expect: 100-continue'`, /cannot send the Expect/],
  [`curl ${URL} --next ${URL} -d a`, /before --next/],
  [`jq . a | curl ${URL} --json @-`, /before the pipe/],
  [`curl ${URL} | jq .`, /first command/],
  [`curl ${URL} -d "$(date)"`, /not run/],
  [`curl ${URL}?a=1&b=2`, /unquoted "&"/],
  ["curl 'example.com/[1-3]'", /request for each value/],
])('warns about %s', (command, warning) => expect(convert(command).warnings).toEqual([expect.stringMatching(warning)]));

test.each([
  ['wget x', /starts with "curl"/, 1],
  ["curl x \\\n -H 'a", /never closed/, 2],
  ['curl x \\\n -d @- <<EOF\na', /no closing line/, 2],
  ['iwr x `\n -Body $data', /PowerShell is not run.*Copy as cURL/, 2],
  ['iwr x -Credential me', /-Credential/, 1],
  ['curl x -H', /needs a value/, 1],
])('refuses %j', (command, message, line) => {
  expect(() => convert(command)).toThrow(expect.objectContaining({ line, message: expect.stringMatching(message) }));
});
