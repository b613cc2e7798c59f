import { messageOf } from '~/engine/errors';
import { decodeShare } from '~/recipes/share-link';
import { type Bag, type Fields, initialValues, unpackValues } from './packing';

/** The state that a share link holds. What cannot be read is reported, and opens empty. */
export async function readLink(fields: Fields, payload: string, report: (problem: string) => void): Promise<Bag> {
  try {
    return { ...initialValues(fields), ...unpackValues(fields, await decodeShare(payload), report) };
  } catch (error) {
    report(messageOf(error));
    return initialValues(fields);
  }
}
