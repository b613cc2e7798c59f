import ipaddr from 'ipaddr.js';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { finalEnding } from '~/engine/lines';
import type { TextSource } from '~/engine/text-source';
import { formatCount } from '~/engine/wording';
import { leadingAddress } from '../leading-address';
import { findAddresses, type Found, type Selection } from './find';

interface Listing {
  kind: Selection;
  unique: boolean;
  sort: boolean;
  skipPrivate: boolean;
  total: boolean;
  loose: boolean;
}

const MOST_HELD = 5_000_000;
const PRIVATE_RANGES = ['private', 'loopback', 'linkLocal', 'uniqueLocal'];

function isPrivate({ kind, text }: Found): boolean {
  return kind.startsWith('ip') && ipaddr.isValid(text) && PRIVATE_RANGES.includes(ipaddr.process(text).range());
}

function sorted(addresses: readonly string[]): string[] {
  const { compare } = new Intl.Collator('en', { sensitivity: 'accent' });
  return addresses
    .map((text) => ({ text, number: /^[\d.]+$|^[\da-f]*:[\da-f:.]+$/i.test(text) ? leadingAddress(text) : undefined }))
    .sort((a, b) => {
      if (a.number !== undefined && b.number !== undefined) return Number(a.number - b.number);
      return Number(a.number === undefined) - Number(b.number === undefined) || compare(a.text, b.text);
    })
    .map(({ text }) => text);
}

/** One address a line, with a final newline if the text has one. */
export async function* extractAddresses(
  input: TextSource,
  { kind, unique, sort, skipPrivate, total, loose }: Listing,
  { note }: Pick<Context, 'note'>,
): AsyncIterable<string> {
  const seen = new Set<string>();
  const held: string[] = [];
  let count = 0;
  let isEnded = false;

  for await (const batch of input.batches()) {
    isEnded = finalEnding(batch) !== '';
    let lines = '';
    for (const found of findAddresses(batch, kind, loose)) {
      if ((unique && seen.has(found.text)) || (skipPrivate && isPrivate(found))) continue;
      // A slice would keep its whole batch in memory.
      const text = unique || sort || total ? structuredClone(found.text) : found.text;
      if (unique) seen.add(text);
      if (sort || total) held.push(text);
      else lines += count > 0 ? `\n${text}` : text;
      count++;
    }
    if (Math.max(seen.size, held.length) > MOST_HELD) {
      throw new OperationError(`At most ${formatCount(MOST_HELD)} addresses can be sorted, counted or listed once.`);
    }
    yield lines;
  }

  note('Addresses', formatCount(count));
  if (total) yield `Total found: ${count}\n\n`;
  yield (sort ? sorted(held) : held).join('\n');
  if (isEnded && count > 0) yield '\n';
}
