import { faker } from '@faker-js/faker/locale/en';
import { DataNumber } from '~/formats/data/model';
import type { Scalar } from '~/formats/data/rich-data';
import { isJsonNumber } from '~/formats/data/text-values';
import type { FieldType } from './field-types';
import type { Settings } from './settings';

/** The fields of one row share a person, so that a name and an email address agree. */
export interface Row {
  index: number;
  person?: { firstName: string; lastName: string };
}

export type Generate = (row: Row) => Scalar;

const DAY = 86_400_000;
/** With six decimal places, this still leaves a whole number of millionths that a double holds exactly. */
const LARGEST_DECIMAL = 1_000_000_000;
/** RFC 5737 keeps these for documentation, so no mock row points at a real host. */
const TEST_NETWORKS = ['192.0.2', '198.51.100', '203.0.113'];
const AREA_CODES = [202, 212, 303, 312, 415, 503, 617, 702];
const RESOURCES = ['orders', 'products', 'carts', 'invoices', 'reviews', 'shipments'];

const between = (min: number, max: number) => faker.number.int({ min, max });
const pick = <Item>(items: readonly Item[]) => faker.helpers.arrayElement(items);
const personOf = (row: Row) =>
  (row.person ??= { firstName: faker.person.firstName(), lastName: faker.person.lastName() });
const path = () => `/${pick(RESOURCES)}/${between(1, 99_999)}`;

/** The row's number makes it unique, as a column of logins must be. */
function username(row: Row): string {
  const { firstName, lastName } = personOf(row);
  return `${firstName}.${lastName}${row.index + 1}`.toLowerCase().replace(/[^a-z\d.]/g, '');
}

function decimals(min: number, max: number, places: number): Generate {
  return () => new DataNumber((between(min, max) / 10 ** places).toFixed(places));
}

function instants(settings: Settings, length: number, suffix: string): Generate {
  const { min, max } = settings.ordered(settings.day(0), settings.day(1));
  return () => new Date(between(min, max + DAY - 1)).toISOString().slice(0, length) + suffix;
}

function counted(settings: Settings, make: (count: number) => string): Generate {
  const count = settings.integer(0, 1, 100);
  return () => make(count);
}

/** Each checks its settings once, and gives the function that makes a value. */
export const GENERATORS: Record<FieldType, (settings: Settings) => Generate> = {
  sequence(settings) {
    const [start, step] = [settings.bigInteger(0), settings.bigInteger(1)];
    return ({ index }) => new DataNumber(String(start + BigInt(index) * step));
  },
  integer(settings) {
    const range = settings.ordered(settings.bigInteger(0), settings.bigInteger(1));
    const [min, max] = [Number(range.min), Number(range.max)];
    const fitsDouble = [min, max, max - min].every(Number.isSafeInteger);
    return () => new DataNumber(String(fitsDouble ? between(min, max) : faker.number.bigInt(range)));
  },
  decimal(settings) {
    const places = settings.integer(2, 0, 6);
    const scaled = (index: number) =>
      Number((settings.number(index, -LARGEST_DECIMAL, LARGEST_DECIMAL) * 10 ** places).toPrecision(15));
    const { min, max } = settings.ordered(Math.ceil(scaled(0)), Math.floor(scaled(1)));
    return decimals(min, max, places);
  },
  boolean(settings) {
    const probability = settings.number(0, 0, 100) / 100;
    return () => faker.datatype.boolean(probability);
  },
  'one-of'({ text }) {
    const choices = text.split(text.includes('|') ? '|' : ',').map((choice) => choice.trim());
    const values: Scalar[] = choices.every(isJsonNumber) ? choices.map((choice) => new DataNumber(choice)) : choices;
    return () => pick(values);
  },
  pattern: (settings) => () => faker.helpers.replaceSymbols(settings.text),
  constant: (settings) => () => settings.text,
  date: (settings) => instants(settings, 10, ''),
  datetime: (settings) => instants(settings, 19, 'Z'),
  timeline(settings) {
    const [start, gap] = [settings.day(0), Math.round(settings.number(1, 0.001, 86_400) * 1000)];
    return ({ index }) => new Date(start + index * gap + between(0, gap - 1)).toISOString();
  },
  uuid: () => () => faker.string.uuid(),
  'full-name': () => (row) => `${personOf(row).firstName} ${personOf(row).lastName}`,
  'first-name': () => (row) => personOf(row).firstName,
  'last-name': () => (row) => personOf(row).lastName,
  username: () => username,
  email: () => (row) => `${username(row)}@example.${pick(['com', 'org', 'net'])}`,
  // 555-0100 to 555-0199 are kept for fiction in North America.
  phone: () => () => `${pick(AREA_CODES)}-555-0${between(100, 199)}`,
  job: () => () => faker.person.jobTitle(),
  company: () => () => faker.company.name(),
  street: () => () => faker.location.streetAddress(),
  city: () => () => faker.location.city(),
  postcode: () => () => faker.location.zipCode('#####'),
  country: () => () => faker.location.country(),
  'country-code': () => () => faker.location.countryCode(),
  latitude: () => decimals(-90e5, 90e5, 5),
  longitude: () => decimals(-180e5, 180e5, 5),
  product: () => () => faker.commerce.productName(),
  department: () => () => faker.commerce.department(),
  currency: () => () => faker.finance.currencyCode(),
  color: () => () => faker.color.rgb(),
  url: () => () => `https://${pick(['www', 'shop', 'api', 'docs'])}.example.com${path()}`,
  path: () => path,
  ipv4: () => () => `${pick(TEST_NETWORKS)}.${between(1, 254)}`,
  ipv6: () => () => `2001:db8:${Array.from({ length: 6 }, () => between(1, 0xffff).toString(16)).join(':')}`,
  mac: () => () => faker.internet.mac(),
  'user-agent': () => () => faker.internet.userAgent(),
  words: (settings) => counted(settings, (count) => faker.lorem.words(count)),
  sentence: (settings) => counted(settings, (count) => faker.lorem.sentence(count)),
  paragraph: (settings) => counted(settings, (count) => faker.lorem.paragraph(count)),
};

export function sometimesNull(generate: Generate, percent: number): Generate {
  return percent === 0 ? generate : (row) => (between(1, 100) <= percent ? null : generate(row));
}

/** Faker's state is shared, so each batch seeds it afresh: two streams that interleave then cannot affect each other. */
export function seedBatch(seed: number, batch: number): void {
  faker.seed([seed, batch]);
}
