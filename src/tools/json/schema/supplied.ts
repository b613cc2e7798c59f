import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import type { Data } from '~/formats/data/model';
import type { Supplied } from './read';

function idOf(root: Data): string | undefined {
  const id = root instanceof Map ? (root.get('$id') ?? root.get('id')) : undefined;
  return typeof id === 'string' ? id.replace(/#$/, '') : undefined;
}

/** From the file's name outwards. A published address often leaves the extension out. */
function segmentsOf(address: string): string[] {
  const path = address.replace(/\.(?:json|ya?ml)$/, '').replaceAll('%20', ' ');
  return path.split(/[/\\]/).reverse();
}

function sharedEnding(one: string, other: string): number {
  const [first, second] = [segmentsOf(one), segmentsOf(other)];
  const length = first.findIndex((segment, index) => segment !== second[index]);
  return length === -1 ? first.length : length;
}

/** The documents that the user gave beside the schema, found by the addresses that references use. */
export class SuppliedDocuments {
  private readonly served = new Map<Supplied, string>();

  constructor(
    private readonly documents: readonly Supplied[],
    private readonly warn: (message: string) => void,
  ) {}

  /** By `$id`, or else the names that share the longest ending with the address. */
  candidates(uri: string): Supplied[] {
    const identified = this.documents.filter(({ root }) => idOf(root) === uri);
    if (identified.length > 0) return identified.slice(-1);

    const scores = this.documents.map(({ name, root }) => sharedEnding(uri, name || (idOf(root) ?? '')));
    const best = Math.max(1, ...scores);
    const named = this.documents.filter((_, index) => scores[index] === best);
    if (named.length > 0) return named;
    // A document with neither a name nor an id stands for one address, the first that is asked for.
    return this.documents.filter((one) => !one.name && !idOf(one.root) && (this.served.get(one) ?? uri) === uri);
  }

  take(uri: string, reference: string): Data | undefined {
    const [found, rival] = this.candidates(uri);
    if (!found) return undefined;
    if (rival) {
      const names = `${quote(found.name, 100)} or ${quote(rival.name, 100)}`;
      const message = `The reference ${quote(reference, 100)} could mean ${names}. Name each by its path or address.`;
      throw new OperationError(message, { option: 'references' });
    }
    const earlier = this.served.get(found) ?? uri;
    if (sharedEnding(earlier, uri) < segmentsOf(uri).length - 3) {
      this.warn(
        `${quote(found.name, 100)} was used for two addresses that end in its name. They may be two documents.`,
      );
    }
    this.served.set(found, uri);
    return found.root;
  }
}
