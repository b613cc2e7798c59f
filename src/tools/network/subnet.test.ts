import { expect, test } from 'vitest';
import { describeSubnet, detectSubnet, splitRange, writeSubnet } from './subnet';

const subnetOf = (input: string, contains = '') => describeSubnet(input, contains, () => undefined);

test.each([
  ['10.1.2.3 255.255.252.0', { cidr: '10.1.0.0/22', first: '10.1.0.1', last: '10.1.3.254', usable: 1022n }],
  ['10.1.2.3 0.0.0.255', { cidr: '10.1.2.0/24', scope: 'private' }],
  ['192.0.2.1/31', { first: '192.0.2.0', last: '192.0.2.1', broadcast: null, usable: 2n }],
  ['192.0.2.1', { prefix: 32, first: '192.0.2.1', addresses: 1n }],
  ['1.2.3.4/0', { broadcast: '255.255.255.255', netmask: '0.0.0.0', addresses: 2n ** 32n }],
  ['2001:DB8:0:0:1::1/64', { network: '2001:db8::', last: '2001:db8::ffff:ffff:ffff:ffff', broadcast: null }],
  ['::1.2.3.4', { address: '::102:304' }],
])('%s', (input, expected) => expect(subnetOf(input)).toMatchObject(expected));

test.each([
  ['10.0.0.256/8', /0 to 255/],
  ['010.0.0.1', /octal/],
  ['10.1/8', /not an IP address/],
  ['10.0.0.0/33', /0 to 32/],
  ['10.0.0.0/255.0.255.0', /not a netmask/],
  ['1::2::3', /not an IPv6/],
])('refuses %s', (input, message) => expect(() => subnetOf(input)).toThrow(message));

test('an IPv6 count keeps every digit', () => {
  expect(writeSubnet(subnetOf('::/0'))).toContain('"addresses": 340282366920938463463374607431768211456,');
});

test('contains and splits', () => {
  const inside = (other: string) => subnetOf('10.0.0.0/23', other).contains;
  expect(['10.0.1.255', '10.0.2.0', '10.0.0.0/22', '::a00:1'].map(inside)).toEqual([true, false, false, false]);
  expect(splitRange('10.0.0.0/23', 1)).toEqual(['10.0.0.0/24', '10.0.1.0/24']);
});

test('detects ranges, and not times', () => {
  expect(['fe80::/10', '12:30:00'].map((text) => detectSubnet(text)?.label)).toEqual(['CIDR range', undefined]);
});

// The addresses are from Python's ipaddress.
test('an IPv4 address may be one number, but is not detected as one', () => {
  expect(subnetOf('3232235777').address).toBe('192.168.1.1');
  expect(subnetOf('0x0A010203/24').cidr).toBe('10.1.2.0/24');
  for (const number of ['192', '4294967296']) expect(() => subnetOf(number)).toThrow(/not an IP address/);
  expect(detectSubnet('3232235777')).toBeUndefined();
});
