import Workflow from 'lucide-solid/icons/workflow';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Pipeline',
  purpose: 'Chain any operations, see every step, then save, share or script it.',
  category: 'text',
  featured: true,
  icon: Workflow,
});
