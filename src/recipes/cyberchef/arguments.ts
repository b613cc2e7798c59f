import { OperationError } from '~/engine/errors';
import { isRecord, type Step } from '~/engine/steps';
import { quote } from '~/engine/wording';
import { expandArgument } from './escapes';

/** Reads one CyberChef operation's arguments, and gives the steps that do the same. */
export type Translation = (args: Arguments) => Step[];

export function unsupported(label: string, value: string | number | boolean): OperationError {
  return new OperationError(`"${label}" set to ${typeof value === 'string' ? quote(value) : value} is not supported.`);
}

/** A step's arguments, read in order. Where the list ends early, each takes CyberChef's default. */
export class Arguments {
  /** The ways in which the steps are known to differ from CyberChef's. */
  readonly differences: string[] = [];
  #next = 0;

  constructor(private readonly values: readonly unknown[]) {}

  get unread(): number {
    return Math.max(0, this.values.length - this.#next);
  }

  differs(...differences: string[]): void {
    this.differences.push(...differences);
  }

  nextIsText(): boolean {
    return typeof this.values[this.#next] === 'string';
  }

  nextIsNumber(): boolean {
    return typeof this.values[this.#next] === 'number';
  }

  boolean(label: string, initial: boolean): boolean {
    const value = this.#take(initial);
    if (typeof value !== 'boolean') throw new OperationError(`"${label}" must be true or false.`);
    return value;
  }

  integer(label: string, initial: number, least = -Infinity, most = Infinity): number {
    const value = this.#take(initial);
    const number = typeof value === 'string' && value !== '' ? Number(value) : value;
    if (typeof number !== 'number' || !Number.isSafeInteger(number)) {
      throw new OperationError(`"${label}" must be a whole number.`);
    }
    if (number < least || number > most) throw unsupported(label, number);
    return number;
  }

  text(label: string, initial = ''): string {
    const value = this.#take(initial);
    if (typeof value !== 'string') throw new OperationError(`"${label}" must be text.`);
    return value;
  }

  escaped(label: string, initial = ''): string {
    return expandArgument(this.text(label, initial));
  }

  /** Gives what the chosen label stands for. The first is the default, unless another is named. */
  choice<const Meaning>(label: string, meanings: Record<string, Meaning>, initial = Object.keys(meanings)[0]): Meaning {
    return meaningOf(label, meanings, this.#take(initial));
  }

  /** Text with a choice beside it that says how to read it. */
  tagged<const Meaning>(label: string, meanings: Record<string, Meaning>): [Meaning, string] {
    const value = this.#take({});
    const { option = Object.keys(meanings)[0], string = '' } = isRecord(value) ? value : {};
    if (!isRecord(value) || typeof string !== 'string') {
      throw new OperationError(`"${label}" must have an "option" and a "string".`);
    }
    return [meaningOf(label, meanings, option), string];
  }

  /** For an argument that can be honoured at only one value. */
  only(label: string, value: string | number | boolean): void {
    const given = this.#take(value);
    const spelled = typeof given === 'string' ? given : JSON.stringify(given);
    if (spelled.toLowerCase() !== String(value).toLowerCase()) throw unsupported(label, spelled);
  }

  /** For arguments that have no bearing on the result. */
  pass(count: number): void {
    this.#next += count;
  }

  #take(initial: unknown): unknown {
    return this.values[this.#next++] ?? initial;
  }
}

function meaningOf<Meaning>(label: string, meanings: Record<string, Meaning>, given: unknown): Meaning {
  const spelled = typeof given === 'string' ? given : JSON.stringify(given);
  const found = Object.entries(meanings).find(([name]) => name.toLowerCase() === spelled.toLowerCase());
  if (!found) throw unsupported(label, spelled);
  return found[1];
}
