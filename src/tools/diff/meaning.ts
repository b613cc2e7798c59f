import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { readAs } from '~/engine/values';
import { compareStrings, fingerprint } from '~/formats/data/exact';
import { Losses } from '~/formats/data/losses';
import { type Data, DataNumber } from '~/formats/data/model';
import { guessSettingsFormat, readSettings, type SettingsFormat } from '~/formats/data/read-settings';
import { dataFormat } from '~/formats/data/table';
import { TextWriter } from '~/formats/data/text-writer';
import { writeJson } from '~/formats/json/write';
import { writeYaml } from '~/formats/yaml/write';

interface Document {
  format: SettingsFormat;
  data: Data;
}

export interface Named {
  text: string;
  fileName?: string;
}

async function read(
  { text, fileName }: Named,
  side: 'old' | 'new',
  from: SettingsFormat | 'auto',
  context: Context,
): Promise<Document | undefined> {
  if (text.trim() === '') return undefined;
  const format = from === 'auto' ? await guessSettingsFormat(text, fileName) : from;
  const { label } = dataFormat(format);
  context.note(side === 'old' ? 'Old text' : 'New text', label);
  try {
    const warn = (message: string) => context.warn(`In the ${side} text: ${message}`);
    return { format, data: await readSettings(text, format, { warn }) };
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    throw new OperationError(`The ${side} text could not be read as ${label}. ${error.message}`, {
      line: error.line,
      column: error.column,
      option: side === 'new' ? 'against' : undefined,
      fixes: [{ label: 'Compare as plain text', config: { byMeaning: false } }],
    });
  }
}

/** Keys in order, and equal numbers spelled as the first of them was. */
function settle(data: Data, numbers: Map<string, DataNumber>): Data {
  if (data instanceof DataNumber) {
    const value = fingerprint(data);
    if (!numbers.has(value)) numbers.set(value, data);
    return numbers.get(value) ?? data;
  }
  if (Array.isArray(data)) return data.map((item) => settle(item, numbers));
  if (!(data instanceof Map)) return data;
  const members = [...data].sort(([one], [other]) => compareStrings(one, other));
  return new Map(members.map(([key, value]) => [key, settle(value, numbers)]));
}

async function write(data: Data, format: SettingsFormat, context: Context): Promise<string> {
  if (format === 'json') return `${writeJson(data)}\n`;
  if (format === 'env' && data instanceof Map) {
    // One line for each variable, however many its value has.
    const spell = (value: Data) => (typeof value === 'string' && /^[^\s"'`#]*$/.test(value) ? value : writeJson(value));
    return Array.from(data, ([name, value]) => `${name}=${spell(value)}\n`).join('');
  }
  const out = new TextWriter(context.warn);
  writeYaml(data, out, new Losses(), { indent: 2, documents: false, singleQuotes: false });
  return readAs('text', { data: out.finish(), format: 'yaml' });
}

/** Both texts in one layout, so that only what they mean can differ. Two formats meet in YAML. */
export async function layOutAlike(
  older: Named,
  newer: Named,
  from: SettingsFormat | 'auto',
  context: Context,
): Promise<[string, string]> {
  const [one, other] = [await read(older, 'old', from, context), await read(newer, 'new', from, context)];
  const format = one && other && one.format !== other.format ? 'yaml' : ((one ?? other)?.format ?? 'yaml');
  const numbers = new Map<string, DataNumber>();
  const layOut = async (side?: Document) => (side ? write(settle(side.data, numbers), format, context) : '');
  return [await layOut(one), await layOut(other)];
}
