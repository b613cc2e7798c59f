import SquareTerminal from 'lucide-solid/icons/square-terminal';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'cURL to code',
  purpose: 'Turn a cURL command into fetch or Python requests code.',
  category: 'web',
  icon: SquareTerminal,
  // A command that a browser copies holds its cookies and tokens.
  sensitive: true,
});
