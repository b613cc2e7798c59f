import { asBytes } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { boolean, type Options, resolveOptions, type TextOption, type Values } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { flagOf } from '~/recipes/flags';
import { Arguments, type Flags } from './arguments';
import { asUsage, explainFileError, say, UsageError } from './diagnostics';

/** Reads a file that the command line names as text. `charset` forbids guessing. */
export function readTextFile(path: string, charset?: string): string {
  try {
    const bytes = process.getBuiltinModule('node:fs').readFileSync(path === '-' ? 0 : path);
    const { text, warning } = decodeText(asBytes(bytes), charset);
    if (warning) say(path, 'warning', warning);
    return text;
  } catch (error) {
    const explained = explainFileError(error, `read ${path}`);
    if (!(error instanceof Error && explained instanceof Error)) throw error;
    throw new UsageError(explained === error ? `${path}: ${error.message}` : explained.message);
  }
}

/** A document is taken exactly. Other text loses the final newline that an editor or `echo` adds. */
function readOptionFile(path: string, option: TextOption): string {
  if (path === '-') throw new UsageError('Standard input is for the data. Name a file to read an option from.');
  const text = readTextFile(path, option.secret ? 'utf-8' : undefined);
  return option.document ? text : text.replace(/\r?\n$/, '');
}

export function readVariable(name: string): string {
  const value = process.env[name];
  if (typeof value !== 'string') throw new UsageError(`The environment variable ${name} is not set.`);
  return value;
}

/** Flags that write options into `config`. Each text option can also come from a file or the environment. */
export function optionFlags(options: Options, config: Config, prefix = '--'): Flags {
  const indirect: Flags = new Map();
  const direct: Flags = new Map();
  for (const [name, option] of Object.entries(options)) {
    const flag = flagOf(name).replace('--', prefix);
    const from = (read: (value: string) => string) => ({
      isSwitch: option.type === 'boolean',
      take: (value: string) => void (config[name] = read(value)),
    });
    direct.set(flag, from(String));
    if (option.type !== 'text') continue;
    indirect.set(
      `${flag}-file`,
      from((path) => {
        if (option.namedBy) config[option.namedBy] ??= path;
        const text = readOptionFile(path, option);
        return option.takesMany ? `${String(config[name] ?? '')}\n==> ${path} <==\n${text}` : text;
      }),
    );
    indirect.set(`${flag}-env`, from(readVariable));
  }
  return new Map([...indirect, ...direct]);
}

const help = boolean({ label: 'Show this help' });

/** A command's own options, which are declared as an operation's are, with `--help` and `-h` added. */
export class CommandOptions<O extends Options> {
  readonly flags: Flags = new Map();
  private readonly config: Config = {};

  constructor(
    private readonly options: O,
    shortNames: Record<string, string> = {},
  ) {
    const all = optionFlags({ ...options, help }, this.config);
    const names = [...Object.keys(options), 'help'].map((name) => [flagOf(name), name]);
    for (const [spelling = '', name = ''] of [...names, ...Object.entries({ ...shortNames, '-h': 'help' })]) {
      const flag = all.get(flagOf(name));
      if (flag) this.flags.set(spelling, flag);
    }
  }

  get wantsHelp(): boolean {
    return this.config.help === 'true';
  }

  has(name: keyof O & string): boolean {
    return name in this.config;
  }

  /** Reads the command line of a command that has no operands. */
  read(args: readonly string[]): this {
    const stray = new Arguments(args).nextOperand(this.flags);
    if (stray !== undefined) throw new UsageError(`This command takes only flags, not "${stray}". See --help.`);
    return this;
  }

  values(): Values<O> {
    const { help, ...config } = this.config;
    return asUsage(() => resolveOptions(this.options, config));
  }
}
