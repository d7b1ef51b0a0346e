import { createHash } from 'node:crypto';
import { InputError } from '../../shared/engine/errors.ts';
import { valueIn } from '../../shared/engine/field.ts';
import type { Format } from '../../shared/engine/format.ts';
import { fieldsOf } from '../../shared/engine/layout.ts';
import { RecordMap } from '../../shared/engine/record-map.ts';
import type { StoredRecord } from '../../shared/engine/records.ts';
import { textBlocks } from '../../shared/files/blocks.ts';
import { writeNamedCsv, writeRecords } from '../../shared/files/write.ts';
import { CHECKSUMS_FILE, snapshotFile } from '../../shared/service/certify.ts';
import { isFinished, writesRecords } from '../../shared/service/jobs/job.ts';
import { snapshotFolder } from '../../shared/service/paths.ts';
import { progressOf } from '../../shared/service/status/progress.ts';
import { Submission } from '../../shared/service/submission.ts';
import { writeText } from '../disk.ts';
import type { Terminal } from '../terminal.ts';
import { select, withService } from './connect.ts';
import type { ServiceOptions } from './connection.ts';

interface Options extends ServiceOptions {
  readonly csv?: boolean;
  readonly certified?: boolean;
  readonly out?: string;
}

const sha256 = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

/** Takes no lease, so it looks before and after reading to see that no load was under way. */
async function storedRecords(submission: Submission, format: Format): Promise<StoredRecord[]> {
  const isLoading = ({ jobs }: Submission) => jobs.some((job) => writesRecords(job) && job.outcome && !isFinished(job));
  const busy = new InputError(
    `District ${submission.scope.district} has a load that is not finished. Export when it is.`,
  );
  if (isLoading(submission)) throw busy;
  const records = await submission.readDataset(format);
  const after = await Submission.open(submission.setup, submission.scope);
  if (isLoading(after) || after.revision !== submission.revision) throw busy;
  const ordered = RecordMap.of(records).inSourceOrder();
  return Array.from({ length: ordered.length }, (_, index) => ordered.entryAt(index)[1]);
}

/** The snapshot's own bytes, checked against the checksum on the district's receipt. */
async function certifiedBytes(
  submission: Submission,
  format: Format,
  asCsv: boolean,
  terminal: Terminal,
): Promise<Buffer | undefined> {
  const { scope, services } = submission;
  const { certification } = progressOf(submission);
  if (!certification) return undefined;
  if (certification.outOfDate)
    terminal.warn(`District ${scope.district} has sent data since it certified. This is the snapshot that it signed.`);
  if (!certification.formats.some((frozen) => frozen.format === format.name)) return Buffer.alloc(0);
  const [folder, name] = [snapshotFolder(scope, certification.id), snapshotFile(format, asCsv)];
  const [sums, bytes] = await Promise.all([
    services.bucket.readBytes(folder + CHECKSUMS_FILE),
    services.bucket.readBytes(folder + name),
  ]);
  if (sha256(sums) !== certification.checksum || !sums.includes(`${sha256(bytes)}  ${name}\n`)) {
    throw new InputError(`${folder}${name} does not match the checksum that district ${scope.district} certified.`);
  }
  return bytes;
}

const withoutHeader = (csv: Buffer) => csv.subarray(csv.indexOf('\n') + 1);

async function* snapshots(
  submissions: readonly Submission[],
  format: Format,
  options: Options,
  terminal: Terminal,
): AsyncGenerator<string> {
  const headed = options.csv || format.form.type === 'table';
  let [certified, written] = [0, 0];
  for (const submission of submissions) {
    const bytes = await certifiedBytes(submission, format, Boolean(options.csv), terminal);
    if (!bytes && submissions.length > 1)
      terminal.warn(`District ${submission.scope.district} has not certified, and is left out.`);
    if (bytes) certified++;
    if (bytes?.length) yield* textBlocks(headed && written++ > 0 ? withoutHeader(bytes) : bytes);
  }
  if (certified === 0) throw new InputError('There is no certified snapshot to export.');
}

async function* asJson(submissions: readonly Submission[], format: Format): AsyncGenerator<string> {
  let separator = '';
  yield '[';
  for (const submission of submissions) {
    for (const { text, ...origin } of await storedRecords(submission, format)) {
      const values = Object.fromEntries(fieldsOf(format.layout).map((field) => [field.name, valueIn(text, field)]));
      yield `${separator}\n  ${JSON.stringify({ district: submission.scope.district, ...origin, values })}`;
      separator = ',';
    }
  }
  yield '\n]\n';
}

/** A district at a time, so that a statewide export never sits in memory. A header or trailer is written once per file. */
async function* current(submissions: readonly Submission[], format: Format, options: Options): AsyncGenerator<string> {
  const headed = options.csv || format.form.type === 'table';
  for (const [index, submission] of submissions.entries()) {
    const { scope, services } = submission;
    const texts = (await storedRecords(submission, format)).map(({ text }) => text);
    const pieces = options.csv
      ? writeNamedCsv(format, texts)
      : writeRecords(format, texts, { scope, madeAt: services.clock.now() });
    if (headed && index > 0) pieces.next();
    yield* pieces;
  }
}

export const exportRecords = (name: string, options: Options, terminal: Terminal) =>
  withService(options, terminal, async (connection) => {
    if (options.json && (options.csv || options.certified))
      throw new InputError('--json cannot be combined with --csv or --certified.');
    const { setup, survey, scopes } = await select(connection, options);
    const format = (await setup.rulebook(survey, scopes[0]?.district ?? '')).format(name);
    if (
      scopes.length > 1 &&
      !options.csv &&
      !options.json &&
      format.form.type === 'delimited' &&
      format.form.envelope
    ) {
      throw new InputError(`A ${name} file has one header and trailer for one district. Give --district, or --csv.`);
    }
    const submissions = await Promise.all(scopes.map((scope) => Submission.open(setup, scope)));
    const stored = () => (options.json ? asJson(submissions, format) : current(submissions, format, options));
    const pieces = options.certified ? snapshots(submissions, format, options, terminal) : stored();
    await (options.out === undefined ? terminal.stream(pieces) : writeText(options.out, pieces));
  });
