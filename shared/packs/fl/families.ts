// The checks that Florida's rule books repeat, each book with its own numbers and ranges.
import {
  all,
  any,
  type BasicCheckOptions,
  type Condition,
  codeRange,
  districtCheck,
  type Field,
  listed,
  not,
  type Rule,
  type RuleText,
  reject,
  surveyCheck,
} from '../../engine/index.ts';
import { schools } from './tables.ts';

/** Inclusive ranges of numbers. */
export type Ranges = readonly (readonly [low: number, high: number])[];

export const inRanges = (field: Field, ranges: Ranges): Condition =>
  any(...ranges.map(([low, high]) => field.between(low, high)));

export function rangeWords(ranges: Ranges, width: number): string {
  const digits = (value: number) => String(value).padStart(width, '0');
  return listed(ranges.map(([low, high]) => (low === high ? digits(low) : `${digits(low)}-${digits(high)}`)));
}

/** The field holds one of a list of codes. */
export function codeRule(id: string, field: Field, codes: readonly string[], text: Partial<RuleText> = {}): Rule {
  return reject(id, {
    must: field.is(...codes),
    says: `${field.name} must be ${listed(codes)}.`,
    fix: `Enter one of the allowed codes in ${field.name} and resend the record.`,
    ...text,
  });
}

/** Digits fill the field. */
export const isNumeric = (field: Field): Condition => field.between(0, Number.POSITIVE_INFINITY);

/** The field holds a count of days. */
export function dayCountRule(id: string, field: Field, text: Partial<RuleText> & { when?: Condition } = {}): Rule {
  return reject(id, {
    must: isNumeric(field),
    says: `${field.name} must be three digits.`,
    fix: 'Enter the number of days with leading zeros, or 000 for none, and resend the record.',
    ...text,
  });
}

/** The remedy for a reject rule on which several fields disagree. */
export const correctOneOf = (...fields: string[]): string =>
  `Correct ${listed(fields)}, whichever is wrong, and resend the record.`;

/** Rules in the order of their book: 1 to 9, then 10, 2A, 30 and so on. */
export const inBookOrder = (rules: readonly Rule[]): Rule[] =>
  rules.toSorted((a, b) => a.id.length - b.id.length || (a.id < b.id ? -1 : 1));

export function districtRule(id: string, field: Field, ranges: Ranges): Rule {
  return districtCheck(field, {
    id,
    also: inRanges(field, ranges),
    says: `${field.name} must be the sending district's number, and lie in ${rangeWords(ranges, 2)}.`,
  });
}

export function surveyRule(id: string, field: Field, surveys: readonly string[], text: BasicCheckOptions = {}): Rule {
  return surveyCheck(field, {
    id,
    also: field.is(...surveys),
    says: `${field.name} must be the survey that the file was sent for, and this format belongs to survey ${listed(surveys)}.`,
    ...text,
  });
}

export function schoolRule(id: string, field: Field, ranges: Ranges, codes: readonly string[] = []): Rule {
  const orCodes = codes.length > 0 ? `, or be ${listed(codes)}` : '';
  return reject(id, {
    must: any(inRanges(field, ranges), field.is(...codes)),
    says: `${field.name} must lie in ${rangeWords(ranges, 4)}${orCodes}.`,
    fix: 'Enter the four-digit school number and resend the record.',
  });
}

interface ListedSchoolOptions extends Partial<RuleText> {
  readonly district: Field;
  readonly school: Field;
  /** Whether the school must also be open. */
  readonly active?: boolean;
  /** School numbers that are not looked up. */
  readonly except?: readonly string[];
}

export function listedSchoolRule(
  id: string,
  { district, school, active, except = [], ...text }: ListedSchoolOptions,
): Rule {
  return reject(id, {
    when: school.isNot(...except),
    must: schools.lists({ district, school }, (row) => !active || row.status === 'A'),
    says: `The state's school list must show ${school.name} as ${active ? 'an active' : 'a'} school of the district.`,
    fix: 'Correct the school number and resend the record. If the number is right, ask the state to update its list.',
    ...text,
  });
}

interface StudentIdOptions {
  /** The districts that may open a ten-digit id. */
  readonly prefixes: Ranges;
  /** Whether an id that ends in X is barred from opening with 000. */
  readonly barsLeadingZeros?: boolean;
}

export function studentIdRule(id: string, field: Field, { prefixes, barsLeadingZeros }: StudentIdOptions): Rule {
  const districts = prefixes.flatMap(([low, high]) => codeRange(String(low).padStart(2, '0'), String(high)));
  const endsInX = field.matches(/^\d{9}X$/);
  return reject(id, {
    must: any(
      barsLeadingZeros ? all(endsInX, not(field.opensWith('000'))) : endsInX,
      all(field.matches(/^\d{10}$/), field.opensWith(...districts)),
    ),
    says:
      `${field.name} must be nine digits and an X${barsLeadingZeros ? ' (not opening with 000)' : ''}, ` +
      `or ten digits that open with a district number in ${rangeWords(prefixes, 2)}.`,
    fix: "Take the id from the student's record, with all ten characters, and resend.",
  });
}
