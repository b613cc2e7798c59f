import type { Losses } from '../data/losses';
import type { Data } from '../data/model';
import { wrapperName } from '../data/nesting';
import { isScalar } from '../data/rich-data';
import { toText } from '../data/text-values';
import type { TextWriter } from '../data/text-writer';

/** How a list of plain values is named: `a=1&a=2`, `a[]=1&a[]=2` or `a[0]=1&a[1]=2`. */
export type ListStyle = 'repeat' | 'brackets' | 'indexes';

export function writeQuery(data: Data, out: TextWriter, losses: Losses, style: ListStyle): void {
  let separator = '';

  function encode(text: string): string {
    const whole = text.replace(/\p{Surrogate}/gu, '\ufffd');
    if (whole !== text) losses.add('Half of a surrogate pair became U+FFFD');
    return encodeURIComponent(whole);
  }

  function member(parent: string | undefined, key: string, value: Data): void {
    losses.enter(key);
    if (/^$|[[\]]/.test(key)) losses.add('A key that is empty or holds brackets may be read back as nesting');
    write(parent === undefined ? encode(key) : `${parent}[${encode(key)}]`, value);
    losses.leave();
  }

  function write(name: string, value: Data): void {
    if (isScalar(value)) {
      out.write(`${separator}${name}=${encode(toText(value, losses))}`);
      separator = '&';
    } else if (value instanceof Map ? value.size === 0 : value.length === 0) {
      losses.add('An empty list or object was left out');
    } else if (value instanceof Map) {
      if ([...value.keys()].every((key, index) => key === String(index))) losses.add('Keys 0, 1… read back as a list');
      for (const [key, item] of value) member(name, key, item);
    } else {
      const isIndexed = style === 'indexes' || !value.every(isScalar);
      // One item under a bare name would read back as no list at all.
      const suffix = style === 'repeat' && value.length > 1 ? '' : '[]';
      for (const [index, item] of value.entries()) {
        losses.within([index], () => write(name + (isIndexed ? `[${index}]` : suffix), item));
      }
    }
  }

  if (!(data instanceof Map)) return write(wrapperName(data, losses), data);
  for (const [key, value] of data) member(undefined, key, value);
}
