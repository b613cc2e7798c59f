const ORIGIN = 'https://shop.example';
const [PASSWORD, SESSION, CODE, TOKEN] = ['made-up-horse-7', 'Ex4mpleSess10n', 'Ex4mpleC0de', 'Ex4mpleT0kenOnly'];
const COOKIE = { Cookie: `sid=${SESSION}` };
const BEARER = { ...COOKIE, Authorization: `Bearer ${TOKEN}` };

type Fields = Record<string, string>;
type Sent = [start: number, method: string, path: string, headers: Fields, form?: string];
type Received = [wait: number, status: number, mimeType: string, text: string, headers?: Fields];

const listOf = (fields: Fields) => Object.entries(fields).map(([name, value]) => ({ name, value }));

function entry([start, method, path, sent, form]: Sent, [wait, status, mimeType, text, received = {}]: Received) {
  const [dns, connect, ssl] = start === 0 ? [18, 54, 32] : [-1, -1, -1];
  const common = { httpVersion: 'HTTP/2', cookies: [], headersSize: -1 };
  return {
    startedDateTime: new Date(Date.UTC(2026, 2, 16, 9, 14) + start).toISOString(),
    time: wait + 16 + Math.max(0, dns + connect),
    request: {
      method,
      url: ORIGIN + path,
      ...common,
      headers: listOf(sent),
      queryString: listOf(Object.fromEntries(new URL(path, ORIGIN).searchParams)),
      postData: form && { mimeType: 'application/x-www-form-urlencoded', text: form },
      bodySize: form?.length ?? 0,
    },
    response: {
      status,
      statusText: '',
      ...common,
      headers: listOf({ 'Content-Type': mimeType, ...received }),
      content: { size: text.length, mimeType, text },
      redirectURL: received.Location ?? '',
      bodySize: text.length,
    },
    cache: {},
    timings: { blocked: 3, dns, connect, ssl, send: 1, wait, receive: 12 },
  };
}

const entries = [
  entry(
    [0, 'POST', '/login', { Accept: 'text/html' }, `user=demo&password=${PASSWORD}`],
    [120, 302, 'text/html', '', { 'Set-Cookie': `sid=${SESSION}; Path=/; HttpOnly`, Location: `/home?code=${CODE}` }],
  ),
  entry([212, 'GET', `/home?code=${CODE}`, COOKIE], [64, 200, 'text/html', '<h1>Your orders</h1>']),
  entry([298, 'GET', '/app.css', COOKIE], [22, 200, 'text/css', 'h1 { color: teal }']),
  entry([301, 'GET', '/app.js', COOKIE], [41, 200, 'text/javascript', 'showOrders();']),
  entry([372, 'GET', '/api/token', COOKIE], [58, 200, 'application/json', `{"access_token":"${TOKEN}","ttl":3600}`]),
  entry([450, 'GET', '/api/orders?page=2', BEARER], [236, 200, 'application/json', '[{"id":1042,"total":19.90}]']),
  entry([452, 'GET', '/api/offers', BEARER], [147, 503, 'application/json', '{"error":"Try again later"}']),
];

/** A made-up sign-in. */
export const SAMPLE = JSON.stringify(
  { log: { version: '1.2', creator: { name: 'Sample', version: '1' }, entries } },
  null,
  2,
);
