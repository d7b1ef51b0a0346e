import { ASCII_BITS, BLANK, HIGHEST_ASCII } from './bytes.ts';
import { type Chain, chainOf } from './chain.ts';
import { type Field, offsetsOf, type Span } from './field.ts';
import type { Gist } from './gist.ts';
import { textOf } from './packed.ts';

/** What some conditions say of a record, in their order. Undefined, or missing, is "cannot say". */
export type Answers = readonly (boolean | undefined)[];

/** Some fields, and the conditions that read only those. */
export interface Questions {
  readonly fields: readonly Field[];
  /** One for each condition, if they all have one. */
  readonly gists: readonly Gist[] | undefined;
  answer(text: string): Answers;
}

/** Fields that lie side by side become one span. */
const spansOf = (fields: readonly Field[]) =>
  chainOf<Field, Span>(fields, ({ start, end }, next) =>
    next?.start === end ? { start, end: next.end, next: next.next } : { start, end, next },
  );

/** The class that has no answers. */
export const UNKNOWN = 0;
const MOST_CLASSES = 127;

const ROOT = 1;

const MOST_STATES = 8000;
/** Ids hardly repeat, unless they are blank or a placeholder. */
const MOST_STATES_FOR_WHOLE_IDS = 50;

/**
 * Sorts some fields' values into classes that get the same answers. It is an automaton over their bytes, built as
 * values are met, and asks once about all the values with one gist.
 */
export class ValueClasses {
  readonly offsets: Int32Array;
  /** By class. */
  readonly answers: Answers[] = [[]];
  /** The values proved too many to remember, so it need not be asked again. */
  gaveUp = false;
  readonly #spans: Chain<Span>;
  readonly #questions: Questions;
  readonly #classes = new Map<string, number>();
  readonly #statesByGist = new Map<string, number>();
  readonly #mostStates: number;
  /** A row for each state and a cell for each byte. A cell holds the next state or, at the last character, a class. */
  #steps = new Uint16Array(8 << ASCII_BITS);
  /** State 0 leads only to itself, so a value that has not been met ends as `UNKNOWN`. */
  #states = ROOT + 1;

  constructor(questions: Questions) {
    const { fields, gists } = questions;
    this.#questions = questions;
    this.offsets = offsetsOf(fields);
    this.#spans = spansOf(fields);
    this.#mostStates = !gists && fields.some(({ type }) => type === 'id') ? MOST_STATES_FOR_WHOLE_IDS : MOST_STATES;
  }

  /** `bytes` has the record's characters from `start` on, with `HIGHEST_ASCII` for any beyond ASCII. */
  classOf(bytes: Uint8Array, start: number): number {
    const steps = this.#steps;
    let next = ROOT;
    for (let span = this.#spans; span !== undefined; span = span.next)
      for (let at = start + span.start, end = start + span.end; at < end; at++)
        next = steps[(next << ASCII_BITS) | (bytes[at] as number)] as number;
    return next === UNKNOWN ? this.#learn(bytes, start) : next;
  }

  #learn(bytes: Uint8Array, start: number): number {
    const { offsets } = this;
    let read = '';
    let next = ROOT;
    for (const offset of offsets) {
      const byte = bytes[start + offset] as number;
      this.gaveUp = this.#states === this.#mostStates;
      if (this.gaveUp || byte < BLANK || byte === HIGHEST_ASCII) return UNKNOWN;
      read += String.fromCharCode(byte);
      const cell = (next << ASCII_BITS) | byte;
      next =
        this.#steps[cell] || (read.length < offsets.length ? this.#stateAfter(read) : this.#classFor(bytes, start));
      this.#steps[cell] = next;
    }
    return next;
  }

  #stateAfter(read: string): number {
    const { gists } = this.#questions;
    if (!gists) return this.#newState();
    let name = String(read.length);
    for (const gist of gists) {
      const part = gist(read);
      name += typeof part === 'string' ? `\n=${part}` : `\n${part}`;
    }
    const state = this.#statesByGist.get(name) ?? this.#newState();
    this.#statesByGist.set(name, state);
    return state;
  }

  #classFor(bytes: Uint8Array, start: number): number {
    const answers = this.#questions.answer(textOf(bytes, start, Math.max(...this.offsets) + 1));
    const name = answers.join();
    const known = this.#classes.get(name);
    if (known !== undefined || this.answers.length === MOST_CLASSES) return known ?? UNKNOWN;
    this.#classes.set(name, this.answers.length);
    return this.answers.push(answers) - 1;
  }

  #newState(): number {
    if (this.#states << ASCII_BITS === this.#steps.length) {
      const larger = new Uint16Array(2 * this.#steps.length);
      larger.set(this.#steps);
      this.#steps = larger;
    }
    return this.#states++;
  }
}
