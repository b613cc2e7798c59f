import type { Translation } from './arguments';
import { FOUR_SPACES } from './data';
import { NUMBERS } from './differences';

function toJson(from: string, layout = FOUR_SPACES): Translation {
  return (args) => {
    args.differs(NUMBERS, "Byte strings, dates and other values that JSON lacks are spelled in Toolroll's way.");
    return [{ id: 'convert', config: { from, to: 'json', ...layout } }];
  };
}

function fromJson(to: string): Translation {
  return (args) => {
    args.differs(NUMBERS, 'A number written with a point, such as 1.0, is a float here, and its width may differ.');
    return [{ id: 'convert', config: { from: 'json', to } }];
  };
}

/** CyberChef's binary counterparts of JSON. */
export const binaryFormats: Record<string, Translation> = {
  'CBOR Decode': toJson('cbor'),
  'CBOR Encode': fromJson('cbor'),
  'From MessagePack': toJson('msgpack'),
  'To MessagePack': fromJson('msgpack'),
  'BSON deserialise': toJson('bson', { indent: '2' }),
  'Protobuf Decode'(args) {
    const schema = args.text('Schema (.proto text)');
    args.only('Show Unknown Fields', false);
    args.only('Show Types', false);
    args.differs(
      schema === ''
        ? "Fields are guessed by Toolroll's rules: one that may be a message or text gives both, and bytes and fixed-width numbers are spelled otherwise."
        : "The result is Protobuf's standard JSON: fields that are not set are left out, and 64-bit numbers are strings.",
    );
    return [
      { id: 'protobuf-decode', config: { schema, encoding: 'bytes', framing: 'none' } },
      { id: 'json-format', config: FOUR_SPACES },
    ];
  },
};
