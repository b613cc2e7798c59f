import { host } from '#host';
import { toSource } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { type Outcome, toOutcome } from '~/engine/outcome';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { svgOptimize } from './operations';

interface Version {
  size: number;
  gzipped: number;
  /** Absent when it is too large to draw without stalling the page. */
  preview?: string;
}

const MOST_PREVIEWED_BYTES = 1_000_000;

async function measure(content: string | Blob): Promise<Version> {
  const blob = new Blob([content]);
  const { size: gzipped } = await host.collectBlob(host.compress(toSource(blob), 'gzip'));
  if (blob.size > MOST_PREVIEWED_BYTES) return { size: blob.size, gzipped };

  // As an image an SVG needs its namespace, which one that is meant for inline use leaves out.
  const text = (await readAs('text', toValue(content))).trimStart().replace(/^<\?xml[^>]*>/, '');
  const hasNamespace = /\sxmlns\s*=/.test(text);
  return {
    size: blob.size,
    gzipped,
    preview: hasNamespace ? text : text.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"'),
  };
}

export async function optimize(
  { input, config }: { input: string | Blob; config: Config },
  context: Context,
): Promise<{ outcome: Outcome; before: Version; after: Version }> {
  const outcome = await toOutcome(await svgOptimize.configure(config).run(toValue(input), context));
  const [before, after] = await Promise.all([measure(input), measure(outcome.content)]);
  return { outcome, before, after };
}
