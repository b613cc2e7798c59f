import { type CustomPlugin, optimize } from 'svgo/browser';
import type { Context } from '~/engine/context';
import { messageOf, OperationError } from '~/engine/errors';
import { checkSize, limits } from '~/engine/limits';
import { explainError } from '~/engine/pipeline';
import { quote } from '~/engine/wording';
import { activePasses, checkPassLists } from './passes';

export interface SvgOptions {
  precision: number;
  multipass: boolean;
  pretty: boolean;
  enable: string;
  disable: string;
}

const MOST_SVG_BYTES = 20_000_000;

/** Runs first. SVGO takes any XML, and some of its passes take quadratic time in the depth. */
function checkDocument(): CustomPlugin {
  let depth = 0;
  return {
    name: 'checkDocument',
    fn: () => ({
      root: {
        enter({ children }) {
          const root = children.find((child) => child.type === 'element');
          if (root && /^(\w+:)?svg$/.test(root.name)) return;
          const found = root ? `its root element is ${quote(root.name)}` : 'it has no <svg> element';
          throw new OperationError(`This is not an SVG: ${found}.`);
        },
      },
      element: {
        enter() {
          if (++depth > limits.nesting)
            throw new OperationError(`The SVG is nested over ${limits.nesting} levels deep.`);
        },
        exit: () => void depth--,
      },
      instruction: {
        // The result is UTF-8, whatever the file was.
        enter: (node) => void (node.value = node.value.replace(/(?<=\bencoding=["'])(?!utf-8)[\w-]+/i, 'UTF-8')),
      },
    }),
  };
}

function findScripts(onFound: () => void): CustomPlugin {
  return {
    name: 'findScripts',
    fn: () => ({
      element: {
        enter({ name, attributes }) {
          const runs = ([key, value]: [string, string]) => /^on/i.test(key) || /^\s*javascript:/i.test(value);
          if (/^(\w+:)?script$/.test(name) || Object.entries(attributes).some(runs)) onFound();
        },
      },
    }),
  };
}

function explain(thrown: unknown): OperationError {
  const error = explainError(thrown);
  if (error instanceof OperationError) return error;
  const [, line, column, reason] = /^<input>:(\d+):(\d+): (.*)/.exec(messageOf(error)) ?? [];
  if (!reason) return new OperationError(`SVGO could not read this SVG: ${messageOf(error).split('\n')[0]}`);
  return new OperationError(`The SVG is not well-formed XML: ${reason.replace(/\.$/, '')}.`, {
    line: Number(line),
    column: Math.max(1, Number(column)),
  });
}

export function optimizeSvg(svg: string, options: SvgOptions, warn: Context['warn']): string {
  checkSize(svg.length, MOST_SVG_BYTES, 'The SVG');
  checkPassLists(options);
  const scripts = findScripts(() => warn('The SVG still holds a script. Optimizing does not make an SVG safe.'));

  try {
    return optimize(svg, {
      multipass: options.multipass,
      floatPrecision: options.precision,
      js2svg: { pretty: options.pretty, indent: 2, eol: 'lf' },
      plugins: [checkDocument(), ...activePasses(options).map(({ name }) => name), scripts],
    }).data.trimEnd();
  } catch (error) {
    throw explain(error);
  }
}
