import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import type { Argument } from './arguments';
import type { Piece } from './body';
import { showVariables, VARIABLE_MARK } from '~/formats/shell/variables';

export interface FormField {
  name: string;
  value: Piece;
  /** Set for an upload. */
  fileName?: string;
  type?: string;
}

/** All the types that curl knows by a file's extension. */
const TYPES = new Map(
  Object.entries({
    gif: 'image/gif',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    png: 'image/png',
    svg: 'image/svg+xml',
    txt: 'text/plain',
    htm: 'text/html',
    html: 'text/html',
    pdf: 'application/pdf',
    xml: 'application/xml',
  }),
);

const typeOf = (name = '') => TYPES.get(/\.([a-z]+)$/i.exec(name)?.[1]?.toLowerCase() ?? '');

export const baseName = (path: string) => path.split(/[/\\]/).at(-1) ?? '';

/** A value in double quotes, or else up to the next ";". */
const VALUE = /^\s*(?:"((?:[^"\\]|\\[^])*)"[^;]*|([^;]*))/;

function readValue(source: string): { value: string; isQuoted: boolean; rest: string } {
  const [whole = '', quoted, bare = ''] = VALUE.exec(source) ?? [];
  const value = quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim();
  return { value, isQuoted: quoted !== undefined, rest: source.slice(whole.length) };
}

function readSettings(source: string, warn: (message: string) => void): Pick<FormField, 'fileName' | 'type'> {
  const settings: Pick<FormField, 'fileName' | 'type'> = {};
  let isInType = false;
  for (let rest = source; rest !== '';) {
    const [opening = '', key = ''] = /^;\s*(?:(type|filename|headers|encoder)=)?/i.exec(rest) ?? [];
    const next = readValue(rest.slice(opening.length));
    const name = key.toLowerCase();
    if (name === 'type') settings.type = next.value;
    else if (name === 'filename') settings.fileName = next.value;
    else if (name) warn(`The ${name}= of a form field was left out.`);
    else if (isInType) settings.type = `${settings.type ?? ''}${opening}${next.value}`;
    else if (next.value)
      warn(`curl ends a form field at ";", and drops ${quote(showVariables(next.value))}. --form-string keeps it.`);
    isInType = name === 'type' || (isInType && !name);
    rest = next.rest;
  }
  return settings;
}

/** `name=text`, `name=@file` to upload, or `name=<file` for its text, then any `;type=` and `;filename=`. */
export function readFormField({ name: option, value: source }: Argument, warn: (message: string) => void): FormField {
  const split = source.indexOf('=');
  if (split < 0) throw new OperationError(`The form field ${quote(showVariables(source))} must read like name=value.`);
  const [name, content] = [source.slice(0, split), source.slice(split + 1)];
  if (option === 'form-string') return { name, value: content };

  const isFile = /^[@<]/.test(content);
  const { value, isQuoted, rest } = readValue(content.slice(Number(isFile)));
  const { fileName, type } = readSettings(rest, warn);
  if (!isFile) return { name, value, fileName, type: type ?? typeOf(fileName) };
  if (content.startsWith('<')) {
    // Plain text is the default for a field, so curl does not name it.
    return { name, value: { file: value }, type: type ?? (/\.txt$/i.test(value) ? undefined : typeOf(value)) };
  }

  if (!isQuoted && value.includes(','))
    warn('curl reads "," in a form field as a list of files. The code reads one file.');
  const known = type ?? typeOf(fileName) ?? typeOf(value);
  if (!known && VARIABLE_MARK.test(value.slice(-1)))
    warn('The name of an uploaded file is a variable, so check its name and type in the code.');
  return {
    name,
    value: { file: value },
    fileName: fileName ?? baseName(value),
    type: known ?? 'application/octet-stream',
  };
}
