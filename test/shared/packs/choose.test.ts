import { expect, it } from 'vitest';
import { PACK_LOADERS } from '../../../shared/packs/choose.ts';
import { builtInPacks } from '../../../shared/packs/index.ts';

it('can load each built-in pack alone, under its own state', async () => {
  expect([...PACK_LOADERS.keys()]).toEqual(builtInPacks.map(({ state }) => state));
  for (const pack of builtInPacks) expect(await PACK_LOADERS.get(pack.state)()).toBe(pack);
});
