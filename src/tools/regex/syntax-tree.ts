import { type AST, RegExpParser, visitRegExpAST } from '@eslint-community/regexpp';

export interface SyntaxTree {
  root: AST.Pattern;
  /** In the order of their numbers. */
  groups: AST.CapturingGroup[];
}

/** Nothing for a pattern that is not valid, which the engine itself reports. */
export function parsePattern(pattern: string, flags: string): SyntaxTree | undefined {
  try {
    const modes = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
    const root = new RegExpParser().parsePattern(pattern, 0, pattern.length, modes);
    const groups: AST.CapturingGroup[] = [];
    visitRegExpAST(root, { onCapturingGroupEnter: (group) => groups.push(group) });
    return { root, groups };
  } catch {
    return undefined;
  }
}
