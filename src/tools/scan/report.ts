import type { Context } from '~/engine/context';
import { textResult, type TextSource } from '~/engine/text-source';
import type { Scope } from '~/formats/secrets/find';
import { redact } from '~/formats/secrets/redact';
import { type Choices, type Part, piecesOf, review } from '~/formats/secrets/review';
import type { Finding } from '~/formats/secrets/rule';

/** A finding as it is reported, which is never with its value. */
export interface Entry {
  type: string;
  masked: string;
  /** With `length`, in UTF-16 units. */
  index: number;
  length: number;
  line: number;
}

/** Gives the line of each place of a text, which are asked for in order. */
export function lineCounter(text: string, firstLine: number): (at: number) => number {
  const lineBreak = /\r\n?|\n/g;
  let line = firstLine;
  let hasBreak = lineBreak.test(text);
  return (at) => {
    for (; hasBreak && lineBreak.lastIndex <= at; hasBreak = lineBreak.test(text)) line++;
    return line;
  };
}

export function toEntry({ text, offset }: Part, { rule, from, to }: Finding, line: number): Entry {
  return { type: rule.type, masked: rule.mask(text.slice(from, to)), index: offset + from, length: to - from, line };
}

/** One JSON array, in pieces. */
export async function* listing(parts: AsyncIterable<Part>): AsyncIterable<string> {
  let line = 1;
  let isEmpty = true;
  for await (const part of parts) {
    const lineAt = lineCounter(part.text, line);
    const entries = part.findings.map((finding) => toEntry(part, finding, lineAt(finding.from)));
    line = lineAt(Infinity);
    if (entries.length === 0) continue;
    yield (isEmpty ? '[' : ',') + JSON.stringify(entries, null, 2).slice(1, -2);
    isEmpty = false;
  }
  yield isEmpty ? '[]' : '\n]';
}

export const listFindings = (input: TextSource, scope: Scope, context: Context) =>
  textResult(input, listing(review(piecesOf(input), scope, context)), context);

export const redactText = (input: TextSource, request: Scope & Choices, context: Context) =>
  textResult(input, redact(piecesOf(input), request, context), context);
