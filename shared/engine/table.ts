import type { Condition } from './conditions.ts';
import type { Context } from './context.ts';
import type { Field } from './field.ts';
import { groupBy, joined } from './grouping.ts';

export interface TableColumn {
  readonly optional?: boolean;
  /** The column is zero-filled to this width, so zeros that a spreadsheet dropped are put back. */
  readonly digits?: number;
  /** As `digits`, for a column whose longer values are allowed too. */
  readonly fewestDigits?: number;
  /** The words allowed besides a blank, in any case. Another stops the run, where it could silence a rule. */
  readonly oneOf?: readonly string[];
}

/** A row of a reference table. An optional column that the agency left out is `''`. */
export type TableRow<Column extends string = string> = Readonly<Record<Column, string>>;

/** A table that the agency keeps in `reference/<name>.csv`. */
export interface Table<Column extends string = string> {
  readonly name: string;
  readonly description: string;
  readonly columns: Readonly<Record<Column, TableColumn>>;
  /** Set by `having`. */
  readonly needed?: readonly string[];
  /** The same table, for a rule that cannot run unless the agency's file has these optional columns. */
  having(...columns: Column[]): Table<Column>;
  /** True when a row has these fields' values in these columns and, if given, passes `accepts`. */
  lists(
    match: Partial<Record<Column, Field>>,
    accepts?: (row: TableRow<Column>, context: Context) => boolean,
  ): Condition;
}

export function defineTable<Column extends string>(declared: Omit<Table<Column>, 'lists' | 'having'>): Table<Column> {
  const table: Table<Column> = {
    ...declared,
    having: (...needed) => defineTable({ ...declared, needed }),
    lists(match, accepts) {
      const pairs = Object.entries(match) as [Column, Field][];
      const columns = pairs.map(([column]) => column);
      return {
        op: 'values',
        fields: pairs.map(([, field]) => field),
        needs: [table as Table],
        among: accepts
          ? undefined
          : (context) => context.table(table).rows.map((row) => columns.map((column) => row[column])),
        prepare(context) {
          const data = context.table(table);
          if (accepts) {
            const rowsWith = data.lookup(columns);
            return (values) => rowsWith(values).some((row) => accepts(row, context));
          }
          const listed = data.listing(columns);
          return (values) => listed.has(joined(values));
        },
      };
    },
  };
  return table;
}

/** A reference table's rows, indexed on first use by whichever columns are asked for. */
export class TableData<Column extends string = string> {
  readonly rows: readonly TableRow<Column>[];
  /** The optional columns that the file does not have. */
  readonly absent: readonly string[];
  readonly #listings = new Map<string, ReadonlySet<string>>();
  readonly #indexes = new Map<string, Map<string, TableRow<Column>[]>>();

  constructor(rows: readonly TableRow<Column>[], absent: readonly string[] = []) {
    this.rows = rows;
    this.absent = absent;
  }

  /** The rows that have all of these values. */
  find(match: Partial<TableRow<Column>>): readonly TableRow<Column>[] {
    return this.lookup(Object.keys(match) as Column[])(Object.values(match));
  }

  /** These columns' values in each row, `joined`. */
  listing(columns: readonly Column[]): ReadonlySet<string> {
    const name = joined(columns);
    const listed =
      this.#listings.get(name) ?? new Set(this.rows.map((row) => joined(columns.map((column) => row[column]))));
    this.#listings.set(name, listed);
    return listed;
  }

  lookup(columns: readonly Column[]): (values: readonly string[]) => readonly TableRow<Column>[] {
    const name = joined(columns);
    const index = this.#indexes.get(name) ?? groupBy(this.rows, (row) => joined(columns.map((column) => row[column])));
    this.#indexes.set(name, index);
    return (values) => index.get(joined(values)) ?? [];
  }
}
