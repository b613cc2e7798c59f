import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collectBytes, decodeUtf8 } from '~/engine/bytes';
import { silentContext } from '~/engine/context';
import { type Cleaning, sanitize } from './sanitize';

const SECRET = 'Qx7aK29fjW8';

const base64 = (text: string, encoding: BufferEncoding = 'utf8') => Buffer.from(text, encoding).toString('base64');
const header = (name: string, value: string) => ({ request: { headers: [{ name, value }] } });
const address = (url: string) => ({ request: { url } });
const sent = (text: string) => ({ request: { postData: { text } } });
const received = (text: string, encoding?: string) => ({ response: { content: { text, encoding } } });
const message = (data: string, opcode = 1) => ({ _webSocketMessages: [{ type: 'send', opcode, data }] });

async function cleanText(text: string, options: Partial<Cleaning> = {}) {
  const warnings: string[] = [];
  const context = { ...silentContext, warn: (warning: string) => warnings.push(warning) };
  const { copy, removals } = sanitize(
    text,
    { bodies: 'clean', personal: false, remove: '', keep: '', ...options },
    context,
  );
  return { text: decodeUtf8(await collectBytes(copy)), removals, warnings };
}

const captureOf = (...entries: object[]) => JSON.stringify({ log: { entries } });
const clean = async (entries: object[], options?: Partial<Cleaning>) =>
  (await cleanText(captureOf(...entries), options)).text;

describe('a secret goes, and all around it stays', () => {
  it.each<[string, (secret: string) => object, string?]>([
    ['a cookie', (x) => ({ request: { cookies: [{ name: 'a', value: x, path: '/' }] } })],
    ['a cookie header', (x) => header('cookie', `a=${x}; b=; c=${x}`), 'abc'],
    ['a cookie with no name', (x) => header('Cookie', x)],
    [
      'joined Set-Cookie lines',
      (x) => header('Set-Cookie', `a=${x}; Expires=Wed, 21 Oct 2026 07:28:00 GMT, b=${x}; Secure\nc=${x}`),
    ],
    ['a scheme', (x) => header('Proxy-Authorization', `Digest ${x}`), 'username="a", response="b"'],
    ['a bearer under any name', (x) => header('X-Upstream', `Bearer ${x}`)],
    ['a header that hints', (x) => header('X-Auth-Context', x)],
    ['a WebSocket protocol', (x) => header('Sec-WebSocket-Protocol', `graphql-ws, ${x}`)],
    ['Referer', (x) => header('Referer', `https://a.example/?page=7&code=${x}`)],
    ['an HTTP/2 path', (x) => header(':path', `/a?X-Amz-Signature=${x}`)],
    ['a fragment', (x) => ({ response: { redirectURL: `/cb#access_token=${x}&expires_in=60` } })],
    ['a login in an address', (x) => address(`https://me:${x}@a.example/`)],
    ['an address in an address', (x) => address(`https://a.example/?next=%2Fcb%3Ftoken%3D${x}%26page%3D2`)],
    ['a path', (x) => address(`https://a.example/reset-password/${x}?a=1`), '9f8a7b6c5d4e3f2a1b0c'],
    ['a random parameter', (x) => address(`https://a.example/?t=${x}`), 'Zk3Lp9QwX2vB7nM4cR8tY1'],
    ['a stack', (x) => ({ _initiator: { stack: { callFrames: [{ url: `https://a.example/?api_key=${x}` }] } } })],
    ['a form', (x) => sent(`user%5Bname%5D=me&user%5Bpassword%5D=${x}&go=1`), 'a;b+c%26'],
    ['JSON in a form', (x) => sent(`q=%7B%22password%22%3A%22${x}%22%7D`), 'letters'],
    [
      'a multipart form',
      (x) => sent(`--b\r\nContent-Disposition: form-data; name="pass"\r\n\r\n${x}\r\n--b--`),
      'two\r\nlines',
    ],
    ['JSON', (x) => sent(`{"id": 1.0, "password": "${x}"}`), 'a \\" b'],
    ['JSON that is cut', (x) => received(`{"a":[{"refresh_token":"${x}`)],
    ['JSON in JSON', (x) => sent(`{"variables":"{\\"password\\":\\"${x}\\"}"}`), 'letters'],
    ['a sibling name', (x) => sent(`[{"value":"${x}","name":"password"}]`), 'abc'],
    ['a list of codes', (x) => received(`{"recovery_codes":["${x}"]}`), 'abcde-fghij'],
    ['an object of credentials', (x) => received(`{"token":{"type":"bearer","id":"${x}"}}`)],
    ['a hidden field', (x) => received(`<input value="${x}" type=hidden name="authenticity_token">`)],
    ['a meta tag', (x) => received(`<meta name="csrf-token" content='${x}'>`)],
    ['a script', (x) => received(`<script>window.config = { sessionToken: '${x}' }</script>`)],
    ['XML', (x) => sent(`<a><w:Password Type="text">${x}</w:Password></a>`), 'letters'],
    ['Socket.IO', (x) => message(`42["login",{"token":"${x}"}]`)],
    ['STOMP', (x) => message(`CONNECT\nlogin:me\npasscode:${x}\n\n\0`), 'letters'],
    ['a binary frame of text', (x) => message(base64(`{"token":"${x}"}`), 2)],
    ['a Base64 body', (x) => received(base64(`{"é":1,"token":"${x}"}`), 'base64')],
    ['a Base64 body in Latin-1', (x) => received(base64(`{"é":1,"token":"${x}"}`, 'latin1'), 'base64')],
    ['Base64 in a body', (x) => sent(`{"blob":"${x}"}`), base64('{"password":"letters"}')],
  ])('%s', async (_, entry, secret = SECRET) => {
    expect(await clean([entry(secret)])).toBe(captureOf(entry('REDACTED_1')));
  });

  it('in the title of a page', async () => {
    const capture = (code: string) =>
      JSON.stringify({ log: { pages: [{ title: `https://a.example/?code=${code}` }], entries: [] } });
    expect((await cleanText(capture(SECRET))).text).toBe(capture('REDACTED_1'));
  });

  it('as part of a number that is known by its shape', async () => {
    expect(await clean([sent('{"a":4242424242424242}')], { personal: true })).toBe(
      captureOf(sent('{"a":"REDACTED_1"}')),
    );
  });

  it('as a number, which becomes a string', async () => {
    expect(await clean([sent('{"otp":123456}')])).toBe(captureOf(sent('{"otp":"REDACTED_1"}')));
  });
});

describe('a secret that is known from one place goes from every other', () => {
  const password = 'p@ss wörd/9&"x';

  it.each([
    ['plain', password],
    ['percent-encoded', 'p%40ss%20w%C3%B6rd/9%26%22x'],
    ['as a form, twice', 'p%2540ss%2Bw%25c3%25b6rd%252F9%2526%2522x'],
    ['escaped for JSON', 'p@ss w\\u00f6rd\\/9\\u0026\\"x'],
    ['escaped for HTML', 'p&#64;ss w&#xf6;rd/9&amp;&quot;x'],
    ['in hex', Buffer.from(password).toString('hex')],
    ...['', 'a', 'ab'].map((lead) => [`in Base64 after "${lead}"`, base64(`${lead}${password}!`)]),
  ])('%s', async (name, echo) => {
    const entries = (x: string, y: string) => [received(`You said ${x} today`), sent(`password=${y}`)];
    expect(await clean(entries(echo, encodeURIComponent(password)))).toBe(
      captureOf(...entries('REDACTED_1', name.includes('Base64') ? 'REDACTED_2' : 'REDACTED_1')),
    );
  });

  it('the password of a Basic credential', async () => {
    expect(
      await clean([header('Authorization', `Basic ${base64('me:opensesame')}`), received('opensesame')]),
    ).not.toContain('opensesame');
  });

  it('a cookie of letters or of digits alone, and no part of an escape before it', async () => {
    const entries = (x: string, y: string, z: string) => [
      header('Cookie', `a=${x}; b=${y}`),
      received(`${x} ${y} c%3D${z}`),
    ];
    const [letters, digits] = ['WdFRAprqiXZKtcmuPEYBS', '-2468013579246801357'];
    expect(await clean(entries(letters, digits, base64(letters)))).toBe(
      captureOf(...entries('REDACTED_1', 'REDACTED_2', 'REDACTED_3')),
    );
  });

  it('but a cookie that is a word takes no other word with it', async () => {
    expect(await clean([header('Cookie', 'mode=standard'), received('standard')])).toContain('"text":"standard"');
  });

  it('whatever stands around it', async () => {
    const around = fc.string({
      unit: fc.constantFrom('%', '%41', '\\', '\\n', '&amp;', '"', 'é', '\u{1f512}', ' ', '{', '='),
    });
    await fc.assert(
      fc.asyncProperty(around, around, async (before, after) => {
        const copy = await clean([
          header('Cookie', `a=${SECRET}`),
          received(`${before} %51${SECRET.slice(1)} ${after}`),
        ]);
        expect(copy).toBe(captureOf(header('Cookie', 'a=REDACTED_1'), received(`${before} REDACTED_1 ${after}`)));
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('binary bodies', () => {
  const png = (tail: string) => received(base64(`\x89PNG\r\n\x1a\n\0\0${tail}`, 'latin1'), 'base64');

  it('keeps a picture', async () => {
    expect(await clean([png('pixels')])).toBe(captureOf(png('pixels')));
  });

  it('removes what cannot be searched, and a picture that holds a secret', async () => {
    const { text, warnings } = await cleanText(
      captureOf(header('Cookie', `a=${SECRET}`), png(SECRET), received('H4sIAAAAAAAA', 'base64')),
    );
    const gone = received(base64('REDACTED'), 'base64');
    expect(text).toBe(captureOf(header('Cookie', 'a=REDACTED_1'), gone, gone));
    expect(warnings).toEqual([expect.stringContaining('2 binary bodies')]);
  });
});

it('changes nothing in a capture without secrets: not a number, the order of keys or the layout', async () => {
  const entries = [
    address('https://a.example/auth/login/app.3f9a1c7e5b2d4f60.js?page=7&id=0f8fad5b-d9cb-469f-a165-70867728950e'),
    header('Access-Control-Allow-Credentials', 'true'),
    header('WWW-Authenticate', 'Bearer realm="shop"'),
    header('ETag', 'Zk3Lp9QwX2vB7nM4cR8tY1'),
    received('{"code":"NOT_FOUND","state":"CA","token_type":"bearer","author":"user12345"}'),
    received('function f(e){var t={token:"string"};t.key=e.key;return t}'),
  ];
  const text = `${JSON.stringify({ log: { b: 'N', a: [], entries } }, null, '\t')}\n`
    .replace('"N"', '12345678901234567890.10')
    .replace('"a":', '"1":');
  expect(await cleanText(text)).toEqual({ text, removals: [], warnings: [] });
});

it('leaves its own copy as it is, and counts on from it', async () => {
  const { text } = await cleanText(captureOf(header('Cookie', `a=${SECRET}`), header('X-Tenant', 'acme')));
  expect((await cleanText(text)).text).toBe(text);
  expect((await cleanText(text, { remove: 'x-tenant' })).text).toBe(text.replace('acme', 'REDACTED_2'));
});

it('keeps names, and removes bodies and personal data, on request', async () => {
  expect(await clean([header('Cookie', 'theme=dark; a=b')], { keep: 'Theme' })).toContain('theme=dark; a=REDACTED_1');
  expect(await clean([address(`/?page=2&token=${SECRET}`)], { keep: 'token' })).toContain(SECRET);
  expect(await clean([sent('hello'), message('hi')], { bodies: 'remove' })).toBe(
    captureOf(sent('REDACTED'), message('REDACTED')),
  );
  expect(await clean([address('/?to=me%40shop.org')], { personal: true })).toBe(captureOf(address('/?to=REDACTED_1')));
});

it('lists each value once, with its places', async () => {
  const { removals } = await cleanText(captureOf({}, header('Cookie', `sid=${SECRET}`), received(SECRET)));
  expect(removals).toEqual([
    { placeholder: 'REDACTED_1', label: 'sid', places: ['Request header', 'Response body'], count: 2, entry: 1 },
  ]);
});

it('refuses other JSON, and a capture that is cut', async () => {
  await expect(cleanText('{"log":{}}')).rejects.toThrow('not a HAR file');
  await expect(cleanText('{"log":{"entries":[{')).rejects.toMatchObject({ line: 1 });
});
