import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { contentSecurityPolicy } from '../../src/engine/content-security-policy.ts';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.txt': 'text/plain',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};

/**
 * A plain static host for the built site, on a free loopback port. A test may change `root` to deploy another
 * build, `rootOf` to serve one file from another build, or `refuses` to break a download.
 */
export async function hostSite({ base = '/', root = 'dist/web' } = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = pathname.slice(base.length) || 'index.html';
    const isServed = pathname.startsWith(base) && !site.refuses(file);
    const body = isServed && (await readFile(join(site.rootOf(file) ?? site.root, file)).catch(() => undefined));
    response.writeHead(body ? 200 : 404, {
      'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
      'Content-Security-Policy': contentSecurityPolicy,
    });
    response.end(body || '');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

  const site = {
    root,
    url: `http://127.0.0.1:${server.address().port}${base}`,
    refuses: (_file) => false,
    rootOf: (_file): string | undefined => undefined,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return site;
}
