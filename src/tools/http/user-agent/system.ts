import type Bowser from 'bowser';

export interface System {
  os: string | null;
  osVersion: string | null;
  device: string | null;
  model: string | null;
}

const WINDOWS_VERSIONS: Record<string, string> = {
  '5.0': '2000',
  '5.1': 'XP',
  '5.2': 'XP or Server 2003',
  '6.0': 'Vista',
  '6.1': '7',
  '6.2': '8',
  '6.3': '8.1',
};
const TELEVISION =
  /smart-?tv|\bHbbTV|\b(Android|Google|Apple) ?TV\b|\bAFT[A-Z]|\bCrKey\b|\bBRAVIA|\bRoku|\bNetCast|\bWeb0S/i;

/** Models that are tablets even where the text says "Mobile", as WebViews and small tablets do. */
const TABLET_MODEL =
  /\bTab(?:let)?(?![a-z])|(?:Media|Mate|Zen|Mi ?|\b)Pad(?![a-z])|^(?:SAMSUNG )?(?:SM-[TXP]|GT-P)\d|^(?:Lenovo )?TB-?[A-Z]?\d|^KF[A-Z]{2,5}$|^MID\d|Kindle|Nook|^Nexus (?:7|9|10)$/i;
const PHONE_MODEL = /^(?:K$|Pixel \d|(?:SAMSUNG )?SM-[AGMNS]\d|moto|Redmi Note)/i;

/** bowser matches "linux" and "windows" too early for these, or lacks them. */
const OTHER_SYSTEMS: [RegExp, string][] = [
  [/\bXbox\b/, 'Xbox'],
  [/\bPlayStation\b/i, 'PlayStation'],
  [/\bNintendo\b/, 'Nintendo'],
  [/\bKAIOS\b/i, 'KaiOS'],
  [/\bCrOS\b/, 'Chrome OS'],
  [/\bFreeBSD\b/, 'FreeBSD'],
  [/\bOpenBSD\b/, 'OpenBSD'],
  [/\bNetBSD\b/, 'NetBSD'],
];

function androidModel(agent: string): string | undefined {
  const parts = /\bAndroid[^;)]*;((?:[^()]|\([^()]*\))*)\)/.exec(agent)?.[1]?.split(';') ?? [];
  const names = parts.map((part) => part.replace(/\bBuild\/.*/, '').trim());
  const built = parts.findIndex((part) => part.includes('Build/'));
  return (
    names[built] ||
    names.find((name) => !/^(|U|wv|Mobile|Tablet|Linux|HarmonyOS|arm\w*|rv:.*|Opera .*|[a-z]{2}([-_]\w+)?)$/.test(name))
  );
}

function versionOf(agent: string, os: string | undefined, stated: string, tell: (limit: string) => void): string {
  if (os === 'Windows') {
    const number = /Windows NT (\d+\.\d)/.exec(agent)?.[1] ?? '';
    if (number !== '10.0') return WINDOWS_VERSIONS[number] ?? stated;
    const build = /Windows NT 10\.0\.(\d{5})/.exec(agent)?.[1];
    if (build) return Number(build) >= 22_000 ? '11' : '10';
    tell('Windows 10 and 11 both say "NT 10.0". Only the Sec-CH-UA-Platform-Version header tells them apart.');
    return '10 or 11';
  }
  if (os === 'macOS' && /^10\.15(\.[67])?$/.test(stated)) {
    tell('Browsers report macOS 10.15 and "Intel" on every later version, and on Apple silicon.');
    return '10.15 or later';
  }
  if (os === 'Android' && /Android 10; K[;)]/.test(agent)) {
    tell('"Android 10; K" stands in for every Android version and model. Client Hints give the real ones.');
    return '';
  }
  if (os === 'Android' && stated === '10' && Number(/Firefox\/(\d+)/.exec(agent)?.[1]) >= 122) {
    tell('Firefox may report Android 10 in place of the real version.');
    return '';
  }
  if (os === 'iOS' && /^18\.[67]/.test(stated) && !/Version\/18\./.test(agent) && !agent.includes('CriOS')) {
    tell('From iOS 26 on, the system is still reported as 18.6 or 18.7.');
    return `${stated} or later`;
  }
  return stated;
}

/** bowser calls every Huawei a phone, and every other Android a tablet, TVs and apps included. */
function androidDevice(agent: string, tell: (limit: string) => void): string | undefined {
  const model = androidModel(agent) ?? '';
  if (/Chromebook/i.test(model)) return 'desktop';
  if (TABLET_MODEL.test(model) || /; Tablet[;)]/.test(agent)) return 'tablet';
  if (/\bMobi|Opera Mini/.test(agent)) {
    if (!PHONE_MODEL.test(model)) tell('Android with "Mobile" is usually a phone, but some tablets say it too.');
    return 'mobile';
  }
  if (!/^(Mozilla|Opera)/.test(agent)) return undefined;
  tell('Android without "Mobile" is usually a tablet, but can be a TV or a laptop.');
  return 'tablet';
}

function deviceOf(agent: string, os: string, guessed: string | undefined, tell: (limit: string) => void) {
  if (/Xbox|PlayStation|Nintendo/.test(os)) return 'console';
  if (TELEVISION.test(agent)) return 'tv';
  if (os === 'Android') return androidDevice(agent, tell);
  return /BSD|Chrome OS/.test(os) ? 'desktop' : guessed;
}

/** The system and device. A value that browsers have frozen is not passed off as the real one: `tell` hears why. */
export function describeSystem(
  agent: string,
  { os, platform }: Bowser.Parser.ParsedResult,
  tell: (limit: string) => void,
): System {
  // These exist only on phones and tablets, and pose as a desktop when a desktop site is asked for.
  if (os.name === 'macOS' && /\b(Cri|Fxi|Edgi)OS\//.test(agent)) {
    tell('This is an iPad, or an iPhone that asks for the desktop site. It poses as a Mac, and hides its version.');
    return { os: 'iOS', osVersion: null, device: 'tablet', model: null };
  }
  if (os.name === 'Linux' && /X11.*SamsungBrowser\//.test(agent))
    tell('Samsung Internet says Linux on an Android device that asks for the desktop site.');

  const other = OTHER_SYSTEMS.find(([token]) => token.test(agent))?.[1];
  const name = other ?? os.name;
  const osVersion = other ? '' : versionOf(agent, name, os.version ?? '', tell);
  if (name === 'macOS' && /Version\/(1[3-9]|[2-9]\d)\..*Safari/.test(agent))
    tell('Safari on an iPad sends the same text as on a Mac.');

  const device = deviceOf(agent, name ?? '', platform.type, tell);
  const model = name === 'Android' ? androidModel(agent) : platform.model;
  return {
    os: name || null,
    osVersion: osVersion || null,
    device: device ?? null,
    model: model && model !== 'K' ? model : null,
  };
}
