/** The major types of RFC 8949, section 3.1. */
export const MAJOR = { unsigned: 0, negative: 1, bytes: 2, text: 3, list: 4, map: 5, tag: 6, simple: 7 };

/** From IANA's registry of CBOR tags. */
export const TAG = {
  dateTime: 0,
  epochTime: 1,
  bignum: 2,
  negativeBignum: 3,
  decimal: 4,
  uuid: 37,
  epochDay: 100,
  day: 1004,
  selfDescribed: 55799,
};
