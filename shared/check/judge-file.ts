import { type DecideOptions, type Decision, decideFile } from '../engine/decide.ts';
import type { Findings } from '../engine/finding.ts';
import type { Format } from '../engine/format.ts';
import type { LoadMode } from '../engine/ledger.ts';
import { rejectFindings } from '../engine/reject-findings.ts';
import { type NotRun, rulesNotRun } from '../engine/rulebook.ts';
import { type Bytes, readBatches } from '../files/read.ts';

/** What became of a file, as `--json` and receipts give it. */
export interface FileSummary {
  readonly file: string;
  readonly format: string;
  readonly read: number;
  readonly accepted: number;
  readonly rejected: number;
  readonly refused: string | null;
  readonly mode: LoadMode;
  readonly added: number;
  readonly changed: number;
  readonly deleted: number;
  /** What the reader worked out or repaired, and anything else that the district should know. */
  readonly notes: readonly string[];
}

export interface JudgedFile {
  readonly format: Format;
  readonly summary: FileSummary;
  readonly decision: Decision;
  readonly findings: Findings;
  /** The reject rules that could not run. */
  readonly notRun: readonly NotRun[];
}

/** Reads a file and decides every record's fate. The command line, the service and the browser all come through here. */
export async function judgeFile(
  options: Omit<DecideOptions, 'records'> & { readonly bytes: Bytes },
): Promise<JudgedFile> {
  const { rulebook, format, file, mode, size } = options;
  const notes: string[] = [];
  const { formats, context } = rulebook;
  const note = (text: string) => notes.push(text);
  const records = readBatches(options.bytes, { format, formats, context, size, note, runs: true });
  const decision = await decideFile({ ...options, records });
  const { read, accepted, rejected, refused, added, changed, deleted } = decision;
  const rejectRules = format.rules.filter(({ kind }) => kind === 'reject');
  return {
    format,
    summary: { file, format: format.name, read, accepted, rejected, refused, mode, added, changed, deleted, notes },
    decision,
    findings: rejectFindings(rulebook, format, file, decision.rejections),
    notRun: read > 0 ? rulesNotRun(rulebook, format, rejectRules) : [],
  };
}
