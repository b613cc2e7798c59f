import { type Outcome, toOutcome } from '~/engine/outcome';
import type { Format } from '~/engine/formats';
import { formatCount } from '~/engine/wording';
import { readJson } from '~/formats/json/read';
import { writeJson } from '~/formats/json/write';
import { at, bytesOf, headersOf, isEncoded, listAt, type Pair, pairsAt, type Part, textAt } from './capture';
import { toCurl } from './to-curl';

export type Section = [title: string, pairs: Pair[]];

/** One request, as the page shows it. */
export interface Details {
  headers: Section[];
  query: Section[];
  cookies: Section[];
  sent?: Outcome;
  received?: Outcome;
  messages?: Outcome;
  curl: Outcome;
  curlWarnings: string[];
}

const MOST_PAIRS = 200;
const LONGEST_VALUE = 10_000;
const LONGEST_LAID_OUT = 2_000_000;
const FORMATS: Format[] = ['json', 'html', 'svg', 'xml', 'css', 'javascript'];

/** Those that hold something, cut to what a page can draw at once. */
function sections(all: Record<string, Pair[]>): Section[] {
  const cut = (text: string) => (text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}… (cut)` : text);
  return Object.entries(all)
    .filter(([, pairs]) => pairs.length > 0)
    .map(([title, pairs]) => [
      pairs.length > MOST_PAIRS ? `${title}, first ${MOST_PAIRS} of ${formatCount(pairs.length)}` : title,
      pairs.slice(0, MOST_PAIRS).map(([name, value]) => [cut(name), cut(value)]),
    ]);
}

/** JSON is indented, unless that would lose a repeated key. */
function laidOut(text: string): string {
  if (text.length > LONGEST_LAID_OUT) return text;
  try {
    let isExact = true;
    const data = readJson(text, () => (isExact = false));
    return isExact ? writeJson(data) : text;
  } catch {
    return text;
  }
}

async function bodyOf(holder: Part): Promise<Outcome | undefined> {
  const stored = textAt(holder, 'text');
  if (stored === '') return undefined;
  const bytes = isEncoded(holder) ? bytesOf(stored) : undefined;
  const decoded = bytes && (await toOutcome({ data: bytes, format: 'bytes' }));
  if (decoded && typeof decoded.content !== 'string') return decoded;

  const text = typeof decoded?.content === 'string' ? decoded.content : stored;
  const format = FORMATS.find((name) => textAt(holder, 'mimeType').includes(name)) ?? 'text';
  return toOutcome({ data: format === 'json' ? laidOut(text) : text, format });
}

function cookiesOf(message: Part, header: string): Pair[] {
  const listed = listAt(message, 'cookies').map((cookie): Pair => {
    const values = ['domain', 'path', 'expires', 'sameSite'].filter((key) => textAt(cookie, key));
    const flags = ['httpOnly', 'secure'].filter((key) => at(cookie, key) === true);
    const attributes = header === 'cookie' ? [] : [...values.map((key) => `${key}=${textAt(cookie, key)}`), ...flags];
    return [textAt(cookie, 'name'), [textAt(cookie, 'value'), ...attributes].join('; ')];
  });
  if (listed.length > 0) return listed;
  return headersOf(message, header)
    .flatMap((value) => value.split(header === 'cookie' ? /; ?/ : '\n'))
    .map((cookie) => [cookie.slice(0, Math.max(0, cookie.indexOf('='))), cookie.slice(cookie.indexOf('=') + 1)]);
}

function messageLine(message: Part): string {
  const direction = textAt(message, 'type') === 'send' ? '↑' : '↓';
  return `${direction} ${isEncoded(message) ? '(Base64) ' : ''}${textAt(message, 'data')}`;
}

export async function detailsOf(entry: Part): Promise<Details> {
  const [request, response] = [at(entry, 'request'), at(entry, 'response')];
  const postData = at(request, 'postData');
  const general: Pair[] = [
    ['Address', textAt(request, 'url')],
    ['Status', `${textAt(response, 'status')} ${textAt(response, 'statusText')}`.trim()],
    ['Error', textAt(response, '_error') || textAt(response, '_failureText')],
    ['Redirect', textAt(response, 'redirectURL')],
    ['Protocol', textAt(response, 'httpVersion')],
    ['Server', textAt(entry, 'serverIPAddress')],
    ['Started', textAt(entry, 'startedDateTime')],
  ];
  const form = /urlencoded/i.test(textAt(postData, 'mimeType')) && !isEncoded(postData) && textAt(postData, 'text');
  const messages = [...listAt(entry, '_webSocketMessages'), ...listAt(entry, '_eventSourceMessages')].map(messageLine);
  const { command, warning } = toCurl(request);

  return {
    headers: sections({
      General: general.filter(([, value]) => value !== ''),
      'Request headers': pairsAt(request, 'headers'),
      'Response headers': pairsAt(response, 'headers'),
    }),
    // Exporters differ on whether their lists are decoded, and the address and the text leave no doubt.
    query: sections({
      Query: [...new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(textAt(request, 'url'))?.[1])],
      Form: form ? [...new URLSearchParams(form)] : pairsAt(postData, 'params'),
    }),
    cookies: sections({ Sent: cookiesOf(request, 'cookie'), Set: cookiesOf(response, 'set-cookie') }),
    sent: await bodyOf(postData),
    received: await bodyOf(at(response, 'content')),
    messages: messages.length > 0 ? await toOutcome({ data: messages.join('\n'), format: 'text' }) : undefined,
    curl: await toOutcome({ data: command, format: 'shell' }),
    curlWarnings: warning ? [warning] : [],
  };
}
