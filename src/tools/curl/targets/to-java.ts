import { quote } from '~/engine/wording';
import type { Warn } from '~/formats/shell/scanner';
import { showVariables } from '~/formats/shell/variables';
import { type Piece, wholeFileOf } from '../body';
import type { Header } from '../headers';
import type { Request } from '../request';
import { importsFor, javaLiteral, TRUST_ALL } from './java-text';
import { BOUNDARY, FORM_TYPE, multipartPieces } from './multipart';
import { type Line, paragraphs, wordExpression } from './source-text';
import { type Client, type StrictRequest, strictRequest } from './strict-request';

const CLIENT: Client = {
  name: "Java's HttpClient",
  escapedInPath: /[\0- "<>[\\\]^`{|}\x7f]|%(?![\da-f]{2})/gi,
  escapedInQuery: /[\0- "#<>\\^`{|}\x7f]|%(?![\da-f]{2})/gi,
  proxySchemes: /^http$/,
};
/** HttpClient throws at these, unless a system property allows them. */
const RESTRICTED = /^(?:connection|expect|host|upgrade)$/i;

const variable = (name: string) => (name === BOUNDARY ? 'boundary' : `System.getenv().getOrDefault("${name}", "")`);
const word = (text: string) => wordExpression(text, variable, javaLiteral);
const duration = (time: number) => (time % 1000 ? `Duration.ofMillis(${time}L)` : `Duration.ofSeconds(${time / 1000})`);
const chain = (start: string, calls: Line[]) => [
  start,
  ...calls.map((call) => call && `    .${call}`),
  '    .build();',
];

function asBytes(piece: Piece): string {
  if (typeof piece === 'string' || 'encoded' in piece) {
    const text = asText(piece);
    return `${text.includes(' + ') ? `(${text})` : text}.getBytes(UTF_8)`;
  }
  const bytes = piece.file === '-' ? 'System.in.readAllBytes()' : `Files.readAllBytes(Path.of(${word(piece.file)}))`;
  // Latin-1 has a character for each byte.
  return piece.dropsNewlines
    ? `new String(${bytes}, ISO_8859_1).replaceAll("[\\r\\n]", "").getBytes(ISO_8859_1)`
    : bytes;
}

function asText(piece: Piece): string {
  if (typeof piece === 'string') return word(piece);
  if ('file' in piece) return `new String(${asBytes(piece)}, UTF_8)`;
  return typeof piece.encoded === 'string'
    ? `URLEncoder.encode(${word(piece.encoded)}, UTF_8)`
    : `URLEncoder.encode(new String(${asBytes(piece.encoded)}, ISO_8859_1), ISO_8859_1)`;
}

function content({ body, form }: Request): { lines: Line[]; publisher: string } {
  const pieces = form.length > 0 ? multipartPieces(form).flat() : body;
  if (!pieces) return { lines: [], publisher: 'noBody()' };
  const file = wholeFileOf(pieces);
  if (file !== undefined && file !== '-') return { lines: [], publisher: `ofFile(Path.of(${word(file)}))` };
  if (form.length === 0 && pieces.every((piece) => typeof piece === 'string' || 'encoded' in piece))
    return { lines: [`String body = ${pieces.map(asText).join(' + ') || '""'};`], publisher: 'ofString(body)' };
  const lines = [
    form.length > 0 && 'String boundary = UUID.randomUUID().toString();',
    'var body = new ByteArrayOutputStream();',
    ...pieces.map((piece) => `body.write(${asBytes(piece)});`),
  ];
  return { lines, publisher: 'ofByteArray(body.toByteArray())' };
}

function security({ transport }: Request): Line[] {
  const authority = transport.get('cacert');
  const context = 'SSLContext tls = SSLContext.getInstance("TLS");';
  if (transport.has('insecure')) return [context, 'tls.init(null, new TrustManager[] {new TrustAll()}, null);'];
  if (authority === undefined) return [];
  return [
    'KeyStore roots = KeyStore.getInstance("PKCS12");',
    'roots.load(null, null);',
    `try (var pem = Files.newInputStream(Path.of(${word(authority)}))) {`,
    '    for (var root : CertificateFactory.getInstance("X.509").generateCertificates(pem)) {',
    '        roots.setCertificateEntry("root" + roots.size(), root);',
    '    }',
    '}',
    'var trust = TrustManagerFactory.getInstance("PKIX");',
    'trust.init(roots);',
    context,
    'tls.init(null, trust.getTrustManagers(), null);',
  ];
}

function client(request: StrictRequest): Line[] {
  const { url, headers, proxy, connectLimit } = request;
  const restricted = new Set(headers.map(([name]) => name.toLowerCase()).filter((name) => RESTRICTED.test(name)));
  const tls = security(request);
  // Over plain HTTP, the client would add headers that ask for HTTP/2, which some servers fail on.
  const mayUseHttp2 = typeof url[0] === 'string' && /^https:/i.test(url[0]) && restricted.size === 0;
  return [
    restricted.size > 0 && `System.setProperty("jdk.httpclient.allowRestrictedHeaders", "${[...restricted].join()}");`,
    ...tls,
    proxy && `URI proxy = URI.create(${word(proxy.address)});`,
    ...chain('HttpClient client = HttpClient.newBuilder()', [
      !mayUseHttp2 && 'version(HttpClient.Version.HTTP_1_1)',
      `followRedirects(HttpClient.Redirect.${request.followsRedirects ? 'ALWAYS' : 'NEVER'})`,
      connectLimit !== undefined && `connectTimeout(${duration(connectLimit)})`,
      proxy && 'proxy(ProxySelector.of(new InetSocketAddress(proxy.getHost(), proxy.getPort())))',
      tls.length > 0 && 'sslContext(tls)',
    ]),
  ];
}

function exchange({ method, timeLimit, failsOnError, isCompressed, output }: StrictRequest): Line[] {
  const args = '(request, HttpResponse.BodyHandlers.ofByteArray())';
  const isHead = method === 'HEAD';
  const unzip = [
    'if (result.length > 0 && response.headers().allValues("Content-Encoding").contains("gzip")) {',
    '    result = new GZIPInputStream(new ByteArrayInputStream(result)).readAllBytes();',
    '}',
  ];
  return [
    // The timeout of a request ends with the headers, and --max-time covers the body too.
    timeLimit === undefined
      ? `var response = client.send${args};`
      : `var response = client.sendAsync${args}.get(${timeLimit}L, TimeUnit.MILLISECONDS);`,
    failsOnError && 'if (response.statusCode() >= 400) throw new IOException("HTTP " + response.statusCode());',
    ...(isHead && !output
      ? ['System.out.println(response.headers().map());']
      : [
          'byte[] result = response.body();',
          ...(isCompressed ? unzip : []),
          output ? `Files.write(Path.of(${word(output)}), result);` : 'System.out.writeBytes(result);',
          !output && 'System.out.flush();',
        ]),
  ];
}

function warnOfLimits(request: StrictRequest, warn: Warn): void {
  const { url, headers, login, transport, proxy, followsRedirects } = request;
  const { name } = CLIENT;
  if (login?.isDigest) warn(`${name} has no digest authentication, so the login was left out.`);
  if (transport.has('cert') || transport.has('key'))
    warn('Java reads no private key from PEM, so --cert was left out.');
  if (request.switchedOff.some((header) => /^user-agent$/i.test(header))) warn(`${name} always sends a User-Agent.`);
  if (proxy?.login) warn("The proxy's login was left out. Give it in an Authenticator.");
  if (typeof url[0] === 'string' && /^\w+:\/\/[^/?\ufdd0]*_/.test(url[0]))
    warn(`${name} refuses a host name with "_".`);
  for (const [header, value] of headers) {
    if (/[^\0-\x7f]/.test(showVariables(value)))
      warn(`${name} sends only ASCII in a header, so ${quote(header)} was left out.`);
  }
  if (headers.filter(([header]) => /^cookie$/i.test(header)).length > 1)
    warn(`${name} joins the Cookie headers into one.`);
  if (followsRedirects && (login || headers.some(([header]) => /^(?:authorization|cookie)$/i.test(header))))
    warn('Some versions of Java send the login and cookies to whatever host a redirect names.');
}

/** A program for `java.net.http`, to run as `java Main.java`. */
export function toJava(loose: Request, warn: Warn): string {
  const request = strictRequest(loose, CLIENT, warn);
  const { method, login, form } = request;
  warnOfLimits(request, warn);

  const headers: Header[] = request.headers.filter(([, value]) => !/[^\0-\x7f]/.test(showVariables(value)));
  if (request.isCompressed) headers.push(['Accept-Encoding', 'gzip']);
  if (form.length > 0) headers.push(['Content-Type', FORM_TYPE]);
  const { lines, publisher } = content(request);
  const building = chain(
    `HttpRequest request = HttpRequest.newBuilder(URI.create(${request.url.map(asText).join(' + ')}))`,
    [
      (method !== 'GET' || publisher !== 'noBody()') &&
        `method(${word(method)}, HttpRequest.BodyPublishers.${publisher})`,
      ...headers.map(([name, value]) => `header(${word(name)}, ${word(value)})`),
      login &&
        !login.isDigest &&
        `header("Authorization", "Basic " + Base64.getEncoder().encodeToString(${asBytes(`${login.user}:${login.password}`)}))`,
    ],
  );

  const statements = paragraphs([client(request), lines, building, exchange(request)], ' '.repeat(8));
  const main = `    public static void main(String[] args) throws Exception {\n${statements}\n    }`;
  const code = `public class Main {\n${main}${request.transport.has('insecure') ? `\n\n${TRUST_ALL}` : ''}\n}`;
  return `${importsFor(code)}\n\n${code}`;
}
