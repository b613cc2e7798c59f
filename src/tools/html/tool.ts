import CodeXml from 'lucide-solid/icons/code-xml';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'HTML converter',
  purpose: 'Turn HTML or pasted rich text into Markdown or JSX.',
  category: 'web',
  icon: CodeXml,
});
