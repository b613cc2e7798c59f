import { encodeHex } from '~/formats/hex/hex';
import { eachValue, gather, seekUnknown, type Spans, spansOf } from './gather';
import { escapeBytes, spellReal } from './protoc-spellings';
import { likelyText } from './readings';
import { spellAs } from './scalars';
import type { Field, MessageType } from './schema/types';
import { margin } from './sink';
import { GROUP, LEN, VARINT } from './wire';
import { spellDefault, spellScalar, type Writing } from './writing';

/** How deep protoc looks for messages in bytes that have no schema. */
const GUESSED_LEVELS = 10;

/** Writes messages that have passed `survey`, as `protoc --decode` and `--decode_raw` do. */
export function createTextWriter({ wire, sink, findings, settings }: Writing) {
  function line(name: string | number, value: string, depth: number): void {
    sink.write(`${margin(depth)}${name}: ${value}\n`);
  }

  function quoted(name: string | number, start: number, end: number, depth: number): void {
    sink.write(`${margin(depth)}${name}: `);
    sink.writeQuoted(wire.bytes.subarray(start, end), escapeBytes);
    sink.write('\n');
  }

  function block(
    name: string | number,
    spans: Spans,
    type: MessageType | undefined,
    depth: number,
    room?: number,
  ): void {
    sink.write(`${margin(depth)}${name} {\n`);
    message(spans, type, depth + 1, room);
    sink.write(`${margin(depth)}}\n`);
  }

  function unknownValue(owner: MessageType | undefined, depth: number, room: number): void {
    const { number, type, start, end } = wire;
    if (type === VARINT) {
      // protoc has narrowed an enum's number to 32 bits by the time it finds it unlisted.
      if (owner?.fields.get(number)?.enum) wire.high = (wire.low >> 31) >>> 0;
      return line(number, spellAs('uint64', wire), depth);
    }
    if (type === GROUP) return block(number, [start, end], undefined, depth, room - 1);
    if (type !== LEN) return line(number, `0x${encodeHex(Uint8Array.from(wire.content()).reverse())}`, depth);
    if (start === end || room <= 0 || !wire.isMessage(start, end, room)) return quoted(number, start, end, depth);
    const text = likelyText(wire, start, end);
    if (text !== undefined) findings.add(settings.prefer === 'text' ? 'asText' : 'ambiguous', undefined, text);
    if (text !== undefined && settings.prefer === 'text') quoted(number, start, end, depth);
    else block(number, [start, end], undefined, depth, room - 1);
  }

  function value(field: Field, depth: number): void {
    const { textName, scalar } = field;
    const { view, start, end } = wire;
    if (field.message) block(textName, [start, end], field.message, depth);
    else if (!scalar) quoted(textName, start, end, depth);
    else if (scalar.name === 'float') line(textName, spellReal(view.getFloat32(start, true), true), depth);
    else if (scalar.name === 'double') line(textName, spellReal(view.getFloat64(start, true), false), depth);
    else line(textName, spellScalar(wire, field), depth);
  }

  function sortedByKey(entry: MessageType, tags: number[]): number[] {
    const field = entry.fields.get(1);
    const keyed = tags.map((at) => {
      let key: string | bigint = field?.scalar ? 0n : '';
      wire.field(at);
      for (let inner = wire.start, { end } = wire; inner < end && wire.field(inner); inner = wire.next) {
        if (wire.number !== 1 || wire.type !== field?.wireType) continue;
        const spelled = field.scalar?.spell(wire);
        key = spelled ? BigInt({ true: '1', false: '0' }[spelled] ?? spelled) : encodeHex(wire.content());
      }
      return { at, key };
    });
    return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ at }) => at);
  }

  function message(spans: Spans, type: MessageType | undefined, depth: number, room = GUESSED_LEVELS): void {
    const gathered = gather(wire, spans, type, findings);
    const fields = [...(type?.isMapEntry ? type.fields.values() : gathered.known.keys())];
    for (const field of fields.sort((a, b) => a.number - b.number)) {
      const tags = gathered.known.get(field) ?? [];
      const inner = field.message;
      if (inner && !field.isRepeated) block(field.textName, spansOf(wire, tags), inner, depth);
      else if (tags.length > 0)
        eachValue(wire, field, inner?.isMapEntry ? sortedByKey(inner, tags) : tags, () => value(field, depth));
      else if (field.wireType !== undefined) line(field.textName, spellDefault(field), depth);
    }
    for (const at of gathered.unknown) {
      seekUnknown(wire, gathered, at);
      unknownValue(type, depth, room);
    }
  }

  return (type: MessageType | undefined, depth: number) => message([0, wire.bytes.length], type, depth);
}
