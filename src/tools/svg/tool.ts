import PenTool from 'lucide-solid/icons/pen-tool';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'SVG optimizer',
  purpose: 'Shrink an SVG with SVGO, and see that it still looks the same.',
  category: 'media',
  icon: PenTool,
});
