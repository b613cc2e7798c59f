import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Plugin, runnerImport } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { contentSecurityPolicy } from '../src/engine/content-security-policy.ts';

const SHORTCUTS = { json: 'Format JSON', base64: 'Base64', hash: 'Hash', pipeline: 'Pipeline' };

const FILE_TYPES = {
  'image/svg+xml': ['.svg'],
  'image/png': ['.png'],
  'image/jpeg': ['.jpg', '.jpeg'],
  'image/webp': ['.webp'],
  'image/avif': ['.avif'],
  'image/gif': ['.gif'],
  'image/tiff': ['.tif', '.tiff'],
  'application/pdf': ['.pdf'],
  'application/har+json': ['.har'],
  'application/x-protobuf': ['.pb', '.binpb'],
  'application/zip': ['.zip'],
  'application/java-archive': ['.jar'],
  'application/x-tar': ['.tar'],
  'application/gzip': ['.gz', '.tgz'],
  'application/zstd': ['.zst', '.tzst'],
  'application/x-xz': ['.xz', '.txz'],
  'application/x-bzip2': ['.bz2', '.tbz2'],
  'application/x-brotli': ['.br'],
};

/** The table of data formats is loaded through Vite, which alone knows the `~` in its imports. */
async function dataFileTypes(): Promise<Record<string, string[]>> {
  const source = fileURLToPath(new URL('../src', import.meta.url));
  const config = { configFile: false, resolve: { alias: { '~': source } } } as const;
  const { module } = await runnerImport<{ fileTypes: Record<string, string[]> }>(
    `${source}/formats/data/file-types.ts`,
    config,
  );
  return module.fileTypes;
}

const digestOf = (path: string) => createHash('sha256').update(readFileSync(path)).digest('hex');

/** The manifest and the service worker. Every address is relative, so that one build runs under any path. */
export async function pwa(): Promise<Plugin[]> {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/shell/service-worker',
    filename: 'sw.ts',
    injectRegister: false,
    includeManifestIcons: false,
    integration: {
      // The plugin lists the manifest by itself, and with no digest.
      beforeBuildServiceWorker({ injectManifest }) {
        injectManifest.additionalManifestEntries = [];
        injectManifest.manifestTransforms = [
          (entries) => ({
            manifest: entries.map((entry) => ({
              ...entry,
              revision: digestOf(join(injectManifest.globDirectory ?? '', entry.url)),
            })),
          }),
        ];
      },
    },
    injectManifest: {
      globPatterns: ['**/*'],
      maximumFileSizeToCacheInBytes: 32_000_000,
      rollupFormat: 'iife',
    },
    manifest: {
      name: 'Toolroll',
      short_name: 'Toolroll',
      description: 'Private, exact developer tools that work offline.',
      start_url: './',
      scope: './',
      display: 'standalone',
      background_color: '#0f1014',
      theme_color: '#0a0b0e',
      categories: ['developer tools', 'utilities'],
      icons: [
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-maskable-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
      file_handlers: [{ action: './', accept: { ...(await dataFileTypes()), ...FILE_TYPES } }],
      shortcuts: Object.entries(SHORTCUTS).map(([id, name]) => ({
        name,
        url: `./#/tool/${id}`,
        icons: [{ src: 'icon-192.png', sizes: '192x192', type: 'image/png' }],
      })),
    },
  });
}

/** Only in a build: the development server injects scripts and opens a socket. */
export function pagePolicy(): Plugin {
  return {
    name: 'toolroll:page-policy',
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        '<title>',
        `<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy}" />\n    $&`,
      ),
  };
}
