import { silentContext } from '~/engine/context';
import { decodeText } from '~/engine/decode-text';
import { sniff } from '~/engine/sniff';
import { isRecord } from '~/engine/steps';
import { decodeBase64 } from '../base64/base64';
import { EVIDENT, findAll } from './find';

/** A packed file's text. Pictures and other known binary types have none. */
function textOfFile(base64: string): string {
  const bytes = decodeBase64(base64);
  if ((sniff(bytes)?.extension ?? 'svg') !== 'svg') return '';
  try {
    return decodeText(bytes).text;
  } catch {
    return new TextDecoder('latin1').decode(bytes);
  }
}

function textsOf(packed: unknown): string[] {
  if (typeof packed === 'string') return [packed];
  if (Array.isArray(packed)) return packed.flatMap(textsOf);
  if (!isRecord(packed)) return [];
  return typeof packed.base64 === 'string' ? [textOfFile(packed.base64)] : Object.values(packed).flatMap(textsOf);
}

/** The secrets anywhere in a part of a page's state, as it is packed for a draft or a link. */
export function secretsInState(packed: unknown): string[] {
  const found = textsOf(packed).flatMap((text) =>
    findAll(text, EVIDENT, silentContext).map(({ from, to }) => text.slice(from, to)),
  );
  return [...new Set(found)];
}
