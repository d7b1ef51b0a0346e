import type { Context } from './context.ts';
import { DeclarationError } from './errors.ts';
import type { Field } from './field.ts';
import type { Gist } from './gist.ts';
import type { Layout } from './layout.ts';
import type { Table } from './table.ts';

/** Input that a rule cannot run without. */
export type Need = Table | Link | 'survey-date';

export interface ValueCondition {
  readonly op: 'value';
  readonly field: Field;
  readonly test: (value: string, context: Context) => boolean;
  readonly gist?: Gist;
}

export interface ValuesCondition {
  readonly op: 'values';
  readonly fields: readonly Field[];
  readonly needs: readonly Need[];
  readonly prepare: (context: Context) => (values: readonly string[]) => boolean;
  /** For a plain lookup, which cannot throw: the values for which it holds. */
  readonly among?: (context: Context) => readonly (readonly string[])[];
}

/** A statement about a record. Conditions are data, so the engine can list what they read and compile them. */
export type Condition =
  | ValueCondition
  | ValuesCondition
  | { readonly op: 'all' | 'any'; readonly of: readonly Condition[] }
  | { readonly op: 'not'; readonly of: readonly [Condition] }
  | { readonly op: 'match'; readonly link: Link; readonly of: readonly Condition[] };

export const all = (...of: Condition[]): Condition => ({ op: 'all', of });
export const any = (...of: Condition[]): Condition => ({ op: 'any', of });
export const not = (condition: Condition): Condition => ({ op: 'not', of: [condition] });

/** If `premise` holds, `conclusion` must. For rules with several clauses. */
export const implies = (premise: Condition, conclusion: Condition): Condition => any(not(premise), conclusion);

type ValuesOf<Fields extends readonly Field[]> = { readonly [Index in keyof Fields]: string };

/**
 * A condition on several fields. `test` is handed exactly the fields named, so a finding shows all that it read.
 * It must be pure: its answers are remembered.
 */
export function where<const Fields extends readonly Field[]>(
  fields: Fields,
  test: (values: ValuesOf<Fields>, context: Context) => boolean,
  needs: readonly (Table | 'survey-date')[] = [],
): Condition {
  return { op: 'values', fields, needs, prepare: (context) => (values) => test(values as ValuesOf<Fields>, context) };
}

/** How a record finds its counterparts in another format of the same district, year and survey. */
export interface Link {
  readonly to: Layout;
  readonly on: readonly (readonly [own: Field, other: Field])[];
  /** There is a counterpart for which `conditions` hold. They may read fields of both records. */
  has(...conditions: Condition[]): Condition;
  /** As `has`, except that a record with no counterpart passes. */
  ifPresent(...conditions: Condition[]): Condition;
}

export function linkTo(to: Layout, ...on: Link['on']): Link {
  if (on.some(([, other]) => other.format !== to.format)) {
    throw new DeclarationError(`A link to ${to.format} must name that format's field second in each pair.`);
  }
  const link: Link = {
    to,
    on,
    has: (...of) => ({ op: 'match', link, of }),
    ifPresent: (...of) => implies(link.has(), link.has(...of)),
  };
  return link;
}

export const isLink = (need: Need): need is Link => typeof need === 'object' && 'to' in need;
export const isTable = (need: Need): need is Table => typeof need === 'object' && 'columns' in need;

/** The name that a need goes by in listings: a table's, a format's, or `survey-date`. */
export function needName(need: Need): string {
  if (typeof need === 'string') return need;
  return isLink(need) ? need.to.format : need.name;
}

export function fieldsReadBy(condition: Condition): Field[] {
  if (condition.op === 'value') return [condition.field];
  if (condition.op === 'values') return [...condition.fields];
  const matchedOn = condition.op === 'match' ? condition.link.on.map(([own]) => own) : [];
  return [...condition.of.flatMap(fieldsReadBy), ...matchedOn];
}

/** The fields that are read with no record to read them from: another format's, outside a match on that format. */
export function unmatchedFields(condition: Condition, own: string, matched?: string): Field[] {
  if (condition.op === 'value' || condition.op === 'values') {
    return fieldsReadBy(condition).filter(({ format }) => format !== own && format !== matched);
  }
  const within = condition.op === 'match' ? condition.link.to.format : matched;
  return condition.of.flatMap((part) => unmatchedFields(part, own, within));
}

export function needsOf(condition: Condition): Need[] {
  if (condition.op === 'value') return [];
  if (condition.op === 'values') return [...condition.needs];
  return [...(condition.op === 'match' ? [condition.link] : []), ...condition.of.flatMap(needsOf)];
}
