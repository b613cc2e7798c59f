import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { detectPercent, detectUrl } from './detect';
import { buildUrl, describeUrl, editParameter, parseUrl, withPart } from './url-parts';

const ignore = () => undefined;
const parse = (url: string) => parseUrl(url, ignore);

test('parts agree with the platform, and rebuild the URL exactly', () =>
  fc.assert(
    fc.property(
      fc.webUrl({
        withQueryParameters: true,
        withFragments: true,
        authoritySettings: { withPort: true, withUserInfo: true },
      }),
      (url) => {
        const parts = parse(url);
        expect(buildUrl(parts)).toBe(url);
        expect(parts.host).toBe(new URL(url).hostname);
        expect(JSON.parse(describeUrl(url, ignore)).query).toEqual([...new URL(url).searchParams]);
      },
    ),
    { seed: 3986 },
  ));

test.each([
  ['http://[::1]:8080/', { host: '[::1]', port: 8080 }],
  ['mailto:sales@example.com?subject=Hi', { scheme: 'mailto', host: '', path: 'sales@example.com' }],
  ['localhost:3000/a', { scheme: '', host: 'localhost', port: 3000, path: '/a' }],
  [
    'a=1&b&c=%FF',
    {
      query: [
        ['a', '1'],
        ['b', ''],
        ['c', '%FF'],
      ],
    },
  ],
  ['postgres://app:p@ss@db/orders', { username: 'app', password: 'p@ss', host: 'db' }],
  ['file:///etc/hosts', { host: '', path: '/etc/hosts' }],
])('%s', (url, expected) => {
  expect(JSON.parse(describeUrl(url, ignore))).toMatchObject(expected);
  expect(buildUrl(parse(url))).toBe(url);
});

test('an edit changes only its own part', () => {
  const parts = parse('https://example.com?a=x+y&b%5b%5d=1');
  const query = parts.query.map((parameter, index) =>
    index === 1 ? editParameter(parameter, 'value', '&é') : parameter,
  );
  expect(buildUrl(withPart({ ...parts, query }, 'path', 'a b?'))).toBe(
    'https://example.com/a%20b%3F?a=x+y&b%5b%5d=%26%C3%A9',
  );
});

test.each([
  ['url-parse', 'https://example.com:99999/', 21],
  ['url-parse', 'just some words', 1],
  ['url-decode', '100% sure', 4],
])('%s refuses %j', (id, input, column) => expect(run([{ id }], input)).rejects.toMatchObject({ line: 1, column }));

test('a URL is offered before its percent-encoding, and prose is neither', () => {
  const confidences = (text: string) =>
    [detectUrl, detectPercent].map(
      (detect) => detect({ text, bytes: new Uint8Array(), isWhole: true })?.confidence ?? 0,
    );
  const [asUrl = 0, asPercent = 0] = confidences('https://example.com/?q=a%20b');
  expect(asUrl).toBeGreaterThan(asPercent);
  expect(confidences('eyJhIjoxfQ%3D%3D')[1]).toBeGreaterThan(0.5);
  expect(confidences('{"q":"a%20b"}')[1]).toBeLessThan(0.5);
  expect(confidences('Note: up 20%ab initio')).toEqual([0, 0]);
});
