import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { showVariables } from '~/formats/shell/variables';
import { readCommand } from './read-command';
import type { Shell } from '~/formats/shell/shells';

function read(text: string, shell: Shell | 'auto' = 'auto') {
  const [warnings, notes]: [string[], string[]] = [[], []];
  const { words } = readCommand(text, shell, {
    warn: (message) => warnings.push(message),
    note: (_label, value) => notes.push(value),
  });
  return { words: words.slice(1).map((word) => showVariables(word.text)), warnings, guess: notes.join() };
}

// The table in Microsoft's "Parsing C command-line arguments".
test.each([
  ['"a b c" d e', ['a b c', 'd', 'e']],
  [String.raw`"ab\"c" "\\" d`, ['ab"c', '\\', 'd']],
  [String.raw`a\\\b d"e f"g h`, [String.raw`a\\\b`, 'de fg', 'h']],
  [String.raw`a\\\"b c d`, [String.raw`a\"b`, 'c', 'd']],
  [String.raw`a\\\\"b c" d e`, [String.raw`a\\b c`, 'd', 'e']],
])('cmd splits %s', (line, words) => expect(read(`curl ${line}`, 'cmd').words).toEqual(words));

test.each([
  ['cmd', 'curl "u" ^\r\n -H "a: b" ^\r\n -d ^"^{^\\^"q^\\^":2^}^"', ['u', '-H', 'a: b', '-d', '{"q":2}']],
  ['cmd', 'curl "u?a=b^%^20c" -H "x: ^\\^"y^\\^";v=1"', ['u?a=b%20c', '-H', 'x: "y";v=1']],
  ['cmd', 'curl ^"u^" -d ^"a^\n\nb^\\^\\c^&%^d%^e^" &\r\n', ['u', '-d', 'a\nb\\c&%d%e']],
  ['cmd', 'curl u ^\n -d "{\\"a\\": \\"b^c & $d\\"}"', ['u', '-d', '{"a": "b^c & $d"}']],
  ['cmd', 'C:\\work> curl u/%C3%A9 -H "a: %DB_KEY%" -d ""', ['u/%C3%A9', '-H', 'a: $DB_KEY', '-d', '']],
  ['PowerShell', 'PS C:\\> curl.exe u -T C:\\a\\b.txt', ['u', '-T', 'C:\\a\\b.txt']],
  ['PowerShell', 'curl u -H "a: $env:KEY"', ['u', '-H', 'a: $KEY']],
  ['PowerShell', 'curl.exe u --% -d "{\\"a\\":1}"', ['u', '-d', '{"a":1}']],
  ['bash', "curl u ^\n -H 'a: b'", ['u', '-H', 'a: b']],
  ['bash', "$ curl u -d '“a” –b'", ['u', '-d', '“a” –b']],
])('detects %s in %j', (guess, text, words) => expect(read(text)).toEqual({ guess, words, warnings: [] }));

test.each([
  ['curl u -H “a: it’s” -d ‘{“b”:1}’', ['u', '-H', 'a: it’s', '-d', '{"b":1}'], /Curly quotes/],
  ['curl u –H a –-data b —data c', ['u', '-H', 'a', '--data', 'b', '--data', 'c'], /long dash/],
  ["curl u \\ -H 'a: b'\\   -d c", ['u', '-H', 'a: b', '-d', 'c'], /inside a line/],
  ['curl u/<id>/a -d b', ['u/<id>/a', '-d', 'b'], /placeholder/],
  ['curl.exe u `\n -d \'{\\"a\\":1}\'', ['u', '-d', '{"a":1}'], /Windows PowerShell/],
  ['curl u -d "{""a"":1}"', ['u', '-d', '{"a":1}'], /read as cmd.*could also be bash/],
])('reads %j as it was meant, and says so', (text, words, warning) => {
  const found = read(text);
  expect([found.words, [...new Set(found.warnings)]]).toEqual([words, [expect.stringMatching(warning)]]);
});

test('the other shell is offered, and a chosen shell is no guess', async () => {
  const command = 'curl example.com -H "A: %KEY%"';
  const guessed = await run([{ id: 'curl-to-code' }], command);
  expect(guessed.value).toContain('process.env.KEY');
  expect(Object.values(guessed.fixes ?? {})).toEqual([[{ label: 'Read as bash', config: { shell: 'bash' } }]]);
  const chosen = await run([{ id: 'curl-to-code', config: { shell: 'bash' } }], command);
  expect(chosen).toMatchObject({ value: expect.stringContaining('"%KEY%"'), warnings: [] });
});
