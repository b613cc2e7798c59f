import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { type Bytes, concatBytes } from '~/engine/bytes';
import { formatSize } from '~/engine/wording';

export interface Reply {
  status?: number;
  headers: OutgoingHttpHeaders;
  body?: string | Uint8Array;
}

export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly details: object = {},
    readonly headers: OutgoingHttpHeaders = {},
  ) {
    super(message);
  }
}

export function jsonReply(value: unknown, status = 200, headers: OutgoingHttpHeaders = {}): Reply {
  return {
    status,
    headers: { 'Content-Type': 'application/json; charset=utf-8', 'Cache-Control': 'no-store', ...headers },
    body: JSON.stringify(value),
  };
}

export function send(response: ServerResponse, { status = 200, headers, body }: Reply): void {
  const length = body === undefined ? {} : { 'Content-Length': Buffer.byteLength(body) };
  response.writeHead(status, { 'X-Content-Type-Options': 'nosniff', ...length, ...headers }).end(body);
}

export function requireMethod({ method = '' }: IncomingMessage, ...allowed: string[]): void {
  if (allowed.includes(method)) return;
  throw new HttpError(405, `Use ${allowed[0]} here, not ${method}.`, {}, { Allow: allowed.join(', ') });
}

/** Past the limit the rest is discarded, not refused, so that a client which is still sending can read the error. */
export function readBody(request: IncomingMessage, limit: number): Promise<Bytes> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    const declared = Number(request.headers['content-length'] ?? 0);
    let size = 0;
    const isWithinLimit = () => {
      if (Math.max(size, declared) <= limit) return true;
      chunks.length = 0;
      reject(new HttpError(413, `The body is over the size limit of ${formatSize(limit)}. See --max-body.`));
      return false;
    };

    isWithinLimit();
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (isWithinLimit()) chunks.push(chunk);
    });
    request.on('end', () => resolve(concatBytes(chunks))).on('error', reject);
  });
}
