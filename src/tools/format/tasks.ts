import { readAs, toValue } from '~/engine/values';
import { GUESSED_BYTES, guessLanguage } from './guess-language';

export async function guessFile(file: Blob) {
  // The cut may fall inside a character, which strict decoding would refuse. Zeros are the other half of UTF-16.
  const head = (await file.slice(0, GUESSED_BYTES).text()).replace(/[\0\ufffd]/g, '');
  return guessLanguage(head, file instanceof File ? file.name : undefined);
}

export async function previewHtml(html: string | Blob) {
  return (await import('~/formats/html/inert')).makeInert(await readAs('text', toValue(html)));
}
