import { join } from 'node:path';
import Papa from 'papaparse';
import type { Day } from '../../shared/engine/dates.ts';
import { InputError } from '../../shared/engine/errors.ts';
import { checkScope, formatsOf, type Pack, type Sample, type SampleRequest } from '../../shared/engine/pack.ts';
import { findFormat } from '../../shared/engine/rulebook.ts';
import { counted, listed } from '../../shared/engine/words.ts';
import { extensionOf, writeRecords } from '../../shared/files/write.ts';
import { DEFAULT_STATE } from '../../shared/packs/choose.ts';
import { alignedRows } from '../../shared/reports/text.ts';
import { writePieces } from '../disk.ts';
import {
  type CommonOptions,
  defineCommand,
  numberArgument,
  packOf,
  type Register,
  type ScopeOptions,
  scopeOf,
  withScope,
} from '../options.ts';

const MOST_STUDENTS = 10_000_000;
const RECORDS_PER_PROGRESS = 10_000;

export interface WrittenSample {
  readonly files: readonly { readonly path: string; readonly format: string; readonly records: number }[];
  /** The folder of the tables. */
  readonly reference: string;
  readonly tables: readonly { readonly path: string; readonly table: string; readonly rows: number }[];
  readonly surveyDate?: Day;
}

export interface WriteSampleOptions {
  /** Write only these formats. */
  readonly formats?: readonly string[];
  readonly progress?: (line: string) => void;
}

function chosenFiles({ files }: Sample, names: readonly string[] | undefined): Sample['files'] {
  const made = files.map(({ format }) => format);
  const absent = names?.find((name) => !made.includes(name));
  if (absent !== undefined) throw new InputError(`This sample has no ${absent} file. Choose ${listed(made)}.`);
  return files.filter(({ format }) => names?.includes(format) ?? true);
}

function tableCsv({ table, rows }: Sample['tables'][number]): string {
  const columns = Object.entries(table.columns)
    .filter(([name, { optional }]) => !optional || rows.some((row) => row[name]))
    .map(([name]) => name);
  return `${Papa.unparse([columns, ...rows.map((row) => columns.map((name) => row[name]))], { newline: '\n' })}\n`;
}

/** Writes a made-up district's files to `folder` and its tables to `folder/reference`. A request always gives the same bytes. */
export async function writeSample(
  pack: Pack,
  request: SampleRequest,
  folder: string,
  { formats, progress }: WriteSampleOptions = {},
): Promise<WrittenSample> {
  const { district, year, survey } = request;
  const scope = { district, year, survey };
  checkScope(pack, scope);
  if (!pack.sample) throw new InputError(`The ${pack.name} pack cannot make samples.`);
  const sample = pack.sample(request);
  const madeAt = new Date(`${sample.surveyDate ?? `${pack.startYear(year)}-10-01`}T12:00:00Z`);

  const files = [];
  for (const file of chosenFiles(sample, formats)) {
    const format = findFormat(formatsOf(pack, year), file.format);
    const path = join(folder, format.name + extensionOf(format));
    let records = 0;
    function* counting() {
      for (const record of file.records()) {
        if (++records % RECORDS_PER_PROGRESS === 0) progress?.(`Writing ${format.name}: ${counted(records, 'record')}`);
        yield record;
      }
    }
    await writePieces(path, writeRecords(format, counting(), { scope, madeAt }));
    files.push({ path, format: format.name, records });
  }

  const reference = join(folder, 'reference');
  const tables = [];
  for (const data of sample.tables) {
    const path = join(reference, `${data.table.name}.csv`);
    await writePieces(path, [tableCsv(data)]);
    tables.push({ path, table: data.table.name, rows: data.rows.length });
  }
  return { files, reference, tables, surveyDate: sample.surveyDate };
}

interface Options extends CommonOptions, ScopeOptions {
  readonly out: string;
  readonly students: number;
  readonly errors: number;
  readonly seed: number;
  readonly format?: readonly string[];
}

/** The arguments of the `rollbook check` that checks what was written. */
function checkArguments(pack: Pack, request: SampleRequest, written: WrittenSample, module?: string): string[] {
  const options = {
    state: pack.state === DEFAULT_STATE ? undefined : pack.state,
    pack: module,
    district: request.district,
    year: request.year,
    survey: request.survey,
    'survey-date': written.surveyDate,
    reference: written.tables.length > 0 ? written.reference : undefined,
  };
  const given = Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, value]));
  return ['check', ...given, ...written.files.map(({ path }) => path)];
}

function shellWord(word: string): string {
  if (process.platform === 'win32') return /^[\w.:\\/-]+$/.test(word) ? word : `"${word}"`;
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export const registerSample: Register = (program, terminal) => {
  withScope(defineCommand(program, 'sample', "Write a made-up district's files, and the tables to check them with"))
    .requiredOption('--out <dir>', 'where to write; files of the same names are replaced')
    .requiredOption('--students <count>', 'the size of the district', numberArgument(1, MOST_STUDENTS, { whole: true }))
    .option('--errors <rate>', 'the share of records to spoil, such as 0.02', numberArgument(0, 1, { whole: false }), 0)
    .option(
      '--seed <number>',
      'the same seed gives the same people',
      numberArgument(0, Number.MAX_SAFE_INTEGER, { whole: true }),
      1,
    )
    .option('--format <format...>', 'write only these formats')
    .action(async (options: Options) => {
      const pack = await packOf(options);
      const { students, errors: errorRate, seed } = options;
      const request = { ...scopeOf(pack, options), students, errorRate, seed };
      const written = await writeSample(pack, request, options.out, {
        formats: options.format,
        progress: (line) => terminal.progress(line),
      });
      const check = checkArguments(pack, request, written, options.pack);
      if (options.json) return terminal.json({ ...written, check });
      terminal.print(
        ...alignedRows([
          ['File', 'Records'],
          ...written.files.map(({ path, records }) => [path, records]),
          ...written.tables.map(({ path, rows }) => [path, rows]),
        ]),
        '',
        'Everyone in these files is made up. To check them:',
        `  rollbook ${check.map(shellWord).join(' ')}`,
      );
    });
};
