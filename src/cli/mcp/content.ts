import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { decodeUtf8 } from '~/engine/bytes';
import { describePosition, toFailure } from '~/engine/errors';
import { sniff } from '~/engine/sniff';
import { looksLikeText } from '~/engine/utf8';
import { plural } from '~/engine/wording';
import { encodeBase64 } from '~/formats/base64/base64';
import type { JobResult } from '../jobs/job';

export type Content = CallToolResult['content'];

/** The image types that models take. */
const VIEWABLE = /^image\/(png|jpeg|gif|webp)$/;

export const textBlock = (text: string): Content[number] => ({ type: 'text', text });

function valueBlocks({ bytes, format }: JobResult): Content {
  if (format !== 'bytes' || looksLikeText(bytes)) return [textBlock(decodeUtf8(bytes))];
  const data = encodeBase64(bytes);
  const type = sniff(bytes);
  if (type && VIEWABLE.test(type.mediaType)) return [{ type: 'image', data, mimeType: type.mediaType }];
  const what = `${plural(bytes.length, 'byte')} of ${type?.label ?? 'binary data'}`;
  return [textBlock(data), textBlock(`The result is ${what}, given as Base64.`)];
}

/** The first block is the value alone. Whatever is said about it follows. */
export function toContent(result: JobResult): Content {
  const warnings = result.warnings.map((warning) => {
    const offers = (result.fixes?.[warning] ?? []).map(
      ({ label, config, steps, ...modifier }) => ` ${label}: ${JSON.stringify(config ?? steps ?? modifier)}.`,
    );
    return `Warning: ${warning}${offers.join('')}`;
  });
  const notes = Object.entries(result.notes).map(([label, value]) => `${label}: ${value}`);
  return [...valueBlocks(result), ...[...warnings, ...notes].map(textBlock)];
}

export function describeError(error: unknown, isPipeline: boolean): string {
  const failure = toFailure(error);
  const position = describePosition(failure);
  const place = [
    isPipeline && failure.operation && `Step ${failure.step} (${failure.operation})`,
    position && (failure.option ? `${position} of ${failure.option}` : position),
  ];
  const fixes = (failure.fixes ?? []).map(
    ({ label, ...remedy }) => `Possible fix: ${label}: ${JSON.stringify(remedy)}`,
  );
  return [[...place, failure.message].filter(Boolean).join(': '), ...fixes].join('\n');
}
