// What the staff formats' edits share.
import { any, type Condition, type Field, type Link, linkTo, type Rule, reject } from '../../engine/index.ts';
import { layout as demographicLayout } from './staff-demographic/layout.ts';
import { jobCodes } from './tables.ts';

/** Leads to the person's Staff Demographic record. District, year and survey always match. */
export const staffDemographicOf = (ssn: Field): Link => linkTo(demographicLayout, [ssn, demographicLayout.fields.ssn]);

/** Caps on a year's pay, in cents. */
export const SALARY_CAP = 325_000_00;
export const INSTRUCTIONAL_SALARY_CAP = 135_000_00;

/** "$135,000", for the wording of rules. `toLocaleString` would have every command load ICU's data as it starts. */
export const dollars = (cents: number): string => `$${String(cents / 100).replace(/\B(?=(\d{3})+$)/g, ',')}`;

/** The job falls on lines 21 to 43 of the EEO-5 staff survey. A job that is not on the table is on no line. */
export const isInstructionalJob = (jobCode: Field): Condition =>
  jobCodes.lists({ job_code: jobCode }, (row) => Number(row.eeo5_line) >= 21 && Number(row.eeo5_line) <= 43);

export function jobCodeFteRule(id: string, field: Field): Rule {
  return reject(id, {
    must: any(field.is('000'), field.between(10, 100)),
    says: `${field.name} must be 000, or three digits from 010 to 100.`,
    fix: 'Enter the percentage of full time spent in this job, so that half time is 050, and resend the record.',
    reading: '100 passes, as the text says, although the wording of one published example would refuse it.',
  });
}
