import type { Bytes } from './bytes';
import type { Context } from './context';
import type { Format } from './formats';
import { type Options, resolveOptions, type Values } from './options';
import type { Config } from './steps';
import { type InputKind, type Inputs, type Output, readAs, type Value } from './values';

/** Feeds the tests, the reference, `--help` and a page's "Load sample". */
export interface Example {
  input?: string;
  /** Input that is not text. */
  inputHex?: string;
  config?: Config;
  /** The exact result, or a pattern where it is random or long. */
  output?: string | RegExp;
  outputHex?: string;
}

/** A pasted or dropped value, or the start of a large one. */
export interface Sample {
  bytes: Bytes;
  /** Absent when the bytes are not text. */
  text?: string;
  /** False when this is only the start of the value. */
  isWhole: boolean;
  fileName?: string;
}

export interface Detection {
  /** What the value is: "Base64", "JSON Web Token". */
  label: string;
  /** 1 for a signature or a full parse of a distinctive form, 0.5 where other readings are as likely. */
  confidence: number;
  config?: Config;
  /** The operation removes a layer, so its output is worth detecting in turn. */
  unwraps?: boolean;
  /** The name of the file that it unwraps, where the value states one. */
  innerName?: string;
  /** The value is the operation's options, as a pattern is, and no input for it. `config` holds all of it. */
  isOptions?: boolean;
}

interface Traits {
  /** Public and permanent, in kebab-case. */
  id: string;
  title: string;
  /** One sentence. */
  summary: string;
  keywords?: readonly string[];
  /** For highlighting the input. */
  inputFormat?: Format;
  /** The operation that undoes this one. */
  inverse?: string;
  /** It reads an encoding or a compression, so a page that is given one in error can offer it. */
  isDecoder?: boolean;
  /** It gives a result also for input that fails its check, and tells the context's `judge` which it was. */
  isCheck?: boolean;
  /** By an operation's id, the options with which this one also does that one's work on its result. */
  absorbs?: Record<string, Config>;
  /** The result differs between runs, by chance or by the clock, so it is never reused. */
  random?: boolean;
  /** Too slow to run on each keystroke. */
  slow?: boolean;
  browserOnly?: boolean;
  /** It may have enough while a pipe is still open, so a read that waits on one must be possible to give up. */
  stopsEarly?: boolean;
  examples: readonly Example[];
  /** A long input to warm the worker on, where an example ends before the compiler has optimised the loop. */
  warmUp?: () => string;
  /** Recognises input that this operation suits, by a real parse. */
  detect?: (sample: Sample) => Detection | undefined | Promise<Detection | undefined>;
}

export interface Declaration<Kind extends InputKind, O extends Options> extends Traits {
  input: Kind;
  /** Text unless stated. */
  output?: Format | ((options: Values<O>) => Format);
  options?: O;
  /** The charset that the options, or the file's first kilobyte, name. A byte-order mark wins over it. */
  charset?: (options: Values<O>, head: Bytes) => string | undefined;
  /** A sentence for paste-anything to show in place of a result that is written for programs. */
  inWords?: (input: string, options: Values<O>, result: string) => Promise<string>;
  run: (input: Inputs[Kind], options: Values<O>, context: Context) => Output | Promise<Output>;
}

/** An operation whose options have been checked. */
export interface Configured {
  format: Format;
  run(input: Value, context: Context): Promise<Value>;
  inWords?: (input: string, result: string) => Promise<string>;
}

export interface Operation<O extends Options = Options> extends Traits {
  input: InputKind;
  options: O;
  /** Throws an `OperationError` that names a bad option. */
  configure(config?: Config): Configured;
}

export function defineOperation<Kind extends InputKind, O extends Options = Record<never, never>>(
  declaration: Declaration<Kind, O>,
): Operation<O>;
export function defineOperation(declaration: Declaration<InputKind, Options>): Operation {
  const { output = 'text', options = {}, charset, inWords, run, ...traits } = declaration;
  return {
    ...traits,
    options,
    configure(config) {
      const values = resolveOptions(options, config);
      const format = typeof output === 'function' ? output(values) : output;
      return {
        format,
        inWords: inWords && ((input, result) => inWords(input, values, result)),
        async run(value, context) {
          const input = await readAs(traits.input, value, context, charset && ((head) => charset(values, head)));
          return { data: await run(input, values, { ...context, fileName: value.fileName }), format };
        },
      };
    },
  };
}
