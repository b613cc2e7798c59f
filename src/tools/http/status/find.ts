import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { quote } from '~/engine/wording';
import { type Entry, REGISTERED } from './codes';
import { UNOFFICIAL } from './unofficial-codes';

const MOST_QUERY_BYTES = 10_000;
const CLASSES = ['Informational', 'Success', 'Redirection', 'Client error', 'Server error'];
const FILLERS = ['http', 'status', 'code', 'codes'];

export interface Status {
  code: number;
  name: string;
  class: string;
  /** It is in IANA's registry. */
  official: boolean;
  /** The document that defines it, or who uses it. */
  source: string;
  description: string;
}

function toStatus([code, name, source, description]: Entry, official: boolean): Status {
  return { code, name, class: CLASSES[Math.floor(code / 100) - 1] ?? 'Invalid', official, source, description };
}

const ALL = [
  ...REGISTERED.map((entry) => toStatus(entry, true)),
  ...UNOFFICIAL.map((entry) => toStatus(entry, false)),
].sort((a, b) => a.code - b.code);

/** RFC 9110, section 15. */
function byCode(code: number): Status {
  const known = ALL.find((status) => status.code === code);
  if (known) return known;
  if (code < 100 || code > 599) throw new OperationError(`${code} is no HTTP status code. They run from 100 to 599.`);
  const description = `No standard gives it a meaning. A client treats it as ${Math.floor(code / 100)}00.`;
  return toStatus([code, 'Unassigned', '', description], false);
}

const wordsOf = (text: string) =>
  text
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\d]+/gu) ?? [];

/** By numbers, by classes such as `4xx` or `50`, or by words. A name that matches comes before a description. */
export function findStatuses(query: string): Status[] {
  checkSize(query.length, MOST_QUERY_BYTES, 'The query');
  const statusLine = /^\W*HTTP\/[\d.]+ +(\d{3})\b/i.exec(query)?.[1];
  const terms = statusLine ? [statusLine] : wordsOf(query).filter((word) => !FILLERS.includes(word));
  const codes = terms.filter((term) => /^\d{3}$/.test(term)).map(Number);
  const classes = terms.filter((term) => /^[1-5](\d?x?|xx)$/.test(term) && !/^\d{3}$/.test(term));
  const isInClass = ({ code }: Status) => classes.some((start) => String(code).startsWith(start.replace(/x/g, '')));
  const words = terms.filter((term) => !classes.includes(term));

  if (codes.length > 0) {
    const others = classes.length + codes.length === terms.length ? ALL.filter(isInClass) : [];
    return [...new Set([...[...new Set(codes)].map(byCode), ...others])];
  }
  const holdsAll = (text: string) => words.every((word) => wordsOf(text).some((own) => own.startsWith(word)));
  const candidates = classes.length > 0 ? ALL.filter(isInClass) : ALL;
  const found = new Set([
    ...candidates.filter(({ name }) => wordsOf(name).join() === words.join()),
    ...candidates.filter((status) => holdsAll(`${status.name} ${status.class}`)),
    ...candidates.filter((status) =>
      holdsAll(`${status.name} ${status.description} ${status.source} ${status.official ? '' : 'unofficial'}`),
    ),
  ]);
  if (found.size > 0) return [...found];
  throw new OperationError(
    `No status code matches ${quote(query.trim())}. Try a number, a class such as 4xx, or fewer words.`,
  );
}

export function writeStatuses(statuses: readonly Status[], format: 'text' | 'json'): string {
  if (format === 'json') return JSON.stringify(statuses, null, 2);
  return statuses
    .map(({ code, name, official, source, description }) => {
      const standing = official ? `\n${source}` : source && `\nUnofficial: ${source}`;
      return `${code} ${name}\n${description}${standing}`;
    })
    .join('\n\n');
}
