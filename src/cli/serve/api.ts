import type { IncomingMessage } from 'node:http';
import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { OperationError, toFailure } from '~/engine/errors';
import { formats } from '~/engine/formats';
import { sniff } from '~/engine/sniff';
import { isRecord } from '~/engine/steps';
import { quote } from '~/engine/wording';
import { encodeBase64 } from '~/formats/base64/base64';
import { unicodeEscape } from '~/formats/text/characters';
import { parsePipelineFile, parseSteps } from '~/recipes/pipeline-file';
import { findOperation } from '~/tools/operation-registry';
import { type JobResult, type JobRunner, readJobInput, type RunJob } from '../jobs/job';
import { listOperations } from '../library';
import { planOnNode } from '../plan';
import { describeUnknown } from '../unknown-name';
import { version } from '../version';
import { requireToken } from './bearer-token';
import { HttpError, jsonReply, readBody, type Reply, requireMethod } from './http';
import { describeApi } from './openapi';

export interface ApiSettings {
  runner: JobRunner;
  /** Every route but `/health` then asks for it. */
  token?: string;
  bodyBytes: number;
  outputBytes: number;
}

type Work = Pick<RunJob, 'steps' | 'input'>;

/** Each request holds its body in memory while it waits for a thread. */
const MOST_IN_FLIGHT = 64;
const FORM_WARNING =
  'The input was the whole form, with its boundaries. Send a file alone with "curl --data-binary @file".';
/** Clients refuse a response whose headers pass about 16 kB in all. */
const LONGEST_HEADER = 6000;

function withStatus(status: number, error: unknown): unknown {
  if (!(error instanceof OperationError)) return error;
  const { message, ...details } = toFailure(error);
  return new HttpError(status, message, details);
}

function parseRunRequest(body: Bytes): Work {
  const { text } = decodeText(body, 'utf-8');
  let request: unknown;
  try {
    request = JSON.parse(text);
  } catch {
    request = undefined;
  }
  if (!isRecord(request)) throw new OperationError('The body must be a JSON object with "steps" and "input".');

  const { version, steps, input, inputBase64, files, ...rest } = request;
  const [stray] = Object.keys(rest);
  if (stray !== undefined) throw new OperationError(`The body has the unknown field ${quote(stray)}.`);
  // Only a number is written out again: anything else may be nested too deeply for that.
  if (version !== undefined)
    parsePipelineFile(JSON.stringify({ version: typeof version === 'number' && version, steps: [] }));
  return { steps: parseSteps(steps), input: readJobInput(input, inputBase64, files) ?? '' };
}

/** JSON in ASCII, which is all that a header carries safely. Entries that do not fit give way to `overflow`. */
function headerOf<Entry>(entries: Entry[], overflow: Entry, shape: (entries: Entry[]) => unknown): string {
  const spell = (shown: Entry[]) => JSON.stringify(shape(shown)).replace(/[^ -~]/g, unicodeEscape);
  let header = spell(entries);
  for (let kept = entries.length - 1; header.length > LONGEST_HEADER; kept--) {
    header = spell([...entries.slice(0, kept), overflow]);
  }
  return header;
}

function rawReply({ bytes, format, warnings, notes }: JobResult): Reply {
  const type =
    format === 'bytes' ? (sniff(bytes) ?? formats.bytes).mediaType : `${formats[format].mediaType}; charset=utf-8`;
  const more = 'There are more than fit in a header. POST /api/run gives them all.';
  return {
    headers: {
      'Content-Type': type,
      'Cache-Control': 'no-store',
      // A result may be HTML or SVG, which must not run with the app's origin.
      'Content-Security-Policy': "sandbox; default-src 'none'",
      'Toolroll-Warnings': headerOf(warnings, more, (shown) => shown),
      'Toolroll-Notes': headerOf<[string, string]>(Object.entries(notes), ['More', more], Object.fromEntries),
    },
    body: bytes,
  };
}

function wrappedReply({ bytes, format, warnings, notes, fixes }: JobResult): Reply {
  const [encoding, value] = format === 'bytes' ? ['base64', encodeBase64(bytes)] : ['text', decodeUtf8(bytes)];
  return jsonReply({ value, encoding, warnings, notes, fixes });
}

export function isApiPath(pathname: string): boolean {
  return pathname === '/health' || pathname.startsWith('/api/');
}

export function createApi({
  runner,
  token,
  bodyBytes,
  outputBytes,
}: ApiSettings): (request: IncomingMessage, url: URL, signal: AbortSignal) => Promise<Reply> {
  const documents = new Map<string, () => unknown>([
    ['/health', () => ({ status: 'ok', version })],
    ['/api/operations', listOperations],
    ['/api/openapi.json', () => describeApi({ hasToken: token !== undefined })],
  ]);
  let inFlight = 0;

  async function perform(request: IncomingMessage, parse: (body: Bytes) => Work, signal: AbortSignal) {
    requireMethod(request, 'POST');
    if (inFlight === MOST_IN_FLIGHT)
      throw new HttpError(429, 'Too many requests are waiting.', {}, { 'Retry-After': 1 });
    inFlight++;
    try {
      const work = parse(await readBody(request, bodyBytes));
      planOnNode(work.steps, findOperation);
      return await runner.run({ ...work, outputLimit: outputBytes }, signal).catch((error: unknown) => {
        throw withStatus(422, error);
      });
    } catch (error) {
      throw withStatus(400, error);
    } finally {
      inFlight--;
    }
  }

  return async (request, { pathname, searchParams }, signal) => {
    if (token !== undefined && pathname !== '/health') requireToken(request, token);
    const document = documents.get(pathname);
    if (document) {
      requireMethod(request, 'GET', 'HEAD');
      return jsonReply(await document());
    }
    if (pathname === '/api/run') return wrappedReply(await perform(request, parseRunRequest, signal));

    const id = pathname.slice('/api/'.length);
    if (!findOperation(id)) throw new HttpError(404, describeUnknown(id));
    const steps = [{ id, config: Object.fromEntries(searchParams) }];
    const result = await perform(request, (input) => ({ steps, input }), signal);
    // No error, since the HMAC of a webhook's form is over its whole body.
    const isForm = /^multipart\/form-data\b/i.test(request.headers['content-type'] ?? '');
    return rawReply(isForm ? { ...result, warnings: [FORM_WARNING, ...result.warnings] } : result);
  };
}
