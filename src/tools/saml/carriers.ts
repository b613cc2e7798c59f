// Where a message lies in what was pasted: an address, a form body, an HTML form, a log line, or all of it.
import { OperationError } from '~/engine/errors';
import type { Dom } from '~/formats/html/tree';

export interface Carrier {
  /** The parameter's name, if it had one. */
  name?: string;
  /** Ways to tell where the value ends, the likeliest first. They may still be percent-encoded. */
  readings: string[];
  via?: 'address' | 'form';
  sentTo?: string;
  /** RelayState and the like. */
  beside: Map<string, string>;
}

const MOST_MESSAGES = 100;
const NAMES = ['SAMLResponse', 'SAMLRequest', 'SAMLart', 'wresult'];
const BESIDE = ['RelayState', 'wctx', 'SigAlg', 'Signature'];
/** As in a query, in JSON, in a HAR file's list of parameters, and in a browser's network panel. */
const JOINT = String.raw`(=|"\s{0,20},\s{0,80}"value":\s?|["']?[ \t]{0,20}[:\t\r\n]\s{0,20})(["']?)`;
const PARAMETER = new RegExp(String.raw`\b(${NAMES.join('|')})${JOINT}(?=[\w+/%<-])`, 'g');
const DIGITS = /[\w+/%=-]*/y;
const NEXT_LINE = /[ \t]*\r?\n[ \t]*([\w+/%-]+=*)(?=[ \t]*(?:[&"'\r\n]|$))/y;
const SPACED = /[\w+/% -]*=*/y;
const ROOT =
  /<((?:[\w.-]{1,40}:)?(?:Envelope|RequestSecurityTokenResponse\w{0,10}|\w{0,20}(?:Response|Request|Query)|ArtifactResolve|(?:Encrypted)?Assertion|Entit(?:y|ies)Descriptor))\s/;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** A stray percent sign stays as it is. */
export function decodePercents(text: string): string {
  return text.replace(/(?:%[\da-f]{2}){1,3000}/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

export const decodeFormValue = (text: string) => decodePercents(text.replaceAll('+', ' '));

/** Takes off the escapes of a string in JSON or source code. */
function unquote(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|([nrt"'/\\]))/gi, (_, hex: string | undefined, letter: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : ({ n: '\n', r: '\r', t: '\t' }[letter] ?? letter),
  );
}

/** XML among other words, from its root's start to the last end tag of that name. */
function cutXml(text: string): string | undefined {
  const match = ROOT.exec(text);
  if (!match) return undefined;
  const { 1: name = '', index } = match;
  const closed = text.lastIndexOf(`</${name}>`);
  return text.slice(index, closed > index ? closed + name.length + 3 : text.lastIndexOf('>') + 1);
}

function readValue(text: string, start: number): string[] {
  if (text[start] === '<') return [cutXml(text.slice(start)) ?? text.slice(start)];
  if (/^%3C/i.test(text.slice(start, start + 3))) return [matchAt(/[^&\s"']*/y, text, start)?.[0] ?? ''];

  const first = matchAt(DIGITS, text, start)?.[0] ?? '';
  const lines = [first];
  for (let end = start + first.length; !/(=|%3D)$/i.test(lines.at(-1)?.slice(-3) ?? ''); end = NEXT_LINE.lastIndex) {
    const line = matchAt(NEXT_LINE, text, end)?.[1];
    if (!line) break;
    lines.push(line);
  }
  // A last line may be a word that follows, and whatever decoded a form once has turned each plus into a space.
  const spaced = (matchAt(SPACED, text, start)?.[0] ?? '').trimEnd().replaceAll(' ', '+');
  return [...new Set([lines.join(''), lines.slice(0, -1).join(''), first, spaced])].filter(Boolean);
}

function readBeside(scope: string): Map<string, string> {
  const beside = new Map<string, string>();
  for (const name of BESIDE) {
    const match = new RegExp(String.raw`(?<![\w:-])${name}${JOINT}`).exec(scope);
    if (!match) continue;
    const [opening, joint, mark] = match;
    const rest = scope.slice(match.index + opening.length);
    const value = rest.split(mark || (joint === '=' ? /[&\s"#]|'(?=\s|$)/ : /[\r\n]/), 1)[0] ?? '';
    // An empty value is followed at once by the quote that closes the whole body.
    beside.set(name, joint !== '=' ? value : mark && !rest.includes(mark) ? '' : decodeFormValue(value));
  }
  return beside;
}

function findParameters(escaped: string): Carrier[] {
  const text = unquote(escaped)
    .replaceAll('&amp;SAML', '&SAML')
    .replace(/&amp;(?=RelayState|Sig)/g, '&');
  const carriers = new Map<string, Carrier & { start: number; end: number; isQuery: boolean }>();
  for (const { 0: opening, 1: name, 2: joint, index } of text.matchAll(PARAMETER)) {
    const readings = readValue(text, index + opening.length);
    const [value = ''] = readings;
    const key = decodePercents(value);
    if (carriers.has(key)) continue;
    // Prose may name a parameter.
    if (joint !== '=' && !readings.some(({ length }) => length >= 40)) continue;
    const before =
      text
        .slice(Math.max(0, index - 8000), index)
        .split(/[\s"'<>]/)
        .at(-1) ?? '';
    const sentTo = before.includes('?') ? before.split('?')[0] : undefined;
    const place = { start: index - before.length, end: index + opening.length + value.length, isQuery: joint === '=' };
    carriers.set(key, {
      name,
      readings,
      via: sentTo === undefined ? undefined : 'address',
      sentTo: sentTo || undefined,
      beside: new Map(),
      ...place,
    });
    if (carriers.size > MOST_MESSAGES)
      throw new OperationError(`This is over the limit of ${MOST_MESSAGES} messages. Split it.`);
  }

  return Array.from(carriers.values(), ({ start, end, isQuery, ...carrier }) => {
    const queryEnd = end + (matchAt(/[^\s"]*/y, text, end)?.[0].length ?? 0);
    // What stands elsewhere can be told to belong to a message only where there is no other.
    const isAlone = carriers.size === 1 && !(isQuery && carrier.readings.length === 1);
    const own = isQuery ? readBeside(text.slice(start, queryEnd)) : [];
    return { ...carrier, beside: new Map([...(isAlone ? readBeside(text) : []), ...own]) };
  });
}

async function findFields(html: string): Promise<Carrier[]> {
  const { childrenOf, isElement, parseHtml } = await import('~/formats/html/tree');
  const forms = new Map<Dom.Element | undefined, Map<string, string>>();
  const attribute = (element: Dom.Element | undefined, wanted: string) =>
    element?.attrs.find(({ name }) => name === wanted)?.value;

  function visit(node: Dom.ParentNode, form?: Dom.Element): void {
    if (isElement(node) && ['input', 'textarea'].includes(node.tagName)) {
      const content = node.childNodes.map((child) => ('value' in child ? child.value : '')).join('');
      const fields = forms.get(form) ?? new Map<string, string>();
      forms.set(form, fields.set(attribute(node, 'name') ?? '', attribute(node, 'value') ?? content));
    }
    for (const child of childrenOf(node).filter(isElement))
      visit(child, isElement(node) && node.tagName === 'form' ? node : form);
  }

  visit(parseHtml(html));
  return [...forms].flatMap(([form, beside]) =>
    NAMES.flatMap((name): Carrier[] => {
      const value = beside.get(name);
      return value ? [{ name, readings: [value], via: 'form', sentTo: attribute(form, 'action'), beside }] : [];
    }),
  );
}

/** Each distinct message, in order. Text that names none is taken for a message itself. */
export async function findCarriers(text: string): Promise<Carrier[]> {
  const hasName = NAMES.some((name) => text.includes(name));
  const fields = hasName && /<(input|textarea)\s/i.test(text) ? await findFields(text) : [];
  if (fields.length > 0) return fields;

  const isXml = /^\s*<(?!!doctype html|html|a\s)/i.test(text);
  // A sign-in page keeps the whole address of the request in a parameter of its own.
  let layer = text;
  for (let depth = 0; depth < 3 && hasName && !isXml; depth++) {
    const parameters = findParameters(layer);
    if (parameters.length > 0) return parameters;
    layer = layer.replace(/[^\s&"'?=]+/g, (run) =>
      NAMES.some((name) => run.includes(name)) ? ` ${decodePercents(run)} ` : run,
    );
  }

  const bare = isXml
    ? text
    : (cutXml(/xmlns[:\w]{0,40}=\\/.test(text) ? unquote(text) : text) ??
      unquote(text.trim()).replace(/^["']|["'],?$/g, ''));
  const [value = '', rest = ''] = /^[\w+/%=-]{40}/.test(bare) ? bare.split(/&(.*)/s) : [bare];
  const spaced = /^[\w+/]{4}[\w+/= ]*$/.test(value) ? [value.replaceAll(' ', '+')] : [];
  return [{ readings: [...new Set([value, ...spaced])], beside: readBeside(rest) }];
}
