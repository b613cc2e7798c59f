import { expect, test } from 'vitest';
import { parseUserAgents } from './parse';

const blink = (system: string, rest = 'Safari/537.36') =>
  `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 ${rest}`;
const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_6 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko)';

test.each([
  ['curl/8.5.0', { browser: 'curl', version: '8.5.0', kind: 'library', os: null, device: null }],
  ['User-Agent: Wget/1.21.4', { browser: 'Wget', version: '1.21.4', kind: 'library' }],
  ['"python-requests/2.31.0"', { browser: 'python-requests', kind: 'library' }],
  ['node', { browser: 'node', version: null, kind: 'library' }],
  ['192.0.2.1 - - [01/Jan/2026:00:00:00 +0000] "GET / HTTP/1.1" 200 5 "-" "okhttp/4.12.0"', { browser: 'okhttp' }],
  ['Mozilla/5.0 (Windows NT 10.0; Microsoft Windows 10.0.22631; en-US) PowerShell/7.4.1', { browser: 'PowerShell' }],
  [
    'Mozilla/5.0 (compatible; ExampleBot/7.0; +https://example.com/bot)',
    { browser: 'ExampleBot', version: '7.0', device: 'bot' },
  ],
  [blink('Windows NT 10.0; Win64; x64'), { browser: 'Chrome', osVersion: '10 or 11', device: 'desktop' }],
  [blink('Macintosh; Intel Mac OS X 10_15_7'), { os: 'macOS', osVersion: '10.15 or later' }],
  [
    blink('Linux; Android 10; K', 'Mobile Safari/537.36'),
    { os: 'Android', osVersion: null, model: null, device: 'mobile' },
  ],
  [
    blink('Linux; Android 14; Pixel 8 Build/AP2A; wv', 'Mobile Safari/537.36'),
    { browser: 'Android WebView', model: 'Pixel 8' },
  ],
  [blink('Linux; Android 9; CUBOT X19', 'Mobile Safari/537.36'), { kind: 'browser' }],
  [
    blink('X11; Linux x86_64', 'Safari/537.36 Example/2.1'),
    { limits: expect.arrayContaining([expect.stringContaining('Example/2.1')]) },
  ],
  [`${IPHONE} Version/26.0 Mobile/15E148 Safari/604.1`, { browser: 'Safari', os: 'iOS', osVersion: '26.0' }],
  [`${IPHONE} Mobile/15E148 Instagram 300.0.0.1`, { browser: 'Instagram', osVersion: '18.6 or later' }],
  [blink('Linux; Android 13; SM-X200; wv', 'Mobile Safari/537.36'), { device: 'tablet' }],
  [blink('Linux; Android 9; Example Chromebook 11'), { device: 'desktop' }],
  [
    blink('Linux; Android 9; Q7', 'Mobile Safari/537.36'),
    { device: 'mobile', limits: expect.arrayContaining([expect.stringContaining('some tablets')]) },
  ],
  [blink('X11; Linux x86_64').replace('Gecko', 'Gecko; Example Reader'), { browser: 'Example Reader', kind: 'bot' }],
  [blink('X11; Linux x86_64', 'Safari/537.36 Ping/1.0 (https://example.com)'), { browser: 'Ping', kind: 'bot' }],
  [blink('X11; Linux x86_64', 'Safari/537.36 (StatusCake)'), { browser: 'StatusCake', kind: 'bot' }],
  [blink('X11; Example; Linux x86_64'), { limits: expect.arrayContaining([expect.stringContaining('"Example"')]) }],
  [`${IPHONE} Outlook-iOS-Android/1.0 Mobile/13G35 Safari/601.1`, { browser: 'Outlook', os: 'iOS' }],
  [
    'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) CriOS/120 Safari/605.1.15',
    { browser: 'Chrome', os: 'iOS', osVersion: null, device: 'tablet' },
  ],
  ['-', { browser: null, os: null }],
])('%s', (agent, expected) => expect(parseUserAgents(agent)).toMatchObject([expected]));

test('refuses Client Hints', () => {
  expect(() => parseUserAgents('"Chromium";v="120", "Google Chrome";v="120"')).toThrow('Client Hints');
});
