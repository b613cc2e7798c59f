import { isRecord } from '~/engine/steps';
import { defineCollection } from './collection';

/** Each tool's input and options, by the tool's id: its page's fields, packed. */
export const drafts = defineCollection({
  kind: 'draft',
  version: 1,
  parse(value) {
    if (!isRecord(value)) throw new TypeError('A draft is an object.');
    return value;
  },
});

/** A larger input is left out of the draft, and its pane says so. */
export const MOST_DRAFT_BYTES = 2_000_000;
