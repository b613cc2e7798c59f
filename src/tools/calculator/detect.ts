import type { Detection } from '~/engine/operation';
import { parseSheet } from './syntax';

const LEAST_NUMBERS = 3;
const SAMPLED_CHARACTERS = 2000;

export function detectArithmetic(text: string): Detection | undefined {
  try {
    parseSheet(text);
    return { label: 'Arithmetic', confidence: 0.6 };
  } catch {
    return undefined;
  }
}

export function detectNumbers(text: string, isWhole: boolean): Detection | undefined {
  const words = text.slice(0, SAMPLED_CHARACTERS).match(/[^\s,;]+/g) ?? [];
  if (!isWhole || text.length > SAMPLED_CHARACTERS) words.pop();
  const isList = words.length >= LEAST_NUMBERS && words.every((word) => /^-?(\d+|\d*\.\d+)$/.test(word));
  return isList ? { label: 'List of numbers', confidence: 0.5 } : undefined;
}

/** A list, or a column under its header. */
export function looksLikeNumbers(text: string): boolean {
  const body = text.slice(0, SAMPLED_CHARACTERS + 1).replace(/^[\p{L} ]+\r?\n|^\[|\]\s*$/gu, '');
  return detectNumbers(body, text.length <= SAMPLED_CHARACTERS) !== undefined;
}

export function looksLikeSheet(text: string): boolean {
  return text.length <= SAMPLED_CHARACTERS && /[-+*/=(&|<>]/.test(text) && detectArithmetic(text) !== undefined;
}
