/** Each type's label and, where it takes settings, their defaults and what they mean. */
export const FIELD_TYPES = {
  sequence: { label: 'Row number', settings: '1, 1', help: 'start, step' },
  uuid: { label: 'UUID' },
  integer: { label: 'Integer', settings: '0, 1000', help: 'lowest, highest' },
  decimal: { label: 'Decimal', settings: '0, 1000, 2', help: 'lowest, highest, decimal places' },
  boolean: { label: 'Boolean', settings: '50', help: 'percent true' },
  'one-of': { label: 'One of', settings: 'red|green|blue', help: 'choices with | between them' },
  pattern: { label: 'Pattern', settings: '???-####', help: '# for a digit, ? for a letter, * for either' },
  constant: { label: 'Fixed text', settings: 'text', help: 'the text' },
  date: { label: 'Date', settings: '2020-01-01, 2026-12-31', help: 'first day, last day' },
  datetime: { label: 'Timestamp', settings: '2020-01-01, 2026-12-31', help: 'first day, last day' },
  timeline: { label: 'Rising time', settings: '2026-01-01, 60', help: 'first day, seconds between rows' },
  'full-name': { label: 'Full name' },
  'first-name': { label: 'First name' },
  'last-name': { label: 'Last name' },
  username: { label: 'Username' },
  email: { label: 'Email' },
  phone: { label: 'Phone' },
  job: { label: 'Job title' },
  company: { label: 'Company' },
  street: { label: 'Street' },
  city: { label: 'City' },
  postcode: { label: 'Postcode' },
  country: { label: 'Country' },
  'country-code': { label: 'Country code' },
  latitude: { label: 'Latitude' },
  longitude: { label: 'Longitude' },
  product: { label: 'Product' },
  department: { label: 'Department' },
  currency: { label: 'Currency code' },
  color: { label: 'Hex colour' },
  url: { label: 'URL' },
  path: { label: 'URL path' },
  ipv4: { label: 'IPv4 address' },
  ipv6: { label: 'IPv6 address' },
  mac: { label: 'MAC address' },
  'user-agent': { label: 'User agent' },
  words: { label: 'Words', settings: '3', help: 'number of words' },
  sentence: { label: 'Sentence', settings: '8', help: 'number of words' },
  paragraph: { label: 'Paragraph', settings: '3', help: 'number of sentences' },
} satisfies Record<string, TypeInfo>;

export interface TypeInfo {
  label: string;
  settings?: string;
  help?: string;
}

export type FieldType = keyof typeof FIELD_TYPES;

export function isFieldType(type: string): type is FieldType {
  return Object.hasOwn(FIELD_TYPES, type);
}
