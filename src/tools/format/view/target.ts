import { choice, parseOption } from '~/engine/options';
import { isRecord } from '~/engine/steps';
import { findOperation } from '~/tools/operation-registry';
import { type Field, type StepChoice, stepField } from '~/ui/page/fields';
import { type LanguageId, languageIds, languageNamed, languages } from '../languages';
import { operations as codeOperations } from '../operations';

/** JSON's operations belong to another tool, so they come from the registry. */
const jsonOperations = [languages.json.format, languages.json.minify].flatMap((id) => (id && findOperation(id)) || []);

export const operations = [...codeOperations, ...jsonOperations];

export const modes = choice({
  label: 'Mode',
  choices: [
    ['format', 'Format'],
    ['minify', 'Minify'],
  ],
});

/** The operation that runs follows from the language and the mode, whatever `id` is. */
export interface Target extends StepChoice {
  language: LanguageId | 'auto';
  mode: typeof modes.default;
}

const languageOption = choice<Target['language']>({ label: 'Language', choices: ['auto', ...languageIds] });

export const operationFor = (language: LanguageId, mode: Target['mode']) =>
  operations.find(({ id }) => id === languages[language][mode]);

const readChoices = (language: unknown, mode: unknown) => ({
  language: parseOption('language', languageOption, language),
  mode: parseOption('mode', modes, mode),
});

/** In the address: `language=sql&mode=minify`, or `op=sql-minify` as on other pages, and that operation's options. */
export function targetField(): Field<Target> {
  const step = stepField(operations);
  return {
    initial: { ...step.initial, language: 'auto', mode: 'format' },
    pack: ({ language, mode, ...rest }, clearance) => ({ language, mode, step: step.pack(rest, clearance) }),
    unpack(packed) {
      if (!isRecord(packed)) throw new TypeError('The options are not an object.');
      return { ...step.unpack(packed.step), ...readChoices(packed.language, packed.mode) };
    },
    toParams({ language, mode, configs }, name) {
      const id = language === 'auto' ? undefined : languages[language][mode];
      const { op, syntax, ...options } = (id && step.toParams?.({ id, configs }, name)) || {};
      return { ...(language !== 'auto' && { language }), ...(mode !== 'format' && { mode }), ...options };
    },
    fromParams(value, name, params) {
      const op = params.take('op');
      const implied = languageIds.find((id) => op?.startsWith(`${id}-`));
      const written = params.take('language') ?? params.take('syntax') ?? implied ?? value.language;
      const mode = params.take('mode') ?? op?.split('-').at(-1) ?? value.mode;
      const choices = readChoices(languageNamed(written) ?? written, mode);

      const id = choices.language === 'auto' ? undefined : languages[choices.language][choices.mode];
      const take = (option: string) => (option === 'op' ? id : params.take(option));
      return { ...value, ...step.fromParams?.(value, name, { ...params, take }), ...choices };
    },
  };
}
