import CodeXml from 'lucide-solid/icons/code-xml';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Code formatter',
  purpose: 'Format or minify HTML, CSS, JavaScript, XML, SQL, YAML and more.',
  category: 'data',
  icon: CodeXml,
});
