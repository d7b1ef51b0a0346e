import { hashOfText, NO_HASH } from './hash.ts';
import { IntList, MOST_BYTES_PER_UNIT, StringList } from './packed.ts';

const GROWTH = 4;

const encoder = new TextEncoder();

/** The first place that holds this hash, or else the free one where it belongs. */
function placeFor(table: Int32Array, hash: number): number {
  const mask = table.length - 2;
  let place = hash & mask;
  while (table[place + 1] !== 0 && table[place] !== hash) place = (place + 2) & mask;
  return place;
}

/** Numbers distinct strings from 0, in the order in which they are first added. */
export class StringIndex {
  size = 0;
  readonly #strings = new StringList();
  /** For each number, its string's index in `#strings`, or the complement of the token that `#spell` knows it by. */
  readonly #sources = new IntList();
  readonly #spell: (token: number) => string;
  /** Open addressing. A place holds a hash, then its string's number plus one. */
  #table = new Int32Array(16);
  /** The last string asked about, as UTF-8. One is often looked for and then added. */
  #last: string | undefined;
  #lastBytes = new Uint8Array(64);
  #lastLength = 0;
  #lastHash = 0;

  /** `spell` gives the strings that are added by `addByHashes`. */
  constructor(spell: (token: number) => string = String) {
    this.#spell = spell;
  }

  /** The string's number, or -1. */
  find(value: string): number {
    return (this.#table[this.#placeOf(value) + 1] as number) - 1;
  }

  /** The string's number, which is a new one if it had none. */
  add(value: string): number {
    const place = this.#placeOf(value);
    const held = this.#table[place + 1] as number;
    if (held !== 0) return held - 1;
    this.#sources.push(this.#strings.pushBytes(this.#lastBytes, this.#lastLength));
    this.#table[place] = this.#lastHash;
    this.#table[place + 1] = ++this.size;
    this.reserve(this.size + 1);
    return this.size - 1;
  }

  /**
   * Adds strings without making or keeping them, with tokens that count up from `firstToken`. It stops at `to`, at
   * `NO_HASH` or at a hash that it already holds, and gives that index.
   */
  addByHashes(hashes: Int32Array, from: number, to: number, firstToken: number): number {
    this.reserve(this.size + to - from);
    const table = this.#table;
    const numbering = this.size + 1 - from;
    let index = from;
    // Little else happens in this loop, so the processor can wait for several places in memory at once.
    for (; index < to; index++) {
      const hash = hashes[index] as number;
      const place = placeFor(table, hash);
      if (hash === NO_HASH || table[place + 1] !== 0) break;
      table[place] = hash;
      table[place + 1] = numbering + index;
    }
    this.size += index - from;
    this.#sources.pushSeries(~firstToken, -1, index - from);
    return index;
  }

  /** False only if it surely holds no string with this hash. */
  mayHold(hash: number): boolean {
    return hash === NO_HASH || this.#table[placeFor(this.#table, hash) + 1] !== 0;
  }

  at(number: number): string {
    const source = this.#sources.at(number);
    return source < 0 ? this.#spell(~source) : this.#strings.at(source);
  }

  #encode(value: string): void {
    const most = value.length * MOST_BYTES_PER_UNIT;
    if (most > this.#lastBytes.length) this.#lastBytes = new Uint8Array(2 * most);
    this.#last = value;
    this.#lastLength = encoder.encodeInto(value, this.#lastBytes).written;
    this.#lastHash = hashOfText(this.#lastBytes, this.#lastLength);
  }

  /** Where the string is, or else the free place where it belongs. */
  #placeOf(value: string): number {
    if (value !== this.#last) this.#encode(value);
    const table = this.#table;
    const mask = table.length - 2;
    const hash = this.#lastHash;
    let place = hash & mask;
    for (let held = table[place + 1]; held; held = table[place + 1]) {
      if (table[place] === hash && this.#isLast(held - 1)) break;
      place = (place + 2) & mask;
    }
    return place;
  }

  #isLast(number: number): boolean {
    const source = this.#sources.at(number);
    if (source < 0) return this.#spell(~source) === this.#last;
    return this.#strings.equals(source, this.#lastBytes, this.#lastLength);
  }

  /** Makes room for so many strings in all. */
  reserve(count: number): void {
    const needed = count * 3;
    if (needed > this.#table.length)
      this.#grow(Math.max(this.#table.length * GROWTH, 2 ** Math.ceil(Math.log2(needed))));
  }

  #grow(length: number): void {
    const old = this.#table;
    // Filling it maps its pages once. Reading them first would map each twice.
    const table = new Int32Array(length).fill(0);
    const mask = table.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let place = (old[from] as number) & mask;
      while (table[place + 1] !== 0) place = (place + 2) & mask;
      table[place] = old[from] as number;
      table[place + 1] = old[from + 1] as number;
    }
    this.#table = table;
  }
}
