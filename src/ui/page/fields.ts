import { decodeText } from '~/engine/decode-text';
import { OperationError } from '~/engine/errors';
import type { Operation } from '~/engine/operation';
import { isSecret, type Option, type Options, parseOption, type ValueOf } from '~/engine/options';
import { type Config, isRecord } from '~/engine/steps';
import { quote } from '~/engine/wording';
import { decodeBase64 } from '~/formats/base64/base64';
import { type Input, packInput, unpackInput } from './input';
import type { Clearance, Params } from './page-context';

/** One named part of a page's state, and how it travels to a draft, a link and the address. */
export interface Field<T> {
  initial: T;
  /** It holds a file as it is, so one that is sent to the page needs no packing. */
  takesFiles?: boolean;
  /** As JSON, or `undefined` to leave it out. */
  pack(value: T, clearance: Clearance): unknown;
  /** Throws if the packed form is not valid. */
  unpack(packed: unknown): T;
  toParams?(value: T, name: string): Params;
  /** Reads the parameters that it knows through `take`. */
  fromParams?(value: T, name: string, params: ParamReader): T;
}

export interface ParamReader {
  names: string[];
  take(name: string): string | undefined;
}

/** Whether something may be packed. If not, the clearance hears why. */
function allows(clearance: Clearance, { isInput = false, secret = false, size = 0 }): boolean {
  const isTooLarge = size > clearance.mostBytes && 'size';
  const reason = (secret && !clearance.secrets && 'secret') || (isInput && !clearance.input && 'input') || isTooLarge;
  if (reason) clearance.onOmit?.(reason);
  return !reason;
}

function allowsOption(clearance: Clearance, option: Option | undefined, value: unknown): boolean {
  if (option?.type !== 'text' || value === option.default) return true;
  const secret = isSecret(option);
  return allows(clearance, { secret, isInput: !secret && option.document !== undefined, size: String(value).length });
}

/** Typed text stays out of the address bar, which the browser's history records. */
const showsInAddress = (option: Option | undefined, value: unknown) =>
  option !== undefined && option.type !== 'text' && value !== undefined && value !== option.default;

function parseParam<O extends Option>(name: string, option: O, raw: string): ValueOf<O> {
  if (isSecret(option)) throw new OperationError(`The option "${name}" is secret, so it is not read from the address.`);
  return parseOption(name, option, raw);
}

/** Text or a file. Name the main one `input`, so that other tools can send to it. */
export function inputField(initial = ''): Field<Input> {
  return {
    initial,
    pack(value, clearance) {
      const size = typeof value === 'string' ? value.length : value.size;
      return value === '' || allows(clearance, { isInput: true, size }) ? packInput(value) : undefined;
    },
    unpack: unpackInput,
    takesFiles: true,
  };
}

/** Input that is only ever text, as in a one-line field. A file that is sent to the page is read as text. */
export function textField(initial = ''): Field<string> {
  return {
    initial,
    pack: (value, clearance) =>
      value === '' || allows(clearance, { isInput: true, size: value.length }) ? value : undefined,
    unpack(packed) {
      const input =
        isRecord(packed) && typeof packed.base64 === 'string' ? decodeText(decodeBase64(packed.base64)).text : packed;
      if (typeof input !== 'string') throw new TypeError('The input is not text.');
      return input;
    },
  };
}

/** A declared option, which the address can set under the field's name. */
export function optionField<O extends Option>(option: O): Field<ValueOf<O>> {
  return {
    initial: parseOption(option.label, option, undefined),
    pack: (value, clearance) => (allowsOption(clearance, option, value) ? value : undefined),
    unpack: (packed) => parseOption(option.label, option, packed),
    toParams: (value, name) => (showsInAddress(option, value) ? { [name]: String(value) } : {}),
    fromParams(value, name, params) {
      const raw = params.take(name);
      return raw === undefined ? value : parseParam(name, option, raw);
    },
  };
}

/** A field for each of an operation's options, to spread into a page's fields. */
export function optionFields<O extends Options>(options: O): { [Name in keyof O]: Field<ValueOf<O[Name]>> };
export function optionFields(options: Options): Record<string, Field<unknown>> {
  return Object.fromEntries(Object.entries(options).map(([name, option]) => [name, optionField(option)]));
}

/** Any JSON value. `parse` throws on a bad one. With `isInput` it is stored and shared on the input's terms. */
export function dataField<T>(initial: T, parse: (packed: unknown) => T, { isInput = false } = {}): Field<T> {
  return { initial, pack: (value, clearance) => (allows(clearance, { isInput }) ? value : undefined), unpack: parse };
}

/** State that lasts while the app is open and is never stored or shared, such as a batch of files. */
export function memoryField<T>(initial: T): Field<T> {
  const holdsFiles = (value: unknown): boolean =>
    value instanceof Blob || (typeof value === 'object' && Object.values(value ?? {}).some(holdsFiles));
  return { initial, pack: (value, { onOmit }) => void (holdsFiles(value) && onOmit?.('files')), unpack: () => initial };
}

/** The options that a clearance allows. */
export function packConfig(options: Options, config: Config, clearance: Clearance): Config {
  return Object.fromEntries(
    Object.entries(config).filter(([name, value]) => allowsOption(clearance, options[name], value)),
  );
}

/** The chosen operation, and the options set on each, so that switching back and forth loses nothing. */
export interface StepChoice {
  id: string;
  configs: Record<string, Config>;
}

/** One of several operations. In the address it is `op=<id>` and that operation's options. */
export function stepField(operations: readonly Operation[]): Field<StepChoice> {
  const firstId = operations[0]?.id ?? '';

  function find(id: unknown): Operation {
    const operation = operations.find((candidate) => candidate.id === id);
    if (!operation) throw new OperationError(`This tool has no operation ${quote(String(id))}.`);
    return operation;
  }

  function readConfig({ options }: Operation, raw: unknown): Config {
    const given = Object.entries(options).filter(([name]) => isRecord(raw) && name in raw);
    return Object.fromEntries(
      given.map(([name, option]) => [name, parseOption(name, option, isRecord(raw) && raw[name])]),
    );
  }

  return {
    initial: { id: firstId, configs: {} },
    pack: ({ id, configs }, clearance) => ({
      id,
      configs: Object.fromEntries(
        Object.entries(configs).map(([key, config]) => [key, packConfig(find(key).options, config, clearance)]),
      ),
    }),
    unpack(packed) {
      if (!isRecord(packed) || !isRecord(packed.configs)) throw new TypeError('The options are not an object.');
      const configs = Object.entries(packed.configs).map(([id, raw]): [string, Config] => [
        id,
        readConfig(find(id), raw),
      ]);
      return { id: find(packed.id).id, configs: Object.fromEntries(configs) };
    },
    toParams({ id, configs }) {
      const { options } = find(id);
      const shown = Object.entries(configs[id] ?? {}).filter(([name, value]) => showsInAddress(options[name], value));
      return Object.fromEntries([
        ...(id === firstId ? [] : [['op', id] as const]),
        ...shown.map(([name, value]) => [name, String(value)] as const),
      ]);
    },
    fromParams(value, _, params) {
      const named = params.take('op');
      const implied = operations.find(({ options }) => params.names.some((name) => Object.hasOwn(options, name)));
      const { id, options } = find(named ?? implied?.id ?? value.id);
      const config = { ...value.configs[id] };
      for (const [name, option] of Object.entries(options)) {
        const raw = params.take(name);
        if (raw !== undefined) config[name] = parseParam(name, option, raw);
      }
      return { id, configs: { ...value.configs, [id]: config } };
    },
  };
}
