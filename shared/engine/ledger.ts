import { valueIn, withValue } from './field.ts';
import type { SourceRecord } from './file-form.ts';
import { builtInRule, type Format } from './format.ts';
import { copyKey, keyMaker } from './keys.ts';
import { locate } from './layout.ts';
import { detached } from './packed.ts';
import { PlainAdds } from './plain-adds.ts';
import { RecordMap } from './record-map.ts';
import { type RecordRun, recordAt } from './record-run.ts';
import type { Changes, StoredRecord } from './records.ts';
import type { Rulebook } from './rulebook.ts';
import type { Rule } from './rules.ts';
import { compileScreens } from './screen.ts';

/** The first file to load, a later batch of transactions, or a full extract that takes the stored set's place. */
export type LoadMode = 'original' | 'update' | 'replace';

export interface Rejection {
  readonly source: SourceRecord;
  /** Every rule that the record fails, with its length first. */
  readonly rules: readonly Rule[];
  /** A, C or D as sent; X for an add that is only a duplicate; B for a change that only lacks its record. */
  readonly returnCode: string;
  /** A sentence on how the record clashes with what is stored, when it does. */
  readonly clash?: string;
}

export interface Effect {
  readonly changes: Changes;
  readonly added: number;
  readonly changed: number;
  readonly deleted: number;
}

/** An objection to a record that passed its own rules. */
export type Veto = (key: string, text: string) => Rule[] | undefined;

export interface LedgerOptions {
  readonly rulebook: Rulebook;
  readonly format: Format;
  readonly file: string;
  readonly mode: LoadMode;
  /** What was stored before this file: at least the keys that it names, and for a replace everything. */
  readonly stored: ReadonlyMap<string, StoredRecord>;
  readonly veto?: Veto;
  /** The file's size in bytes, when it is known. */
  readonly size?: number;
}

type Action = 'add' | 'change' | 'delete' | 'put' | 'unknown';

interface Clash {
  readonly check: 'transaction' | 'duplicate';
  readonly detail: string;
  /** The return code when the clash is the record's only fault. */
  readonly code?: string;
}

/** A file's size is only a hint of its records, so no more room than this is made in advance. */
const MOST_RECORDS_FORESEEN = 5_000_000;

/** A record that does not keep alive the part of the file that it came from. */
const keptApart = (source: SourceRecord): SourceRecord => ({ ...source, text: detached(source.text) });

/** Decides the fate of one file's records, in file order, without writing anything. */
export class Ledger {
  readonly rejections: Rejection[] = [];
  accepted = 0;

  readonly #options: LedgerOptions;
  readonly #screens: ReturnType<typeof compileScreens>;
  readonly #keyOf: (text: string) => string;
  /** Set when what is stored has no say in whether an add is taken. */
  readonly #plainAdds: PlainAdds | undefined;
  readonly #changes: RecordMap<StoredRecord | null>;
  /** Keys of rejected records, whose stored versions a replace leaves in place. */
  readonly #spared = new Set<string>();
  /** Keys whose stored record this file deleted, so that what holds them now is the file's own add. */
  readonly #deleted = new Set<string>();
  /** Where the search for a free copy of a key resumes, so that a file of one repeated record takes linear time. */
  readonly #lastCopies = new Map<string, number>();
  /** Bad files repeat the same faults, so rejections share their lists of rules. */
  readonly #ruleLists = new Map<string, readonly Rule[]>();

  constructor(options: LedgerOptions) {
    this.#options = options;
    this.#screens = compileScreens(options.rulebook, options.format);
    this.#keyOf = keyMaker(options.format);
    this.#changes = new RecordMap(this.#keyOf);
    const addsStandAlone = options.mode === 'replace' || (options.mode === 'original' && options.stored.size === 0);
    this.#plainAdds = addsStandAlone && !options.veto ? new PlainAdds(options.format, this.#screens.record) : undefined;
  }

  /** As `take` for each record, with a short cut for nearly all of a large file: sound adds with new keys. */
  takeRun(run: RecordRun): void {
    this.#changes.reserve(Math.min((this.#options.size ?? 0) / (run.page.length + 1), MOST_RECORDS_FORESEEN));
    const sifted = this.#plainAdds?.sift(run);
    for (let index = 0; index < run.starts.length; index++) {
      const stop = sifted ? this.#changes.addRun(run, sifted.hashes, index, this.#options.file) : index;
      this.accepted += stop - index;
      index = stop;
      if (index === run.starts.length) return;
      const source = recordAt(run, index);
      const failure = sifted?.failures.get(index);
      // With no clash to report and no stored record to spare, its key need not be spelt.
      if (failure && this.#options.mode === 'original' && !this.#changes.mayHave(failure.keyHash))
        this.rejections.push(this.#rejection(source, failure.rules, undefined, false));
      else this.take(source);
    }
  }

  take(source: SourceRecord): void {
    const { text, line } = source;
    const action = this.#actionOf(text);
    const key = this.#freeKey(this.#keyOf(text), action);
    const failed = (action === 'delete' ? this.#screens.deletion : this.#screens.record).text(text);
    const clash = this.#clashOf(action, key, text);
    const sound = !failed && !clash && !source.fault;
    const vetoed = sound && action !== 'delete' ? this.#options.veto?.(key, text) : undefined;
    if (!sound || vetoed) {
      if (this.#options.mode === 'replace') this.#spared.add(key);
      // A doubt can explain a bad value, but a plain duplicate or missing record keeps its X or B.
      const misfit = Boolean(source.fault || (source.doubt && (failed || action === 'unknown')));
      this.rejections.push(this.#rejection(keptApart(source), failed ?? vetoed ?? [], clash, misfit));
      return;
    }
    this.accepted++;
    if (action === 'delete') this.#deleted.add(key);
    this.#changes.set(key, action === 'delete' ? null : { text: this.#asStored(text), file: this.#options.file, line });
  }

  /** The net effect of the records taken. A record sent again unchanged is not among the changes. Call once, last. */
  finish(): Effect {
    const { stored, mode } = this.#options;
    const changes = this.#changes;
    if (stored.size === 0) {
      for (const key of this.#deleted) if (changes.get(key) === null) changes.delete(key);
      return { changes, added: changes.size, changed: 0, deleted: 0 };
    }
    if (mode === 'replace') {
      for (const key of stored.keys()) if (!changes.has(key) && !this.#spared.has(key)) changes.set(key, null);
    }
    const counts = { added: 0, changed: 0, deleted: 0 };
    for (const [key, record] of changes) {
      const before = stored.get(key);
      if (record?.text === before?.text) changes.delete(key);
      else if (!record) counts.deleted++;
      else if (before) counts.changed++;
      else counts.added++;
    }
    return { changes, ...counts };
  }

  #actionOf(text: string): Action {
    const codes = this.#options.format.transactions;
    if (!codes) return 'put';
    const code = valueIn(text, codes.field);
    if (code === codes.add) return 'add';
    if (code === codes.change) return 'change';
    return code === codes.delete ? 'delete' : 'unknown';
  }

  #freeKey(key: string, action: Action): string {
    const { format, mode } = this.#options;
    const namesStored = mode !== 'replace' && (action === 'change' || action === 'delete');
    if (!format.keepsDuplicates || namesStored || !this.#changes.get(key)) return key;
    let copy = this.#lastCopies.get(key) ?? 1;
    while (this.#changes.has(copyKey(key, copy))) copy++;
    this.#lastCopies.set(key, copy);
    return copyKey(key, copy);
  }

  #clashOf(action: Action, key: string, text: string): Clash | undefined {
    const { mode, format, stored } = this.#options;
    const transaction = (detail: string, code?: string): Clash => ({ check: 'transaction', detail, code });
    if (action === 'unknown') {
      const codes = format.transactions;
      return transaction(`The code must be ${codes?.add}, ${codes?.change} or ${codes?.delete}.`);
    }
    if (mode === 'original' && (action === 'change' || action === 'delete')) {
      return transaction('This is the original file, which can only add records.');
    }
    if (mode === 'replace' && action === 'delete') {
      return transaction('A replace deletes by leaving a record out, so it cannot hold deletes.');
    }

    const earlier = this.#changes.get(key);
    const holder = earlier === undefined && stored.size > 0 ? stored.get(key) : earlier;
    if (earlier && (action === 'put' || mode === 'replace' || (action === 'add' && this.#addedHere(key)))) {
      return {
        check: 'duplicate',
        detail: `Line ${earlier.line} has already taken this key.`,
        code: action === 'change' ? undefined : 'X',
      };
    }
    if (action === 'put' || (action === 'add' && (mode === 'replace' || !holder))) return undefined;
    const same = holder && this.#sameSlotValue(holder.text, text);
    if (action !== 'add') {
      return same
        ? undefined
        : transaction('No record with this key is stored.', action === 'change' ? 'B' : undefined);
    }
    const origin = `line ${holder?.line} of ${holder?.file}`;
    if (same) return transaction(`A record with this key is already stored, from ${origin}.`, 'X');
    return { check: 'duplicate', detail: `The record from ${origin} already fills this slot.`, code: 'X' };
  }

  #addedHere(key: string): boolean {
    return !this.#options.stored.has(key) || this.#deleted.has(key);
  }

  #sameSlotValue(a: string, b: string): boolean {
    const { slot, layout } = this.#options.format;
    if (!slot) return true;
    const field = locate(layout, slot.field);
    return valueIn(a, field) === valueIn(b, field);
  }

  /** Stored as an add with no error codes, so that an export is a valid original and resending changes nothing. */
  #asStored(text: string): string {
    const { transactions, errorCodes } = this.#options.format;
    let stored = text;
    if (transactions && valueIn(text, transactions.field) !== transactions.add) {
      stored = withValue(stored, transactions.field, transactions.add);
    }
    return errorCodes && valueIn(text, errorCodes) !== '' ? withValue(stored, errorCodes, '') : stored;
  }

  #rejection(source: SourceRecord, failed: readonly Rule[], clash: Clash | undefined, misfit: boolean): Rejection {
    const { format } = this.#options;
    let name = `${misfit} ${clash?.check}`;
    for (const { id } of failed) name += `,${id}`;
    let rules = this.#ruleLists.get(name);
    if (!rules) {
      const clashed = clash && builtInRule(format, clash.check);
      const inBookOrder = format.rules.flatMap((rule) =>
        rule === clashed ? rule : failed.filter(({ id }) => id === rule.id),
      );
      rules = misfit ? [builtInRule(format, 'length'), ...inBookOrder] : inBookOrder;
      this.#ruleLists.set(name, rules);
    }
    const sent = format.transactions ? valueIn(source.text, format.transactions.field) : 'A';
    const returnCode = (rules.length === 1 && clash?.code) || sent;
    return { source, rules, returnCode, clash: clash?.detail };
  }
}
