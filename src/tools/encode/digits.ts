import type { OperationError } from '~/engine/errors';
import { describeCharacter } from '~/formats/text/characters';
import { faultAt } from '~/formats/text/text-fault';

/** Each ASCII code's value as a digit, or -1. Later spellings of the alphabet are aliases of the first. */
export function digitValues(...spellings: string[]): Int8Array {
  const values = new Int8Array(128).fill(-1);
  for (const spelling of spellings) [...spelling].forEach((digit, value) => (values[digit.charCodeAt(0)] = value));
  return values;
}

export function strayCharacter(text: string, index: number, advice: string): OperationError {
  return faultAt(text, index, `${describeCharacter(String.fromCodePoint(text.codePointAt(index) ?? 0))} ${advice}`);
}

/** The values of a text's digits. Only white space may stand between them. */
export function readDigits(text: string, values: Int8Array, name: string): Uint8Array {
  const digits = new Uint8Array(text.length);
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    const value = values[text.charCodeAt(index)] ?? -1;
    if (value >= 0) digits[count++] = value;
    else if (text.charAt(index).trim() !== '') throw strayCharacter(text, index, `is not in this ${name} alphabet.`);
  }
  return digits.subarray(0, count);
}
