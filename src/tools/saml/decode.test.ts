import { X509Certificate } from 'node:crypto';
import { deflateRawSync, deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { detectSaml } from './detect';
import { SAMPLE } from './sample';

const SAML = 'urn:oasis:names:tc:SAML:2.0';
const NAMESPACES = `xmlns:p="${SAML}:protocol" xmlns="${SAML}:assertion" xmlns:i="http://www.w3.org/2001/XMLSchema-instance"`;
const message = (body: string, type = 'Response', fields = '') =>
  `<p:${type} ${NAMESPACES} ${fields}><Issuer>https://idp.example</Issuer>${body}</p:${type}>`;
const assertion = (name: string, more = '') =>
  `<Assertion><Subject><NameID>${name}</NameID></Subject>${more}</Assertion>`;
const base64 = (data: string | Buffer) => Buffer.from(data).toString('base64');

async function decode(input: string | Uint8Array, config = {}) {
  const { value, warnings } = await run([{ id: 'saml-decode', config }], input);
  return { ...JSON.parse(String(value)), warnings };
}

const xml = message(assertion('Åsa ~~~???>>>'));
const posted = base64(xml);
const redirected = encodeURIComponent(base64(deflateRawSync(xml)));
const body = `SAMLResponse=${encodeURIComponent(posted)}&RelayState=%2Fa+b`;
const address = `https://sp.example/acs?RelayState=%2Fa+b&SAMLResponse=${redirected}`;
const wrapped = posted.replace(/.{76}/g, '$&\r\n');
const POST = { binding: 'HTTP-POST', relayState: '/a b' };
const REDIRECT = { binding: 'HTTP-Redirect', relayState: '/a b' };

describe('what a message comes in', () => {
  test.each([
    ['XML', xml, {}],
    ['Base64', `${wrapped}\n`, { binding: 'HTTP-POST' }],
    ['Base64 of UTF-16', base64(Buffer.from(`\ufeff${xml}`, 'utf16le')), {}],
    ['Base64 with spaces for pluses', posted.replaceAll('+', ' '), {}],
    ['a deflated value', redirected, { binding: 'HTTP-Redirect' }],
    ['a form body', body, POST],
    ['a body without its name', body.replace('SAMLResponse=', ''), POST],
    ['a body with encoded line breaks', `SAMLResponse=${encodeURIComponent(wrapped)}&RelayState=/a+b`, POST],
    ['an address', address, { ...REDIRECT, sentTo: 'https://sp.example/acs' }],
    ['a request line', `GET ${address.slice(18)} HTTP/1.1\r\nHost: sp.example`, REDIRECT],
    ['a link', `<a href="${address.replace('&', '&amp;')}">Found</a>`, REDIRECT],
    ['an address in an address', `https://idp.example/login?next=${encodeURIComponent(address)}&lang=sv`, REDIRECT],
    ['a command', `curl 'https://sp.example/acs' \\\n  --data-raw '${body}' \\\n  --compressed`, POST],
    ['a network panel', `SAMLResponse: ${posted}\nRelayState: /a b\n`, POST],
    ['a network panel, line by line', `SAMLResponse\n${posted}\nRelayState\n/a b\n`, POST],
    ['JSON', JSON.stringify({ RelayState: '/a b', SAMLResponse: wrapped }).replaceAll('/', '\\/'), POST],
    ['a log line', `2026-01-01 09:00:00 DEBUG got ${xml} from idp`, {}],
    ['XML in JSON', JSON.stringify({ message: xml }), {}],
    [
      'an HTML form',
      `<body><form action="https&#x3a;//sp.example/acs"><input value="${wrapped.replaceAll('+', '&#x2b;')}" name=SAMLResponse><input name='RelayState' value='/a b'></form>`,
      { ...POST, sentTo: 'https://sp.example/acs' },
    ],
  ])('%s', async (_, text, more) => {
    expect(posted).toContain('+');
    expect(await decode(text)).toMatchObject({ type: 'Response', nameId: 'Åsa ~~~???>>>', xml, warnings: [], ...more });
    expect(await detectSaml({ text, bytes: Buffer.from(text), isWhole: true })).toMatchObject({
      label: 'SAML response',
    });
  });

  test('several are listed, each with its own RelayState', async () => {
    const request = encodeURIComponent(base64(deflateRawSync(message('', 'AuthnRequest', 'ForceAuthn="true"'))));
    const text = `Referer: https://idp.example/?SAMLRequest=${request}&RelayState=x&SigAlg=a%23b&Signature=AA\n\n${body}`;
    expect(await decode(text)).toMatchObject({
      type: 'Response',
      ...POST,
      warnings: [expect.stringContaining('2 messages')],
    });
    expect(await decode(text, { which: 1 })).toMatchObject({
      relayState: 'x',
      fields: { ForceAuthn: 'true' },
      bindingSignature: { status: 'unchecked', algorithm: 'a#b' },
    });
  });

  test.each([
    [`SAMLResponse=${encodeURIComponent(encodeURIComponent(posted))}`, 'twice'],
    [`https://sp.example/?${body}`, 'not deflated'],
    [base64(deflateSync(xml)), 'raw DEFLATE'],
  ])('a slip of the sender is a warning: %#', async (text, warning) => {
    expect(await decode(text)).toMatchObject({ xml, warnings: [expect.stringContaining(warning)] });
  });

  test.each([
    [posted.slice(0, 200), 'cut or malformed'],
    [address.slice(0, -30), 'cut or altered'],
    [base64(deflateRawSync(message(' '.repeat(6_000_000)))), 'inflates past the limit'],
    ['<saml:Assertion ID="a"/>', 'not declared'],
    ['<samlp:Response xmlns:samlp="urn:other"/>', 'not a SAML message'],
    ['https://sp.example/?a=1', 'no SAML message'],
  ])('a fault is named: %#', (text, error) => expect(decode(text)).rejects.toThrow(error));

  test('damage gives a result or a named error', () => expectDamageHandled(Buffer.from(SAMPLE), decode, { runs: 100 }));

  test('an artifact', async () => {
    const artifact = encodeURIComponent(base64(Buffer.from(`00040002${'ab'.repeat(20)}${'cd'.repeat(20)}`, 'hex')));
    expect(await decode(`/acs?SAMLart=${artifact}`)).toMatchObject({
      fields: { EndpointIndex: '2', SourceID: 'ab'.repeat(20) },
    });
  });
});

describe('what it says', () => {
  test('a signed response is described, and never called valid', async () => {
    const result = await decode(SAMPLE, { now: '2036-01-01T09:53:00Z' });
    expect(result).toMatchObject({
      attributes: { groups: ['billing', 'warehouse'] },
      status: { isSuccess: true },
      assertions: [
        {
          audiences: ['https://shop.example.com'],
          confirmations: [{ recipient: 'https://shop.example.com/saml/acs' }],
          time: { description: 'Expired 53 minutes ago' },
          signature: { status: 'unchecked', certificates: [0] },
        },
      ],
    });
    const certificate = new X509Certificate(Buffer.from(/Certificate>([^<]+)/.exec(result.xml)[1], 'base64'));
    expect(result.certificates[0].fingerprints.sha256).toBe(certificate.fingerprint256);
    expect(JSON.stringify(result)).not.toMatch(/\b(valid|verified)\b/i);
  });

  test('a comment does not cut a name, and another namespace names nobody', async () => {
    const result = await decode(
      message(`<Assertion xmlns="urn:other"/>${assertion('ada@<!-- -->a.<![CDATA[example]]>')}`),
    );
    expect(result).toMatchObject({
      nameId: 'ada@a.example',
      assertions: [{}],
      warnings: [expect.stringContaining('comment')],
    });
  });

  test('every assertion is shown, and one out of place is marked', async () => {
    const result = await decode(
      message(`<p:Extensions>${assertion('cy')}</p:Extensions>${assertion('ada')}${assertion('bo')}`),
    );
    expect(result).toMatchObject({
      nameId: 'ada',
      assertions: [{ nameId: 'ada' }, { nameId: 'bo' }, { nameId: 'cy', inside: 'Extensions' }],
      warnings: [expect.stringContaining('2 assertions'), expect.stringContaining('no place')],
    });
  });

  test('attributes keep every value', async () => {
    const attribute = (name: string, value: string) =>
      `<Attribute Name="${name}"><AttributeValue${value}</AttributeValue></Attribute>`;
    const statement = [
      attribute('a', '>1 &amp; 2'),
      attribute('__proto__', '> <NameID>n</NameID> '),
      attribute('a', ' i:nil="true">'),
      attribute('c', '><b k="1"/>'),
    ];
    const { attributes } = await decode(
      message(assertion('ada', `<AttributeStatement>${statement.join('')}</AttributeStatement>`)),
    );
    expect(Object.entries(attributes)).toEqual([
      ['a', ['1 & 2', null]],
      ['__proto__', ['n']],
      ['c', ['<b k="1"/>']],
    ]);
  });

  test.each([
    ['NotOnOrAfter="2026-01-01T09:00:00"', 'expired'],
    ['NotOnOrAfter="2026-01-01T09:00:00.0010000Z"', 'current'],
    ['NotBefore="2026-01-01T09:00:00-01:00"', 'not started'],
    ['NotOnOrAfter="2026-02-30T09:00:00Z"', 'malformed'],
    ['', 'no expiry'],
  ])('conditions %s are %s', async (times, status) => {
    const result = await decode(message(assertion('ada', `<Conditions ${times}/>`)), { now: '2026-01-01T09:00:00Z' });
    expect(result.assertions[0].time.status).toBe(status);
  });

  test('a failure, a logout and an encrypted assertion', async () => {
    const status = `<p:Status><p:StatusCode Value="${SAML}:status:Responder"><p:StatusCode Value="${SAML}:status:NoPassive"/></p:StatusCode><p:StatusMessage>No session</p:StatusMessage></p:Status>`;
    expect((await decode(message(status))).status).toMatchObject({
      isSuccess: false,
      meaning: expect.stringContaining('prompting'),
      message: 'No session',
    });
    expect(
      await decode(message('<NameID>ada</NameID><p:SessionIndex>s1</p:SessionIndex>', 'LogoutRequest')),
    ).toMatchObject({ nameId: 'ada', sessionIndexes: ['s1'] });
    expect(await decode(message('<EncryptedAssertion/>'))).toMatchObject({
      nameId: null,
      warnings: [expect.stringContaining('encrypted assertion')],
    });
  });

  test('an external entity stays as it is written', async () => {
    const result = await decode(`<!DOCTYPE r [<!ENTITY name SYSTEM "name.txt">]>${message(assertion('&name;'))}`);
    expect(result).toMatchObject({
      nameId: '&name;',
      warnings: expect.arrayContaining([expect.stringContaining('never fetched')]),
    });
  });

  test('metadata, whose group expires first', async () => {
    const result = await decode(`<EntitiesDescriptor xmlns="${SAML}:metadata" validUntil="2027-01-01T00:00:00Z">
      <EntityDescriptor entityID="idp" validUntil="2030-01-01T00:00:00Z"><IDPSSODescriptor>
      <KeyDescriptor use="signing"><X509Certificate xmlns="http://www.w3.org/2000/09/xmldsig#">MIIB</X509Certificate></KeyDescriptor>
      <SingleSignOnService Binding="b" Location="https://idp.example/sso"/></IDPSSODescriptor></EntityDescriptor></EntitiesDescriptor>`);
    const role = {
      endpoints: [{ location: 'https://idp.example/sso' }],
      keys: [{ use: 'signing', certificates: [0] }],
    };
    expect(result).toMatchObject({
      entities: [{ entityId: 'idp', validUntil: '2027-01-01T00:00:00Z', roles: [role] }],
      warnings: [expect.stringContaining('not described: certificate 1')],
    });
  });

  test('SAML 1.1 in WS-Federation, and a message in SOAP', async () => {
    const result = `<t:RequestSecurityTokenResponse xmlns:t="http://schemas.xmlsoap.org/ws/2005/02/trust"><t:RequestedSecurityToken><Assertion xmlns="urn:oasis:names:tc:SAML:1.0:assertion" Issuer="adfs"><AttributeStatement><Subject><NameIdentifier>ada</NameIdentifier></Subject><Attribute AttributeNamespace="claims" AttributeName="upn"><AttributeValue>a b</AttributeValue></Attribute></AttributeStatement></Assertion></t:RequestedSecurityToken></t:RequestSecurityTokenResponse>`;
    expect(await decode(String(new URLSearchParams({ wa: 'wsignin1.0', wresult: result })))).toMatchObject({
      binding: 'WS-Federation',
      issuer: 'adfs',
      nameId: 'ada',
      attributes: { 'claims/upn': ['a b'] },
    });
    const soap = `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${message(xml, 'ArtifactResponse')}</s:Body></s:Envelope>`;
    expect(await decode(soap)).toMatchObject({ type: 'Response', nameId: 'Åsa ~~~???>>>', warnings: [] });
  });
});
