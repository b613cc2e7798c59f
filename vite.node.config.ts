import { writeFile } from 'node:fs/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { licences } from './build/licences.ts';
import { unicodeNameTables } from './build/unicode-name-tables.ts';
import { pdfjsWithoutCanvas } from './build/pdfjs-without-canvas.ts';
import { sharedWithSite } from './build/shared-with-site.ts';

/** Lets the CLI load one tool. Some ids are computed, so only the built library knows them all. */
const operationIndex: Plugin = {
  name: 'operation-index',
  async writeBundle({ dir }) {
    const library: typeof import('./src/cli/library') = await import(pathToFileURL(`${dir}/library.js`).href);
    const entries = (await library.listOperations()).map(({ id, tool }) => [id, tool]);
    await writeFile(`${dir}/operation-index.json`, JSON.stringify(Object.fromEntries(entries)));
  },
};

/** Each file costs start-up time, so what every run needs makes one, with the smallest formats that many need. */
const IN_EVERY_RUN = new RegExp(
  [
    'src/engine/(?!search|recognition|glimpse|guess|patterns/re2)',
    'src/cli/(node-host|plan|diagnostics)\\.ts',
    'src/formats/(base64/base64|hex/hex|shell/quote|text/characters|digest/(algorithms|digest|digest-text))\\.ts',
  ].join('|'),
);

/** The library and the CLI. What they use of a package is bundled, so installing Toolroll installs nothing else. */
export default defineConfig({
  resolve: { alias: { '~': fileURLToPath(new URL('src', import.meta.url)) } },
  plugins: [sharedWithSite(), pdfjsWithoutCanvas(), unicodeNameTables(), licences(), operationIndex],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    minify: true,
    assetsInlineLimit: 0,
    outDir: 'dist/node',
    reportCompressedSize: false,
    rolldownOptions: {
      input: {
        library: 'src/cli/library.ts',
        toolroll: 'src/cli/toolroll.ts',
        'job-worker': 'src/cli/jobs/job-worker.ts',
      },
      output: {
        // In one folder, so that a path from `import.meta.url` is the same whichever chunk the code lands in.
        chunkFileNames: '[name]-[hash].js',
        codeSplitting: {
          groups: [
            { name: 'engine', test: (id) => IN_EVERY_RUN.test(id.replaceAll('\\', '/')) },
            { name: 'json', test: /formats[\\/]json[\\/](format|grammar|scanner|tokens)\.ts/ },
          ],
        },
      },
    },
  },
  logLevel: 'warn',
});
