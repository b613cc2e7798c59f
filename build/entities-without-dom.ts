import type { Plugin } from 'vite';

/** The browser build of this part of the Markdown writer touches `document` as it loads, which fails in a worker. */
export function entitiesWithoutDom(): Plugin {
  return {
    name: 'toolroll:entities-without-dom',
    load: {
      filter: { id: /decode-named-character-reference[\\/]index\.dom\.js$/ },
      handler: () => "export * from './index.js';",
    },
  };
}
