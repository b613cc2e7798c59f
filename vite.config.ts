import { fileURLToPath } from 'node:url';
import tailwind from '@tailwindcss/vite';
import { defineConfig } from 'vite';
import solid from 'vite-plugin-solid';
import { bareIcons } from './build/bare-icons.ts';
import { chunkGroups } from './build/chunk-groups.ts';
import { entitiesWithoutDom } from './build/entities-without-dom.ts';
import { licences } from './build/licences.ts';
import { unicodeNameTables } from './build/unicode-name-tables.ts';
import { pdfFiles } from './build/pdf-files.ts';
import { pagePolicy, pwa } from './build/pwa.ts';
import { workerChunk } from './build/worker-chunk.ts';
import manifest from './package.json' with { type: 'json' };

const STYLE_PACKAGES = ['tailwindcss', '@fontsource-variable/inter', '@fontsource-variable/jetbrains-mono'];

export default defineConfig({
  base: './',
  plugins: [
    bareIcons(),
    solid(),
    tailwind(),
    workerChunk(),
    pdfFiles(),
    unicodeNameTables(),
    entitiesWithoutDom(),
    licences(STYLE_PACKAGES),
    pagePolicy(),
    pwa(),
  ],
  resolve: { alias: { '~': fileURLToPath(new URL('src', import.meta.url)) } },
  define: { 'import.meta.env.VITE_VERSION': JSON.stringify(manifest.version) },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/web',
    target: 'es2023',
    assetsInlineLimit: 0,
    // Pages and workers share chunks, and preloading would touch `document` in a worker.
    modulePreload: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4000,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      output: { codeSplitting: { groups: chunkGroups } },
      // quicktype imports fs and path to read schemas from files, which it is never asked to do here.
      onLog(level, log, report) {
        if (!/externalized.*quicktype-core/.test(log.message)) report(level, log);
      },
    },
  },
  logLevel: 'warn',
});
