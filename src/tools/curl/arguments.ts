import { quote } from '~/engine/wording';
import { faultAt } from '~/formats/text/text-fault';
import type { Word } from '~/formats/shell/scanner';
import { showVariables } from '~/formats/shell/variables';

/** An option under its long name. A URL has the name `url`, and a switch has empty text. */
export interface Argument {
  name: string;
  value: string;
}

const list = (names: string) => names.trim().split(/\s+/);

const SHORT = new Map(
  list(`
    A:user-agent b:cookie c:cookie-jar C:continue-at d:data D:dump-header e:referer E:cert f:fail F:form g:globoff G:get
    H:header i:include I:head J:remote-header-name k:insecure K:config L:location m:max-time n:netrc N:no-buffer
    o:output O:remote-name P:ftp-port q:disable Q:quote r:range s:silent S:show-error t:telnet-option T:upload-file u:user
    U:proxy-user v:verbose w:write-out x:proxy X:request y:speed-time Y:speed-limit z:time-cond #:progress-bar
    0:http1.0 4:ipv4 6:ipv6
  `).map((entry) => [entry.charAt(0), entry.slice(2)]),
);

/** Without knowing that an option takes a value, that value would be read as a URL. */
const TAKES_VALUE = new Set(
  list(`
    abstract-unix-socket alt-svc aws-sigv4 cacert capath cert cert-type ciphers config connect-timeout connect-to
    continue-at cookie cookie-jar create-file-mode crlfile curves data data-ascii data-binary data-raw data-urlencode
    delegation dns-interface dns-ipv4-addr dns-ipv6-addr dns-servers doh-url dump-header ech engine etag-compare
    etag-save expect100-timeout form form-string ftp-port happy-eyeballs-timeout-ms haproxy-clientip header hsts
    interface ip-tos json keepalive-cnt keepalive-time key key-type krb libcurl limit-rate local-port login-options
    max-filesize max-redirs max-time netrc-file noproxy oauth2-bearer output output-dir parallel-max pass pinnedpubkey
    preproxy proto proto-default proto-redir proxy proxy-cacert proxy-capath proxy-cert proxy-cert-type proxy-ciphers
    proxy-crlfile proxy-header proxy-key proxy-key-type proxy-pass proxy-pinnedpubkey proxy-service-name
    proxy-tls13-ciphers proxy-user proxy1.0 quote range rate referer request request-target resolve retry retry-delay
    retry-max-time service-name socks4 socks4a socks5 socks5-hostname speed-limit speed-time stderr telnet-option
    time-cond tls-max tls13-ciphers tlsauthtype tlspassword tlsuser trace trace-ascii trace-config unix-socket
    upload-file url url-query user user-agent variable write-out
  `),
);

/** These change only what curl prints, or ask for what the libraries do anyway. */
export const HARMLESS = new Set(
  list(`
    basic disable globoff http1.1 include no-buffer no-progress-meter progress-bar show-error silent stderr
    trace trace-ascii verbose
  `),
);

export function readArguments(command: string, all: Word[], warn: (message: string) => void): Argument[] {
  const words = [...all].reverse();
  const program = words.pop();
  if (!program || !/(^|[/\\])curl(\.exe)?$/i.test(program.text)) {
    const found = program ? `, not ${quote(showVariables(program.text))}` : '';
    throw faultAt(command, program?.offset ?? 0, `A cURL command starts with "curl"${found}.`);
  }

  const found: Argument[] = [];
  for (let word = words.pop(); word; word = words.pop()) {
    const { text, offset } = word;
    const add = (name: string, attached?: string) => {
      const value = TAKES_VALUE.has(name) ? (attached ?? words.pop()?.text) : '';
      if (value === undefined) throw faultAt(command, offset, `The option --${name} needs a value.`);
      found.push({ name, value });
    };

    if (text === '--') continue;
    if (text === '--next' || text === '-:') {
      warn('Only the request before --next was converted.');
      break;
    }
    if (text.startsWith('--')) {
      const split = text.indexOf('=');
      if (split < 0) add(text.slice(2));
      else add(text.slice(2, split), text.slice(split + 1));
    } else if (text.startsWith('-')) {
      // Letters may be joined, as in -sSL, and the first that takes a value takes the rest, as in -XPOST.
      for (let index = 1; index < text.length; index++) {
        const name = SHORT.get(text.charAt(index)) ?? text.charAt(index);
        add(name, text.slice(index + 1) || undefined);
        if (TAKES_VALUE.has(name)) break;
      }
    } else if (text.trim() !== '') {
      add('url', text);
    }
  }
  return found;
}
