import Network from 'lucide-solid/icons/network';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Subnet and chmod',
  purpose: 'Work out IPv4 and IPv6 subnets, and Unix file permissions.',
  category: 'time',
  icon: Network,
  keywords: ['cidr', 'ip', 'netmask', 'network', 'ipv6', 'permissions', 'octal', 'rwx'],
  presets: [
    { title: 'Subnet calculator', params: { op: 'subnet' } },
    { title: 'chmod calculator', params: { op: 'chmod' } },
  ],
});
