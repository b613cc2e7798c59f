import { expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { createReport } from '~/engine/pipeline';
import { detectRanges, toCidr, toRanges } from './ranges';

const MERGED = { merge: true, pairs: false };

// From Python's summarize_address_range and collapse_addresses.
test.each([
  ['192.0.2.0 - 192.0.2.130', '192.0.2.0/25 192.0.2.128/31 192.0.2.130/32'],
  ['0.0.0.0–255.255.255.255', '0.0.0.0/0'],
  ['::1 to ::6', '::1/128 ::2/127 ::4/127 ::6/128'],
  ['10.0.0.5-9 # lab', '10.0.0.5/32 10.0.0.6/31 10.0.0.8/31'],
  ['["::/1", "10.0.1.0/24", "8000::/1", "10.0.0.0/24"]', '10.0.0.0/23 ::/0'],
  ['- 10.0.0.0/8\r\n- 10.1.0.0/16 ; SBL1\r\n\r\n11.0.0.0 255.0.0.0', '10.0.0.0/7'],
  ['255.255.255.255\n::1:0:0', '255.255.255.255/32 ::1:0:0/128'],
])('%j is %s', (input, blocks) => {
  const [{ warnings }, context] = createReport();
  expect([toCidr(input, MERGED, context), warnings]).toEqual([blocks.replaceAll(' ', '\n'), []]);
});

test('without merging, each block keeps its place, and shared addresses count once', () => {
  const [{ notes }, context] = createReport();
  expect(toRanges('10.0.0.4/30\n10.0.0.0/29', { merge: false, pairs: false }, context)).toBe(
    '10.0.0.4 - 10.0.0.7\n10.0.0.0 - 10.0.0.7',
  );
  expect(notes.Addresses).toBe('8');
});

test('host bits and pairs are warned of', () => {
  const [{ warnings }, context] = createReport();
  expect(toCidr('10.0.0.5/24\n10.1.0.0,10.1.0.3', MERGED, context)).toBe('10.0.0.0/24\n10.1.0.0/32\n10.1.0.3/32');
  expect(warnings).toEqual([expect.stringContaining('host bits'), expect.stringContaining('ends of a range')]);
  expect(toCidr('10.1.0.0,10.1.0.3', { merge: true, pairs: true }, context)).toBe('10.1.0.0/30');
});

test.each([
  ['10.0.0.9 - 10.0.0.1', /before its start/],
  ['10.0.0.1 - ::1', /one end in IPv4/],
  ['10.0.0.0/24 - 10.0.1.0/24', /not a range/],
  ['10.0.0.1 -', /not an IP address/],
  ['10.0.0.010', /octal/],
])('%s is refused at its line', (line, message) => {
  const error = { line: 2, message: expect.stringMatching(message) };
  expect(() => toCidr(`::1\n${line}`, MERGED, silentContext)).toThrow(expect.objectContaining(error));
});

test('one block is left to the subnet calculator', () => {
  const pastes = ['10.0.0.0/8', '10.0.0.1 - 10.0.0.9', '10.0.0.0/8\n::/0', '10.0.0.1 - - [1/Jan/2027] "GET /"'];
  expect(pastes.map((text) => detectRanges(text)?.label)).toEqual([
    undefined,
    'Address range',
    'List of networks',
    undefined,
  ]);
});

test('reads wildcards, and the lines of whois', () => {
  const blocks = toCidr('10.1.*.*\ninetnum:  192.0.2.0 - 192.0.2.255', MERGED, silentContext);
  expect(blocks).toBe('10.1.0.0/16\n192.0.2.0/24');
});
