import { encodeUtf8 } from '~/engine/bytes';
import { encodeBase64 } from '~/formats/base64/base64';
import { shellQuote, shellWord } from '~/formats/shell/quote';
import { amountAt, at, headersOf, isEncoded, listAt, pairsAt, type Part, textAt } from './capture';

/** curl writes these itself, and HTTP/2's pseudo-headers are not headers. */
const IMPLIED = /^(?::|(?:content-length|transfer-encoding|accept-encoding)$)/i;

/** Form fields that were recorded without the text of the body. */
function formArguments(postData: Part, isMultipart: boolean): string[] {
  return listAt(postData, 'params').map((field) => {
    const [name, value, file] = ['name', 'value', 'fileName'].map((key) => textAt(field, key));
    if (!isMultipart) return `--data-urlencode ${shellQuote(`${encodeURIComponent(name ?? '')}=${value}`)}`;
    // A capture must not choose which local file is sent, so an upload has only its name and its recorded content.
    return `--form-string ${shellQuote(`${name}=${value || file}`)}`;
  });
}

/** A request as a command for a POSIX shell, and what the command cannot repeat. */
export function toCurl(request: Part): { command: string; warning?: string } {
  const [url, method] = [textAt(request, 'url'), textAt(request, 'method') || 'GET'];
  const postData = at(request, 'postData');
  const [text, mimeType] = [textAt(postData, 'text'), textAt(postData, 'mimeType')];
  const isMultipart = /^multipart\//i.test(mimeType);
  // An argument cannot hold NUL, and a terminal acts on other control characters.
  const isPiped = text !== '' && (isEncoded(postData) || /[\0-\x08\x0b-\x1f\x7f]/.test(text));
  const body =
    text === ''
      ? formArguments(postData, isMultipart)
      : [isPiped ? '--data-binary @-' : `--data-raw ${shellQuote(text)}`];

  const headers = pairsAt(request, 'headers').filter(([name, value]) => {
    if (/^host$/i.test(name)) return !url.includes(`//${value}/`);
    if (/^content-type$/i.test(name) && isMultipart && text === '') return false;
    return /^[\w!#$%&'*+.^`|~-]+$/.test(name) && !IMPLIED.test(name);
  });
  if (text !== '' && headersOf(request, 'content-type').length === 0) headers.push(['Content-Type', mimeType]);
  const cookies = headersOf(request, 'cookie').length > 0 ? [] : pairsAt(request, 'cookies');
  if (cookies.length > 0) headers.push(['Cookie', cookies.map((pair) => pair.join('=')).join('; ')]);

  const isImplied = method === (body.length > 0 ? 'POST' : 'GET');
  const lines = [
    `curl ${/[[\]{}]/.test(url) ? '--globoff ' : ''}${url.startsWith('-') ? '--url ' : ''}${shellQuote(url)}`,
    ...(isImplied ? [] : [method === 'HEAD' ? '--head' : `-X ${shellWord(method)}`]),
    ...headers.map(([name, value]) => `-H ${shellQuote(value === '' ? `${name};` : `${name}: ${value}`)}`),
    ...(headersOf(request, 'accept-encoding').some((value) => /gzip|deflate|br|zstd/.test(value))
      ? ['--compressed']
      : []),
    ...body,
  ];
  const base64 = () => (isEncoded(postData) ? text : encodeBase64(encodeUtf8(text)));
  const command = (isPiped ? `printf %s ${shellQuote(base64())} | base64 -d | ` : '') + lines.join(' \\\n  ');

  if (body.length === 0 && (amountAt(request, 'bodySize') ?? 0) > 0) {
    return { command, warning: 'The capture does not hold the body of this request, so the command sends none.' };
  }
  const hasFiles =
    listAt(postData, 'params').some((field) => textAt(field, 'fileName')) ||
    (isMultipart && text.includes('filename="'));
  return hasFiles
    ? { command, warning: 'This request uploads a file, whose content a capture seldom holds.' }
    : { command };
}
