// Names are resolved here: protobufjs also finds types that are out of scope, and stops at the first missing import.
import protobuf from 'protobufjs';
import { isRecord } from '~/engine/steps';
import { quote } from '~/engine/wording';
import { SCALARS } from '../scalars';
import { GROUP, LEN, VARINT } from '../wire';
import { declarationsOf, parseFiles, type ProtoFile, schemaError } from './parse';
import type { EnumType, Field, MessageType, Schema } from './types';
import { WELL_KNOWN_IMPORT, wellKnownFiles } from './well-known';

const nameOf = (object: protobuf.ReflectionObject | null) => object?.fullName.slice(1) ?? '';
const baseName = (path: string) => path.split(/[/\\]/).at(-1);

/** An edition's feature, as set on an object or around it. A file's are on its outermost objects. */
function featureOf(object: protobuf.ReflectionObject | null, name: string): unknown {
  if (!object) return undefined;
  const features: unknown = object.options?.features;
  return (isRecord(features) ? features[name] : undefined) ?? featureOf(object.parent, name);
}

class Linker {
  readonly messages = new Map<string, MessageType>();
  private readonly enums = new Map<string, EnumType>();
  private readonly scopes = new Set<string>();
  private readonly groups = new Set<MessageType>();
  private readonly declared: [protobuf.FieldBase, ProtoFile][] = [];

  constructor(private readonly isPartial: boolean) {}

  /** A type that the user gives takes the place of a built-in one. */
  declare(object: protobuf.ReflectionObject, file: ProtoFile, isBuiltIn: boolean): void {
    const name = nameOf(object);
    if (object instanceof protobuf.Field) return void this.declared.push([object, file]);
    if (this.messages.has(name) || this.enums.has(name)) {
      if (isBuiltIn) return;
      throw schemaError(file, `${quote(name, 200)} is defined twice.`, declarationsOf(name));
    }
    this.scopes.add(name);
    if (object instanceof protobuf.Enum) {
      const names = new Map<number, string>();
      for (const [label, number] of Object.entries(object.values)) if (!names.has(number)) names.set(number, label);
      const isClosed = file.edition === 'proto2' || featureOf(object, 'enum_type') === 'CLOSED';
      this.enums.set(name, { name, names, isClosed });
    }
    if (object instanceof protobuf.Type) {
      const type = { name, fields: new Map(), required: [], isMapEntry: false, isBuiltIn };
      this.messages.set(name, type);
      if ('group' in object && object.group) this.groups.add(type);
      for (const field of object.fieldsArray) if (!field.declaringField) this.declared.push([field, file]);
    }
    if (object instanceof protobuf.Type || object instanceof protobuf.Namespace) {
      for (const inner of object.nestedArray) this.declare(inner, file, isBuiltIn);
    }
  }

  link(): void {
    for (const [source, file] of this.declared) {
      const ownerName = source.extend ? this.resolve(source.extend, source, file) : nameOf(source.parent);
      const owner = this.messages.get(ownerName);
      if (!owner) continue;
      const field = this.fieldOf(source, file);
      const taken = owner.fields.get(field.number);
      // Unrelated files may each give an option the same number.
      if (taken && owner.isBuiltIn) continue;
      if (taken) throw this.error(source, file, `${field.name} and ${taken.name} have the same number.`);
      owner.fields.set(field.number, field);
      const isRequired = 'rule' in source && source.rule === 'required';
      if (isRequired || featureOf(source, 'field_presence') === 'LEGACY_REQUIRED') owner.required.push(field);
    }
  }

  private error(source: protobuf.FieldBase, file: ProtoFile, message: string) {
    return schemaError(file, message, [...declarationsOf(nameOf(source.parent)), new RegExp(`\\b${source.name}\\s*=`)]);
  }

  /** From the innermost scope outwards. The scope that has a name's first part must have the rest. */
  private resolve(name: string, source: protobuf.FieldBase, file: ProtoFile): string {
    const isType = (full: string) => this.messages.has(full) || this.enums.has(full);
    const [first = ''] = name.split('.');
    const scope = first ? nameOf(source.parent).split('.').filter(Boolean) : [];
    const holds = (full: string) => (first === name ? isType(full) : this.scopes.has(full));
    while (scope.length > 0 && !holds([...scope, first].join('.'))) scope.pop();
    const full = [...scope, name].join('.').replace(/^\./, '');
    if (isType(full) || this.isPartial) return full;
    throw this.error(source, file, `The type ${quote(name, 200)} is not defined. Add the file that has it.`);
  }

  private typed(typeName: string, source: protobuf.FieldBase, file: ProtoFile) {
    const scalar = SCALARS.get(typeName);
    if (scalar) return { typeName, scalar, wireType: scalar.wireType };
    if (typeName === 'string' || typeName === 'bytes') return { typeName, wireType: LEN };
    const name = this.resolve(typeName, source, file);
    const message = this.messages.get(name);
    if (message) return { typeName, message, wireType: LEN };
    const found = this.enums.get(name);
    if (!found) return { typeName };
    const isClosed = found.isClosed || file.edition === 'proto2';
    return { typeName, enum: { ...found, isClosed }, scalar: SCALARS.get('int32'), wireType: VARINT };
  }

  private fieldOf(source: protobuf.FieldBase, file: ProtoFile): Field {
    const { edition } = file;
    const feature = (name: string) => featureOf(source, name);
    const checksUtf8 = edition !== 'proto2' && feature('utf8_validation') !== 'NONE';
    const plain = (name: string, number: number, typeName: string): Field => ({
      ...{ name, textName: name, number, isRepeated: false, hasPresence: true },
      checksUtf8: checksUtf8 && typeName === 'string',
      ...this.typed(typeName, source, file),
    });

    if (source instanceof protobuf.MapField) {
      const fields = new Map([
        [1, plain('key', 1, source.keyType)],
        [2, plain('value', 2, source.type)],
      ]);
      const message = { name: nameOf(source), fields, required: [], isMapEntry: true, isBuiltIn: false };
      const typeName = `map<${source.keyType}, ${source.type}>`;
      return { ...plain(source.name, source.id, 'bytes'), typeName, message, isRepeated: true };
    }

    const field = plain(source.name, source.id, source.type);
    const { message } = field;
    const isImplicit = edition === 'proto3' || feature('field_presence') === 'IMPLICIT';
    field.isRepeated = source.repeated;
    field.oneof = source.partOf?.name;
    field.hasPresence = !isImplicit || Boolean(message ?? source.partOf ?? source.extend);
    if (message) {
      const scope = nameOf(source.parent);
      const short = message.name.split('.').at(-1) ?? '';
      const isSibling = message.name === (scope ? `${scope}.${short}` : short);
      const isGroupLike = isSibling && short.toLowerCase() === source.name.toLowerCase();
      if (feature('message_encoding') === 'DELIMITED' || (isGroupLike && this.groups.has(message))) {
        field.wireType = GROUP;
        if (isGroupLike) [field.name, field.textName] = [short.toLowerCase(), short];
      }
    }
    if (source.extend)
      field.name = field.textName = `[${[nameOf(source.parent), field.name].filter(Boolean).join('.')}]`;
    return field;
  }
}

/** Every file that is given sees every other, so an import's path need not match a file's name. */
export function readSchema(text: string, warn: (message: string) => void): Schema {
  const files = parseFiles(text, warn);
  const isGiven = (path: string, importer: ProtoFile) =>
    WELL_KNOWN_IMPORT.test(path) || files.some((file) => file !== importer && baseName(file.name) === baseName(path));
  const missingImports = [...new Set(files.flatMap((file) => file.imports.filter((path) => !isGiven(path, file))))];
  const linker = new Linker(missingImports.length > 0);
  for (const file of files) linker.declare(file.root, file, false);
  for (const file of wellKnownFiles()) linker.declare(file.root, file, true);
  linker.link();
  return { messages: linker.messages, missingImports };
}
