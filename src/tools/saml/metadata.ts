// SAML 2.0 Metadata, section 2.
import type { Entity, Role } from './model';
import { type Reader, readSignature } from './security';
import { readTime } from './times';
import { ASSERTION, type Element, METADATA } from './tree';

const INTERFACE = ['urn:oasis:names:tc:SAML:metadata:ui'];
const ADDRESSING = ['http://www.w3.org/2005/08/addressing'];

function readEndpoints(role: Element): Role['endpoints'] {
  return role
    .search((element) => element.attribute('Location') !== undefined || element.is(ADDRESSING, 'Address'))
    .map((endpoint) => ({
      // WS-Federation wraps an address twice.
      service: endpoint.is(ADDRESSING) ? (endpoint.parent?.parent?.name ?? endpoint.name) : endpoint.name,
      binding: endpoint.attribute('Binding'),
      location: endpoint.attribute('Location') ?? endpoint.text.trim(),
      responseLocation: endpoint.attribute('ResponseLocation'),
      index: endpoint.attribute('index'),
      isDefault: endpoint.attribute('isDefault'),
    }));
}

function readRole(role: Element, { certificates }: Reader): Role {
  const attributes = role.search(
    (element) => element.is(METADATA, 'RequestedAttribute') || element.is(ASSERTION, 'Attribute'),
  );
  return {
    type: role.instance('type')?.replace(/^.*:/, '') ?? role.name,
    settings: new Map(role.fields),
    endpoints: readEndpoints(role),
    nameIdFormats: role.all(METADATA, 'NameIDFormat').map(({ text }) => text.trim()),
    attributes: attributes.flatMap((attribute) => attribute.attribute('Name') ?? []),
    keys: role
      .all(METADATA, 'KeyDescriptor')
      .map((key) => ({ use: key.attribute('use') ?? 'signing and encryption', certificates: certificates.add(key) })),
  };
}

/** A group's expiry holds for all in it, so the earliest counts. */
function expiryOf(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  const [own, outer] = [element.attribute('validUntil'), expiryOf(element.parent)];
  return own === undefined || (outer !== undefined && readTime(outer) < readTime(own)) ? outer : own;
}

export function readEntities(root: Element, reader: Reader): Entity[] {
  return root
    .search((element) => element.is(METADATA, 'EntityDescriptor'))
    .map((entity) => {
      const names = entity.search(
        (element) => element.is(INTERFACE, 'DisplayName') || element.is(METADATA, 'OrganizationDisplayName'),
      );
      return {
        entityId: entity.attribute('entityID'),
        name: (names.find((name) => name.attribute('xml:lang') === 'en') ?? names[0])?.text.trim().replace(/\s+/g, ' '),
        validUntil: expiryOf(entity),
        roles: entity
          .all(METADATA)
          .filter(({ name }) => /(?<!Key)Descriptor$/.test(name))
          .map((role) => readRole(role, reader)),
        signature: entity === root ? undefined : readSignature(entity, reader),
      };
    });
}
