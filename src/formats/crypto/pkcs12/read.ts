// PKCS #12 (RFC 7292). pkijs cannot open the old ciphers, and node-forge misreads EC keys and non-ASCII passwords.
import { hmac } from '@noble/hashes/hmac.js';
import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { berToDer, joinPieces } from '../ber';
import { equalBytes } from '../compare';
import { CONTEXT, type DerElement, readDer, readIdentified, readSequence, SEQUENCE } from '../der';
import { findHash } from '../hashes';
import { deriveByIdentifier, derivePkcs12, pkcs12Spellings, PURPOSES, readSalting } from '../password/derive';
import { decryptDer } from '../password/encryption';
import type { Password } from '../password/password';
import { BAGS, DATA, ENCRYPTED_DATA, FRIENDLY_NAME } from './ids';

/** A certificate, a revocation list or a key in PKCS #8, with its alias. */
export interface Bag {
  der: Bytes;
  name?: string;
}

/** RFC 9579. */
const PBMAC1 = '1.2.840.113549.1.5.14';
const MOST_NESTING = 4;
const FILE = 'PKCS #12 file';

export const damagedPkcs12 = () => new OperationError(`This ${FILE} is cut or damaged.`);

/** What an explicit `[0]` holds. */
function inside(element: DerElement | undefined): DerElement {
  const [only] = element?.tag === CONTEXT ? readDer(element.body) : [];
  if (!only) throw damagedPkcs12();
  return only;
}

function membersOf(ber: Bytes): DerElement[] {
  const der = berToDer(ber);
  if (der?.[0] !== SEQUENCE) throw damagedPkcs12();
  return readSequence(der);
}

async function isMacRight(macData: DerElement, content: Bytes, password: Password): Promise<boolean> {
  const [digestInfo, salt, iterations] = readSequence(macData.whole);
  const [algorithm, mac] = readSequence(digestInfo?.whole);
  const [id, parameters] = readIdentified(algorithm);
  const [derivation, scheme] = readSequence(parameters?.whole);
  const hash = findHash(id === PBMAC1 ? readIdentified(scheme)[0] : id);
  if (!mac) throw damagedPkcs12();
  if (!hash) throw new OperationError(`This ${FILE} is sealed with the algorithm ${id}, which cannot be read here.`);

  for (const spelling of pkcs12Spellings(password)) {
    const key =
      id === PBMAC1
        ? await deriveByIdentifier(derivation, password, spelling ?? '')
        : derivePkcs12(
            password,
            spelling,
            { ...readSalting(salt, iterations), hash },
            PURPOSES.mac,
            hash.digest.outputLen,
          );
    if (equalBytes(hmac(hash.digest, key, content), mac.body)) return true;
  }
  return false;
}

function nameOf(attributes: DerElement | undefined): string | undefined {
  const values = readDer(attributes?.body)
    .map(readIdentified)
    .find(([id]) => id === FRIENDLY_NAME)?.[1];
  const [name] = readDer(values?.body);
  return name && new TextDecoder('utf-16be').decode(name.body);
}

class Safe {
  readonly bags: Bag[] = [];
  hasDecrypted = false;
  hasOtherBags = false;

  constructor(
    private readonly password: Password,
    private readonly refuse: () => OperationError,
  ) {}

  async readContents(content: Bytes): Promise<void> {
    for (const [type, holder] of membersOf(content).map(readIdentified)) {
      if (type === DATA) await this.#readBags(inside(holder).body, 0);
      else if (type === ENCRYPTED_DATA) {
        const [, algorithm, data] = readIdentified(readSequence(inside(holder).whole)[1]);
        await this.#readBags(await this.#decrypt(algorithm, data), 0);
      } else throw new OperationError(`This ${FILE} holds content of the type ${type}, which no password opens.`);
    }
  }

  async #decrypt(algorithm: DerElement | undefined, data: DerElement | undefined): Promise<Bytes> {
    if (!data) throw damagedPkcs12();
    const plain = await decryptDer(algorithm, data.tag === CONTEXT ? joinPieces(data.body) : data.body, this.password);
    if (!plain) throw this.refuse();
    this.hasDecrypted = true;
    return plain;
  }

  async #readBags(contents: Bytes, depth: number): Promise<void> {
    if (depth > MOST_NESTING) throw damagedPkcs12();
    for (const [type, holder, attributes] of membersOf(contents).map(readIdentified)) {
      const { whole } = inside(holder);
      const [first, second] = readSequence(whole);
      const add = (der: Bytes) => this.bags.push({ der, name: nameOf(attributes) });

      if (type === BAGS.key) add(whole);
      else if (type === BAGS.encryptedKey) add(await this.#decrypt(first, second));
      else if (type === BAGS.certificate || type === BAGS.revocationList) add(inside(second).body);
      else if (type === BAGS.nested) await this.#readBags(whole, depth + 1);
      else this.hasOtherBags = true;
    }
  }
}

export async function readPkcs12(ber: Bytes, password: Password, warn: (message: string) => void): Promise<Bag[]> {
  const [, authenticated, macData] = membersOf(ber);
  const content = inside(readIdentified(authenticated)[1]).body;

  if (macData && !(await isMacRight(macData, content, password))) {
    // A seal fails alike for a wrong password and for damage. Only a right password decrypts anything.
    const probe = new Safe(password, damagedPkcs12);
    await probe.readContents(content).catch(() => undefined);
    if (!probe.hasDecrypted) throw password.refuse(FILE);
    throw new OperationError(`The password opens this ${FILE}, but its seal does not match: the file is damaged.`);
  }

  const safe = new Safe(password, () =>
    macData
      ? new OperationError(`Part of this ${FILE} has another password than the file, so it cannot be read here.`)
      : password.refuse(FILE),
  );
  await safe.readContents(content);
  if (!macData) warn(`This ${FILE} has no seal (MAC), so a change to it would not show.`);
  if (safe.hasOtherBags) warn(`This ${FILE} also holds secrets of other kinds, which were left out.`);
  return safe.bags;
}
