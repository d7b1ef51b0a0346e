import fc from 'fast-check';
import { expect, it } from 'vitest';
import { judgeFile } from '../../../shared/check/judge-file.ts';
import { decideFile } from '../../../shared/engine/decide.ts';
import { amendFormat } from '../../../shared/engine/index.ts';
import { isRun } from '../../../shared/engine/record-run.ts';
import { readBatches, readRecords } from '../../../shared/files/read.ts';
import { BLOCK_BYTES } from '../../../shared/files/streams.ts';
import { recordOf, rulebookFor } from '../../support/rules.ts';
import { member, members, packOf, SCOPE, verdicts } from '../engine/clubs.ts';

const rulebook = rulebookFor(packOf(members), SCOPE);
const { context } = rulebook;
const mostly = (usual, ...others) => fc.oneof({ weight: 5, arbitrary: fc.constant(usual) }, fc.constantFrom(...others));

const SLIPS = {
  none: (line) => line,
  trimmed: (line) => line.trimEnd(),
  halfTrimmed: (line) => line.slice(0, 35),
  cut: (line) => line.slice(0, 12),
  shifted: (line) => ` ${line}`.slice(0, line.length),
  longer: (line) => `${line}X`,
  blank: (line) => ' '.repeat(line.length),
};

const row = fc.record({
  student: fc.nat(150).map((number) => String(number).padStart(4, '0')),
  level: mostly('J1', 'J2', 'S1', '#1', '%1', ''),
  club: mostly('ART', 'ZOO', 'BAD', 'art'),
  joined: mostly('2024-09-01', '', 'Zoë', 'a\tb', 'a\rb', '\x7f'),
  transaction: mostly('A', 'C', 'D', 'X'),
  errorCodes: mostly('', '2'),
  slip: mostly('none', ...Object.keys(SLIPS)),
  end: mostly('\n', '\r\n', '\r', '\n\n', '  \n', '\n\x1a'),
});

const lineOf = ({ slip = 'none', end = '\n', ...values }) => SLIPS[slip](recordOf(members, member(values))) + end;

/** Only blocks after the first two are released, so blank lines push the records to `before` bytes short of the fourth. */
function fileOf(lines, before) {
  const opening = lineOf({ student: '9999' });
  const padding = `${' '.repeat(9999)}\n`.repeat(79).slice(opening.length + before - 3 * BLOCK_BYTES);
  return Buffer.from(opening + padding + lines.join(''));
}

/** Spoils each block as soon as the reader lets go of it, as a source that reads into it again would. */
function* releasable(file) {
  for (let at = 0; at < file.length; at += BLOCK_BYTES) {
    const chunk = new Uint8Array(file.subarray(at, at + BLOCK_BYTES));
    yield Object.assign(chunk, { release: () => chunk.fill(63) });
  }
}

async function recordsInRuns(file) {
  let count = 0;
  for await (const batch of readBatches([file], { format: members, context, runs: true }))
    for (const run of batch.filter(isRun)) count += run.starts.length;
  return count;
}

const outcome = (decision) => [decision.read, decision.added, decision.rejections, [...decision.changes]];

it.each(['original', 'replace', 'update'])("decides from a file's bytes as it does from its text: %s", async (mode) => {
  let inRuns = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 60, maxLength: 80 }), fc.nat(2500), async (rows, before) => {
      const file = fileOf(rows.map(lineOf), before);
      const options = { rulebook, format: members, file: 'members.txt', mode, stored: new Map() };
      const { decision } = await judgeFile({ ...options, bytes: releasable(file) });
      const plain = await decideFile({ ...options, records: readRecords([file], { format: members, context }) });
      expect(outcome(decision)).toEqual(outcome(plain));
      inRuns += await recordsInRuns(file);
    }),
    { seed: 1415, numRuns: 25 },
  );
  expect(inRuns).toBeGreaterThan(600);
});

it.each([
  ['whole lines', {}],
  ['Windows line ends', { end: '\r\n' }],
  ['trimmed lines', { slip: 'trimmed' }],
  ['trimmed lines with Windows line ends', { slip: 'trimmed', end: '\r\n' }],
])('takes %s as bytes, and finds the repeat and the bad code among them', async (_, form) => {
  const rows = [{ student: '0001' }, { student: '0002', club: 'BAD' }, { student: '0003' }, { student: '0001' }];
  const file = fileOf(
    rows.map((values) => lineOf({ ...values, ...form })),
    1000,
  );
  const options = { rulebook, format: members, file: 'members.txt', mode: 'original', stored: new Map() };
  const { decision } = await judgeFile({ ...options, bytes: releasable(file) });
  // One record and 79 blank lines come first.
  expect(verdicts(decision)).toBe('82:A:2 84:X:DUPLICATE');
  expect(decision.changes.get('0003#01#J#1#2024')).toEqual({
    text: recordOf(members, member({ student: '0003' })),
    file: 'members.txt',
    line: 83,
  });
  expect(await recordsInRuns(file)).toBe(4);
});

it('refuses a trimmed line far into a file whose lengths must be exact', async () => {
  const format = amendFormat(members, { form: { type: 'fixed-width', length: 'exact' } });
  const bytes = [fileOf([lineOf({}), lineOf({ student: '0002', slip: 'trimmed' })], 1000)];
  const { summary } = await judgeFile({ rulebook, format, file: 'f', mode: 'original', stored: new Map(), bytes });
  expect(summary.refused).toMatch(/^Line 82 has 30 characters/);
});
