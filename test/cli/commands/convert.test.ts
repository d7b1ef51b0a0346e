import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formatsOf } from '../../../shared/engine/pack.ts';
import { packFor } from '../../../shared/packs/choose.ts';
import { studentEndOfYearStatus } from '../../../shared/packs/fl/student-end-of-year-status/index.ts';
import { builtInPacks } from '../../../shared/packs/index.ts';
import { rollbook, scratchFolder } from '../../support/cli.ts';
import { recordOf } from '../../support/rules.ts';
import { END_OF_YEAR, studentRecord } from '../../support/student-records.ts';

const folder = scratchFolder();
const scope = { district: '01', year: '1415', survey: '5' };
const line = (n) => recordOf(studentEndOfYearStatus, studentRecord(END_OF_YEAR, scope, { student: `01234567${n}X` }));
const text = `${line(1)}\n${line(2)}\n`;
const fixed = folder.write(`${END_OF_YEAR}.txt`, text);
const named = (name, content) => `${END_OF_YEAR}=${folder.write(name, content)}`;

/** A one-record CSV for a state's format. */
function csvFor(state, name, values) {
  const fields = Object.values(
    formatsOf(packFor(state, builtInPacks)).find((format) => format.name === name).layout.fields,
  );
  const rows = [fields.map((field) => field.name), fields.map(({ id }) => values[id] ?? '')];
  return folder.write(`${name}.csv`, rows.map((row) => `"${row.join('","')}"`).join('\n'));
}

describe('rollbook convert', () => {
  it('prints CSV for a fixed-width file, and the fixed-width file for that CSV', async () => {
    const { code, out } = await rollbook('convert', fixed);
    expect(code).toBe(0);
    expect(out).toMatch(/^"District Number, Current Enrollment",.*\r\n01,0021,012345671X,5,1415,/);
    expect(await rollbook('convert', named('back.csv', out))).toMatchObject({ code: 0, out: text, err: '' });
  });

  it('goes to a workbook and back', async () => {
    const book = folder.path(`${END_OF_YEAR}.xlsx`);
    await rollbook('convert', fixed, '--out', book);
    expect(readFileSync(book).subarray(0, 2).toString()).toBe('PK');
    expect((await rollbook('convert', book)).out).toBe(text);
  });

  it('reports a record that it cannot convert, and converts the rest', async () => {
    const csv = (await rollbook('convert', fixed)).out.replace('0021,012345671X', '00021,012345671X');
    const { code, out, err } = await rollbook('convert', named('long.csv', csv));
    expect({ code, out }).toEqual({ code: 1, out: `${line(2)}\n` });
    expect(err).toMatch(/1 record could not be converted.*\n {2}line 2: School Number, Current Enrollment is too long/);
    const { json } = await rollbook('convert', named('long.csv', csv), '--json');
    expect(json()).toMatchObject({ read: 2, converted: 1, problems: [{ line: 2 }], text: `${line(2)}\n` });
  });

  it('says when text in filler has no column to go to', async () => {
    const { err } = await rollbook('convert', named('filler.txt', `${line(1).slice(0, 29)}X${line(1).slice(30)}`));
    expect(err).toContain('Positions 29-34 are filler');
  });

  it('tidies a name as Georgia asks, between a header and a trailer', async () => {
    const csv = csvFor('ga', 'student-batch', { recordType: 'ID', lastName: '*Smith, Jr. (Jones)*', localId: '7' });
    expect((await rollbook('convert', '--state', 'ga', csv)).out).toMatch(
      /^TH .*\nID,,,Smith,,,Jr\.,,,,7,,,,,\nTT \d+ 3\n$/,
    );
  });

  it("names a file in a folder by Texas's convention, and only then needs the district", async () => {
    const csv = csvFor('tx', 'unique-id', { recordType: 'ID', school: '227901001', suffix: 'Jr', localId: '7' });
    const args = ['convert', '--state', 'tx', csv];
    expect((await rollbook(args)).out).toContain('\nID,227901001,,,,,1,');
    const out = `${folder.path('tx')}/`;
    expect(await rollbook(args, '--out', out)).toMatchObject({
      code: 2,
      err: expect.stringContaining('needs --district'),
    });
    await rollbook(args, '--out', out, '--district', '227901');
    expect(readdirSync(out)).toEqual([expect.stringMatching(/^227901-001-Student-\d{14}\.csv$/)]);
  });

  it.each([
    [[fixed, '--to', 'own', '--out', fixed], 2, 'is the file being read'],
    [[fixed, '--to', 'xlsx'], 2, 'Give --out'],
    [[`staff-payroll=${fixed}`], 1, `looks like ${END_OF_YEAR}`],
  ])('stops with the cause (%#)', async (args, code, cause) => {
    expect(await rollbook('convert', args)).toMatchObject({ code, out: '', err: expect.stringContaining(cause) });
    expect(readFileSync(fixed, 'utf8')).toBe(text);
  });
});
