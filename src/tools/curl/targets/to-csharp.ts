import type { Warn } from '~/formats/shell/scanner';
import { splitVariables } from '~/formats/shell/variables';
import type { Piece } from '../body';
import { headerValue, joinRepeated } from '../headers';
import type { Request } from '../request';
import { dispositionOf } from './multipart';
import { doubleQuoted, fitsTextBlock, type Line, paragraphs, UNSEEN, wordExpression } from './source-text';
import { type Client, strictRequest } from './strict-request';

const CLIENT: Client = {
  name: ".NET's HttpClient",
  escapedInPath: /[\0- "<>\\^`{|}\x7f]|%(?![\da-f]{2})/gi,
  escapedInQuery: /[\0- "#<>\\^`{|}\x7f]|%(?![\da-f]{2})/gi,
  proxySchemes: /^(?:https?|socks(?:4a?|5))$/,
};
/** A request refuses these, and only its content takes them. */
const CONTENT_HEADER =
  /^(?:allow|content-(?:disposition|encoding|language|location|md5|range|type)|expires|last-modified)$/i;
const STANDARD_METHOD = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|TRACE)$/;
/** `Uri` spells out an escape of a character that needs none. */
const NEEDLESS_ESCAPE = /%(?:2[de]|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/i;

const ADD_PART = `void AddPart(string disposition, string mediaType, byte[] content)
{
    var part = new ByteArrayContent(content);
    part.Headers.TryAddWithoutValidation("Content-Disposition", disposition);
    if (mediaType != "") part.Headers.TryAddWithoutValidation("Content-Type", mediaType);
    form.Add(part);
}`;
const READ_INPUT = `static byte[] ReadInput()
{
    var input = new MemoryStream();
    Console.OpenStandardInput().CopyTo(input);
    return input.ToArray();
}`;

function literal(text: string): string {
  if (fitsTextBlock(text)) return `"""\n${text.replace(/^(?=.)/gm, '    ')}\n    """`;
  return /["\\]/.test(text) && !/^"|"$|"""|\n/.test(text) && !UNSEEN.test(text) ? `"""${text}"""` : doubleQuoted(text);
}

function word(text: string): string {
  const expression = wordExpression(text, (name) => `Environment.GetEnvironmentVariable("${name}")`, literal);
  // "+" reads a variable that is not set as empty, and a call would throw at it.
  const [before, , after, ...more] = splitVariables(text);
  return before === '' && after === '' && more.length === 0 ? `(${expression} ?? "")` : expression;
}

const duration = (time: number) => `TimeSpan.FromSeconds(${time / 1000})`;

/** Top-level statements for .NET 8, with the implicit usings of a console project. */
export function toCSharp(loose: Request, warn: Warn): string {
  const request = strictRequest(loose, CLIENT, warn);
  const { method, body, form, login, output, transport, proxy, timeLimit, connectLimit, followsRedirects } = request;
  const headers = joinRepeated(request.headers, warn);
  const namespaces = new Set<string>();
  const helpers = new Set(form.length > 0 ? [ADD_PART] : []);

  function using(namespace: string, code: string): string {
    namespaces.add(namespace);
    return code;
  }

  const utf8 = () => using('System.Text', 'Encoding.UTF8');
  const credential = (user: string, password: string) =>
    using('System.Net', `new NetworkCredential(${word(user)}, ${word(password)})`);

  function asBytes(piece: Piece): string {
    if (typeof piece === 'string' || 'encoded' in piece) return `${utf8()}.GetBytes(${asText(piece)})`;
    if (piece.file === '-') helpers.add(READ_INPUT);
    const bytes = piece.file === '-' ? 'ReadInput()' : `File.ReadAllBytes(${word(piece.file)})`;
    return piece.dropsNewlines ? `${bytes}.Where(b => b != '\\r' && b != '\\n').ToArray()` : bytes;
  }

  function asText(piece: Piece): string {
    if (typeof piece === 'string') return word(piece);
    if ('file' in piece) return `${utf8()}.GetString(${asBytes(piece)})`;
    const source = typeof piece.encoded === 'string' ? word(piece.encoded) : asBytes(piece.encoded);
    return using('System.Web', `HttpUtility.UrlEncode(${source})`);
  }

  function handler(): Line[] {
    const [authority, cert, key] = ['cacert', 'cert', 'key'].map((name) => transport.get(name));
    const x509 = (code: string) => using('System.Security.Cryptography.X509Certificates', code);
    const isAscii = headers.every(([, value]) => !/[^\0-\x7f\ufdd0\ufdd1]/.test(value));
    const checksAuthority = authority !== undefined && !transport.has('insecure');
    return [
      `var handler = new SocketsHttpHandler { AllowAutoRedirect = ${followsRedirects}, UseCookies = false };`,
      request.isCompressed && using('System.Net', 'handler.AutomaticDecompression = DecompressionMethods.All;'),
      !isAscii && `handler.RequestHeaderEncodingSelector = (_, _) => ${utf8()};`,
      connectLimit !== undefined && `handler.ConnectTimeout = ${duration(connectLimit)};`,
      proxy && using('System.Net', `handler.Proxy = new WebProxy(${word(proxy.address)});`),
      proxy?.login && `handler.Proxy.Credentials = ${credential(...proxy.login)};`,
      login?.isDigest &&
        `handler.Credentials = new CredentialCache { { new Uri(url, "/"), "Digest", ${credential(login.user, login.password)} } };`,
      transport.has('insecure') && 'handler.SslOptions.RemoteCertificateValidationCallback = (_, _, _, _) => true;',
      ...(checksAuthority
        ? [
            x509('var trust = new X509ChainPolicy { TrustMode = X509ChainTrustMode.CustomRootTrust };'),
            'trust.RevocationMode = X509RevocationMode.NoCheck;',
            `trust.CustomTrustStore.ImportFromPemFile(${word(authority)});`,
            'handler.SslOptions.CertificateChainPolicy = trust;',
          ]
        : []),
      cert !== undefined &&
        x509(
          `handler.SslOptions.ClientCertificates = [X509Certificate2.CreateFromPemFile(${word(cert)}, ${word(key ?? cert)})];`,
        ),
      `using var client = new HttpClient(handler) { Timeout = ${timeLimit ? duration(timeLimit) : 'Timeout.InfiniteTimeSpan'} };`,
    ];
  }

  function content(): Line[] {
    if (form.length > 0) {
      return [
        `var form = new MultipartFormDataContent { HeaderEncodingSelector = (_, _) => ${utf8()} };`,
        ...form.map(
          (field) => `AddPart(${word(dispositionOf(field))}, ${word(field.type ?? '')}, ${asBytes(field.value)});`,
        ),
        'request.Content = form;',
      ];
    }
    if (!body && !headers.some(([name]) => CONTENT_HEADER.test(name))) return [];
    const parts = (body ?? []).map(asBytes);
    const bytes = parts.length === 1 ? parts.join() : `[${parts.map((part) => `.. ${part}`).join(', ')}]`;
    return [`request.Content = new ByteArrayContent(${bytes});`];
  }

  const sendsBasic = login !== undefined && !login.isDigest;
  if (followsRedirects && (sendsBasic || headerValue(headers, 'authorization') !== undefined))
    warn(`${CLIENT.name} drops Authorization at every redirect, and curl only at one to another host.`);
  if (followsRedirects && headerValue(headers, 'cookie') !== undefined)
    warn(`${CLIENT.name} sends the cookies to whatever host a redirect names.`);
  if (followsRedirects && typeof request.url[0] === 'string' && !/^http:/i.test(request.url[0]))
    warn(`${CLIENT.name} follows no redirect from HTTPS to HTTP.`);
  if (request.url.some((piece) => typeof piece === 'string' && NEEDLESS_ESCAPE.test(piece)))
    warn(`${CLIENT.name} sends an escaped letter, digit or "-._~" in a URL as that character.`);

  const verb = STANDARD_METHOD.test(method)
    ? `HttpMethod.${method.charAt(0)}${method.slice(1).toLowerCase()}`
    : `new HttpMethod(${word(method)})`;
  const statements = paragraphs([
    [`var url = new Uri(${request.url.map(asText).join(' + ')});`],
    handler(),
    [
      `using var request = new HttpRequestMessage(${verb}, url);`,
      ...content(),
      ...headers.map(
        ([name, value]) =>
          `request${CONTENT_HEADER.test(name) ? '.Content' : ''}.Headers.TryAddWithoutValidation(${word(name)}, ${word(value)});`,
      ),
      sendsBasic &&
        `request.Headers.Authorization = new("Basic", Convert.ToBase64String(${asBytes(`${login.user}:${login.password}`)}));`,
    ],
    [
      'using var response = await client.SendAsync(request);',
      request.failsOnError && 'if ((int)response.StatusCode >= 400) response.EnsureSuccessStatusCode();',
      output
        ? `File.WriteAllBytes(${word(output)}, await response.Content.ReadAsByteArrayAsync());`
        : method === 'HEAD'
          ? 'Console.Write($"{response.Headers}{response.Content.Headers}");'
          : 'await response.Content.CopyToAsync(Console.OpenStandardOutput());',
    ],
  ]);
  return paragraphs([
    [...namespaces].sort().map((name) => `using ${name};`),
    [statements],
    ...[...helpers].map((code) => [code]),
  ]);
}
