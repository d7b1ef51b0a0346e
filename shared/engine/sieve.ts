import { FNV_PRIME, HIGHEST_ASCII } from './bytes.ts';
import { type Field, offsetsOf } from './field.ts';
import { finishHash, HASH_SEED } from './hash.ts';

/** So about one unlisted value in this many gets through. */
const BITS_PER_ROW = 64;
const MOST_BITS = 2 ** 27;

/** For a lookup of values that hardly repeat, such as ids: tells most of those that no row has, by a bit for each hash. */
export class Sieve {
  readonly offsets: Int32Array;
  readonly #bits: Int32Array;
  readonly #mask: number;

  constructor(fields: readonly Field[], rows: readonly (readonly string[])[]) {
    const bits = Math.min(2 ** Math.ceil(Math.log2((rows.length + 1) * BITS_PER_ROW)), MOST_BITS);
    this.offsets = offsetsOf(fields);
    this.#bits = new Int32Array(bits / 32);
    this.#mask = bits - 1;
    for (const row of rows) {
      let hash = HASH_SEED;
      for (let column = 0; column < fields.length; column++) {
        const value = (row[column] as string).padEnd((fields[column] as Field).width);
        for (let at = 0; at < value.length; at++)
          hash = Math.imul(hash ^ Math.min(value.charCodeAt(at), HIGHEST_ASCII), FNV_PRIME);
      }
      const bit = finishHash(hash) & this.#mask;
      this.#bits[bit >>> 5] = (this.#bits[bit >>> 5] as number) | (1 << bit);
    }
  }

  /** `bytes` has the record's characters from `start` on, with `HIGHEST_ASCII` for any beyond ASCII. */
  mayList(bytes: Uint8Array, start: number): boolean {
    const { offsets } = this;
    let hash = HASH_SEED;
    for (let at = 0; at < offsets.length; at++)
      hash = Math.imul(hash ^ (bytes[start + (offsets[at] as number)] as number), FNV_PRIME);
    const bit = finishHash(hash) & this.#mask;
    return ((this.#bits[bit >>> 5] as number) & (1 << bit)) !== 0;
  }
}
