import type { Condition } from './conditions.ts';

/** An answer that is not known, from a test that is sure not to throw. */
export const EITHER = 'either';

/** A condition's outcome. Undefined as soon as a run of it might meet a part of which nothing is known. */
export type Outlook = boolean | typeof EITHER | undefined;
export type Forecast = () => Outlook;

const unknown: Forecast = () => undefined;

export function forecastOf(condition: Condition, leaves: ReadonlyMap<Condition, Forecast>): Forecast {
  if (condition.op === 'value' || condition.op === 'values' || condition.op === 'match')
    return leaves.get(condition) ?? unknown;
  const parts = condition.of.map((part) => forecastOf(part, leaves));
  const decisive = condition.op === 'any';
  const negated = condition.op === 'not';
  return () => {
    let outlook: Outlook = decisive === negated;
    for (let index = 0; index < parts.length; index++) {
      const answer = (parts[index] as Forecast)();
      if (answer === undefined) return undefined;
      if (answer === decisive) return decisive !== negated;
      if (answer === EITHER) outlook = EITHER;
    }
    return outlook;
  };
}
