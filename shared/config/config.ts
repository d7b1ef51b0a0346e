import type { core } from 'zod/mini';
import { InputError } from '../engine/errors.ts';
import { suggestion } from '../engine/nearest.ts';
import { checkScope, formatsOf, type Pack } from '../engine/pack.ts';
import { applyRuleSettings } from '../engine/rule-settings.ts';
import { findFormat } from '../engine/rulebook.ts';
import { packFor } from '../packs/choose.ts';
import { datesFor } from './calendar.ts';
import { CONFIG_KEYS, type Config, configSchema, type SurveyDates } from './schema.ts';

export const CONFIG_FILE = 'rollbook.config.json';

/** The agency's config or reference files cannot be used. Uploads wait until they can. */
export class SetupError extends InputError {
  override name = 'SetupError';
}

const fault = (key: string, problem: string) => new SetupError(`${CONFIG_FILE}: ${key} ${problem}`);

function describeIssue(issue: core.$ZodIssue): SetupError {
  const keyOf = (path: readonly PropertyKey[]) =>
    path
      .map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`))
      .join('')
      .slice(1) || 'the file';
  if (issue.code !== 'unrecognized_keys') return fault(keyOf(issue.path), `${issue.message}.`);
  const [key = ''] = issue.keys;
  return fault(
    keyOf([...issue.path, key]),
    `is not a setting.${suggestion(
      key,
      CONFIG_KEYS.filter((known) => known !== key),
    )}`,
  );
}

/** Checks a config's shape. Throws an error that names the key at fault. */
export function configFrom(value: unknown): Config {
  const parsed = configSchema.safeParse(value);
  if (parsed.success) return parsed.data;
  // A misspelt key also leaves the right one missing, and the misspelling is the cause.
  const { issues } = parsed.error;
  throw describeIssue(issues.find(({ code }) => code === 'unrecognized_keys') ?? (issues[0] as core.$ZodIssue));
}

export function parseConfig(text: string): Config {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new SetupError(`${CONFIG_FILE} is not valid JSON: ${error instanceof Error ? error.message : error}`);
  }
  return configFrom(value);
}

function at<Result>(key: string, check: () => Result, joiner = ': '): Result {
  try {
    return check();
  } catch (error) {
    if (error instanceof InputError) throw new SetupError(`${CONFIG_FILE}: ${key}${joiner}${error.message}`);
    throw error;
  }
}

function checkOrder(key: string, dates: SurveyDates): void {
  const given = (['opens', 'due', 'closes', 'finalAmendment'] as const).flatMap((name) => {
    const day = dates[name];
    return day ? [{ name, day }] : [];
  });
  given.forEach(({ name, day }, index) => {
    const before = given[index - 1];
    if (before && day < before.day) throw fault(`${key}.${name}`, `(${day}) is before ${before.name} (${before.day}).`);
  });
}

function checkDistinct(key: string, names: readonly string[]): void {
  const index = names.findIndex((name, position) => names.indexOf(name) < position);
  if (index >= 0) throw fault(`${key}[${index}]`, `repeats ${names[index]}.`);
}

/** Checks the config against its state's pack, and gives that pack. */
export function checkConfig(config: Config, packs: readonly Pack[]): Pack {
  const pack = at('state', () => packFor(config.state, packs));
  const numbers = config.districts.map(({ number }) => number);
  for (const [index, district] of numbers.entries())
    at(`districts[${index}].number`, () => checkScope(pack, { district }));
  checkDistinct('districts', numbers);
  checkDistinct(
    'surveys',
    config.surveys.map(({ year, survey }) => `${year} survey ${survey}`),
  );

  for (const [index, survey] of config.surveys.entries()) {
    const key = `surveys[${index}]`;
    at(`${key}.year`, () => checkScope(pack, { year: survey.year }));
    at(`${key}.survey`, () => checkScope(pack, { survey: survey.survey }));
    const formats = formatsOf(pack, survey.year);
    for (const [place, name] of survey.formats.entries())
      at(`${key}.formats[${place}]`, () => findFormat(formats, name));
    checkDistinct(`${key}.formats`, survey.formats);
    at(key, () => applyRuleSettings(formats, survey.rules), '.');
    checkOrder(key, survey);
    for (const district of Object.keys(survey.extensions ?? {})) {
      if (!numbers.includes(district)) throw fault(`${key}.extensions.${district}`, 'is not one of the districts.');
      checkOrder(`${key}.extensions.${district}`, datesFor(survey, district));
    }
  }
  for (const [number, name] of Object.entries(config.fileNumbers ?? {})) {
    if (!/^F?\d{5}$/.test(number)) throw fault(`fileNumbers.${number}`, 'must be named by five digits.');
    at(`fileNumbers.${number}`, () => findFormat(pack.formats, name));
  }
  return pack;
}
