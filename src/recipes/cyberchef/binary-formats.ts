import type { Translation } from './arguments';
import { FOUR_SPACES } from './data';
import { NUMBERS } from './differences';

function toJson(from: string, layout = FOUR_SPACES): Translation {
  return (args) => {
    args.differs(
      NUMBERS,
      "Byte strings, dates and other values that JSON lacks are spelled in Toolroll's way.",
      'Input that is text, not bytes, is read as hex or Base64, and none or several values make an array.',
    );
    return [{ id: 'convert', config: { from, to: 'json', ...layout } }];
  };
}

function fromJson(to: string): Translation {
  return (args) => {
    args.differs(
      NUMBERS,
      'A number with a point, even 1.0, is a float here, of the narrowest width that holds it exactly.',
    );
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
        ? "Fields are guessed by Toolroll's rules: one that may be a message or text gives both, an empty one is text, and bytes and fixed-width numbers are spelled otherwise."
        : "The result is Protobuf's standard JSON, in the order of the fields' numbers. Unset fields are left out, unknown ones are kept, and 64-bit numbers are strings.",
    );
    return [
      { id: 'protobuf-decode', config: { schema, encoding: 'bytes', framing: 'none' } },
      { id: 'json-format', config: FOUR_SPACES },
    ];
  },
};
