import type { Data } from '~/formats/data/model';
import type { Piece } from '../body';
import type { FormField } from '../form';
import { joinRepeated } from '../headers';
import { type Request, seconds } from '../request';
import { bracketed, dataLiteral, stringLiteral, wordExpression } from './source-text';
import { showVariables } from '~/formats/shell/variables';

const INDENT = '    ';
const WORDS = { true: 'True', false: 'False', null: 'None' };
const SHORTCUTS = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/;

/** A script for the `requests` package. */
export function toPython(request: Request, json: Data | undefined, warn: (message: string) => void): string {
  const imports = new Set<string>();

  function using(statement: string, expression: string): string {
    imports.add(statement);
    return expression;
  }

  const word = (text: string) => wordExpression(text, (name) => using('import os', `os.environ["${name}"]`));

  /** `requests` would send text as Latin-1, and curl sends UTF-8. */
  function encoded(text: string): string {
    const expression = word(text);
    return `${expression === stringLiteral(text) ? expression : `(${expression})`}.encode()`;
  }
  const asHeader = (text: string) => (/[^\0-\x7f]/.test(showVariables(text)) ? encoded(text) : word(text));

  function asBytes(piece: Piece): string {
    if (typeof piece === 'string') return encoded(piece);
    if ('encoded' in piece) return `${asText(piece)}.encode()`;
    const content =
      piece.file === '-'
        ? using('import sys', 'sys.stdin.buffer.read()')
        : using('from pathlib import Path', `Path(${word(piece.file)}).read_bytes()`);
    return piece.dropsNewlines ? `${content}.translate(None, b"\\r\\n")` : content;
  }

  function asText(piece: Piece): string {
    if (typeof piece === 'string') return word(piece);
    if (!('encoded' in piece)) return `${asBytes(piece)}.decode()`;
    return using('from urllib.parse import quote_plus', `quote_plus(${asContent([piece.encoded])})`);
  }

  function asContent(pieces: Piece[]): string {
    const [only = ''] = pieces;
    const isAscii = pieces.length <= 1 && typeof only === 'string' && !/[^\0-\x7f]/.test(only);
    return isAscii ? word(only) : pieces.map(asBytes).join(' + ');
  }

  function formField({ name, value, fileName, type }: FormField): string {
    const parts = [fileName === undefined ? 'None' : word(fileName), asContent([value]), ...(type ? [word(type)] : [])];
    return `(${word(name)}, (${parts.join(', ')}))`;
  }

  function connection({ transport, timeout }: Request): (string | false)[] {
    const [proxy, authority, cert, key] = ['proxy', 'cacert', 'cert', 'key'].map((name) => transport.get(name));
    const connect = seconds('connect-timeout', transport.get('connect-timeout'));
    if (timeout) warn('The timeout of requests bounds each wait, where --max-time bounds the whole transfer.');
    return [
      connect ? `timeout=(${connect}, ${timeout ?? 'None'})` : timeout !== undefined && `timeout=${timeout}`,
      transport.has('insecure') ? 'verify=False' : authority !== undefined && `verify=${word(authority)}`,
      cert !== undefined && `cert=${key ? `(${word(cert)}, ${word(key)})` : word(cert)}`,
      proxy !== undefined && `proxies={"http": ${word(proxy)}, "https": ${word(proxy)}}`,
    ];
  }

  const { method, login, body, form, output } = request;
  const isShortcut = SHORTCUTS.test(method);
  const headers = joinRepeated(request.headers, warn).map(([name, value]) => `${word(name)}: ${asHeader(value)}`);
  const args = [
    !isShortcut && word(method),
    request.url.map(asText).join(' + '),
    headers.length > 0 && `headers=${bracketed('{', headers, '}', INDENT)}`,
    json === undefined ? body !== undefined && `data=${asContent(body)}` : `json=${dataLiteral(json, INDENT, WORDS)}`,
    form.length > 0 && `files=${bracketed('[', form.map(formField), ']', INDENT)}`,
    login !== undefined &&
      (login.isDigest
        ? `auth=requests.auth.HTTPDigestAuth(${word(login.user)}, ${word(login.password)})`
        : `auth=(${asHeader(login.user)}, ${asHeader(login.password)})`),
    // `requests.head` is the one call that follows no redirects by default.
    request.followsRedirects === (method === 'HEAD') &&
      `allow_redirects=${request.followsRedirects ? 'True' : 'False'}`,
    ...connection(request),
  ].filter((argument) => argument !== false);

  const call = `response = requests.${isShortcut ? method.toLowerCase() : 'request'}`;
  const ending = [
    ...(request.failsOnError ? ['response.raise_for_status()'] : []),
    output
      ? using('from pathlib import Path', `Path(${word(output)}).write_bytes(response.content)`)
      : `print(response.${method === 'HEAD' ? 'headers' : 'text'})`,
  ];
  const standard = [...imports].sort(
    (one, other) => other.charCodeAt(0) - one.charCodeAt(0) || one.localeCompare(other),
  );
  const statement = call + (args.length === 1 ? `(${args.join('')})` : bracketed('(', args, ')', INDENT));
  return [standard.join('\n'), 'import requests', statement, ending.join('\n')].filter(Boolean).join('\n\n');
}
