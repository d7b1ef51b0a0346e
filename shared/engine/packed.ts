// Lists that hold millions of values in a few large objects. Millions of small ones cost more in memory and
// in garbage collection than the rules cost to run.

import { BLANK } from './bytes.ts';
import { type Span, valueIn } from './field.ts';

const CHUNK_BITS = 11;
const CHUNK = 1 << CHUNK_BITS;
const WITHIN = CHUNK - 1;

/** A list of 32-bit integers that grows without being copied. Where each is its own index, they take no memory. */
export class IntList {
  length = 0;
  readonly #chunks: (Int32Array | undefined)[] = [];

  push(value: number): void {
    if ((this.length & WITHIN) === 0) this.#chunks.push(undefined);
    this.set(this.length++, value);
  }

  /** Pushes `count` numbers, each `step` more than the last. */
  pushSeries(first: number, step: number, count: number): void {
    const start = this.length;
    const end = start + count;
    while (this.length < end) {
      const from = this.length;
      this.push(first + step * (from - start));
      const stop = Math.min(end, (from | WITHIN) + 1);
      const chunk = step === 1 ? this.#chunks[from >>> CHUNK_BITS] : this.#chunkFor(from);
      if (chunk) for (let index = from; index < stop; index++) chunk[index & WITHIN] = first + step * (index - start);
      this.length = stop;
    }
  }

  at(index: number): number {
    const chunk = this.#chunks[index >>> CHUNK_BITS];
    return chunk ? (chunk[index & WITHIN] as number) : index;
  }

  set(index: number, value: number): void {
    if (value !== index || this.#chunks[index >>> CHUNK_BITS]) this.#chunkFor(index)[index & WITHIN] = value;
  }

  #chunkFor(index: number): Int32Array {
    const known = this.#chunks[index >>> CHUNK_BITS];
    if (known) return known;
    const chunk = new Int32Array(CHUNK);
    for (let at = index & ~WITHIN; at < this.length && at <= (index | WITHIN); at++) chunk[at & WITHIN] = at;
    this.#chunks[index >>> CHUNK_BITS] = chunk;
    return chunk;
  }
}

const FIRST_BLOCK_BYTES = 1 << 10;
const LARGEST_BLOCK_BYTES = 1 << 18;
/** UTF-8 takes at most three bytes for one of a string's units. */
export const MOST_BYTES_PER_UNIT = 3;
const LONGEST_SPELT_BY_HAND = 5;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const textOf = (utf8: Uint8Array, at: number, length: number): string =>
  decoder.decode(utf8.subarray(at, at + length));

/** As `valueIn`, for the record that these bytes spell. */
export function valueInAscii(bytes: Uint8Array, at: number, length: number, span: Span): string {
  const start = at + span.start;
  let end = at + Math.min(span.end, length);
  while (end > start && bytes[end - 1] === BLANK) end--;
  if (end - start > LONGEST_SPELT_BY_HAND) return textOf(bytes, start, end - start);
  let value = '';
  for (let next = start; next < end; next++) value += String.fromCharCode(bytes[next] as number);
  return value;
}

/** Takes a string in whichever form is cheaper to give. */
export interface StringReader<Result> {
  text(text: string): Result;
  ascii(bytes: Uint8Array, at: number, length: number): Result;
}

/** A list of strings, kept as UTF-8 in large blocks outside the JavaScript heap. */
export class StringList {
  readonly #blocks: Uint8Array[] = [];
  /** Three numbers for each string: its block, and its start and end there. */
  readonly #places = new IntList();
  /** The strings that are not ASCII, in which a character's offset is not its byte's. */
  readonly #wide = new Set<number>();
  #own = new Uint8Array(0);
  #filled = 0;

  /** This and `pushBytes` give the new string's index. */
  push(value: string): number {
    this.#makeRoom(value.length * MOST_BYTES_PER_UNIT);
    const { written } = encoder.encodeInto(value, this.#own.subarray(this.#filled));
    const index = this.#claim(written);
    if (written !== value.length) this.#wide.add(index);
    return index;
  }

  /** Copies the first `length` bytes. */
  pushBytes(bytes: Uint8Array, length: number): number {
    this.#makeRoom(length);
    const own = this.#own;
    for (let from = 0, to = this.#filled; from < length; from++, to++) own[to] = bytes[from] as number;
    return this.#claim(length);
  }

  at(index: number): string {
    const start = this.#places.at(3 * index + 1);
    return textOf(this.#blockOf(index), start, this.#places.at(3 * index + 2) - start);
  }

  /** This and `valueAt` are not for a string that came through `pushBytes`. */
  read<Result>(index: number, reader: StringReader<Result>): Result {
    if (this.#wide.size > 0 && this.#wide.has(index)) return reader.text(this.at(index));
    const start = this.#places.at(3 * index + 1);
    return reader.ascii(this.#blockOf(index), start, this.#places.at(3 * index + 2) - start);
  }

  /** As `valueIn`, without making the whole string. */
  valueAt(index: number, span: Span): string {
    if (this.#wide.size > 0 && this.#wide.has(index)) return valueIn(this.at(index), span);
    const start = this.#places.at(3 * index + 1);
    return valueInAscii(this.#blockOf(index), start, this.#places.at(3 * index + 2) - start, span);
  }

  /** Whether the string is the first `length` of these bytes. */
  equals(index: number, bytes: Uint8Array, length: number): boolean {
    const block = this.#blockOf(index);
    const start = this.#places.at(3 * index + 1);
    if (this.#places.at(3 * index + 2) - start !== length) return false;
    for (let at = 0; at < length; at++) if (block[start + at] !== bytes[at]) return false;
    return true;
  }

  #blockOf(index: number): Uint8Array {
    return this.#blocks[this.#places.at(3 * index)] as Uint8Array;
  }

  #makeRoom(bytes: number): void {
    if (this.#blocks.length > 0 && this.#filled + bytes <= this.#own.length) return;
    const usual = Math.min(Math.max(4 * this.#own.length, FIRST_BLOCK_BYTES), LARGEST_BLOCK_BYTES);
    this.#own = new Uint8Array(Math.max(usual, bytes));
    this.#blocks.push(this.#own);
    this.#filled = 0;
  }

  #claim(length: number): number {
    this.#places.push(this.#blocks.length - 1);
    this.#places.push(this.#filled);
    this.#filled += length;
    this.#places.push(this.#filled);
    return this.#places.length / 3 - 1;
  }
}

/** A copy of a string that was cut from a larger one, so that keeping it does not keep the whole. */
export const detached = (value: string): string => ` ${value}`.slice(1);
