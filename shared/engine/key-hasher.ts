import { FOUR_BLANKS, FOUR_HIGH_BITS, WORD_BYTES } from './bytes.ts';
import { type Chain, chainOf } from './chain.ts';
import type { Span } from './field.ts';
import type { Format } from './format.ts';
import { finishHash, HASH_SEED, NO_HASH, withWord } from './hash.ts';
import { keyParts } from './keys.ts';
import { valueInAscii } from './packed.ts';
import { type WordPlace, wordOf, wordsOf } from './words-at.ts';

const MOST_REMEMBERED = 1000;

/** A field that a key spells in another form than it was sent in. */
class Respelling {
  readonly #span: Span;
  readonly #form: (value: string) => string;
  readonly #known = new Map<number, readonly number[]>();

  constructor(span: Span, form: (value: string) => string) {
    this.#span = span;
    this.#form = form;
  }

  /** The spelling's words, given the field's first. None for a spelling that is blank, or that a key would escape. */
  wordsFor(first: number, bytes: Uint8Array, at: number): readonly number[] {
    const known = this.#known.get(first);
    if (known) return known;
    const span = this.#span;
    const spelling = this.#form(valueInAscii(bytes, at, span.end, span));
    const words = /[^ -~]|[#%]/.test(spelling) ? [] : (spelling.match(/.{1,4}/g) ?? []).map(wordOf);
    if (span.end - span.start <= WORD_BYTES && this.#known.size < MOST_REMEMBERED) this.#known.set(first, words);
    return words;
  }
}

interface KeyWord extends WordPlace {
  /** 1 at the end of a field. */
  readonly closes: number;
  readonly respelling: Respelling | undefined;
}

/** Whether a word holds a hash sign or a per cent sign, which keys escape. A byte that matches becomes zero, and borrows. */
const needsEscape = (word: number) =>
  ((((word ^ 0x23232323) - 0x01010101) | ((word ^ 0x25252525) - 0x01010101)) & FOUR_HIGH_BITS) !== 0;

/** Gives the hash of the key that `keyMaker` spells, from a record's printable bytes and with no string made. */
export class KeyHasher {
  readonly #words: Chain<KeyWord>;

  constructor(format: Format) {
    const words = keyParts(format).flatMap((part) => {
      const respelling = part.form && new Respelling(part, part.form);
      const places = wordsOf(part).slice(0, respelling ? 1 : undefined);
      return places.map((place) => ({ ...place, closes: place === places.at(-1) ? 1 : 0, respelling }));
    });
    this.#words = chainOf(words, ({ offset, mask, closes, respelling }, next) => ({
      offset,
      mask,
      closes,
      respelling,
      next,
    }));
  }

  /** `NO_HASH` for a key that it leaves to `keyMaker`. `view` is of `bytes`, in which three must follow the record. */
  hashOf(bytes: Uint8Array, view: DataView, at: number): number {
    let hash = HASH_SEED;
    let blank = true;
    for (let link = this.#words; link !== undefined; link = link.next) {
      const { offset, mask, closes, respelling } = link;
      const word = (view.getInt32(at + offset, true) & mask) | (FOUR_BLANKS & ~mask);
      if (respelling) {
        const spelt = respelling.wordsFor(word, bytes, at);
        if (spelt.length === 0) return NO_HASH;
        for (let next = 0; next < spelt.length; next++) hash = withWord(hash, spelt[next] as number);
      } else if (needsEscape(word)) return NO_HASH;
      else hash = withWord(hash, word);
      blank &&= word === FOUR_BLANKS;
      hash = (hash + closes) | 0;
    }
    return blank ? NO_HASH : finishHash(hash);
  }
}
