import { OperationError } from './errors';
import type { Format } from './formats';
import { type Config, isOptionValue, type OptionValue } from './steps';
import { quote } from './wording';

interface Described {
  label: string;
  /** One sentence, for tooltips, `--help` and schemas. */
  help?: string;
  /** A form shows the option only while each named option has one of these values. */
  when?: Record<string, readonly OptionValue[]>;
  /** A form keeps the option behind "More options". */
  advanced?: boolean;
}

export interface BooleanOption extends Described {
  type: 'boolean';
  default: boolean;
}

export interface NumberOption<Default extends number | undefined = number | undefined> extends Described {
  type: 'integer' | 'number';
  /** Without a default, the option may stay unset. */
  default: Default;
  min?: number;
  max?: number;
  unit?: string;
}

export interface ChoiceOption<Value extends string = string> extends Described {
  type: 'choice';
  default: Value;
  choices: readonly { value: Value; label: string }[];
  /** The choice that another spelling stands for. Forms and schemas offer only the choices. */
  alias?: (spelled: string) => string | undefined;
}

export interface TextOption extends Described {
  type: 'text';
  default: string;
  placeholder?: string;
  /** Empty text is refused. */
  required?: boolean;
  /** A key or password: masked, never stored, and left out of links and pipeline files. */
  secret?: boolean;
  /** A second document, such as a schema. It is stored and shared on the same terms as the input. */
  document?: Format;
  /** The option that the CLI sets to the file's name, when it reads this one from a file. */
  namedBy?: string;
  /** It holds any number of documents, each after a line `==> name <==`. Its file flag can then be repeated. */
  takesMany?: boolean;
  /** Completions for a form to offer. Other values are allowed too. */
  suggestions?: () => readonly string[];
}

export type Option = BooleanOption | NumberOption | ChoiceOption | TextOption;
export type Options = Record<string, Option>;

export type ValueOf<O extends Option> = O extends NumberOption ? number | O['default'] : O['default'];
export type Values<O extends Options> = { [Name in keyof O]: ValueOf<O[Name]> };

type Declared<O extends Option> = Omit<O, 'type' | 'default'> & { default?: O['default'] };

export function boolean(option: Declared<BooleanOption>): BooleanOption {
  return { type: 'boolean', default: false, ...option };
}

export function text(option: Declared<TextOption>): TextOption {
  return { type: 'text', default: '', ...option };
}

export function integer(option: Declared<NumberOption> & { default: number }): NumberOption<number>;
export function integer(option: Declared<NumberOption>): NumberOption;
export function integer(option: Declared<NumberOption>): NumberOption {
  return { type: 'integer', default: undefined, ...option };
}

export function number(option: Declared<NumberOption> & { default: number }): NumberOption<number>;
export function number(option: Declared<NumberOption>): NumberOption;
export function number(option: Declared<NumberOption>): NumberOption {
  return { type: 'number', default: undefined, ...option };
}

type Entry<Value> = Value | readonly [value: Value, label: string];

/** Each choice is a value or a `[value, label]` pair. The first is the default, unless another is named. */
export function choice<const Value extends string>(
  option: Described & Pick<ChoiceOption, 'alias'> & { choices: readonly Entry<Value>[]; default?: NoInfer<Value> },
): ChoiceOption<Value> {
  const choices = option.choices.map((entry) =>
    typeof entry === 'string' ? { value: entry, label: entry } : { value: entry[0], label: entry[1] },
  );
  const initial = option.default ?? choices[0]?.value;
  if (initial === undefined) throw new TypeError(`The option ${option.label} has no choices.`);
  return { ...option, type: 'choice', choices, default: initial };
}

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

function isSafe(option: NumberOption, value: number): boolean {
  const isOfType = option.type === 'integer' ? Number.isSafeInteger(value) : Number.isFinite(value);
  return isOfType && value >= (option.min ?? -Infinity) && value <= (option.max ?? Infinity);
}

/** What an option accepts, in words: "a whole number from 1 to 100". */
export function describeAccepted(option: Option): string {
  if (option.type === 'boolean') return 'true or false';
  if (option.type === 'text') return 'text';
  if (option.type === 'choice') return `one of ${option.choices.map(({ value }) => value).join(', ')}`;

  const kind = option.type === 'integer' ? 'a whole number' : 'a number';
  if (option.min === undefined) return option.max === undefined ? kind : `${kind} up to ${option.max}`;
  return option.max === undefined ? `${kind}, ${option.min} or more` : `${kind} from ${option.min} to ${option.max}`;
}

function convert(option: Option, raw: OptionValue): OptionValue | undefined {
  const spelled = String(raw);
  switch (option.type) {
    case 'boolean':
      return spelled === 'true' || (spelled === 'false' ? false : undefined);
    case 'choice': {
      const find = (name: string | undefined) => option.choices.find(({ value }) => value === name)?.value;
      return find(spelled) ?? find(option.alias?.(spelled));
    }
    case 'text':
      return typeof raw === 'boolean' ? undefined : spelled;
    default:
      return DECIMAL.test(spelled) && isSafe(option, Number(spelled)) ? Number(spelled) : undefined;
  }
}

/** Checks one value, which may be spelled as text, as it is in a URL or on a command line. */
export function parseOption<O extends Option>(name: string, option: O, raw: unknown): ValueOf<O>;
export function parseOption(name: string, option: Option, raw: unknown): OptionValue | undefined {
  const isUnset = raw === undefined || raw === null || (raw === '' && option.default === undefined);
  if (isUnset) return option.default;

  const value = isOptionValue(raw) ? convert(option, raw) : undefined;
  if (value !== undefined) return value;
  const actual = isOptionValue(raw) ? quote(String(raw)) : 'a list or an object';
  throw new OperationError(`The option "${name}" must be ${describeAccepted(option)}, not ${actual}.`, {
    option: name,
  });
}

/** Checks a step's options and fills in the defaults. */
export function resolveOptions<O extends Options>(options: O, config?: Config): Values<O>;
export function resolveOptions(options: Options, config: Config = {}): Config {
  const unknown = Object.keys(config).find((name) => !Object.hasOwn(options, name));
  if (unknown !== undefined) {
    const known = Object.keys(options).join(', ');
    const advice = known ? `The options are ${known}.` : 'This operation has none.';
    throw new OperationError(`There is no option ${quote(unknown)}. ${advice}`, { option: unknown });
  }

  const values: Config = {};
  for (const [name, option] of Object.entries(options)) {
    values[name] = parseOption(name, option, config[name]);
    if (option.type === 'text' && option.required && values[name] === '') {
      throw new OperationError(`The option "${name}" (${option.label}) is empty. Give it a value.`, { option: name });
    }
  }
  return values;
}

export function isSecret(option: Option | undefined): boolean {
  return option?.type === 'text' && option.secret === true;
}
