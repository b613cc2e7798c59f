import { defineOperation } from '~/engine/operation';
import { options } from './options';

const SCHEMA = `syntax = "proto3";

message Order {
  int64 id = 1;
  string shop = 2;
  repeated sint32 moves = 3;
  Item item = 4;
}

message Item {
  string name = 1;
  float price = 2;
}
`;

export const protobufDecode = defineOperation({
  id: 'protobuf-decode',
  title: 'Decode protobuf',
  summary: 'Read a Protocol Buffers message or gRPC frames as JSON, by a .proto file or by field number.',
  input: 'bytes',
  output: ({ format }) => format,
  options,
  examples: [
    {
      input: '088180808080808010 120b4372c3a86d652073686f70 1a020d06 220a0a035465611533338340',
      config: { schema: SCHEMA, message: '' },
      output: /"id": 9007199254740993,[^]+"moves": \[-7, 3\],[^]+"price": 4\.1\n/,
    },
    { input: 'CJYB', output: '{\n  "1": 150\n}' },
  ],
  detect: async (sample) => (await import('./detect')).detectProtobuf(sample),
  run: async (input, settings, context) => (await import('./decode')).decode(input, settings, context),
});

export const operations = [protobufDecode];
