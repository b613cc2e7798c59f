import { unicodeEscape } from '~/formats/text/characters';
import { doubleQuoted, fitsTextBlock, paragraphs } from './source-text';

/** A constant holds 65,535 bytes, at up to three for a character. */
const LONGEST_CONSTANT = 20_000;
const MARGIN = ' '.repeat(12);

/** In ASCII, since Java before 18 reads a source file in the system's charset. */
export function javaLiteral(text: string): string {
  if (text.length > LONGEST_CONSTANT) {
    // The compiler would join the operands of "+" into one constant again.
    const parts = text.match(new RegExp(`[^]{1,${LONGEST_CONSTANT / 2}}`, 'gu')) ?? [];
    return `String.join("", ${parts.map(javaLiteral).join(`,\n${MARGIN}`)})`;
  }
  const code = fitsTextBlock(text)
    ? `"""\n${text
        .replaceAll('\\', '\\\\')
        .concat('"""')
        .replace(/^(?=.)/gm, MARGIN)}`
    : doubleQuoted(text);
  return code.replace(/[^\0-\x7f]/g, unicodeEscape);
}

/** An extended manager, since Java would check the host name for a plain one. */
export const TRUST_ALL = `    static class TrustAll extends X509ExtendedTrustManager {
        public X509Certificate[] getAcceptedIssuers() { return new X509Certificate[0]; }
${['Client', 'Server']
  .flatMap((side) =>
    ['', ', Socket socket', ', SSLEngine engine'].map(
      (more) => `        public void check${side}Trusted(X509Certificate[] chain, String type${more}) {}`,
    ),
  )
  .join('\n')}
    }`;

const NAMES = Object.entries({
  'static java.nio.charset.StandardCharsets': 'ISO_8859_1 UTF_8',
  'java.io': 'ByteArrayInputStream ByteArrayOutputStream IOException',
  'java.net': 'InetSocketAddress ProxySelector Socket URI URLEncoder',
  'java.net.http': 'HttpClient HttpRequest HttpResponse',
  'java.nio.file': 'Files Path',
  'java.security': 'KeyStore',
  'java.security.cert': 'CertificateFactory X509Certificate',
  'java.time': 'Duration',
  'java.util': 'Base64 UUID',
  'java.util.concurrent': 'TimeUnit',
  'java.util.zip': 'GZIPInputStream',
  'javax.net.ssl': 'SSLContext SSLEngine TrustManager TrustManagerFactory X509ExtendedTrustManager',
});

/** The imports of the names that the code uses outside its strings. */
export function importsFor(code: string): string {
  const used = new Set(code.match(/"""[^]*?"""|"[^"\\]*(?:\\.[^"\\]*)*"|\w+/g));
  const lines = NAMES.flatMap(([place, names]) =>
    names.split(' ').flatMap((name) => (used.has(name) ? [`import ${place}.${name};`] : [])),
  );
  const isStatic = (line: string) => line.startsWith('import static');
  return paragraphs([lines.filter(isStatic), lines.filter((line) => !isStatic(line))]);
}
