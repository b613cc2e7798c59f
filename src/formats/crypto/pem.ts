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
  end: number;
  der: Bytes;
  /** The cipher and IV of a block that OpenSSL's traditional form encrypts: "AES-256-CBC,00FF…". */
  encryption?: string;
}

const PEM_START = /-----BEGIN ([A-Z0-9 #]{1,40})-----/;

/** The headers of RFC 1421, which may have lost their line breaks. */
const ENCRYPTION_HEADERS = /^\s*Proc-Type: *4, *ENCRYPTED\s*DEK-Info: *([\w-]+,[\dA-Fa-f]+)/;

/** Where source code ends one string and starts the next. */
const STRING_JOINT = /["'`]\s*(?:[+.,\\]\s*)?["'`]/g;

/** The blocks of RFC 7468, whatever text lies around them and however their lines were wrapped or indented. */
export function* readPem(text: string): Generator<PemBlock> {
  for (const { 0: header, 1: label = '', index: offset } of text.matchAll(new RegExp(PEM_START, 'g'))) {
    const refuse = (message: string, at = offset) => new OperationError(message, positionAt(text, at));
    const footer = `-----END ${label}-----`;
    const stop = text.indexOf('-----', offset + header.length);
    if (label.startsWith('PGP ')) throw refuse('This is OpenPGP, which cannot be read here. Use gpg.');
    if (!text.startsWith(footer, stop)) throw refuse(`This PEM block has no "${footer}" line. Copy the whole of it.`);

    const [headers = '', encryption] = ENCRYPTION_HEADERS.exec(text.slice(offset + header.length, stop)) ?? [];
    const start = offset + header.length + headers.length;
    const body = text.slice(start, stop).replace(STRING_JOINT, (joint) => ' '.repeat(joint.length));
    const stray = /[^A-Za-z0-9+/=\s]/u.exec(body);
    if (stray) throw refuse(`${describeCharacter(stray[0])} does not belong in a PEM block.`, start + stray.index);
    let der: Bytes;
    try {
      der = decodeBase64(body.replace(/\s+/g, ''));
    } catch {
      throw refuse('The Base64 in this PEM block is cut or altered. Copy it again.');
    }
    yield { label, offset, end: stop + footer.length, der, encryption };
  }
}

export function writePem(label: string, der: Uint8Array, { headers = '', width = 64 } = {}): string {
  const lines = encodeBase64(der).replace(new RegExp(`.{1,${width}}`, 'g'), '$&\n');
  return `-----BEGIN ${label}-----\n${headers}${lines}-----END ${label}-----\n`;
}
