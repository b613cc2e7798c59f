import type { Losses } from '../data/losses';
import type { RichData } from '../data/rich-data';
import { Tagged } from './spellings';

const STANDARD = 'tag:yaml.org,2002:';
const CORE_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|map|seq|merge))$/;
export const TEXT_TAG = /^(?:!|tag:yaml\.org,2002:str)$/;
export const TYPE_TAG = /^tag:yaml\.org,2002:(?:int|float|bool|null)$/;

/** CloudFormation's intrinsic and rule functions. `Ref`, `Condition` and Rain's have no prefix in their long form. */
const FUNCTIONS = new Set([
  ...'And Base64 Cidr Equals FindInMap GetAtt GetAZs If ImportValue Join Length Not Or Select Split Sub'.split(' '),
  ...'ToJsonString Transform Contains EachMemberEquals EachMemberIn RefAll ValueOf ValueOfAll'.split(' '),
]);

function spellTag(tag: string): string {
  if (/^![\w#;/?:@&=+$.~*'()%-]+$/.test(tag)) return tag;
  const name = tag.startsWith(STANDARD) ? tag.slice(STANDARD.length) : '';
  return /^[\w/:.-]+$/.test(name) ? `!!${name}` : `!<${tag.replace(/[\s<>]/g, encodeURIComponent)}>`;
}

function longForm(tag: string, value: RichData): RichData | undefined {
  const name = tag.startsWith('!') ? tag.slice(1) : '';
  if (/^(Ref|Condition|Rain::\w+)$/.test(name)) return new Map([[name, value]]);
  if (!FUNCTIONS.has(name)) return undefined;
  // The resource's name ends at the first dot, and the attribute's may hold more.
  const parts = name === 'GetAtt' && typeof value === 'string' ? /^([^.]*)\.(.*)$/s.exec(value)?.slice(1) : undefined;
  return new Map([[`Fn::${name}`, parts ?? value]]);
}

/** What a tag makes of its value, beyond giving it a type. */
export function applyTag(tag: string, value: RichData, losses: Losses, isRewrite = false): RichData {
  if (CORE_TAG.test(tag)) return value;
  if (isRewrite) return new Tagged(spellTag(tag), value);
  if (TYPE_TAG.test(tag)) return value;

  const long = longForm(tag, value);
  if (!long) losses.add('Tags were left out, and their values kept');
  return long ?? value;
}
