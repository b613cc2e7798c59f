// The tagged fixtures are the plain ones after ExifTool wrote the values that are expected here.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { type Bytes, concatBytes, encodeUtf8, readBlob, toSeekable } from '~/engine/bytes';
import { silentContext } from '~/engine/context';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { bodyOf, readBoxes, readItems } from '~/formats/image/heif-items';
import { asLatin1 } from './photo';
import { placeOf, timesOf } from './place-and-time';
import { readMetadata } from './read';
import { removeMetadata } from './remove';
import { joinSegments } from './xmp';

const fixture = (name: string) => Uint8Array.from(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));
const read = (bytes: Bytes, warn = silentContext.warn) => readMetadata(toSeekable(bytes), warn);
const clean = async (bytes: Bytes, warn = silentContext.warn) =>
  readBlob(await removeMetadata(toSeekable(bytes), { ...silentContext, warn }));

describe.each(['jpg', 'png', 'webp'])('EXIF in %s', (extension) => {
  const tagged = fixture(`tagged.${extension}`);

  it('is read as written', async () => {
    expect(await read(tagged)).toMatchObject({
      times: { taken: '2027-03-15T02:30:00.045-03:30' },
      gps: { latitude: -33.5, longitude: -70.25, altitude: -12.5 },
      exif: { Artist: 'Zoë Private', UserComment: 'Private 東京', DateTimeOriginal: '2027:03:15 02:30:00' },
    });
  });

  it('is cut down to the orientation and the colour space', async () => {
    expect((await read(await clean(tagged))).exif).toEqual({
      Orientation: 'right-top',
      ColorSpace: 'Uncalibrated',
      Gamma: '2.2',
      InteroperabilityIndex: 'R03',
    });
  });
});

describe.each(['jpg', 'png', 'webp', 'gif'])('a %s', (extension) => {
  const [plain, tagged] = [fixture(`plain.${extension}`), fixture(`tagged.${extension}`)];

  it('has its XMP read', async () => {
    expect((await read(tagged)).xmp).toMatchObject({ 'dc:subject': ['Private', 'Åre'] });
  });

  it('keeps its coded picture and nothing private', async () => {
    const copy = asLatin1(await clean(tagged));
    expect(copy).not.toMatch(/Private|2027|xmp/i);
    expect(copy).toContain(asLatin1(plain.subarray(-80)));
  });

  it('loses a trailer, and is otherwise the same file', async () => {
    const warnings: string[] = [];
    const motion = concatBytes([plain, encodeUtf8('\0\0\0\x18ftypmp42 Private')]);
    expect(await clean(motion, (warning) => warnings.push(warning))).toEqual(plain);
    expect(warnings).toEqual([expect.stringContaining('motion photo')]);
  });

  it('is refused when it is cut', async () => {
    for (let size = 0; size < tagged.length; size += 13) await expect(clean(tagged.slice(0, size))).rejects.toThrow();
  });

  it('gives a result or a clear error when it is damaged', async () => {
    const isChecksummed = extension === 'png';
    await expectDamageHandled(tagged, read, { isChecksummed });
    await expectDamageHandled(tagged, clean, { isChecksummed });
  });
});

// libavif and libheif decode these copies to the pixels of their sources.
describe.each(['avif', 'heic'])('a %s', (extension) => {
  const tagged = fixture(`tagged.${extension}`);
  const picturesOf = (bytes: Bytes) =>
    [...readItems(readBoxes(bodyOf(readBoxes(bytes), 'meta').subarray(4)), bytes).items.values()]
      .filter(({ type }) => type === 'av01' || type === 'hvc1')
      .map(({ data, properties }) => [data, properties.map(({ box }) => box.whole)]);

  it('keeps its picture, its transparency and their properties, and nothing private', async () => {
    expect(await read(tagged)).toMatchObject({ gps: { latitude: -33.5 }, xmp: { 'dc:subject': ['Private', 'Åre'] } });
    const copy = await clean(tagged);
    expect(asLatin1(copy)).not.toMatch(/Private|2027|Exif/);
    expect(picturesOf(copy)).toHaveLength(2);
    expect(picturesOf(copy)).toEqual(picturesOf(tagged));
  });

  it('is refused when it is cut, and gives a result or a clear error when it is damaged', async () => {
    for (let size = 0; size < tagged.length; size += 13) await expect(clean(tagged.slice(0, size))).rejects.toThrow();
    await expectDamageHandled(tagged, read);
    await expectDamageHandled(tagged, clean);
  });
});

it('removes a thumbnail from the JFIF segment, and bytes between segments', async () => {
  const plain = fixture('plain.jpg');
  const thumbnail = [0, 19, ...plain.subarray(6, 18), 1, 1, 9, 9, 9];
  const hiding = concatBytes([
    plain.subarray(0, 4),
    Uint8Array.from(thumbnail),
    encodeUtf8('Private'),
    plain.subarray(20),
  ]);
  expect(await clean(hiding)).toEqual(plain);
});

it('reads metadata that follows stray bytes', async () => {
  const tagged = fixture('tagged.jpg');
  const { gps } = await read(concatBytes([tagged.subarray(0, 20), Uint8Array.of(0, 1, 2), tagged.subarray(20)]));
  expect(gps?.latitude).toBe(-33.5);
});

it('joins the pieces of extended XMP in the order of their offsets', () => {
  const piece = (offset: string, text: string) =>
    encodeUtf8(`http://ns.adobe.com/xmp/extension/\0${'A'.repeat(32)}\0\0\0\x04\0\0\0${offset}${text}`);
  expect(joinSegments([piece('\x02', '/>'), piece('\0', '<a')])).toEqual(['<a/>']);
});

it('refuses other kinds by name', async () => {
  await expect(clean(encodeUtf8('%PDF-1.7\n'))).rejects.toThrow('PDF document');
  await expect(clean(encodeUtf8('II*\0\x08\0\0\0\0\0\0\0\0\0'))).rejects.toThrow('TIFF image');
});

it('gives no position without a fix, and no time for a blank one', () => {
  const none = {
    value: [
      [0, 0],
      [0, 0],
      [0, 0],
    ],
  };
  expect(placeOf({ GPSLatitude: none, GPSLongitude: none }, {}, silentContext.warn)).toBeUndefined();
  expect(timesOf({ DateTimeOriginal: '0000:00:00 00:00:00' }, {})).toEqual({});
});

it('takes a position from XMP', () => {
  const xmp = { 'exif:GPSLatitude': '48,30.0N', 'exif:GPSLongitude': '2,15,36W' };
  expect(placeOf(undefined, xmp, silentContext.warn)).toEqual({ latitude: 48.5, longitude: -2.26 });
});
