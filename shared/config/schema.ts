import * as z from 'zod/mini';
import { parseDay } from '../engine/dates.ts';
import { RULE_KINDS } from '../engine/rules.ts';

function isTimeZone(timeZone: string): boolean {
  // Making a formatter loads much of ICU, and only an alias needs that.
  if (Intl.supportedValuesOf('timeZone').includes(timeZone)) return true;
  try {
    return Boolean(new Intl.DateTimeFormat('en-US', { timeZone }));
  } catch {
    return false;
  }
}

const text = (expected: string, test: (value: string) => boolean = (value) => value !== '') =>
  z.string(`must be ${expected}`).check(z.refine(test, `must be ${expected}`));

const number = (expected: string, test: (value: number) => boolean) =>
  z.number(`must be ${expected}`).check(z.refine(test, `must be ${expected}`));

const list = <Item extends z.ZodMiniType>(item: Item) => z.array(item, 'must be a list');
const object = <Shape extends z.core.$ZodLooseShape>(shape: Shape) => z.strictObject(shape, 'must be an object');
const byName = <Value extends z.ZodMiniType>(value: Value) => z.record(z.string(), value, 'must be an object');

const code = text('text in quotes, such as "01"');
const email = text('an email address', (value) => /^[^\s@<>,]+@[^\s@<>,]+$/.test(value));
const day = z.optional(text('a real date, as "YYYY-MM-DD"', (value) => parseDay(value, 'YYYY-MM-DD') !== undefined));
const share = z.optional(number('a number from 0 to 1', (value) => value >= 0 && value <= 1));
const count = number('a whole number, 0 or more', (value) => Number.isInteger(value) && value >= 0);

const limits = {
  maxDeleteShare: share,
  maxRejectRate: share,
  maxRecords: z.optional(count),
  maxRejects: z.optional(count),
};
const dates = { opens: day, due: day, closes: day, finalAmendment: day };

const district = object({
  number: code,
  name: z.optional(text('text')),
  emails: z._default(list(email), []),
  principals: z._default(
    list(
      text('an IAM role or user ARN, or an account id', (value) => /^(arn:[\w-]+:iam::\d{12}:\S+|\d{12})$/.test(value)),
    ),
    [],
  ),
});

const survey = object({
  year: code,
  survey: code,
  surveyDate: day,
  ...dates,
  formats: z._default(list(text('a format name')), []),
  extensions: z.optional(byName(object(dates))),
  rules: z.optional(byName(byName(z.enum(['off', ...RULE_KINDS], `must be one of off, ${RULE_KINDS.join(', ')}`)))),
  ...limits,
});

export const configSchema = object({
  state: z._default(text('a state, such as "fl"'), 'fl'),
  timeZone: text('a time zone, such as "America/New_York"', isTimeZone),
  sender: email,
  operators: z._default(list(email), []),
  signInUrl: z.optional(text('a web address', (value) => /^https?:\/\/\S+$/.test(value))),
  districts: list(district),
  surveys: list(survey),
  settleSeconds: z.optional(number('a number of seconds from 0 to 600', (value) => value >= 0 && value <= 600)),
  reminderDays: z._default(list(count), [7, 3, 1]),
  fileNumbers: z.optional(byName(text('a format name'))),
  ...limits,
});

/** Every key that the config knows, to suggest in place of a misspelt one. */
export const CONFIG_KEYS = [configSchema, district, survey].flatMap(({ shape }) => Object.keys(shape));

/** `rollbook.config.json`, with defaults filled in. */
export type Config = z.output<typeof configSchema>;
export type ConfigInput = z.input<typeof configSchema>;
export type DistrictConfig = z.output<typeof district>;
export type SurveyConfig = z.output<typeof survey>;
export type SurveyDates = Pick<SurveyConfig, keyof typeof dates>;
