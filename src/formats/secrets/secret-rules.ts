import { isStandIn } from './judge';
import { looksRandom } from './randomness';
import { hiddenRule, placed, type ShapeRule } from './rule';
import { tokenRules } from './token-rules';

const urlPassword = hiddenRule('url-password');

/** A password may hold "@" and "/", so it runs to the last "@" before whatever is surely a host or another address. */
const PAST_USER = String.raw`:\/\/|@[\w-]{1,63}(?:\.[\w.-]{1,200}[/:,]|:\d{2,5}\b|\/[\w-]{0,63}\?\w{1,40}=)`;

/** Where two rules find the same place, the earlier one names it. */
export const secretRules: ShapeRule[] = [
  {
    ...hiddenRule('private-key-block'),
    // A block with no END line, as in a cut log, runs for as long as its Base64 does.
    pattern:
      /-----BEGIN [A-Z\d ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:(?:(?!-----)[^]){32,50000}-----END [A-Z\d ]{1,40}-----|(?:(?:\s|\\[rn]){1,20}[A-Za-z\d+/=]{16,}){1,1000})/g,
    accepts: (value) => /[A-Za-z\d+/]{32}/.test(value),
  },
  ...tokenRules,
  {
    ...urlPassword,
    pattern: new RegExp(String.raw`:\/\/[^\s:/"'?#[]{0,100}:((?:(?!${PAST_USER})[^\s"]){1,300})(?=@[\w[$<{%])`, 'dg'),
    // A port, and then a path or a query with an "@" in it.
    accepts: (value, before) =>
      !isStandIn(value) && !/^\d{1,5}[/?#',)\]]|^\$\w+\//.test(value) && !/\$\{\w+:$/.test(before),
  },
  {
    ...urlPassword,
    // A token in the user's place.
    pattern: /:\/\/([\w.~%-]{20,300})(?=(?::(?:x-oauth-basic)?)?@\w)/dg,
    accepts: looksRandom,
  },
  {
    ...urlPassword,
    // Go's MySQL driver, and Oracle's.
    isGroup: true,
    pattern:
      /@(?:tcp|unix)\((?<=[\w}>]:([^\s"'`:]{1,200})@\w+\()|(?::(?:thin|oci):|sqlplus )\w{1,64}\/([^\s"']{1,200})(?=@)/dg,
    accepts: (value) => !isStandIn(value),
  },
  {
    ...urlPassword,
    // Oracle's Easy Connect.
    isGroup: true,
    pattern: /@\/\/(?<=\w\/([^\s"'`/]{1,200})@\/\/)/dg,
    accepts: (value) => !isStandIn(value),
  },
  {
    ...urlPassword,
    // With no scheme, `a:b@c` is as often an image's tag, a package or a label before an email address.
    isGroup: true,
    pattern: /@(?!sha\d)[a-z\d](?<=\s[\w./\\-]{1,64}:([^\s"'`:@/]{8,100})@.)/dgi,
    accepts: (value, before) =>
      /[A-Z]/.test(value) && looksRandom(value) && !isStandIn(value) && !/(?:to|mail|from):$/i.test(before),
  },
  {
    ...hiddenRule('telegram-bot-token'),
    pattern: /api\.telegram\.org\/(?:file\/)?bot\/?([\w:-]{20,})(?=\/[a-z]|\/?(?![\w+=/-]))/dg,
    accepts: looksRandom,
  },
  {
    ...placed.authorization,
    pattern: /(?:[Bb]earer|[Aa]uthorization\W{1,6}(?:Basic|[Tt]oken)) ([\w.~+/|:%-]{7,}[\w~+/-]=*)/dg,
    accepts: (value) => (looksRandom(value) || /\d|=$/.test(value)) && !isStandIn(value),
  },
];
