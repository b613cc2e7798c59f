import type { Claim } from '../data/data-format';
import { Losses } from '../data/losses';
import { ASSIGNMENT, faultLine, isSureOfSettings, mayBeProperties, type Probe, SECTION } from '../data/probe';
import { readEnv } from './read';

const VARIABLE = /^(export\s+[\w.-]+|[A-Z_][A-Z\d_]*)=/;

/** Names in capitals are a stronger sign than a parse as TOML. Other names are a weaker one. */
export function claim(probe: Probe, isNamed: boolean): Claim | undefined {
  const { head, lines, opensAsSettings } = probe;
  if (!opensAsSettings || lines.some((line) => SECTION.test(line))) return undefined;
  const confidence = isSureOfSettings(probe) ? 0.75 : 0;
  if (isNamed || lines.every((line) => !ASSIGNMENT.test(line) || VARIABLE.test(line)))
    return { strength: 0.7, confidence };

  const isTight = lines.every((line) => !/^[^=]*\s=/.test(line));
  const rivals = mayBeProperties(probe) ? ['properties'] : [];
  return isTight && faultLine(() => readEnv(head, new Losses())) === 0
    ? { strength: 0.6, confidence, rivals }
    : undefined;
}
