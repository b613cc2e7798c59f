import { looksChosen } from './judge';
import { type Finding, placed } from './rule';
import { runsOf } from './runs';
import { matchAt } from './values';

const SHORTEST = 18;
const nextRun = runsOf(/[\w+/-]/);
/** A multiple of four. */
const DECODED_LENGTH = 4096;
const WRAPPED_LINE = /(?:\r?\n|\\n)[ \t]{0,40}([\w+/-]{2,100}={0,2})(?=[\r\n"'\\]|$)/y;

/** How private keys start in DER, in hex: PKCS #8 (RFC 5208), RSA (RFC 8017) and EC (RFC 5915). */
const PRIVATE_DER = /^30(?:82....|81..|[0-7].)0201(?:0[01]30..06|0002(?:8[12]|41)|0104[234][02])/;

function decode(run: string): string {
  const start = run.slice(0, DECODED_LENGTH).replace(/=+$/, '').replaceAll('-', '+').replaceAll('_', '/');
  return atob(start.length % 4 === 1 ? start.slice(0, -1) : start);
}

function isSecret(bytes: string, holdsSecret: (text: string) => boolean): boolean {
  if (bytes.startsWith('openssh-key-v1')) return true;
  if (bytes.startsWith('0')) {
    const start = Array.from(bytes.slice(0, 12), (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'));
    if (PRIVATE_DER.test(start.join(''))) return true;
  }
  if (/[^\s -~]/.test(bytes.slice(0, 16))) return false;
  // GraphQL's ids are "Type:id" in Base64, with a number or a UUID for the id.
  const password = /^[a-z][\w.@-]{1,63}:(?!\/\/|[\da-f-]+$|v\d:)([!-9;-~]{6,100})\n?$/.exec(bytes)?.[1];
  return (password !== undefined && looksChosen(password)) || bytes.includes('PRIVATE KEY-----') || holdsSecret(bytes);
}

/** Base64 that decodes to a private key, a login, or text with a secret in it. A long run is judged by its start. */
export function* encodedSecrets(text: string, holdsSecret: (text: string) => boolean): Generator<Finding> {
  for (let span = nextRun(text, SHORTEST, 0); span; span = nextRun(text, SHORTEST, span.to)) {
    span.to += Number(text[span.to] === '=') + Number(text.startsWith('==', span.to));
    let run = text.slice(span.from, span.to);
    if (!/[a-z\d][A-Z]/.test(run.slice(0, 100))) continue;
    const width = run.length;
    for (let line = run; width >= 60 && line.length === width && !line.endsWith('=');) {
      const next = matchAt(WRAPPED_LINE, text, span.to);
      if (!next) break;
      line = next[1] ?? '';
      if (run.length < DECODED_LENGTH) run += line;
      span.to += next[0].length;
    }
    if (isSecret(decode(run), holdsSecret)) yield { ...span, rule: placed.encoded };
  }
}
