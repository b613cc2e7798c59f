import type { Claim } from '../data/data-format';
import { Losses } from '../data/losses';
import { faultLine, isSureOfSettings, type Probe } from '../data/probe';
import { readToml } from './read';

const ONLY_IN_TOML = /^[ \t]*\[\[|=[ \t]*(\[|\{|"""|''')/m;

/** The first line that is not TOML, or 0. */
export const faultLineOf = ({ head }: Probe) => faultLine(() => readToml(head, new Losses()));

export function claim(probe: Probe): Claim | undefined {
  if (!probe.opensAsSettings) return undefined;
  const line = faultLineOf(probe);
  const isCut = !probe.isWhole && line >= probe.head.split('\n').length - 1;
  if (line !== 0 && !isCut && !ONLY_IN_TOML.test(probe.head)) return undefined;
  return { strength: 0.65, confidence: isSureOfSettings(probe) ? 0.75 : 0 };
}
