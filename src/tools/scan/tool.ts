import ScanSearch from 'lucide-solid/icons/scan-search';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Scan and redact',
  purpose: 'Find secrets and personal data in text, and get a copy safe to share.',
  category: 'security',
  icon: ScanSearch,
  sensitive: true,
});
