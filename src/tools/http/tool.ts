import Globe from 'lucide-solid/icons/globe';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'HTTP',
  purpose: 'Look up status codes and media types, explain a user agent, make or read a Basic header.',
  category: 'web',
  icon: Globe,
  sensitive: true,
});
