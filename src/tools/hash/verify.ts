import type { Bytes } from '~/engine/bytes';
import { encodeBase64 } from '~/formats/base64/base64';
import { type Algorithm, algorithms } from '~/formats/digest/algorithms';
import { encodeHex } from '~/formats/hex/hex';
import type { Checksum } from './checksums';

export interface Digested {
  /** Absent for typed text. */
  fileName?: string;
  digests: { algorithm: Algorithm; digest: Bytes }[];
}

export type Verdict =
  | { kind: 'match'; algorithm: Algorithm }
  | { kind: 'start'; algorithm: Algorithm; given: number; total: number }
  | { kind: 'mismatch' }
  | { kind: 'unlisted' };

const lengthOf = (algorithm: Algorithm) => algorithms.find(({ id }) => id === algorithm)?.bytes;
const partsOf = (path: string) => path.split(/[\\/]/).filter((part) => part !== '' && part !== '.');

/** The chosen algorithms, and for each checksum that none of them could match, the likeliest one that can. */
export function algorithmsFor(chosen: readonly Algorithm[], checksums: readonly Checksum[]): Algorithm[] {
  const needed = new Set(chosen);
  for (const { algorithm, digest } of checksums) {
    const fits = (id: Algorithm) => (algorithm ? id === algorithm : lengthOf(id) === digest.length);
    const likeliest = [...needed, ...algorithms.map(({ id }) => id)].find(fits);
    if (likeliest) needed.add(likeliest);
  }
  return [...needed];
}

/** A browser gives a file's name without its folders, so paths agree when one ends with the other. */
function isSameFile(listed: string, opened: string): boolean {
  const [a, b] = [partsOf(listed), partsOf(opened)];
  const depth = Math.min(a.length, b.length);
  return depth > 0 && a.slice(-depth).join('/') === b.slice(-depth).join('/');
}

/** A shortened digest proves less than a whole one, so it is never called a match. */
function findStart({ digests }: Digested, { start = '', algorithm: named }: Checksum): Verdict | undefined {
  for (const { algorithm, digest } of start ? digests : []) {
    const [hex, base64] = [encodeHex(digest), encodeBase64(digest)];
    const isBase64 = base64.startsWith(start.replaceAll('-', '+').replaceAll('_', '/'));
    const whole = hex.startsWith(start.toLowerCase()) ? hex : isBase64 ? base64 : undefined;
    if (whole && (named ?? algorithm) === algorithm)
      return { kind: 'start', algorithm, given: start.length, total: whole.length };
  }
  return undefined;
}

/** A file that the list names is held to its own entries. Any other is held to the checksums that name no file. */
export function checksumsFor(fileName: string | undefined, checksums: readonly Checksum[]): Checksum[] {
  const named = checksums.filter((entry) => entry.fileName && fileName && isSameFile(entry.fileName, fileName));
  return named.length > 0 ? named : checksums.filter((entry) => !entry.fileName || checksums.length === 1);
}

export function verify({ fileName, digests }: Digested, checksums: readonly Checksum[]): Verdict {
  const candidates = checksumsFor(fileName, checksums);
  if (candidates.length === 0) return { kind: 'unlisted' };

  const match = digests.find(({ algorithm, digest }) =>
    candidates.some((entry) => (entry.algorithm ?? algorithm) === algorithm && entry.digest.join() === digest.join()),
  );
  if (match) return { kind: 'match', algorithm: match.algorithm };
  return (candidates[0] && findStart({ digests }, candidates[0])) ?? { kind: 'mismatch' };
}

/** The files that the list names and that were not opened. */
export function unchecked(files: readonly Digested[], checksums: readonly Checksum[]): string[] {
  if (checksums.length < 2) return [];
  const names = new Set(checksums.flatMap(({ fileName }) => fileName ?? []));
  return [...names].filter((name) => !files.some(({ fileName }) => fileName && isSameFile(name, fileName)));
}

/** One algorithm gives the lines of `sha256sum`, and several give those of `sha256sum --tag`. */
export function listDigests(files: readonly Digested[], encode: (digest: Bytes) => string): string {
  const lines = files.flatMap(({ fileName, digests }) =>
    digests.map(({ algorithm, digest }) => {
      const name = fileName?.replace(/[\\\n\r]/g, (character) => JSON.stringify(character).slice(1, -1));
      const escape = name === fileName ? '' : '\\';
      const tag = algorithm.toUpperCase();
      if (name === undefined) return digests.length === 1 ? encode(digest) : `${tag}: ${encode(digest)}`;
      return escape + (digests.length === 1 ? `${encode(digest)}  ${name}` : `${tag} (${name}) = ${encode(digest)}`);
    }),
  );
  return lines.join('\n') + (files[0]?.fileName === undefined ? '' : '\n');
}
