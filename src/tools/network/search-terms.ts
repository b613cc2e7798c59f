import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['cidr calculator', 'ip', 'netmask', 'network', 'ipv6', 'permissions', 'octal', 'rwx'],
  presets: [
    { title: 'Subnet calculator', params: { op: 'subnet' } },
    { title: 'IP range to CIDR', params: { op: 'range-to-cidr' } },
    { title: 'CIDR to IP range', params: { op: 'cidr-to-range' } },
    { title: 'chmod calculator', params: { op: 'chmod' } },
  ],
});
