import database from 'mime-db/db.json';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { quote } from '~/engine/wording';

const MOST_QUERY_BYTES = 10_000;

export interface MediaType {
  type: string;
  extensions: string[];
  /** It is in IANA's registry. The others come from Apache, nginx and common use. */
  registered: boolean;
}

const entries: Record<string, { source?: string; extensions?: string[]; compressible?: boolean }> = database;

/** The extensions in these types' registrations, which mime-db lists only under older names, or not at all. */
const REGISTERED_EXTENSIONS: Record<string, string[]> = {
  'application/yaml': ['yaml', 'yml'], // RFC 9512
  'audio/flac': ['flac'], // RFC 9639
  'video/matroska': ['mkv'], // RFC 9559
  'audio/matroska': ['mka'],
  'application/zstd': ['zst'], // RFC 8878
  'application/vnd.apache.parquet': ['parquet'],
  'application/vnd.sqlite3': ['sqlite', 'sqlite3', 'db'],
  'application/vnd.debian.binary-package': ['deb', 'udeb'],
};

const ALL = Object.entries(entries).map(([type, { source, extensions = [] }]) => ({
  type,
  extensions: [...new Set([...extensions, ...(REGISTERED_EXTENSIONS[type] ?? [])])],
  registered: source === 'iana',
}));

/** Where an extension has several types, these are the ones that the web uses, whatever the rule below says. */
const USUAL = ['video/mp4', 'audio/mpeg', 'audio/wav', 'text/javascript', 'application/xml', 'application/rtf'];

function rank({ type, registered }: MediaType): number {
  if (USUAL.includes(type)) return 0;
  if (type === 'application/octet-stream') return 4;
  return registered ? 1 : type.includes('/x-') ? 3 : 2;
}

const byUse = (a: MediaType, b: MediaType) => rank(a) - rank(b);

/** By a type, with or without its parameters; by an extension, a file name or an address; or by words. The usual one is first. */
export function findMediaTypes(input: string): MediaType[] {
  checkSize(input.length, MOST_QUERY_BYTES, 'The query');
  const query = input
    .trim()
    .toLowerCase()
    .replace(/^content-type:\s*/, '')
    .replace(/\s*;.*/s, '');
  const exact = ALL.filter(({ type }) => type === query);
  if (exact.length > 0) return exact;

  const isType = /^(application|audio|font|image|message|model|multipart|text|video)\/(vnd\.|prs\.|[^.]*$)/.test(query);
  const extension = isType ? undefined : /(?:^|\.)([\w+-]+)$/.exec(query.replace(/(?<=\.\w+)[?#].*/s, ''))?.[1];
  const named = ALL.filter(({ extensions }) => extension !== undefined && extensions.includes(extension));
  if (named.length > 0) return named.sort(byUse);
  if (/^\*?\.[\w+-]+$/.test(query))
    throw new OperationError(`No media type is known for the extension ${quote(query)}.`);

  const words = query.split(/[\s*]+/);
  const found = ALL.filter(({ type, extensions }) =>
    words.every((word) => type.includes(word) || extensions.includes(word)),
  );
  if (found.length === 0) {
    // A type is often made up from an extension, as image/jpg is.
    const [meant] = ALL.filter(({ extensions }) => extensions.includes(query.replace(/^\w+\/(x-)?/, ''))).sort(byUse);
    const advice = meant ? ` The type of such files is ${meant.type}.` : '';
    throw new OperationError(`No media type or extension matches ${quote(input.trim())}.${advice}`);
  }
  const obscurity = ({ type, extensions }: MediaType) =>
    (extensions.length === 0 ? 1 : 0) + (/\/(vnd\.|prs\.|x-)/.test(type) ? 2 : 0);
  return found.sort((a, b) => obscurity(a) - obscurity(b));
}

export function writeMediaTypes(types: readonly MediaType[], format: 'text' | 'json'): string {
  if (format === 'json') return JSON.stringify(types, null, 2);
  return types.map(({ type, extensions }) => `${type}\t${extensions.join(' ')}`.trimEnd()).join('\n');
}
