import { BLANK, HASH_SIGN, PERCENT_SIGN } from './bytes.ts';
import { type Field, valueIn } from './field.ts';
import type { Format } from './format.ts';
import { finishHash, HASH_SEED, NO_HASH, withByte } from './hash.ts';
import { fieldsOf } from './layout.ts';
import { textOf } from './packed.ts';

export const KEY_SEPARATOR = '#';

/**
 * The key fields in the order that keys use: the person first, so that one person's records lie together,
 * then by id, so that moving a field in the layout changes no key.
 */
export function keyFields({ layout, person }: Format): Field[] {
  const rank = (field: Field) => (field.id === person?.id ? '' : field.id);
  return fieldsOf(layout)
    .filter((field) => field.key)
    .sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
}

/** Stands for a key with nothing in it, which DynamoDB would refuse. No value is escaped to this. */
const BLANK_KEY = '%';

/** Keeps a separator inside a value from making two keys one. */
const escaped = (value: string) =>
  value.includes(KEY_SEPARATOR) || value.includes('%') ? percentEncoded(value) : value;
const percentEncoded = (value: string) => value.replaceAll('%', '%25').replaceAll(KEY_SEPARATOR, '%23');

function keyParts(format: Format) {
  const forms = [...(format.keyForms ?? []), ...(format.slot ? [format.slot] : [])];
  return keyFields(format).map(({ id, start, end }) => ({
    start,
    end,
    form: forms.find(({ field }) => field.id === id)?.of,
  }));
}

/** Makes the function that gives a record's key. Keys are stored, so their spelling is part of the storage format. */
export function keyMaker(format: Format): (text: string) => string {
  const parts = keyParts(format);
  const spell = (value: string, form?: (value: string) => string) => escaped(form ? form(value) : value);
  return (text) => parts.map((part) => spell(valueIn(text, part), part.form)).join(KEY_SEPARATOR) || BLANK_KEY;
}

/** Four ASCII characters make a small integer. */
const WIDEST_REMEMBERED = 4;
const MOST_REMEMBERED = 1000;

const encoder = new TextEncoder();

/** Gives the hash that a `StringIndex` has for a record's key, from the record's bytes and with no string made. */
export class KeyHasher {
  readonly #parts;

  constructor(format: Format) {
    this.#parts = keyParts(format).map((part) => ({ ...part, spellings: new Map<number, Uint8Array>() }));
  }

  /** `NO_HASH` for a key that it leaves to `keyMaker`. */
  hashOf(bytes: Uint8Array, at: number): number {
    const parts = this.#parts;
    let hash = HASH_SEED;
    let length = 0;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index] as (typeof parts)[number];
      let source = bytes;
      let from = at + part.start;
      let to = at + part.end;
      if (part.form) {
        let code = 0;
        for (let next = from; next < to; next++) code = (code << 7) | (bytes[next] as number);
        const known = part.spellings.get(code);
        source = known ?? encoder.encode(part.form(textOf(bytes, from, to - from).trimEnd()));
        if (!known && to - from <= WIDEST_REMEMBERED && part.spellings.size < MOST_REMEMBERED)
          part.spellings.set(code, source);
        from = 0;
        to = source.length;
      } else while (to > from && bytes[to - 1] === BLANK) to--;
      if (index > 0) hash = withByte(hash, HASH_SIGN);
      length += to - from;
      for (; from < to; from++) {
        const byte = source[from] as number;
        if (byte === HASH_SIGN || byte === PERCENT_SIGN) return NO_HASH;
        hash = withByte(hash, byte);
      }
    }
    return length === 0 ? NO_HASH : finishHash(hash);
  }
}

/** The key of the nth further record with the same key fields, in a format that keeps duplicates. */
export const copyKey = (key: string, copy: number): string => (copy === 0 ? key : `${key}${KEY_SEPARATOR}${copy}`);
