import { defineOperation } from '~/engine/operation';
import { boolean, choice } from '~/engine/options';
import { mapBatches, textResult } from '~/engine/text-source';

const REPORT =
  'Mail from ann@example.org (203.0.113.7) links to https://login.example.com/reset?id=7.\nIt came through 2001:db8::25 and mx.example.net.';
const DEFANGED =
  'Mail from ann[@]example[.]org (203[.]0[.]113[.]7) links to hxxps[://]login[.]example[.]com/reset?id=7.\nIt came through 2001[:]db8[:][:]25 and mx[.]example[.]net.';

const KINDS = [
  ['all', 'All addresses'],
  ['urls', 'URLs'],
  ['emails', 'Email addresses'],
  ['ips', 'IP addresses'],
  ['ipv4', 'IPv4 addresses'],
  ['ipv6', 'IPv6 addresses'],
  ['domains', 'Domains'],
] as const;

const loose = boolean({
  label: 'Doubtful ones too',
  help: 'Also take names with any ending, octal IPv4, and email addresses with marks such as = and /.',
  advanced: true,
});

const marks = {
  dots: boolean({ label: 'Dots', help: '[.]', default: true, advanced: true }),
  scheme: boolean({ label: 'Scheme', help: 'hxxp and fxp', default: true, advanced: true }),
  slashes: boolean({ label: 'Slashes', help: '[://]', default: true, advanced: true }),
  others: boolean({ label: '@ and colons', help: '[@], and [:] in IPv6', default: true, advanced: true }),
};

export const extractAddresses = defineOperation({
  id: 'extract-addresses',
  title: 'Extract addresses',
  summary: 'List the URLs, email addresses, IP addresses or domains in a text.',
  keywords: ['ioc', 'indicators', 'links', 'hostnames'],
  input: 'lines',
  options: {
    kind: choice({ label: 'Find', choices: KINDS }),
    unique: boolean({ label: 'Once each' }),
    sort: boolean({ label: 'Sort', help: 'IP addresses by number, and the rest without regard to case.' }),
    skipPrivate: boolean({
      label: 'Skip private IPs',
      help: 'Leave out private, loopback and link-local addresses.',
      when: { kind: ['all', 'ips', 'ipv4', 'ipv6'] },
      advanced: true,
    }),
    total: boolean({ label: 'Start with the total', advanced: true }),
    loose,
  },
  examples: [
    {
      input: REPORT,
      output: 'ann@example.org\n203.0.113.7\nhttps://login.example.com/reset?id=7\n2001:db8::25\nmx.example.net',
    },
  ],
  run: async (input, options, context) =>
    textResult(input, (await import('./addresses/extract')).extractAddresses(input, options, context), context),
});

export const defang = defineOperation({
  id: 'defang',
  title: 'Defang addresses',
  summary: 'Rewrite addresses so that nothing makes links of them, as in hxxps[://]example[.]com.',
  keywords: ['ioc', 'indicators'],
  input: 'lines',
  inverse: 'refang',
  options: {
    kind: choice({ label: 'Change', choices: [...KINDS, ['links', 'URLs and domains'], ['text', 'All of the text']] }),
    ...marks,
    loose,
  },
  examples: [{ input: REPORT, output: DEFANGED }],
  run: async (input, options, context) => {
    const { defang } = await import('./addresses/defang');
    return mapBatches(input, (batch) => defang(batch, options), context);
  },
});

export const refang = defineOperation({
  id: 'refang',
  title: 'Refang addresses',
  summary: 'Restore addresses that were defanged, such as hxxps[://]example[.]com.',
  keywords: ['ioc', 'indicators', 'fang'],
  input: 'lines',
  inverse: 'defang',
  options: marks,
  examples: [{ input: DEFANGED, output: REPORT }],
  run: async (input, options, context) => {
    const { refang } = await import('./addresses/defang');
    return mapBatches(input, (batch) => refang(batch, options), context);
  },
});
