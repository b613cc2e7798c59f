import type { Losses } from '../data/losses';
import type { Data } from '../data/model';
import { wrapperName } from '../data/nesting';
import { isScalar } from '../data/rich-data';
import { toText, UniqueNames } from '../data/text-values';
import type { TextWriter } from '../data/text-writer';

/** Quotes so that a shell which sources the file expands and runs nothing. No spelling of some texts suits every reader. */
function writeValue(text: string, losses: Losses): string {
  if (/^[\w./:@%+,=-]*$/.test(text)) return text;
  if (!/['\r]/.test(text)) {
    if (/\\\\|\\$|\$\{[^{}]*\}/.test(text))
      losses.add('python-dotenv changes backslashes or ${…} here, even in single quotes');
    return `'${text}'`;
  }
  const escaped = text.replace(/["\\`]|\$(?! |$)/g, '\\$&');
  if (escaped !== text)
    losses.add('A value has backslash escapes for a shell, which dotenv keeps as part of the value');
  if (text.includes('\r')) losses.add('A carriage return was written as \\r, which dotenv reads and a shell does not');
  return `"${escaped.replaceAll('\r', '\\r')}"`;
}

export function writeEnv(data: Data, out: TextWriter, losses: Losses): void {
  const names = new UniqueNames();

  function write(path: string, value: Data): void {
    if (isScalar(value)) {
      const name = names.claim(path.replace(/\W/g, '_').replace(/^(?=\d|$)/, '_'));
      if (name !== path) losses.add('A key that is not a variable name was changed');
      return out.write(`${name}=${writeValue(toText(value, losses), losses)}\n`);
    }
    const members = [...value.entries()];
    losses.add(members.length > 0 ? 'Nested values got names like A__B' : 'An empty list or object was left out');
    for (const [key, item] of members) losses.within([key], () => write(`${path}__${key}`, item));
  }

  if (!(data instanceof Map)) return write(wrapperName(data, losses), data);
  for (const [key, value] of data) losses.within([key], () => write(key, value));
}
