import { OperationError } from '~/engine/errors';
import type { Detection, Sample } from '~/engine/operation';
import { parseUrl } from './url-parts';

const URL_START = /^(?:[a-z][a-z\d+.-]*:\/\/|(?:mailto|tel|magnet|urn):|www\.)\S/i;

export function detectUrl({ text, isWhole }: Sample): Detection | undefined {
  const url = text?.trim() ?? '';
  if (!isWhole || !URL_START.test(url) || /\s/.test(url)) return undefined;
  try {
    parseUrl(url, () => undefined);
    return { label: 'URL', confidence: 0.95 };
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

export function detectPercent({ text, isWhole }: Sample): Detection | undefined {
  const body = (isWhole ? text : text?.replace(/%.?$/, ''))?.trim() ?? '';
  if (!/%[\da-f]{2}/i.test(body) || /%(?![\da-f]{2})|[ \t]/i.test(body)) return undefined;
  // The escapes of a data URI are its own tool's to read.
  if (/^data:[^,]{0,200},/i.test(body)) return undefined;
  // Decoding a whole URL, JSON or a query string blurs its delimiters, so taking it apart is the better offer.
  const confidence = URL_START.test(body) || /^[{[]/.test(body) ? 0.3 : /[&"{]/.test(body) ? 0.6 : 0.9;
  return { label: 'URL encoding', confidence, unwraps: true };
}
