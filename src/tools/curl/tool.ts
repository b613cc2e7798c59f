import SquareTerminal from 'lucide-solid/icons/square-terminal';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'cURL to code',
  purpose: 'Turn a cURL command into fetch, Python, Go, Java, C# or PHP code.',
  category: 'web',
  icon: SquareTerminal,
  // A command that a browser copies holds its cookies and tokens.
  sensitive: true,
});
