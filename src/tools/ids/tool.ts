import FingerprintPattern from 'lucide-solid/icons/fingerprint-pattern';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'UUID and IDs',
  purpose: 'Generate UUIDs, ULIDs and Nano IDs, or read the version and time in one.',
  category: 'security',
  icon: FingerprintPattern,
  keywords: ['guid', 'ulid', 'nanoid', 'unique', 'identifier', 'v4', 'v7'],
  presets: [
    { title: 'UUID v7', params: { op: 'uuid', version: '7' } },
    { title: 'ULID', params: { op: 'ulid' } },
    { title: 'Nano ID', params: { op: 'nanoid' } },
    { title: 'Inspect a UUID', params: { op: 'uuid-inspect' } },
  ],
  sensitive: true,
});
