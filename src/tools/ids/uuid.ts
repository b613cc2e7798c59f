import { v1, v4, v5, v7 } from 'uuid';
import { type ByteSource, collectBytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { decodeHex } from '~/formats/hex/hex';
import { readUuidDigits } from './inspect';

interface UuidOptions {
  version: '1' | '4' | '5' | '7';
  count: number;
  namespace: string;
  upperCase: boolean;
  hyphens: boolean;
}

const GENERATORS: Record<'1' | '4' | '7', () => string> = { 1: v1, 4: v4, 7: v7 };
const MOST_NAME_BYTES = 1_000_000;

/** RFC 9562, section 6.6. */
const NAMESPACES = new Map([
  ['dns', '6ba7b810-9dad-11d1-80b4-00c04fd430c8'],
  ['url', '6ba7b811-9dad-11d1-80b4-00c04fd430c8'],
  ['oid', '6ba7b812-9dad-11d1-80b4-00c04fd430c8'],
  ['x500', '6ba7b814-9dad-11d1-80b4-00c04fd430c8'],
]);

async function fromName(source: ByteSource, { namespace, count }: UuidOptions, { warn }: Context): Promise<string> {
  const digits = readUuidDigits(NAMESPACES.get(namespace.trim().toLowerCase()) ?? namespace);
  if (!digits) {
    throw new OperationError(`The namespace must be dns, url, oid, x500 or a UUID, not ${quote(namespace)}.`, {
      option: 'namespace',
    });
  }

  const name = await collectBytes(source, MOST_NAME_BYTES);
  if (name.length === 0) warn('The input is empty, so this is the UUID of the empty name.');
  if (name.at(-1) === 0x0a) warn('The input ends with a line break, which counts as part of the name.');
  if (count > 1) warn('A name has only one version 5 UUID, so the count was not used.');
  return v5(name, decodeHex(digits));
}

export async function generateUuids(source: ByteSource, options: UuidOptions, context: Context): Promise<string> {
  const { version, count } = options;
  const ids =
    version === '5'
      ? await fromName(source, options, context)
      : Array.from({ length: count }, () => GENERATORS[version]()).join('\n');

  const spelled = options.hyphens ? ids : ids.replaceAll('-', '');
  return options.upperCase ? spelled.toUpperCase() : spelled;
}
