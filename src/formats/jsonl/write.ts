import type { Data } from '../data/model';
import type { TextWriter } from '../data/text-writer';
import { writeJson } from '../json/write';

/** Each item of a list on a line of its own. Any other value takes one line. */
export function writeJsonLines(data: Data, out: TextWriter): void {
  for (const item of Array.isArray(data) ? data : [data]) out.write(`${writeJson(item, '')}\n`);
}
