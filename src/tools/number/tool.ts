import Binary from 'lucide-solid/icons/binary';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Number bases',
  purpose: 'Convert integers of any size between bases, and flip their bits.',
  category: 'time',
  icon: Binary,
  keywords: ['binary', 'hex', 'octal', 'decimal', 'radix', 'bitwise', 'shift', 'rotate', 'mask', "two's complement"],
});
