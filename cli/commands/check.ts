import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { type CheckResult, check } from '../../shared/check/check.ts';
import { findSurvey, limitsFor } from '../../shared/config/calendar.ts';
import { checkConfig, parseConfig } from '../../shared/config/config.ts';
import type { LoadLimits } from '../../shared/engine/decide.ts';
import { InputError } from '../../shared/engine/errors.ts';
import { publicFinding } from '../../shared/engine/finding.ts';
import { describeChange } from '../../shared/engine/rule-settings.ts';
import { openRulebook, type Rulebook } from '../../shared/engine/rulebook.ts';
import { readReference } from '../../shared/reference/read-reference.ts';
import { bytesOf, type FileArgument, fileArgument, referenceFolder, writePieces } from '../disk.ts';
import {
  type CommonOptions,
  dayArgument,
  defineCommand,
  packOf,
  type Register,
  type ScopeOptions,
  scopeOf,
  withScope,
} from '../options.ts';
import { printResult } from '../print-result.ts';

interface Options extends CommonOptions, ScopeOptions {
  readonly surveyDate?: string;
  readonly reference?: string;
  readonly out?: string;
  readonly config?: string;
}

/** The names now in the output folder, and which of them are inputs, by whatever path or link those were given. */
async function surveyFolder(folder: string, inputs: readonly FileArgument[]) {
  const names = await readdir(folder).catch(({ code }: NodeJS.ErrnoException): string[] => {
    if (code === 'ENOENT') return [];
    throw new InputError(`--out needs a folder, and ${folder} ${code === 'ENOTDIR' ? 'is a file' : 'cannot be read'}.`);
  });
  const identity = (path: string) =>
    stat(path, { bigint: true }).then(
      ({ dev, ino }) => `${dev} ${ino}`,
      () => path,
    );
  const inputIds = await Promise.all(inputs.map(({ path }) => identity(path)));
  const ids = await Promise.all(names.map((name) => identity(join(folder, name))));
  return { folder, names, taken: names.filter((_, index) => inputIds.includes(ids[index] ?? '')) };
}

type OutFolder = Awaited<ReturnType<typeof surveyFolder>>;

/** Writes the reports and error files, and gives the lines that say where they are. */
async function writeOutputs({ folder, names, taken }: OutFolder, rulebook: Rulebook, result: CheckResult) {
  const { checkOutputs } = await import('../../shared/reports/check-outputs.ts');
  const { reports, errorFiles, unneeded } = await checkOutputs(rulebook, result, { taken });
  for (const { name, body } of [...reports, ...errorFiles]) {
    const path = join(folder, name);
    await writePieces(path, body()).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EBUSY' && error.code !== 'EPERM') throw error;
      throw new InputError(`${path} cannot be written. If it is open in Excel, close it and check again.`);
    });
  }
  // A clerk may be correcting an old error file, so it is pointed out and never removed.
  const stale = unneeded.filter((name) => names.includes(name));
  return [
    ...reports.map(({ name }) => `Report: ${join(folder, name)}`),
    ...errorFiles.map(({ name }) => `Error file: ${join(folder, name)}`),
    ...stale.map((name) => `Left from an earlier check, and out of date: ${join(folder, name)}`),
  ];
}

/** The rules as the state runs them, as far as the options tell. */
async function rulesFor(options: Options): Promise<{ rulebook: Rulebook; limits?: LoadLimits }> {
  const config = options.config === undefined ? undefined : parseConfig(await readFile(options.config, 'utf8'));
  const pack = await packOf(options, config?.state);
  const scope = scopeOf(pack, options);
  if (config) checkConfig(config, [pack]);
  const survey = config && findSurvey(config, scope);
  if (config && !survey)
    throw new InputError(`${options.config} has no survey ${scope.survey} for the year ${scope.year}.`);
  const reference = await readReference(await referenceFolder(options.reference), pack, scope.year);
  const surveyDate = options.surveyDate ?? survey?.surveyDate;
  return {
    rulebook: openRulebook({ pack, scope, surveyDate, reference, settings: survey?.rules }),
    limits: config && limitsFor(config, survey),
  };
}

export const registerCheck: Register = (program, terminal) => {
  withScope(defineCommand(program, 'check', "Run the state's edits on this computer, before you send anything"))
    .argument('<file...>', "FORMAT=path, or a path whose name contains the format's name")
    .option('--survey-date <YYYY-MM-DD>', 'for the edits that depend on it', dayArgument)
    .option('--reference <dir>', "the state's reference tables, such as schools.csv")
    .option('--config <file>', "the state's rollbook.config.json, for its survey date, rule settings and limits")
    .option('--out <dir>', 'write the error files, and the report as HTML, CSV and xlsx, in this folder')
    .action(async (names: string[], options: Options) => {
      const { rulebook, limits } = await rulesFor(options);
      const files = await Promise.all(names.map((name) => fileArgument(name, rulebook.formats)));
      const inputs = files.map((file) => ({
        file: file.file,
        format: file.format.name,
        size: file.size,
        open: () => bytesOf(file, terminal),
      }));
      const out = options.out === undefined ? undefined : await surveyFolder(options.out, files);
      const result = await check(rulebook, inputs, limits);
      if (out) terminal.progress('Writing the reports');
      const written = out && (await writeOutputs(out, rulebook, result));
      function* findings() {
        for (const finding of result.findings) yield publicFinding(finding);
      }
      const summaries = result.files.map(({ summary }) => summary);
      await printResult(
        {
          files: summaries,
          findings: findings(),
          notRun: result.notRun,
          notices: rulebook.changes.map(describeChange),
        },
        terminal,
        options.json,
      );
      if (written && options.json) terminal.warn(...written);
      else if (written) terminal.print('', ...written);
    });
};
