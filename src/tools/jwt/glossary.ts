/** From RFC 7515. */
export const headerMeanings = new Map([
  ['alg', 'Signing algorithm'],
  ['typ', 'Type of token'],
  ['cty', 'Type of the payload'],
  ['kid', 'Id of the key that signed it'],
  ['jku', 'Where it says its keys are. Not fetched or trusted'],
  ['jwk', 'The key it says signed it. Not trusted'],
  ['x5u', 'Where it says its certificate is. Not fetched or trusted'],
  ['x5c', 'The certificate chain it offers. Not trusted'],
  ['x5t', 'SHA-1 thumbprint of the certificate'],
  ['x5t#S256', 'SHA-256 thumbprint of the certificate'],
  ['crit', 'Extensions that a reader must understand'],
]);

/** From RFCs 7516 and 7518. */
export const encryptionMeanings = new Map([
  ...headerMeanings,
  ['alg', 'How the content key is protected'],
  ['enc', 'Cipher of the payload'],
  ['zip', 'Compression of the payload'],
  ['kid', 'Id of the key that opens it'],
  ['jwk', 'The key it says it was encrypted to'],
  ['epk', "The sender's one-time public key"],
  ['apu', 'About the sender'],
  ['apv', 'About the recipient'],
  ['p2s', 'Salt of the password'],
  ['p2c', 'Rounds of PBKDF2'],
  ['iv', 'IV of the wrapped key'],
  ['tag', 'Tag of the wrapped key'],
]);

/** From RFCs 7519, 7800, 8693 and 9068, and OpenID Connect. */
export const claimMeanings = new Map([
  ['iss', 'Issuer: who made the token'],
  ['sub', 'Subject: whom it is about'],
  ['aud', 'Audience: who should accept it'],
  ['exp', 'Expiry'],
  ['nbf', 'Not valid before'],
  ['iat', 'Issued'],
  ['jti', 'Unique id of this token'],
  ['auth_time', 'Signed in'],
  ['updated_at', 'Profile updated'],
  ['azp', 'Authorized party: the client it was issued to'],
  ['client_id', 'The client that asked for it'],
  ['scope', 'What it permits'],
  ['scp', 'What it permits'],
  ['roles', "The subject's roles"],
  ['groups', "The subject's groups"],
  ['nonce', 'Ties it to one sign-in request'],
  ['sid', 'Session id'],
  ['acr', 'Assurance level of the sign-in'],
  ['amr', 'How the subject signed in'],
  ['at_hash', 'Hash of the matching access token'],
  ['c_hash', 'Hash of the matching authorization code'],
  ['cnf', 'Key that the holder must prove to have'],
  ['act', 'Who is acting for the subject'],
  ['name', 'Full name'],
  ['given_name', 'Given name'],
  ['family_name', 'Family name'],
  ['preferred_username', 'User name, which may not be unique'],
  ['email', 'Email address'],
  ['email_verified', 'Whether the issuer checked the address'],
  ['phone_number', 'Phone number'],
  ['picture', 'Address of a profile picture'],
  ['locale', 'Language and region'],
  ['zoneinfo', 'Time zone'],
]);

const FAMILIES = new Map([
  ['HS', 'HMAC with a shared secret'],
  ['RS', 'RSA PKCS #1 v1.5'],
  ['PS', 'RSA-PSS'],
  ['ES', 'ECDSA'],
]);

export function describeAlgorithm(algorithm: string): string | undefined {
  const [, family = '', bits] = /^(..)(256|384|512)$/.exec(algorithm) ?? [];
  return FAMILIES.has(family) ? `Signing algorithm: ${FAMILIES.get(family)}, SHA-${bits}` : undefined;
}
