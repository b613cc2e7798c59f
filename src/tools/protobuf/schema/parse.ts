import protobuf from 'protobufjs';
import { messageOf, OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';

export interface ProtoFile {
  name: string;
  /** With comments blanked, line for line. */
  code: string;
  /** Of the option's text. */
  linesBefore: number;
  /** `proto2`, `proto3` or a year. */
  edition: string;
  imports: string[];
  root: protobuf.Root;
}

type Source = Pick<ProtoFile, 'name' | 'code' | 'linesBefore'>;

const HEADER = /^==> (.+) <==$/m;
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const EDITION = /\b(?:syntax|edition)\s*=\s*["'](\w+)["']/;

/** An error at a line of one file, or at the last of some patterns, each sought after the one before. */
export function schemaError(file: Source, message: string, place: number | RegExp[]): OperationError {
  const lineOf = (patterns: RegExp[]) => {
    const offset = patterns.reduce((from, pattern) => from + Math.max(0, file.code.slice(from).search(pattern)), 0);
    return file.code.slice(0, offset).split('\n').length;
  };
  const line = file.linesBefore + (typeof place === 'number' ? place : lineOf(place));
  return new OperationError(`In ${file.name ? quote(file.name, 100) : 'the schema'}: ${message}`, {
    option: 'schema',
    line,
  });
}

/** Finds where each part of a full name is declared. */
export const declarationsOf = (fullName: string): RegExp[] =>
  (fullName.match(/\w+/g) ?? []).map((name) => new RegExp(`\\b(?:message|enum|group)\\s+${name}\\b`));

/** protobufjs gives a line for a wrong token, and only a name or number for a clash. */
function explain(file: Source, error: unknown): OperationError {
  const message = messageOf(error);
  const [, said, line] = /^([^]*) \(line (\d+)\)$/.exec(message) ?? [];
  if (said && line) {
    const last = file.code.trimEnd().split('\n').length;
    const problem = said.includes("'null'") ? 'The text ends too soon' : said.replace(/^illegal/, 'Unexpected');
    return schemaError(file, `${problem}.`, Math.min(Number(line), last));
  }
  const [, id] = /\bid (\d+)/.exec(message) ?? [];
  const [, name] = /name '(\w+)'/.exec(message) ?? [];
  const [, owner = ''] = / in (?:Type|Enum) (\S+)/.exec(message) ?? [];
  const clash = id ? `=\\s*${id}\\b` : name && `\\b${name}\\s*[={]`;
  const again = message.startsWith('duplicate') ? [new RegExp(`(?<=${clash})`)] : [];
  const place = [...declarationsOf(owner), ...(clash ? [...again, new RegExp(clash)] : [])];
  return schemaError(file, `${message.replace(/^./, (first) => first.toUpperCase())}.`, place);
}

function parseAs(file: Source, edition: string, lead = ''): ProtoFile {
  const { root, imports = [], weakImports = [] } = protobuf.parse(lead + file.code, { keepCase: true });
  return { ...file, edition, root, imports: [...imports, ...weakImports] };
}

function parseFile(file: Source, warn: (message: string) => void): ProtoFile {
  const [, stated] = EDITION.exec(file.code) ?? [];
  // A pasted excerpt lacks its first line, and only proto2 has a label on every field.
  const isExcerpt = !stated && !/\brequired\s/.test(file.code);
  try {
    return parseAs(file, stated ?? 'proto2');
  } catch (error) {
    if (!isExcerpt) throw explain(file, error);
  }
  try {
    const parsed = parseAs(file, 'proto3', 'syntax = "proto3";');
    warn('The schema has no "syntax" line and is not proto2, so it was read as proto3.');
    return parsed;
  } catch (error) {
    throw explain(file, error);
  }
}

/** One file, or several that each follow a line such as `==> order.proto <==`. A file that is repeated counts once. */
export function parseFiles(text: string, warn: (message: string) => void): ProtoFile[] {
  const parts = ['', ...text.replace(/\r\n?/g, '\n').split(HEADER)];
  const files = new Map<string, ProtoFile>();
  for (let index = 0, linesBefore = 0; index < parts.length; index += 2) {
    const [name = '', body = ''] = parts.slice(index, index + 2);
    const code = body
      .replaceAll('\ufeff', '')
      .replace(STRING_OR_COMMENT, (found) => (found.startsWith('/') ? found.replace(/[^\n]+/g, ' ') : found));
    if (/\S/.test(code)) files.set(code.trim(), parseFile({ name, code, linesBefore }, warn));
    linesBefore += body.split('\n').length - 1;
  }
  return [...files.values()];
}
