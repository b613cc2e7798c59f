import { checkSize, limits } from '~/engine/limits';
import type { ValueBudget } from '../data/value-budget';
import type { Package } from './package';
import { MOST_TEXT_UNITS } from './xml-scanner';

/** ECMA-376 part 1, 22.9.2.19: `_x000D_` is a character that XML would lose, and `_x005F_` a plain underscore. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}

/** Joins the runs of a shared or an inline string. The phonetic guides above Japanese text are no part of it. */
export class RichText {
  private joined = '';
  private run: string | undefined;
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
    else if (name === 't' && !this.isPhonetic) this.run = '';
  }

  text(text: string): void {
    if (this.run === undefined) return;
    this.run += text;
    checkSize(this.joined.length + this.run.length, MOST_TEXT_UNITS, 'One text in the workbook');
  }

  close(name: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    if (name !== 't' || this.run === undefined) return;
    this.joined += unescapeText(this.run);
    this.run = undefined;
  }

  take(): string {
    const { joined } = this;
    this.joined = '';
    return joined;
  }
}

/** Any cell may point to any of them, so they are the one thing that is held whole. */
export async function readSharedStrings(
  parts: Package,
  part: string | undefined,
  budget: ValueBudget,
  onRead: (bytes: number) => void,
): Promise<string[]> {
  const strings: string[] = [];
  if (part === undefined || parts.sizeOf(part) === 0) return strings;
  checkSize(parts.sizeOf(part), limits.textBytes, 'The shared text of the workbook');

  const rich = new RichText();
  function close(name: string): void {
    if (name !== 'si') return rich.close(name);
    budget.addValues();
    strings.push(rich.take());
  }
  await parts.read(part, { open: (name) => rich.open(name), text: (text) => rich.text(text), close }, onRead);
  return strings;
}
