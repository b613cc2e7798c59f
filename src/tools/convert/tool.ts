import ArrowRightLeft from 'lucide-solid/icons/arrow-right-left';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Convert data',
  purpose: 'JSON, YAML, TOML, XML, CSV and more, any to any, with every digit kept.',
  category: 'data',
  featured: true,
  icon: ArrowRightLeft,
});
