import Wind from 'lucide-solid/icons/wind';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Tailwind to CSS',
  purpose: 'Turn Tailwind classes or HTML into plain CSS that stands alone.',
  category: 'design',
  icon: Wind,
});
