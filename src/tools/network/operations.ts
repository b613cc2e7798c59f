import { defineOperation } from '~/engine/operation';
import { boolean, text } from '~/engine/options';

export const subnet = defineOperation({
  id: 'subnet',
  title: 'Subnet',
  summary: 'Give the range, masks and size of an IPv4 or IPv6 network.',
  keywords: ['cidr', 'netmask', 'parse', 'ipv6 address', 'broadcast'],
  input: 'text',
  output: 'json',
  options: {
    contains: text({ label: 'Contains', placeholder: 'Address or range', help: 'Checks whether this is inside.' }),
    address: text({
      label: 'Address',
      help: 'The one to take, where the input lists a machine’s interfaces.',
      advanced: true,
    }),
  },
  examples: [
    {
      input: '192.168.10.77/22',
      output: /"network": "192.168.8.0".*"broadcast": "192.168.11.255".*"addresses": 1024,/s,
    },
  ],
  async detect({ text = '', isWhole }) {
    const mayBeRange = isWhole && text.length < 100 && /^\s*[\da-f]*[.:][\da-f.:]+(\/[\d.]+)?\s*$/i.test(text);
    const mayBeListing = /^\s*(inet6? |\S+ .*\bmtu \d|\S+: flags=|\S+ +Link encap)|\bIP.{0,40}\. \. ?:/m.test(
      text.slice(0, 4000),
    );
    return mayBeRange || mayBeListing ? (await import('./subnet')).detectSubnet(text) : undefined;
  },
  async run(input, { contains, address }, { warn }) {
    const { chooseRange, describeSubnet, writeSubnet } = await import('./subnet');
    return writeSubnet(describeSubnet(chooseRange(input, address, warn), contains, warn));
  },
});

const rangeOptions = {
  merge: boolean({ label: 'Merge', help: 'Sort the list, and join what overlaps or touches.', default: true }),
  pairs: boolean({ label: 'Pairs', help: 'Read two addresses on a line as the ends of a range, as CSV has them.' }),
};

export const rangeToCidr = defineOperation({
  id: 'range-to-cidr',
  title: 'IP ranges to CIDR',
  summary: 'Write ranges, blocks and addresses as the fewest CIDR blocks that hold exactly them.',
  keywords: ['aggregate', 'group', 'merge', 'summarize', 'supernet', 'ipv4', 'ipv6', 'range expander'],
  input: 'text',
  inverse: 'cidr-to-range',
  options: rangeOptions,
  examples: [
    {
      input: '192.168.1.10 - 192.168.1.40\n10.0.0.0/24\n10.0.1.0/24\n2001:db8:: - 2001:db8::ffff',
      output:
        '10.0.0.0/23\n192.168.1.10/31\n192.168.1.12/30\n192.168.1.16/28\n192.168.1.32/29\n192.168.1.40/32\n2001:db8::/112',
    },
  ],
  async detect({ text = '', isWhole }) {
    const mayBeRanges = /^\s*(\d+\.\d+\.|[\da-f]{0,4}:[\da-f]{0,4}:)[\da-f.:]*\s*[-–—/]/i.test(text);
    const lines = isWhole ? text : text.slice(0, text.lastIndexOf('\n'));
    return mayBeRanges ? (await import('./ranges')).detectRanges(lines) : undefined;
  },
  run: async (input, options, context) => (await import('./ranges')).toCidr(input, options, context),
});

export const cidrToRange = defineOperation({
  id: 'cidr-to-range',
  title: 'CIDR to IP ranges',
  summary: 'Write CIDR blocks as ranges from a first address to a last.',
  keywords: ['ipv4', 'ipv6'],
  input: 'text',
  inverse: 'range-to-cidr',
  options: rangeOptions,
  examples: [
    { input: '10.0.0.0/24\n10.0.1.0/25\n2001:db8::/112', output: '10.0.0.0 - 10.0.1.127\n2001:db8:: - 2001:db8::ffff' },
  ],
  run: async (input, options, context) => (await import('./ranges')).toRanges(input, options, context),
});

export const chmod = defineOperation({
  id: 'chmod',
  title: 'Unix permissions',
  summary: 'Give a file mode in its octal and symbolic forms.',
  keywords: ['file mode', 'rwx', 'octal', 'setuid', 'sticky'],
  input: 'text',
  output: 'json',
  examples: [
    { input: '754', output: /"symbolic": "rwxr-xr--"/ },
    { input: 'u=rw,go=r', output: /"octal": "644"/ },
  ],
  detect({ text = '' }) {
    const isSymbolic = /^\s*[-dl]?([r-][w-][xsStT-]){3}\s*$/.test(text) && text.includes('r');
    const isOctal = /^\s*[0-7]?[4-7][0-7]{2}\s*$/.test(text);
    return isSymbolic || isOctal ? { label: 'Unix permissions', confidence: isSymbolic ? 1 : 0.3 } : undefined;
  },
  async run(input, _, { warn }) {
    const { describeMode, parseMode } = await import('./mode');
    return JSON.stringify(describeMode(parseMode(input, warn)), null, 2);
  },
});

export const operations = [subnet, rangeToCidr, cidrToRange, chmod];
