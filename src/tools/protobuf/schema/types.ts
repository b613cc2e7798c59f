import type { Scalar } from '../scalars';

export interface EnumType {
  name: string;
  /** Of several names for a number, the first. */
  names: Map<number, string>;
  /** A number that it does not list makes the field an unknown one, as in proto2. */
  isClosed: boolean;
}

export interface MessageType {
  name: string;
  fields: Map<number, Field>;
  required: Field[];
  isMapEntry: boolean;
  isBuiltIn: boolean;
}

export interface Field {
  /** An extension's is its full name in brackets. */
  name: string;
  /** The text format calls a group by its type. */
  textName: string;
  number: number;
  /** As the schema spells it. */
  typeName: string;
  /** Of one value. There is none where the type is in a file that was not given. */
  wireType?: number;
  isRepeated: boolean;
  /** Without presence, a zero is the same as no value. */
  hasPresence: boolean;
  checksUtf8: boolean;
  oneof?: string;
  /** A string or bytes has none of these three, and an enum has the first two. */
  scalar?: Scalar;
  enum?: EnumType;
  message?: MessageType;
}

export interface Schema {
  messages: Map<string, MessageType>;
  missingImports: string[];
}
