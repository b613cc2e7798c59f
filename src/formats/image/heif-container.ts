// Boxes point at one another by offset, so a file without its metadata is built anew around the coded picture.
import { type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { type Container, CUT_SHORT, type Extra, latin1, readNumber, TRAILER, writeNumber } from './container';
import { bodyOf, type Box, type Item, readBoxes, readItems, type Reference } from './heif-items';

/** The properties that describe the pixels. Any other is kept only if it is marked as essential. */
const KEPT = new Set(
  'hvcC av1C ispe pixi colr pasp irot imir clap auxC clli mdcv cclv amve a1op a1lx lsel rloc'.split(' '),
);
const ALPHA = /auxiliary:alpha|hevc:2015:auxid:1/;
const MOST_SHORT_INDEX = 127;

const short = (value: number) => writeNumber(value, 2);
const long = (value: number) => writeNumber(value, 4);
const sizeOf = (parts: Bytes[]) => parts.reduce((sum, { length }) => sum + length, 0);
const box = (name: string, parts: Bytes[]) => concatBytes([long(sizeOf(parts) + 8), encodeUtf8(name), ...parts]);
const auxiliaryType = ({ properties }: Item) =>
  latin1(
    bodyOf(
      properties.map((each) => each.box),
      'auxC',
    ),
    4,
    100,
  );
const isKept = ({ box: { name }, isEssential }: Item['properties'][number]) => isEssential || KEPT.has(name);

/** The main picture, the tiles that it is made of, and its transparency. */
function neededItems(primary: Item, items: Map<number, Item>, references: Reference[]): Set<Item | undefined> {
  const needed = new Set<Item | undefined>([primary]);
  for (const item of needed) {
    for (const { name, from, to } of item ? references : []) {
      if (from === item?.id && (name === 'dimg' || name === 'pred')) for (const id of to) needed.add(items.get(id));
      const source = name === 'auxl' && to.some((id) => id === item?.id) ? items.get(from) : undefined;
      if (source && ALPHA.test(auxiliaryType(source))) needed.add(source);
    }
  }
  return needed;
}

function nameOf(item: Item, references: Reference[]): string {
  if (item.type === 'Exif') return 'EXIF';
  if (item.type === 'mime' && item.words.includes('rdf+xml')) return 'XMP';
  if (item.type === 'tmap' || /hdrgainmap/i.test(auxiliaryType(item))) return 'HDR gain map';
  if (references.some(({ name, from }) => name === 'thmb' && from === item.id)) return 'Thumbnail';
  return /^(hvc1|av01|grid|iden|iovl|jpeg)$/.test(item.type) ? 'Further pictures' : 'Application data';
}

function writeProperties(items: Item[]): Bytes {
  const boxes = [...new Set(items.flatMap(({ properties }) => properties.filter(isKept).map((each) => each.box)))];
  const isWide = boxes.length > MOST_SHORT_INDEX;
  const rows = items.map(({ properties }, index) => {
    const fields = properties
      .filter(isKept)
      .map((each) =>
        writeNumber((Number(each.isEssential) << (isWide ? 15 : 7)) | (boxes.indexOf(each.box) + 1), isWide ? 2 : 1),
      );
    return concatBytes([short(index + 1), Uint8Array.of(fields.length), ...fields]);
  });
  return box('iprp', [
    box(
      'ipco',
      boxes.map(({ whole }) => whole),
    ),
    box('ipma', [long(Number(isWide)), long(items.length), ...rows]),
  ]);
}

/** Items are numbered from 1, in the order given. */
function write(brands: Bytes, items: Item[], primary: Item, references: Reference[]): Bytes[] {
  const ids = new Map(items.map(({ id }, index) => [id, index + 1]));
  const links = references.flatMap(({ name, from, to }) => {
    const [source, targets] = [ids.get(from), to.flatMap((id) => ids.get(id) ?? [])];
    return source && targets.length > 0 ? box(name, [source, targets.length, ...targets].map(short)) : [];
  });
  const entries = items.map(({ type, isHidden }, index) =>
    box('infe', [Uint8Array.of(2, 0, 0, Number(isHidden)), short(index + 1), short(0), encodeUtf8(`${type}\0`)]),
  );
  const dataOf = (inline: boolean) =>
    items.flatMap(({ data, isInline = false }) => (data && isInline === inline ? [data] : []));

  function writeMeta(start: number): Bytes {
    const next = { inline: 0, outside: start };
    const places = items.map(({ data, isInline = false }, index) => {
      const row = [index + 1, Number(isInline), 0, data?.length ? 1 : 0].map(short);
      const offset = (next[isInline ? 'inline' : 'outside'] += data?.length ?? 0) - (data?.length ?? 0);
      return concatBytes(data?.length ? [...row, long(offset), long(data.length)] : row);
    });
    return box('meta', [
      long(0),
      box('hdlr', [long(0), long(0), encodeUtf8('pict'), new Uint8Array(13)]),
      box('pitm', [long(0), short(ids.get(primary.id) ?? 0)]),
      box('iloc', [Uint8Array.of(1, 0, 0, 0, 0x44, 0), short(items.length), ...places]),
      box('iinf', [long(0), short(items.length), ...entries]),
      ...(links.length > 0 ? [box('iref', [long(0), ...links])] : []),
      writeProperties(items),
      ...(dataOf(true).length > 0 ? [box('idat', dataOf(true))] : []),
    ]);
  }

  // The brand `tmap` promises a gain map.
  const words = Array.from({ length: brands.length >> 2 }, (_, index) => brands.subarray(index * 4, index * 4 + 4));
  const opening = box(
    'ftyp',
    words.filter((word) => latin1(word, 0, 4) !== 'tmap'),
  );
  const meta = writeMeta(opening.length + writeMeta(0).length + 8);
  return [opening, meta, long(sizeOf(dataOf(false)) + 8), encodeUtf8('mdat'), ...dataOf(false)];
}

function extrasOf(boxes: Box[], bytes: Bytes): Extra[] {
  const rest = bytes.subarray(sizeOf(boxes.map(({ whole }) => whole)));
  const others = boxes.filter(({ name }) => !/^(ftyp|meta|mdat|free|skip|moov)$/.test(name)).map(({ body }) => body);
  return [...others, rest].filter(({ length }) => length > 0).map((body) => ({ name: TRAILER, body }));
}

const MOST_ITEMS = 4096;

/** HEIC or AVIF. A sequence has no `rewrite`. Rotation is a property of the picture, so no EXIF is ever written. */
export function readHeif(bytes: Bytes): Container {
  const boxes = readBoxes(bytes);
  const isAnimated = boxes.some(({ name }) => name === 'moov');
  const { items, references, primary } = readItems(readBoxes(bodyOf(boxes, 'meta').subarray(4)), bytes);
  if (!primary) return isAnimated ? { isAnimated } : { fault: 'it is cut short, or names no picture' };
  if (items.size > MOST_ITEMS || references.length > MOST_ITEMS) return { fault: `it lists over ${MOST_ITEMS} parts` };

  const needed = neededItems(primary, items, references);
  const kept = [...items.values()].filter((item) => needed.has(item));
  const dropped = [...items.values()].filter((item) => !needed.has(item));
  const own = primary.properties.map((each) => each.box);
  const extent = bodyOf(own, 'ispe');
  const isWhole = !needed.has(undefined) && [...items.values()].every(({ data, type }) => data ?? type === 'iden');
  const isShared = sizeOf(kept.flatMap(({ data }) => data ?? [])) > bytes.length * 2;
  return {
    size: { width: readNumber(extent, 4, 4), height: readNumber(extent, 8, 4) },
    isAnimated,
    hasProfile: own.some(({ name }) => name === 'colr'),
    extras: [
      ...dropped.map((item) => ({ name: nameOf(item, references), body: item.data ?? new Uint8Array() })),
      ...primary.properties
        .filter((each) => !isKept(each))
        .map((each) => ({ name: 'Application data', body: each.box.body })),
      ...extrasOf(boxes, bytes),
    ],
    fault: !isWhole ? CUT_SHORT : isShared ? 'its tiles overlap' : undefined,
    rewrite: isAnimated ? undefined : () => new Blob(write(bodyOf(boxes, 'ftyp'), kept, primary, references)),
  };
}
