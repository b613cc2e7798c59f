import type { Plugin } from 'vite';

/**
 * Each shape of a Lucide icon has a random `key`, which only React reads and no compression shortens, and its
 * `aliases` only name classes. The home page shows an icon for every tool.
 */
export function bareIcons(): Plugin {
  return {
    name: 'bare-icons',
    enforce: 'pre',
    transform: {
      filter: { id: /lucide-solid\/.*\/icons\// },
      handler: (code) => ({ code: code.replace(/,\s*(key: "\w+"|aliases: \[[^\]]*\])/g, ''), map: null }),
    },
  };
}
