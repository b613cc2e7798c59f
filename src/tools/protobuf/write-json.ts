import { decodeUtf8 } from '~/engine/bytes';
import { scanUtf8 } from '~/engine/utf8';
import { encodeBase64 } from '~/formats/base64/base64';
import { encodeHex } from '~/formats/hex/hex';
import { eachValue, gather, type Gathered, seekUnknown, type Spans, spansOf } from './gather';
import { likelyText, numberReadings, packedReadings, textOf } from './readings';
import { asJson, spellAs } from './scalars';
import type { Field, MessageType } from './schema/types';
import { margin } from './sink';
import { survey } from './survey';
import { DEEPEST, GROUP, I32, LEN, VARINT } from './wire';
import { spellDefault, spellScalar, type Writing } from './writing';

const MOST_RESPELLED_BYTES = 64;

/** Starts a member of an object. */
type Key = (name: string) => void;

/** Writes messages that have passed `survey`. `depth` is the indentation, and `level` the nesting of messages. */
export function createJsonWriter({ wire, sink, findings, settings, schema }: Writing) {
  let level = 0;

  function object(depth: number, fill: (key: Key) => void): void {
    let lead = '{';
    fill((name) => {
      sink.write(`${lead}\n${margin(depth + 1)}"${name}": `);
      lead = ',';
    });
    sink.write(lead === '{' ? '{}' : `\n${margin(depth)}}`);
  }

  function list<Item>(items: Item[], depth: number, write: (item: Item) => void): void {
    items.forEach((item, index) => {
      sink.write(`${index === 0 ? '[' : ','}\n${margin(depth + 1)}`);
      write(item);
    });
    sink.write(items.length === 0 ? '[]' : `\n${margin(depth)}]`);
  }

  function textMember(key: Key, name: string, text: string): void {
    key(name);
    sink.write(JSON.stringify(text));
  }

  function hex(start: number, end: number): void {
    sink.write('{ "hex": ');
    sink.writeQuoted(wire.bytes.subarray(start, end), encodeHex);
    sink.write(' }');
  }

  function everyReading(start: number, end: number, isMessage: boolean, depth: number): void {
    const content = wire.bytes.subarray(start, end);
    object(depth, (key) => {
      const text = textOf(content);
      if (text !== undefined) textMember(key, 'text', text);
      if (isMessage) {
        key('message');
        message([start, end], undefined, depth + 1);
      }
      // Spelling each enclosing message as numbers too would repeat the input at every level.
      if (isMessage && content.length > MOST_RESPELLED_BYTES) return;
      for (const [name, values] of packedReadings(wire, start, end)) {
        key(name);
        sink.write(`[${values.map(asJson).join(', ')}]`);
      }
      key('hex');
      sink.writeQuoted(content, encodeHex);
    });
  }

  function unknownValue(depth: number): void {
    const { type, start, end } = wire;
    if (type === GROUP) return message([start, end], undefined, depth);
    if (type === VARINT && !settings.readings) return sink.write(spellAs('uint64', wire));
    if (type !== LEN) {
      const names = type === I32 ? ['fixed32', 'float'] : ['fixed64', 'double'];
      const readings = settings.readings ? numberReadings(wire) : names.map((name) => [name, spellAs(name, wire)]);
      return sink.write(`{ ${readings.map(([name, value = '']) => `"${name}": ${asJson(value)}`).join(', ')} }`);
    }
    const isMessage = start < end && level <= DEEPEST && wire.isMessage(start, end, DEEPEST - level);
    if (settings.readings) return everyReading(start, end, isMessage, depth);
    const text = isMessage ? likelyText(wire, start, end) : textOf(wire.bytes.subarray(start, end));
    if (isMessage && text !== undefined)
      findings.add(settings.prefer === 'text' ? 'asText' : 'ambiguous', undefined, text);
    if (isMessage && (text === undefined || settings.prefer === 'message'))
      message([start, end], undefined, depth, text);
    else if (text === undefined) hex(start, end);
    else sink.write(JSON.stringify(text));
  }

  function value(owner: MessageType, field: Field, depth: number): void {
    if (field.message) return message([wire.start, wire.end], field.message, depth);
    if (field.scalar) {
      const spelled = spellScalar(wire, field);
      if (field.enum) return sink.write(field.enum.names.has(wire.low | 0) ? `"${spelled}"` : spelled);
      return sink.write(field.wireType === VARINT ? spelled : asJson(spelled));
    }
    const content = wire.content();
    if (field.typeName === 'bytes') return sink.writeQuoted(content, (piece) => encodeBase64(piece));
    if (field.checksUtf8 || scanUtf8(content, 0) === -1) return sink.write(JSON.stringify(decodeUtf8(content)));
    findings.add('notUtf8', owner, field.name);
    hex(wire.start, wire.end);
  }

  function single(owner: MessageType, field: Field, tags: number[], depth: number): void {
    if (field.message) message(spansOf(wire, tags), field.message, depth);
    else if (tags.length > 0) eachValue(wire, field, tags, () => value(owner, field, depth));
    else sink.write(field.enum ? `"${spellDefault(field)}"` : spellDefault(field));
  }

  /** Writes a map as an object, unless an entry holds what an object has no place for. */
  function map(entry: MessageType, tags: number[], depth: number): boolean {
    const [keyField, valueField] = entry.fields.values();
    if (!keyField || !valueField) return false;
    const values = new Map<string, number[]>();
    for (const at of tags) {
      const { known, unknown } = gather(wire, spansOf(wire, [at]), entry, findings);
      if (unknown.length > 0) return false;
      const [keyAt] = known.get(keyField) ?? [];
      let key = keyField.scalar ? spellDefault(keyField) : '';
      if (keyAt !== undefined && wire.field(keyAt)) {
        if (!keyField.scalar && scanUtf8(wire.content(), 0) !== -1) return false;
        key = keyField.scalar?.spell(wire) ?? decodeUtf8(wire.content());
      }
      if (values.has(key)) findings.add('replaced', entry, 'key');
      values.set(key, known.get(valueField) ?? []);
    }
    object(depth, (key) => {
      for (const [name, valueTags] of values) {
        key(JSON.stringify(name).slice(1, -1));
        single(entry, valueField, valueTags, depth + 1);
      }
    });
    return true;
  }

  function repeated(owner: MessageType, field: Field, tags: number[], depth: number): void {
    if (field.message?.isMapEntry && map(field.message, tags, depth)) return;
    if (!field.scalar) return list(tags, depth, (at) => wire.field(at) && value(owner, field, depth + 1));
    let lead = '[';
    eachValue(wire, field, tags, () => {
      sink.write(lead);
      lead = ', ';
      value(owner, field, depth);
    });
    sink.write(lead === '[' ? '[]' : ']');
  }

  /** What an Any holds, if its type is known and fits. */
  function openAny({ known, unknown }: Gathered) {
    const part = (number: number) => spansOf(wire, [...known].find(([field]) => field.number === number)?.[1] ?? []);
    const [urlStart = 0, urlEnd = 0] = part(1);
    const [start = 0, end = 0] = part(2);
    const url = decodeUtf8(wire.bytes.subarray(urlStart, urlEnd));
    const type = schema?.messages.get(url.slice(url.lastIndexOf('/') + 1));
    const isSound = type && level < DEEPEST && !survey(wire.bytes.subarray(start, end), type, Infinity, level).fault;
    if (isSound && unknown.length === 0) return { url, type, spans: [start, end] };
    if (known.size > 0) findings.add('unopened', undefined, url);
    return undefined;
  }

  function members(gathered: Gathered, type: MessageType | undefined, depth: number, key: Key): void {
    for (const [field, tags] of gathered.known) {
      key(field.name);
      if (type) (field.isRepeated ? repeated : single)(type, field, tags, depth);
    }
    if (gathered.unknown.length === 0) return;
    const byNumber = new Map<number, number[]>();
    for (const at of gathered.unknown) {
      seekUnknown(wire, gathered, at);
      const tags = byNumber.get(wire.number);
      if (tags) tags.push(at);
      else byNumber.set(wire.number, [at]);
    }
    for (const [number, tags] of byNumber) {
      const write = (at: number) => {
        seekUnknown(wire, gathered, at);
        unknownValue(tags.length > 1 ? depth + 1 : depth);
      };
      key(String(number));
      if (tags.length > 1) list(tags, depth, write);
      else tags.forEach(write);
    }
  }

  function message(spans: Spans, type: MessageType | undefined, depth: number, alsoText?: string): void {
    level++;
    const gathered = gather(wire, spans, type, findings);
    const any = type?.name === 'google.protobuf.Any' ? openAny(gathered) : undefined;
    object(depth, (key) => {
      if (alsoText !== undefined) textMember(key, 'text', alsoText);
      if (!any) return members(gathered, type, depth + 1, key);
      textMember(key, '@type', any.url);
      if (any.type !== type) return members(gather(wire, any.spans, any.type, findings), any.type, depth + 1, key);
      key('value');
      message(any.spans, type, depth + 1);
    });
    level--;
  }

  return (type: MessageType | undefined, depth: number) => message([0, wire.bytes.length], type, depth);
}
