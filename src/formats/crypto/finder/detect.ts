import { OperationError } from '~/engine/errors';
import type { Sample } from '~/engine/operation';
import { decodeBase64 } from '../../base64/base64';
import { findItems } from './find';
import type { Item } from './item';
import { isEncryptedKey, isPkcs12, javaKeyStoreOf } from './shapes';

export interface Holding {
  label: string;
  /** What the value chiefly is. */
  kind: 'certificate' | 'key' | 'pkcs12';
  /** 1 where the value is the item, and less where the item lies in a document that has a reading of its own. */
  confidence: number;
}

const EMBEDDED = 0.7;
const LEADING = /^\s*(---- ?-?BEGIN |(\S+ ){0,2}(sk-)?(ssh|ecdsa)-\S+ AAAA|M[\w+/\s=]+$)/;

/** What is known by its outside, so that no password is tried. */
function recogniseClosed({ bytes, text = '' }: Sample): Omit<Holding, 'confidence'> | undefined {
  const opening = /^\s*(MI[\w+/]{42})/.exec(text)?.[1];
  if (isPkcs12(opening ? decodeBase64(opening) : bytes)) return { label: 'PKCS #12 file', kind: 'pkcs12' };
  if (javaKeyStoreOf(bytes)) return { label: 'Java key store', kind: 'certificate' };
  if (text.startsWith('PuTTY-User-Key-File-')) return { label: 'PuTTY key', kind: 'key' };
  const isLocked = /^\s*-----BEGIN (ENCRYPTED PRIVATE KEY|\w+ PRIVATE KEY-----\s+Proc-Type)/.test(text);
  return isLocked || isEncryptedKey(bytes) ? { label: 'Encrypted private key', kind: 'key' } : undefined;
}

function labelOf([first, second]: Item[], text: string | undefined, isLeading: boolean): string {
  if (first?.form === 'JWK') return text?.includes('"keys"') ? 'JSON Web Key Set' : 'JSON Web Key';
  const type = first?.type === 'request' ? 'certificate request' : (first?.type ?? '');
  const name = `${type}${type === 'certificate' && second?.type === type ? ' chain' : ''}`;
  if (first?.ssh) return type.startsWith('SSH') ? type : `SSH ${name}`;
  if (text === undefined) return `DER ${name}`;
  return `${text.includes('-----BEGIN ') ? 'PEM' : isLeading ? 'Base64' : 'Embedded'} ${name}`;
}

/** The start of a large value ends inside a block or a line. */
function wholePartOf(text: string): string {
  const end = /-----END [^-]+-----/.exec(text);
  return text.slice(0, end ? end.index + end[0].length : text.lastIndexOf('\n') + 1);
}

export async function recogniseHolding(sample: Sample): Promise<Holding | undefined> {
  const closed = recogniseClosed(sample);
  if (closed) return { ...closed, confidence: 1 };

  const { bytes, text, isWhole } = sample;
  try {
    const items = await findItems(text === undefined ? bytes : isWhole ? text : wholePartOf(text));
    if (items.length === 0) return undefined;
    const isJwk = items[0]?.form === 'JWK';
    const isLeading = text === undefined || isJwk || LEADING.test(text);
    // A list of SSH keys is read for its fingerprints, not converted.
    const areKeys = items.every(({ type, ssh }) => type.endsWith(' key') && (!ssh || items.length === 1));
    return {
      label: labelOf(items, text, isLeading),
      kind: isJwk || areKeys ? 'key' : 'certificate',
      confidence: isLeading ? 1 : EMBEDDED,
    };
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}
