import { markVariable } from '~/formats/shell/variables';
import { mergePieces, type Piece } from '../body';
import type { FormField } from '../form';

/** Stands where a variable's name would, for the boundary that the code chooses when it runs. No shell has this name. */
export const BOUNDARY = '-boundary';
export const FORM_TYPE = `multipart/form-data; boundary=${markVariable(BOUNDARY)}`;

/** As curl and browsers write a name, by the HTML standard. */
const quoted = (name: string) => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

export function dispositionOf({ name, fileName }: FormField): string {
  return `form-data${name && `; name=${quoted(name)}`}${fileName === undefined ? '' : `; filename=${quoted(fileName)}`}`;
}

/** The whole body, as the pieces of each field and then those of the end, for a client with no writer of forms. */
export function multipartPieces(form: FormField[]): Piece[][] {
  const line = `--${markVariable(BOUNDARY)}`;
  const parts = form.map((field) => {
    const type = field.type ? `Content-Type: ${field.type}\r\n` : '';
    return mergePieces([`${line}\r\nContent-Disposition: ${dispositionOf(field)}\r\n${type}\r\n`, field.value, '\r\n']);
  });
  return [...parts, [`${line}--\r\n`]];
}
