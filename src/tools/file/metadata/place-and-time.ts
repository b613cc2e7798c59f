import { isRecord } from '~/engine/steps';
import type { Tags } from './tags';

export interface Place {
  latitude: number;
  longitude: number;
  /** In metres above sea level. */
  altitude?: number;
}

/** A ten-millionth of a degree is about a centimetre. */
const round = (value: number) => Number(value.toFixed(7));

function valueOf(group: unknown, name: string): unknown[] {
  const tag = isRecord(group) ? group[name] : undefined;
  return isRecord(tag) ? [tag.value].flat() : [];
}

/** Degrees, minutes and seconds as fractions. With no fix, cameras write 0/0. */
function degreesOf(parts: unknown[]): number {
  const numbers = parts.map((part, index) => {
    const [above = NaN, below = NaN] = Array.isArray(part) ? part.map(Number) : [];
    return index > 0 && above === 0 ? 0 : above / below / 60 ** index;
  });
  return numbers.length > 0 ? numbers.reduce((sum, part) => sum + part) : NaN;
}

/** XMP writes "48,51.5N" or "48,51,30N". */
function xmpDegrees(text: Tags[string] = ''): number {
  const [, degrees, minutes = 0, seconds = 0, side = ''] =
    /^([\d.]+)(?:,([\d.]+))?(?:,([\d.]+))?([NSEW])$/.exec(String(text)) ?? [];
  return (Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600) * (/[SW]/.test(side) ? -1 : 1);
}

/** `exif` is ExifReader's group, whose own position is wrong for a missing or a lower-case side. */
export function placeOf(exif: unknown, xmp: Tags, warn: (message: string) => void): Place | undefined {
  function coordinate(name: string): number {
    const degrees = degreesOf(valueOf(exif, name));
    if (!Number.isFinite(degrees)) return xmpDegrees(xmp[`exif:${name}`]);
    const side = valueOf(exif, `${name}Ref`).join('');
    if (degrees !== 0 && !/^[NSEW]/i.test(side))
      warn('The position does not state its hemisphere. North and east are assumed.');
    return /^[SW]/i.test(side) ? -Math.abs(degrees) : degrees;
  }
  const [latitude, longitude] = [coordinate('GPSLatitude'), coordinate('GPSLongitude')];
  if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) return undefined;

  const height = degreesOf([valueOf(exif, 'GPSAltitude')]);
  const altitude = valueOf(exif, 'GPSAltitudeRef')[0] === 1 ? -Math.abs(height) : height;
  return {
    latitude: round(latitude),
    longitude: round(longitude),
    ...(Number.isFinite(altitude) && { altitude: round(altitude) }),
  };
}

const TIMES = {
  taken: ['DateTimeOriginal', 'Original', ['exif:DateTimeOriginal', 'photoshop:DateCreated']],
  digitized: ['DateTimeDigitized', 'Digitized', ['exif:DateTimeDigitized', 'xmp:CreateDate', 'xap:CreateDate']],
  modified: ['DateTime', '', ['xmp:ModifyDate', 'xap:ModifyDate']],
} as const;

/** In ISO 8601, with the digits and the offset that were written. A time with no offset is given none. */
export function timesOf(exif: Tags, xmp: Tags): Tags {
  const entries = Object.entries(TIMES).flatMap(([label, [name, suffix, properties]]) => {
    const part = (tag: string, pattern: RegExp) => pattern.exec(String(exif[tag] ?? ''));
    const written = part(name, /^(?!0000)(\d{4})[:-](\d\d)[:-](\d\d)[ T](\d\d:\d\d(?::\d\d)?)(Z|[+-]\d\d:\d\d)?$/);
    const [, year, month, day, clock = '', ownOffset] = written ?? [];
    const fraction = clock.length > 5 ? part(`SubSecTime${suffix}`, /^\d+$/)?.[0] : undefined;
    const offset = ownOffset ?? part(`OffsetTime${suffix}`, /^(Z|[+-]\d\d:\d\d)$/)?.[0] ?? '';
    const time = written
      ? `${year}-${month}-${day}T${clock}${fraction ? `.${fraction}` : ''}${offset}`
      : properties.map((property) => xmp[property]).find(Boolean);
    return time ? [[label, time] as const] : [];
  });
  return Object.fromEntries(entries);
}
