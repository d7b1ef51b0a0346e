import { WORD_BYTES } from './bytes.ts';
import { type Chain, chainOf } from './chain.ts';
import type { Field } from './field.ts';
import type { Format } from './format.ts';
import { NO_HASH } from './hash.ts';
import { KeyHasher } from './key-hasher.ts';
import type { RecordRun } from './record-run.ts';
import type { Rule } from './rules.ts';
import type { Screen } from './screen.ts';
import { type WordPlace, wordOf, wordsOf } from './words-at.ts';

interface Mark extends WordPlace {
  readonly word: number;
}

/** What marks a record as an add with no error codes. */
function marksOf({ transactions, errorCodes }: Format): Mark[] {
  const marks = (field: Field, value: string) =>
    wordsOf(field).map(({ offset, mask }) => {
      const from = offset - field.start;
      return { offset, mask, word: wordOf(value.slice(from, from + WORD_BYTES)) & mask };
    });
  return [
    ...(transactions ? marks(transactions.field, transactions.add) : []),
    ...(errorCodes ? marks(errorCodes, '') : []),
  ];
}

/** An add that fails some rules. */
interface Failure {
  readonly rules: readonly Rule[];
  readonly keyHash: number;
}

/** By index in a run. */
interface Sifted {
  /** The hash of each plain add's key, and `NO_HASH` for the other records. */
  readonly hashes: Int32Array;
  readonly failures: ReadonlyMap<number, Failure>;
}

/** Picks out the adds that fail no rule and can be stored as they were sent. */
export class PlainAdds {
  readonly #marks: Chain<Mark>;
  readonly #screen: Screen;
  readonly #keys: KeyHasher;
  #hashes = new Int32Array(0);

  constructor(format: Format, screen: Screen) {
    this.#marks = chainOf(marksOf(format), ({ offset, mask, word }, next) => ({ offset, mask, word, next }));
    this.#screen = screen;
    this.#keys = new KeyHasher(format);
  }

  /** The next call writes over the hashes. */
  sift({ bytes, starts, page: { length } }: RecordRun): Sifted {
    if (starts.length > this.#hashes.length) this.#hashes = new Int32Array(2 * starts.length);
    const hashes = this.#hashes;
    const failures = new Map<number, Failure>();
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    // A record's last word may reach past it.
    const lastStart = bytes.length - length - WORD_BYTES;
    for (let index = 0; index < starts.length; index++) {
      const start = starts[index] as number;
      const marked = start <= lastStart && this.#isMarked(view, start);
      const keyHash = marked ? this.#keys.hashOf(bytes, view, start) : NO_HASH;
      const rules = marked ? this.#screen.ascii(bytes, start, length) : undefined;
      if (rules) failures.set(index, { rules, keyHash });
      hashes[index] = rules ? NO_HASH : keyHash;
    }
    return { hashes, failures };
  }

  #isMarked(view: DataView, start: number): boolean {
    for (let mark = this.#marks; mark !== undefined; mark = mark.next)
      if ((view.getInt32(start + mark.offset, true) & mark.mask) !== mark.word) return false;
    return true;
  }
}
