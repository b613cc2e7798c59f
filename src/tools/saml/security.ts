// Signatures, encrypted parts and certificates. All are described, and none is checked or opened.
import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import type { Description } from '~/formats/crypto/describe';
import type { Encrypted, Signature, Warn } from './model';
import { ASSERTION, type Element, ENCRYPTION, SIGNATURE } from './tree';

const MOST_CERTIFICATES = 200;
const LEAST_RSA_BITS = 2048;
const MOST_LISTED = 10;
const ENCRYPTED_PARTS = new Map([
  ['EncryptedAssertion', 'assertion'],
  ['EncryptedID', 'name id'],
  ['EncryptedAttribute', 'attribute'],
]);

function listPlaces(places: number[]): string {
  const more = places.length > MOST_LISTED ? ` and ${places.length - MOST_LISTED} more` : '';
  return `${places.length > 1 ? 'certificates' : 'certificate'} ${places.slice(0, MOST_LISTED).join(', ')}${more}`;
}

/** The distinct certificates of one document. */
export class Certificates {
  readonly #places = new Map<string, number>();

  constructor(private readonly warn: Warn) {}

  /** The places of those inside an element. */
  add(element: Element | undefined): number[] | undefined {
    const places = (element?.search((inner) => inner.is(SIGNATURE, 'X509Certificate')) ?? []).flatMap(({ text }) => {
      const digits = text.replace(/-----[A-Z ]+-----|\s/g, '');
      if (digits && !this.#places.has(digits)) {
        if (this.#places.size < MOST_CERTIFICATES) this.#places.set(digits, this.#places.size);
        else this.warn(`Only the first ${formatCount(MOST_CERTIFICATES)} certificates are described. The XML has all.`);
      }
      return this.#places.get(digits) ?? [];
    });
    return places.length > 0 ? [...new Set(places)] : undefined;
  }

  /** One that cannot be read keeps its place. */
  async describe(now: number): Promise<Description[]> {
    if (this.#places.size === 0) return [];
    const [{ describeItems }, { findItems }] = await Promise.all([
      import('~/formats/crypto/describe'),
      import('~/formats/crypto/finder/find'),
    ]);
    const descriptions: Description[] = [];
    const damaged: number[] = [];
    for (const [digits, place] of this.#places) {
      let description: Description | undefined;
      try {
        const items = (await findItems(digits)).filter(({ type }) => type === 'certificate');
        [description] = await describeItems(items.slice(0, 1), now, () => undefined);
      } catch (error) {
        if (!(error instanceof OperationError)) throw error;
      }
      if (!description) damaged.push(place + 1);
      // That a certificate signed itself could be taken for a verdict on the message.
      descriptions.push(
        description ? { ...description, signature: undefined } : { type: 'certificate', name: 'Damaged certificate' },
      );
    }
    const weak = descriptions.flatMap(({ key }, place) =>
      key?.algorithm === 'RSA' && Number(key.bits) < LEAST_RSA_BITS ? place + 1 : [],
    );
    if (damaged.length > 0) this.warn(`Cut or damaged, and so not described: ${listPlaces(damaged)}.`);
    if (weak.length > 0)
      this.warn(`A weak RSA key, of fewer than ${formatCount(LEAST_RSA_BITS)} bits: ${listPlaces(weak)}.`);
    return descriptions;
  }
}

export interface Reader {
  warn: Warn;
  certificates: Certificates;
}

export const idOf = (element: Element) =>
  element.attribute('ID') ?? element.attribute('AssertionID') ?? element.attribute('ResponseID');

export function readSignature(signed: Element, { warn, certificates }: Reader): Signature | undefined {
  const signature = signed.first(SIGNATURE, 'Signature');
  if (!signature) return undefined;
  const info = signature.first(SIGNATURE, 'SignedInfo');
  const reference = info?.first(SIGNATURE, 'Reference');
  const target = reference?.attribute('URI');
  if (target && target !== `#${idOf(signed)}`)
    warn(`The signature in the ${signed.name} refers to another element, so it does not cover the ${signed.name}.`);
  return {
    status: 'unchecked',
    algorithm: info?.first(SIGNATURE, 'SignatureMethod')?.attribute('Algorithm'),
    digest: reference?.first(SIGNATURE, 'DigestMethod')?.attribute('Algorithm'),
    certificates: certificates.add(signature.first(SIGNATURE, 'KeyInfo')),
  };
}

export function readEncrypted(root: Element, { warn, certificates }: Reader): Encrypted[] {
  // WS-Federation encrypts a token with no SAML element around it.
  const isWrapper = (element: Element) =>
    element.is(ASSERTION, ...ENCRYPTED_PARTS.keys()) ||
    (element.name === 'RequestedSecurityToken' && element.first(ENCRYPTION, 'EncryptedData') !== undefined);
  const methodOf = (element?: Element) => element?.first(ENCRYPTION, 'EncryptionMethod')?.attribute('Algorithm');

  return root.search(isWrapper).map((wrapper) => {
    const part = ENCRYPTED_PARTS.get(wrapper.name) ?? 'assertion';
    const [key] = wrapper.search((element) => element.is(ENCRYPTION, 'EncryptedKey'));
    warn(`An encrypted ${part} is left out. Only the receiver's private key opens it, and this tool does not decrypt.`);
    return {
      part,
      cipher: methodOf(wrapper.first(ENCRYPTION, 'EncryptedData')),
      keyTransport: methodOf(key),
      certificates: certificates.add(wrapper),
    };
  });
}
