import { check } from '../../shared/check/check.ts';
import { checkScope } from '../../shared/engine/pack.ts';
import { openRulebook } from '../../shared/engine/rulebook.ts';
import { inBlocks } from '../../shared/files/blocks.ts';
import { packFor } from '../../shared/packs/choose.ts';
import { builtInPacks } from '../../shared/packs/index.ts';
import { checkOutputs } from '../../shared/reports/check-outputs.ts';
import type { OutputFile } from '../../shared/reports/report.ts';
import { guess } from './guess.ts';
import {
  type Answer,
  type Checked,
  type CheckRequest,
  isSurveyFile,
  type Jobs,
  type Progress,
  type Question,
} from './messages.ts';
import { chunksOf, referenceOf } from './picked-files.ts';

// The rest of the bar is for the cross-format edits and the report, which give no sign of how far they are.
const READING_SHARE = 0.8;

let outputs: readonly OutputFile[] = [];

/** A block at a time, so that the browser can move a long file out of memory. */
function blobOf({ body, contentType }: OutputFile): Blob {
  const parts = Array.from(inBlocks(body()), (block) => new Blob([block as Uint8Array<ArrayBuffer>]));
  return new Blob(parts, { type: contentType });
}

async function runCheck(
  { state, scope, surveyDate, picks }: CheckRequest,
  tell: (progress: Progress) => void,
): Promise<Checked> {
  outputs = [];
  const pack = packFor(state, builtInPacks);
  checkScope(pack, scope);
  const rulebook = openRulebook({ pack, scope, surveyDate, reference: await referenceOf(picks, pack, scope.year) });
  const files = picks.filter(isSurveyFile);
  const total = files.reduce((sum, { file }) => sum + file.size, 0);
  let done = 0;
  async function* open(file: File) {
    yield* chunksOf(file, (bytes) => {
      done += bytes;
      tell({ label: `Reading ${file.name}`, share: (READING_SHARE * done) / Math.max(total, 1) });
    });
    if (file === files.at(-1)?.file) tell({ label: 'Comparing records', share: READING_SHARE });
  }
  const inputs = files.map(({ file, role }) => ({
    file: file.name,
    format: role,
    size: file.size,
    open: () => open(file),
  }));
  const result = await check(rulebook, inputs);
  tell({ label: 'Making the report', share: (1 + READING_SHARE) / 2 });
  const { reports, errorFiles } = await checkOutputs(rulebook, result, { taken: picks.map(({ file }) => file.name) });
  outputs = [...reports, ...errorFiles];
  const names = (list: readonly OutputFile[]) => list.map(({ name }) => name);
  const page = await download(names(reports).find((name) => name.endsWith('.html')) ?? '');
  return { page: await page.text(), reports: names(reports), errorFiles: names(errorFiles) };
}

async function download(name: string): Promise<Blob> {
  const output = outputs.find((candidate) => candidate.name === name);
  if (!output) throw new Error('That file is no longer at hand. Check the files again.');
  return blobOf(output);
}

self.onmessage = async ({ data: { id, job, input } }: MessageEvent<Question>) => {
  const answer = (message: Answer) => self.postMessage(message);
  const jobs: Jobs = { guess, download, check: (request) => runCheck(request, (progress) => answer({ id, progress })) };
  try {
    answer({ id, output: await jobs[job](input as never) });
  } catch (error) {
    answer({ id, problem: error instanceof Error ? error.message : String(error) });
  }
};
