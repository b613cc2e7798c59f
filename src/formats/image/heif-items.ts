// The items of a HEIC or AVIF file (ISO/IEC 14496-12, section 8.11; ISO/IEC 23008-12, section 9.3).
import { type Bytes, concatBytes } from '~/engine/bytes';
import { latin1, readNumber } from './container';

export interface Box {
  name: string;
  body: Bytes;
  whole: Bytes;
}

export interface Item {
  id: number;
  type: string;
  isHidden: boolean;
  /** What follows the type: a name, and for `mime` a media type. */
  words: string;
  /** Absent where it lies outside the file. */
  data?: Bytes;
  /** Its data is in the `idat` box. */
  isInline?: boolean;
  properties: { box: Box; isEssential: boolean }[];
}

export interface Reference {
  name: string;
  from: number;
  to: number[];
}

/** The whole boxes at the start of some bytes. */
export function readBoxes(bytes: Bytes): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const stated = readNumber(bytes, at, 4);
    const [header, size] = stated === 1 ? [16, readNumber(bytes, at + 8, 8)] : [8, stated || bytes.length - at];
    if (size < header || at + size > bytes.length) break;
    const whole = bytes.subarray(at, (at += size));
    boxes.push({ name: latin1(whole, 4, 4), body: whole.subarray(header), whole });
  }
  return boxes;
}

export const bodyOf = (boxes: Box[], name: string) => boxes.find((box) => box.name === name)?.body ?? new Uint8Array();

function fieldsOf(body: Bytes, start: number) {
  let at = start;
  return {
    take: (length: number) => readNumber(body, (at += length) - length, length),
    hasMore: () => at < body.length,
  };
}

function locate(items: Map<number, Item>, meta: Box[], file: Bytes): void {
  const body = bodyOf(meta, 'iloc');
  const [version = 0, , , , sizes = 0, moreSizes = 0] = body;
  const { take, hasMore } = fieldsOf(body, 6);
  const idBytes = version < 2 ? 2 : 4;
  for (let left = take(idBytes); left > 0 && hasMore(); left--) {
    const [item, method, otherFile, base] = [
      items.get(take(idBytes)),
      take(version && 2) & 15,
      take(2),
      take(moreSizes >> 4),
    ];
    const source = method === 1 ? bodyOf(meta, 'idat') : file;
    const extents: Bytes[] = [];
    let [isInside, size] = [method < 2 && otherFile === 0, 0];
    for (let count = take(2); count > 0 && isInside; count--) {
      take(version && moreSizes & 15);
      const start = base + take(sizes >> 4);
      const length = take(sizes & 15) || source.length - start;
      isInside = length > 0 && start + length <= source.length && (size += length) <= source.length;
      extents.push(source.subarray(start, start + length));
    }
    if (!isInside) return;
    if (item) [item.data, item.isInline] = [extents.length === 1 ? extents[0] : concatBytes(extents), method === 1];
  }
}

function associate(items: Map<number, Item>, meta: Box[]): void {
  const boxes = readBoxes(bodyOf(meta, 'iprp'));
  const properties = readBoxes(bodyOf(boxes, 'ipco'));
  for (const { body } of boxes.filter(({ name }) => name === 'ipma')) {
    const { take, hasMore } = fieldsOf(body, 4);
    const bits = (body[3] ?? 0) & 1 ? 16 : 8;
    for (let left = take(4); left > 0 && hasMore(); left--) {
      const item = items.get(take(body[0] ? 4 : 2));
      for (let count = take(1); count > 0; count--) {
        const field = take(bits / 8);
        const box = properties[(field % 2 ** (bits - 1)) - 1];
        if (box) item?.properties.push({ box, isEssential: field >> (bits - 1) === 1 });
      }
    }
  }
}

export function readItems(meta: Box[], file: Bytes) {
  const items = new Map<number, Item>();
  const list = bodyOf(meta, 'iinf');
  for (const { body } of readBoxes(list.subarray(list[0] ? 8 : 6))) {
    const idBytes = body[0] === 3 ? 4 : 2;
    const [id, isHidden] = [readNumber(body, 4, idBytes), ((body[3] ?? 0) & 1) === 1];
    items.set(id, {
      id,
      isHidden,
      type: latin1(body, 6 + idBytes, 4),
      words: latin1(body, 10 + idBytes, 256),
      properties: [],
    });
  }
  locate(items, meta, file);
  associate(items, meta);

  const links = bodyOf(meta, 'iref');
  const references = readBoxes(links.subarray(4)).map(({ name, body }): Reference => {
    const { take } = fieldsOf(body, 0);
    const takeId = () => take(links[0] ? 4 : 2);
    return { name, from: takeId(), to: Array.from({ length: Math.min(take(2), body.length) }, takeId) };
  });
  const primary = bodyOf(meta, 'pitm');
  return { items, references, primary: items.get(readNumber(primary, 4, primary[0] ? 4 : 2)) };
}
