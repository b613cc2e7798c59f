import { existsSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** From dist/node, where the Node build's files all stand in one folder. */
const SITE = '../web/';

/**
 * Has the Node build use the site's copy of each wasm module and other asset, and of each chunk that both builds make
 * alike, such as a tokenizer's table. Both name a file by its content, so the site is built first.
 */
export function sharedWithSite(): Plugin {
  return {
    name: 'toolroll:shared-with-site',
    config: () => ({
      experimental: {
        renderBuiltUrl: (file) => ({ runtime: `new URL(${JSON.stringify(SITE + file)}, import.meta.url).href` }),
      },
    }),
    generateBundle({ dir }, bundle) {
      for (const chunk of Object.values(bundle)) {
        // A chunk with imports would bring the site's copies of those too, and with them a second engine.
        if (chunk.type !== 'chunk' || chunk.imports.length + chunk.dynamicImports.length > 0) continue;
        const twin = `${SITE}assets/${chunk.fileName}`;
        if (!existsSync(`${dir}/${twin}`) || readFileSync(`${dir}/${twin}`, 'utf8') !== chunk.code) continue;
        if (chunk.code.length > 100_000) chunk.code = `export { ${chunk.exports.join(', ')} } from '${twin}';\n`;
      }
    },
  };
}
