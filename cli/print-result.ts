import type { FileSummary } from '../shared/check/judge-file.ts';
import { isError, type PublicFinding } from '../shared/engine/finding.ts';
import { groupBy } from '../shared/engine/grouping.ts';
import type { NotRun } from '../shared/engine/rulebook.ts';
import { alignedRows, plainText } from '../shared/reports/text.ts';
import { findingLines } from './finding-lines.ts';
import type { Terminal } from './terminal.ts';

/** What `check`, `upload` and `validate` print. */
export interface Result {
  readonly files: readonly Omit<FileSummary, 'mode'>[];
  readonly findings: Iterable<PublicFinding> | AsyncIterable<PublicFinding>;
  readonly notRun: readonly NotRun[];
  /** Sentences about the run as a whole. */
  readonly notices?: readonly string[];
}

const jsonList = (items: readonly unknown[]) =>
  `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`;

const FINDINGS_AT_ONCE = 128;

/** Awaiting each of a million findings that are already at hand would take longer than printing them. */
async function* inBatches(findings: Result['findings']): AsyncGenerator<PublicFinding[]> {
  const batch: PublicFinding[] = [];
  if (Symbol.asyncIterator in findings) for await (const finding of findings) yield [finding];
  else for (const finding of findings) if (batch.push(finding) === FINDINGS_AT_ONCE) yield batch.splice(0);
  if (batch.length > 0) yield batch;
}

async function* asJson({ files, findings, notRun, notices = [] }: Result, terminal: Terminal): AsyncGenerator<string> {
  yield `{\n  "files": ${jsonList(files)},\n  "findings": [`;
  let separator = '';
  for await (const batch of inBatches(findings)) {
    if (batch.some(isError)) terminal.exitCode = 1;
    // JSON leaves these bare, and a terminal would obey them.
    yield `${separator}\n    ${batch.map((finding) => plainText(JSON.stringify(finding))).join(',\n    ')}`;
    separator = ',';
  }
  yield `\n  ],\n  "notRun": ${jsonList(notRun)},\n  "notices": ${jsonList(notices)}\n}\n`;
}

function fileLines(files: Result['files']): string[] {
  if (files.length === 0) return [];
  const rows = files.map(({ file, format, read, accepted, rejected }) => [file, format, read, accepted, rejected]);
  const remarks = files.flatMap(({ file, refused, notes }) => [
    ...(refused ? [`${file} was refused: ${refused}`] : []),
    ...notes.map((note) => `${file}: ${note}`),
  ]);
  return [...alignedRows([['File', 'Format', 'Read', 'Accepted', 'Rejected'], ...rows]), ...remarks, ''];
}

function notRunLines(notRun: readonly NotRun[]): string[] {
  return [...groupBy(notRun, ({ format, reason }) => `${format} ${reason}`).values()].map(
    (group) => `Not run: ${group[0]?.format} ${group.map(({ rule }) => rule).join(', ')}. ${group[0]?.reason}`,
  );
}

async function summarise(findings: Result['findings'], terminal: Terminal): Promise<string[]> {
  const { lines, errors } = await findingLines(findings);
  if (errors > 0) terminal.exitCode = 1;
  return lines;
}

export async function printFindings(findings: Result['findings'], terminal: Terminal): Promise<void> {
  terminal.print(...(await summarise(findings, terminal)), '');
}

/** Prints a result, and sets exit code 1 if a file was refused, a record rejected or a validation edit failed. */
export async function printResult(result: Result, terminal: Terminal, json: boolean | undefined): Promise<void> {
  if (result.files.some(({ refused, rejected }) => refused !== null || rejected > 0)) terminal.exitCode = 1;
  if (json) return terminal.stream(asJson(result, terminal));
  const findings = await summarise(result.findings, terminal);
  terminal.print(...fileLines(result.files), ...findings, ...(result.notices ?? []), ...notRunLines(result.notRun));
}
