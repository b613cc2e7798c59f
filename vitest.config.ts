import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [
    {
      // Tests read the tools' descriptors, and an icon cannot load without a DOM.
      name: 'toolroll:blank-icons',
      enforce: 'pre',
      resolveId: (id) => (id.startsWith('lucide-solid/icons/') ? '\0icon' : undefined),
      load: (id) => (id === '\0icon' ? 'export default () => null;' : undefined),
    },
  ],
  resolve: { alias: { '~': fileURLToPath(new URL('src', import.meta.url)) } },
  test: {
    environment: 'node',
    include: ['src/**/*.test.ts'],
    testTimeout: 60_000,
    isolate: false,
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: '100%',
    // Vitest empties style sheets, but an operation reads Tailwind's theme as text.
    css: { include: [/\?raw$/] },
  },
});
