import { readFile, realpath, stat } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { extname, join, sep } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { contentSecurityPolicy } from '~/engine/content-security-policy';
import { HttpError, type Reply, requireMethod } from './http';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.md': 'text/markdown; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.pdf': 'application/pdf',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.ico': 'image/x-icon',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
  '.otf': 'font/otf',
  '.icc': 'application/vnd.iccprofile',
  // PDF character maps and Type 1 fonts have no registered type.
  '.bcmap': 'application/octet-stream',
  '.pfb': 'application/octet-stream',
};

const ALREADY_COMPRESSED = /\.(png|jpe?g|gif|webp|avif|woff2?)$/;
const SMALLEST_COMPRESSED = 512;
/** How the build names a file by its content. */
const HASHED = /^\/assets\/[^/]+-[\w-]{8}\.\w+$/;

const compressors = {
  br: (body: Buffer) => promisify(brotliCompress)(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
  gzip: (body: Buffer) => promisify(gzip)(body),
};
type Encoding = keyof typeof compressors;

function chooseEncoding(accepted = ''): Encoding | undefined {
  const names = accepted
    .split(',')
    .filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry))
    .map((entry) => entry.split(';')[0]?.trim().toLowerCase());
  return (['br', 'gzip'] as const).find((encoding) => names.includes(encoding));
}

/** The file for a URL's path, once links are followed, if that is a file inside the site. */
async function locate(root: string, pathname: string) {
  try {
    const relative = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
    const [site, path] = await Promise.all([realpath(root), realpath(join(root, relative))]);
    const stats = await stat(path);
    return path.startsWith(site + sep) && stats.isFile()
      ? { path, version: `${stats.size}-${stats.mtimeMs}`, stats }
      : undefined;
  } catch {
    return undefined;
  }
}

/** Serves the files under `root`. Routes live in the fragment, so a path that is no file is simply not found. */
export function createSite(root: string): (request: IncomingMessage, url: URL) => Promise<Reply> {
  const compressed = new Map<string, { version: string; body: Buffer }>();

  async function read(path: string, version: string, encoding: Encoding | undefined): Promise<Buffer> {
    if (!encoding) return readFile(path);
    const key = `${encoding} ${path}`;
    const kept = compressed.get(key);
    if (kept?.version === version) return kept.body;
    const body = await compressors[encoding](await readFile(path));
    compressed.set(key, { version, body });
    return body;
  }

  return async (request, { pathname }) => {
    const file = await locate(root, pathname);
    if (!file) throw new HttpError(404, 'There is no such file.');
    requireMethod(request, 'GET', 'HEAD');

    const etag = `W/"${file.version}"`;
    const headers = {
      'Cache-Control': HASHED.test(pathname) ? 'public, max-age=31536000, immutable' : 'no-cache',
      'Content-Security-Policy': contentSecurityPolicy,
      'Referrer-Policy': 'no-referrer',
      ETag: etag,
      Vary: 'Accept-Encoding',
    };
    if (request.headers['if-none-match']?.includes(etag)) return { status: 304, headers };

    const isWorthCompressing = file.stats.size >= SMALLEST_COMPRESSED && !ALREADY_COMPRESSED.test(file.path);
    const encoding = isWorthCompressing ? chooseEncoding(String(request.headers['accept-encoding'])) : undefined;
    return {
      headers: {
        ...headers,
        'Content-Type': MEDIA_TYPES[extname(file.path)] ?? 'application/octet-stream',
        ...(encoding && { 'Content-Encoding': encoding }),
      },
      body: await read(file.path, file.version, encoding),
    };
  };
}
