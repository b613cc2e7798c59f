import { createServer, type IncomingMessage, type Server } from 'node:http';
import { messageOf } from '~/engine/errors';
import { say } from '../diagnostics';
import { type ApiSettings, createApi, isApiPath } from './api';
import { HttpError, jsonReply, type Reply, send } from './http';
import { requireSameOrigin } from './same-origin';
import { createSite } from './site';

export interface ServerSettings {
  /** The folder of the built site. */
  root: string;
  api?: ApiSettings;
  /** The names, besides loopback and its own address, that the server answers to. Absent, it answers to any. */
  hostNames?: readonly string[];
}

function errorReply(error: unknown): Reply {
  if (error instanceof HttpError)
    return jsonReply({ error: error.message, ...error.details }, error.status, error.headers);
  say(messageOf(error));
  return jsonReply({ error: 'The server failed. Its log says why.' }, 500);
}

export function createToolrollServer(settings: ServerSettings): Server {
  const site = createSite(settings.root);
  const api = settings.api && createApi(settings.api);

  async function answer(request: IncomingMessage, signal: AbortSignal): Promise<Reply> {
    if (settings.hostNames) requireSameOrigin(request, settings.hostNames);
    if (!request.url?.startsWith('/')) throw new HttpError(400, 'The request must name a path.');
    const url = new URL(`http://localhost${request.url}`);
    if (!isApiPath(url.pathname)) return site(request, url);
    if (!api) throw new HttpError(404, 'The API is off. Start the server with --api.');
    return api(request, url, signal);
  }

  return createServer((request, response) => {
    const gone = new AbortController();
    const leave = () => gone.abort();
    // A response that waits behind another on its connection never hears that it closed.
    request.socket.setMaxListeners(0).once('close', leave);
    response.on('close', () => {
      request.socket.off('close', leave);
      leave();
    });
    answer(request, gone.signal).then(
      (reply) => send(response, reply),
      (error: unknown) => gone.signal.aborted || send(response, errorReply(error)),
    );
  });
}
