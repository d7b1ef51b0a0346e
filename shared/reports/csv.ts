import Papa from 'papaparse';
import { FORMULA_START } from '../files/cells.ts';
import { BYTE_ORDER_MARK } from '../files/write-csv.ts';
import { findingColumns } from './columns.ts';
import type { Report, ReportedFinding } from './report.ts';
import { plainText } from './text.ts';

export { FINDING_ID_COLUMN, REASON_COLUMN } from './columns.ts';

const LINE_END = '\r\n';
const ROWS_PER_PIECE = 200;

type Cell = string | number | undefined;

/** Any rows as a CSV for Excel, a piece at a time. Text that Excel would run as a formula gets an apostrophe first. */
export function* spreadsheetCsv(rows: Iterable<readonly Cell[]>): Generator<string> {
  const lines = (batch: Cell[][]) =>
    Papa.unparse(batch, { newline: LINE_END, escapeFormulae: FORMULA_START }) + LINE_END;
  yield BYTE_ORDER_MARK;
  const batch: Cell[][] = [];
  for (const row of rows) {
    batch.push(row.map((cell) => (typeof cell === 'string' ? plainText(cell) : cell)));
    if (batch.length === ROWS_PER_PIECE) yield lines(batch.splice(0));
  }
  if (batch.length > 0) yield lines(batch);
}

function someHaveIds(findings: Iterable<ReportedFinding>): boolean {
  for (const { id } of findings) if (id !== undefined) return true;
  return false;
}

/** Every finding, one to a row. A caller that knows whether the findings carry ids saves a pass by saying so. */
export function findingsCsv(report: Report, withIds = someHaveIds(report.findings)): Iterable<string> {
  const columns = findingColumns(report, withIds);
  function* rows() {
    yield columns.map(({ name }) => name);
    for (const finding of report.findings) yield columns.map((column) => column.of(finding));
  }
  return spreadsheetCsv(rows());
}
