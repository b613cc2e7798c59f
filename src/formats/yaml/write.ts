// Written by hand: the yaml package respells numbers, quotes for one version of YAML only, and needs a tree of nodes.
import type { Losses } from '../data/losses';
import { DataNumber } from '../data/model';
import { type RichData, type RichObject, Special } from '../data/rich-data';
import type { TextWriter } from '../data/text-writer';
import { unicodeEscape } from '../text/characters';
import { isBare, RETYPED, Tagged } from './spellings';

export interface YamlLayout {
  indent: number;
  /** Writes each item of a list at the top as a document of its own. */
  documents?: boolean;
  /** Uses single quotes wherever they can hold the text. */
  singleQuotes?: boolean;
}

const SYNTAX = /^(?:[\s?:,[\]{}#&*!|>'"%@`]|-(?:\s|$)|---|\.\.\.|$)|: | #|[\s:]$/;
/** Characters that only double quotes can hold, with those that YAML 1.1 takes for line breaks. */
const UNPRINTABLE = /[\0-\x09\v-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\p{Surrogate}]/u;
const UNESCAPED_BY_JSON = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** YAML 1.1 demands a point and a signed exponent. */
const EXPONENT_OF_1_2 = /^[^.]*e|e\d/i;
const LONGEST_KEY = 1000;

function writeText(text: string, { singleQuotes }: YamlLayout): string {
  if (!UNPRINTABLE.test(text) && !text.includes('\n')) {
    if (!RETYPED.test(text) && !SYNTAX.test(text)) return text;
    if (singleQuotes) return `'${text.replaceAll("'", "''")}'`;
  }
  return JSON.stringify(text).replace(UNESCAPED_BY_JSON, unicodeEscape);
}

function fitsBlock(text: string): boolean {
  return text.includes('\n') && !/^\s| \n|[ \n]\n$| $/.test(text) && !UNPRINTABLE.test(text);
}

function isFilled(data: RichData): data is RichData[] | RichObject {
  if (data instanceof Tagged) return false;
  return Array.isArray(data) ? data.length > 0 : data instanceof Map && data.size > 0;
}

export function writeYaml(data: RichData, out: TextWriter, losses: Losses, layout: YamlLayout): void {
  const step = ' '.repeat(layout.indent);
  const keys = new Map<string, string>();

  function special({ kind, text }: Special): string {
    if (kind === 'plain') return text;
    if (kind === 'float') return text === 'NaN' ? '.nan' : text.replace('Infinity', '.inf');
    if (/^\d{4}-\d\d-\d\d(?:$|.\d\d:\d\d:)/.test(text)) return text;
    losses.add('YAML has no type for this time, so it became text');
    return writeText(text, layout);
  }

  function leaf(value: RichData, margin: string): string {
    if (typeof value === 'string') {
      if (!fitsBlock(value)) return writeText(value, layout);
      const body = value.replace(/\n$/, '');
      return `${body === value ? '|-' : '|'}\n${body.replace(/^(?=.)/gm, margin)}`;
    }
    if (value instanceof DataNumber) {
      if (EXPONENT_OF_1_2.test(value.spelling)) losses.add('YAML 1.1 readers take this kind of exponent for text');
      return value.spelling;
    }
    if (value instanceof Special) return special(value);
    return Array.isArray(value) ? '[]' : value instanceof Map ? '{}' : String(value);
  }

  function label(key: string, margin: string, isUnquoted: boolean): string {
    const quoted = keys.get(key) ?? writeText(key, layout);
    if (keys.size < 1000) keys.set(key, quoted);
    const written = isUnquoted ? key : quoted;
    return written.length > LONGEST_KEY ? `? ${written}\n${margin}:` : `${written}:`;
  }

  /** The first line's margin has been written already. */
  function block(value: RichData, margin: string): void {
    if (value instanceof Tagged) {
      const isEmpty = value.value instanceof Special && value.value.text === '';
      out.write(value.tag + (isFilled(value.value) ? `\n${margin}` : isEmpty ? '' : ' '));
      return block(value.value, margin);
    }
    if (!isFilled(value)) return out.write(`${leaf(value, margin || step)}\n`);
    let lead = '';
    for (const [key, item] of value.entries()) {
      const inner = margin + (typeof key === 'number' ? '  ' : step);
      if (typeof key === 'number') out.write(`${lead}- `);
      else
        out.write(
          lead + label(key, margin, value instanceof Map && isBare(value, key)) + (isFilled(item) ? `\n${inner}` : ' '),
        );
      losses.enter(key);
      block(item, inner);
      losses.leave();
      lead = margin;
    }
  }

  if (!layout.documents || !Array.isArray(data) || data.length === 0) return block(data, '');
  for (const [index, item] of data.entries()) {
    out.write('---\n');
    losses.within([index], () => block(item, ''));
  }
}
