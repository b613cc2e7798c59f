import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { resolveOptions } from '~/engine/options';
import { type Outcome, toOutcome } from '~/engine/outcome';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import type { Description } from '~/formats/crypto/describe';
import type { Part } from './choose';
import type { KeyFacts, Pairing } from './inspect';
import { keyConvert } from './operations';
import { bundleOptions, certificateOptions, convertOptions, extractOptions } from './options';

interface Request {
  input: string | Blob;
  /** The second input, which may be empty. */
  certificate: string | Blob;
  config: Config;
}

export interface Conversion {
  outcome: Outcome;
  isPrivate: boolean;
  keyCount: number;
  keys: KeyFacts[];
  pairing?: Pairing;
}

export interface Parts {
  outcome: Outcome;
  parts: Part[];
}

const MOST_DESCRIBED_KEYS = 20;

const bytesOf = (input: string | Blob, context: Context) => readAs('bytes', toValue(input), context);

async function withOutcome(parts: Part[]): Promise<Parts> {
  return { parts, outcome: await toOutcome({ data: parts.map(({ text }) => text).join(''), format: 'pem' }) };
}

export async function convert({ input, certificate, config }: Request, context: Context): Promise<Conversion> {
  const [{ chooseKeys, readKeys, writeKeys }, { factsOf, pairUp }] = await Promise.all([
    import('./convert'),
    import('./inspect'),
  ]);
  const options = resolveOptions(convertOptions, config);
  const items = await readKeys(await bytesOf(input, context), options, context.warn);
  const keys = chooseKeys(items, options, context.warn);

  const readBeside = async () =>
    readKeys(await bytesOf(certificate, context), { ...options, part: 'public' }, context.warn);
  const beside = await (certificate === ''
    ? []
    : readBeside().catch((error: unknown) => {
        if (!(error instanceof OperationError)) throw error;
        context.warn(`The certificate was not compared. ${error.message}`);
        return [];
      }));
  return {
    outcome: await toOutcome({
      data: await writeKeys(keys, options, context.warn),
      format: keyConvert.configure(config).format,
    }),
    isPrivate: options.part === 'private',
    keyCount: keys.length,
    keys: keys.slice(0, MOST_DESCRIBED_KEYS).map(factsOf),
    pairing: pairUp(items, beside),
  };
}

export async function extract({ input, config }: Omit<Request, 'certificate'>, context: Context): Promise<Parts> {
  const { extractPkcs12 } = await import('./extract');
  return withOutcome(
    await extractPkcs12(await bytesOf(input, context), resolveOptions(extractOptions, config), context.warn),
  );
}

export async function create(config: Config, context: Context): Promise<Parts> {
  const { createCertificate } = await import('./create-certificate');
  return withOutcome(await createCertificate(resolveOptions(certificateOptions, config), context));
}

export async function build(
  { input, certificate, config }: Request,
  context: Context,
): Promise<{ outcome: Outcome; items: Description[] }> {
  const [{ bundle }, { describeItems }] = await Promise.all([import('./bundle'), import('~/formats/crypto/describe')]);
  const files = [input, certificate].filter((given) => given !== '').map((given) => toValue(given));
  const { file, items } = await bundle(files, resolveOptions(bundleOptions, config), context);
  return {
    outcome: await toOutcome({ data: file, format: 'bytes' }),
    items: await describeItems(items, Date.now(), context.warn),
  };
}
