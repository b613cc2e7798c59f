import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { namesOf } from '~/formats/html/tree';
import { parseSource } from '../parse';
import { printJsx } from './print';
import { Remarks } from './remarks';
import { toChildren } from './tree';

const VOID = namesOf('area base br col embed frame hr img input link meta param source track wbr');

/** Finds tags that their author took for closed. In SVG and MathML they are. */
function findSelfClosed(source: string, remarks: Remarks): void {
  const html = source.replace(/<(svg|math|script|style)\b[^]*?(<\/\1\s*>|$)|<!--[^]*?(-->|$)/gi, '');
  for (const [, name = ''] of html.matchAll(/<([a-z][\w-]*)(?:\s[^<>]*)?\/>/gi)) {
    if (!VOID.has(name.toLowerCase())) remarks.add('selfClosed', `<${name} />`);
  }
}

export function toJsx(source: string, options: { component: string; keepSpaces: boolean }, { warn }: Context): string {
  const component = options.component.trim();
  if (!/^(\p{Lu}[\p{ID_Continue}$]*)?$/u.test(component)) {
    throw new OperationError('A component’s name is one word that starts with a capital, such as SignupForm.', {
      option: 'component',
    });
  }
  const remarks = new Remarks();
  const { nodes, kind } = parseSource(source, warn);
  if (kind === 'page' && /<!doctype/i.test(source)) remarks.add('doctype');
  if (kind !== 'shapes') findSelfClosed(source, remarks);
  const children = toChildren(nodes, { remarks, isExact: options.keepSpaces });
  remarks.report(warn);

  if (component === '') return `${printJsx(children, 0)}\n`;
  return `export default function ${component}() {\n  return (\n${printJsx(children, 2)}\n  );\n}\n`;
}
