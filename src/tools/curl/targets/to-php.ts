import type { Warn } from '~/formats/shell/scanner';
import { VARIABLE_MARK } from '~/formats/shell/variables';
import type { Argument } from '../arguments';
import type { Piece } from '../body';
import type { FormField } from '../form';
import { headerValue } from '../headers';
import { type Request, seconds } from '../request';
import { BOUNDARY, FORM_TYPE, multipartPieces } from './multipart';
import { type Line, paragraphs, UNSEEN, wordExpression } from './source-text';

/** Options that libcurl takes as they are. With no constant here, the value is the option's own. */
export const PHP_OPTIONS = new Map<string, [option: string, constant?: string]>([
  ['abstract-unix-socket', ['ABSTRACT_UNIX_SOCKET']],
  ['anyauth', ['HTTPAUTH', 'CURLAUTH_ANY']],
  ['aws-sigv4', ['AWS_SIGV4']],
  ['capath', ['CAPATH']],
  ['cert-type', ['SSLCERTTYPE']],
  ['ciphers', ['SSL_CIPHER_LIST']],
  ['cookie-jar', ['COOKIEJAR']],
  ['http1.0', ['HTTP_VERSION', 'CURL_HTTP_VERSION_1_0']],
  ['http2', ['HTTP_VERSION', 'CURL_HTTP_VERSION_2_0']],
  ['interface', ['INTERFACE']],
  ['ipv4', ['IPRESOLVE', 'CURL_IPRESOLVE_V4']],
  ['ipv6', ['IPRESOLVE', 'CURL_IPRESOLVE_V6']],
  ['max-redirs', ['MAXREDIRS']],
  ['negotiate', ['HTTPAUTH', 'CURLAUTH_NEGOTIATE']],
  ['noproxy', ['NOPROXY']],
  ['ntlm', ['HTTPAUTH', 'CURLAUTH_NTLM']],
  ['pass', ['KEYPASSWD']],
  ['path-as-is', ['PATH_AS_IS', 'true']],
  ['pinnedpubkey', ['PINNEDPUBLICKEY']],
  ['proxy-user', ['PROXYUSERPWD']],
  ['unix-socket', ['UNIX_SOCKET_PATH']],
]);

const READ_FILE = `function read_file(string $path): string
{
    $content = file_get_contents($path);
    if ($content === false) {
        throw new RuntimeException("Cannot read $path");
    }
    return $content;
}`;
const URLENCODED = 'Content-Type: application/x-www-form-urlencoded';
const ESCAPES = new Map(Object.entries({ '\r': '\\r', '\n': '\\n', '"': '\\"', $: '\\$', '\\': '\\\\' }));

function literal(text: string): string {
  if (!UNSEEN.test(text)) return `'${text.replace(/['\\]/g, '\\$&')}'`;
  const escape = (mark: string) => ESCAPES.get(mark) ?? `\\u{${mark.charCodeAt(0).toString(16)}}`;
  return `"${text.replace(new RegExp(`[\\n"$\\\\]|${UNSEEN.source}`, 'g'), escape)}"`;
}

const word = (text: string) =>
  wordExpression(text, (name) => (name === BOUNDARY ? '$boundary' : `getenv('${name}')`), literal, ' . ');
const option = (name: string, value: string) => `CURLOPT_${name} => ${value},`;
const list = (name: string, items: string[]) => [`CURLOPT_${name} => [`, ...items.map((item) => `    ${item},`), '],'];

/** An array holds a name once, and gives a type only to a file, which must have a name. */
function fitsArray(form: FormField[]): boolean {
  const isPlain = ({ name, fileName, type }: FormField) =>
    name !== '' && !VARIABLE_MARK.test(name) && (fileName === undefined ? !type : fileName !== '' && Boolean(type));
  return form.every(isPlain) && new Set(form.map(({ name }) => name)).size === form.length;
}

function connection({ transport, timeout }: Request, warn: Warn): Line[] {
  const connect = seconds('connect-timeout', transport.get('connect-timeout'));
  if (/..:/.test(transport.get('cert') ?? '')) warn('The password in --cert is read as part of the file name.');
  return [
    timeout !== undefined && option('TIMEOUT_MS', String(Math.max(1, Math.round(timeout * 1000)))),
    connect !== undefined && option('CONNECTTIMEOUT_MS', String(Math.max(1, Math.round(connect * 1000)))),
    ...(transport.has('insecure') ? [option('SSL_VERIFYPEER', 'false'), option('SSL_VERIFYHOST', '0')] : []),
    ...Object.entries({ proxy: 'PROXY', cacert: 'CAINFO', cert: 'SSLCERT', key: 'SSLKEY' }).map(([flag, name]) => {
      const value = transport.get(flag);
      return value !== undefined && option(name, word(value));
    }),
  ];
}

function passedOn({ name, value }: Argument): Line {
  const [setting, constant] = PHP_OPTIONS.get(name) ?? [];
  return (
    setting && option(setting, constant ?? (name === 'max-redirs' && /^-?[1-9]\d*$/.test(value) ? value : word(value)))
  );
}

/** A script for the curl extension of PHP 8.1. */
export function toPhp(request: Request, warn: Warn): string {
  const { method, body, form, login, output, followsRedirects } = request;
  const helpers = new Set<string>();
  const joined = (pieces: Piece[]) => pieces.map(asText).join(' . ') || "''";

  function asText(piece: Piece): string {
    if (typeof piece === 'string') return word(piece);
    if ('encoded' in piece) return `urlencode(${asText(piece.encoded)})`;
    helpers.add(READ_FILE);
    const content = `read_file(${word(piece.file === '-' ? 'php://stdin' : piece.file)})`;
    return piece.dropsNewlines ? `str_replace(["\\r", "\\n"], '', ${content})` : content;
  }

  function field({ name, value, fileName, type = '' }: FormField): string {
    if (fileName === undefined) return `${word(name)} => ${asText(value)}`;
    const file =
      typeof value === 'object' && 'file' in value && value.file !== '-'
        ? `CURLFile(${word(value.file)}, ${word(type)}, ${word(fileName)})`
        : `CURLStringFile(${asText(value)}, ${word(fileName)}, ${word(type)})`;
    return `${word(name)} => new ${file}`;
  }

  const isSpelledOut = !fitsArray(form);
  const hasBody = body !== undefined || form.length > 0;
  const headers = [
    // libcurl adds this type by itself, and then drops it with the body at a redirect.
    ...request.headers
      .filter(([name, value]) => !(body && followsRedirects && `${name}: ${value}` === URLENCODED))
      .map(([name, value]) => (value ? `${name}: ${value}` : `${name};`)),
    ...request.switchedOff.filter((name) => !/^content-type$/i.test(name)).map((name) => `${name}:`),
    ...(isSpelledOut ? [`Content-Type: ${FORM_TYPE}`] : []),
    // libcurl would call the body a form.
    ...(body && headerValue(request.headers, 'content-type') === undefined ? ['Content-Type:'] : []),
  ];
  const isHead = method === 'HEAD' && !hasBody;
  const isImplied = method === (hasBody ? 'POST' : 'GET') && !(hasBody && request.isMethodForced && followsRedirects);
  if (followsRedirects && method === 'PUT' && !request.isMethodForced)
    warn('curl uploads the file again after a 301 or 302 redirect. The code does so only after a 307 or 308.');

  const options = [
    option('URL', joined(request.url)),
    ...(isHead ? [option('NOBODY', 'true'), option('HEADER', 'true')] : []),
    !isHead && !isImplied && option('CUSTOMREQUEST', word(method)),
    ...(headers.length > 0 ? list('HTTPHEADER', headers.map(word)) : []),
    ...(form.length > 0 && !isSpelledOut ? list('POSTFIELDS', form.map(field)) : []),
    isSpelledOut ? option('POSTFIELDS', '$body') : body && option('POSTFIELDS', joined(body)),
    login && option('USERPWD', word(`${login.user}:${login.password}`)),
    login?.isDigest && option('HTTPAUTH', 'CURLAUTH_DIGEST'),
    followsRedirects && option('FOLLOWLOCATION', 'true'),
    request.trustsRedirects && option('UNRESTRICTED_AUTH', 'true'),
    request.isCompressed && option('ENCODING', "''"),
    request.failsOnError && option('FAILONERROR', 'true'),
    ...connection(request, warn),
    ...request.others.map(passedOn),
    option('RETURNTRANSFER', 'true'),
  ];
  const spelledForm = () => [
    '$boundary = bin2hex(random_bytes(16));',
    ...multipartPieces(form).map((pieces, index) => `$body ${index > 0 ? '.=' : '='} ${joined(pieces)};`),
  ];
  return paragraphs([
    ['<?php'],
    isSpelledOut ? spelledForm() : [],
    ['$curl = curl_init();', 'curl_setopt_array($curl, [', paragraphs([options], '    '), ']);'],
    [
      '$response = curl_exec($curl);',
      'if ($response === false) {\n    throw new RuntimeException(curl_error($curl));\n}',
      output ? `file_put_contents(${word(output)}, $response);` : 'echo $response;',
    ],
    [...helpers],
  ]);
}
