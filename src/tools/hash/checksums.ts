import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { splitLines } from '~/engine/lines';
import { plural, quote } from '~/engine/wording';
import { decodeBase64 } from '~/formats/base64/base64';
import { type Algorithm, algorithms } from '~/formats/digest/algorithms';
import { decodeHex } from '~/formats/hex/hex';

export interface Checksum {
  digest: Bytes;
  fileName?: string;
  /** Only where the text names it. A digest's length alone leaves a choice. */
  algorithm?: Algorithm;
  line: number;
  /** A value that was pasted alone, as it is written. It may be only the start of a digest, and `digest` is then empty. */
  start?: string;
}

interface Fields {
  digest?: string;
  name?: string;
  fileName?: string;
}

const FORMS = [
  // BSD and `--tag`: SHA256 (file) = digest. OpenSSL leaves out the spaces.
  /^(?<name>[\w/-]+) ?\((?<fileName>.*)\) ?= ?(?<digest>\S+)\s*$/,
  // Pairs of digits apart, as certutil and certificate viewers print them.
  /^(?<digest>[\da-f]{2}([ :][\da-f]{2}){3,})\s*$/i,
  // Subresource Integrity, whose options follow a question mark.
  /^(?<name>sha(1|256|384|512))-(?<digest>[\w+/=-]{27,})(\?\S*)?\s*$/i,
  // OCI, pip and release notes: sha256:digest.
  /^(?<name>[a-z][\w-]{2,11}) ?[:=]\s*(?<digest>[\w+/-]+=*)(\s+\*?(?<fileName>\S.*))?\s*$/i,
  /^(?<digest>\S+)\s*$/,
  // GNU: the digest, a space, then a space or a star for the mode.
  /^(?<digest>\S+)[ \t][ *]?(?<fileName>.+)$/,
];

const ESCAPES: Record<string, string> = { '\\\\': '\\', '\\n': '\n', '\\r': '\r' };
const ALIASES: Record<string, string> = { rmd160: 'ripemd160', xxh64: 'xxhash64', b3: 'blake3' };

function findAlgorithm(name: string) {
  const plain = name
    .toLowerCase()
    .replace(/^sha2-/, 'sha')
    .replace(/[-_]|sum$/g, '');
  return algorithms.find(({ id }) => id.replace('-', '') === (ALIASES[plain] ?? plain));
}

function decodeDigest(text: string): Bytes | undefined {
  try {
    return /^(0x)?[\da-f: ]+$/i.test(text) ? decodeHex(text) : decodeBase64(text);
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

function parseLine(text: string, line: number): Checksum {
  const refuse = (message: string) => new OperationError(message, { line });
  // GNU tools start a line with a backslash when they have escaped its file name.
  const isEscaped = text.startsWith('\\');
  const body = text.slice(Number(isEscaped));
  const fields: Fields = FORMS.map((form) => form.exec(body)?.groups).find(Boolean) ?? {};

  const named = fields.name === undefined ? undefined : findAlgorithm(fields.name);
  if (fields.name !== undefined && !named) throw refuse(`The algorithm ${quote(fields.name)} is not supported.`);
  const digest = decodeDigest(fields.digest ?? '');
  // Any six letters are Base64 for four bytes, so only hex is believed for a short checksum.
  const isWord = digest && !named && digest.length < 16 && !/^(0x)?[\da-f: ]+$|=$/i.test(fields.digest ?? '');
  if (!digest || isWord) throw refuse(`${quote(fields.digest ?? text)} is not a checksum in hex or Base64.`);

  if (!(named ? [named] : algorithms).some(({ bytes }) => bytes === digest.length)) {
    const expected = named ? `${named.label} has ${named.bytes}` : 'no supported algorithm has that length';
    throw refuse(
      `This checksum has ${plural(digest.length, 'byte')}, but ${expected}. Check that all of it was copied.`,
    );
  }
  const fileName = isEscaped ? fields.fileName?.replace(/\\./g, (pair) => ESCAPES[pair] ?? pair) : fields.fileName;
  return { digest, fileName, algorithm: named?.id, line };
}

/** The lines, with the armour of a clear-signed message (RFC 9580, section 7) blanked. Its signature is not checked. */
function withoutArmour(lines: string[]): string[] {
  let part: 'plain' | 'headers' | 'signed' | 'signature' = 'plain';
  return lines.map((line) => {
    const trimmed = line.trim();
    if (trimmed === '-----BEGIN PGP SIGNED MESSAGE-----') part = 'headers';
    else if (trimmed === '-----BEGIN PGP SIGNATURE-----') part = 'signature';
    else if (trimmed === '-----END PGP SIGNATURE-----') part = 'plain';
    else if (part === 'headers' && trimmed === '') part = 'signed';
    else if (part === 'signed') return line.replace(/^- /, '');
    else if (part === 'plain') return line;
    return '';
  });
}

/** As `git` and `docker` shorten a digest, or as a narrow column cuts it. Fewer digits would match by chance. */
const START = /^(?:(?<name>[a-z][\w-]{2,11})[:=]\s*|(?<name2>sha\d+)-|0x)?(?<start>[\w+/-]{6,128})(?:…|\.{3})?$/i;

/** One value alone. It is whole if it can be, and in either case may be the start of a longer digest. */
function parseLone(text: string, line: number): Checksum {
  const { name2, name = name2, start = '' } = START.exec(text.trim())?.groups ?? {};
  const named = name === undefined ? undefined : findAlgorithm(name);
  const isDigits = /^[\da-f]+$/i.test(start) || (start.length >= 8 && /\d|[a-z][A-Z].*[a-z][A-Z]/.test(start));
  if (!isDigits || (name !== undefined && !named)) return parseLine(text, line);
  try {
    return { ...parseLine(text, line), start };
  } catch (error) {
    if (!(error instanceof OperationError) || start.length >= (named?.bytes ?? 64) * 2) throw error;
    return { digest: new Uint8Array(), algorithm: named?.id, line, start };
  }
}

/** Reads one pasted checksum, or a list such as `SHA256SUMS`. A line that is neither is an error. */
export function parseChecksums(text: string): Checksum[] {
  const parse = /[\r\n]/.test(text.trim()) ? parseLine : parseLone;
  return withoutArmour(splitLines(text).lines).flatMap((written, index) => {
    const line = written.trimStart();
    if (line === '' || /^[#;]/.test(line)) return [];
    // An `integrity` attribute may list several digests.
    const entries = /^(sha\d+-\S+\s+)+sha\d+-\S+\s*$/.test(line) ? line.trim().split(/\s+/) : [line];
    return entries.map((entry) => (entries.length > 1 ? parseLine : parse)(entry, index + 1));
  });
}
