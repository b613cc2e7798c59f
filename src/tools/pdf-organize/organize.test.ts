import { describe, expect, test } from 'vitest';
import { pdfStream } from '~/formats/pdf/write';
import { charsOf, HELVETICA, inspect, merge, step, threePages, words } from './pdfs.test-support';

const pages = (input, range, config = {}) => step('pdf-pages', input, { pages: range, ...config });
const link = (target) => `<</Subtype/Link/Rect[0 0 9 9]${target}>>`;
const widget = (entries) => `<</Subtype/Widget/Rect[0 0 90 20]${entries}>>`;

test('pages come in the order given, backwards and twice too', async () => {
  const { value, warnings } = await pages(threePages('A'), 'last-2, 1, 1');
  expect((await inspect(value)).texts).toEqual(['A3', 'A2', 'A1', 'A1']);
  expect(warnings).toEqual([]);
});

test('a split gives a ZIP of files that are named by their pages', async () => {
  const { value } = await step('pdf-split', threePages('A'), { every: 2 });
  const textsOf = async (path) => (await inspect((await step('archive-extract', value, { path })).value)).texts;
  expect([await textsOf('pages-1-2.pdf'), await textsOf('pages-3.pdf')]).toEqual([['A1', 'A2'], ['A3']]);
});

test('inherited boxes and rotation are kept, and a turn adds to them', async () => {
  const file = threePages('A', { tree: '/Rotate 90/CropBox[5 5 150 90]', pages: ['', '/Rotate 0/CropBox[0 0 99 99]'] });
  expect((await inspect((await pages(file, '1-2', { rotate: -90 })).value)).pages).toMatchObject([
    { text: 'A1', rotate: 0, view: [5, 5, 150, 90] },
    { text: 'A2', rotate: 270, view: [0, 0, 99, 99] },
  ]);
});

test('reals keep every digit, and names every byte', async () => {
  const file = threePages('A', { pages: ['/Matrix[0.00048828125 0.00000012]/Name/#CB#CE#20a/Text(a\\(\\351\\\n)'] });
  expect(charsOf((await pages(file, '1')).value)).toContain(
    '/Matrix [0.00048828125 0.00000012]/Name /#cb#ce#20a/Text <6128e9>',
  );
});

describe('links and bookmarks', () => {
  const linked = (name) =>
    threePages(name, {
      catalog: '/Outlines 30 0 R/Dests<</old[12 0 R/Fit]>>/Names<</Dests<</Kids[34 0 R]>>>>',
      pages: [
        `/Annots[${['/Dest[12 0 R/Fit]', '/A<</S/GoTo/D(end)>>', '/Dest/old', '/A<</S/URI/URI(https://example.com/)>>'].map(link).join('')}]`,
      ],
      objects: {
        34: '<</Limits[(end)(end)]/Names[(end)<</D[13 0 R/Fit]>>]>>',
        30: '<</First 31 0 R/Last 31 0 R>>',
        31: `<</Title(${name} part)/Parent 30 0 R/Dest[11 0 R/Fit]/First 32 0 R/Last 33 0 R/Count 2>>`,
        32: `<</Title(${name} middle)/Parent 31 0 R/Next 33 0 R/Dest/old>>`,
        33: `<</Title(${name} end)/Parent 31 0 R/Prev 32 0 R/A<</S/GoTo/D(end)>>>>`,
      },
    });

  test('stay within their own file, though two files use the same names', async () => {
    const { value, warnings } = await merge(linked('A'), linked('B'));
    const found = await inspect(value);
    expect(found.pages[0].links).toEqual([2, 3, 2, 'https://example.com/']);
    expect(found.pages[3].links).toEqual([5, 6, 5, 'https://example.com/']);
    expect(found.bookmarks).toEqual([
      ['A part', 1, ['A middle', 2], ['A end', 3]],
      ['B part', 4, ['B middle', 5], ['B end', 6]],
    ]);
    expect(warnings).toEqual([]);
  });

  test('follow pages that move', async () => {
    const found = await inspect((await pages(linked('A'), '3,1,2')).value);
    expect(found.pages[1].links.slice(0, 3)).toEqual([3, 1, 3]);
    expect(found.bookmarks).toEqual([['A part', 2, ['A middle', 3], ['A end', 1]]]);
  });

  test('to a removed page go, with a warning, and do not bring it back', async () => {
    const { value, warnings } = await pages(linked('A'), '3,1');
    expect((await inspect(value)).pages[1].links.slice(0, 3)).toEqual([null, 1, null]);
    expect(warnings).toEqual([expect.stringMatching(/^2 links/), expect.stringMatching(/1 bookmark /)]);
    expect(charsOf(value)).not.toMatch(/A2|middle/);
    expect((await inspect((await pages(linked('A'), '3')).value)).bookmarks).toEqual([['A part', null, ['A end', 1]]]);
  });
});

describe('forms', () => {
  const form = (name, font = HELVETICA) =>
    threePages(name, {
      catalog: `/AcroForm<</Fields[30 0 R 31 0 R]/DA(/Main 9 Tf)/DR<</Font<</Main ${font}>>>>>>`,
      pages: ['/Annots[30 0 R 33 0 R]', '/Annots[34 0 R 35 0 R]'],
      objects: {
        30: widget(`/FT/Tx/T(name)/V(${name}da)/P 11 0 R`),
        31: '<</T(order)/Kids[32 0 R 35 0 R]>>',
        32: `<</FT/Tx/T(id)/V(${name}7)/Parent 31 0 R/Kids[33 0 R 34 0 R]>>`,
        33: widget('/Parent 32 0 R'),
        34: widget('/Parent 32 0 R/P 12 0 R'),
        35: widget(`/FT/Tx/T(pin)/V(hidden)/Parent 31 0 R/DR<</Font<</Main ${font}>>>>`),
      },
    });

  test('equal names from two files keep their own values and fonts', async () => {
    const { value, warnings } = await merge(form('A'), form('B', HELVETICA.replace('Helvetica', 'Courier')));
    const found = await inspect(value);
    expect(found.pages[0].fields).toEqual([
      ['name', 'Ada'],
      ['order.id', 'A7'],
    ]);
    expect(found.pages[3].fields).toEqual([
      ['name_2', 'Bda'],
      ['order_2.id', 'B7'],
    ]);
    expect(charsOf(value).match(/\/Main_2 <<[^>]*Courier/g)).toHaveLength(2);
    expect(charsOf(value)).toMatch(/\(name_2\)[^>]*\/DA \(\/Main_2 9 Tf\)/);
    expect(warnings).toEqual([expect.stringMatching(/^b\.pdf: Renamed 2 form fields/)]);
  });

  test('a removed page takes its values along, and a repeated one has its fields', async () => {
    const { value } = await pages(form('A'), '1,1');
    const fields = [
      ['name', 'Ada'],
      ['order.id', 'A7'],
    ];
    expect((await inspect(value)).pages).toMatchObject([{ fields }, { fields }]);
    expect(charsOf(value)).not.toMatch(/hidden|A2/);
  });

  test('a signature is removed, with a warning', async () => {
    const signed = threePages('A', {
      catalog: '/AcroForm<</Fields[30 0 R]/SigFlags 3>>/Perms<</DocMDP 31 0 R>>',
      pages: ['/Annots[30 0 R]'],
      objects: { 30: widget('/FT/Sig/T(sign)/V 31 0 R'), 31: '<</Type/Sig/ByteRange[0 1 2 3]/Contents<00>>>' },
    });
    for (const range of ['', '1', '2']) {
      const { value, warnings } = await pages(signed, range);
      expect(charsOf(value)).not.toContain('ByteRange');
      expect(warnings).toEqual([expect.stringContaining('signature')]);
    }
  });
});

describe('what belongs to the whole document', () => {
  const rich = (name, view = '/OFF[30 0 R]') =>
    threePages(name, {
      catalog:
        `/OCProperties<</OCGs[30 0 R]/D<<${view}>>>>/PageLabels<</Nums[0<</S/r>>2<</S/D/P(${name}-)/St 5>>]>>` +
        '/StructTreeRoot<</K<</S/P/Pg 12 0 R/ActualText(spoken)>>>>/Names<</EmbeddedFiles<</Names[(data)31 0 R]>>>>',
      objects: {
        30: `<</Type/OCG/Name(${name} notes)>>`,
        31: `<</Type/Filespec/F(${name}.csv)/EF<</F 32 0 R>>>>`,
        32: pdfStream('', 'attached'),
      },
    });

  test('a merge keeps hidden layers hidden, page labels and attachments', async () => {
    const { value, warnings } = await merge(rich('A'), rich('B', '/BaseState/OFF'));
    expect(await inspect(value)).toMatchObject({
      layers: [
        ['A notes', false],
        ['B notes', false],
      ],
      labels: ['i', 'ii', 'A-5', 'i', 'ii', 'B-5'],
      attachments: ['A.csv', 'B.csv'],
    });
    expect(warnings).toEqual([expect.stringMatching(/^a\.pdf: The tags/), expect.stringMatching(/^b\.pdf: The tags/)]);
  });

  test('all of it stays while every page does', async () => {
    const { value, warnings } = await pages(rich('A'), '3-1');
    expect(charsOf(value)).toMatch(/spoken[^]*attached|attached[^]*spoken/);
    expect((await inspect(value)).labels).toEqual(['A-5', 'ii', 'i']);
    expect(warnings).toEqual([]);
  });

  test('tags and attachments go with a removed page', async () => {
    const { value, warnings } = await pages(rich('A'), '1');
    expect(charsOf(value)).not.toMatch(/spoken|attached/);
    expect(warnings).toEqual([expect.stringContaining('tags'), expect.stringContaining('1 attachment')]);
  });
});

test('a removed page’s drawing does not stay in resources that all pages share', async () => {
  const drawing = (content, resources = '/Resources 30 0 R') =>
    pdfStream(`/Subtype/Form/BBox[0 0 200 100]${resources}`, content);
  const file = threePages('A', {
    pages: ['/Resources 30 0 R', '/Resources 30 0 R'],
    objects: {
      21: pdfStream('', '/Outer Do'),
      22: pdfStream('', '/Payroll Do'),
      30: `<</Font<</F ${HELVETICA}>>/XObject<</Outer 31 0 R/Middle 32 0 R/In#20ner 33 0 R/Payroll 34 0 R>>>>`,
      31: drawing('/Middle Do'),
      32: drawing('/In#20ner Do', ''),
      33: drawing(words('shown'), ''),
      34: drawing(words('salary')),
    },
  });
  const { value } = await pages(file, '1');
  expect((await inspect(value)).texts).toEqual(['shown']);
  expect(charsOf(value)).not.toContain('salary');
});

test('an error names the file that it is about', async () => {
  await expect(merge(threePages('A'), 'notes')).rejects.toThrow('b.pdf: This is not a PDF or a picture');
});
