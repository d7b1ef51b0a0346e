import { compile } from './compile.ts';
import { fieldsReadBy } from './conditions.ts';
import type { Field } from './field.ts';
import { describeRecord, type Finding, type Findings, findingsFrom } from './finding.ts';
import type { Format } from './format.ts';
import { fieldsOf } from './layout.ts';
import type { Rejection } from './ledger.ts';
import { nearMiss } from './near-miss.ts';
import type { Rulebook } from './rulebook.ts';
import type { Rule } from './rules.ts';
import { surroundingsOf } from './surroundings.ts';

interface Explainer {
  readonly shown: readonly Field[];
  details(rejection: Rejection): (string | undefined)[];
}

function explainerFor(rulebook: Rulebook, format: Format, rule: Rule): Explainer {
  const { logic } = rule;
  const around = surroundingsOf(rulebook, format.name);
  const own = (fields: readonly Field[]) => fields.filter((field) => field.format === format.name).map(around.place);
  if (logic.type === 'record' && !rulebook.obstacle(rule)) {
    const holds = compile(logic.must, around);
    const suspects = own([...new Set(fieldsReadBy(logic.must))]);
    return { shown: own(rule.reads), details: ({ source }) => [nearMiss(source.text, suspects, holds)] };
  }
  if (logic.type !== 'built-in') return { shown: own(rule.reads), details: () => [] };
  if (logic.check === 'length') return { shown: [], details: ({ source }) => [(source.fault ?? source.doubt)?.detail] };

  const keys = fieldsOf(format.layout).filter((field) => field.key);
  const codes = logic.check === 'transaction' ? format.transactions : undefined;
  if (!codes) return { shown: keys, details: ({ clash }) => [clash] };
  const isKnown = compile(codes.field.is(codes.add, codes.change, codes.delete), around);
  return {
    shown: [codes.field, ...keys],
    details: ({ clash, source }) => [clash, nearMiss(source.text, [codes.field], isKnown)],
  };
}

/** One finding for each rule that each rejected record fails. */
export function rejectFindings(
  rulebook: Rulebook,
  format: Format,
  file: string,
  rejections: readonly Rejection[],
): Findings {
  const explainers = new Map<Rule, Explainer>();

  function findingOf(rejection: Rejection, rule: Rule): Finding {
    const explainer = explainers.get(rule) ?? explainerFor(rulebook, format, rule);
    explainers.set(rule, explainer);
    const { source, returnCode } = rejection;
    const described = describeRecord(format, rule, explainer.shown, source.text, explainer.details(rejection));
    if (rule.logic.type === 'built-in' && rule.logic.check === 'length') {
      Object.assign(described.values, (source.fault ?? source.doubt)?.values);
      for (const field of fieldsOf(format.layout))
        if (field.name in described.values) described.fields[field.name] = field;
    }
    const { school, person, errorType, message, remedy, values, fields, text } = described;
    // biome-ignore format: spelt out because a spread is slow, and there may be millions
    return {
      format: format.name, rule: rule.id, kind: 'reject', file, line: source.line, returnCode,
      school, person, errorType, message, remedy, values, fields, text,
    };
  }

  return findingsFrom(function* () {
    for (const rejection of rejections) for (const rule of rejection.rules) yield findingOf(rejection, rule);
  });
}
