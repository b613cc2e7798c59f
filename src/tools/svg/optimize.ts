import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { likenessTo } from './likeness';
import { activePasses, checkPassLists, type Pass } from './passes';
import { runPasses, type Settings } from './svgo';

export interface SvgOptions extends Settings {
  enable: string;
  disable: string;
}

const MOST_SVG_BYTES = 20_000_000;
/** A lower precision than this is chosen to trade looks for size. */
const USUAL_PRECISION = 3;
const FINER_PRECISIONS = [USUAL_PRECISION, 5, 8];
const MOST_SKIPPED = 6;
/** These are turned on to change what is drawn, or how large. */
const DELIBERATE = /^remove(RasterImages|StyleElement|Scripts|Dimensions)$/;

type Check = (passes: Pass[], precision: number) => Promise<boolean>;

/** The first pass after which the check fails, given that it fails after all of them. */
async function findHarmful(passes: Pass[], precision: number, isSafe: Check): Promise<Pass | undefined> {
  let [safe, harmful] = [-1, passes.length];
  while (harmful - safe > 1) {
    const middle = (safe + harmful) >> 1;
    if (await isSafe(passes.slice(0, middle), precision)) safe = middle;
    else harmful = middle;
  }
  return passes[harmful - 1];
}

/** The least change to what was asked for under which the picture stays: more decimals, or else fewer passes. */
async function findSafe(wanted: Pass[], precision: number, isSafe: Check) {
  const finer = FINER_PRECISIONS.filter((each) => each > precision);
  const finest = finer.at(-1) ?? precision;
  const skipped: Pass[] = [];
  let passes = wanted;

  while (!(await isSafe(passes, precision))) {
    if (finer.length > 0 && (await isSafe(passes, finest))) {
      for (const each of finer) if (await isSafe(passes, each)) return { skipped, precision: each };
    }
    const harmful = skipped.length < MOST_SKIPPED && (await findHarmful(passes, finest, isSafe));
    if (!harmful) throw new OperationError('Optimizing would change how this SVG looks, so nothing was changed.');
    skipped.push(harmful);
    passes = passes.filter((pass) => pass !== harmful);
  }
  return { skipped, precision };
}

export async function optimizeSvg(svg: string, options: SvgOptions, warn: Context['warn']): Promise<string> {
  checkSize(svg.length, MOST_SVG_BYTES, 'The SVG');
  checkPassLists(options);
  const wanted = activePasses(options);
  let last = { passes: wanted, precision: options.precision, result: runPasses(svg, wanted, options) };
  function run(passes: Pass[], precision: number) {
    const isRepeat =
      precision === last.precision &&
      passes.length === last.passes.length &&
      passes.every((pass) => last.passes.includes(pass));
    if (!isRepeat) last = { passes, precision, result: runPasses(svg, passes, { ...options, precision }) };
    return last.result;
  }

  // SVGO also reads HTML's entities, and those that hold markup, so it is the one to expand them.
  const likeness = await likenessTo(
    /&(?!(lt|gt|amp|quot|apos);|#)/.test(svg) ? runPasses(svg, [], { ...options, pretty: false }).svg : svg,
  );
  if (likeness.undrawable) warn(`The result’s look was not checked. ${likeness.undrawable}`);
  const checked = wanted.filter(({ name }) => !DELIBERATE.test(name));
  const safe = await findSafe(checked, options.precision, (...trial) => likeness.holdsFor(run(...trial).svg));

  for (const { name, label } of safe.skipped) warn(`“${label}” (${name}) was skipped, since it would change this SVG.`);
  const precision = options.precision < USUAL_PRECISION ? options.precision : safe.precision;
  if (precision < safe.precision) {
    const fix = { label: `Use precision ${safe.precision}`, config: { precision: safe.precision } };
    warn(`At precision ${precision} the shapes move visibly.`, [fix]);
  } else if (precision > options.precision) {
    warn(`The precision was raised to ${precision}, since the shapes would move visibly at ${options.precision}.`);
  }

  const result = run(
    wanted.filter((pass) => !safe.skipped.includes(pass)),
    precision,
  );
  if (result.hasScript) warn('The SVG still holds a script. Optimizing does not make an SVG safe.');
  return result.svg;
}
