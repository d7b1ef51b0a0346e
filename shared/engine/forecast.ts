import type { Condition } from './conditions.ts';

/** A condition's outcome, or undefined as soon as a run of it would meet a part whose answer is not known. */
export type Forecast = () => boolean | undefined;

const unknown: Forecast = () => undefined;

export function forecastOf(condition: Condition, leaves: ReadonlyMap<Condition, Forecast>): Forecast {
  if (condition.op === 'value' || condition.op === 'values' || condition.op === 'match')
    return leaves.get(condition) ?? unknown;
  const parts = condition.of.map((part) => forecastOf(part, leaves));
  const decisive = condition.op === 'any';
  const negated = condition.op === 'not';
  return () => {
    for (let index = 0; index < parts.length; index++) {
      const answer = (parts[index] as Forecast)();
      if (answer === undefined) return undefined;
      if (answer === decisive) return decisive !== negated;
    }
    return decisive === negated;
  };
}
