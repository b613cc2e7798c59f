import type { Context } from '~/engine/context';
import type { Values } from '~/engine/options';
import { readNow } from '~/formats/date/now';
import { type Account, readAccount } from './account';
import type { codeOptions } from './options';
import { codeAt, stepAt } from './totp';

export interface Codes extends Omit<Account, 'key'> {
  keyBits: number;
  previous?: string;
  current: string;
  next: string;
  /** When the current code gives way to the next, in Unix milliseconds. */
  endsAt: number;
  /** The time that was asked for in place of the clock. */
  fixedTime?: number;
}

/** `clock` is the page's, so that the code and its countdown agree. */
export async function codes(
  { input, clock, now, ...settings }: Values<typeof codeOptions> & { input: string; clock: number },
  { warn }: Context,
): Promise<Codes> {
  const account = readAccount(input, settings, warn);
  const fixedTime = now.trim() ? await readNow(now, warn) : undefined;
  const step = stepAt(account, fixedTime ?? clock);
  const { key, ...described } = account;
  return {
    ...described,
    keyBits: key.length * 8,
    previous: step > 0 ? await codeAt(account, step - 1) : undefined,
    current: await codeAt(account, step),
    next: await codeAt(account, step + 1),
    endsAt: (step + 1) * account.period * 1000,
    fixedTime,
  };
}
