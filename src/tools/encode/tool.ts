import CodeXml from 'lucide-solid/icons/code-xml';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Encodings',
  purpose: 'Hex, Base32, HTML entities, escapes, charsets and more, both ways.',
  category: 'text',
  icon: CodeXml,
});
