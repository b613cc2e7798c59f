import type { Context } from '~/engine/context';
import type { Output } from '~/engine/values';
import { parseDelimiter } from '../csv/dialect';
import { writeCsv } from '../csv/write';
import { Losses } from './losses';
import type { Data } from './model';
import { type RichData, withoutSpecials } from './rich-data';
import { TextWriter } from './text-writer';
import { writeEnv } from '../env/write';
import { writeIni } from '../ini/write';
import { formatJson } from '../json/format';
import { writeJson } from '../json/write';
import { writeJsonLines } from '../jsonl/write';
import { writeQuery } from '../query/write';
import { writeToml } from '../toml/write';
import { writeXml } from '../xml/write';
import { writeYaml } from '../yaml/write';
import type { Conversion } from '~/tools/convert/options';
import { readData } from './read-data';

const INDENTS = { '2': '  ', '4': '    ', tab: '\t', none: '' };
const ROW_ENDINGS = { crlf: '\r\n', lf: '\n', cr: '\r' };

/** A list goes out item by item, so that its text is never held as one string beside the data. */
function writeMinified(data: Data, out: TextWriter): void {
  if (!Array.isArray(data)) return out.write(writeJson(data, ''));
  out.write('[');
  for (const [index, item] of data.entries()) out.write((index > 0 ? ',' : '') + writeJson(item, ''));
  out.write(']');
}

function write(rich: RichData, out: TextWriter, losses: Losses, options: Conversion): void {
  const { to, documents, root } = options;
  if (to === 'yaml')
    return writeYaml(rich, out, losses, {
      indent: Number(options.yamlIndent),
      documents,
      singleQuotes: options.singleQuotes,
    });
  if (to === 'toml') return writeToml(rich, out, losses);

  const data = withoutSpecials(rich, losses);
  switch (to) {
    case 'json':
      return writeMinified(data, out);
    case 'jsonl':
      return writeJsonLines(data, out);
    case 'xml':
      return writeXml(data, out, losses, { indent: INDENTS[options.indent], root });
    case 'ini':
      return writeIni(data, out, losses);
    case 'env':
      return writeEnv(data, out, losses);
    case 'query':
      return writeQuery(data, out, losses, options.listStyle);
    case 'csv':
      return writeCsv(data, out, losses, {
        ...options,
        delimiter: parseDelimiter(options.outputDelimiter),
        header: options.outputHeader,
        rowEnding: ROW_ENDINGS[options.rowEnding],
      });
  }
}

/** Reads once and writes once, so that nothing is lost to a format in between. */
export async function convertText(text: string, options: Conversion, context: Context): Promise<Output> {
  const out = new TextWriter(context.warn);
  const losses = new Losses();
  write(await readData(text, options, context), out, losses, options);
  losses.report(context.warn);

  const indent = INDENTS[options.indent];
  return options.to === 'json' && indent ? formatJson(out.finish(), { indent }, context) : out.finish();
}
