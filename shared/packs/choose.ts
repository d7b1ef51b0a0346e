import { InputError } from '../engine/errors.ts';
import type { Pack } from '../engine/pack.ts';
import { listed } from '../engine/words.ts';

export const DEFAULT_STATE = 'fl';

/** Our packs by state, for a command that needs one and should not wait for them all. */
export const PACK_LOADERS: ReadonlyMap<string, () => Promise<Pack>> = new Map([
  ['fl', async () => (await import('./fl/index.ts')).florida],
  ['ga', async () => (await import('./ga/index.ts')).georgia],
  ['mi', async () => (await import('./mi/index.ts')).michigan],
  ['ny', async () => (await import('./ny/index.ts')).newYork],
  ['tn', async () => (await import('./tn/index.ts')).tennessee],
  ['tx', async () => (await import('./tx/index.ts')).texas],
]);

/** The pack for a state. Of two packs for one state the later wins, so an agency's own can follow ours. */
export function packFor(state: string, packs: readonly Pack[]): Pack {
  const pack = packs.findLast((candidate) => candidate.state === state);
  if (pack) return pack;
  const states = [...new Set(packs.map((candidate) => candidate.state))];
  throw new InputError(`There are no rules for the state "${state}". Choose ${listed(states)}.`);
}
