import type { Warn } from '~/formats/shell/scanner';
import type { Piece } from '../body';
import type { Header } from '../headers';
import type { Request } from '../request';
import { dispositionOf } from './multipart';
import { doubleQuoted, type Line, paragraphs, UNSEEN, wordExpression } from './source-text';
import { type Client, strictRequest } from './strict-request';

const CLIENT: Client = {
  name: 'net/http',
  escapedInPath: /[\0- "<>\\^`{|}\x7f]|%(?![\da-f]{2})/gi,
  escapedInQuery: /[\0- \x7f]/g,
  proxySchemes: /^(?:https?|socks5)$/,
};

/** A function that the code declares if it calls it, with the packages that it needs. */
const HELPERS = {
  readFile: {
    packages: ['os'],
    code: 'func readFile(path string) string {\n\tdata, err := os.ReadFile(path)\n\tcheck(err)\n\treturn string(data)\n}',
  },
  readInput: {
    packages: ['io', 'os'],
    code: 'func readInput() string {\n\tdata, err := io.ReadAll(os.Stdin)\n\tcheck(err)\n\treturn string(data)\n}',
  },
  addPart: {
    packages: ['io', 'net/textproto'],
    code: `func addPart(form *multipart.Writer, disposition, mediaType, content string) {
\theader := textproto.MIMEHeader{"Content-Disposition": {disposition}}
\tif mediaType != "" {
\t\theader.Set("Content-Type", mediaType)
\t}
\tpart, err := form.CreatePart(header)
\tcheck(err)
\t_, err = io.WriteString(part, content)
\tcheck(err)
}`,
  },
};
const CHECK = 'func check(err error) {\n\tif err != nil {\n\t\tlog.Fatal(err)\n\t}\n}';

function literal(text: string): string {
  return /["\\]/.test(text) && !/`|\p{Surrogate}/u.test(text) && !UNSEEN.test(text)
    ? `\`${text}\``
    : doubleQuoted(text);
}

/** A program for `net/http`. A string of Go holds any bytes, so files are read as strings. */
export function toGo(loose: Request, warn: Warn): string {
  const request = strictRequest(loose, CLIENT, warn);
  const { method, body, form, login, output, transport, proxy, timeLimit, connectLimit } = request;
  const packages = new Set(['log', 'net/http']);
  const helpers = new Set<string>();

  /** Go refuses an import that is not used. */
  function using(path: string, code: string): string {
    packages.add(path);
    return code;
  }

  function call(name: keyof typeof HELPERS, ...args: string[]): string {
    helpers.add(HELPERS[name].code);
    for (const path of HELPERS[name].packages) packages.add(path);
    return `${name}(${args.join(', ')})`;
  }

  // gofmt leaves out the spaces around "+" where a call has several arguments.
  const word = (text: string, joiner = '+') =>
    wordExpression(text, (name) => using('os', `os.Getenv("${name}")`), literal, joiner);
  const joined = (pieces: Piece[], joiner = '+') => pieces.map((piece) => asText(piece, joiner)).join(joiner) || '""';
  const duration = (time: number) =>
    using('time', time % 1000 ? `${time} * time.Millisecond` : `${time / 1000} * time.Second`);

  function asText(piece: Piece, joiner: string): string {
    if (typeof piece === 'string') return word(piece, joiner);
    if ('encoded' in piece) return using('net/url', `url.QueryEscape(${asText(piece.encoded, '+')})`);
    const content = piece.file === '-' ? call('readInput') : call('readFile', word(piece.file, joiner));
    return piece.dropsNewlines
      ? using('strings', `strings.NewReplacer("\\r", "", "\\n", "").Replace(${content})`)
      : content;
  }

  function content(): Line[] {
    if (form.length === 0) return [body && using('strings', `body := strings.NewReader(${joined(body, ' + ')})`)];
    return [
      using('bytes', 'body := &bytes.Buffer{}'),
      using('mime/multipart', 'form := multipart.NewWriter(body)'),
      ...form.map((field) =>
        call('addPart', 'form', word(dispositionOf(field)), word(field.type ?? ''), joined([field.value])),
      ),
      'check(form.Close())',
    ];
  }

  // Go takes the host from a field of its own, and ignores the header.
  const header = ([name, value]: Header) =>
    /^host$/i.test(name) ? `req.Host = ${word(value, ' + ')}` : `req.Header.Add(${word(name)}, ${word(value)})`;

  function security(): Line[] {
    const [authority, cert, key] = ['cacert', 'cert', 'key'].map((name) => transport.get(name));
    const checksAuthority = authority !== undefined && !transport.has('insecure');
    const fields = [
      transport.has('insecure') && 'InsecureSkipVerify: true',
      checksAuthority && 'RootCAs: roots',
      cert !== undefined && 'Certificates: []tls.Certificate{certificate}',
    ].filter(Boolean);
    return [
      checksAuthority && using('crypto/x509', 'roots := x509.NewCertPool()'),
      checksAuthority && `roots.AppendCertsFromPEM([]byte(${call('readFile', word(authority, ' + '))}))`,
      cert !== undefined && `certificate, err := tls.LoadX509KeyPair(${word(cert)}, ${word(key ?? cert)})`,
      cert !== undefined && 'check(err)',
      fields.length > 0 && using('crypto/tls', `transport.TLSClientConfig = &tls.Config{${fields.join(', ')}}`),
    ];
  }

  function client(): Line[] {
    const settings = [
      ...security(),
      proxy && using('net/url', `proxy, err := url.Parse(${word(proxy.address, ' + ')})`),
      proxy && 'check(err)',
      proxy?.login && `proxy.User = url.UserPassword(${proxy.login.map((part) => word(part)).join(', ')})`,
      proxy && 'transport.Proxy = http.ProxyURL(proxy)',
      connectLimit !== undefined &&
        using('net', `transport.DialContext = (&net.Dialer{Timeout: ${duration(connectLimit)}}).DialContext`),
      connectLimit !== undefined && `transport.TLSHandshakeTimeout = ${duration(connectLimit)}`,
      request.switchedOff.some((name) => /^accept-encoding$/i.test(name)) && 'transport.DisableCompression = true',
    ].filter(Boolean);
    const fields = [settings.length > 0 && 'Transport: transport', timeLimit && `Timeout: ${duration(timeLimit)}`];
    return [
      settings.length > 0 && 'transport := http.DefaultTransport.(*http.Transport).Clone()',
      ...settings,
      `client := &http.Client{${fields.filter(Boolean).join(', ')}}`,
      !request.followsRedirects &&
        'client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }',
    ];
  }

  function ending(): Line[] {
    if (method === 'HEAD' && !output) return [using('os', 'check(resp.Header.Write(os.Stdout))')];
    return [
      output && using('os', `file, err := os.Create(${word(output, ' + ')})`),
      output && 'check(err)',
      using('io', `_, err = io.Copy(${output ? 'file' : using('os', 'os.Stdout')}, resp.Body)`),
      'check(err)',
      output && 'check(file.Close())',
    ];
  }

  if (login?.isDigest) warn('net/http has no digest authentication, so the login was left out.');
  for (const name of ['host', 'user-agent'])
    if (request.headers.filter(([other]) => other.toLowerCase() === name).length > 1)
      warn(`net/http sends only one ${name} header.`);

  const statements = paragraphs(
    [
      content(),
      [
        `req, err := http.NewRequest(${word(method)}, ${joined(request.url)}, ${body || form.length > 0 ? 'body' : 'nil'})`,
        'check(err)',
        ...request.headers.map(header),
        request.switchedOff.some((name) => /^user-agent$/i.test(name)) && 'req.Header.Set("User-Agent", "")',
        form.length > 0 && 'req.Header.Set("Content-Type", form.FormDataContentType())',
        login && !login.isDigest && `req.SetBasicAuth(${word(login.user)}, ${word(login.password)})`,
      ],
      client(),
      [
        'resp, err := client.Do(req)',
        'check(err)',
        'defer resp.Body.Close()',
        ...(request.failsOnError ? ['if resp.StatusCode >= 400 {', '\tlog.Fatal(resp.Status)', '}'] : []),
      ],
      ending(),
    ],
    '\t',
  );
  const imports = [...packages].sort().map((path) => `\t"${path}"\n`);
  return ['package main', `import (\n${imports.join('')})`, `func main() {\n${statements}\n}`, ...helpers, CHECK].join(
    '\n\n',
  );
}
