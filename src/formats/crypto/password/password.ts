import { OperationError } from '~/engine/errors';

/** In iterations of PBKDF2: some tens of seconds. A file names its own cost, and may name it many times. */
const MOST_WORK = 20_000_000;

/** Something cannot be opened, though what lies beside it may be. */
export class LockedError extends OperationError {}

/** The password for one input, and the work that may still be spent on it. */
export class Password {
  #work = 0;

  /** `option` is where the password came from. Without one, there is no way to give it. */
  constructor(
    readonly text: string,
    private readonly option?: string,
  ) {}

  /** The ways it may have been typed: an accent is one character on most systems, and two on some. */
  get spellings(): string[] {
    return [...new Set([this.text, this.text.normalize('NFC'), this.text.normalize('NFD')])];
  }

  spend(work: number): void {
    this.#work += work;
    if (this.#work <= MOST_WORK) return;
    throw new OperationError('This asks for more rounds of key derivation than the limit allows. It may be damaged.');
  }

  /** The error for a thing that the password did not open: "private key". */
  refuse(thing: string): OperationError {
    const { option } = this;
    if (this.text !== '') return new OperationError(`The password is wrong for this ${thing}.`, { option });
    const advice = option ? 'Give its password.' : 'Take the password off first, in the Keys tool.';
    return new LockedError(`This ${thing} is encrypted. ${advice}`, { option });
  }
}

export const unsupported = (what: string) =>
  new LockedError(`This is encrypted with ${what}, which cannot be read here.`);
