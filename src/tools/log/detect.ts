import { type Bytes, concatBytes, decodeUtf8, toSource } from '~/engine/bytes';
import { silentContext } from '~/engine/context';
import type { Detection, Sample } from '~/engine/operation';
import { decompress } from '~/formats/compression/decompress';
import { compressionOf } from '~/formats/compression/formats';
import type { Head, LogFormat } from './read/head';
import { judgeLayout } from './read/layout';

const LOOKED_AT = { bytes: 32_000, lines: 60 };
const LOG_NAME = /(?:\.log|^(?:syslog|messages)|_log)(?:[.-]\d+)*(?:\.(?:gz|zst|xz|bz2))?$/i;

const LABELS: Record<LogFormat, string> = {
  json: 'JSON log',
  logfmt: 'logfmt log',
  access: 'Access log',
  syslog: 'System log',
  text: 'Log',
};

async function expandStart(bytes: Bytes): Promise<string> {
  const chunks: Bytes[] = [];
  let size = 0;
  try {
    for await (const chunk of decompress(toSource(bytes), 'auto', silentContext)) {
      chunks.push(chunk.slice(0, LOOKED_AT.bytes));
      if ((size += chunk.length) >= LOOKED_AT.bytes) break;
    }
  } catch {
    // A sample ends in the middle of its stream, and what came before that is good.
  }
  return decodeUtf8(concatBytes(chunks));
}

/** A table of data has times too, so a time counts with a level, or in a format that only logs have. */
function isTelling(head: Head | undefined): boolean {
  if (!head?.stamp) return false;
  if (head.format === 'json') return head.level !== undefined && head.body().message !== '';
  return head.level !== undefined || head.format === 'syslog' || head.format === 'access';
}

export async function detectLog({ bytes, text, fileName = '' }: Sample): Promise<Detection | undefined> {
  const isCompressed = text === undefined && compressionOf(bytes) !== undefined;
  const start = (isCompressed ? await expandStart(bytes) : text)?.slice(0, LOOKED_AT.bytes);
  if (!start) return undefined;

  const lines = start.split(/\r\n?|\n/, LOOKED_AT.lines);
  const { layout, heads } = judgeLayout(lines, { format: 'auto', dateOrder: 'auto' });
  const isContainer = layout.wrapper === 'docker' || layout.wrapper === 'cri';
  const label = isContainer ? 'Container log' : LABELS[layout.format];
  const telling = heads.filter(isTelling).length;
  const isTable = layout.format === 'text' && !heads[0] && /^[\w "-]+(?:[,;\t][\w "-]+)+$/.test(lines[0] ?? '');
  const isLog = isContainer || (telling > 0 && telling * 3 >= heads.length && !isTable);

  const isNamed = LOG_NAME.test(fileName);
  if (!isLog && !isNamed) return undefined;
  if (isCompressed) return { label: 'Compressed log', confidence: 1 };
  // One record is more often pasted to be read as JSON. Several outrank JSON Lines.
  const isOneRecord = layout.format === 'json' && heads.length === 1;
  return { label, confidence: !isLog ? 0.7 : isOneRecord && !isNamed ? 0.6 : 0.92 };
}
