import { looksRandom } from './randomness';
import { HIDDEN, type ShapeRule } from './rule';

/** Not inside a word, though it may follow `\n` in a JSON string, or `%3D` or `/bot` in an address. */
const startsWord = (before: string) => !/[A-Za-z\d]$/.test(before) || /(\\[nrt]|%[\dA-F]{2}|\/bot)$/.test(before);

/** A token that its issuer marks with a prefix, of which four characters may be shown. */
function token(type: string, pattern: RegExp, isLikely: (value: string) => boolean = () => true): ShapeRule {
  return {
    type,
    pattern,
    accepts: (value, before) => startsWord(before) && !/x{12}$/i.test(value) && isLikely(value),
    mask: (value) => value.slice(0, 4) + HIDDEN,
  };
}

/** Issuers whose tokens share one type. */
const OTHER_VENDORS = [
  /sk-or-v1-[\da-f]{64,}/, // OpenRouter
  /gsk_[A-Za-z\d]{48,}/, // Groq
  /(?:xai|pplx|nvapi|tvly)-[\w-]{32,}/, // xAI, Perplexity, NVIDIA, Tavily
  /r8_[A-Za-z\d]{37,}/, // Replicate
  /(?:lsv2_(?:pt|sk)|pcsk)_\w{40,}/, // LangSmith, Pinecone
  /SK[\da-fA-F]{32}\b/, // Twilio
  /dapi[\da-f]{32}(?:-\d)?\b/, // Databricks
  /gl(?:sa|c)_[\w+/]{32,}=*/, // Grafana
  /sb(?:p|_secret)_[\w-]{30,}/, // Supabase
  /sntry[su]_[\w+/=]{40,}/, // Sentry
  /PMAK-[\da-f]{24}-[\da-f]{34,}/, // Postman
  /dp\.(?:pt|st|sa|said|ct|scim|audit)\.(?:[\w-]{1,35}\.)?[A-Za-z\d]{40,}/, // Doppler
  /(?:dckr_[po]at|lin_api|ntn|fig[dpu]|nfp|rnd|rubygems|sq(?:[upa]|co)|phx|CCIPAT|pnu|rdme|sgp|CLOJARS|(?:duffel|shippo)_(?:live|test))_[\w-]{26,}/, // Docker, Linear, Notion, Figma and others
  /(?:bk(?:ua|aa|aj|ar|ct|pt|pat|ps|jat)|pscale_(?:tkn|pw|oauth))_[\w.=-]{30,}[\w=-]/, // Buildkite, PlanetScale
  /secret_[A-Za-z\d]{43}\b/, // Notion's older tokens
  /sha256~[\w-]{43,}/, // OpenShift
  /(?:ABSK|bedrock-api-key-)[A-Za-z\d+/]{100,}=*/, // Amazon Bedrock
  /eyJrIjoi[A-Za-z\d]{70,}=*/, // Grafana's older keys
  /A3-[A-Z\d]{6}-[A-Z\d-]{29,30}\b/, // 1Password's secret keys
  /(?:ATATT|ATCTT|ATBB)[\w=-]{28,}/, // Atlassian
  /(?:AKCp|cmVmdGtu)[A-Za-z\d]{56,}/, // JFrog
  /NR(?:AK|II|AA)-[\w-]{27,}/, // New Relic
  /sq0(?:atp|csp)-[\w-]{22,}/, // Square
  /EAA(?<![+/]EAA)(?![A-Za-z\d]{0,90}AAAAA)[A-Za-z\d]{90,}/, // Meta
  /key-[\da-f]{32}\b/, // Mailgun
  /xkeysib-[\da-f]{64}-\w{16,}/, // Brevo
  /re_[A-Za-z\d]{8}_[A-Za-z\d]{24,}/, // Resend
  /pul-[\da-f]{40,}/, // Pulumi
  /pat[A-Za-z\d]{14}\.[\da-f]{64,}/, // Airtable
  /pat-(?:na|eu)\d-[\da-f-]{36,}/, // HubSpot
  /tskey-[a-z]{3,8}-[\w-]{24,}/, // Tailscale
  /(?:fo1|fm1[ar]|fm2|ops)_[\w+/=-]{43,}/, // Fly, 1Password
  /sk\.eyJ[\w.-]{60,}/, // Mapbox
  /sl\.(?:u\.)?[\w-]{130,}/, // Dropbox
  /dt0[cs]\d\d\.[A-Z\d]{24}\.[A-Z\d]{64,}/, // Dynatrace
  /HRKU-[\w-]{36,}/, // Heroku
  /LTAI[A-Za-z\d]{12,20}\b/, // Alibaba
  /oy2[a-z\d]{43}\b/, // NuGet
  /https:\/\/[\w-]{1,63}\.webhook\.office\.com\/[\w@/-]{60,}/, // Teams
];

/** A pass for each would slow a short text, and one for all could seldom be spared. */
function inGroups(patterns: RegExp[], size = 4): RegExp[] {
  return Array.from({ length: Math.ceil(patterns.length / size) }, (_, index) => {
    const sources = patterns.slice(index * size, (index + 1) * size).map(({ source }) => source);
    return new RegExp(sources.join('|'), 'g');
  });
}

export const tokenRules: ShapeRule[] = [
  token('aws-access-key-id', /(?:AKIA|ASIA|ABIA|ACCA)[A-Z\d]{16}(?![A-Za-z\d])/g),
  token('github-token', /ghs_\d{1,12}_eyJ[\w.-]{36,}[\w-]|gh[pousr]_[A-Za-z\d]{36,}|github_pat_\w{22,}/g),
  token(
    'gitlab-token',
    /(?:gl(?:pat|dt|rtr?|ptt|cbt|ft|ffct|oas|soat|imt|agent|wt)-|GR1348941)[\w-]{20,}(?:(?:\.[a-z\d]{2})?\.[a-z\d]{9}\b)?/g,
  ),
  token('slack-token', /x(?:oxe\.x)?(?:ox[abceoprs]|app|wfp)-\d[A-Za-z\d-]{9,}|xoxd-[\w%+/]{40,}=*/g),
  token('slack-webhook', /https:\/\/hooks\.slack\.com\/(?:services|workflows|triggers)\/[\w/]{20,}/g),
  token('discord-webhook', /https:\/\/discord(?:app)?\.com\/api\/webhooks\/\d{10,20}\/[\w-]{40,}/g),
  token('anthropic-api-key', /sk-ant-[a-z]{3,5}\d\d-[\w-]{20,}/g),
  token('openai-api-key', /sk-(?:(?:proj|svcacct|service|admin)-[\w-]{20,}|[A-Za-z\d]{20,})/g),
  token('stripe-key', /[sr]k_(?:live|test|prod)_[A-Za-z\d]{10,}|whsec_[A-Za-z\d+/]{24,}/g),
  token('google-api-key', /AIza[\w-]{35,}/g),
  token('google-oauth-secret', /GOCSPX-[\w-]{28,}|ya29\.[\w.-]{30,}|1\/\/0[\w-]{40,}/g),
  token('npm-token', /npm_[A-Za-z\d]{36,}/g),
  token('pypi-token', /pypi-AgE[\w-]{50,}/g),
  token('hugging-face-token', /(?:hf|api_org)_[A-Za-z\d]{34,}/g),
  token('sendgrid-key', /SG\.[\w-]{22}\.[\w-]{43,}/g),
  token('shopify-token', /shp(?:at|ca|pa|ss)_[\da-f]{32,}/g),
  token('digitalocean-token', /do[opr]_v1_[\da-f]{64,}/g),
  token('age-secret-key', /AGE-SECRET-KEY-1[A-Z\d]{58,}/g),
  // The rest is optional so that a long run without dots is passed over once, not once for each "eyJ" in it.
  token('jwt', /ey[JA][\w-]{8,}(?:={0,2}\.[\w-]*){0,4}(?<!\.)/g, (value) => /\.ey[JA]|\..*\./.test(value)),
  token('vault-token', /hv[sbr]\.[\w-]{24,}/g),
  token('azure-client-secret', /Q~(?<=([\w.~-]{3}\dQ~))[\w.~-]{31,}/dg),
  token('telegram-bot-token', /:AA(?<=(\d{8,10}):AA)[\w-]{32,}/dg),
  ...inGroups(OTHER_VENDORS).map((pattern) => token('vendor-token', pattern, looksRandom)),
  token('vendor-token', /\.atlasv1\.(?<=([A-Za-z\d]{14})\.atlasv1\.)[\w=-]{60,}/dg), // Terraform
  token('vendor-token', /-us(?<=([\da-f]{32})-us)\d\d?\b/dg), // Mailchimp
];
