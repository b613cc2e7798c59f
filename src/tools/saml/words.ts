import { isRecord } from '~/engine/steps';

const NAMES = new Map([
  ['AuthnRequest', 'sign-in request'],
  ['EntityDescriptor', 'metadata'],
  ['EntitiesDescriptor', 'metadata'],
  ['RequestSecurityTokenResponse', 'token for WS-Federation'],
  ['RequestSecurityTokenResponseCollection', 'token for WS-Federation'],
]);

/** "SAML logout request". */
export function nameOfType(type: string): string {
  return `SAML ${NAMES.get(type) ?? type.replace(/(?<=[a-z])[A-Z]/g, ' $&').toLowerCase()}`;
}

/** A sentence for what `saml-decode` gave. */
export function inWords(json: string): string {
  const result: unknown = JSON.parse(json);
  const { type, issuer, nameId, status, encrypted } = isRecord(result) ? result : {};
  const clauses = [
    nameOfType(String(type)),
    typeof issuer === 'string' && ` from ${issuer.trim()}`,
    typeof nameId === 'string' && `, about ${nameId.trim()}`,
    isRecord(status) && !status.isSuccess && ', reporting a failure',
    encrypted !== undefined && ', partly encrypted',
  ];
  return `${clauses.filter(Boolean).join('')}. No signature was checked.`;
}
