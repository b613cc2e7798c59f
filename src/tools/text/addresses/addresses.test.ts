import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';

const apply = async (id: string, input: string, config?: Config) => (await run([{ id, config }], input)).value;

test.each([
  ['(see https://a.example/x_(y)), [z](http://b.example/?q=1).', 'https://a.example/x_(y) http://b.example/?q=1'],
  [`href='http://a.example/a' "redis://u:p@localhost:6379/0"`, 'http://a.example/a redis://u:p@localhost:6379/0'],
  ['http://[2001:db8::1]:80/ file:///etc/hosts http://', 'http://[2001:db8::1]:80/ file:///etc/hosts'],
  ["to=<o'neil+x@example.com>, from='ann@example.org'", "o'neil+x@example.com ann@example.org"],
  ['10.0.0.1 "Chrome/120.0.0.0 Edg/120.0.0.0" Version=4.0.0.0 host/10.0.0.2', '10.0.0.1 10.0.0.2'],
  [String.raw`{"u":"https:\/\/a.example\/b?c=1"}`, String.raw`https:\/\/a.example\/b?c=1`],
  ['logo@2x.png lodash@4.17.21', ''],
  ['请联系ann@example.com谢谢，访问example.org了解', 'ann@example.com example.org'],
  ['/10.0.0.1:80 to 10.0.0.2. 1.3.6.1.4.1 v1.2.3.4 256.1.1.1', '10.0.0.1 10.0.0.2'],
  ['addr:fe80::1%eth0 ::1: ::ffff:192.0.2.1 2001:db8::/32', 'fe80::1 ::1 ::ffff:192.0.2.1 2001:db8::'],
  ['/0:0:0:0:0:0:0:1:52310', '0:0:0:0:0:0:0:1'],
  ['09:26:53 00:1a:2b:3c:4d:5e std::vector Face::add 20:00:00:25:b5:00:00:0f 1:2:3:4:5:6:7:8:9:a:b:c', ''],
  ['_dmarc.example.com, bücher.de. index.html console.info(1) java.lang.Exception', '_dmarc.example.com bücher.de'],
])('finds the addresses in %s', async (text, addresses) => {
  expect(await apply('extract-addresses', text)).toBe(addresses.replaceAll(' ', '\n'));
});

test('sorts by number, once each, without private addresses', async () => {
  const config = { kind: 'ips', sort: true, unique: true, skipPrivate: true, total: true };
  const text = '11.0.0.1 10.0.0.1 9.9.9.9 fd00::1\n11.0.0.1 ::ffff:127.0.0.1\n';
  expect(await apply('extract-addresses', text, config)).toBe('Total found: 2\n\n9.9.9.9\n11.0.0.1\n');
});

test('defangs once, however often it runs, and refangs to the same text', async () => {
  const text = 'Get HTTP://httpbin.org/a.js or ftp://10.0.0.1. Fine.';
  const defanged = 'Get HXXP[://]httpbin[.]org/a[.]js or fxp[://]10[.]0[.]0[.]1. Fine.';
  expect(await apply('defang', text)).toBe(defanged);
  expect(await apply('defang', defanged)).toBe(defanged);
  expect(await apply('refang', defanged)).toBe(text);
  expect(await apply('refang', 'hxxps[:]//a(.)b[dot]c ann [at] d{.}e')).toBe('https://a.b.c ann@d.e');
});

test("a URL's login is no email address", async () => {
  const text = 'postgres://ann:secret@db.example.com/x https://example.com/?to=bo@example.org';
  expect(await apply('extract-addresses', text, { kind: 'emails' })).toBe('bo@example.org');
});

test('refangs the spellings of reports', async () => {
  expect(await apply('refang', 'hXXps://a[.]b[/]c ann (at) d (dot) e')).toBe('https://a.b/c ann@d.e');
});
