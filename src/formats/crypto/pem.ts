import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { decodeBase64, encodeBase64 } from '../base64/base64';
import { describeCharacter } from '../text/characters';

export interface PemBlock {
  /** "CERTIFICATE", "RSA PRIVATE KEY". */
  label: string;
  /** Where the block starts in the text. */
  offset: number;
  /** Absent when a passphrase protects the block. */
  der: Bytes | undefined;
}

export const PEM_START = /-----BEGIN ([A-Z0-9 #]{1,40})-----/;

/** Line breaks and slashes as they are spelled in a JSON string or an environment variable. */
const ESCAPES = /\\[nrt]|\\(?=\/)/g;

/**
 * The blocks of RFC 7468, whatever text lies around them and however their lines were wrapped, indented or escaped.
 * `option` names where the text came from.
 */
export function* readPem(text: string, option?: string): Generator<PemBlock> {
  for (const { 0: header, 1: label = '', index: offset } of text.matchAll(new RegExp(PEM_START, 'g'))) {
    const refuse = (message: string, at = offset) => new OperationError(message, { ...positionAt(text, at), option });
    const start = offset + header.length;
    const end = text.indexOf('-----', start);
    if (!text.startsWith(`-----END ${label}-----`, end)) {
      throw refuse(`This PEM block has no "-----END ${label}-----" line. Copy the whole of it.`);
    }

    const body = text.slice(start, end).replace(ESCAPES, (escape) => ' '.repeat(escape.length));
    if (label.startsWith('ENCRYPTED') || body.includes('Proc-Type: 4,ENCRYPTED')) {
      yield { label, offset, der: undefined };
      continue;
    }

    const stray = /[^A-Za-z0-9+/=\s]/u.exec(body);
    if (stray) throw refuse(`${describeCharacter(stray[0])} does not belong in a PEM block.`, start + stray.index);
    let der: Bytes;
    try {
      der = decodeBase64(body);
    } catch {
      throw refuse('The Base64 in this PEM block is cut or altered. Copy it again.');
    }
    yield { label, offset, der };
  }
}

export function writePem(label: string, der: Uint8Array): string {
  return `-----BEGIN ${label}-----\n${encodeBase64(der).replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
}
