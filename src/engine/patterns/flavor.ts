import { choice } from '../options';

export const flavor = choice({
  label: 'Flavor',
  help: 'The syntax of the pattern. RE2 is that of Go, Prometheus and Loki, and never backtracks.',
  choices: [
    ['javascript', 'JavaScript'],
    ['re2', 'RE2 (Go)'],
  ],
});
