import type { Field } from './field.ts';
import type { Format } from './format.ts';
import { NO_HASH } from './hash.ts';
import { KeyHasher } from './keys.ts';
import type { RecordRun } from './record-run.ts';
import type { Rule } from './rules.ts';
import type { Screen } from './screen.ts';

/** The offsets and bytes that mark a record as an add with no error codes, in pairs. */
function marksOf({ transactions, errorCodes }: Format): Int32Array {
  const marks = ({ start, width }: Field, value: string) =>
    [...value.padEnd(width)].flatMap((character, index) => [start + index, character.charCodeAt(0)]);
  return Int32Array.from([
    ...(transactions ? marks(transactions.field, transactions.add) : []),
    ...(errorCodes ? marks(errorCodes, '') : []),
  ]);
}

/** By index in a run. */
interface Sifted {
  /** The hash of each plain add's key, and `NO_HASH` for the other records. */
  readonly hashes: Int32Array;
  /** The rules that adds were found to fail. */
  readonly failures: ReadonlyMap<number, Rule[]>;
}

/** Picks out the adds that fail no rule and can be stored as they were sent. */
export class PlainAdds {
  readonly #marks: Int32Array;
  readonly #screen: Screen;
  readonly #keys: KeyHasher;
  #hashes = new Int32Array(0);

  constructor(format: Format, screen: Screen) {
    this.#marks = marksOf(format);
    this.#screen = screen;
    this.#keys = new KeyHasher(format);
  }

  /** The next call writes over the hashes. */
  sift({ bytes, starts, page: { length } }: RecordRun): Sifted {
    if (starts.length > this.#hashes.length) this.#hashes = new Int32Array(2 * starts.length);
    const hashes = this.#hashes;
    const failures = new Map<number, Rule[]>();
    for (let index = 0; index < starts.length; index++) {
      const start = starts[index] as number;
      const marked = this.#isMarked(bytes, start);
      const failed = marked && this.#screen.ascii(bytes, start, length);
      if (failed) failures.set(index, failed);
      hashes[index] = marked && !failed ? this.#keys.hashOf(bytes, start) : NO_HASH;
    }
    return { hashes, failures };
  }

  #isMarked(bytes: Uint8Array, start: number): boolean {
    const marks = this.#marks;
    for (let index = 0; index < marks.length; index += 2)
      if (bytes[start + (marks[index] as number)] !== marks[index + 1]) return false;
    return true;
  }
}
