import type { Scope } from './context.ts';

/** How a format's own files are laid out. CSV and workbooks with a header row are read for every format. */
export type FileForm = FixedWidthForm | DelimitedForm | HeadedTableForm;

export interface FixedWidthForm {
  readonly type: 'fixed-width';
  /** `exact`: one record of another length refuses the file. `open`: any blank tail is accepted. */
  readonly length?: 'exact' | 'open';
}

export interface DelimitedForm {
  readonly type: 'delimited';
  /** Used for writing, and for reading unless the header record names another. */
  readonly delimiter: string;
  /** The text qualifier, if the format has one. */
  readonly quote?: string;
  /** A record with another number of columns refuses the file, where it would otherwise be rejected alone. */
  readonly exactColumns?: boolean;
  readonly envelope?: Envelope;
}

/** CSV with a header row, for formats that have no published layout. */
export interface HeadedTableForm {
  readonly type: 'table';
}

/** What a writer knows about the file that it is making. */
export interface FileFacts {
  readonly scope: Scope;
  readonly madeAt: Date;
}

/** The header and trailer records around a file's details. Checks throw `Refusal`. */
export interface Envelope {
  /** Whether a line is meant as a header record, right or wrong. */
  isHeader(line: string): boolean;
  isTrailer(line: string): boolean;
  readHeader(line: string): EnvelopeHeader;
  write(facts: FileFacts): { readonly header: string; trailer(details: number): string };
}

export interface EnvelopeHeader {
  readonly delimiter: string;
  readonly quote?: string;
  checkTrailer(line: string, details: number): void;
}

/** Why a record could not be put into its layout. It is reported under the format's length check. */
export interface ReadFault {
  readonly detail: string;
  /** The values concerned, as sent, by field name. */
  readonly values?: Readonly<Record<string, string>>;
  /** How far a fixed-width line's later values lie to the right of their places. Negative is to the left. */
  readonly shift?: number;
}

/** A record as a reader hands it to the engine. */
export interface SourceRecord {
  /** The line or row number that the user sees. */
  readonly line: number;
  /** Exactly as long as the layout. */
  readonly text: string;
  /** What was sent, when `text` cannot hold all of it: the line, or every field's value by field id. */
  readonly sent?: string | Readonly<Record<string, string>>;
  /** Rejects the record. */
  readonly fault?: ReadFault;
  /** Harmless alone, but the likely cause if one of the record's values fails a rule, and then it is reported first. */
  readonly doubt?: ReadFault;
}
