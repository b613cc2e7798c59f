import type { Data } from '~/formats/data/model';
import { type Piece, wholeFileOf } from '../body';
import type { FormField } from '../form';
import { joinRepeated } from '../headers';
import type { Request } from '../request';
import { bracketed, dataLiteral, wordExpression } from './source-text';
import { showVariables } from '~/formats/shell/variables';

const INDENT = '  ';
/** With one of these, Node's fetch fails, and a browser's drops it. */
const REFUSED_HEADER = /^(expect|keep-alive|upgrade)$/i;
const NOT_ASCII = /[^\0-\x7f]/;

/** An ES module. It runs in a browser too, unless it reads files or the environment. */
export function toFetch(request: Request, json: Data | undefined, warn: (message: string) => void): string {
  const fileFunctions = new Set<string>();
  const word = (text: string) => wordExpression(text, (name) => `process.env.${name}`);

  function readFile(path: string, encoding = ''): string {
    fileFunctions.add('readFileSync');
    return `readFileSync(${path === '-' ? 0 : word(path)}${encoding})`;
  }

  function asText(piece: Piece): string {
    if (typeof piece === 'string') return word(piece);
    if ('encoded' in piece) return `encodeURIComponent(${asText(piece.encoded)})`;
    return readFile(piece.file, ', "utf8"') + (piece.dropsNewlines ? '.replace(/[\\r\\n]/g, "")' : '');
  }

  function asContent(pieces: Piece[]): string {
    const file = wholeFileOf(pieces);
    return file !== undefined ? readFile(file) : pieces.map(asText).join(' + ') || '""';
  }

  function append({ name, value, fileName, type }: FormField): string {
    if (fileName === undefined) {
      if (type) warn('FormData cannot give a type to a field that is not a file, so the type was left out.');
      if (typeof value !== 'string' || /(?<!\r)\n/.test(value))
        warn('FormData sends each line break in a text field as CRLF.');
      return `form.append(${word(name)}, ${asText(value)});`;
    }
    const blob = `new Blob([${asContent([value])}]${type ? `, { type: ${word(type)} }` : ''})`;
    return `form.append(${word(name)}, ${blob}, ${word(fileName)});`;
  }

  /** `btoa` and header values take one byte for each character, and curl sends UTF-8. */
  function asBytes(text: string): string {
    const isPlain = !NOT_ASCII.test(showVariables(text));
    return isPlain ? word(text) : `String.fromCharCode(...new TextEncoder().encode(${word(text)}))`;
  }

  const { method, login, body, form, timeout, output } = request;
  for (const [name] of request.headers)
    if (REFUSED_HEADER.test(name)) warn(`fetch cannot send the ${name} header, so it was left out.`);
  const headers = joinRepeated(request.headers, warn)
    .filter(([name]) => !REFUSED_HEADER.test(name))
    .map(([name, value]) => {
      const key = word(name);
      return `${key === JSON.stringify(name) ? key : `[${key}]`}: ${asBytes(value)}`;
    });
  if (login?.isDigest) warn('fetch has no digest authentication, so the login was left out.');
  else if (login) headers.push(`"Authorization": "Basic " + btoa(${asBytes(`${login.user}:${login.password}`)})`);
  for (const name of request.transport.keys()) warn(`fetch has no setting for --${name}, so it was left out.`);
  if (request.headers.some(([name]) => /^host$/i.test(name))) warn('fetch ignores the Host header.');
  if ((body || form.length > 0) && /^(GET|HEAD)$/i.test(method)) warn(`fetch refuses a body in a ${method} request.`);

  const text = json === undefined ? body && asContent(body) : `JSON.stringify(${dataLiteral(json, INDENT)})`;
  // fetch would call a string text/plain, where curl sends no type.
  const hasType = request.headers.some(([name]) => /^content-type$/i.test(name));
  const content = text === undefined || hasType || wholeFileOf(body ?? []) !== undefined ? text : `new Blob([${text}])`;
  const settings = [
    method !== 'GET' && `method: ${word(method)}`,
    headers.length > 0 && `headers: ${bracketed('{', headers, '}', INDENT)}`,
    form.length > 0 ? 'body: form' : content !== undefined && `body: ${content}`,
    !request.followsRedirects && 'redirect: "manual"',
    timeout !== undefined && `signal: AbortSignal.timeout(${Math.ceil(timeout * 1000)})`,
  ].filter((setting) => setting !== false);

  const url = request.url.map(asText).join(' + ');
  const paragraphs = [
    form.length > 0 ? ['const form = new FormData();', ...form.map(append)] : [],
    [`const response = await fetch(${url}${settings.length > 0 ? `, ${bracketed('{', settings, '}', INDENT)}` : ''});`],
    [
      ...(request.failsOnError ? ['if (response.status >= 400) throw new Error(`HTTP ${response.status}`);'] : []),
      output
        ? `writeFileSync(${word(output)}, new Uint8Array(await response.arrayBuffer()));`
        : `console.log(${method === 'HEAD' ? 'Object.fromEntries(response.headers)' : 'await response.text()'});`,
    ],
  ];
  if (output) fileFunctions.add('writeFileSync');
  if (fileFunctions.size > 0) paragraphs.unshift([`import { ${[...fileFunctions].join(', ')} } from "node:fs";`]);
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
