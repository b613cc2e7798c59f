import FingerprintPattern from 'lucide-solid/icons/fingerprint-pattern';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'UUID and IDs',
  purpose: 'Generate UUIDs, ULIDs and Nano IDs, or read the version and time in one.',
  category: 'data',
  icon: FingerprintPattern,
  sensitive: true,
});
