import type { Plugin } from 'vite';

/** `unicode-name` reads its table of sequences as it loads, so the bundler keeps 208 kB of it that nothing here uses. */
export function noSequenceNames(): Plugin {
  return {
    name: 'toolroll:no-sequence-names',
    load: { filter: { id: /unicode-name[\\/]src[\\/]sequence_name\.js$/ }, handler: () => 'export default {};' },
  };
}
