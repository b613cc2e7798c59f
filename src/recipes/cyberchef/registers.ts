import { OperationError } from '~/engine/errors';
import { isRecord, type Step } from '~/engine/steps';
import { fillNames } from '~/engine/wiring';
import type { Arguments } from './arguments';
import { TO_LATIN1 } from './bytes-as-text';
import { UTF8 } from './differences';
import { countGroups } from './sections';
import { checkPattern } from './text';

const REFERENCE = /(\\*)\$R(\d{1,2})/g;
const TO_HEX: Step = { id: 'hex-encode' };
const inCharset = (charset: string): Step[] => [{ id: 'charset-encode', config: { charset } }, TO_HEX];

/** The steps that respell a key as hex, which is how every translation passes one on. */
const KEY_STEPS = new Map<string, Step[]>([
  ['hex', []],
  ['utf8', [TO_HEX]],
  ['latin1', [TO_LATIN1, TO_HEX]],
  ['base64', [{ id: 'base64-decode' }, TO_HEX]],
  ['decimal', [{ id: 'charcode-decode', config: { unit: 'bytes' } }, TO_HEX]],
  ['binary', [{ id: 'binary-decode' }, TO_HEX]],
  ['utf16', inCharset('utf-16be')],
  ['utf16be', inCharset('utf-16be')],
  ['utf16le', inCharset('utf-16le')],
]);

/** Each group becomes a result that is named as its register is, from `R<count>` on. */
export function translateRegister(args: Arguments, count: number): Step[] {
  const pattern = args.escaped('Extractor', '([\\s\\S]*)');
  const flags = [
    args.boolean('Case insensitive', true) ? 'i' : '',
    args.boolean('Multiline matching', false) ? 'm' : '',
    args.boolean('Dot matches all', false) ? 's' : '',
  ].join('');
  checkPattern(pattern, flags);
  args.differs(UTF8, 'An extractor that matches nothing is an error here. CyberChef goes on with $R0 as plain text.');
  return Array.from({ length: countGroups(pattern) }, (_, index) => ({
    id: 'first-match',
    config: { pattern, group: index + 1, flags },
    as: `R${count + index}`,
    aside: true,
  }));
}

/** Arguments in which a stand-in, which passes for text or for a key, takes the place of each register. */
class StandIns {
  /** The name that each stands for. */
  readonly names = new Map<string, string>();
  /** The steps that make keys out of registers. */
  readonly steps: Step[] = [];
  readonly values: unknown[];

  constructor(
    values: readonly unknown[],
    private readonly count: number,
    private readonly seed: string,
  ) {
    this.values = values.map((value) => {
      if (typeof value === 'string') return this.#text(value);
      if (!isRecord(value) || typeof value.string !== 'string') return value;
      const toHex = KEY_STEPS.get(String(value.option).toLowerCase());
      return toHex ? this.#key(value, value.string, toHex) : { ...value, string: this.#text(value.string) };
    });
  }

  /** Undefined if a stand-in was changed or dropped on its way into the steps' options. */
  bind(steps: readonly Step[]): Step[] | undefined {
    const written = JSON.stringify(steps.map(({ config }) => config));
    if ([...this.names.keys()].some((mark) => !written.includes(mark))) return undefined;
    return [...this.steps, ...steps.map((step) => this.#bindStep(step))];
  }

  /** For a message that quotes an argument. */
  restore(text: string): string {
    return [...this.names].reduce((restored, [mark, name]) => restored.replaceAll(mark, () => `$${name}`), text);
  }

  #bindStep({ config = {}, ...step }: Step): Step {
    const bound: Step & Required<Pick<Step, 'config'>> = { ...step, config: {} };
    for (const [option, value] of Object.entries(config)) {
      const name = this.names.get(String(value));
      const marks = [...this.names].filter(([mark]) => String(value).includes(mark));
      if (name !== undefined) bound.use = { ...bound.use, [option]: name };
      else if (marks.length === 0) bound.config[option] = value;
      else {
        const plain = String(value);
        if (fillNames(plain, () => '') !== plain)
          throw new OperationError('Text in {{ }} beside a register is not supported.');
        bound.config[option] = marks.reduce((text, [mark, each]) => text.replaceAll(mark, `{{${each}}}`), plain);
        bound.fill = [...(bound.fill ?? []), option];
      }
    }
    return bound;
  }

  #standIn(name: string, spell: (digits: string) => string): string {
    const mark = spell(this.seed + String(this.names.size).padStart(4, '0'));
    this.names.set(mark, name);
    return mark;
  }

  /** An odd number of backslashes before a register makes it plain text, and one that no step has set is plain too. */
  #text(text: string): string {
    return text.replace(REFERENCE, (written, slashes: string, digits: string) => {
      if (Number(digits) >= this.count) return written;
      return slashes.length % 2 === 1
        ? written.slice(1)
        : slashes + this.#standIn(`R${Number(digits)}`, (id) => `Qz${id}zQ`);
    });
  }

  #key(value: Record<string, unknown>, written: string, toHex: readonly Step[]): unknown {
    const own = new StandIns([written], this.count, this.seed);
    const text = String(own.values[0]);
    if (own.names.size === 0) return { ...value, string: text };

    const register = own.names.get(text);
    const joined = register ? [] : (own.bind([{ id: 'fixed-text', config: { text } }]) ?? []);
    let name = register;
    const as = `bytes${this.names.size + 1}`;
    for (const step of [...joined, ...toHex]) {
      this.steps.push({ ...step, ...(name && { from: name }), as, aside: true });
      name = as;
    }
    return { option: 'Hex', string: this.#standIn(name ?? as, (id) => id.padEnd(32, this.seed)) };
  }
}

/**
 * Translates a step whose arguments may refer to the first `count` registers. A translation knows nothing of them, so it
 * is given stand-ins. If other stand-ins give other steps, it has worked on their text, which only a run will know.
 */
export function withRegisters(values: readonly unknown[], count: number, translate: (values: unknown[]) => Step[]) {
  const standIns = new StandIns(values, count, '7c5e');
  if (standIns.names.size === 0) return { steps: translate(standIns.values), refers: false };

  const [steps, again] = [standIns, new StandIns(values, count, '9a3d')].map((each) => {
    try {
      return each.bind(translate(each.values));
    } catch (error) {
      throw error instanceof OperationError ? new OperationError(each.restore(error.message)) : error;
    }
  });
  if (!steps || JSON.stringify(steps) !== JSON.stringify(again)) {
    throw new OperationError('A register is not supported in this argument.');
  }
  return { steps, refers: true };
}

export function refersToRegister(values: readonly unknown[], count: number): boolean {
  return new StandIns(values, count, '').names.size > 0;
}
