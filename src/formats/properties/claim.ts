import type { Claim } from '../data/data-format';
import { type Probe, SECTION } from '../data/probe';
import { logicalLines, splitLine } from './lines';

const JAVA_ESCAPE = /(?<!\\)\\(?:u[\da-fA-F]{4}|[:=#!])/;
const DOTTED = /^[\p{L}\w-]+\.[\p{L}\w]/u;
const QUOTED = /^(["']).*\1\s*(#.*)?$|^\[.*\]$/;

/** Any text is valid here, so the claim rests on what other settings lack: Java's escapes, and names like `a.b`. */
export function claim({ head, isMultiline }: Probe, isNamed: boolean): Claim | undefined {
  if (isNamed) return { strength: 0.82, confidence: 0 };
  const lines = [...logicalLines(head)].filter(({ text }) => text !== '');
  const pairs = lines.map((line) => ({ ...line, ...splitLine(line.text) }));
  const share = (test: (pair: (typeof pairs)[number]) => boolean) => pairs.filter(test).length / pairs.length;
  if (pairs[0]?.separator !== '=' || share(({ separator }) => separator === '=') < 0.75) return undefined;
  if (lines.some(({ text }) => SECTION.test(text)) || share(({ value }) => QUOTED.test(value)) > 0.25) return undefined;

  const confidence =
    isMultiline && share(({ separator, value }) => separator !== '=' || value.endsWith(';')) === 0 ? 0.75 : 0;
  const hasEscapes = pairs.some(({ text, value }) => !QUOTED.test(value) && JAVA_ESCAPE.test(text));
  const isDotted = share(({ key }) => DOTTED.test(key)) >= 0.5;
  if (hasEscapes || /^!/m.test(head)) return { strength: 0.72, confidence, rivals: isDotted ? [] : ['env'] };
  if (isDotted) return { strength: 0.68, confidence, rivals: ['toml'] };
  const hasLongLines = pairs.some(({ isContinued, value }) => isContinued && !QUOTED.test(value));
  return hasLongLines ? { strength: 0.55, confidence, rivals: ['ini'] } : undefined;
}
