import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { findAll } from './find';
import { secretsInState } from './in-state';

const digest = (seed: number) => createHash('sha256').update(String(seed)).digest();
const MADE_UP = {
  HEX: '7c1e2ec94289b87a937ac7c054e403d6',
  UUID: '0f8fad5b-d9cb-469f-a165-70867728950e',
  ANY: 'k3V9xQ2z7mW4TnP0rXt5yU8io1BcDf6GhJ2sLa',
  URL: 'rXt5y-U8io1BcDf6GhJ2sLa_k3V9xQ2z7mW4TnP0qYw',
};

function valuesIn(text: string, skip = ''): string[] {
  return findAll(text, { secrets: true, personal: false, skip }, silentContext).map(({ from, to }) =>
    text.slice(from, to),
  );
}

/** Each line is a text, with what must be found between ‹ and ›. In it ¶ is a line break. */
const CASES = String.raw`
driver = cls("ops@example.com", "‹_URL_›")
driver = cls("‹_UUID_›", "shop")
client = RestClient ("MY_AUTH_ID", "‹_HEX_›")
finnhub: ‹_ANY_›¶mailer: ‹_URL_›
./setup.sh shop ‹_ANY_›
# Paste the token from your dashboard¶weather: ‹_HEX_›
# Paste the token from your dashboard¶weather: ‹k3v9xq2z7mw4tnp0rxt5yu8io1bcdf6g›
Use ops:‹MellowOtter42!› to get in.
Log on as admin with "‹mellow-otter-bridge-42›".
AUTH_TOKEN='‹_HEX_› (optional, only for a proxy)'
smtp://‹_HEX_›:x@mail.example
https://chat.example/hooks/‹_HEX_›/send
seen ‹ab1._ANY_.x9~Zq7==› twice
user: '‹wcxdnq/aLS1tllY3mWSCzg3ERmZId4GIIwYUiUmotN0=›'
open("‹4(x;Vq7mZ2xLp9Tw#aU37OPM]{q›")
["a", "sha512-_ANY_Qw7Zx=="], "tough-cookie": "npm:^5.0.0"¶example.com/go-password v0.3.1/go.mod
commit _HEX_12ab34cd¶Author: Ops¶¶    Rotate the token
X-Request-Id:¶- _UUID_¶Www-Authenticate: Bearer
uses: actions/labeler@_HEX_12ab34cd¶with:¶  token: abc
"integrity": "sha256-_ANY_Qw7Zx="
{\"place_id\" : \"_ANY_\"} <ETag>"_HEX_"</ETag>
{"kty":"EC","x":"_URL_"}
-----BEGIN CERTIFICATE-----¶_ANY__ANY_¶_ANY_
https://video.example/v/k3V9xQ2z7mW4TnP0 assets/_ANY_.js
nginx-flask-mysql-proxy-1   running
backends.azuread.AzureADB2COAuth2; strftime('%Y-%m-%d_%H-%M-%S')
<path d="M0 0h1448v1448H0V0zm125"/>
2026-01-02 10:11:12 auth ok for _UUID_ in 3 ms
`;

test.each(CASES.trim().split('\n'))('a token goes unless its place explains it: %s', (line) => {
  const marked = Object.entries(MADE_UP).reduce(
    (text, [name, value]) => text.replaceAll(`_${name}_`, value),
    line.replaceAll('¶', '\n'),
  );
  expect(valuesIn(marked.replace(/[‹›]/g, ''))).toEqual([...(marked.match(/(?<=‹)[^›]*/g) ?? [])]);
});

test('a column of ids stays, and a secret of their length among them goes', () => {
  const rows = Array.from({ length: 30 }, (_, row) => `row ${digest(row).toString('base64url', 0, 15)} done`);
  const secret = 'k3V9xQ2z7mW4TnP0rXt5';
  expect(valuesIn(rows.join('\n'))).toEqual([]);
  expect(valuesIn([...rows, `my key ${secret} done`, ...rows].join('\n'))).toEqual([secret]);
});

test('nearly every drawn token goes, whole', () => {
  const tokens = Array.from({ length: 500 }, (_, seed) => digest(seed).toString(seed % 2 ? 'base64' : 'base64url'));
  const missed = tokens.filter((token) => valuesIn(`run ${token} now`)[0] !== token);
  expect(missed.length).toBeLessThan(5);
});

test.each(Object.values(MADE_UP))('a lone %s does not keep a draft from being saved', (value) => {
  expect(secretsInState({ input: value })).toEqual([]);
  expect(valuesIn(`run ${value}`, 'random-token')).toEqual([]);
});
