import { BLANK, HIGHEST_ASCII } from '../engine/bytes.ts';
import { type Chain, chainOf } from '../engine/chain.ts';
import type { Context } from '../engine/context.ts';
import type { Field } from '../engine/field.ts';
import type { Format } from '../engine/format.ts';
import { fieldsOf } from '../engine/layout.ts';
import { refusedIn } from './field-rules.ts';

/** A field or a stretch of filler, and whether what lies there looks out of place. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  /** Agencies keep data in positions that a layout calls filler, so filler is weak evidence. */
  readonly filler: boolean;
  readonly isAmiss: (value: string) => boolean;
}

export interface Misfits {
  readonly fields: number;
  readonly all: number;
}

export interface Shift {
  /** How far the values lie to the right of their places. Negative is to the left. */
  readonly by: number;
  /** The offset of the first stretch that is out of place. */
  readonly from: number;
  /** The misfits that moving the values back would mend. */
  readonly mends: Misfits;
}

const isFilled = (value: string) => value.trim() !== '';
const isNumeric = ({ type }: Field) => type === 'number' || type === 'date';

function outOfPlace(field: Field, { transactions }: Format): (value: string) => boolean {
  if (field.id === transactions?.field.id) {
    const codes = [transactions.add, transactions.change, transactions.delete];
    return (value) => !codes.includes(value.trimEnd());
  }
  let form = /^(?!.* {2}\S{1,3}$)\S/;
  if (field.type === 'number') form = /^(?:[A-Za-z]{0,2}\d*|Z+)$/;
  if (field.type === 'date') form = /^\d[\d/-]*\d$/;
  return (value) => (isFilled(value) ? !form.test(value) : field.key === true);
}

function requiredFields(format: Format, context: Context | undefined): Field[] {
  const isRequired = (field: Field) =>
    field.key || field.id === format.transactions?.field.id || refusedIn(field, format, context)('');
  return fieldsOf(format.layout).filter(isRequired);
}

/**
 * What a fixed-width record looks like when its values are in their places, whether or not they are right:
 * numbers fill their fields, text starts at the left, keys are there and filler is blank.
 */
export class Shape {
  readonly length: number;
  readonly stretches: readonly Stretch[];
  /** How many stretches can tell one layout from another. */
  readonly telling: number;
  readonly #required: readonly Field[];
  readonly #lastRequiredAt: number;
  readonly #numeric: readonly Field[];
  /** The first and last offset of each number and date. */
  readonly #edges: Chain<{ readonly first: number; readonly last: number }>;
  readonly #codeAt: number;
  /** 1 for the first character of each transaction code. */
  readonly #isCode: Uint8Array;

  constructor(format: Format, context?: Context) {
    const { layout, transactions, errorCodes } = format;
    const fields = fieldsOf(layout).filter((field) => field.id !== errorCodes?.id);
    const stretches: Stretch[] = [];
    const fillTo = (end: number) => {
      const start = stretches.at(-1)?.end ?? 0;
      if (start < end) stretches.push({ start, end, filler: true, isAmiss: isFilled });
    };
    for (const field of fields) {
      fillTo(field.start);
      stretches.push({ start: field.start, end: field.end, filler: false, isAmiss: outOfPlace(field, format) });
    }
    fillTo(layout.length);
    this.length = layout.length;
    this.stretches = stretches;
    this.telling = stretches.length - fields.filter((field) => !field.key && !isNumeric(field)).length;
    this.#required = requiredFields(format, context);
    this.#lastRequiredAt = this.#required.at(-1)?.start ?? -1;
    this.#numeric = fields.filter((field) => isNumeric(field) && field.width > 1);
    this.#edges = chainOf(this.#numeric, ({ start, end }, next) => ({ first: start, last: end - 1, next }));
    this.#codeAt = transactions?.field.start ?? -1;
    const codes = transactions ? [transactions.add, transactions.change, transactions.delete] : [];
    const openings = codes.map((code) => code.charCodeAt(0));
    this.#isCode = new Uint8Array(Math.max(HIGHEST_ASCII, ...openings.filter(Boolean)) + 1);
    for (const opening of openings) this.#isCode[opening] = 1;
  }

  /** A glance at a few characters, cheap enough for every line. */
  looksPlaced(text: string): boolean {
    if (this.#codeAt >= 0 && !this.#isCode[text.charCodeAt(this.#codeAt)]) return false;
    for (let edge = this.#edges; edge !== undefined; edge = edge.next)
      if ((text.charCodeAt(edge.first) === BLANK) !== (text.charCodeAt(edge.last) === BLANK)) return false;
    return this.#lastRequiredAt < 0 || text.charCodeAt(this.#lastRequiredAt) !== BLANK;
  }

  /** As `looksPlaced`, for a record where it lies in a file. A blank line is no record. */
  asciiLooksPlaced(bytes: Uint8Array, at: number): boolean {
    if (this.#codeAt >= 0 && !this.#isCode[bytes[at + this.#codeAt] as number]) return false;
    for (let edge = this.#edges; edge !== undefined; edge = edge.next)
      if ((bytes[at + edge.first] === BLANK) !== (bytes[at + edge.last] === BLANK)) return false;
    if (this.#lastRequiredAt >= 0) return bytes[at + this.#lastRequiredAt] !== BLANK;
    return bytes.subarray(at, at + this.length).some((byte) => byte !== BLANK);
  }

  misfits(line: string): Misfits {
    const text = line.padEnd(this.length);
    const amiss = this.stretches.filter(({ start, end, isAmiss }) => isAmiss(text.slice(start, end)));
    return { all: amiss.length, fields: amiss.filter(({ filler }) => !filler).length };
  }

  /** Supposing that the line's values lie `by` positions out from some point on, the point that explains most. */
  shift(line: string, by: number): Shift {
    const text = line.padEnd(this.length);
    const moved = (by > 0 ? line.slice(by) : ' '.repeat(-by) + line).padEnd(this.length);
    let best: Shift = { by, from: 0, mends: { all: 0, fields: 0 } };
    const mends = { all: 0, fields: 0 };
    for (const { start, end, filler, isAmiss } of this.stretches.toReversed()) {
      const gain = Number(isAmiss(text.slice(start, end))) - Number(isAmiss(moved.slice(start, end)));
      mends.all += gain;
      if (!filler) mends.fields += gain;
      if (mends.all > best.mends.all) best = { by, from: start, mends: { ...mends } };
    }
    return best;
  }

  /** How many fields that can never be blank lie wholly past this offset. */
  requiredAfter(end: number): number {
    return this.#required.filter(({ start }) => start >= end).length;
  }

  /** The number or date that this offset cuts in two. */
  cutAt(end: number): Field | undefined {
    return this.#numeric.find((field) => field.start < end && end < field.end);
  }
}
