// What is read from a document. Times are as it spells them.
import type { Description } from '~/formats/crypto/describe';

export type Warn = (message: string) => void;

/** A signature is described, never checked. */
export interface Signature {
  status: 'unchecked';
  algorithm?: string;
  digest?: string;
  /** Places in the list of certificates, from 0. */
  certificates?: number[];
}

/** What can be told of an encrypted element without its key. */
export interface Encrypted {
  part: string;
  cipher?: string;
  keyTransport?: string;
  certificates?: number[];
}

export interface Subject {
  nameId?: string;
  nameIdFormat?: string;
  nameQualifier?: string;
  spNameQualifier?: string;
}

export interface Confirmation {
  method?: string;
  recipient?: string;
  inResponseTo?: string;
  address?: string;
  notBefore?: string;
  notOnOrAfter?: string;
  /** Those whose key the subject must hold. */
  certificates?: number[];
}

export interface Authentication {
  instant?: string;
  context?: string;
  sessionIndex?: string;
  sessionNotOnOrAfter?: string;
}

export interface Period {
  status: 'current' | 'no expiry' | 'expired' | 'not started' | 'malformed';
  /** "Expired 53 minutes ago". */
  description: string;
}

/** `null` is a value that is marked as nil. */
export type Attributes = Map<string, (string | null)[]>;

export interface Assertion extends Subject {
  id?: string;
  /** The element that it lies in, where that is not the place for a message's own assertion. */
  inside?: string;
  issuer?: string;
  issueInstant?: string;
  notBefore?: string;
  notOnOrAfter?: string;
  time?: Period;
  audiences: string[];
  confirmations: Confirmation[];
  authentications: Authentication[];
  attributes: Attributes;
  friendlyNames?: Map<string, string>;
  signature?: Signature;
}

export interface Status {
  isSuccess: boolean;
  /** The outermost first. */
  codes: string[];
  meaning?: string;
  message?: string;
  detail?: string;
}

export interface Role {
  type: string;
  /** Its XML attributes, such as `WantAssertionsSigned`. */
  settings: Map<string, string>;
  endpoints: {
    service: string;
    binding?: string;
    location: string;
    responseLocation?: string;
    index?: string;
    isDefault?: string;
  }[];
  nameIdFormats: string[];
  attributes: string[];
  keys: { use: string; certificates?: number[] }[];
}

export interface Entity {
  entityId?: string;
  name?: string;
  validUntil?: string;
  roles: Role[];
  signature?: Signature;
}

export interface Message extends Subject {
  /** The element's name: "Response", "AuthnRequest", "EntityDescriptor". */
  type: string;
  issuer?: string;
  /** The XML attributes of the message and of its policies, such as `Destination`. */
  fields: Map<string, string>;
  status?: Status;
  sessionIndexes?: string[];
  requestedContexts?: string[];
  signature?: Signature;
  assertions: Assertion[];
  encrypted?: Encrypted[];
  entities?: Entity[];
}

export interface Decoded extends Message {
  binding?: string;
  /** Where the form or the address sends it. */
  sentTo?: string;
  relayState?: string;
  /** The signature that a binding carries beside the XML. */
  bindingSignature?: Signature;
  /** Those of the first assertion, as is `nameId`. */
  attributes: Attributes;
  certificates: Description[];
  /** Exactly as it was sent. */
  xml: string;
}
