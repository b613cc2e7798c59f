import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { splitLines } from '~/engine/lines';
import type { Detection } from '~/engine/operation';
import { formatCount, quote } from '~/engine/wording';
import { bitLength } from '~/formats/number/big-integer';
import { type Address, hostMask, parseRange, writeAddress } from './address';

const MOST_CHARACTERS = 20_000_000;

/** The addresses from `first` to `last`, both included. */
interface Span {
  bits: Address['bits'];
  first: bigint;
  last: bigint;
}

interface Options {
  merge: boolean;
  pairs: boolean;
}

type Warn = Context['warn'];

const isBare = (item: string) => !/[-/]/.test(item);

function readBlock(item: string, warn: Warn): Span {
  const { value, bits, prefix } = parseRange(item, warn);
  const hosts = hostMask(bits, prefix);
  const first = value & ~hosts;
  if (first !== value) {
    warn(`${item} has host bits set. It was read as ${writeAddress({ value: first, bits })}/${prefix}.`);
  }
  return { bits, first, last: first + hosts };
}

/** 10.0.*.* is 10.0.0.0/16. */
function withoutWildcards(item: string): string {
  const known = /^((?:\d+\.){1,3})\*(?:\.\*)*$/.exec(item)?.[1];
  if (!known || item.split('.').length !== 4) return item;
  return `${item.replaceAll('*', '0')}/${(known.split('.').length - 1) * 8}`;
}

function readItem(item: string, warn: Warn): Span {
  const [from = '', to, ...extra] = item.split(item.includes('%') ? /-(?=[\da-f]*:)/i : '-');
  if (to === undefined) return readBlock(withoutWildcards(item), warn);
  if (extra.length > 0 || item.includes('/')) {
    throw new OperationError(`${quote(item)} is not a range. Write one such as 10.0.0.5 - 10.0.1.20.`);
  }
  const start = parseRange(from, warn);
  // As nmap has it, 10.0.0.5-20 ends at 10.0.0.20.
  const end = parseRange(/^\d{1,3}$/.test(to) && from.includes('.') ? from.replace(/\d+$/, to) : to, warn);
  if (start.bits !== end.bits) throw new OperationError('A range cannot have one end in IPv4 and the other in IPv6.');
  if (start.value > end.value) throw new OperationError(`The range ends at ${writeAddress(end)}, before its start.`);
  return { bits: start.bits, first: start.value, last: end.value };
}

/** A line of a plain list, of CSV, or of an array in JSON or YAML. */
function itemsOf(line: string, pairs: boolean, warn: Warn): string[] {
  const items = line
    .replace(/(?:#|\/\/|; [A-Za-z]{3}(?![\da-f]?:)).*|^\s*- |^(?:inet6?num|NetRange|CIDR|route6?):\s/g, '')
    .replace(/["'[\]]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?(?:[-–—]|\.\.| to ) ?/g, '-')
    .replace(/ ?\/ ?| (?:net)?mask /g, '/')
    .split(/[ ,;]+/)
    .filter(Boolean);
  const [first = '', second = ''] = items;
  if (items.length !== 2 || !items.every(isBare)) return items;
  if (pairs) return [`${first}-${second}`];
  if (/^(?:255|0)\./.test(second) && !line.includes(',')) return [`${first}/${second}`];
  warn('Two addresses on a line were read as two single ones. They could also be the ends of a range.', [
    { label: 'Read as ranges', config: { pairs: true } },
  ]);
  return items;
}

/** In order, IPv4 first, with those that overlap or touch made one. */
function mergeSpans(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.sort((a, b) => a.bits - b.bits || Number(a.first - b.first))) {
    const open = merged.at(-1);
    if (open?.bits !== span.bits || span.first > open.last + 1n) merged.push({ ...span });
    else if (span.last > open.last) open.last = span.last;
  }
  return merged;
}

function readSpans(input: string, { merge, pairs }: Options, { warn, note }: Pick<Context, 'warn' | 'note'>): Span[] {
  checkSize(input.length, MOST_CHARACTERS);
  const spans = splitLines(input).lines.flatMap((line, index) => {
    try {
      return itemsOf(line, pairs, warn).map((item) => readItem(item, warn));
    } catch (error) {
      throw error instanceof OperationError ? Object.assign(error, { line: index + 1 }) : error;
    }
  });
  const merged = mergeSpans([...spans]);
  note('Addresses', formatCount(merged.reduce((count, { first, last }) => count + last - first + 1n, 0n)));
  return merge ? merged : spans;
}

/** The fewest blocks that hold exactly a span. Each is the largest that its start is aligned for and that fits. */
function blocksOf({ bits, first, last }: Span): string[] {
  const blocks: string[] = [];
  for (let value = first; value <= last;) {
    const aligned = value === 0n ? bits : bitLength(value & -value) - 1;
    const hostBits = Math.min(aligned, bitLength(last - value + 1n) - 1);
    blocks.push(`${writeAddress({ value, bits })}/${bits - hostBits}`);
    value += 1n << BigInt(hostBits);
  }
  return blocks;
}

export function toCidr(input: string, options: Options, context: Pick<Context, 'warn' | 'note'>): string {
  const blocks = readSpans(input, options, context).flatMap(blocksOf);
  context.note('Blocks', formatCount(blocks.length));
  return blocks.join('\n');
}

export function toRanges(input: string, options: Options, context: Pick<Context, 'warn' | 'note'>): string {
  return readSpans(input, options, context)
    .map(({ bits, first, last }) => [first, last].map((value) => writeAddress({ value, bits })).join(' - '))
    .join('\n');
}

/** One address or block is the subnet calculator's, and a list of plain addresses is as likely to be sorted or counted. */
export function detectRanges(text: string): Detection | undefined {
  try {
    const ignore = () => undefined;
    const spans = readSpans(text, { merge: false, pairs: false }, { warn: ignore, note: ignore });
    if (spans.every(({ first, last }) => first === last)) return undefined;
    if (spans.length > 1) return { label: 'List of networks', confidence: 0.95 };
    return /[-–—]/.test(text) ? { label: 'Address range', confidence: 1 } : undefined;
  } catch {
    return undefined;
  }
}
