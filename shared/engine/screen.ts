import { compile, type Surroundings, type Test } from './compile.ts';
import type { Condition } from './conditions.ts';
import { RuleError } from './errors.ts';
import type { Format } from './format.ts';
import { type StringReader, textOf } from './packed.ts';
import type { Rulebook } from './rulebook.ts';
import type { Rule } from './rules.ts';
import { surroundingsOf } from './surroundings.ts';
import { type Suspects, Triage } from './triage.ts';

/** Gives the rules that a record fails, or undefined for none. Bytes are made into text only if some rule has to be run. */
export type Screen = StringReader<Rule[] | undefined>;

interface Check {
  readonly rule: Rule;
  readonly condition: Condition;
  readonly passes: Test;
}

/** Compiles those of the rules that judge one record at a time. */
export function screenOf(rules: readonly Rule[], around: Surroundings): Screen {
  const checks = rules.flatMap((rule): Check[] => {
    if (rule.logic.type !== 'record') return [];
    try {
      return [{ rule, condition: rule.logic.passes, passes: compile(rule.logic.passes, around) }];
    } catch (error) {
      throw new RuleError(around.format, rule.id, error);
    }
  });
  const triage = new Triage(checks, around);

  function failedAmong({ checks, certain }: Suspects<Check>, text: string): Rule[] | undefined {
    let failed: Rule[] | undefined;
    for (const { rule, passes } of checks) {
      try {
        if (!certain && passes(text, '')) continue;
      } catch (error) {
        throw new RuleError(around.format, rule.id, error);
      }
      failed ??= [];
      failed.push(rule);
    }
    return failed;
  }

  return {
    text: (text) => failedAmong(triage.suspectsOfText(text), text),
    ascii(bytes, at, length) {
      const suspects = triage.suspectsOfAscii(bytes, at, length);
      if (suspects.checks.length === 0) return undefined;
      return failedAmong(suspects, suspects.certain ? '' : textOf(bytes, at, length));
    },
  };
}

/** The reject rules that can run, compiled: all of them, and the few that a delete must pass. */
export function compileScreens(rulebook: Rulebook, format: Format): { record: Screen; deletion: Screen } {
  const around = surroundingsOf(rulebook, format.name);
  const rules = format.rules.filter((rule) => rule.kind === 'reject' && !rulebook.obstacle(rule));
  // A bad record must stay deletable, so a delete answers only for the form of its key.
  const testsDeletes = (rule: Rule) =>
    rule.onDelete ?? (rule.needs.length === 0 && rule.reads.every((field) => field.key));
  return { record: screenOf(rules, around), deletion: screenOf(rules.filter(testsDeletes), around) };
}
