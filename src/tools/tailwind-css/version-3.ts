/** Tailwind 3 read `bg-[--c]` as `var(--c)`. Tailwind 4 writes the bare name, which is no value for most properties. */
const BARE_VARIABLE = /(?<=[-/]\[|\[[a-z][a-z-]{0,40}:)--[\w-]+(?:,[^\]]{0,200})?(?=\])/g;

/** In these, a name that starts with `--` is a value of its own. */
const TAKES_NAME =
  /(transition|will-change)-\[--|(name|timeline|scope|anchor|position-try|palette|property|will-change)[a-z-]{0,20}:--/;

/** The class as Tailwind 4 spells it. */
export function inVersion4(name: string): string {
  const start = name.lastIndexOf(']:') + 1;
  const utility = name.slice(start);
  return TAKES_NAME.test(utility) ? name : name.slice(0, start) + utility.replace(BARE_VARIABLE, 'var($&)');
}
