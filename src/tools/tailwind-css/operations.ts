import { defineOperation } from '~/engine/operation';
import { choice, text } from '~/engine/options';

const SAMPLE = `<article class="group max-w-sm rounded-2xl bg-white p-5 shadow-lg ring-1 ring-slate-200 md:p-6">
  <h2 class="text-lg font-semibold text-slate-900 group-hover:text-indigo-600">Night train to Vienna</h2>
  <p class="mt-1 text-sm/6 text-slate-500">Leaves at 19:12, with breakfast on board.</p>
  <button class="mt-4 rounded-[10px] bg-indigo-600 px-4 py-2 text-white hover:bg-indigo-500">Book a cabin</button>
</article>
`;

export const tailwindToCss = defineOperation({
  id: 'tailwind-to-css',
  title: 'Tailwind to CSS',
  summary: 'Compile Tailwind 4 class names, or HTML that uses them, to plain CSS under one selector.',
  keywords: ['utility', 'classes', 'apply'],
  input: 'text',
  inputFormat: 'html',
  output: 'css',
  options: {
    selector: text({ label: 'Selector', default: '.element', required: true }),
    values: choice({
      label: 'Values',
      help: 'Plain gives hex colours, physical sides and min-width queries, as Tailwind 3 did.',
      choices: [
        ['modern', 'Modern'],
        ['plain', 'Plain'],
      ],
    }),
    theme: text({
      label: 'Theme',
      document: 'css',
      advanced: true,
      placeholder: '@theme { --color-brand-500: #3b82f6; }',
      help: 'Your own @theme, @utility and @custom-variant rules.',
    }),
  },
  examples: [
    {
      input: SAMPLE,
      output: /^\.element \{.*padding: 1\.25rem;.*@media \(width >= 48rem\).*\.element > button:hover/s,
    },
    { input: 'flex p-4', config: { selector: '.card' }, output: '.card {\n  display: flex;\n  padding: 1rem;\n}' },
  ],
  detect: async (sample) => (await import('./detect')).detectClasses(sample),
  run: async (source, options, context) => (await import('./convert')).convert(source, options, context),
});

export const operations = [tailwindToCss];
