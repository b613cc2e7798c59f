import { type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { faultAt } from '~/formats/text/text-fault';
import { digitValues, strayCharacter } from './digits';

const ALPHABETS = {
  ascii85: String.fromCharCode(...Array.from({ length: 85 }, (_, digit) => 0x21 + digit)),
  z85: '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#',
  rfc1924: '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~',
};
/** Ascii85 writes four zero bytes as z. */
const Z = 0x7a;

type Alphabet = keyof typeof ALPHABETS;

export function encodeBase85(bytes: Bytes, alphabet: Alphabet, delimiters: boolean): Bytes {
  const digits = encodeUtf8(ALPHABETS[alphabet]);
  const isAscii85 = alphabet === 'ascii85';
  const text = new Uint8Array(Math.ceil(bytes.length / 4) * 5);
  let size = 0;
  for (let start = 0; start < bytes.length; start += 4) {
    const count = Math.min(4, bytes.length - start);
    let value = 0;
    for (let at = 0; at < 4; at++) value = value * 256 + (bytes[start + at] ?? 0);
    if (isAscii85 && value === 0 && count === 4) {
      text[size++] = Z;
      continue;
    }
    for (let at = 4; at >= 0; at--, value = Math.floor(value / 85)) text[size + at] = digits[value % 85] ?? 0;
    size += count + 1;
  }
  const body = text.subarray(0, size);
  return isAscii85 && delimiters ? concatBytes([encodeUtf8('<~'), body, encodeUtf8('~>')]) : body;
}

export function decodeBase85(text: string, alphabet: Alphabet): Bytes {
  const values = digitValues(ALPHABETS[alphabet]);
  const isAscii85 = alphabet === 'ascii85';
  const trimmed = text.trimEnd();
  const end = trimmed.length - (isAscii85 && trimmed.endsWith('~>') ? 2 : 0);
  const start = isAscii85 ? (/^\s*<~/.exec(text.slice(0, end))?.[0].length ?? 0) : 0;

  let zeroGroups = 0;
  for (let at = text.indexOf('z'); isAscii85 && at !== -1; at = text.indexOf('z', at + 1)) zeroGroups++;
  const bytes = new Uint8Array((Math.ceil(end / 5) + zeroGroups) * 4);
  const view = new DataView(bytes.buffer);
  let size = 0;
  let value = 0;
  let count = 0;

  function endGroup(index: number) {
    for (let missing = count; missing < 5; missing++) value = value * 85 + 84;
    if (value > 0xffffffff) throw faultAt(text, index, 'This group is too large for four bytes. Check the alphabet.');
    view.setUint32(size, value);
    size += count - 1;
    value = count = 0;
  }

  for (let index = start; index < end; index++) {
    const digit = values[text.charCodeAt(index)] ?? -1;
    if (digit >= 0) {
      value = value * 85 + digit;
      if (++count === 5) endGroup(index);
    } else if (text[index] === 'z') {
      if (count > 0) throw faultAt(text, index, '"z" stands for a whole group, so it cannot be inside one.');
      size += 4;
    } else if (text.charAt(index).trim() !== '') {
      throw strayCharacter(text, index, 'is not in this Base85 alphabet.');
    }
  }
  if (count === 1) throw faultAt(text, end - 1, 'The Base85 ends with a lone character. It may be cut short.');
  if (count > 1) endGroup(end - 1);
  return bytes.subarray(0, size);
}
