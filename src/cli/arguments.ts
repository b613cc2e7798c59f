import { UsageError } from './diagnostics';
import { closestNames, didYouMean } from './suggest';

export interface Flag {
  /** A switch takes no value, though it accepts true or false, and has a `--no-` form. */
  isSwitch: boolean;
  /** A switch is given "true" or "false". */
  take(value: string): void;
}

/** By spelling, dashes included. */
export type Flags = Map<string, Flag>;

/**
 * Reads a command line, with flags anywhere among the operands. `parseArgs` from Node would refuse
 * a value that starts with a dash, and a switch followed by true or false.
 */
export class Arguments {
  private readonly rest: string[];
  private hasFlags = true;

  constructor(args: readonly string[]) {
    this.rest = [...args];
  }

  /** Takes the flags up to the next operand, and gives that. */
  nextOperand(flags: Flags): string | undefined {
    for (let word = this.rest.shift(); word !== undefined; word = this.rest.shift()) {
      if (!this.hasFlags || word === '-' || !word.startsWith('-')) return word;
      if (word === '--') this.hasFlags = false;
      else this.takeFlag(word, flags);
    }
    return undefined;
  }

  operands(flags: Flags): string[] {
    const operands: string[] = [];
    for (let word = this.nextOperand(flags); word !== undefined; word = this.nextOperand(flags)) operands.push(word);
    return operands;
  }

  private takeFlag(word: string, flags: Flags): void {
    const [name = word, attached] = word.split(/=(.*)/s);
    const flag = flags.get(name);
    if (!flag) {
      const negated = flags.get(name.replace(/^--no-/, '--'));
      if (negated?.isSwitch && attached === undefined) return negated.take('false');
      throw new UsageError(`There is no flag ${name}.${didYouMean(closestNames(name, [...flags.keys()]))} See --help.`);
    }

    const standsAlone = flag.isSwitch && this.rest[0] !== 'true' && this.rest[0] !== 'false';
    const value = attached ?? (standsAlone ? 'true' : this.rest.shift());
    if (value === undefined) throw new UsageError(`The flag ${name} needs a value.`);
    flag.take(value);
  }
}
