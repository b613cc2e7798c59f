import type { Bytes } from '~/engine/bytes';
import { type DerElement, readDer, readIdentified, readObjectId, readSequence, spellObjectId } from '../der';
import {
  AuthorityInfoAccessExtension,
  AuthorityKeyIdentifierExtension,
  BasicConstraintsExtension,
  CRLDistributionPointsExtension,
  ExtensionFactory,
  GeneralName,
  KeyUsagesExtension,
  SubjectKeyIdentifierExtension,
} from './library';

export interface Extensions {
  /** The subject's alternative names: "DNS:example.com". */
  names: string[];
  isAuthority?: boolean;
  pathLength?: number;
  keyUsage?: string[];
  extendedKeyUsage?: string[];
  subjectKeyId?: string;
  authorityKeyId?: string;
  policies?: string[];
  ocsp?: string[];
  issuerUrls?: string[];
  crlUrls?: string[];
  /** The identifiers of those that are not spelled out. */
  otherExtensions?: string[];
}

const CERTIFICATE_EXTENSIONS = 0xa3;
const REQUEST_ATTRIBUTES = 0xa0;
const EXTENSION_REQUEST = '1.2.840.113549.1.9.14';
const ALTERNATIVE_NAMES = '2.5.29.17';
const POLICIES = '2.5.29.32';
const EXTENDED_KEY_USAGE = '2.5.29.37';
const REGISTERED_ID = 0x88;

/** In the order of their bits (RFC 5280, section 4.2.1.3). */
const KEY_USAGES = [
  'Digital signature',
  'Non-repudiation',
  'Key encipherment',
  'Data encipherment',
  'Key agreement',
  'Certificate signing',
  'CRL signing',
  'Encipher only',
  'Decipher only',
];

const KNOWN_IDS = new Map([
  ['1.3.6.1.5.5.7.3.1', 'TLS server'],
  ['1.3.6.1.5.5.7.3.2', 'TLS client'],
  ['1.3.6.1.5.5.7.3.3', 'Code signing'],
  ['1.3.6.1.5.5.7.3.4', 'Email protection'],
  ['1.3.6.1.5.5.7.3.8', 'Time stamping'],
  ['1.3.6.1.5.5.7.3.9', 'OCSP signing'],
  ['2.23.140.1.1', 'Extended validation'],
  ['2.23.140.1.2.1', 'Domain validated'],
  ['2.23.140.1.2.2', 'Organization validated'],
  ['2.5.29.30', 'Name constraints'],
  ['2.5.29.32.0', 'Any policy'],
  ['1.3.6.1.4.1.11129.2.4.2', 'Certificate Transparency timestamps'],
]);

const nameOf = (id: string) => KNOWN_IDS.get(id) ?? id;

/** They are found here and read one at a time, because the library gives up on all of them if it cannot read one. */
function listExtensions(der: Bytes): DerElement[] {
  const fields = readDer(readSequence(der)[0]?.body);
  const last = fields.at(-1);
  if (last?.tag === CERTIFICATE_EXTENSIONS) return readSequence(last.body);
  if (last?.tag !== REQUEST_ATTRIBUTES) return [];

  const attributes = readDer(last.body).map(({ body }) => readDer(body));
  return readSequence(attributes.find(([id]) => readObjectId(id) === EXTENSION_REQUEST)?.[1]?.body);
}

function describeName({ tag, whole, body }: DerElement): string {
  if (tag === REGISTERED_ID) return `ID:${spellObjectId(body) ?? 'unreadable'}`;
  try {
    const { type, value } = new GeneralName(whole);
    return `${type === 'url' ? 'URI' : type === 'email' ? type : type.toUpperCase()}:${value}`;
  } catch {
    return `other:${readObjectId(readDer(body)[0]) ?? 'unreadable'}`;
  }
}

/** The library rounds an identifier's long arcs, so lists of them are read here. */
function describeIds(id: string, value: Bytes | undefined): Partial<Extensions> | undefined {
  if (id !== POLICIES && id !== EXTENDED_KEY_USAGE) return undefined;
  const ids = readSequence(value).map((member) => readObjectId(member) ?? readIdentified(member)[0]);
  return { [id === POLICIES ? 'policies' : 'extendedKeyUsage']: ids.map(nameOf) };
}

function describeKnown(der: Bytes): Partial<Extensions> | undefined {
  const extension = ExtensionFactory.create(der);
  if (extension instanceof BasicConstraintsExtension) {
    return { isAuthority: extension.ca, pathLength: extension.pathLength };
  }
  if (extension instanceof KeyUsagesExtension) {
    return { keyUsage: KEY_USAGES.filter((_, bit) => extension.usages & (1 << bit)) };
  }
  if (extension instanceof SubjectKeyIdentifierExtension) return { subjectKeyId: extension.keyId };
  if (extension instanceof AuthorityKeyIdentifierExtension) return { authorityKeyId: extension.keyId };
  if (extension instanceof AuthorityInfoAccessExtension) {
    return {
      ocsp: extension.ocsp.map(({ value }) => value),
      issuerUrls: extension.caIssuers.map(({ value }) => value),
    };
  }
  if (!(extension instanceof CRLDistributionPointsExtension)) return undefined;
  const places = extension.distributionPoints.flatMap(({ distributionPoint }) => [
    ...(distributionPoint?.fullName ?? []),
  ]);
  return { crlUrls: places.flatMap(({ uniformResourceIdentifier }) => uniformResourceIdentifier ?? []) };
}

/** The extensions of a certificate, or those that a request asks for. */
export function describeExtensions(der: Bytes, warn: (message: string) => void): Extensions {
  const described: Extensions = { names: [] };
  for (const { whole, body } of listExtensions(der)) {
    const members = readDer(body);
    const id = readObjectId(members[0]) ?? 'with no identifier';
    if (id === ALTERNATIVE_NAMES) {
      described.names = described.names.concat(readSequence(members.at(-1)?.body).map(describeName));
      continue;
    }

    try {
      const known = describeIds(id, members.at(-1)?.body) ?? describeKnown(whole);
      if (known) Object.assign(described, known);
      else (described.otherExtensions ??= []).push(nameOf(id) + (members.length === 3 ? ' (critical)' : ''));
    } catch {
      warn(`The extension ${id} could not be read.`);
    }
  }
  return described;
}
