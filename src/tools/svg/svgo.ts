import { type CustomPlugin, optimize } from 'svgo/browser';
import { messageOf, OperationError } from '~/engine/errors';
import { limits } from '~/engine/limits';
import { explainError } from '~/engine/pipeline';
import { quote } from '~/engine/wording';
import { removeDefaultStyles } from './default-styles';
import { keepingHtmlSpaces } from './html-spaces';
import type { Pass } from './passes';

export interface Settings {
  precision: number;
  multipass: boolean;
  pretty: boolean;
}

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

/**
 * SVGO's parser counts a numeric reference as an entity, of which it takes 512, and fails on one that stands 64 kB into
 * an attribute. draw.io writes thousands. The references to XML's own five characters are safe.
 */
function resolveReferences(svg: string): string {
  return svg.replace(/<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|&#(\d+|x[\da-f]+);/gis, (whole, digits?: string) => {
    const code = Number(`0${digits ?? ''}`);
    const isPlain = code === 9 || code === 10 || code === 13 || (code >= 32 && code <= 0x10ffff);
    const character = isPlain ? String.fromCodePoint(code) : '&';
    return '<>&"\''.includes(character) ? whole : character;
  });
}

function explain(thrown: unknown): OperationError {
  const error = explainError(thrown);
  if (error instanceof OperationError) return error;
  const [, line, column, reason] = /^<input>:(\d+):(\d+): (.*)/.exec(messageOf(error)) ?? [];
  if (!reason) return new OperationError(`SVGO could not read this SVG: ${messageOf(error).split('\n')[0]}`);
  if (/entity (count|depth)/.test(reason)) {
    return new OperationError('The SVG is over the limit of 512 uses of its own entities, nested 4 deep.');
  }
  return new OperationError(`The SVG is not well-formed XML: ${reason.replace(/\.$/, '')}.`, {
    line: Number(line),
    column: Math.max(1, Number(column)),
  });
}

export function runPasses(source: string, passes: Pass[], settings: Settings): { svg: string; hasScript: boolean } {
  let hasScript = false;
  const plugins = passes.map(({ name }) => (name === 'removeDefaultStyles' ? removeDefaultStyles : name));
  const run = (svg: string) =>
    optimize(svg, {
      multipass: settings.multipass,
      floatPrecision: settings.precision,
      js2svg: { pretty: settings.pretty, indent: 2, eol: 'lf' },
      plugins: [checkDocument(), ...plugins, findScripts(() => (hasScript = true))],
    }).data.trimEnd();

  try {
    const svg = keepingHtmlSpaces(resolveReferences(source), run);
    return { svg, hasScript };
  } catch (error) {
    throw explain(error);
  }
}
