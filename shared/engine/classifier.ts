import { HIGHEST_ASCII, WINDOW_BYTES, WORD_BYTES } from './bytes.ts';
import { type Chain, chainOf } from './chain.ts';
import { type Answers, UNKNOWN, type ValueClasses } from './value-classes.ts';

/** No word of ASCII is negative. */
const NEVER = -1;
/** Probes are taken in bands, so that a band's have a bit each in one number. */
const BAND = 30;

/** Up to four neighbouring characters of a record. */
interface Word {
  readonly offset: number;
  /** Its bytes that count, and what those held in the last record. */
  mask: number;
  last: number;
  /** A bit for each probe of the band that reads them. */
  readers: number;
}

interface Band {
  /** The number of its first probe. */
  readonly first: number;
  readonly probes: readonly ValueClasses[];
  words: Chain<Word>;
}

/** Covers what the probes read. Only one-character codes share words, so a field that often changes disturbs no other. */
function wordsFor(probes: readonly ValueClasses[]): Chain<Word> {
  const readersAt = new Map<number, number>();
  let narrow = 0;
  for (const [index, { offsets, gaveUp }] of probes.entries()) {
    if (offsets.length === 1) narrow |= 1 << index;
    if (!gaveUp) for (const offset of offsets) readersAt.set(offset, (readersAt.get(offset) ?? 0) | (1 << index));
  }
  const words: Word[] = [];
  for (const [offset, readers] of [...readersAt].sort(([a], [b]) => a - b)) {
    let word = words.at(-1);
    if (!word || offset >= word.offset + WORD_BYTES || ((word.readers ^ readers) & ~narrow) !== 0) {
      word = { offset, mask: 0, last: NEVER, readers };
      words.push(word);
    }
    word.mask |= HIGHEST_ASCII << (8 * (offset - word.offset));
    word.readers |= readers;
  }
  return chainOf(words, ({ offset, mask, last, readers }, next) => ({ offset, mask, last, readers, next }));
}

/**
 * Keeps the class of every probe up to date as records go by. A probe is the `ValueClasses` of a field or a few.
 * A record is mostly the same as the one before, so it is compared with that a word at a time, and only the probes
 * that read a changed byte look at it.
 */
export class Classifier {
  /** Each probe's class for the last record, eight to a number. No classes spell NaN or a negative zero. */
  readonly packed: Float64Array;
  /** Of `packed`. */
  hash = 0;
  readonly #classes: Uint8Array;
  readonly #weights: Int32Array;
  readonly #probes: readonly ValueClasses[];
  readonly #bands: Band[] = [];
  #bytes: Uint8Array | undefined;
  #view: DataView = new DataView(new ArrayBuffer(0));

  constructor(probes: readonly ValueClasses[]) {
    this.#probes = probes;
    this.packed = new Float64Array(Math.ceil(probes.length / WINDOW_BYTES));
    this.#classes = new Uint8Array(this.packed.buffer);
    this.#weights = Int32Array.from(probes, () => Math.random() * 2 ** 32);
    for (let first = 0; first < probes.length; first += BAND) {
      const some = probes.slice(first, first + BAND);
      this.#bands.push({ first, probes: some, words: wordsFor(some) });
    }
  }

  answersOf(probe: number): Answers {
    return this.#probes[probe]?.answers[this.#classes[probe] as number] ?? [];
  }

  /** Takes the next record, which a word's worth of bytes must follow. True when any class has changed. */
  read(bytes: Uint8Array, at: number): boolean {
    if (bytes !== this.#bytes) {
      this.#bytes = bytes;
      this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    const view = this.#view;
    const bands = this.#bands;
    let changes = 0;
    for (let number = 0; number < bands.length; number++) {
      const band = bands[number] as Band;
      let due = 0;
      for (let word = band.words; word !== undefined; word = word.next) {
        const now = view.getInt32(at + word.offset, true) & word.mask;
        if (now === word.last) continue;
        word.last = now;
        due |= word.readers;
      }
      if (due !== 0) changes |= this.#ask(band, due, bytes, at);
    }
    return changes !== 0;
  }

  /** Not zero when a class has changed. */
  #ask(band: Band, due: number, bytes: Uint8Array, at: number): number {
    const classes = this.#classes;
    let changes = 0;
    for (let bits = due; bits !== 0; bits &= bits - 1) {
      const index = 31 - Math.clz32(bits & -bits);
      const probe = band.probes[index] as ValueClasses;
      const found = probe.classOf(bytes, at);
      const number = band.first + index;
      const change = found - (classes[number] as number);
      if (found === UNKNOWN && probe.gaveUp) band.words = wordsFor(band.probes);
      if (change === 0) continue;
      classes[number] = found;
      changes |= change;
      this.hash = (this.hash + Math.imul(change, this.#weights[number] as number)) | 0;
    }
    return changes;
  }
}
