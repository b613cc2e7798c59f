import SquareTerminal from 'lucide-solid/icons/square-terminal';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'cURL to code',
  purpose: 'Turn a cURL command into fetch or Python requests code.',
  category: 'data',
  icon: SquareTerminal,
  keywords: ['http', 'request', 'api', 'javascript', 'copy as curl'],
  presets: [
    { title: 'cURL to fetch', params: { language: 'fetch' } },
    { title: 'cURL to Python', params: { language: 'python' } },
  ],
  // A command that a browser copies holds its cookies and tokens.
  sensitive: true,
});
