import type { Surroundings } from './compile.ts';
import type { Link } from './conditions.ts';
import { RuleError } from './errors.ts';
import { type Field, valueIn } from './field.ts';
import type { RecordList } from './record-map.ts';
import type { StoredRecord } from './records.ts';
import type { Row, Rule, TotalVerdict } from './rules.ts';
import { screenOf } from './screen.ts';
import { groupedBy } from './surroundings.ts';

/** A rule that loaded records fail: one record, or for a rule over totals none in particular. */
export interface Hit {
  readonly rule: Rule;
  /** The record's place in the list. For totals, that of the group's first, which carries the values that it shares. */
  readonly index: number | undefined;
  readonly verdict?: TotalVerdict;
}

const listOf = (texts: readonly string[]): RecordList => ({
  length: texts.length,
  textAt: (index) => texts[index] as string,
  valueAt: (index, field) => valueIn(texts[index] as string, field),
  screenAt: (index, screen) => screen.text(texts[index] as string),
});

class RecordRow implements Row {
  readonly index: number;
  readonly #records: RecordList;
  readonly #around: Surroundings;

  constructor(records: RecordList, index: number, around: Surroundings) {
    this.index = index;
    this.#records = records;
    this.#around = around;
  }

  get(field: Field): string {
    return this.#records.valueAt(this.index, this.#around.place(field));
  }

  matches(link: Link): Row[] {
    const texts = this.#around.counterparts(link)(this.#records.textAt(this.index));
    const others = listOf(texts);
    return texts.map((_, index) => new RecordRow(others, index, this.#around));
  }

  isIn(records: RecordList): boolean {
    return this.#records === records;
  }
}

function groupHits(rule: Rule, rows: readonly RecordRow[], records: RecordList, around: Surroundings): Hit[] {
  const { logic } = rule;
  if (logic.type === 'total') {
    const verdict = logic.judge(rows, around.context);
    return verdict ? [{ rule, index: rows[0]?.index, verdict }] : [];
  }
  const judged = logic.type === 'group' ? logic.judge(rows, around.context) : undefined;
  if (!judged) return [];
  const { rows: atFault = [], ...verdict } = judged;
  const own = [...new Set(atFault as RecordRow[])].filter((row) => row.isIn(records));
  return own.map(({ index }) => ({ rule, index, verdict }));
}

/** The places of the records that agree on these fields, group by group. With no fields there is always one group. */
function groupsOf(records: RecordList, shared: readonly Field[]): Iterable<number[]> {
  if (shared.length === 0) return [Array.from({ length: records.length }, (_, index) => index)];
  return groupedBy(records, shared);
}

/**
 * Runs rules over loaded records, and gives the hits rule by rule. A rule that throws stops the run, so that it
 * never looks like clean data.
 */
export function judgeAll(rules: readonly Rule[], records: RecordList, around: Surroundings): Hit[] {
  const hits = new Map(rules.map((rule): [Rule, Hit[]] => [rule, []]));
  if (rules.some(({ logic }) => logic.type === 'record')) {
    const screen = screenOf(rules, around);
    for (let index = 0; index < records.length; index++) {
      const failed = records.screenAt(index, screen);
      if (failed) for (const rule of failed) hits.get(rule)?.push({ rule, index });
    }
  }

  // Rules that group by the same fields share one pass.
  const passes = new Map<string, { shared: Field[]; rules: Rule[] }>();
  for (const rule of rules) {
    const { logic } = rule;
    if (logic.type !== 'group' && logic.type !== 'total') continue;
    const shared = (logic.type === 'group' ? logic.by : logic.per).map(around.place);
    const name = String(shared.map(({ id }) => id));
    passes.set(name, { shared, rules: [...(passes.get(name)?.rules ?? []), rule] });
  }
  for (const pass of passes.values()) {
    for (const group of groupsOf(records, pass.shared)) {
      const rows = group.map((index) => new RecordRow(records, index, around));
      for (const rule of pass.rules) {
        try {
          // A copy each, since a rule written in JavaScript may sort what it is given.
          for (const hit of groupHits(rule, rows.slice(), records, around)) hits.get(rule)?.push(hit);
        } catch (error) {
          throw new RuleError(around.format, rule.id, error);
        }
      }
    }
  }
  return [...hits.values()].flat();
}

/** Runs one rule over some records, and gives each hit with its record. */
export function judge(
  rule: Rule,
  records: readonly StoredRecord[],
  around: Surroundings,
): (Hit & { readonly record: StoredRecord | undefined })[] {
  const hits = judgeAll([rule], listOf(records.map(({ text }) => text)), around);
  return hits.map((hit) => ({ ...hit, record: hit.index === undefined ? undefined : records[hit.index] }));
}
