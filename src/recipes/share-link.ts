import { host } from '#host';
import { collectBytes, decodeUtf8, encodeUtf8, toSource } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { isRecord } from '~/engine/steps';
import { formatSize } from '~/engine/wording';
import { decodeBase64, encodeBase64 } from '~/formats/base64/base64';

const SHARE_VERSION = 1;

/** What a link may expand to, which also stops a small link from filling memory. */
export const MOST_SHARED_BYTES = 16_000_000;

/** A page's state as `<version>.<Base64url of zlib of JSON>`. zlib's checksum exposes a link that was cut or altered. */
export async function encodeShare(state: Record<string, unknown>): Promise<string> {
  const json = encodeUtf8(JSON.stringify(state));
  if (json.length > MOST_SHARED_BYTES) {
    throw new OperationError(`A link holds at most ${formatSize(MOST_SHARED_BYTES)}. Share it without the input.`);
  }
  const packed = await collectBytes(host.compress(toSource(json), 'deflate'));
  return `${SHARE_VERSION}.${encodeBase64(packed, { urlSafe: true })}`;
}

async function* inflate(text: string) {
  const reader = new Blob([decodeBase64(text)]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

export async function decodeShare(payload: string): Promise<Record<string, unknown>> {
  const [, version, body = ''] = /^(\d+)\.(.*)$/s.exec(payload) ?? [];
  if (Number(version) > SHARE_VERSION) {
    throw new OperationError('This link was made by a newer Toolroll. Update, then open it again.');
  }
  const state: unknown = await collectBytes(inflate(body), MOST_SHARED_BYTES)
    .then((bytes): unknown => JSON.parse(decodeUtf8(bytes)))
    .catch(() => undefined);
  if (isRecord(state)) return state;
  throw new OperationError('This link is damaged. Chat and mail programs often cut long links: ask for the whole one.');
}
