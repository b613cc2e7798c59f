import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { type Argument, HARMLESS, readArguments } from './arguments';
import { joinData, mergePieces, type Piece, urlEncode, withInput } from './body';
import { baseName, type FormField, readFormField } from './form';
import { type Header, headerValue } from './headers';
import type { Command, Warn } from '~/formats/shell/scanner';
import { showVariables, VARIABLE_MARK } from '~/formats/shell/variables';

/** What a command sends, whatever the language that sends it. */
export interface Request {
  url: Piece[];
  method: string;
  /** `-X` named the method, which curl then keeps through every redirect. */
  isMethodForced: boolean;
  /** A name may come more than once. */
  headers: Header[];
  /** Headers that the client is not to add by itself. */
  switchedOff: string[];
  body?: Piece[];
  form: FormField[];
  login?: { user: string; password: string; isDigest: boolean };
  followsRedirects: boolean;
  /** The login goes to whatever host a redirect names. */
  trustsRedirects: boolean;
  isCompressed: boolean;
  failsOnError: boolean;
  /** In seconds. */
  timeout?: number;
  output?: string;
  /** Settings of the connection, by their curl names. */
  transport: Map<string, string>;
  /** The options that nothing above stands for. */
  others: Argument[];
}

const DATA = ['data', 'data-ascii', 'data-binary', 'data-raw', 'data-urlencode', 'json'];
const URL_PATTERN = /(?<!\\)(\{[^{}",]*,[^{}]*\}|\[(\d+-\d+|[a-z]-[a-z])(:\d+)?\])/i;
const TRANSPORT = ['insecure', 'proxy', 'cacert', 'cert', 'key', 'connect-timeout'];

/** The arguments, with a record of those that were used, so that each of the rest can be reported. */
function openArguments(found: Argument[]) {
  const unused = new Set(found.map(({ name }) => name).filter((name) => !HARMLESS.has(name)));

  function all(...names: string[]) {
    for (const name of names) unused.delete(name);
    return found.filter(({ name }) => names.includes(name));
  }
  const others = () => found.filter(({ name }) => unused.has(name));
  return { all, others, last: (...names: string[]) => all(...names).at(-1)?.value };
}

type Arguments = ReturnType<typeof openArguments>;

function readHeaders({ all, last }: Arguments, implied: Record<string, string | undefined>, warn: Warn) {
  const headers: Header[] = [];
  const switchedOff: string[] = [];
  const named = new Set<string>();
  for (const { value: line } of all('header')) {
    const [, name, mark, rest = ''] = /^([^\s:;]+)(:|;$)(.*)$/s.exec(line) ?? [];
    if (name === undefined) {
      warn(`The header ${quote(showVariables(line))} is not name: value, and was left out.`);
      continue;
    }
    // "Name:" switches a header off, and "Name;" sends it empty.
    named.add(name.toLowerCase());
    if (mark === ':' && rest.trim() === '') switchedOff.push(name);
    else headers.push([name, rest.trim()]);
  }

  const cookies = all('cookie').map(({ value }) => value);
  const isPairs = (cookie: string) => cookie.includes('=') || VARIABLE_MARK.test(cookie);
  if (cookies.some((cookie) => cookie && !isPairs(cookie)))
    warn('A file of cookies was left out. Add a Cookie header.');
  const [token, range] = [last('oauth2-bearer'), last('range')];
  const defaults = {
    ...implied,
    'User-Agent': last('user-agent'),
    Referer: last('referer')?.replace(/;auto$/, ''),
    Cookie: cookies.filter(isPairs).join('; '),
    Authorization: token && `Bearer ${token}`,
    Range: range && `bytes=${range}`,
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (value && !named.has(name.toLowerCase())) headers.push([name, value]);
  }

  // Every library works the length out, and a form's boundary is its to choose.
  const isForm = all('form', 'form-string').length > 0;
  const type = headerValue(headers, 'content-type');
  if (isForm && type && !/^multipart\/form-data/i.test(type))
    warn(`The form is sent as multipart/form-data, not as ${quote(showVariables(type))}.`);
  const computed = isForm ? /^(content-(length|type)|transfer-encoding)$/i : /^(content-length|transfer-encoding)$/i;
  return { headers: headers.filter(([name]) => !computed.test(name)), switchedOff };
}

export function decodeOrKeep(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The address without its fragment, which is never sent, and without a login, which fetch refuses there. */
function readUrl({ all }: Arguments, warn: Warn): { address: string; credentials?: string[] } {
  const [first, second] = all('url').map(({ value }) => value);
  if (!first) throw new OperationError('The command has no URL.');
  if (second !== undefined) warn(`Only the first URL was used, and not ${quote(showVariables(second))}.`);

  const hasScheme = /^[a-z][a-z\d+.-]*:\/\//i.test(first) || VARIABLE_MARK.test(first.charAt(0));
  const written = (hasScheme ? first : `http://${first}`).replace(/#.*/s, '');
  const hasPatterns = all('globoff').length === 0;
  const full = hasPatterns ? written.replace(/\\([[\]{}])/g, '$1') : written;
  if (/^(?!https?:)[a-z]/i.test(full)) warn('The URL is not HTTP or HTTPS, so the code cannot fetch it.');
  if (hasPatterns && URL_PATTERN.test(written)) {
    warn('curl makes a request for each value of {a,b} or [1-9] in a URL. The code makes one, to the URL as written.');
  } else if (hasPatterns && /(?<!\\)\{[^{}]+\}/.test(written)) {
    warn('Without --globoff, curl drops the braces in a URL. The code keeps them.');
  }
  const [whole, scheme = '', user = '', password = ''] = /^(\w+:\/\/)([^/?@:]*)(?::([^/?@]*))?@/.exec(full) ?? [];
  if (!whole) return { address: full };
  return { address: scheme + full.slice(whole.length), credentials: [user, password].map(decodeOrKeep) };
}

/** An upload to an address that names no file goes under the name of the local file. */
function withFileName(address: string, upload: string | undefined): Piece[] {
  const [, path = '', query = ''] = /^([^?]*)(.*)$/s.exec(address) ?? [];
  const isBareHost = /^\w+:\/\/[^/]*$/.test(path);
  if (!upload || /^[-.]$/.test(upload) || !(isBareHost || path.endsWith('/'))) return [address];
  const name = baseName(upload);
  const encoded = VARIABLE_MARK.test(name) ? { encoded: name } : urlEncode(name).replaceAll('+', '%20');
  return [path, isBareHost ? '/' : '', encoded, query];
}

export function seconds(option: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (/^(\d{1,9}(\.\d*)?|\.\d+)$/.test(value)) return Number(value) || undefined;
  throw new OperationError(`The option --${option} takes seconds, not ${quote(showVariables(value))}.`);
}

export function readRequest(source: string, { words, input }: Command, warn: Warn): Request {
  const args = openArguments(readArguments(source, words, warn));
  const { all, last } = args;
  const has = (...names: string[]) => all(...names).length > 0;
  const resolve = (pieces: Piece[]) => mergePieces(pieces.map((piece) => withInput(piece, input)));

  const form = all('form', 'form-string')
    .map((option) => readFormField(option, warn))
    .map((field) => ({ ...field, value: withInput(field.value, input) }));
  const upload = last('upload-file');
  const [inQuery, isHead] = [has('get'), has('head')];
  const data = has(...DATA) && !inQuery ? joinData(all(...DATA)) : undefined;
  if ([data, upload, form[0]].filter((body) => body !== undefined).length > 1) {
    throw new OperationError('A request has one body. Use only one of --data, --form and --upload-file.');
  }

  const { address, credentials = [] } = readUrl(args, warn);
  const query = joinData(inQuery ? all(...DATA, 'url-query') : all('url-query'));
  const joiner = query.length === 0 || address.endsWith('?') ? '' : address.includes('?') ? '&' : '?';

  const json = has('json') ? 'application/json' : undefined;
  const type = data && (json ?? 'application/x-www-form-urlencoded');
  const { headers, switchedOff } = readHeaders(args, { 'Content-Type': type, Accept: json }, warn);

  const [user, password] = last('user')?.split(/:(.*)/s) ?? credentials;
  if (user !== undefined && password === undefined)
    warn('curl would ask for the password. The code sends an empty one.');
  const isDigest = has('digest');
  const sendsLogin = user !== undefined && headerValue(headers, 'authorization') === undefined;

  const implied = isHead ? 'HEAD' : upload ? 'PUT' : data || form.length > 0 ? 'POST' : 'GET';
  const output = last('output');
  return {
    url: resolve([...withFileName(address, upload), joiner, ...query]),
    method: last('request') ?? implied,
    isMethodForced: has('request'),
    headers,
    switchedOff,
    body: upload ? resolve([{ file: upload === '.' ? '-' : upload }]) : data && resolve(data),
    form,
    login: sendsLogin ? { user, password: password ?? '', isDigest } : undefined,
    followsRedirects: has('location', 'location-trusted'),
    trustsRedirects: has('location-trusted'),
    isCompressed: has('compressed'),
    failsOnError: has('fail', 'fail-with-body'),
    timeout: seconds('max-time', last('max-time')),
    output: output === '-' ? undefined : output,
    transport: new Map(all(...TRANSPORT).map(({ name, value }) => [name, value])),
    others: args.others(),
  };
}
