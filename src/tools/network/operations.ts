import { defineOperation } from '~/engine/operation';
import { text } from '~/engine/options';

export const subnet = defineOperation({
  id: 'subnet',
  title: 'Subnet',
  summary: 'Give the range, masks and size of an IPv4 or IPv6 network.',
  keywords: ['cidr', 'netmask', 'ip address', 'broadcast'],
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

export const operations = [subnet, chmod];
