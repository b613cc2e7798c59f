import { isSecret } from '~/engine/options';
import type { FindOperation } from '~/engine/pipeline';
import { type Config, hasModifiers, hasNames, type Step } from '~/engine/steps';
import { wireSteps } from '~/engine/wiring';
import { shellWord } from '~/formats/shell/quote';
import { flagOf, spellFlags } from './flags';
import { toPipelineFile } from './pipeline-file';

export interface Command {
  /** For a POSIX shell. It reads standard input. */
  line: string;
  /** The environment variables that it reads, one for each option that was held back. */
  variables: string[];
}

/** A control character would break the line or, if it is NUL, could not be an argument at all. JSON spells them out. */
const hasControls = (config: Config) => Object.values(config).some((value) => /\p{Cc}/u.test(String(value)));

/**
 * The command that does what the steps do. Several steps become one `toolroll run` rather than a shell pipe, in which
 * a failed step would hand empty input to the next and still exit 0. Secrets come from the environment, and so do
 * second documents unless `withDocuments`.
 */
export function toCommand(steps: readonly Step[], find: FindOperation, { withDocuments = true } = {}): Command {
  // A chain's first step cuts the parts even while it is disabled.
  const heads = new Set(wireSteps(steps).map(({ stepNumber }) => stepNumber));
  const enabled = steps.filter((step, index) => !step.disabled || heads.has(index + 1));
  const [first] = enabled;
  const isSimple =
    enabled.length === 1 &&
    !enabled.some((step) => hasModifiers(step) || hasNames(step) || step.chained) &&
    !hasControls(first?.config ?? {});
  const variables: string[] = [];
  const indirect: string[] = [];

  const open = enabled.map((step, index) => {
    const config: Config = {};
    for (const [name, option] of Object.entries(find(step.id)?.options ?? {})) {
      if (step.disabled || step.use?.[name] !== undefined) continue;
      const value = step.config?.[name] ?? option.default;
      const isChanged = value !== option.default;
      const isHeldBack = option.type === 'text' && (isSecret(option) || (option.document && !withDocuments));
      if (isHeldBack && (isChanged || option.required)) {
        const flag = flagOf(name).slice(2);
        const variable = `TOOLROLL_${flag.toUpperCase().replaceAll('-', '_')}${isSimple ? '' : `_${index + 1}`}`;
        variables.push(variable);
        indirect.push(`--${isSimple ? '' : `${index + 1}.`}${flag}-env ${variable}`);
      } else if (isChanged) {
        config[name] = value;
      }
    }
    return { ...step, config };
  });

  const words = isSimple
    ? open.flatMap(({ id, config }) => [id, ...spellFlags(config)])
    : ['run', shellWord(JSON.stringify(toPipelineFile(open)))];
  return { line: ['toolroll', ...words, ...indirect].join(' '), variables };
}
