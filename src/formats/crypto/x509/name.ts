import { type DerElement, readDer, readIdentified, readSequence, SET, writeDer, writeSequence } from '../der';
import { Name } from './library';

/** The library spells the value. An identifier that it has no name for is spelled here, since it rounds long arcs. */
function spellAttribute(attribute: DerElement): string {
  const spelled = new Name(writeSequence(writeDer(SET, attribute.whole))).toString();
  return /^\d/.test(spelled) ? readIdentified(attribute)[0] + spelled.slice(spelled.indexOf('=')) : spelled;
}

/** "C=SE, CN=example.com", in the order of the encoding. It throws the library's error for a damaged name. */
export function spellName(name: DerElement | undefined): string {
  return readSequence(name?.whole)
    .map(({ body }) => readDer(body).map(spellAttribute).join('+'))
    .join(', ');
}
