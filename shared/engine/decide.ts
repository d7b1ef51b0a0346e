import { Refusal } from './errors.ts';
import type { SourceRecord } from './file-form.ts';
import { type Effect, Ledger, type LedgerOptions, type Rejection } from './ledger.ts';
import { type Batch, isRun, recordsOf } from './record-run.ts';

/** When a file that could be read is still refused whole. */
export interface LoadLimits {
  /** A replace may delete at most this share of the stored records. Half by default. */
  readonly maxDeleteShare?: number;
  /** An original with a greater share of rejected records is refused. Off by default. */
  readonly maxRejectRate?: number;
  readonly maxRecords?: number;
  readonly maxRejects?: number;
}

export interface DecideOptions extends LedgerOptions {
  readonly records: AsyncIterable<Batch> | Iterable<Batch>;
  /** Called before each batch is judged, so that a caller can add just those records' keys to `stored`. */
  readonly prefetch?: (batch: readonly SourceRecord[]) => Promise<void>;
  readonly limits?: LoadLimits;
}

/** Every record's fate. `read` is always `accepted + rejected`; a refused file accepts nothing and changes nothing. */
export interface Decision extends Effect {
  readonly read: number;
  readonly accepted: number;
  readonly rejected: number;
  readonly refused: string | null;
  readonly rejections: readonly Rejection[];
}

const DEFAULT_MAX_DELETE_SHARE = 0.5;

const percent = (share: number) => `${Number((share * 100).toFixed(1))}%`;

export function refusedDecision(cause: string, read = 0, rejections: readonly Rejection[] = []): Decision {
  const nothing = { changes: new Map(), added: 0, changed: 0, deleted: 0 };
  return { ...nothing, read, accepted: 0, rejected: read, refused: cause, rejections };
}

function breachedLimit({ mode, stored, limits = {} }: DecideOptions, decision: Decision): string | undefined {
  const { read, accepted, rejected, deleted } = decision;
  const { maxDeleteShare = DEFAULT_MAX_DELETE_SHARE, maxRejectRate = 1, maxRecords = read, maxRejects = read } = limits;
  if (read > maxRecords) return `The file has ${read} records, and the limit is ${maxRecords}.`;
  if (rejected > maxRejects) return `${rejected} records were rejected, and the limit is ${maxRejects}.`;
  if (mode === 'replace' && accepted === 0) {
    return `None of the ${read} records in this replace was accepted, so the stored records were kept.`;
  }
  if (mode === 'replace' && deleted / stored.size > maxDeleteShare) {
    return (
      `This replace would delete ${deleted} of the ${stored.size} stored records, more than the ` +
      `${percent(maxDeleteShare)} allowed. Send the full extract, or delete records in a batch update.`
    );
  }
  // A replace into an empty dataset is an original by another name.
  const original = mode === 'original' || (mode === 'replace' && stored.size === 0);
  if (original && rejected / read > maxRejectRate) {
    return (
      `${rejected} of ${read} records (${percent(rejected / read)}) were rejected, more than the ` +
      `${percent(maxRejectRate)} allowed in an original file. Correct them and send the whole file again.`
    );
  }
  return undefined;
}

export async function decideFile(options: DecideOptions): Promise<Decision> {
  const ledger = new Ledger(options);
  let read = 0;
  try {
    for await (const batch of options.records) {
      // A prefetch needs every record's text, so the ledger is given the same and decodes none again.
      const texts = options.prefetch && recordsOf(batch);
      if (texts) await options.prefetch?.(texts);
      for (const part of texts ?? batch) {
        if (isRun(part)) ledger.takeRun(part);
        else ledger.take(part);
        read += isRun(part) ? part.starts.length : 1;
      }
    }
  } catch (error) {
    if (error instanceof Refusal) return refusedDecision(error.message);
    throw error;
  }
  const { accepted, rejections } = ledger;
  if (read !== accepted + rejections.length) throw new Error(`Of ${read} records read, some have no verdict.`);
  const decision = { ...ledger.finish(), read, accepted, rejected: rejections.length, refused: null, rejections };
  const cause = breachedLimit(options, decision);
  return cause ? refusedDecision(cause, read, rejections) : decision;
}
