import { HIGHEST_ASCII, WORD_BYTES } from './bytes.ts';
import { Classifier } from './classifier.ts';
import type { Surroundings } from './compile.ts';
import type { Condition } from './conditions.ts';
import { EITHER, type Forecast, forecastOf, type Outlook } from './forecast.ts';
import { inquiriesInto } from './inquiries.ts';
import type { Sieve } from './sieve.ts';

const MOST_KINDS = 10_000;
const PLACES = 1 << 11;

const encoder = new TextEncoder();

/** The checks in their order, less some that a record is sure to pass. */
export interface Suspects<Check> {
  readonly checks: readonly Check[];
  /** The record is sure to fail them all. */
  readonly certain: boolean;
}

/** Records whose values fall in the same classes. */
interface Kind<Check> {
  readonly classes: readonly number[];
  readonly suspects: Suspects<Check>;
  /** The suspects when no sieve lets the record through, if that tells more. */
  readonly whenUnlisted: Suspects<Check> | undefined;
  /** Another kind with the same place in the table. */
  next: Kind<Check> | undefined;
}

function isSame(kept: readonly number[], classes: Float64Array): boolean {
  for (let at = 0; at < classes.length; at++) if (kept[at] !== classes[at]) return false;
  return true;
}

/**
 * Tells which checks a record might fail, so that only those are run. A million records hold only some hundreds of
 * mixtures of values that the conditions tell apart, and each is worked out once.
 */
export class Triage<Check extends { readonly condition: Condition }> {
  readonly #forecasts = new Map<Check, Forecast>();
  readonly #classifier: Classifier;
  readonly #sieves: readonly Sieve[];
  /** What the forecasts suppose of the lookups that have sieves. */
  #listed: Outlook = EITHER;
  /** How long a record must be to hold all that is read. */
  readonly #reach: number;
  readonly #scratch: Uint8Array;
  readonly #kinds = new Array<Kind<Check> | undefined>(PLACES).fill(undefined);
  #kindCount = 0;
  readonly #unknownKind: Kind<Check>;
  #kind: Kind<Check>;

  constructor(checks: readonly Check[], around: Surroundings) {
    const { probes, sieves } = inquiriesInto(
      checks.map(({ condition }) => condition),
      around,
    );
    const classifier = new Classifier(probes.map(({ probe }) => probe));
    const known = new Map<Condition, Forecast>([...sieves.keys()].map((leaf) => [leaf, () => this.#listed]));
    for (const [probe, { leaves }] of probes.entries())
      for (const [index, leaf] of leaves.entries()) known.set(leaf, () => classifier.answersOf(probe)[index]);
    for (const check of checks) this.#forecasts.set(check, forecastOf(check.condition, known));
    this.#classifier = classifier;
    this.#sieves = [...sieves.values()];
    const readers = [...this.#sieves, ...probes.map(({ probe }) => probe)];
    this.#reach = Math.max(0, ...readers.map(({ offsets }) => Math.max(...offsets) + 1));
    this.#scratch = new Uint8Array(this.#reach + WORD_BYTES);
    this.#unknownKind = { classes: [], suspects: { checks, certain: false }, whenUnlisted: undefined, next: undefined };
    this.#kind = this.#kindOfRecord();
  }

  suspectsOfText(text: string): Suspects<Check> {
    const scratch = this.#scratch;
    const { read, written } = encoder.encodeInto(text, scratch);
    if (read !== written || read < this.#reach)
      for (let at = 0; at < this.#reach; at++) scratch[at] = Math.min(text.charCodeAt(at), HIGHEST_ASCII);
    return this.suspectsOfAscii(scratch, 0, text.length);
  }

  suspectsOfAscii(bytes: Uint8Array, at: number, length: number): Suspects<Check> {
    if (length < this.#reach) return this.#unknownKind.suspects;
    if (at + this.#scratch.length > bytes.length) {
      this.#scratch.set(bytes.subarray(at));
      return this.suspectsOfAscii(this.#scratch, 0, length);
    }
    if (this.#classifier.read(bytes, at)) this.#kind = this.#kindOfRecord();
    const { suspects, whenUnlisted } = this.#kind;
    if (!whenUnlisted) return suspects;
    for (const sieve of this.#sieves) if (sieve.mayList(bytes, at)) return suspects;
    return whenUnlisted;
  }

  #kindOfRecord(): Kind<Check> {
    const { packed, hash } = this.#classifier;
    const place = (hash >>> 16) & (this.#kinds.length - 1);
    let last: Kind<Check> | undefined;
    for (let kind = this.#kinds[place]; kind; kind = kind.next) {
      if (isSame(kind.classes, packed)) return kind;
      last = kind;
    }
    if (this.#kindCount === MOST_KINDS) return this.#unknownKind;
    // Common kinds come early, so a new one goes last.
    const kind = this.#newKind();
    if (last) last.next = kind;
    else this.#kinds[place] = kind;
    return kind;
  }

  #newKind(): Kind<Check> {
    const suspects = this.#narrowed(this.#unknownKind.suspects, EITHER);
    const unlisted = this.#narrowed(suspects, false);
    const tellsMore = unlisted.checks.length < suspects.checks.length || unlisted.certain !== suspects.certain;
    this.#kindCount++;
    const classes = Array.from(this.#classifier.packed);
    return { classes, suspects, whenUnlisted: tellsMore ? unlisted : undefined, next: undefined };
  }

  #narrowed(suspects: Suspects<Check>, listed: Outlook): Suspects<Check> {
    this.#listed = listed;
    const checks: Check[] = [];
    let certain = true;
    for (const check of suspects.checks) {
      const outcome = this.#forecasts.get(check)?.();
      if (outcome !== true) checks.push(check);
      if (typeof outcome !== 'boolean') certain = false;
    }
    return { checks, certain };
  }
}
