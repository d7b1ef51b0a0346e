import type { Span } from './field.ts';
import { IntList, type StringReader } from './packed.ts';
import { RecordRows } from './record-rows.ts';
import type { RecordRun } from './record-run.ts';
import type { StoredRecord } from './records.ts';
import { StringIndex } from './string-index.ts';

const ABSENT = -1;
const NULL = -2;

/** Records by position, so that a caller can read their text without an object being made for each. */
export interface RecordList {
  readonly length: number;
  textAt(index: number): string;
  valueAt(index: number, field: Span): string;
  screenAt<Result>(index: number, screen: StringReader<Result>): Result;
}

export interface KeyedRecordList extends RecordList {
  entryAt(index: number): [key: string, record: StoredRecord];
}

/**
 * A `Map` of records that takes little more memory than their text, and less for those from runs. It differs in two
 * ways: each read makes a new record object, and a key that is deleted and set again keeps its first place in the order.
 */
export class RecordMap<Value extends StoredRecord | null = StoredRecord> implements Map<string, Value> {
  readonly [Symbol.toStringTag] = 'RecordMap';
  #size = 0;
  readonly #records = new RecordRows();
  readonly #keyOfRow: (row: number) => string;
  #keys: StringIndex;
  /** For each key's number, its record's row. */
  #rows = new IntList();

  /** `keyOf` is for the records that come by `addRun`, whose keys are not kept. */
  constructor(keyOf: (text: string) => string = String) {
    this.#keyOfRow = (row) => keyOf(this.#records.textAt(row));
    this.#keys = new StringIndex(this.#keyOfRow);
  }

  /** The map itself if it is packed, and otherwise a packed copy. */
  static of(records: ReadonlyMap<string, StoredRecord>): RecordMap {
    if (records instanceof RecordMap) return records;
    const packed = new RecordMap();
    for (const [key, record] of records) packed.set(key, record);
    return packed;
  }

  get size(): number {
    return this.#size;
  }

  has(key: string): boolean {
    return this.#rowOf(key) !== ABSENT;
  }

  get(key: string): Value | undefined {
    const row = this.#rowOf(key);
    return row === ABSENT ? undefined : this.#valueAt(row);
  }

  set(key: string, record: Value): this {
    const number = this.#keys.add(key);
    const row = record ? this.#records.copy(record) : NULL;
    if (number === this.#rows.length || this.#rows.at(number) === ABSENT) this.#size++;
    if (number === this.#rows.length) this.#rows.push(row);
    else this.#rows.set(number, row);
    return this;
  }

  /**
   * Adds a run's records from the index `from` on, given their keys' hashes. It stops at the first that has
   * `NO_HASH` or whose key may have been set before, and gives its index.
   */
  addRun(run: RecordRun, hashes: Int32Array, from: number, file: string): number {
    const firstRow = this.#records.length;
    const to = this.#keys.addByHashes(hashes, from, run.starts.length, firstRow);
    this.#records.addRun(run, from, to, file);
    this.#rows.pushSeries(firstRow, 1, to - from);
    this.#size += to - from;
    return to;
  }

  /** False only if no key with this hash was ever set. */
  mayHave(hash: number): boolean {
    return this.#keys.mayHold(hash);
  }

  /** Makes room for so many keys in all. */
  reserve(records: number): void {
    this.#keys.reserve(records);
  }

  delete(key: string): boolean {
    if (!this.has(key)) return false;
    this.#rows.set(this.#keys.find(key), ABSENT);
    this.#size--;
    return true;
  }

  clear(): void {
    this.#keys = new StringIndex(this.#keyOfRow);
    this.#rows = new IntList();
    this.#size = 0;
  }

  keys(): MapIterator<string> {
    return this.#each((number) => this.#keys.at(number));
  }

  values(): MapIterator<Value> {
    return this.#each((number) => this.#valueAt(this.#rows.at(number)));
  }

  entries(): MapIterator<[string, Value]> {
    return this.#each((number) => this.#entryAt(number));
  }

  [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }

  forEach(visit: (record: Value, key: string, map: this) => void): void {
    for (const [key, record] of this) visit(record, key, this);
  }

  /** The records as they now stand, by file and line. Storage gives them in no useful order, and no report may depend on it. */
  inSourceOrder(this: RecordMap): KeyedRecordList {
    const numbers = new Int32Array(this.#size);
    const bySource = (a: number, b: number) => this.#compare(this.#rows.at(a), this.#rows.at(b));
    let sorted = true;
    for (let number = 0, count = 0; number < this.#rows.length; number++) {
      if (this.#rows.at(number) === ABSENT) continue;
      if (sorted && count > 0) sorted = bySource(numbers[count - 1] as number, number) < 0;
      numbers[count++] = number;
    }
    if (!sorted) numbers.sort(bySource);
    return {
      length: numbers.length,
      textAt: (index) => this.#records.textAt(this.#rows.at(numbers[index] as number)),
      valueAt: (index, field) => this.#records.valueAt(this.#rows.at(numbers[index] as number), field),
      screenAt: (index, screen) => this.#records.read(this.#rows.at(numbers[index] as number), screen),
      entryAt: (index) => this.#entryAt(numbers[index] as number),
    };
  }

  #compare(a: number, b: number): number {
    const records = this.#records;
    if (records.fileAt(a) !== records.fileAt(b)) return records.fileAt(a) < records.fileAt(b) ? -1 : 1;
    return records.lineAt(a) - records.lineAt(b) || (records.textAt(a) < records.textAt(b) ? -1 : 1);
  }

  *#each<Item>(read: (number: number) => Item): MapIterator<Item> {
    for (let number = 0; number < this.#rows.length; number++) if (this.#rows.at(number) !== ABSENT) yield read(number);
  }

  #rowOf(key: string): number {
    const number = this.#size === 0 ? -1 : this.#keys.find(key);
    return number < 0 ? ABSENT : this.#rows.at(number);
  }

  #entryAt(number: number): [string, Value] {
    return [this.#keys.at(number), this.#valueAt(this.#rows.at(number))];
  }

  #valueAt(row: number): Value {
    return (row === NULL ? null : this.#records.recordAt(row)) as Value;
  }
}
