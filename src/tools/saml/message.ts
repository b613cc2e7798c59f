// SAML 2.0 Core, section 3.
import { OperationError } from '~/engine/errors';
import { plural, quote } from '~/engine/wording';
import { readAssertion, readName, readSubject } from './assertion';
import { readEntities } from './metadata';
import type { Assertion, Message } from './model';
import { idOf, type Reader, readEncrypted, readSignature } from './security';
import { readStatus } from './status';
import { ASSERTION, type Element, METADATA, PROTOCOL } from './tree';

const SOAP = ['http://schemas.xmlsoap.org/soap/envelope/', 'http://www.w3.org/2003/05/soap-envelope'];
const TRUST = ['http://schemas.xmlsoap.org/ws/2005/02/trust', 'http://docs.oasis-open.org/ws-sx/ws-trust/200512'];

const orNothing = <T>(list: T[]) => (list.length > 0 ? list : undefined);

/** The message itself, inside a SOAP envelope or the answer to an artifact. */
export function findMessage(element: Element): Element | undefined {
  if (element.is(SOAP, 'Envelope')) return element.first(SOAP, 'Body')?.children.map(findMessage).find(Boolean);
  if (element.is(PROTOCOL, 'ArtifactResponse'))
    return element.all(PROTOCOL).find(({ name }) => /Response|Request/.test(name)) ?? element;
  const isMessage =
    element.is(PROTOCOL) ||
    element.is(ASSERTION, 'Assertion', 'EncryptedAssertion') ||
    element.is(METADATA, 'EntityDescriptor', 'EntitiesDescriptor') ||
    element.is(TRUST, 'RequestSecurityTokenResponse', 'RequestSecurityTokenResponseCollection');
  return isMessage ? element : undefined;
}

/** The message's own come first. One that lies anywhere else is shown too, since some receivers would read it. */
function readAssertions(root: Element, message: Element, reader: Reader): Assertion[] {
  const isOwn = (element: Element): boolean => {
    const { parent } = element;
    if (element === message || parent === message) return true;
    return parent !== undefined && (parent.is(TRUST) || parent.is(ASSERTION, 'EncryptedAssertion')) && isOwn(parent);
  };
  const all = root.search((element) => element.is(ASSERTION, 'Assertion'));
  const own = all.filter((element) => isOwn(element));
  const others = all.filter((element) => !isOwn(element));
  if (own.length > 1)
    reader.warn(
      `There are ${plural(own.length, 'assertion')}. The message's "nameId" and "attributes" are those of the first.`,
    );
  if (others.some(({ parent }) => !parent?.is(ASSERTION, 'Advice')) && !message.is(METADATA)) {
    reader.warn(
      'An assertion lies where a message has no place for one. It is listed last, and names nobody for the message.',
    );
  }
  const ids = root.search((element) => idOf(element) !== undefined).map(idOf);
  if (new Set(ids).size < ids.length)
    reader.warn('Two elements have the same ID, so it is unclear which one a signature covers.');
  return [
    ...own.map((element) => readAssertion(element, reader)),
    ...others.map((element) => ({ inside: element.parent?.name, ...readAssertion(element, reader) })),
  ];
}

function readFields(message: Element): Map<string, string> {
  if (message.is(ASSERTION)) return new Map();
  const policies = message.all(PROTOCOL, 'NameIDPolicy', 'RequestedAuthnContext', 'Scoping');
  return new Map([
    ...message.fields,
    ...policies.flatMap(({ name, fields }) =>
      fields.map(([field, value]): [string, string] => [`${name} ${field}`, value]),
    ),
    ...message.all(PROTOCOL, 'Artifact').map(({ name, text }): [string, string] => [name, text.trim()]),
  ]);
}

export function readMessage(root: Element, reader: Reader): Message {
  const message = findMessage(root);
  if (!message) {
    const namespace = root.namespace ? `the namespace ${quote(root.namespace, 100)}` : 'no namespace';
    throw new OperationError(
      `This XML is not a SAML message or metadata. Its root is ${quote(root.name)}, in ${namespace}.`,
    );
  }
  const { warn } = reader;
  const signature = message.is(ASSERTION) ? undefined : readSignature(message, reader);
  const assertions = readAssertions(root, message, reader);
  const first = assertions.find(({ inside }) => inside === undefined);
  const entities = message.is(METADATA) ? readEntities(message, reader) : undefined;
  const subject = readSubject(
    message.is(ASSERTION) ? undefined : (message.first(ASSERTION, 'Subject') ?? message),
    warn,
  );
  const issuer = readName(message.first(ASSERTION, 'Issuer'), warn) ?? first?.issuer ?? message.attribute('entityID');
  if (first?.issuer !== undefined && first.issuer.trim() !== issuer?.trim())
    warn('The message and its assertion name different issuers.');

  return {
    type: message.name,
    issuer,
    ...subject,
    ...(first && { nameId: first.nameId }),
    fields: readFields(message),
    status: readStatus(message),
    sessionIndexes: orNothing(message.all(PROTOCOL, 'SessionIndex').map(({ text }) => text)),
    requestedContexts: orNothing(
      message
        .first(PROTOCOL, 'RequestedAuthnContext')
        ?.all(ASSERTION)
        .map(({ text }) => text.trim()) ?? [],
    ),
    signature,
    assertions,
    encrypted: orNothing(readEncrypted(message, reader)),
    entities,
  };
}
