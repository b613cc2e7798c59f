import { md5 } from '@noble/hashes/legacy.js';
import { asBytes, type Bytes } from '~/engine/bytes';
import { encryptAes } from './ciphers';
import { type Dict, fromChars, makeDict, type PdfObject, Ref, Stream, toChars } from './objects';
import type { Protection } from './passwords';

/** Text is gathered to this length before it becomes a part of the file. */
const PART_CHARS = 1 << 16;

const hex = (char: string) => char.charCodeAt(0).toString(16).padStart(2, '0');
const spellName = (name: string) => `/${name.replace(/[^!-~]|[#%()/<>[\]{}]/g, (char) => `#${hex(char)}`)}`;

/** Every digit, and no exponent, which PDF does not have. */
function spellNumber(value: number): string {
  const text = String(value);
  return text.includes('e') ? value.toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 20 }) : text;
}

function spellString(bytes: Bytes): string {
  const chars = toChars(bytes);
  return /^[ -~]*$/.test(chars) ? `(${chars.replace(/[()\\]/g, '\\$&')})` : `<${chars.replace(/[^]/g, hex)}>`;
}

export interface Draft {
  version: string;
  root: Ref;
  info?: PdfObject;
}

/** Writes what can be reached from the catalog and nothing else, so no earlier version of the file stays behind. */
export function writeDocument({ version, root, info }: Draft, protection?: Protection): Blob {
  const numbers = new Map<Ref, number>();
  const seal = (bytes: Bytes) => (protection ? encryptAes(protection.key, bytes) : bytes);

  function spell(object: PdfObject, encode = seal): string {
    if (typeof object === 'string') return spellName(object);
    if (typeof object === 'number') return spellNumber(object);
    if (object instanceof Uint8Array) return spellString(encode(object));
    if (object instanceof Stream) return spell(new Ref(object));
    if (Array.isArray(object)) return `[${object.map((item) => spell(item, encode)).join(' ')}]`;
    if (object instanceof Map) {
      let entries = '';
      for (const [key, value] of object) if (value !== null) entries += `${spellName(key)} ${spell(value, encode)}`;
      return `<<${entries}>>`;
    }
    if (!(object instanceof Ref)) return String(object);
    if (!numbers.has(object)) numbers.set(object, numbers.size + 1);
    return `${numbers.get(object)} 0 R`;
  }

  const parts: Bytes[] = [];
  const digest = md5.create();
  let written = 0;
  let text = `%PDF-${protection && version < '1.7' ? '1.7' : version}\n%\xe2\xe3\xcf\xd3\n`;
  function flush(...more: Bytes[]) {
    const bytes = fromChars(text);
    digest.update(bytes);
    for (const part of [bytes, ...more]) written += part.length;
    parts.push(bytes, ...more);
    text = '';
  }

  const lock = protection && new Ref(protection.encryption);
  const trailer: Dict = makeDict({ Root: root, Info: info instanceof Map ? new Ref(info) : info, Encrypt: lock });
  const unsealed = (bytes: Bytes) => bytes;
  spell(trailer);

  let table = '';
  // The map grows while it is walked, as each object names others.
  for (const [ref, number] of numbers) {
    const { target } = ref;
    table += `${String(written + text.length).padStart(10, '0')} 00000 n \n`;
    text += `${number} 0 obj\n`;
    if (target instanceof Stream) {
      const data = seal(target.data);
      text += `${spell(makeDict({ Length: data.length }, target.dict))}\nstream\n`;
      flush(data);
      text += '\nendstream';
    } else text += spell(target, ref === lock ? unsealed : seal);
    text += '\nendobj\n';
    if (text.length > PART_CHARS) flush();
  }

  flush();
  const id = asBytes(digest.digest());
  const size = numbers.size + 1;
  const ending = spell(makeDict({ Size: size, ID: [id, id] }, trailer), unsealed);
  parts.push(
    fromChars(`xref\n0 ${size}\n0000000000 65535 f \n${table}trailer\n${ending}\nstartxref\n${written}\n%%EOF\n`),
  );
  return new Blob(parts, { type: 'application/pdf' });
}
