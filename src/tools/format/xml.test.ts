import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll, joined, nested, oneOf, readsAlike, several, textOf } from './formatting.test-support';
import { readXml } from './xml-pieces';

// In these texts "·" is space that only lays out elements.
const leaf = oneOf(
  '<a b="c  >"/>',
  '<p>un<b>tie</b> <i>d</i></p>',
  '<e> </e>',
  '<q><![CDATA[ <x> ]]> </q>',
  '<s xml:space="preserve"> <t/> </s>',
  '<?p a  b?>',
  '<!-- <c> -->',
);
const document = joined`<r>·${several(
  nested(leaf, 3, (inner) => [joined`<g>·${several(inner, '·')}·</g>`]),
  '·',
)}·</r>`;

test.each(['xml-format', 'xml-minify'])('%s changes only the space that lays out elements', (id) =>
  forAll(fc.tuple(document, oneOf('', '\n', '\r\n\t')), async ([model, gap]) => {
    const text = await textOf(id, model.replaceAll('·', gap));
    expect(text.replace(/\n */g, '')).toBe(model.replaceAll('·', ''));
  }),
);

test.each([
  ['<p><b>a</b> <i>b</i>c</p>', '<p><b>a</b><i>b</i>c</p>'],
  ['<a> </a>', '<a></a>'],
  ['<a b="c  d"/>', '<a b="c d"/>'],
  ['<a xml:space="preserve"><b><c/></b></a>', '<a xml:space="preserve"><b> <c/></b></a>'],
])('the check tells %j from %j', (one, other) =>
  expect(readsAlike((xml) => readXml(xml, true), one, other)).toBe(false),
);
