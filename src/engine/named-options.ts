import { peek } from './bytes';
import { type Context, silentContext } from './context';
import { OperationError } from './errors';
import type { Configured, Operation } from './operation';
import { isSecret, parseOption } from './options';
import type { Config, Step } from './steps';
import { readAs, type Value } from './values';
import { fillNames, referencesOf } from './wiring';
import { formatSize, quote } from './wording';

/** The most of a named result that an option takes. */
const MOST_OPTION_BYTES = 16_000_000;

/** As much of a value as an option can take, and a byte more to show that it is too long. */
export async function readForOption(value: Value, context: Context) {
  const [head] = await peek(await readAs('stream', value, context), MOST_OPTION_BYTES + 1);
  return head;
}

async function textOf(value: Value, name: string, option: string): Promise<string> {
  const refuse = (fault: string) => new OperationError(`The result ${quote(name)} ${fault}`, { option });
  if (typeof value.data === 'string' && value.data.length * 3 <= MOST_OPTION_BYTES) return value.data;
  const bytes = await readForOption(value, silentContext);
  if (bytes.length > MOST_OPTION_BYTES) {
    throw refuse(`is over the ${formatSize(MOST_OPTION_BYTES)} that an option can take.`);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw refuse(`is bytes, and the option "${option}" takes text. Encode it first, as hex or Base64.`);
  }
}

/** Checks what can be checked before the named results exist. Its format is right unless a name sets a choice. */
export function configureAhead(step: Step, operation: Operation): Configured {
  const config = { ...step.config };
  for (const name of [...Object.keys(step.use ?? {}), ...(step.fill ?? [])]) {
    const option = Object.hasOwn(operation.options, name) ? operation.options[name] : undefined;
    if (option && option.type !== 'text' && step.fill?.includes(name)) {
      throw new OperationError(`The option "${name}" is not text, so it cannot be filled. Put it in "use".`, {
        option: name,
      });
    }
    if (!option || step.use?.[name] !== undefined) config[name] = option?.type === 'text' ? '?' : undefined;
  }
  return operation.configure(config);
}

/** A step's options, with the named results in their places. */
export async function resolveNames(
  step: Step,
  { options }: Operation,
  valueOf: (name: string) => Value,
  { warn }: Context,
): Promise<Config> {
  const texts = new Map<string, string>();
  for (const [option, name] of referencesOf(step)) {
    const text = texts.get(name) ?? (await textOf(valueOf(name), name, option));
    texts.set(name, text);
    if (isSecret(options[option]) && /[\r\n]$/.test(text)) {
      warn(`The result ${quote(name)} ends in a line break, which goes into the option "${option}" with it.`);
    }
  }

  const config = { ...step.config };
  for (const option of step.fill ?? []) {
    const template = config[option];
    if (template !== undefined) config[option] = fillNames(String(template), (name) => texts.get(name) ?? '');
  }
  for (const [option, name] of Object.entries(step.use ?? {})) {
    const [declared, text = ''] = [options[option], texts.get(name)];
    const refuse = (fault: string) =>
      new OperationError(`The result ${quote(name)} does not fit. ${fault}`, { option });
    if (!declared) continue;
    if (text === '' && (declared.type !== 'text' || declared.required)) {
      throw refuse(`It is empty, and the option "${option}" needs a value.`);
    }
    try {
      config[option] = parseOption(option, declared, declared.type === 'text' ? text : text.trim() || text);
    } catch (error) {
      throw error instanceof OperationError ? refuse(error.message) : error;
    }
  }
  return config;
}
