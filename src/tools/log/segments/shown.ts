// Work on the entries that the filters leave: counting their messages, and writing them out.
import { host } from '#host';
import { type ByteStream, encodeUtf8 } from '~/engine/bytes';
import { type Context, silentContext } from '~/engine/context';
import { type Kind, Kinds } from '../messages';
import { toJsonLine } from '../read/record';
import { type Visit, visitEntries } from './indexing';
import type { OpenLog } from './open';
import { Piece } from './pieces';
import { withSpan } from './read-span';
import { isPicked, type Picks, type Span } from './segment';

/** A segment, and which of its entries are shown: all, without `picks`. */
export interface Part extends Span {
  previous: number;
  firstLine: number;
  picks?: Picks;
}

async function visitPart(
  log: OpenLog,
  part: Part,
  visit: (found: Visit, written: () => string) => void,
): Promise<void> {
  await withSpan(log.blob, part, (bytes) =>
    visitEntries(bytes, log, { ...silentContext, previous: part.previous }, (found) => {
      if (part.picks && !isPicked(part.picks, found.index)) return;
      visit(found, () => new Piece(bytes.subarray(found.start, found.end)).text);
    }),
  );
}

/** So many kinds from one segment are merged on the page without a stall. */
const MOST_FROM_A_PART = 5000;

export async function countMessages({
  log,
  part,
}: {
  log: OpenLog;
  part: Part;
}): Promise<{ kinds: Kind[]; isExact: boolean }> {
  const kinds = new Kinds();
  await visitPart(log, part, ({ entry, line }) => kinds.addEntry(entry, part.firstLine + line));
  return { kinds: kinds.commonest(MOST_FROM_A_PART), isExact: kinds.isExact && kinds.size <= MOST_FROM_A_PART };
}

export interface Writing {
  asJson: boolean;
  /** What to replace with placeholders. */
  redact: 'nothing' | 'secrets' | 'personal';
}

export async function writeShown(
  { log, parts, asJson, redact }: Writing & { log: OpenLog; parts: Part[] },
  context: Context,
): Promise<Blob> {
  async function* texts(): AsyncIterable<string> {
    for (const [done, part] of parts.entries()) {
      let text = '';
      if (!asJson && !part.picks) text = await withSpan(log.blob, part, (bytes) => new Piece(bytes).text);
      else
        await visitPart(
          log,
          part,
          ({ entry, time }, written) => (text += asJson ? toJsonLine(entry, time) : written()),
        );
      yield text;
      context.progress((done + 1) / parts.length);
    }
  }
  async function* encoded(): ByteStream {
    const pieces =
      redact === 'nothing'
        ? texts()
        : (await import('~/formats/secrets/redact')).redact(
            texts,
            { secrets: true, personal: redact === 'personal', skip: '' },
            context,
          );
    for await (const piece of pieces) yield encodeUtf8(piece);
  }
  return host.collectBlob(encoded());
}
