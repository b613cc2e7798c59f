import { plural } from '~/engine/wording';

/** Decides which comments a minifier keeps, and reports the others. */
export class DroppedComments {
  count = 0;

  constructor(private readonly keepsAll: boolean) {}

  /** Licences, and comments that a program reads, always stay. */
  keeps(body: string, isDirective = false): boolean {
    const isKept = this.keepsAll || isDirective || /^\*?!|@(license|preserve|copyright)/i.test(body);
    if (!isKept) this.count++;
    return isKept;
  }

  report(warn: (message: string) => void): void {
    if (this.count > 0) warn(`Removed ${plural(this.count, 'comment')}.`);
  }
}

/** Runs a minifier, and then warns of the comments that it dropped. */
export async function droppingComments(
  keepsAll: boolean,
  warn: (message: string) => void,
  minify: (comments: DroppedComments) => string | Promise<string>,
): Promise<string> {
  const comments = new DroppedComments(keepsAll);
  const result = await minify(comments);
  comments.report(warn);
  return result;
}
