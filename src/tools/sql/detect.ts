import type { Detection, Sample } from '~/engine/operation';
import { sniff } from '~/engine/sniff';
import { findBinaryFormat, guessFormat } from '~/formats/data/guess-format';
import { dataFormat } from '~/formats/data/table';

/** The query in the draft was written for other tables. */
const config = { query: '', types: '' };
/** Text that holds rows is first of all that format, so it stands just below that format's own offers. */
const TEXT_CONFIDENCE = 0.45;
const BINARY_TABLES = ['xlsx', 'parquet'];

/** What shows that text in a format holds rows, and not settings. */
const ROWS: Partial<Record<string, RegExp>> = {
  csv: /\S/,
  jsonl: /\S/,
  markdown: /\S/,
  json: /\[\s*[{[]/,
  yaml: /^ *- \w+: /m,
  toml: /^\[\[/m,
  xml: /<\/([\w:]+)>\s*<\1[\s>]|<([\w:]+) [^<>]*\/>\s*<\2 /,
};

export async function detectTable({ bytes, text, fileName }: Sample): Promise<Detection | undefined> {
  if (sniff(bytes)?.extension === 'sqlite') return { label: 'SQLite database', confidence: 1, config };
  if (text === undefined) {
    const format = await findBinaryFormat(bytes, fileName);
    return (
      format && { label: format.label, confidence: BINARY_TABLES.includes(format.id) ? 1 : TEXT_CONFIDENCE, config }
    );
  }
  if (!/[\r\n[<]/.test(text)) return undefined;
  const guess = await guessFormat(text.slice(0, text.lastIndexOf('\n') + 1 || undefined), fileName);
  if (!guess?.confidence) return undefined;
  const hasRows = ROWS[guess.format]?.test(text);
  return hasRows ? { label: dataFormat(guess.format).label, confidence: TEXT_CONFIDENCE, config } : undefined;
}
