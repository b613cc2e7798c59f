import { type Data, DataNumber } from '../data/model';

/** Lays data out as `JSON.stringify` does, with each number as it was spelled. An empty `indent` minifies. */
export function writeJson(data: Data, indent = '  '): string {
  const colon = indent ? ': ' : ':';

  function write(value: Data, margin: string): string {
    if (value instanceof DataNumber) return value.spelling;
    if (value === null || typeof value !== 'object') return JSON.stringify(value);

    const inner = margin + indent;
    const parts: string[] = [];
    if (Array.isArray(value)) for (const item of value) parts.push(write(item, inner));
    else for (const [key, item] of value) parts.push(JSON.stringify(key) + colon + write(item, inner));

    const body = parts.length === 0 ? '' : inner + parts.join(`,${inner}`) + margin;
    return Array.isArray(value) ? `[${body}]` : `{${body}}`;
  }

  return write(data, indent && '\n');
}
