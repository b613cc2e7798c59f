import type { Data } from '~/formats/data/model';
import type { Path } from '~/formats/json/path';

export const MOST_VIOLATIONS = 1000;

export interface Violation {
  path: Path;
  keyword: string;
  message: string;
}

/** One schema's verdict on one value. */
export class Verdict {
  readonly violations: Violation[] = [];
  /** The members or items that some keyword has judged, for `unevaluatedProperties` and `unevaluatedItems`. */
  readonly evaluated: (string | number)[] = [];

  constructor(
    readonly data: Data,
    readonly path: Path,
    readonly chained: number,
  ) {}

  get isValid(): boolean {
    return this.violations.length === 0;
  }

  fail(keyword: string, message: string, path = this.path): void {
    this.report([{ path, keyword, message }]);
  }

  report(violations: Violation[]): void {
    for (const violation of violations) if (this.violations.length <= MOST_VIOLATIONS) this.violations.push(violation);
  }

  adopt(other: Verdict): void {
    this.report(other.violations);
    for (const key of other.evaluated) this.evaluated.push(key);
  }
}
