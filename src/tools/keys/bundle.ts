import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Values } from '~/engine/options';
import { readAs, type Value } from '~/engine/values';
import { plural } from '~/engine/wording';
import { equalBytes } from '~/formats/crypto/compare';
import { requireItems } from '~/formats/crypto/finder/find';
import { holdSameKey, type Item } from '~/formats/crypto/finder/item';
import { writeDerKey } from '~/formats/crypto/keys/pkcs';
import { Password } from '~/formats/crypto/password/password';
import { writePkcs12 } from '~/formats/crypto/pkcs12/write';
import { orderChain } from './chain';
import { privateKeysOf, type Warn } from './choose';
import type { bundleOptions } from './options';

type Options = Values<typeof bundleOptions>;

async function readAll(files: readonly Value[], { keyPassword }: Options, context: Context): Promise<Item[]> {
  const finding = { password: new Password(keyPassword, 'keyPassword'), warn: context.warn, skips: 'nothing' } as const;
  const items: Item[] = [];
  for (const file of files) {
    try {
      items.push(...(await requireItems(await readAs('bytes', file, context), finding)));
    } catch (error) {
      if (!(error instanceof OperationError) || files.length === 1 || !file.fileName) throw error;
      throw new OperationError(`${file.fileName}: ${error.message}`, { option: error.option });
    }
  }
  return items;
}

/** The key's own certificate first, then its issuers, then the rest. */
function arrange(key: Item, certificates: Item[], warn: Warn): Item[] {
  const [leaf, renewal] = certificates.filter((certificate) => holdSameKey(key, certificate));
  if (!leaf) throw new OperationError('No certificate here is for this private key. They do not belong together.');
  if (renewal) warn('Several certificates are for this key. The first was taken as its own.');
  const { chain, others } = orderChain(leaf, certificates);
  if (others.length > 0) warn(`Also put in: ${plural(others.length, 'certificate')} outside the key's chain.`);
  return [...chain, ...others];
}

/** The file, and what went into it. */
export async function bundle(files: readonly Value[], options: Options, context: Context) {
  const { password, encryption } = options;
  const { warn } = context;
  const items = await readAll(files, options, context);
  const all = items.filter(({ type }) => type === 'certificate');
  const distinct = all.filter((item) => all.find(({ der }) => equalBytes(der, item.der)) === item);
  if (distinct.length === 0) throw new OperationError("There is no certificate here. Add the key's certificate.");

  const [key, another] = items.some(({ type }) => type === 'private key') ? privateKeysOf(items) : [];
  if (another) throw new OperationError('There are several private keys here. Give only the one for this file.');
  const certificates = key ? arrange(key, distinct, warn) : distinct;

  if (!key) warn('There is no private key here, so the file is a trust store: certificates alone.');
  if (key && password === '') warn('The file has no password, so whoever has it has the key. Some systems refuse it.');
  if (/[^ -~]/.test(password)) warn('Java cannot open a file whose password has characters outside ASCII.');
  if (items.some(({ type }) => type !== 'certificate' && type !== 'private key')) {
    warn('Only the private key and X.509 certificates were put in.');
  }

  const contents = {
    key: key && (key.key ? writeDerKey(key.key) : key.info?.der),
    certificates: certificates.map(({ der }) => der),
    name: options.name || (key?.form === 'PKCS #12' && key.name) || '',
  };
  return { file: await writePkcs12(contents, password, encryption), items: [...certificates, ...(key ? [key] : [])] };
}
