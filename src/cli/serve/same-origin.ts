import type { IncomingMessage } from 'node:http';
import { quote } from '~/engine/wording';
import { HttpError } from './http';

const HOST = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/;
const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|::1)$/;

/**
 * Keeps other sites' pages away from the server. `Origin` gives away a request across origins,
 * and `Host` one from a site that has pointed its own name at this machine (DNS rebinding).
 */
export function requireSameOrigin({ headers, socket }: IncomingMessage, allowedNames: readonly string[]): void {
  const host = headers.host?.toLowerCase() ?? '';
  const [, address, name = address ?? ''] = HOST.exec(host) ?? [];
  const ownAddress = socket.localAddress?.replace(/^::ffff:/, '');
  if (!LOOPBACK.test(name) && name !== ownAddress && !allowedNames.includes(name)) {
    throw new HttpError(403, `The host ${quote(host)} is not this server's. To accept it, give --allow-host.`);
  }
  if (headers.origin !== undefined && ![`http://${host}`, `https://${host}`].includes(headers.origin)) {
    throw new HttpError(403, `Requests from the origin ${quote(headers.origin)} are refused.`);
  }
}
