import type { Sample } from '~/engine/operation';

const SIGNS = /---- ?BEGIN[ %+]|"kty"| AAAA[BCEGHIK]|^PuTTY-User-Key|LS0tLS1CRUdJT|\bMI[GHI][\w+/%]{28}/;

/** A quick look for paste-anything, before the readers are loaded. It knows DER and Java's key stores by one byte. */
export function mayHoldKeys({ bytes, text }: Sample): boolean {
  return text === undefined ? [0x30, 0xfe, 0xce].includes(bytes[0] ?? 0) : SIGNS.test(text);
}
