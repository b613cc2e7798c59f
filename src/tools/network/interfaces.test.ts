import { expect, test } from 'vitest';
import { chooseRange, describeSubnet } from './subnet';

const ignore = () => undefined;

// The ranges are those of Python's `ipaddress.ip_interface`.
test.each([
  ['    inet 10.1.2.3/22 brd 10.1.3.255 scope global dynamic eth0', '10.1.0.0/22'],
  ['2: eth0    inet6 2001:db8::5/64 scope global \\       valid_lft forever', '2001:db8::/64'],
  ['eth0             UP             10.1.2.3/22 fe80::1/64', '10.1.0.0/22'],
  ['inet 10.1.2.3  netmask 255.255.252.0  broadcast 10.1.3.255', '10.1.0.0/22'],
  ['inet addr:10.1.2.3  Bcast:10.1.3.255  Mask:255.255.252.0', '10.1.0.0/22'],
  ['inet6 addr: fe80::1/64 Scope:Link', 'fe80::/64'],
  ['\tinet 10.1.2.3 netmask 0xfffffc00 broadcast 10.1.3.255', '10.1.0.0/22'],
  ['\tinet 10.1.2.3 --> 10.1.2.1 netmask 0xffffff00', '10.1.2.0/24'],
  ['\tinet6 fe80::1%lo0 prefixlen 64 scopeid 0x1', 'fe80::/64'],
  ['   IPv4 Address. . . : 10.1.2.3(Preferred)\r\n   Subnet Mask . . . : 255.255.252.0', '10.1.0.0/22'],
  [
    'IPv4-Adresse  . . . : 10.1.2.3    Subnetzmaske  . . . : 255.255.252.0    Standardgateway . : 10.1.0.1',
    '10.1.0.0/22',
  ],
])('%j', (line, cidr) => {
  expect(describeSubnet(chooseRange(line, '', ignore), '', expect.unreachable).cidr).toBe(cidr);
});

test('of several addresses the likeliest is taken, and the others are offered', () => {
  const listing = 'inet 127.0.0.1/8 scope host lo\ninet6 fe80::1/64 scope link\ninet 10.1.2.3/22 scope global eth0';
  const warnings = [];
  expect(chooseRange(listing, '', (...warning) => warnings.push(warning))).toBe('10.1.2.3/22');
  expect(warnings[0][1].map(({ config }) => config.address)).toEqual(['fe80::1', '127.0.0.1']);
  expect(chooseRange(listing, '127.0.0.1', expect.unreachable)).toBe('127.0.0.1/8');
  expect(() => chooseRange(listing, '10.9.9.9', ignore)).toThrow(/does not list/);
});

test('an address is neither cut short nor given a mask that is not its own', () => {
  expect(() => describeSubnet(chooseRange('inet 10.1.2.3456/24', '', ignore), '', ignore)).toThrow();
  expect(chooseRange('IPv4 Address. : 10.1.2.3\nDefault Gateway . : 10.1.0.1', '', ignore)).toBe('10.1.2.3');
});
