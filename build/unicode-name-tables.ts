import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/**
 * `unicode-name` reads its table of sequences as it loads, so the bundler would keep 208 kB of it that nothing here uses.
 * Its other tables have characters as keys. The minifier would drop their quotes, which is a syntax error in an engine
 * that knows an older Unicode, so they stay JSON.
 */
export function unicodeNameTables(): Plugin {
  return {
    name: 'toolroll:unicode-name-tables',
    load: {
      filter: { id: /unicode-name[\\/]src[\\/](sequence_name|name|type)\.js$/ },
      handler(id) {
        if (id.endsWith('sequence_name.js')) return 'export default {};';
        const source = readFileSync(id, 'utf8');
        const json = source.slice(source.indexOf('{'), source.lastIndexOf('}') + 1);
        return `export default JSON.parse(${JSON.stringify(json)});`;
      },
    },
  };
}
