import type { Context } from '~/engine/context';
import type { Scope } from './find';
import { type Choices, type Part, type Pieces, review } from './review';
import { checkDistinct } from './rule';
import { SIZES } from './survey';
import { detached } from './tape';

export const PLACEHOLDER = /\[[A-Z\d_]{3,30}_\d{1,9}\]/g;

/** Numbers the values of each type in order, passing over placeholders that an earlier redaction left in the text. */
export class Placeholders {
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly given = new Map<string, string>();

  constructor(private readonly warn: Context['warn']) {}

  readonly reserve = (text: string): void => {
    for (const placeholder of text.match(PLACEHOLDER) ?? []) {
      if (this.taken.has(placeholder)) continue;
      checkDistinct(this.taken.add(detached(placeholder)).size);
      const [, name = '', number] = /(\w+)_([1-9]\d*)\]/.exec(placeholder) ?? [];
      if (Number(number) <= (this.counts.get(name) ?? 0)) {
        this.warn(
          'Late in this stream are placeholders that had been given to other values by then. Give the text as a file, which is read twice.',
        );
      }
    }
  };

  redact({ text, findings }: Part): string {
    const parts: string[] = [];
    let end = 0;
    for (const { rule, from, to } of findings) {
      const spelled = text.slice(from, to);
      const value = rule.normalize?.(spelled) ?? spelled;
      parts.push(text.slice(end, from), this.given.get(value) ?? this.give(value, rule.type));
      end = to;
    }
    parts.push(text.slice(end));
    return parts.join('');
  }

  private give(value: string, type: string): string {
    const name = type.toUpperCase().replaceAll('-', '_');
    for (let number = (this.counts.get(name) ?? 0) + 1; ; number++) {
      // Joined, since a template would keep its parts.
      const placeholder = ['[', name, '_', number, ']'].join('');
      if (this.taken.has(placeholder)) continue;
      this.counts.set(name, number);
      checkDistinct(this.given.set(detached(value), placeholder).size);
      return placeholder;
    }
  }
}

/** A text of any size with its findings replaced, in pieces. */
export function redact(
  pieces: Pieces,
  request: Scope & Partial<Choices>,
  context: Pick<Context, 'warn'>,
  sizes = SIZES,
): AsyncIterable<string> {
  const placeholders = new Placeholders(context.warn);
  const parts = review(pieces, request, context, { sizes, onText: placeholders.reserve });
  return (async function* () {
    for await (const part of parts) yield placeholders.redact(part);
  })();
}
