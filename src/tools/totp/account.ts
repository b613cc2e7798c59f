import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { describeAccepted, parseOption, type Option, type ValueOf, type Values } from '~/engine/options';
import { positionAt } from '~/engine/position';
import { describeCharacter } from '~/formats/text/characters';
import { codeOptions } from './options';

export type Settings = Omit<Values<typeof codeOptions>, 'now'>;

export interface Account extends Settings {
  key: Bytes;
  issuer?: string;
  name?: string;
}

export const MOST_SECRET_BYTES = 4096;
const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

/** As authenticator apps read it: many secrets are random letters whose spare bits a strict decoder would refuse. */
function decodeSecret(text: string, option: string | undefined, isWholeText: boolean): Bytes {
  const stray = /[^A-Za-z2-7\s=-]|=(?=[\s-]*[^\s=-])/u.exec(text);
  if (stray) {
    throw new OperationError(
      `${describeCharacter(stray[0])} does not belong in a Base32 secret, which has only A to Z and 2 to 7.`,
      { ...(isWholeText && positionAt(text, stray.index)), option },
    );
  }
  const digits = text.replace(/[\s=-]/g, '').toUpperCase();
  const bits = Array.from(digits, (digit) => BASE32.indexOf(digit).toString(2).padStart(5, '0')).join('');
  const key = Uint8Array.from(bits.match(/.{8}/g) ?? [], (byte) => parseInt(byte, 2));
  if (key.length > 0) return key;
  throw new OperationError('The secret is missing or too short. Give it in Base32, or as an otpauth link.', { option });
}

function readLabel(label: string): { issuer?: string; name?: string } {
  const decoded = new URLSearchParams(`label=${label.replace(/[+&]/g, encodeURIComponent)}`).get('label') ?? '';
  const [, issuer, name] = /^(?:([^:]*):)?\s*(.*)$/s.exec(decoded) ?? [];
  return { issuer, name };
}

function readLink(link: string, given: Settings, warn: (message: string) => void, option?: string): Account {
  const [, type, label = '', query = ''] = /^otpauth:\/\/([^/?]*)\/?([^?]*)\??([^#]*)/i.exec(link) ?? [];
  if (type?.toLowerCase() !== 'totp') {
    throw new OperationError(
      'Only otpauth://totp/ links hold a time-based secret. Counter-based (hotp) and export links cannot be read.',
      { option },
    );
  }
  const parameters = new Map(
    Array.from(new URLSearchParams(query.replaceAll('&amp;', '&')), ([name, value]) => [name.toLowerCase(), value]),
  );

  function read<O extends Option>(name: string, declared: O, fallback: ValueOf<O>): ValueOf<O> {
    const spelled = parameters.get(name)?.toLowerCase().replace('sha-', 'sha');
    if (!spelled) return fallback;
    if (fallback !== declared.default && String(fallback) !== spelled)
      warn(`The link's ${name} was used, not the option.`);
    try {
      return parseOption(name, declared, spelled);
    } catch {
      throw new OperationError(`The link's ${name} must be ${describeAccepted(declared)}.`, { option });
    }
  }

  const { issuer, name } = readLabel(label);
  return {
    key: decodeSecret(parameters.get('secret') ?? '', option, false),
    issuer: parameters.get('issuer') ?? issuer,
    name,
    digits: read('digits', codeOptions.digits, given.digits),
    period: read('period', codeOptions.period, given.period),
    algorithm: read('algorithm', codeOptions.algorithm, given.algorithm),
  };
}

/** Reads a secret, or a link, whose own settings win over those given. `option` names where the text came from. */
export function readAccount(text: string, given: Settings, warn: (message: string) => void, option?: string): Account {
  checkSize(text.length, MOST_SECRET_BYTES, 'The secret');
  if (/^\s*otpauth[:-]/i.test(text)) return readLink(text.trim(), given, warn, option);
  return { ...given, key: decodeSecret(text, option, true) };
}
