import { peek } from '~/engine/bytes';
import { sniff } from '~/engine/sniff';
import { readAs, type Value } from '~/engine/values';
import { SIGNATURE_BYTES } from '~/formats/data/data-format';
import { findBinaryFormat } from '~/formats/data/guess-format';

/** One input. The same `key` stands for the same content. */
export interface Input {
  key: number;
  value: Value;
}

export interface Source extends Input {
  kind: 'sqlite' | 'workbook' | 'records';
  /** A SQLite file's `-wal` file. */
  log?: Input;
}

/** Nothing for an empty input that is no file, so that a query can do without tables. */
async function identify({ key, value }: Input): Promise<Source | undefined> {
  if (typeof value.data === 'string')
    return value.data === '' ? undefined : { key, value: { ...value, files: undefined }, kind: 'records' };
  const source = await readAs('stream', value);
  const [head, data] = source.seekable
    ? [await source.seekable.read(0, SIGNATURE_BYTES), value.data]
    : await peek(source, SIGNATURE_BYTES);
  if (head.length === 0 && !value.fileName) return undefined;
  const isWorkbook = (await findBinaryFormat(head, value.fileName))?.id === 'xlsx';
  const kind = sniff(head)?.extension === 'sqlite' ? 'sqlite' : isWorkbook ? 'workbook' : 'records';
  return { key, value: { ...value, data, files: undefined }, kind };
}

/** The inputs, with the files that SQLite keeps beside a database given to it. */
export async function sourcesOf(inputs: readonly Input[]): Promise<Source[]> {
  const all: Source[] = [];
  for (const input of inputs) all.push(...[await identify(input)].filter((source) => source !== undefined));
  const companions = new Set<Source | undefined>();
  for (const database of all.filter(({ kind }) => kind === 'sqlite')) {
    const beside = (suffix: string) =>
      all.find(({ value }) => value.fileName === `${database.value.fileName}${suffix}`);
    database.log = beside('-wal');
    companions.add(beside('-wal')).add(beside('-shm'));
  }
  return all.filter((source) => !companions.has(source));
}
