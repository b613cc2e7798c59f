const input = `service: checkout
image: registry.example.com/checkout:2.14.0
replicas: 2
region: eu-west-1

resources:
  cpu: 500m
  memory: 512Mi

health:
  path: /healthz
  interval: 10s
  timeout: 2s
  retries: 3

environment:
  LOG_LEVEL: debug
  CURRENCY: EUR
  LEGACY_CART: enabled
  PAYMENT_URL: https://pay.example.com/v1/charges
`;

const against = input
  .replace('2.14.0', '2.15.1')
  .replace('replicas: 2', 'replicas: 4')
  .replace('debug', 'info')
  .replace('  LEGACY_CART: enabled\n', '')
  .replace('v1/charges\n', 'v2/charges\n  RETRY_LIMIT: 5\n');

export const SAMPLE = { input, against, formatJson: false };
