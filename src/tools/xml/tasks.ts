import type { Context } from '~/engine/context';
import { type Outcome, previewFile, toOutcome } from '~/engine/outcome';
import { resolveOptions } from '~/engine/options';
import type { Step } from '~/engine/steps';
import type { TaskContext } from '~/engine/task';
import { readAs, toValue } from '~/engine/values';
import { markupCharset } from './charset';
import { type Answer, createLineFinder, onOneLine, type Span, writeAnswer } from './document/matches';
import { htmlSelect, xmlValidate, xpath } from './operations';
import type { OutputKind } from './options';

/** Matches beyond this many are counted and exported, but not drawn. */
const MOST_ROWS = 5000;
const EXCERPT_LENGTH = 300;

export interface Row {
  text: string;
  line?: number;
  span?: Span;
}

export interface Findings {
  /** `matches`, `errors`, or the type of an expression's value. */
  kind: 'matches' | 'errors' | 'string' | 'number' | 'boolean';
  count: number;
  rows: Row[];
  outcome: Outcome;
}

async function describe(answer: Answer, source: string, output: OutputKind): Promise<Findings> {
  const outcome = await toOutcome({
    data: writeAnswer(answer, source, output),
    format: output === 'json' ? 'json' : 'text',
  });
  if ('value' in answer) return { kind: answer.type, count: 1, rows: [], outcome };

  const lineAt = createLineFinder(source);
  const rows: Row[] = [];
  for (const match of answer.matches()) {
    const { span } = match;
    const text = onOneLine((output === 'text' ? match.text() : match.markup).trimStart().slice(0, 4 * EXCERPT_LENGTH));
    if (rows.push({ text: text.slice(0, EXCERPT_LENGTH), line: span && lineAt(span.from), span }) === MOST_ROWS) break;
  }
  return { kind: 'matches', count: answer.count, rows, outcome };
}

async function find(source: string, { id, config }: Step, context: Context): Promise<Findings> {
  if (id === xpath.id) {
    const options = resolveOptions(xpath.options, config);
    const { queryXpath } = await import('./xpath/query');
    return describe(await queryXpath(source, options, context), source, options.output);
  }
  if (id === htmlSelect.id) {
    const options = resolveOptions(htmlSelect.options, config);
    const { querySelector } = await import('./css/query');
    return describe(await querySelector(source, options, context), source, options.output);
  }
  const { validateXml, writeReport } = await import('./schema/validate');
  const violations = await validateXml(source, resolveOptions(xmlValidate.options, config).schema, context);
  const rows = violations.map(({ message, line, span }) => ({ text: message, line, span }));
  const outcome = await toOutcome({ data: writeReport(violations), format: 'json' });
  return { kind: 'errors', count: rows.length, rows, outcome };
}

/** Runs one of the tool's operations, and says where each match or error stands in the source. */
export async function examine(
  { step, input }: { step: Step; input: string | Blob },
  task: TaskContext,
): Promise<Findings> {
  const value = toValue(input);
  const context = { ...task, fileName: value.fileName };
  const source = await readAs('text', value, context, markupCharset);
  const findings = await find(source, step, context);

  // The editor takes no large file, and does not decode one by its declaration.
  const shown = typeof input === 'string' ? input : (await previewFile(input)).content;
  if (typeof shown === 'string' && shown.length === source.length) return findings;
  return { ...findings, rows: findings.rows.map(({ text, line }) => ({ text, line })) };
}
