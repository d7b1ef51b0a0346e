import { type Command, InvalidArgumentError } from 'commander';
import type { Scope } from '../shared/engine/context.ts';
import { type Day, parseDay } from '../shared/engine/dates.ts';
import { InputError } from '../shared/engine/errors.ts';
import { checkScope, type Pack } from '../shared/engine/pack.ts';
import { DEFAULT_STATE, PACK_LOADERS, packFor } from '../shared/packs/choose.ts';
import type { Terminal } from './terminal.ts';

/** Adds one or more commands to the program. */
export type Register = (program: Command, terminal: Terminal) => void;

export interface CommonOptions {
  readonly state?: string;
  readonly pack?: string;
  readonly json?: boolean;
}

export type ScopeOptions = Partial<Scope>;

/** A command with the options that every command takes. */
export function defineCommand(program: Command, name: string, summary: string): Command {
  return program
    .command(name)
    .description(summary)
    .option('--state <state>', `whose rules to use (default: the config's, or ${DEFAULT_STATE})`)
    .option('--pack <module>', "a JavaScript module whose default export is the agency's own pack")
    .option('--json', 'print JSON');
}

export function withScope(command: Command, district = 'the district number, such as 01'): Command {
  return command
    .option('--district <district>', district)
    .option('--year <year>', 'the school year as the files give it, such as 1415')
    .option('--survey <survey>', 'the survey period, such as 5');
}

export async function packOf(options: CommonOptions, configuredState?: string): Promise<Pack> {
  const named = options.state ?? configuredState;
  const load = options.pack === undefined && PACK_LOADERS.get(named ?? DEFAULT_STATE);
  if (load) return load();
  const packs = await (await import('../shared/service/load-packs.ts')).loadPacks(options.pack);
  return packFor(named ?? packs.at(-1)?.state ?? DEFAULT_STATE, packs);
}

function given(value: string | undefined, option: keyof Scope): string {
  if (value === undefined) throw new InputError(`This command needs --${option}.`);
  return value;
}

/** The year and survey, checked against the state's spelling. */
export function periodOf(pack: Pack, options: ScopeOptions): Omit<Scope, 'district'> {
  checkScope(pack, options);
  return { year: given(options.year, 'year'), survey: given(options.survey ?? pack.defaultSurvey, 'survey') };
}

export function scopeOf(pack: Pack, options: ScopeOptions): Scope {
  return { district: given(options.district, 'district'), ...periodOf(pack, options) };
}

export function dayArgument(value: string): Day {
  const day = parseDay(value, 'YYYY-MM-DD');
  if (!day) throw new InvalidArgumentError('Give a real date as YYYY-MM-DD.');
  return day;
}

export function numberArgument(low: number, high: number, { whole }: { whole: boolean }) {
  return (value: string): number => {
    const number = value.trim() === '' ? Number.NaN : Number(value);
    if (number >= low && number <= high && (!whole || Number.isInteger(number))) return number;
    throw new InvalidArgumentError(`Give a ${whole ? 'whole ' : ''}number from ${low} to ${high}.`);
  };
}
