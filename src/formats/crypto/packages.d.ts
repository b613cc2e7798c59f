// Neither package ships types. In node-forge a `string` holds one byte a character.
declare module 'node-forge/lib/forge.js' {
  export interface ByteBuffer {
    getBytes(): string;
  }
  export interface Digest {
    digestLength: number;
    blockLength: number;
    start(): Digest;
    update(bytes: string): Digest;
    digest(): ByteBuffer;
  }
  interface BigInteger {
    bitLength(): number;
  }
  interface Cipher<Start> {
    start(start: Start): void;
    update(input: ByteBuffer): void;
    finish(pad: () => boolean): boolean;
    output: ByteBuffer;
  }
  interface Mask {
    generate(seed: string, length: number): string;
  }
  interface Pss {
    verify(digest: string, encoded: string, bits: number): boolean;
  }
  type Encryption = 'RSA-OAEP' | 'RSAES-PKCS1-V1_5';
  interface Oaep {
    md: Digest;
    mgf1: { md: Digest };
  }
  interface PublicKey {
    encrypt(message: string, scheme: Encryption, options?: Oaep): string;
    verify(digest: string, signature: string, scheme: 'NONE' | Pss): boolean;
  }
  interface PrivateKey {
    decrypt(ciphertext: string, scheme: Encryption, options?: Oaep): string;
    sign(digestInfo: string, scheme: 'NONE'): string;
  }
  const forge: {
    util: { createBuffer(bytes: string): ByteBuffer };
    jsbn: { BigInteger: new (digits: string, radix: number) => BigInteger };
    cipher: Record<'createCipher' | 'createDecipher', (name: string, key: string) => Cipher<{ iv: string }>>;
    rc2: Record<
      'createEncryptionCipher' | 'createDecryptionCipher',
      (key: string, bits: number) => Cipher<string | null>
    >;
    mgf: { mgf1: { create(digest: Digest): Mask } };
    pss: { create(options: { md: Digest; mgf: Mask; saltLength: number }): Pss };
    pbe: {
      generatePkcs12Key(
        password: string | null,
        salt: ByteBuffer,
        purpose: number,
        iterations: number,
        length: number,
        digest: Digest,
      ): ByteBuffer;
      opensslDeriveBytes(password: string, salt: string, length: number, digest: Digest): string;
    };
    rsa: {
      setPublicKey(n: BigInteger, e: BigInteger): PublicKey;
      setPrivateKey(...numbers: BigInteger[]): PrivateKey;
    };
  };
  export default forge;
}

declare module 'node-forge/lib/*';

declare module 'bcrypt-pbkdf' {
  const bcrypt: {
    /** Fills `key`. It returns -1 for an empty password or salt, or for no rounds. */
    pbkdf(
      password: Uint8Array,
      passwordLength: number,
      salt: Uint8Array,
      saltLength: number,
      key: Uint8Array,
      keyLength: number,
      rounds: number,
    ): number;
  };
  export default bcrypt;
}
