import type { Detection, Sample } from '~/engine/operation';
import { sniff } from '~/engine/sniff';
import { splitGrpc } from './frames';
import { isMessage } from './readings';
import { Wire } from './wire';

const NAMED = /\.(?:pb|binpb|pbf|mvt|onnx|protobuf|protobin|protoset|grpc)$/i;
const DESCRIPTORS = /\.(?:protoset|desc)$/i;
/** OpenStreetMap's blocks each follow a four-byte length. */
const OTHER_FRAMING = /\.osm\.pbf$/i;
const FEWEST_BYTES = 6;
const SCHEMA = /^(?:syntax *= *["']proto[23]["']|edition *= *["']20\d\d["']) *;/;
const COMMENTS = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** The format has no signature, and many short runs of bytes parse, so only a name makes it likely. */
export function detectProtobuf({ bytes, text, isWhole, fileName = '' }: Sample): Detection | undefined {
  if (isWhole && text !== undefined && SCHEMA.test(text.replace(COMMENTS, '').trimStart())) {
    return { label: 'Protobuf schema', confidence: 0.9, config: { schema: text }, isOptions: true };
  }
  const frames = splitGrpc(bytes);
  const isGrpc =
    typeof frames !== 'string' &&
    frames.some(({ content }) => content.length > 0) &&
    frames.every(({ flags, content }) => flags !== 0 || isMessage(content));
  const label = isGrpc ? 'gRPC message' : 'Protobuf message';
  const wire = new Wire(bytes);
  const parses = wire.isMessage(0, bytes.length);
  const startsWell = parses || (!isWhole && /cut short|states a length/.test(wire.fault));

  if (DESCRIPTORS.test(fileName) && startsWell && bytes[0] === 0x0a) {
    return {
      label: 'Protobuf descriptor set',
      confidence: 0.9,
      config: { message: 'google.protobuf.FileDescriptorSet' },
    };
  }
  const isNamed = NAMED.test(fileName) && !OTHER_FRAMING.test(fileName);
  if (isNamed && (startsWell || text === undefined) && !sniff(bytes)) return { label, confidence: 0.9 };
  if (text !== undefined || bytes.length < FEWEST_BYTES || sniff(bytes)) return undefined;
  return isGrpc || parses || (startsWell && wire.number < 16) ? { label, confidence: isGrpc ? 0.4 : 0.3 } : undefined;
}
