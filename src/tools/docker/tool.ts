import Container from 'lucide-solid/icons/container';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Docker run to Compose',
  purpose: 'Turn docker run commands into a Compose file.',
  category: 'web',
  icon: Container,
  // A container's passwords stand in its command.
  sensitive: true,
});
