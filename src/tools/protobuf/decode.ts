import { type Bytes, type ByteStream, concatBytes, decodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { Findings } from './findings';
import { splitDelimited } from './frames';
import { type Opened, openMessages } from './open';
import type { Settings } from './options';
import { isMessage } from './readings';
import { Sink } from './sink';
import { survey } from './survey';
import { Wire } from './wire';
import { createJsonWriter } from './write-json';
import { createTextWriter } from './write-text';

const MOST_JOINED_CHUNKS = 32;

function check({ messages, type }: Opened): void {
  messages.forEach((bytes, index) => {
    const { fault } = survey(bytes, type);
    if (!fault) return;
    const parts = messages.length === 1 ? splitDelimited(bytes) : '';
    const fixes: Fix[] = [];
    if (typeof parts !== 'string' && parts.every(isMessage)) {
      fixes.push({ label: 'Read as length-delimited messages', config: { framing: 'delimited' } });
    }
    const isSchemaAtOdds = type !== undefined && isMessage(bytes);
    const of = messages.length > 1 ? ` of message ${formatCount(index + 1)}` : '';
    const within = fault.path.length > 0 ? `, in ${fault.path.slice(-8).join('.')}` : '';
    const cause = isSchemaAtOdds ? `is not a ${type.name}` : 'is not protobuf';
    const isLineEnd = bytes.length - fault.at <= 2 && /^\r?\n$/.test(decodeUtf8(bytes.subarray(fault.at)));
    const advice = isLineEnd
      ? 'The input ends in a line break, which a shell or an editor may have added.'
      : `The input is cut, damaged, or ${cause}.`;
    throw new OperationError(`${fault.problem}, at byte ${formatCount(fault.at)}${of}${within}. ${advice}`, { fixes });
  });
}

async function* handOver(chunks: Bytes[]): ByteStream {
  chunks.reverse();
  for (let chunk = chunks.pop(); chunk; chunk = chunks.pop()) yield chunk;
}

export async function decode(input: Bytes, settings: Settings, context: Context): Promise<Bytes | ByteStream> {
  const opened = await openMessages(input, settings, context);
  check(opened);
  const { messages, type, schema } = opened;
  const isList = messages.length !== 1 || settings.framing === 'grpc' || settings.framing === 'delimited';
  const isJson = settings.format === 'json';
  const total = messages.reduce((sum, { length }) => sum + length, 1);
  const findings = new Findings();
  let wire = new Wire(new Uint8Array());
  let done = 0;
  const sink = new Sink(() => context.progress((done + wire.start) / total));

  messages.forEach((bytes, index) => {
    done += wire.bytes.length;
    wire = new Wire(bytes, !isJson);
    if (isList) sink.write(isJson ? `${index === 0 ? '[' : ','}\n  ` : `# Message ${index + 1}\n`);
    const write = (isJson ? createJsonWriter : createTextWriter)({ wire, sink, findings, settings, schema });
    write(type, Number(isList && isJson));
  });
  if (isList && isJson) sink.write(messages.length === 0 ? '[]' : '\n]');
  const chunks = sink.finish();
  findings.report(context, schema);
  return chunks.length <= MOST_JOINED_CHUNKS ? concatBytes(chunks) : handOver(chunks);
}
