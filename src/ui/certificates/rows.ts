import { formatCount } from '~/engine/wording';
import type { Description } from '~/formats/crypto/describe';

const MOST_SHOWN_CHARACTERS = 20_000;

export const spellKey = (key: Description['key']) =>
  [key?.algorithm, key?.curve ?? (key?.bits && `${key.bits} bits`)].filter(Boolean).join(', ');

export const nameOf = (item: Description) =>
  /(?:^|, )CN=((?:\\.|[^,\\])+)/.exec(item.subject ?? item.issuer ?? '')?.[1] ??
  (item.subject ||
    item.names?.[0] ||
    item.sshCertificate?.keyId ||
    item.ssh?.hosts ||
    item.name ||
    spellKey(item.key) ||
    item.issuer);

export function roleOf({ type, isAuthority, subject, issuer }: Description): string {
  if (!isAuthority || type !== 'certificate') return type;
  return subject === issuer ? 'root CA' : 'intermediate CA';
}

function listRevoked({ revoked = [], revokedCount = 0 }: Description): string {
  const lines = revoked.map(({ serialNumber, date, reason = '' }) =>
    `${serialNumber}  ${date.slice(0, 10)}  ${reason}`.trim(),
  );
  return [...lines, ...(revokedCount > revoked.length ? ['… (Download gives all)'] : [])].join('\n');
}

export function rowsOf(item: Description): { label: string; value: string }[] {
  const authority = item.pathLength === undefined ? 'Yes' : `Yes, path length ${item.pathLength}`;
  const { ssh, sshCertificate } = item;
  const isList = item.type === 'revocation list';
  const rows = {
    Type: item.type === 'certificate' ? undefined : `${item.type}${item.isEncrypted ? ', encrypted' : ''}`,
    'Found in': item.source,
    [ssh ? 'Comment' : 'Name']: item.name,
    Hosts: ssh?.hosts,
    Options: ssh?.options,
    Fingerprint: ssh?.fingerprint,
    'Old fingerprint': ssh?.md5,
    'Key id': sshCertificate?.keyId,
    'Issued to': sshCertificate && `a ${sshCertificate.role}`,
    Principals: sshCertificate && (sshCertificate.principals.join('\n') || 'None listed'),
    'Critical options': sshCertificate?.criticalOptions.join('\n'),
    Extensions: sshCertificate?.extensions.join('\n'),
    Subject: item.subject,
    Names: item.names?.join('\n'),
    Issuer: item.issuer,
    [isList ? 'This update' : 'Not before']: item.notBefore?.replace('.000', ''),
    [isList ? 'Next update' : 'Not after']: item.notAfter?.replace('.000', ''),
    Key: spellKey(item.key),
    'SSH type': ssh?.type,
    Signature: item.signature?.algorithm,
    'Serial number': item.serialNumber,
    'Key usage': item.keyUsage?.join(', '),
    'Extended usage': item.extendedKeyUsage?.join(', '),
    Authority: item.isAuthority ? authority : undefined,
    'SHA-256': item.fingerprints?.sha256,
    'SHA-1': item.fingerprints?.sha1,
    'Public key pin': item.fingerprints?.publicKeySha256,
    'Subject key id': item.subjectKeyId,
    'Authority key id': item.authorityKeyId,
    Policies: item.policies?.join('\n'),
    OCSP: item.ocsp?.join('\n'),
    'Issuer at': item.issuerUrls?.join('\n'),
    'Revocation lists': item.crlUrls?.join('\n'),
    'Other extensions': item.otherExtensions?.join('\n'),
    'List number': item.listNumber,
    Entries: item.revokedCount === undefined ? undefined : formatCount(item.revokedCount),
    Revoked: listRevoked(item),
  };
  const cut = (value: string) =>
    value.length > MOST_SHOWN_CHARACTERS ? `${value.slice(0, MOST_SHOWN_CHARACTERS)}… (Download gives all)` : value;
  return Object.entries(rows).flatMap(([label, value]) => (value ? [{ label, value: cut(value) }] : []));
}
