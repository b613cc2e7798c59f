import type { Plugin } from 'vite';

const ID = 'virtual:worker-url';
const ENTRY = 'src/workers/worker.ts';

/**
 * Builds the worker as a chunk of the main build. Vite would bundle it apart, and since pages import
 * operations' declarations too, every lazy library would then be written, and precached, twice.
 */
export function workerChunk(): Plugin {
  return {
    name: 'toolroll:worker-chunk',
    resolveId: { filter: { id: /^virtual:worker-url$/ }, handler: () => `\0${ID}` },
    load: {
      filter: { id: /^\0virtual:worker-url$/ },
      handler() {
        if (this.environment.mode === 'dev') return `export default '/${ENTRY}?worker_file&type=module';`;
        const reference = this.emitFile({ type: 'chunk', id: ENTRY, name: 'worker' });
        return `export default import.meta.ROLLUP_FILE_URL_${reference};`;
      },
    },
    // Vite announces a failed lazy import on `window`. In a worker that would throw, and hide the cause.
    renderChunk: (code) =>
      code.includes('vite:preloadError') ? code.replace('window.dispatchEvent(', 'globalThis.dispatchEvent(') : null,
  };
}
