import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

/** The library and the CLI. Packages stay outside the bundle, so whatever an operation imports is a `dependency`. */
export default defineConfig({
  resolve: { alias: { '~': fileURLToPath(new URL('src', import.meta.url)) } },
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    reportCompressedSize: false,
    rolldownOptions: {
      input: { library: 'src/cli/library.ts' },
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
  logLevel: 'warn',
});
