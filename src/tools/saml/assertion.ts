// SAML 2.0 Core, section 2, and the SAML 1.1 that WS-Federation still sends.
import type { Assertion, Attributes, Authentication, Confirmation, Subject, Warn } from './model';
import { idOf, type Reader, readSignature } from './security';
import { ASSERTION, type Element } from './tree';

/** Names are compared exactly, and libraries differ over white space and comments in one. */
export function readName(element: Element | undefined, warn: Warn): string | undefined {
  if (!element) return undefined;
  const { text, name, source } = element;
  if (text !== text.trim()) warn(`The ${name} has white space around it, which a receiver may take as part of it.`);
  if (source.children.some(({ kind }) => kind === 'comment')) {
    warn(`The ${name} has a comment inside it. All of its text is shown, but some libraries stop at the comment.`);
  }
  return text;
}

export function readSubject(holder: Element | undefined, warn: Warn): Subject {
  const [name, another] = holder?.all(ASSERTION, 'NameID', 'NameIdentifier') ?? [];
  if (another) warn('There is more than one NameID where only one is allowed. The first is shown.');
  return {
    nameId: readName(name, warn),
    nameIdFormat: name?.attribute('Format'),
    nameQualifier: name?.attribute('NameQualifier'),
    spNameQualifier: name?.attribute('SPNameQualifier'),
  };
}

function readValue(value: Element): string | null {
  if (['true', '1'].includes(value.instance('nil') ?? '')) return null;
  const [only, another] = value.children;
  if (!only) return value.text;
  return !another && only.is(ASSERTION, 'NameID') ? only.text : value.inner.trim();
}

function nameOf(attribute: Element): string {
  const olderName = [attribute.attribute('AttributeNamespace'), attribute.attribute('AttributeName')];
  return attribute.attribute('Name') ?? olderName.filter(Boolean).join('/');
}

/** Values under a name that comes again are added to those before. */
function readAttributes(assertion: Element): Pick<Assertion, 'attributes' | 'friendlyNames'> {
  const attributes: Attributes = new Map();
  const friendlyNames = new Map<string, string>();
  for (const attribute of assertion
    .all(ASSERTION, 'AttributeStatement')
    .flatMap((each) => each.all(ASSERTION, 'Attribute'))) {
    const [name, friendlyName] = [nameOf(attribute), attribute.attribute('FriendlyName')];
    const values = attributes.get(name) ?? [];
    for (const value of attribute.all(ASSERTION, 'AttributeValue')) values.push(readValue(value));
    attributes.set(name, values);
    if (friendlyName) friendlyNames.set(name, friendlyName);
  }
  return { attributes, friendlyNames: friendlyNames.size > 0 ? friendlyNames : undefined };
}

function readConfirmation(confirmation: Element, { certificates }: Reader): Confirmation {
  const data = confirmation.first(ASSERTION, 'SubjectConfirmationData');
  return {
    method: confirmation.attribute('Method') ?? confirmation.first(ASSERTION, 'ConfirmationMethod')?.text.trim(),
    recipient: data?.attribute('Recipient'),
    inResponseTo: data?.attribute('InResponseTo'),
    address: data?.attribute('Address'),
    notBefore: data?.attribute('NotBefore'),
    notOnOrAfter: data?.attribute('NotOnOrAfter'),
    certificates: certificates.add(confirmation),
  };
}

function readAuthentication(statement: Element): Authentication {
  const context = statement
    .first(ASSERTION, 'AuthnContext')
    ?.first(ASSERTION, 'AuthnContextClassRef', 'AuthnContextDeclRef');
  return {
    instant: statement.attribute('AuthnInstant') ?? statement.attribute('AuthenticationInstant'),
    context: context?.text.trim() ?? statement.attribute('AuthenticationMethod'),
    sessionIndex: statement.attribute('SessionIndex'),
    sessionNotOnOrAfter: statement.attribute('SessionNotOnOrAfter'),
  };
}

export function readAssertion(assertion: Element, reader: Reader): Assertion {
  const { warn } = reader;
  for (const name of ['Issuer', 'Subject', 'Conditions']) {
    if (assertion.all(ASSERTION, name).length > 1)
      warn(`An assertion has more than one ${name}, where only one is allowed. The first is shown.`);
  }
  // In SAML 1.1 each statement has the subject.
  const subjects = [assertion, ...assertion.children].flatMap((holder) => holder.all(ASSERTION, 'Subject'));
  const subject = subjects.find((each) => each.first(ASSERTION, 'NameIdentifier')) ?? subjects[0];
  const conditions = assertion.first(ASSERTION, 'Conditions');
  const restrictions = conditions?.all(ASSERTION, 'AudienceRestriction', 'AudienceRestrictionCondition') ?? [];
  if (restrictions.length > 1)
    warn('There are several audience restrictions. A receiver must be named in every one of them.');

  return {
    id: idOf(assertion),
    issuer: readName(assertion.first(ASSERTION, 'Issuer'), warn) ?? assertion.attribute('Issuer'),
    ...readSubject(subject, warn),
    issueInstant: assertion.attribute('IssueInstant'),
    notBefore: conditions?.attribute('NotBefore'),
    notOnOrAfter: conditions?.attribute('NotOnOrAfter'),
    audiences: restrictions.flatMap((each) => each.all(ASSERTION, 'Audience')).map(({ text }) => text.trim()),
    confirmations: subject?.all(ASSERTION, 'SubjectConfirmation').map((each) => readConfirmation(each, reader)) ?? [],
    authentications: assertion.all(ASSERTION, 'AuthnStatement', 'AuthenticationStatement').map(readAuthentication),
    ...readAttributes(assertion),
    signature: readSignature(assertion, reader),
  };
}
