import type { Context } from '~/engine/context';
import { formatCount, quote } from '~/engine/wording';
import type { MessageType, Schema } from './schema/types';

const MOST_NAMED = 4;

const SENTENCES = {
  unknown: 'Fields that the schema lacks are shown by number',
  mistyped: 'Fields whose wire type is not that of the schema are shown by number',
  untyped: 'Fields whose type is not defined are shown by number',
  unlisted: 'Values that their closed enum lacks are shown by field number',
  replaced: 'Values were replaced by later ones of the same field, oneof or map key',
  absent: 'Required fields are missing',
  notUtf8: 'Strings that are not UTF-8 are shown as hex',
  unopened: 'An Any stays as bytes, since its type is not defined or does not fit',
  ambiguous: 'Fields that were read as messages are also text',
  asText: 'Fields that were read as text are also valid messages',
};

type Kind = keyof typeof SENTENCES;

/** What a decoding guessed or set aside, as one warning for each kind. */
export class Findings {
  private readonly found = new Map<Kind, { count: number; examples: Set<string> }>();

  /** `subject` is a field of `owner`, or else a user's text. */
  add(kind: Kind, owner: MessageType | undefined, subject: string | number): void {
    const entry = this.found.get(kind) ?? { count: 0, examples: new Set() };
    if (entry.count++ === 0) this.found.set(kind, entry);
    if (entry.examples.size > MOST_NAMED) return;
    entry.examples.add(owner ? `${owner.name}.${subject}` : quote(String(subject), 80));
  }

  report({ warn }: Context, schema: Schema | undefined): void {
    for (const [kind, { count, examples }] of this.found) {
      const named = [...examples].slice(0, MOST_NAMED).join(', ') + (examples.size > MOST_NAMED ? ' and others' : '');
      const missing = schema?.missingImports.slice(0, MOST_NAMED).map((path) => quote(path, 100));
      const advice = kind === 'untyped' ? ` Add ${missing?.join(', ')} to the schema.` : '';
      const prefer = kind === 'ambiguous' ? 'text' : kind === 'asText' ? 'message' : undefined;
      warn(
        `${SENTENCES[kind]} (${formatCount(count)}): ${named}.${advice}`,
        prefer && [{ label: `Read them as ${prefer === 'text' ? 'text' : 'messages'}`, config: { prefer } }],
      );
    }
  }
}
