import { readFileSync } from 'node:fs';

interface Case {
  /** The program that wrote `text`. */
  by: string;
  config?: Record<string, string | number>;
  text: string;
}

/** One message, as OpenSSL 3.0, crypto-js, libsodium and Nettle encrypt it. */
export const OTHER_SYSTEMS: { message: string; passphrase: string; salted: Case[]; old: Case[] } = JSON.parse(
  readFileSync(new URL('fixtures/other-systems.json', import.meta.url), 'utf8'),
);
