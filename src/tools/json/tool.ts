import Braces from 'lucide-solid/icons/braces';
import { defineTool } from '~/ui/tool';

export default defineTool({
  title: 'JSON',
  purpose: 'Format, minify and validate, with every digit and key order kept.',
  category: 'data',
  featured: true,
  icon: Braces,
  keywords: ['format', 'beautify', 'pretty print', 'minify', 'validate', 'lint'],
  presets: [
    { title: 'Format JSON', params: { op: 'json-format' }, keywords: ['beautify', 'pretty print', 'validate'] },
    { title: 'Minify JSON', params: { op: 'json-minify' }, keywords: ['compact'] },
    { title: 'Sort JSON keys', params: { op: 'json-format', sortKeys: 'true' } },
  ],
  view: () => import('./View'),
});
