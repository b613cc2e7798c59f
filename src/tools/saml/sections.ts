// A decoded message as the labelled rows of the page.
import { formatCount } from '~/engine/wording';
import type { Assertion, Decoded, Entity, Role, Signature, Subject } from './model';

export interface Row {
  label: string;
  value: string;
  isTime?: boolean;
  remark?: string;
}

export interface Section {
  title: string;
  rows: Row[];
  /** The rows are a user's attributes, whose names are long and keep their case. */
  isAttributes?: boolean;
}

type Draft = [label: string, value: string | undefined, more?: Partial<Row>];

const TIME = { isTime: true };
const FIELDS = new Map<string, [label: string, more?: Partial<Row>]>([
  ['IssueInstant', ['Issued', TIME]],
  ['NotOnOrAfter', ['Not on or after', TIME]],
  ['validUntil', ['Expires', TIME]],
  ['InResponseTo', ['In response to']],
  ['AssertionConsumerServiceURL', ['Reply to']],
  ['AssertionConsumerServiceIndex', ['Reply to index']],
  ['ProtocolBinding', ['Reply by']],
  ['NameIDPolicy Format', ['NameID format']],
  ['NameIDPolicy AllowCreate', ['Allow create']],
  ['RequestedAuthnContext Comparison', ['Comparison']],
  ['protocolSupportEnumeration', ['Protocols']],
]);

const spaced = (name: string) => name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ');
const lines = (values: string[] | undefined) => (values?.length ? values.join('\n') : undefined);
/** The end of an algorithm's, a binding's or a status code's URI. */
export const shortName = (uri: string | undefined) => uri?.split(/[#:]/).at(-1);
const certificatesAt = (places: number[] = []) => places.map((place) => `certificate ${place + 1}`);

function toRows(drafts: Draft[]): Row[] {
  return drafts.flatMap(([label, value, more]) => (value === undefined ? [] : [{ label, value, ...more }]));
}

function fieldRows(fields: Map<string, string>): Draft[] {
  return Array.from(fields, ([name, value]) => [FIELDS.get(name)?.[0] ?? spaced(name), value, FIELDS.get(name)?.[1]]);
}

function signatureRow(signature: Signature | undefined, label = 'Signature'): Draft {
  const facts = signature && [
    shortName(signature.algorithm) ?? 'No algorithm',
    ...certificatesAt(signature.certificates),
  ];
  return [label, facts?.join(', '), { remark: 'not checked' }];
}

const subjectRows = (subject: Subject): Draft[] => [
  ['NameID', subject.nameId],
  ['NameID format', subject.nameIdFormat],
  ['Name qualifier', subject.nameQualifier],
  ['SP name qualifier', subject.spNameQualifier],
];

function assertionSections(assertion: Assertion, number: string): Section[] {
  const rows = toRows([
    ...subjectRows(assertion),
    ['Issuer', assertion.issuer],
    ['Audience', lines(assertion.audiences)],
    ['Not before', assertion.notBefore, TIME],
    ['Not on or after', assertion.notOnOrAfter, TIME],
    ...assertion.confirmations.flatMap((each): Draft[] => [
      ['Recipient', each.recipient],
      ['Deliver from', each.notBefore, TIME],
      ['Deliver before', each.notOnOrAfter, TIME],
      ['In response to', each.inResponseTo],
      ['Address', each.address],
      ['Confirmed by', shortName(each.method)],
      ['Holder of', lines(certificatesAt(each.certificates))],
    ]),
    ...assertion.authentications.flatMap((each): Draft[] => [
      ['Signed in', each.instant, TIME],
      ['Signed in by', each.context],
      ['Session', each.sessionIndex],
      ['Session ends', each.sessionNotOnOrAfter, TIME],
    ]),
    ['Issued', assertion.issueInstant, TIME],
    ['ID', assertion.id],
    signatureRow(assertion.signature),
  ]);
  const attributes = Array.from(assertion.attributes, ([label, values]) => ({
    label,
    value: values.map((value) => value ?? '').join('\n'),
    remark: [
      assertion.friendlyNames?.get(label),
      values.length === 0 && 'no value',
      values.includes(null) && 'nil',
      values.length > 1 && `${formatCount(values.length)} values`,
    ]
      .filter(Boolean)
      .join(', '),
  }));
  return [
    { title: `Assertion${number}${assertion.inside ? `, inside ${assertion.inside}` : ''}`, rows },
    { title: number ? `Attributes of assertion${number}` : 'Attributes', rows: attributes, isAttributes: true },
  ];
}

const ROLES = new Map([
  ['IDPSSODescriptor', 'Identity provider'],
  ['SPSSODescriptor', 'Service provider'],
]);

function roleSection({ type, settings, endpoints, nameIdFormats, attributes, keys }: Role): Section {
  const rows = toRows([
    ...endpoints.flatMap(({ service, location, responseLocation, binding, index, isDefault }): Draft[] => {
      const remark = [shortName(binding), index && `index ${index}`, /^(true|1)$/.test(isDefault ?? '') && 'default']
        .filter(Boolean)
        .join(', ');
      return [
        [spaced(service.replace(/Service$/, '')), location, { remark }],
        ['Its responses', responseLocation],
      ];
    }),
    ...keys.map(({ use, certificates }): Draft => ['Key', [use, ...certificatesAt(certificates)].join(', ')]),
    ['NameID formats', lines(nameIdFormats)],
    ['Attributes', lines(attributes)],
    ...fieldRows(settings),
  ]);
  return { title: ROLES.get(type) ?? spaced(type.replace(/Descriptor$|Type$/, '')), rows };
}

export function entitySections({ entityId, name, validUntil, signature, roles }: Entity): Section[] {
  const rows = toRows([
    ['Entity id', entityId],
    ['Name', name],
    ['Expires', validUntil, TIME],
    signatureRow(signature),
  ]);
  return [{ title: 'Entity', rows }, ...roles.map(roleSection)];
}

export function messageSections(decoded: Decoded): Section[] {
  const { assertions, status, entities } = decoded;
  const fields = new Map(
    [...decoded.fields].filter(([name]) => !entities || !['entityID', 'validUntil'].includes(name)),
  );
  const rows = toRows([
    ['Issuer', entities ? undefined : decoded.issuer],
    ...(assertions.length === 0 ? subjectRows(decoded) : []),
    ['Status', lines(status?.codes)],
    ['Status message', status?.message],
    ['Status detail', status?.detail],
    ['Session', lines(decoded.sessionIndexes)],
    ...fieldRows(fields),
    ['Sign in by', lines(decoded.requestedContexts)],
    ['Binding', decoded.binding],
    ['Sent to', decoded.sentTo],
    ['RelayState', decoded.relayState],
    signatureRow(decoded.signature),
    signatureRow(decoded.bindingSignature, 'Binding signature'),
    ...(decoded.encrypted ?? []).map(({ part, cipher, keyTransport, certificates }): Draft => [
      `Encrypted ${part}`,
      [shortName(cipher), shortName(keyTransport), ...certificatesAt(certificates)].filter(Boolean).join(', '),
    ]),
  ]);
  return [
    ...assertions.flatMap((assertion, index) =>
      assertionSections(assertion, assertions.length > 1 ? ` ${index + 1}` : ''),
    ),
    { title: entities ? 'Document' : 'Message', rows },
  ];
}
