// Spellings follow each language's specification, and settings the manual of its client.
import { expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { curlToCode, type Language } from '../curl-to-code';

function convert(language: Language, rest: string) {
  const warnings = new Set<string>();
  const reporter = { ...silentContext, warn: (message: string) => warnings.add(message) };
  const command = `curl ${/https?:/.test(rest) ? '' : 'http://example.com/ '}${rest}`;
  return {
    code: curlToCode(command, { language, shell: 'bash', parseJson: false }, reporter),
    warnings: [...warnings],
  };
}

test.each<[Language, string, ...string[]]>([
  ['go', `-d '{"a":"é"}'`, 'strings.NewReader(`{"a":"é"}`)', 'http.NewRequest("POST"', 'http.ErrUseLastResponse'],
  ['go', String.raw`-d $'"\r'`, String.raw`strings.NewReader("\"\r")`],
  ['go', `-H 'Host: a' -H 'B: 1' -H 'B: 2'`, 'req.Host = "a"', 'Add("B", "1")', 'Add("B", "2")'],
  ['go', '-k -m 1.5', 'InsecureSkipVerify: true', '"crypto/tls"', 'Timeout: 1500 * time.Millisecond'],
  ['go', `-F 'a"=@p.png'`, '`form-data; name="a%22"; filename="p.png"`, "image/png", readFile("p.png")'],
  ['go', '-x u:p%40@proxy', 'url.Parse("http://proxy:1080")', 'url.UserPassword("u", "p@")'],
  ['go', 'http://bücher.example/a/../é?b=../c', '"http://xn--bcher-kva.example/%C3%A9?b=../c"'],
  ['java', String.raw`-d 'é\u0041'`, String.raw`"\u00e9\\u0041"`, 'HTTP_1_1', 'Redirect.NEVER'],
  ['java', String.raw`-d $'{\n "a": "\\"\n}'`, '"""\n            {\n             "a": "\\\\"\n            }"""'],
  ['java', String.raw`-d $'a \nb'`, String.raw`"a \nb"`],
  ['java', `-H 'Host: a' -H 'Connection: close'`, '"jdk.httpclient.allowRestrictedHeaders", "host,connection"'],
  ['java', '--compressed', '"Accept-Encoding", "gzip"', 'import java.util.zip.GZIPInputStream;'],
  ['java', '-T a.bin', '"PUT", HttpRequest.BodyPublishers.ofFile(Path.of("a.bin"))'],
  ['java', '-F a=1', String.raw`"\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n"`, String.raw`"--\r\n"`],
  ['csharp', `--json '{"a":1}'`, '"""{"a":1}"""', 'request.Content.Headers.TryAddWithoutValidation("Content-Type"'],
  ['csharp', `-d '"a"'`, String.raw`"\"a\""`],
  ['csharp', `-H 'Content-Type: a/b'`, 'request.Content = new ByteArrayContent([]);'],
  ['csharp', `-H 'A: é' -d "$B"`, 'RequestHeaderEncodingSelector', '(Environment.GetEnvironmentVariable("B") ?? "")'],
  ['csharp', '-d @a -d b', '[.. File.ReadAllBytes("a").Where(', '.. Encoding.UTF8.GetBytes("&b")]'],
  ['php', String.raw`-d "it's \$a\\"`, String.raw`'it\'s $a\\'`],
  ['php', String.raw`-d $'$a\r"'`, String.raw`"\$a\r\""`],
  ['php', `-T a -H 'B;' -H 'Accept:'`, "CUSTOMREQUEST => 'PUT'", "'Content-Type:'", "'B;'", "'Accept:'"],
  ['php', '-F a=@p.png', "'a' => new CURLFile('p.png', 'image/png', 'p.png')"],
  ['php', '-F a=1 -F a=2', String.raw`name=\"a\"\r\n\r\n1`, String.raw`name=\"a\"\r\n\r\n2`],
  ['php', '--digest -u a:b --max-redirs 3', 'CURLAUTH_DIGEST', "USERPWD => 'a:b'", 'MAXREDIRS => 3'],
])('%s for %s', (language, rest, ...parts) => {
  const { code, warnings } = convert(language, rest);
  for (const part of parts) expect(code).toContain(part);
  expect(warnings).toEqual([]);
});

test('no constant of Java passes 65,535 bytes, and a name in a string is not imported', () => {
  const { code } = convert('java', `-d '${'€'.repeat(30_000)} Duration'`);
  const lengths = Array.from(code.matchAll(/(?:\\u20ac)+/g), ([run]) => run.length / 6);
  expect(lengths.reduce((sum, length) => sum + length)).toBe(30_000);
  expect(Math.max(...lengths) * 3).toBeLessThan(65_535);
  expect(code).not.toContain('java.time');
});

test.each<[Language, string, RegExp]>([
  ['go', '--digest -u a:b', /no digest/],
  ['go', '-L -X DELETE', /keeps "DELETE"/],
  ['go', '-x socks4://a:1', /no socks4/],
  ['go', `--compressed -H 'Accept-Encoding: br'`, /Accept-Encoding was left to/],
  ['go', `-H 'a"b: 1'`, /refuses the header/],
  ['go', '--max-redirs 1', /"--max-redirs" was left out/],
  ['java', "-g 'http://a/{b}|'", /needs "\{\}\|" in a URL/],
  ['java', "-H 'A: é'", /only ASCII/],
  ['java', '--cert a.pem', /PEM/],
  ['java', '-L -u a:b', /whatever host/],
  ['java', 'http://a_b/', /host name/],
  ['csharp', '-L -u a:b', /drops Authorization/],
  ['csharp', '-L https://a/', /HTTPS to HTTP/],
  ['csharp', "-H 'A: 1' -H 'A: 2'", /joined/],
  ['php', "'http://a/{id}'", /drops the braces/],
  ['php', '--retry 2', /"--retry" was left out/],
])('%s warns about %s', (language, rest, warning) => {
  expect(convert(language, rest).warnings).toEqual([expect.stringMatching(warning)]);
});
