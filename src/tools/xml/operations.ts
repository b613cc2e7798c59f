import { defineOperation, type Sample } from '~/engine/operation';
import { boolean, text } from '~/engine/options';
import { markupCharset } from './charset';
import { output, syntax } from './options';
import { ORDER, ORDER_SCHEMA, PAGE } from './sample';

const detecting = (kind: 'xml' | 'html' | 'schema') => async (sample: Sample) =>
  (await import('./detect')).detectMarkup(sample, kind);

export const xpath = defineOperation({
  id: 'xpath',
  title: 'XPath',
  summary: 'Select nodes of XML or HTML with XPath 1.0, or compute a count, a string or a boolean.',
  keywords: ['query', 'xmllint', 'extract'],
  input: 'text',
  inputFormat: 'xml',
  output: (options) => (options.output === 'json' ? 'json' : 'text'),
  options: {
    path: text({ label: 'XPath', required: true, placeholder: '//item[@qty > 1]/name' }),
    output,
    syntax,
    namespaces: text({
      label: 'Namespaces',
      help: 'Prefixes for the path, as "a=urn:one b=urn:two". Those that the document declares are known already.',
      placeholder: 'prefix=uri',
      advanced: true,
    }),
    strict: boolean({
      label: 'Strict namespaces',
      help: 'As in XPath 1.0 itself, a name with no prefix matches no element in a default namespace.',
      advanced: true,
    }),
  },
  charset: (_options, head) => markupCharset(head),
  examples: [
    {
      input: ORDER,
      config: { path: '//item[@qty > 1]/name' },
      output: '<name>USB-C cable</name>\n<name>Desk pad</name>',
    },
    { input: ORDER, config: { path: 'sum(//item/@qty)' }, output: '6' },
  ],
  detect: detecting('xml'),
  run: async (source, options, context) => (await import('./xpath/query')).writeXpath(source, options, context),
});

export const htmlSelect = defineOperation({
  id: 'html-select',
  title: 'CSS selector',
  summary: 'Select elements of HTML or XML with a CSS selector, or one attribute of each.',
  keywords: ['queryselectorall', 'scrape', 'htmlq', 'pup'],
  input: 'text',
  inputFormat: 'html',
  output: (options) => (options.output === 'json' ? 'json' : 'text'),
  options: {
    selector: text({ label: 'Selector', required: true, placeholder: 'li.sale > a' }),
    attribute: text({ label: 'Attribute', help: 'Gives its value in place of the element.', placeholder: 'None' }),
    output,
    syntax,
  },
  charset: (_options, head) => markupCharset(head),
  examples: [{ input: PAGE, config: { selector: 'li.sale > a', attribute: 'href' }, output: '/kb-75\n/pd-1' }],
  detect: detecting('html'),
  run: async (source, options, context) => (await import('./css/query')).writeSelected(source, options, context),
});

export const xmlValidate = defineOperation({
  id: 'xml-validate',
  title: 'Check XML against an XSD',
  summary: 'List where XML breaks an XML Schema 1.0, with the line of each error.',
  keywords: ['validate', 'xmllint'],
  input: 'text',
  inputFormat: 'xml',
  output: 'json',
  options: {
    schema: text({
      label: 'Schema',
      help: 'An .xsd file, or several, each after a line such as "==> types.xsd <==". Nothing else is read or fetched.',
      document: 'xml',
      takesMany: true,
    }),
  },
  charset: (_options, head) => markupCharset(head),
  isCheck: true,
  examples: [{ input: ORDER, config: { schema: ORDER_SCHEMA }, output: /"valid": false.*"line": 9,/s }],
  detect: detecting('schema'),
  async run(source, { schema }, context) {
    const { validateXml, writeReport } = await import('./schema/validate');
    const violations = await validateXml(source, schema, context);
    context.judge?.(violations.length === 0, 'The input does not match the schema.');
    return writeReport(violations);
  },
});

export const operations = [xpath, htmlSelect, xmlValidate];
