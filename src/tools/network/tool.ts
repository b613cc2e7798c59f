import Network from 'lucide-solid/icons/network';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Subnet and chmod',
  purpose: 'Work out IPv4 and IPv6 subnets and ranges, and Unix file permissions.',
  category: 'web',
  icon: Network,
});
