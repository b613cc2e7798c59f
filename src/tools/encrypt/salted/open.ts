// The format names neither its cipher nor its derivation, and has no tag. Padding is right by chance once in 256 tries,
// so a reading is taken only if its result is far less like noise than the number of tries could explain.
import { equalBytes } from '@noble/ciphers/utils.js';
import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { findInvalidUtf8, looksLikeText } from '~/engine/utf8';
import { formatCount, plural } from '~/engine/wording';
import { MOST_MESSAGE_BYTES, TAG_BYTES } from '../cipher-text';
import { CIPHERS } from './ciphers';
import { splitSalted } from './envelope';
import { weighContent } from './evidence';
import {
  configOf,
  createDeriver,
  describeDerivation,
  describeReading,
  isUsual,
  listReadings,
  type SaltedOptions,
} from './readings';
import { finishTrial, type Trial, tryReading } from './trial';

/** Noise gets this far about once in a million runs. */
const SURE_BITS = 20;
/** So far beyond chance that the rarer readings need no try. */
const CERTAIN_BITS = 40;
const OFFER_BITS = 3;
const MOST_OFFERS = 3;
const FIRST_BLOCK_BYTES = 16;

interface Ranked extends Trial {
  /** The bits that are left after allowing for the number of tries. */
  score: number;
}

const fits = ({ padding }: Trial) => padding !== undefined;

function offer(trials: Trial[]): Fix[] {
  return trials
    .filter((trial, index) => trials.findIndex(({ head }) => equalBytes(head, trial.head)) === index)
    .slice(0, MOST_OFFERS)
    .map(({ reading }) => ({ label: `Try ${describeReading(reading)}`, config: configOf(reading) }));
}

/** CTR, CFB and OFB agree on the first block, so only what follows it can tell them apart. */
function areRivals(best: Ranked, other: Ranked, body: Bytes): boolean {
  if (equalBytes(best.head, other.head)) return false;
  const [first, second] = [best.head.subarray(0, FIRST_BLOCK_BYTES), other.head.subarray(0, FIRST_BLOCK_BYTES)];
  if (!equalBytes(first, second)) return other.score >= SURE_BITS && best.score - other.score < SURE_BITS;
  const rest = weighContent(best.head.subarray(FIRST_BLOCK_BYTES), body.subarray(FIRST_BLOCK_BYTES));
  return rest + 8 * (best.padding ?? 0) < SURE_BITS;
}

function refuseEnding({ reading }: Trial, body: Bytes): OperationError {
  const start = `The passphrase fits the start of this, by ${describeReading(reading)}`;
  const { blockBytes = 1 } = CIPHERS[reading.cipher];
  if (body.length % blockBytes !== 0) {
    return new OperationError(`${start}, but it ends in the middle of a block. It is cut short or altered.`);
  }
  return new OperationError(`${start}, but its padding is wrong. It is cut short, altered or made with -nopad.`, {
    fixes: [{ label: 'Keep the padding', config: { ...configOf(reading), keepPadding: true } }],
  });
}

/** `ranked` has the best first. */
function choose(ranked: Ranked[], body: Bytes, options: SaltedOptions): Ranked {
  const fitting = ranked.filter(fits);
  const [[top], [best]] = [ranked, fitting];
  if (top && !fits(top) && top.score >= SURE_BITS) throw refuseEnding(top, body);
  if (best && ranked.length === 1) return best;

  if (best && best.score >= SURE_BITS) {
    const rivals = fitting.filter((other) => areRivals(best, other, body));
    if (rivals.length === 0) return best;
    const offered = [best, ...rivals];
    const names = [...new Set(offered.map(({ reading }) => reading.cipher))].join(', ');
    throw new OperationError(`The passphrase fits, but ${names} give different results. Name the cipher.`, {
      option: 'cipher',
      fixes: offer(offered),
    });
  }

  const possible = fitting.filter(({ score, reading }) => score >= OFFER_BITS || isUsual(reading, options));
  const chance = possible[0] ? ` By chance or not, ${describeReading(possible[0].reading)} would fit.` : '';
  const advice =
    ranked.length === 1
      ? 'Or the data is damaged, or was made with other settings.'
      : `If it is right, name the cipher, derivation, digest and iterations: rare ones are not tried, and a very short or random message gives nothing to guess by.${chance}`;
  throw new OperationError(`The passphrase seems wrong. ${advice}`, { option: 'passphrase', fixes: offer(possible) });
}

export async function openSalted(bytes: Bytes, options: SaltedOptions, context: Context): Promise<Bytes> {
  const { salt, body } = splitSalted(bytes);
  checkSize(body.length, MOST_MESSAGE_BYTES + TAG_BYTES);
  if (body.length === 0) throw new OperationError('There is nothing after the salt. Copy the whole of it.');

  const derive = createDeriver(options.passphrase, salt);
  const readings = listReadings(options);
  const usual = readings.filter((reading) => isUsual(reading, options));
  const ranked: Ranked[] = [];
  for (const group of [usual, readings.filter((reading) => !usual.includes(reading))]) {
    if (ranked.some(({ score }) => score >= CERTAIN_BITS)) break;
    for (const reading of group) {
      const trial = tryReading(reading, await derive(reading), body, options.keepPadding);
      ranked.push({ ...trial, score: trial.bits - Math.log2(group.length) });
    }
  }
  ranked.sort((first, second) => second.score - first.score);

  const isNamed = readings.length === 1;
  const best = choose(ranked, body, options);
  const message = finishTrial(best, await derive(best.reading), body, options.keepPadding);

  const { cipher } = best.reading;
  context.note('Cipher', options.cipher === 'auto' ? `${cipher}, guessed` : cipher);
  const isDerivationGuessed = new Set(readings.map(describeDerivation)).size > 1;
  context.note('Key', describeDerivation(best.reading) + (isDerivationGuessed ? ', guessed' : ''));
  context.warn(
    isNamed && best.score < SURE_BITS
      ? 'This may be noise from a wrong passphrase. The format cannot prove a result, and this one is too short or too random to judge.'
      : "OpenSSL's format cannot prove the result: it has no check that the data is whole and unaltered.",
  );
  const stray = best.head.length < message.length && looksLikeText(best.head, false) ? findInvalidUtf8(message) : -1;
  if (stray >= 0) {
    context.warn(`The result is UTF-8 text only up to byte ${formatCount(stray)}. The data may be damaged there.`);
  }
  if (!CIPHERS[cipher].blockBytes && message.length < body.length) {
    context.warn(
      `What looks like the padding of CryptoJS was removed: ${plural(body.length - message.length, 'byte')}.`,
      [{ label: 'Keep the padding', config: { ...configOf(best.reading), keepPadding: true } }],
    );
  }
  return message;
}
