// The object identifiers of RFC 7292.
export const DATA = '1.2.840.113549.1.7.1';
export const ENCRYPTED_DATA = '1.2.840.113549.1.7.6';

const BAG = '1.2.840.113549.1.12.10.1';
export const BAGS = {
  key: `${BAG}.1`,
  encryptedKey: `${BAG}.2`,
  certificate: `${BAG}.3`,
  revocationList: `${BAG}.4`,
  nested: `${BAG}.6`,
};

export const FRIENDLY_NAME = '1.2.840.113549.1.9.20';
