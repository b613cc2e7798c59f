// The verdicts above a message's rows.
import type { Assertion, Decoded, Entity } from './model';
import { shortName } from './sections';

/** The page judges `times` itself, so that they follow the clock. */
export type Finding =
  | { tone: 'pass' | 'fail' | 'open'; title: string; detail: string }
  | { times: Pick<Assertion, 'notBefore' | 'notOnOrAfter' | 'confirmations'>; detail: string };

const MOST_JUDGED = 6;

function findStatus({ status }: Decoded): Finding[] {
  if (!status) return [];
  const codes = status.codes.map(shortName).join(', ') || 'no code';
  const detail = [status.meaning, status.message].filter(Boolean).join(' ').slice(0, 1000);
  if (!status.isSuccess) return [{ tone: 'fail', title: `It reports a failure: ${codes}`, detail }];
  return [
    {
      tone: status.codes.length > 1 ? 'open' : 'pass',
      title: `Status: ${codes}`,
      detail: detail || 'As the sender reports it.',
    },
  ];
}

function findSignature(
  { signature, bindingSignature, assertions, encrypted, entities, type }: Decoded,
  entity?: Entity,
): Finding[] {
  if (type === 'Artifact') return [];
  const count = assertions.filter((assertion) => assertion.signature).length;
  const signed = [
    signature && (entities ? 'the document' : 'the message'),
    entity?.signature && 'the entity',
    bindingSignature && 'its parameters',
    count > 0 && (assertions.length === 1 ? 'the assertion' : `${count} of ${assertions.length} assertions`),
  ].filter(Boolean);
  if (signed.length > 0) {
    return [
      {
        tone: 'open',
        title: 'Signature not checked',
        detail: `There is one on ${signed.join(' and on ')}. Until it is checked, anyone could have written this.`,
      },
    ];
  }
  if (encrypted?.some(({ part }) => part === 'assertion')) {
    return [
      { tone: 'open', title: 'No signature in view', detail: 'There may be one inside the encrypted assertion.' },
    ];
  }
  return [
    { tone: assertions.length > 0 ? 'fail' : 'open', title: 'No signature', detail: 'Anyone could have written this.' },
  ];
}

export function findingsOf(decoded: Decoded, entity: Entity | undefined): Finding[] {
  const { assertions, encrypted = [], fields } = decoded;
  const end = entity?.validUntil ?? fields.get('NotOnOrAfter');
  return [
    ...findStatus(decoded),
    ...Array.from(new Set(encrypted.map(({ part }) => part)), (part): Finding => ({
      tone: 'open',
      title: `${part === 'attribute' ? 'An' : 'The'} ${part} is encrypted`,
      detail: "Only the receiver's private key opens it, and this tool does not decrypt.",
    })),
    ...assertions.slice(0, MOST_JUDGED).map(({ notBefore, notOnOrAfter, confirmations }, index) => ({
      times: { notBefore, notOnOrAfter, confirmations },
      detail: `By the times in ${assertions.length > 1 ? `assertion ${index + 1}` : 'the assertion'}.`,
    })),
    ...(end === undefined ? [] : [{ times: { notOnOrAfter: end, confirmations: [] }, detail: end }]),
    ...findSignature(decoded, entity),
  ];
}
