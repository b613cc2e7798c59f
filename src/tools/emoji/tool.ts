import Smile from 'lucide-solid/icons/face-slightly-smiling';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Emoji',
  purpose: 'Find and copy any emoji, with its shortcodes and escapes.',
  category: 'design',
  icon: Smile,
});
