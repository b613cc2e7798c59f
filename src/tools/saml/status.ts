import type { Status } from './model';
import { type Element, PROTOCOL } from './tree';

const PREFIX = 'urn:oasis:names:tc:SAML:2.0:status:';

/** SAML 2.0 Core, section 3.2.2.2. */
const MEANINGS = new Map([
  ['Requester', 'The sender of the request is at fault.'],
  ['Responder', 'The fault lies with the side that answered. Its log has the cause.'],
  ['VersionMismatch', 'The request has the wrong version of SAML.'],
  ['AuthnFailed', 'The user could not be signed in.'],
  ['InvalidAttrNameOrValue', 'An attribute in the request was not understood.'],
  ['InvalidNameIDPolicy', 'The identity provider cannot give the NameID format that was asked for.'],
  ['NoAuthnContext', 'The user cannot sign in by the method that was asked for.'],
  ['NoAvailableIDP', 'None of the listed identity providers can be reached.'],
  ['NoPassive', 'The request forbade prompting, and the user has no session.'],
  ['NoSupportedIDP', 'None of the listed identity providers is supported.'],
  ['PartialLogout', 'Some of the sessions could not be ended.'],
  ['ProxyCountExceeded', 'The request may not be passed on to another identity provider.'],
  ['RequestDenied', 'The request was understood and refused.'],
  ['RequestUnsupported', 'This kind of request is not supported.'],
  ['RequestVersionDeprecated', "The request's version of SAML is no longer accepted."],
  ['RequestVersionTooHigh', "The request's version of SAML is too new."],
  ['RequestVersionTooLow', "The request's version of SAML is too old."],
  ['ResourceNotRecognized', 'The resource in the request is not known.'],
  ['TooManyResponses', 'The answer would be too large.'],
  ['UnknownAttrProfile', 'An attribute follows a profile that is not known.'],
  ['UnknownPrincipal', 'The user is not known.'],
  ['UnsupportedBinding', 'The answer cannot be sent by the binding that was asked for.'],
]);

export function readStatus(message: Element): Status | undefined {
  const status = message.first(PROTOCOL, 'Status');
  if (!status) return undefined;
  const codes: string[] = [];
  for (let code = status.first(PROTOCOL, 'StatusCode'); code; code = code.first(PROTOCOL, 'StatusCode')) {
    codes.push(code.attribute('Value')?.trim() ?? '');
  }
  const [outermost = ''] = codes;
  return {
    // SAML 1.1 spells a code as a prefixed name.
    isSuccess:
      status.namespace === PROTOCOL[0] ? outermost === `${PREFIX}Success` : /^([\w-]+:)?Success$/.test(outermost),
    codes,
    meaning: codes.map((code) => MEANINGS.get(code.replace(PREFIX, ''))).findLast(Boolean),
    message: status.first(PROTOCOL, 'StatusMessage')?.text.trim(),
    detail: status.first(PROTOCOL, 'StatusDetail')?.inner.trim(),
  };
}
