import Binary from 'lucide-solid/icons/binary';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Number bases',
  purpose: 'Convert integers of any size between bases, and flip their bits.',
  category: 'time',
  icon: Binary,
});
