import { type Declaration, readDeclarations } from '../declarations';
import { stringLiteral } from './literals';
import type { Remarks } from './remarks';

/** React wants each vendor prefix capitalised, but for Microsoft's. */
function keyOf(property: string): string {
  const name = property.startsWith('--')
    ? property
    : property.replace(/^-ms-/, 'ms-').replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return /^[a-z]\w*$/i.test(name) ? name : stringLiteral(name);
}

/** A style object's entries. Values stay strings, since React would add `px` to a number. */
export function styleEntries(style: string, remarks: Remarks): string[] {
  const { declarations, skipped } = readDeclarations(style);
  for (const part of skipped) remarks.add('badStyle', part);

  const winners = new Map<string, Declaration>();
  for (const declaration of declarations) {
    const { property, value, isImportant } = declaration;
    const earlier = winners.get(property);
    if (isImportant) remarks.add('important', property);
    if (earlier && earlier.value !== value) remarks.add('fallback', property);
    if (earlier?.isImportant && !isImportant) continue;
    // The order decides between a shorthand and its parts.
    winners.delete(property);
    winners.set(property, declaration);
  }
  return [...winners.values()]
    .sort((a, b) => Number(a.isImportant) - Number(b.isImportant))
    .map(({ property, value }) => `${keyOf(property)}: ${stringLiteral(value)}`);
}
