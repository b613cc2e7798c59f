import { STATUS_CODES } from 'node:http';
import { describe, expect, test } from 'vitest';
import { decodeBasic, encodeBasic } from './basic';
import { findMediaTypes } from './media-types';
import { findStatuses } from './status/find';

describe('status codes', () => {
  test("the registered ones are Node's, but for what IANA has renamed, reserved or added", () => {
    const official = findStatuses('').filter((status) => status.official);
    const differing = official.filter(({ code, name }) => STATUS_CODES[code] !== name);
    expect(differing.map(({ code }) => code).filter((code) => ![413, 422].includes(code))).toEqual([104, 306, 418]);
    expect(Object.keys(STATUS_CODES).filter((key) => !official.some(({ code }) => code === Number(key)))).toEqual([
      '509',
    ]);
  });

  test.each([
    ['404, 500', [404, 500]],
    ['HTTP/1.1 503 Service Unavailable', [503]],
    ['1xx', [100, 101, 102, 103, 104]],
    ['41x large', [413]],
    ['payload too large', [413]],
    ["I'm a teapot", [418]],
    ['rate limit', [420, 429]],
  ])('%s', (query, codes) => expect(findStatuses(query).map(({ code }) => code)).toEqual(codes));

  test('what no standard defines is marked', () => {
    expect(findStatuses('499 299')).toMatchObject([
      { official: false, source: 'nginx' },
      { official: false, name: 'Unassigned', class: 'Success' },
    ]);
    expect(() => findStatuses('600')).toThrow('100 to 599');
  });
});

test.each([
  ['js', 'text/javascript'],
  ['.MP4', 'video/mp4'],
  ['song.mp3', 'audio/mpeg'],
  ['https://example.com/a.tar.gz?v=1.2', 'application/gzip'],
  ['Content-Type: text/html; charset=utf-8', 'text/html'],
  ['application/vnd.api+json', 'application/vnd.api+json'],
  ['form data', 'multipart/form-data'],
  ['config.yml', 'application/yaml'],
  ['.flac', 'audio/flac'],
  ['part-0.parquet', 'application/vnd.apache.parquet'],
])('the media type for %s', (query, type) => expect(findMediaTypes(query)[0]?.type).toBe(type));

test('a made-up media type names the real one', () => {
  expect(() => findMediaTypes('image/jpg')).toThrow('is image/jpeg.');
});

describe('Basic auth', () => {
  const ignore = () => undefined;
  const encode = (input: string, user = '') => encodeBasic(input, { user, charset: 'utf-8' }, ignore).value;

  test('RFC 7617, sections 2 and 2.1', () => {
    expect(encode('Aladdin:open sesame\n')).toBe('Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==');
    expect(encode('123£', 'test')).toBe('Basic dGVzdDoxMjPCow==');
    expect(encodeBasic('test:123£', { user: '', charset: 'iso-8859-1' }, ignore).value).toBe('Basic dGVzdDoxMjOj');
  });

  test('only the password may hold a colon', () => {
    expect(decodeBasic(encode('b:c', 'a'), ignore)).toEqual({ user: 'a', password: 'b:c' });
    expect(() => encode('c', 'a:b')).toThrow('cannot hold ":"');
    expect(() => encode('token')).toThrow('no user');
  });

  test.each([
    'dTpw',
    'basic dTpw',
    "curl -H 'Authorization: Basic dTpw' x",
    'Host: a\nProxy-Authorization: Basic dTpw\nAccept: b',
    '{"authorization": "Basic dTpw"}',
  ])('reads %j', (header) => expect(decodeBasic(header, ignore)).toEqual({ user: 'u', password: 'p' }));

  test.each([
    ['dGVzdDoxMjOj', /Latin-1/],
    ['dTpwCg==', /line break/],
    ['dXNlcg==', /no ":"/],
    ['dTpwYQ', /cut short/],
  ])('warns of %s', (token, warning) => {
    const warnings: string[] = [];
    decodeBasic(`Basic ${token}`, (message) => warnings.push(message));
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  test('another scheme is named', () =>
    expect(() => decodeBasic('Authorization: Bearer abc', ignore)).toThrow('Bearer'));
});
