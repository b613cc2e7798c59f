import { boolean, choice } from '~/engine/options';
import { defineDataFormat } from '../data/data-format';
import type { RichData } from '../data/rich-data';

const isCollection = (value: RichData) => value instanceof Map || Array.isArray(value);

export const yaml = defineDataFormat({
  id: 'yaml',
  label: 'YAML',
  syntax: 'yaml',
  extensions: ['yaml', 'yml'],
  sample: `defaults: &defaults
  image: registry.example.com/shop:3.10
  timeout: 1.50
services:
  - name: checkout
    <<: *defaults
    account: 12345678901234567890
    regions: [DK, SE]
  - name: search
    <<: *defaults
    timeout: 0.25
`,
  reading: {
    yamlVersion: choice({
      label: 'YAML version',
      help: 'Kubernetes and Ansible follow 1.1, where yes and off are booleans and 0440 is octal.',
      choices: ['1.2', '1.1'],
    }),
  },
  writing: {
    yamlIndent: choice({ label: 'Indent', choices: ['2', '4'] }),
    documents: boolean({
      label: 'List as documents',
      help: 'Write each item of a list at the top as a document of its own.',
    }),
    singleQuotes: boolean({
      label: 'Single quotes',
      help: 'Where text needs quotes, use single ones if they can hold it.',
      advanced: true,
    }),
  },
  toJson: {
    summary: 'Read YAML 1.2 or 1.1, with merge keys and CloudFormation tags. Several documents become an array.',
    keywords: ['yml'],
    example: { output: /"regions": \[\n +"DK",/ },
  },
  fromJson: {
    summary: 'Write YAML, quoting whatever a 1.1 or 1.2 reader would take for another type.',
    keywords: ['yml'],
    example: { output: /^- id: 12345678901234567890\n.* price: 129\.00\n {2}country: "NO"\n/s },
  },
  claim: async (probe, isNamed) => (await import('./claim')).claim(probe, isNamed),
  /** A note or a Python function may parse as YAML too. Nested collections are the sign of the real thing. */
  rate(data) {
    if (!isCollection(data) || (data instanceof Map && [...data.keys()].some((key) => /[()]/.test(key)))) return 0;
    const values = [...data.values()];
    return values.some(isCollection) ? 0.8 : values.length > 1 ? 0.6 : 0;
  },
  read: async (text, { yamlVersion }, { warn, isRewrite }) =>
    (await import('./read')).readYaml(text, warn, { version: yamlVersion, isRewrite, offersVersion: true }),
  write: async (data, { yamlIndent, documents, singleQuotes }, { out, losses }) =>
    (await import('./write')).writeYaml(data, out, losses, { indent: Number(yamlIndent), documents, singleQuotes }),
});
