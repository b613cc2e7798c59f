import { type Bytes, type ByteSource, concatBytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { encodeBase64 } from '~/formats/base64/base64';
import { type Algorithm, algorithms } from '~/formats/digest/algorithms';
import { digestAll } from '~/formats/digest/digest';
import { encodeHex } from '~/formats/hex/hex';
import { type Checksum, parseChecksums } from './checksums';
import { algorithmsFor, checksumsFor, verify } from './verify';

const labelOf = (algorithm: Algorithm) => algorithms.find(({ id }) => id === algorithm)?.label ?? algorithm;

function readExpected(text: string, fileName: string | undefined): Checksum[] {
  try {
    const own = checksumsFor(fileName, parseChecksums(text));
    if (own.length > 0) return own;
    throw new OperationError(`The list has no checksum for ${fileName ?? 'an input without a name'}.`);
  } catch (error) {
    throw error instanceof OperationError ? Object.assign(error, { option: 'expect' }) : error;
  }
}

/** Gives the digest, and a verdict on whether it is the expected one. */
export async function checkDigest(
  source: ByteSource,
  { algorithm, encoding, expect }: { algorithm: Algorithm; encoding: 'hex' | 'base64'; expect: string },
  { fileName, warn, note, judge }: Context,
  hmacKey?: Bytes,
): Promise<string> {
  const expected = readExpected(expect, fileName);
  const digest = concatBytes(await digestAll(source, [algorithm], hmacKey));
  const { kind } = verify({ fileName, digests: [{ algorithm, digest }] }, expected);
  const others = expected.map((checksum) => algorithmsFor([algorithm], [checksum])[1]);
  const [other] = others;

  if (kind === 'match') {
    note('Checksum', 'Matches');
  } else if (kind === 'start') {
    warn('The expected checksum is only the start of the digest, which is not enough for a match.');
  } else if (other && others.every(Boolean)) {
    throw new OperationError(`The expected checksum is not one of ${labelOf(algorithm)}.`, {
      option: 'algorithm',
      fixes: [{ label: `Use ${labelOf(other)}`, config: { algorithm: other } }],
    });
  } else {
    warn('The digest is not the expected one.');
  }
  judge?.(kind === 'match', 'The checksum does not match.');
  return encoding === 'hex' ? encodeHex(digest) : encodeBase64(digest);
}
