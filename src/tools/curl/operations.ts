import { defineOperation } from '~/engine/operation';
import { boolean, choice } from '~/engine/options';
import { shellOption } from '~/formats/shell/shells';

const ORDER = `curl -L 'https://api.example.com/orders' \\
  -H "Authorization: Bearer $API_TOKEN" \\
  -H 'Content-Type: application/json' \\
  --data-raw '{"sku":"KB-75","quantity":2,"gift":false}'`;

export const curlToCode = defineOperation({
  id: 'curl-to-code',
  title: 'cURL to code',
  summary: 'Turn a cURL command into JavaScript, Python, Go, Java, C# or PHP code that sends the same request.',
  keywords: ['fetch', 'python', 'requests', 'http', 'copy as curl', 'powershell'],
  input: 'text',
  inputFormat: 'shell',
  output: ({ language }) => (language === 'fetch' ? 'javascript' : language),
  options: {
    language: choice({
      label: 'Language',
      choices: [
        ['fetch', 'fetch'],
        ['python', 'Python requests'],
        ['go', 'Go'],
        ['java', 'Java'],
        ['csharp', 'C#'],
        ['php', 'PHP'],
      ],
    }),
    shell: shellOption,
    parseJson: boolean({
      label: 'JSON body as an object',
      help: 'Easier to edit, but the space between its tokens may change.',
      when: { language: ['fetch', 'python'] },
    }),
  },
  examples: [
    { input: ORDER, output: /method: "POST",.*"Bearer " \+ process\.env\.API_TOKEN,.*body: '\{"sku":"KB-75"/s },
    {
      input: 'curl -L https://example.com/status',
      config: { language: 'python' },
      output: 'import requests\n\nresponse = requests.get("https://example.com/status")\n\nprint(response.text)',
    },
  ],
  async detect(sample) {
    const isLikely =
      /^\s*((\$ )?curl(\.exe)?\s|Invoke-(WebRequest|RestMethod)\s|\$session = New-Object Microsoft)/.test(
        sample.text ?? '',
      );
    return isLikely ? (await import('./curl-to-code')).detectCurl(sample) : undefined;
  },
  run: async (command, options, context) => (await import('./curl-to-code')).curlToCode(command, options, context),
});

export const operations = [curlToCode];
