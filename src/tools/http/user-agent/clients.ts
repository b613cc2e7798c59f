// What bowser lacks: it calls most bots and apps Chrome or Safari, and has no name for curl or a library.

export interface Client {
  name: string;
  version?: string;
  kind: 'browser' | 'library' | 'bot' | 'app';
}

export interface Product {
  name: string;
  version?: string;
}

/** A name that says what it is. */
const LIBRARY_WORD = /http|curl|sdk|(client|fetch|requests?)$/i;
const LIBRARY =
  /^(curl|libcurl|pycurl|wget2?|httpie|xh|aria2|axios|got|node|node-fetch|node-superagent|undici|deno|bun|python|python-(requests|urllib3?|httpx|httplib2)|aiohttp|scrapy|go-http-client|go-resty|fasthttp|java|java-http-client|okhttp|apache-httpclient|apache-httpasyncclient|apache-cxf|jakarta commons-httpclient|jersey|reactornetty|ktor[ -]client|akka-http|ruby|faraday|rest-client|http\.rb|typhoeus|guzzlehttp|symfony httpclient|php|libwww-perl|http-tiny|mojolicious|dart|reqwest|ureq|hackney|restsharp|postmanruntime|insomnia|bruno-runtime|k6|apachebench|boto3|botocore|aws-cli|aws-sdk-[\w-]+|grpc-[\w-]+|dalvik|cfnetwork|alamofire|(windows)?powershell)$/i;

/** Programs that stand behind a browser's user agent, by the token that gives each away. */
const DISGUISED: [token: RegExp, name: string, kind: Client['kind']][] = [
  [/\b(?:Windows)?PowerShell\/([\d.]+)/, 'PowerShell', 'library'],
  [/\bChrome-Lighthouse\b/, 'Lighthouse', 'bot'],
  [/\bHeadlessChrome(?:\/([\d.]+))?/, 'Headless Chrome', 'browser'],
  [/\bOpera Mini\/([\d.]+)/, 'Opera Mini', 'browser'],
  [/\bOPT\/([\d.]+)/, 'Opera Touch', 'browser'],
  [/\bOculusBrowser\/([\d.]+)/, 'Meta Quest Browser', 'browser'],
  [/\bHuaweiBrowser\/([\d.]+)/, 'Huawei Browser', 'browser'],
  [/\bOutlook-iOS(?:-Android)?\/([\d.]+)/, 'Outlook', 'app'],
  [/\bjsdom\/([\d.]+)/, 'jsdom', 'library'],
  [/\bInstagram ([\d.]+)/, 'Instagram', 'app'],
  [/\b(?:FBAN\/Messenger|FB_IAB\/(?:MESSENGER|Orca))(?:.*?\bFBAV\/([\d.]+))?/, 'Messenger', 'app'],
  [/\bFB(?:AN|_IAB)\/(?:.*?\bFBAV\/([\d.]+))?/, 'Facebook', 'app'],
  [/\bSnapchat\/([\d.]+)/, 'Snapchat', 'app'],
  [/\bLine\/([\d.]+)/, 'LINE', 'app'],
  [/\bmusical_ly(?:_([\d]+\.[\d.]+))?/, 'TikTok', 'app'],
  [/\bThunderbird\/([\d.]+)/, 'Thunderbird', 'app'],
  [/\b(?:Microsoft Outlook|MSOffice) ([\d.]+)/, 'Outlook', 'app'],
];

const BOT_WORD =
  /(bot|crawler|spider|scraper|slurp|fetcher|preview|monitor(ing)?|validator|checker|probe)\b|^(Mediapartners-Google|Google(Other|-\w+))/i;

/** Well-known monitors and fetchers whose names do not say what they are. */
const SERVICE =
  /\b(GTmetrix|StatusCake|Catchpoint|Pingdom\w*|Site24x7|Siteimprove|Nutch|GoogleImageProxy|Google Favicon|Uptime-Kuma|\w*\/?Synthetics|(?:anthropic|cohere)-ai|Amazon[ -]Route ?53)\b(?:[/-](\d[\d.]*))?/;

/** Phones whose names end as a bot's does. */
const NOT_A_BOT = /\b(cubot|power bot|idbot|ebot)\b/i;

/** Tokens that browsers send for the sake of old servers, or that name the system. */
const BOILERPLATE =
  /^(mozilla|applewebkit|webkit|khtml|gecko|chrome|chromium|safari|version|mobile|presto|trident|build|darwin|cfnetwork|ubuntu|fedora|debian|mint|suse|profile|configuration)$/i;

const withoutComments = (agent: string) => agent.replace(/\([^()]*(\([^()]*\)[^()]*)*\)?/g, ' ');

/** RFC 9110, section 10.1.5: each `name/version` outside the comments, less those that every browser sends. */
export function productsOf(agent: string): Product[] {
  const products = withoutComments(agent).matchAll(/(?<![\w.:/-])([a-z][\w.!-]*)\/v?(\d[\w.+-]*)/gi);
  return Array.from(products, ([, name = '', version]) => ({ name, version })).filter(
    ({ name }) => !BOILERPLATE.test(name),
  );
}

/** The name and version at the start of a text: "curl/8.5.0", "Faraday v2.9.0", "node". */
function leadingProduct(text: string): Product | undefined {
  const [, name, version] =
    /^\s*(\d*\p{L}[\p{L}\w .!&'%@-]*?)(?:(?:\/|[ -])[vV]?(\d[\w.+-]*)|\s*(?:[/(;,:[+]| - |$))/u.exec(text) ?? [];
  return name ? { name: name.replaceAll('%20', ' '), version } : undefined;
}

function findBot(agent: string): Product | undefined {
  const withoutAddresses = agent.replace(/\+?(https?:\/\/|www\.)[^\s;)]+|[^\s;(]+@[^\s;)]+/g, ';');
  const parts = withoutAddresses.split(/[;(),]|(?<=\/\S+)\s/).flatMap((part) => leadingProduct(part) ?? []);
  const named = parts.find(({ name }) => BOT_WORD.test(name) && !NOT_A_BOT.test(name));
  if (named && !/ at /.test(named.name)) return named;
  const [, service, version] = SERVICE.exec(agent) ?? [];
  if (service) return { name: service, version };
  // A crawler says where to read about it, or signs the comment that every browser leaves as it is.
  const signed = leadingProduct(/\(KHTML, like Gecko; (?:compatible; )?([^)]+)/.exec(withoutAddresses)?.[1] ?? '');
  const hasAddress = /\+https?:|compatible;(?! MSIE).*(https?|mailto):|^Mozilla(?!.*MSIE).*[( ]https?:/.test(agent);
  if (!named && !signed && !hasAddress) return undefined;
  const compatible = leadingProduct(/compatible; (?!MSIE|U;)(.*)/.exec(withoutAddresses)?.[1] ?? '');
  return (
    compatible ??
    signed ??
    (/^Mozilla/.test(agent) ? productsOf(agent).at(-1) : leadingProduct(agent)) ?? { name: 'Unnamed bot' }
  );
}

/** What a desktop browser says of its system in its first comment. A phone's holds a model, which may be anything. */
const SYSTEM_PART =
  /^(X11|U|N|I|Win|WOW64|x64|x86|ARM|Mac|Intel|PPC|Linux|CrOS|\w+BSD|SunOS|Ubuntu|Fedora|Debian|Wayland|rv:|[a-z]{2}([-_]\w+)?$)/i;

/** What a browser's comments hold beside its system and "KHTML, like Gecko". */
function remarksOf(agent: string): string[] {
  if (/MSIE|Trident/.test(agent)) return [];
  const [first = '', ...later] = Array.from(agent.matchAll(/\(([^()]*)\)/g), ([, comment = '']) => comment);
  const system = /X11|Windows NT|Macintosh/.test(first) ? first.split(/; ?/) : [];
  return [
    ...system.filter((part) => part !== '' && !SYSTEM_PART.test(part)),
    ...later.filter((comment) => /\p{L}/u.test(comment) && !/^KHTML|like Gecko/i.test(comment)),
  ];
}

/** What a text holds beyond what every browser sends. */
export function extrasOf(agent: string): string[] {
  const words = withoutComments(agent).match(/\p{L}[^\s;,]*/gu) ?? [];
  const products = words.filter(
    (word) =>
      !BOILERPLATE.test(word.replace(/\/.*/, '')) && !/^(like$|Firefox\/|CriOS\/|CrMo\/|FxiOS\/|Electron\/)/.test(word),
  );
  return [...products, ...remarksOf(agent)];
}

/** The program that does not pose as a browser at all. */
export function findPlainClient(agent: string): Client | undefined {
  const product = /^(Mozilla|Opera)\b/i.test(agent) ? undefined : leadingProduct(agent);
  if (!product) return undefined;
  const isBrowser = /^(Lynx|w3m|E?Links|Dillo|NetSurf)$/i.test(product.name);
  return {
    ...product,
    kind: LIBRARY.test(product.name) || LIBRARY_WORD.test(product.name) ? 'library' : isBrowser ? 'browser' : 'app',
  };
}

/** A library, a bot or an app, which is a better answer than the browser that its text may also name. */
export function findClient(agent: string): Client | undefined {
  const plain = findPlainClient(agent);
  if (plain?.kind === 'library' && !BOT_WORD.test(plain.name)) return plain;
  const bot = findBot(agent);
  if (bot) return { ...bot, kind: 'bot' };
  for (const [token, name, kind] of DISGUISED) {
    const found = token.exec(agent);
    if (found) return { name, version: found[1], kind };
  }
  return undefined;
}
