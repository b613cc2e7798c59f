// SSH keys as they are kept: lines of authorized_keys and known_hosts (sshd(8)), RFC 4716, and private key files.
import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { decodeBase64 } from '../../base64/base64';
import { readDerKey } from '../keys/der-key';
import { writeDerKey } from '../keys/pkcs';
import { LockedError } from '../password/password';
import { readSshCertificate } from '../ssh/certificate';
import { readSshPrivateKey } from '../ssh/private-key';
import { readSshPublicKey, type SshPublicKey } from '../ssh/public-key';
import { damagedSshKey } from '../ssh/wire';
import type { Find, Item, Search } from './item';

const KEY_LINE =
  /(?<![\w@.-])(?:sk-)?(?:ssh-(?:rsa|dss|ed25519)|ecdsa-sha2-nistp\d{3})(?:-cert-v01)?(?:@openssh\.com)?[ \t]+(AAAA[A-Za-z\d+/]{12,}={0,2})/g;
const RFC_4716 = /---- BEGIN SSH2 (PUBLIC|ENCRYPTED PRIVATE) KEY ----([^]*?)(---- END SSH2 \1 KEY ----|$)/g;

/** How far from a key the rest of its line is looked for. */
const MOST_LINE = 4096;
const OPTIONS = /^(?:[a-z][a-z\d-]*(?:="(?:\\.|[^"\\])*")?(?:,|$))+$/i;
const FIRST_OPTION =
  /^(?:[\w-]+="|(?:restrict|cert-authority|verify-required|no-[\w-]+|pty|[\w-]+-forwarding)(?:,|$))/i;
const HOSTS = /^(?:(@(?:cert-authority|revoked))\s+)?((?:\|1\||[\w[*?!:])[^\s"']*)$/;

function itemOf(key: SshPublicKey, form: string): Item {
  return { type: 'public key', form, der: key.spki, info: readDerKey(key.spki), key: key.key, ssh: { key } };
}

function readBlob(base64: string, form: string): Item {
  let blob: Bytes;
  try {
    blob = decodeBase64(base64);
  } catch {
    throw damagedSshKey();
  }
  const certificate = readSshCertificate(blob);
  if (!certificate) return itemOf(readSshPublicKey(blob), form);
  const { subject } = certificate;
  return { ...itemOf(subject, form), type: 'SSH certificate', ssh: { key: subject, certificate } };
}

/** What stands before the key is its options in authorized_keys, and its hosts in known_hosts. */
function readPrefix(prefix: string): { hosts?: string; options?: string } {
  if (FIRST_OPTION.test(prefix) && OPTIONS.test(prefix)) return { options: prefix };
  // A word that ends as a field's name does is no host, though a hashed one ends so too.
  const [, marker, hosts] = (/^\w.*[:=]$/.test(prefix) ? null : HOSTS.exec(prefix)) ?? [];
  return { hosts, options: marker };
}

export function* findSshLines(text: string, { warn }: Search): Generator<Find> {
  for (const { 0: whole, 1: base64 = '', index: start } of text.matchAll(KEY_LINE)) {
    const end = start + whole.length;
    const before = text.slice(Math.max(0, start - MOST_LINE), start);
    const prefix = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\v')) + 1).trim();
    const quoteMark = /["']$/.exec(before.slice(-1))?.[0] ?? '';
    const name = new RegExp(`^[ \\t]([^\\r\\n\\v${quoteMark}]*)`).exec(text.slice(end, end + MOST_LINE))?.[1]?.trim();

    function read(): Item[] {
      if (prefix.startsWith('#')) {
        warn('A key on a line that is commented out was left out.');
        return [];
      }
      const item = readBlob(base64, 'OpenSSH');
      return [{ ...item, name: name || undefined, ssh: item.ssh && { ...item.ssh, ...readPrefix(prefix) } }];
    }
    yield { start, end, read };
  }
}

export function* findRfc4716(text: string): Generator<Find> {
  for (const { 0: whole, 1: kind, 2: body = '', 3: footer, index: start } of text.matchAll(RFC_4716)) {
    function read(): Item[] {
      if (kind !== 'PUBLIC')
        throw new OperationError('This is an ssh.com private key. Convert it: ssh-keygen -i -f FILE');
      if (!footer) throw damagedSshKey();
      const lines = body.replace(/\\\r?\n/g, '').split(/[\r\n\v]+/);
      const comment = lines.map((line) => /^\s*Comment: *(.*)/i.exec(line)?.[1]).find(Boolean);
      const base64 = lines.filter((line) => !line.includes(':')).join('');
      return [{ ...readBlob(base64, 'RFC 4716'), name: comment?.trim().replace(/^"(.*)"$/, '$1') }];
    }
    yield { start, end: start + whole.length, read };
  }
}

/** Without its password, a private key still gives its public half, as it does to `ssh-keygen -l`. */
export async function readSshPrivateItem(bytes: Bytes, { password }: Search): Promise<Item[]> {
  const file = readSshPrivateKey(bytes);
  if (!file) return [];
  const item: Item = { ...itemOf(file.publicKey, 'OpenSSH'), type: 'private key', isEncrypted: file.isEncrypted };
  try {
    const { key, comment } = await file.open(password);
    const der = writeDerKey(key);
    return [{ ...item, der, info: readDerKey(der), key, name: comment || undefined }];
  } catch (error) {
    if (error instanceof LockedError) return [{ ...item, withheld: error }];
    throw error;
  }
}
