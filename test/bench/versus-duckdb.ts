import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withValue } from '../../shared/engine/field.ts';
import { groupBy } from '../../shared/engine/grouping.ts';
import { fieldsOf } from '../../shared/engine/layout.ts';
import { ADULT_GRADES, SCHOOL_GRADES } from '../../shared/packs/fl/grades.ts';
import * as codes from '../../shared/packs/fl/student-end-of-year-status/codes.ts';
import { studentEndOfYearStatus } from '../../shared/packs/fl/student-end-of-year-status/index.ts';
import { Random } from '../../shared/sample/random.ts';
import { count, inScratchFolder, measure, medians, rollbook, script } from './measure.ts';
import { checkArguments, configFor, END_OF_YEAR, sample } from './samples.ts';

const RECORDS = 1_000_000;
const REPEATED = 0.002;
const MISKEYED = 0.003;
const ROUNDS = 9;

const { layout, rules } = studentEndOfYearStatus;
const rejectRules = rules.filter(({ id, kind }) => kind === 'reject' && id !== 'LENGTH');

/** Real codes in the wrong company, for the rules that compare fields. */
const CODES = {
  grade: [...SCHOOL_GRADES, ...ADULT_GRADES],
  promotion: [...'ADNPRZ'],
  diploma: [...codes.STANDARD_DIPLOMAS, ...codes.SPECIAL_DIPLOMAS, ...codes.ADULT_DIPLOMAS],
  certificate: codes.CERTIFICATES,
  withdrawalReason: codes.WITHDRAWAL_REASONS,
  exitTest: [...'PF'],
};

function miskeyed(line, random) {
  if (random.chance(0.5)) {
    const id = random.pick(Object.keys(CODES));
    return withValue(line, layout.fields[id], random.pick(CODES[id]));
  }
  const { start, end } = random.pick(fieldsOf(layout).filter(({ id }) => id !== 'errorCodes'));
  const at = random.int(start, end - 1);
  return line.slice(0, at) + random.pick('0179CDX-') + line.slice(at + 1);
}

/** The sample's own faults touch a few rules and no key. Repeats and slips are added, so that every rule is put to work. */
function spoil(from, to) {
  const random = new Random('benchmark');
  const lines = readFileSync(from, 'latin1').split('\n', RECORDS);
  for (let index = 0; index < lines.length; index++) {
    if (random.chance(REPEATED)) lines[index] = lines[random.int(0, index)];
    if (random.chance(MISKEYED)) lines[index] = miskeyed(lines[index], random);
  }
  writeFileSync(to, `${lines.join('\n')}\n`, 'latin1');
}

const verdict = (line, failed) => `${line} ${failed.sort().join(' ')}`;

/** Throws unless both sides reject the same lines for the same rules, and every rule rejects some. */
function compare(ours, theirs) {
  const { files, findings } = JSON.parse(ours.output);
  // SQL has no counterpart to the note that a rejected line may be out of place.
  const rejects = findings.filter(({ kind, rule }) => kind === 'reject' && rule !== 'LENGTH');
  const found = [...groupBy(rejects, ({ line }) => line)].map(([line, all]) =>
    verdict(
      line,
      all.map(({ rule }) => rule),
    ),
  );
  const expected = theirs.output
    .trim()
    .split('\n')
    .map((row) => row.split(' '))
    .map(([line, ...failed]) => verdict(line, failed));
  const differs = (found.length > expected.length ? found : expected).findIndex((_, at) => found[at] !== expected[at]);
  if (differs >= 0) throw new Error(`Rollbook says "${found[differs]}" where DuckDB says "${expected[differs]}".`);
  const [{ read, rejected }] = files;
  if (read !== RECORDS || rejected !== expected.length) throw new Error(`Rollbook rejected ${rejected} of ${read}.`);
  const idle = rejectRules.filter(({ id }) => !rejects.some(({ rule }) => rule === id));
  if (idle.length > 0)
    throw new Error(`No record fails ${idle.map(({ id }) => id)}, so the two sides are not compared there.`);
  return rejected;
}

export async function versusDuckDb(report) {
  if (!existsSync(script('node_modules/@duckdb/node-api')))
    execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: import.meta.dirname, stdio: 'inherit' });
  const made = await sample({ students: RECORDS, formats: [END_OF_YEAR] });
  await inScratchFolder(async (folder) => {
    const [path, config] = [join(folder, 'records.txt'), join(folder, 'config.json')];
    spoil(made.files[0].path, path);
    const off = Object.fromEntries(rules.filter(({ kind }) => kind !== 'reject').map(({ id }) => [id, 'off']));
    writeFileSync(config, JSON.stringify(configFor(made, { rules: { [END_OF_YEAR]: off } })));
    const check = [...checkArguments({ ...made, files: [{ format: END_OF_YEAR, path }] }), '--json'];

    const [reading, duckDb, rejectsOnly, whole] = await medians(ROUNDS, [
      () => measure([script('read-lines.mjs'), path]),
      () => measure([script('duckdb.mjs'), path, made.reference]),
      () => rollbook(...check, '--config', config),
      () => rollbook(...check),
    ]);
    const [rejected] = [rejectsOnly, whole].map((ours) => compare(ours, duckDb));
    const times = (ours, measured) => `${(duckDb[measured] / ours[measured]).toFixed(2)} times`;
    report.run('Reading the lines', reading);
    report.run(`DuckDB, ${rejectRules.length} reject rules`, duckDb);
    report.run('check, the same rules', rejectsOnly);
    report.run('check, with its exceptions and aggregate too', whole);
    report.note(`Both sides reject the same ${count(rejected)} of ${count(RECORDS)} records, for the same rules.`);
    report.note(`DuckDB takes ${times(rejectsOnly, 'cpu')} the CPU time for the same rules.`);
    report.note(`With its other edits too, check has ${times(whole, 'wall')} DuckDB's speed.`);
    report.target(
      "At least 1.5 times DuckDB's speed",
      times(rejectsOnly, 'wall'),
      duckDb.wall >= 1.5 * rejectsOnly.wall,
    );
  });
}
