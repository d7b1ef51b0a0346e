import { BLANK } from './bytes.ts';
import type { Condition, ValueCondition } from './conditions.ts';
import type { Context } from './context.ts';
import type { DatePattern } from './dates.ts';
import type { Element } from './element.ts';
import { codesGist, type Gist, openingsGist, patternGist, rangeGist } from './gist.ts';

/** What a field holds. It tells the reader what a spreadsheet may have done to it, and reports what to mask. */
export type FieldType =
  /** Codes and free text, left-justified. The default. */
  | 'text'
  /** Zero-filled on the left, so dropped zeros can be put back. It may hold lettered codes too, as grades do. */
  | 'number'
  /** Spelt as `datePattern` says. */
  | 'date'
  /** Identifies a person: never repaired, and masked in reports. */
  | 'id';

export interface FieldFacts {
  /** The name in the agency's rule book. */
  readonly name: string;
  readonly key?: boolean;
  readonly type?: FieldType;
  /** Implied decimal places of a number. */
  readonly decimals?: number;
  readonly datePattern?: DatePattern;
  /** Padded with blanks on the left, which a spreadsheet's cell does not carry. */
  readonly rightJustified?: boolean;
  /** Always blank, so a spreadsheet needs no column for it. */
  readonly reserved?: boolean;
  /** Where the position comes from: a publication, or `assigned` when none was found. */
  readonly basis?: string;
  readonly element?: Element;
}

export interface Placement {
  /** The field's property name in its layout. */
  readonly id: string;
  /** The name of the format that the field belongs to. */
  readonly format: string;
  /** Offsets into a record's text: `start` is included and `end` is not. */
  readonly start: number;
  readonly end: number;
  /** The 1-based column, in a delimited layout. */
  readonly column?: number;
}

/** A field, and the conditions on its value. Values are seen without trailing blanks, so a blank field is `''`. */
export interface Field extends FieldFacts, Placement {
  readonly width: number;
  is(...codes: readonly string[]): Condition;
  isNot(...codes: readonly string[]): Condition;
  isBlank(): Condition;
  isFilled(): Condition;
  opensWith(...openings: readonly string[]): Condition;
  matches(pattern: RegExp): Condition;
  /** Digits fill the field, and their value is from `low` to `high` inclusive. */
  between(low: number, high: number): Condition;
  /** `test` must be pure: its answers are remembered. */
  satisfies(test: (value: string, context: Context) => boolean): Condition;
}

const DIGITS = /^\d+$/;

export function createField(facts: FieldFacts & Placement): Field {
  const width = facts.end - facts.start;
  const condition = (test: ValueCondition['test'], gist?: Gist): Condition => ({ op: 'value', field, test, gist });
  const field: Field = {
    ...facts,
    width,
    is: (...codes) => condition((value) => codes.includes(value), codesGist(codes)),
    isNot: (...codes) => condition((value) => !codes.includes(value), codesGist(codes)),
    isBlank: () => field.is(''),
    isFilled: () => field.isNot(''),
    opensWith: (...openings) =>
      condition(
        (value) => openings.some((opening) => value.padEnd(opening.length).startsWith(opening)),
        openingsGist(openings),
      ),
    // A global or sticky pattern would carry its position from one value to the next.
    matches({ source, flags }) {
      const pattern = new RegExp(flags.includes('y') ? `^(?:${source})` : source, flags.replace(/[gy]/g, ''));
      return condition((value) => pattern.test(value), patternGist(pattern));
    },
    between: (low, high) =>
      condition(
        (value) => value.length === width && DIGITS.test(value) && +value >= low && +value <= high,
        rangeGist(low, high, width),
      ),
    satisfies: (test) => condition(test),
  };
  return field;
}

export type Span = Pick<Placement, 'start' | 'end'>;

/** The offset of each of the fields' characters. */
export const offsetsOf = (fields: readonly Field[]): Int32Array =>
  Int32Array.from(fields.flatMap(({ start, width }) => Array.from({ length: width }, (_, index) => start + index)));

/** The field's value in a record, without trailing blanks. */
export function valueIn(text: string, { start, end }: Span): string {
  let last = end;
  while (last > start && text.charCodeAt(last - 1) === BLANK) last--;
  return text.slice(start, last);
}

/** The record with one field's value replaced. A value is never cut to fit. */
export function withValue(text: string, field: Field, value: string): string {
  if (value.length > field.width) throw new RangeError(`${field.name} holds at most ${field.width} characters.`);
  return text.slice(0, field.start) + value.padEnd(field.width) + text.slice(field.end);
}
