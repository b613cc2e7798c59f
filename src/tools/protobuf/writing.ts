import type { Findings } from './findings';
import type { Settings } from './options';
import type { Field, Schema } from './schema/types';
import type { Sink } from './sink';
import type { Wire } from './wire';

/** What a writer works with. */
export interface Writing {
  wire: Wire;
  sink: Sink;
  findings: Findings;
  settings: Settings;
  schema?: Schema;
}

/** The number, truth value or enum name under the cursor. */
export function spellScalar(wire: Wire, field: Field): string {
  return field.enum?.names.get(wire.low | 0) ?? field.scalar?.spell(wire) ?? '';
}

/** What a map's entry holds where it lacks a key or a value that is no message. */
export function spellDefault({ scalar, enum: type }: Field): string {
  if (type) return type.names.values().next().value ?? '0';
  return scalar ? (scalar.name === 'bool' ? 'false' : '0') : '""';
}
