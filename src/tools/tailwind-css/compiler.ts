import { __unstable__loadDesignSystem, compile, compileAst } from 'tailwindcss';
import preflight from 'tailwindcss/preflight.css?raw';
import defaultTheme from 'tailwindcss/theme.css?raw';
import { messageOf, OperationError } from '~/engine/errors';

export type AstNode = Parameters<typeof compileAst>[0][number];

const NO_POLYFILLS = 0;

const atRule = (name: string, params: string): AstNode => ({ kind: 'at-rule', name, params, nodes: [] });

function withTheme(custom: string): string {
  const own = custom.replace(/@import\s+["']tailwindcss["']\s*;/g, '');
  const [outside] = /@(import|source|plugin|config|reference)\b/.exec(own) ?? [];
  if (outside)
    throw new OperationError(`The theme cannot use ${outside}, since there are no files to read.`, { option: 'theme' });
  return `${defaultTheme}\n${own}`;
}

let last: { theme: string; system: Awaited<ReturnType<typeof __unstable__loadDesignSystem>> } | undefined;

/** Tailwind's `build` is silent on classes that it does not know, and `@apply` stops at the first. */
export async function findUnknown(classes: string[], theme: string): Promise<Set<string>> {
  const css = withTheme(theme);
  try {
    if (last?.theme !== theme) last = { theme, system: await __unstable__loadDesignSystem(css) };
  } catch (error) {
    throw new OperationError(`Tailwind cannot read the theme: ${messageOf(error)}`, { option: 'theme' });
  }
  const compiled = last.system.candidatesToCss(classes);
  return new Set(classes.filter((_, index) => !compiled[index]));
}

/** Applies classes to selectors. They go in as syntax nodes, so no class name can break out of its rule. */
export async function applyClasses(
  rules: { selector: string; classes: string[] }[],
  theme: string,
): Promise<AstNode[]> {
  const applied = rules.map(({ selector, classes }): AstNode => ({
    kind: 'rule',
    selector,
    nodes: [atRule('@apply', classes.join(' '))],
  }));
  const { build } = await compileAst([atRule('@import', '"theme"'), ...applied], {
    polyfills: NO_POLYFILLS,
    loadStylesheet: async () => ({ path: '', base: '', content: withTheme(theme) }),
  });
  return build([]);
}

/** The style sheet that a Tailwind project would have for these classes, with Preflight. */
export async function projectStyles(classes: string[], theme: string): Promise<string> {
  const { build } = await compile(`${withTheme(theme)}\n@layer base {${preflight}}\n@tailwind utilities;`);
  return build(classes);
}
