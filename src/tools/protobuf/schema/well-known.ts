import api from 'protobufjs/google/protobuf/api.proto?raw';
import descriptor from 'protobufjs/google/protobuf/descriptor.proto?raw';
import sourceContext from 'protobufjs/google/protobuf/source_context.proto?raw';
import type from 'protobufjs/google/protobuf/type.proto?raw';
import { parseFiles, type ProtoFile } from './parse';

const WRAPPERS = ['Double', 'Float', 'Int64', 'UInt64', 'Int32', 'UInt32', 'Bool', 'String', 'Bytes'];

/** Those that protobufjs does not ship as text: protobuf.dev/reference/protobuf/google.protobuf. */
const COMMON = `syntax = "proto3";
package google.protobuf;
message Any { string type_url = 1; bytes value = 2; }
message Duration { int64 seconds = 1; int32 nanos = 2; }
message Timestamp { int64 seconds = 1; int32 nanos = 2; }
message Empty {}
message FieldMask { repeated string paths = 1; }
message Struct { map<string, Value> fields = 1; }
message ListValue { repeated Value values = 1; }
enum NullValue { NULL_VALUE = 0; }
message Value {
  oneof kind {
    NullValue null_value = 1; double number_value = 2; string string_value = 3;
    bool bool_value = 4; Struct struct_value = 5; ListValue list_value = 6;
  }
}
${WRAPPERS.map((name) => `message ${name}Value { ${name.toLowerCase()} value = 1; }`).join('\n')}`;

export const WELL_KNOWN_IMPORT =
  /^google\/protobuf\/(?:any|api|descriptor|duration|empty|field_mask|source_context|struct|timestamp|type|wrappers)\.proto$/;

let parsed: ProtoFile[] | undefined;

export function wellKnownFiles(): ProtoFile[] {
  return (parsed ??= [COMMON, api, descriptor, sourceContext, type].flatMap((text) =>
    parseFiles(text, () => undefined),
  ));
}
