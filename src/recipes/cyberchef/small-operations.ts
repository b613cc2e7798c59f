import type { Config, Step } from '~/engine/steps';
import type { Arguments, Translation } from './arguments';
import { LINES, STRICT, UTF8 } from './differences';

const SEPARATORS = { Space: ' ', Comma: ',', 'Semi-colon': ';', Colon: ':', 'Line feed': '\\n', CRLF: '\\r\\n' };

const BOUNDS =
  'Toolroll has its own rules for where an address starts and ends: it keeps a query, a user name or an underscore, takes hosts without a dot, and leaves out a bracket around a URL.';
const LISTS = 'The list ends in a newline if the input does.';

const separatorOf = (args: Arguments) => args.choice('Delimiter', SEPARATORS);
const baseOf = (args: Arguments) => args.integer('Base', 16, 2, 36);
const byteUnitOf = (args: Arguments) => (args.boolean('Support signed values', false) ? 'signed' : 'bytes');

function toCodes(args: Arguments, config: Config): Step[] {
  if (config.unit) args.differs(UTF8);
  return [{ id: 'charcode-encode', config }];
}

function fromCodes(args: Arguments, config: Config): Step[] {
  args.differs(STRICT);
  return [{ id: 'charcode-decode', config }];
}

function extract(args: Arguments, config: Config): Step[] {
  args.differs(BOUNDS, LISTS);
  const total = args.boolean('Display total', false);
  const [sort, unique] = [args.boolean('Sort', false), args.boolean('Unique', false)];
  return [{ id: 'extract-addresses', config: { ...config, total, sort, unique, loose: true } }];
}

function byteRange(id: string): Translation {
  return (args) => {
    const [start, length] = [args.integer('Start', 0), args.integer('Length', 5)];
    const eachLine = args.boolean('Apply to each line', false);
    args.differs(UTF8);
    if (eachLine) args.differs(LINES);
    if (start < 0 || length < 0)
      args.differs('A range that begins before the data is cut to it. CyberChef wraps around.');

    // A negative length reaches back from the start. Past the first byte it goes on from the end, and takes all after.
    const from = start + Math.min(0, length);
    const config = { start: from, length: start >= 0 && from < 0 ? undefined : Math.abs(length) };
    return [{ id, config, ...(eachLine && { eachLine }) }];
  };
}

/** Character codes, addresses and ranges of bytes. */
export const smallOperations: Record<string, Translation> = {
  'To Charcode'(args) {
    const [separator, base] = [separatorOf(args), baseOf(args)];
    return toCodes(args, { separator, base, digits: base === 16 ? 2 : 0 });
  },
  'From Charcode'(args) {
    args.differs(UTF8);
    return fromCodes(args, { separator: separatorOf(args), base: baseOf(args) });
  },
  'To Decimal': (args) => toCodes(args, { separator: separatorOf(args), unit: byteUnitOf(args) }),
  'From Decimal': (args) =>
    fromCodes(args, { separator: args.choice('Delimiter', { ...SEPARATORS, Auto: ' ' }), unit: byteUnitOf(args) }),
  'To Octal': (args) => toCodes(args, { separator: separatorOf(args), unit: 'bytes', base: 8 }),
  'From Octal': (args) => fromCodes(args, { separator: separatorOf(args), unit: 'bytes', base: 8 }),

  'Extract URLs': (args) => extract(args, { kind: 'urls' }),
  'Extract email addresses': (args) => extract(args, { kind: 'emails' }),
  'Extract domains'(args) {
    const steps = extract(args, { kind: 'domains' });
    args.pass(1);
    return steps;
  },
  'Extract IP addresses'(args) {
    const hasIpv4 = args.boolean('IPv4', true);
    if (!hasIpv4) args.only('IPv6', true);
    const kind = hasIpv4 ? (args.boolean('IPv6', false) ? 'ips' : 'ipv4') : 'ipv6';
    const skipPrivate = args.boolean('Remove local IPv4 addresses', false);
    if (skipPrivate) args.differs('Link-local addresses, and local IPv6 ones, are removed too.');
    return extract(args, { kind, skipPrivate });
  },

  'Defang URL'(args) {
    const [dots, scheme] = [args.boolean('Escape dots', true), args.boolean('Escape http', true)];
    const slashes = args.boolean('Escape ://', true);
    const kind = args.choice('Process', {
      'Valid domains and full URLs': 'links',
      'Only full URLs': 'urls',
      Everything: 'text',
    });
    args.differs(BOUNDS, 'Only a scheme becomes hxxp, not the http in httpbin.org, and ftp becomes fxp.');
    return [{ id: 'defang', config: { kind, dots, scheme, slashes, loose: true } }];
  },
  'Defang IP Addresses'(args) {
    args.differs('Digits that only hold an address, such as 1.2.3.456, are left as they are.');
    return [{ id: 'defang', config: { kind: 'ips', loose: true } }];
  },
  'Fang URL'(args) {
    const [dots, scheme] = [args.boolean('Restore [.]', true), args.boolean('Restore hxxp', true)];
    args.differs('Other spellings are restored too, such as (.), [dot], hXXp and fxp.');
    return [{ id: 'refang', config: { dots, scheme, slashes: args.boolean('Restore ://', true), others: false } }];
  },

  'Take bytes': byteRange('take-bytes'),
  'Drop bytes': byteRange('drop-bytes'),
  'Swap endianness'(args) {
    const isHex = args.choice('Data format', { Hex: true, Raw: false });
    const wordBytes = args.integer('Word length (bytes)', 4, 1, 65536);
    const shortWord = args.boolean('Pad incomplete words', true) ? 'pad' : 'turn';
    const swap = { id: 'swap-endianness', config: { data: 'bytes', wordBytes, shortWord } };
    args.differs(isHex ? STRICT : UTF8);
    return isHex ? [{ id: 'hex-decode' }, swap, { id: 'hex-encode', config: { separator: ' ' } }] : [swap];
  },
};
