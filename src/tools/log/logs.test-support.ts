import fc from 'fast-check';

type Line = (tag: string, step: number) => string;

const iso = (step: number) => new Date(Date.UTC(2027, 2, 15) + step * 977).toISOString();
const MONTHS = ['Sep', 'Nov', 'Jan', 'Mar', 'May', 'Jul'];

const HEADS: Line[] = [
  (tag, step) => `${iso(step)} ${step % 3 ? 'INFO' : 'ERROR'} Crème ${tag} 😀`,
  (tag, step) => `{"level":${step % 3 ? 30 : 50},"time":"${iso(step)}","msg":"${tag}","id":9007199254740993}`,
  (tag, step) => `time=${iso(step)} level=warn msg="${tag} é"`,
  (tag, step) => `${MONTHS[(step >> 2) % 6]} 15 10:00:00 host app[7]: ${tag}`,
  (tag, step) => `${iso(step * 3000).slice(11, 23)} [main] DEBUG ${tag}`,
  (tag, step) => `${iso(step)} stdout ${step % 4 ? 'F' : 'P'} WARN ${tag}`,
];
const OTHERS: Line[] = [(tag) => `\tat a.B.c(${tag})`, (tag) => `plain ${tag}`, () => ''];

/** Logs of each kind, with other lines between their entries and any line endings. Each line has a tag of its own. */
export const logs = fc
  .tuple(
    fc.constantFrom(...HEADS),
    fc.array(fc.tuple(fc.nat(8), fc.constantFrom('\n', '\n', '\r\n', '\r')), {
      minLength: 1,
      maxLength: 60,
      size: 'max',
    }),
    fc.constantFrom(1, 1, 1, 20),
    fc.boolean(),
  )
  .map(([head, lines, repeats, isClosed]) => {
    const all = Array.from({ length: repeats }, () => lines).flat();
    const text = all.map(([kind, ending], step) => (OTHERS[kind] ?? head)(`tag${step}`, step) + ending).join('');
    return isClosed ? text : `${text}end`;
  });
