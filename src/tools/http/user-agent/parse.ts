import Bowser from 'bowser';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { formatCount, quote } from '~/engine/wording';
import { type Client, extrasOf, findClient, findPlainClient, productsOf } from './clients';
import { describeSystem, type System } from './system';

/** Some of bowser's patterns take time with the square of the length. */
const MOST_LENGTH = 2000;
const MOST_BYTES = 10_000_000;

/** What a text does not say is null. */
export interface UserAgent extends System {
  /** Also a library, a bot or an app. */
  browser: string | null;
  version: string | null;
  kind: Client['kind'] | null;
  engine: string | null;
  /** What the text cannot tell. */
  limits: string[];
}

const KNOWN_BROWSERS = new Set(Object.values(Bowser.BROWSER_MAP));

/** Others' user agents hold these names too, so bowser gives them to whatever it does not know. */
const IMITATED = /^(Chrome|Chromium|Safari|Firefox|Android Browser|Internet Explorer|Electron)$/;

function identify(
  agent: string,
  { browser, platform }: Bowser.Parser.ParsedResult,
  tell: (limit: string) => void,
): Client | undefined {
  const { name = '', version } = browser;
  const client = findClient(agent);
  if (client) return client;
  const plain = findPlainClient(agent);
  if (!KNOWN_BROWSERS.has(name)) {
    const last = productsOf(agent).at(-1);
    return plain ?? (last && { ...last, kind: 'app' });
  }
  // bowser takes any mention of Yahoo for its bot.
  const isBot = platform.type === 'bot' && !/yahoo/i.test(agent);
  if (!IMITATED.test(name)) return { name, version, kind: isBot ? 'bot' : 'browser' };
  if (plain) return plain;

  const [app] = productsOf(agent);
  if (app && name === 'Electron') return { ...app, kind: 'app' };
  const extras = extrasOf(agent);
  if (extras.length > 0)
    tell(`It also names ${quote(extras.join(' '), 80)}, so it may be an app, a bot or another browser.`);
  if (/MSIE 7\.0.*Trident/.test(agent)) tell('Later versions of Internet Explorer say 7.0 in Compatibility View.');
  if (/; wv\)/.test(agent) || (name === 'Chrome' && /Android.*Version\/\d\.\d Chrome/.test(agent)))
    return { name: 'Android WebView', version, kind: 'app' };
  if (name === 'Safari' && !/\bSafari\//.test(agent))
    return /like Mac OS X|Macintosh/.test(agent) ? { name: 'Apple WebView', kind: 'app' } : undefined;
  if (name === 'Safari' && !/Mac OS X|Macintosh|Windows/.test(agent))
    return { name: 'A WebKit browser', kind: 'browser' };
  return { name, version, kind: name === 'Electron' ? 'app' : 'browser' };
}

function parseUserAgent(agent: string): UserAgent {
  const parsed = Bowser.parse(agent);
  const limits: string[] = [];
  const tell = (limit: string) => void limits.push(limit);
  const client = identify(agent, parsed, tell);
  const system = describeSystem(agent, parsed, tell);
  if (/^[1-9]\d\d\.0\.0\.0$/.test(client?.version ?? ''))
    tell('Only the major version is real. The zeros after it are fixed.');
  if (client?.name === 'Chrome' && client.version?.endsWith('.0.0.0'))
    tell('Brave, Vivaldi and Arc send the same text as Chrome.');
  if (/^(Headless Chrome|PhantomJS)$/.test(client?.name ?? ''))
    tell('This browser has no window, so a program drives it: a test, a monitor or a crawler.');
  if (!client) tell('The text names no program that is known.');
  return {
    browser: client?.name ?? null,
    version: client?.version || null,
    kind: client?.kind ?? null,
    engine: parsed.engine.name || null,
    ...system,
    device: client?.kind === 'bot' ? 'bot' : system.device === 'bot' ? null : system.device,
    limits,
  };
}

/** Takes off what stands around it in a header, JSON, an access log, or an IIS log with its plus signs. */
function unwrap(line: string): string {
  const logged = /\] "[^"]*" \d{3} \S+ "[^"]*" "([^"]*)"/.exec(line)?.[1];
  const agent = (logged ?? line.replace(/^(-H )?["']?user-agent["']?\s*[:=]\s*/i, '')).replace(
    /^["']|["'],?( \\)?$/g,
    '',
  );
  return /^Mozilla\/[\d.]+(\+|%20)\S+$/.test(agent) ? agent.replace(/\+|%20/g, ' ') : agent;
}

/** One for each line that is not blank. */
export function parseUserAgents(text: string): UserAgent[] {
  checkSize(text.length, MOST_BYTES);
  const agents = text.split(/\r\n?|\n/).flatMap((line, index) => {
    if (line.length > MOST_LENGTH) {
      throw new OperationError(`A user agent is over the limit of ${formatCount(MOST_LENGTH)} characters.`, {
        line: index + 1,
      });
    }
    if (/^\s*(sec-ch-ua[\w-]*:\s*)?"[^"]*";v="\d/i.test(line)) {
      throw new OperationError(
        'This is a Client Hints header, which lists made-up brands too. Give the User-Agent header.',
        { line: index + 1 },
      );
    }
    return line.trim() === '' ? [] : parseUserAgent(unwrap(line.trim()) || '-');
  });
  if (agents.length === 0) throw new OperationError('There is no user agent. Give one, such as "curl/8.5.0".');
  return agents;
}

export function writeUserAgents(agents: readonly UserAgent[]): string {
  return JSON.stringify(agents.length === 1 ? agents[0] : agents, null, 2);
}
