import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['cidr', 'ip', 'netmask', 'network', 'ipv6', 'permissions', 'octal', 'rwx'],
  presets: [
    { title: 'Subnet calculator', params: { op: 'subnet' } },
    { title: 'chmod calculator', params: { op: 'chmod' } },
  ],
});
