import type { Step } from '~/engine/steps';

/** In Latin-1 each byte is the character of the same number, so steps on text can work on any bytes between these. */
export const FROM_LATIN1: Step = { id: 'charset-decode', config: { charset: 'iso-8859-1' } };
export const TO_LATIN1: Step = { id: 'charset-encode', config: { charset: 'iso-8859-1' } };

const READS_BYTES = new Set(
  `gunzip inflate decompress archive-extract xor aes-decrypt cipher-decrypt charset-decode hex-encode hexdump
  base64-encode hash`.split(/\s+/),
);

const spellsCharacters = ({ id, config }: Step) =>
  id === 'python-string-decode' || (id === 'charcode-decode' && !config?.unit);

/**
 * Recipes read lists of bytes with From Charcode and Unescape string, since CyberChef takes text that fits Latin-1 for
 * those bytes. Gives the step that does the same, where the next one needs it.
 */
export function bridgeToBytes(last: Step | undefined, next: Step | undefined): Step[] {
  const isNeeded = last && next && !last.disabled && spellsCharacters(last) && READS_BYTES.has(next.id);
  return isNeeded ? [{ ...TO_LATIN1, when: { pattern: '[^\\0-\\xff]', invert: true } }] : [];
}
