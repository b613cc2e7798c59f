// For the tools that compare two documents by what they mean.
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { resolveOptions } from '~/engine/options';
import { rankFormats } from './guess-format';
import { Losses } from './losses';
import type { Data } from './model';
import { readData } from './read-data';
import { withoutSpecials } from './rich-data';
import { readingOptions } from './table-options';

const FORMATS = ['json', 'yaml', 'env'] as const;

export type SettingsFormat = (typeof FORMATS)[number];

/** What is not plainly YAML or .env is taken for JSON, so that a mistake in JSON never passes as a line of YAML. */
export async function guessSettingsFormat(text: string, fileName?: string): Promise<SettingsFormat> {
  const ranked = await rankFormats(text, fileName);
  return ranked.flatMap(({ format }) => FORMATS.filter((id) => id === format))[0] ?? 'json';
}

/** The readers' offers are dropped, since they set options of `convert`. Dates and infinities become text. */
export async function readSettings(text: string, from: SettingsFormat, { warn }: Pick<Context, 'warn'>): Promise<Data> {
  const heard: Context = { warn: (message) => warn(message), note: () => undefined, progress: () => undefined };
  try {
    const losses = new Losses();
    const data = withoutSpecials(await readData(text, { ...resolveOptions(readingOptions), from }, heard), losses);
    losses.report(heard.warn);
    return data;
  } catch (error) {
    if (error instanceof OperationError) error.fixes = undefined;
    throw error;
  }
}
