import { type Bytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { decodeBase64 } from '~/formats/base64/base64';

export interface Link {
  recipe: string;
  input?: string | Bytes;
  warnings: string[];
}

/** The code pages of raw bytes and UTF-8. */
const PLAIN_CODE_PAGES = ['0', '65001'];
/** Older links hold the characters themselves. */
const LINE_ENDINGS = ['LF', 'CRLF', 'CR', '\n', '\r\n', '\r'];

/** The input stays bytes unless an editor can hold it as text without changing it. */
function readInput(base64: string): string | Bytes {
  let bytes: Bytes;
  try {
    bytes = decodeBase64(base64);
  } catch {
    throw new OperationError('The input in this CyberChef link is damaged. Ask for the link again.');
  }
  const text = decodeUtf8(bytes);
  return /[\0\r\ufffd\ufeff]/.test(text) || encodeUtf8(text).length !== bytes.length ? bytes : text;
}

/**
 * Everything is in the address, so nothing is fetched. `input` holds the very bytes that the recipe is given, already
 * in the code page `ienc` and with the line ending `ieol`: those two, like `oenc` and `oeol`, only say how to show them.
 */
export function readLink(link: string): Link {
  const [, query = '', fragment = ''] = /^[^?#]*(?:\?([^#]*))?(?:#(.*))?$/s.exec(link) ?? [];
  const fields = new URLSearchParams(new URLSearchParams(query).has('recipe') ? query : fragment);

  const warnings: string[] = [];
  for (const [side, codePageField, endingField] of [
    ['input', 'ienc', 'ieol'],
    ['output', 'oenc', 'oeol'],
  ] as const) {
    const codePage = fields.get(codePageField);
    if (codePage && !PLAIN_CODE_PAGES.includes(codePage)) {
      warnings.push(
        `The link shows its ${side} in code page ${quote(codePage)}. The bytes are kept as they are: ` +
          'to read them as text, add the step "Decode from a charset".',
      );
    }
    const ending = fields.get(endingField);
    if (ending && !LINE_ENDINGS.includes(ending)) {
      warnings.push(
        `The link ends its ${side} lines with ${quote(ending)}. That is kept, but starts no new line here.`,
      );
    }
  }

  const input = fields.get('input');
  return { recipe: fields.get('recipe') ?? '', input: input ? readInput(input) : undefined, warnings };
}
