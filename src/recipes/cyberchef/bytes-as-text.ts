import type { Step } from '~/engine/steps';

/** In Latin-1 each byte is the character of the same number, so steps on text can work on any bytes between these. */
export const FROM_LATIN1: Step = { id: 'charset-decode', config: { charset: 'iso-8859-1' } };
export const TO_LATIN1: Step = { id: 'charset-encode', config: { charset: 'iso-8859-1' } };
