import Timer from 'lucide-solid/icons/timer';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'One-time code',
  purpose: 'The live two-factor (TOTP) code for a secret or an otpauth link.',
  category: 'security',
  icon: Timer,
  sensitive: true,
});
