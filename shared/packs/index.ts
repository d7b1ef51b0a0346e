import type { Pack } from '../engine/pack.ts';
import { florida } from './fl/index.ts';
import { georgia } from './ga/index.ts';
import { michigan } from './mi/index.ts';
import { newYork } from './ny/index.ts';
import { tennessee } from './tn/index.ts';
import { texas } from './tx/index.ts';

export { florida, georgia, michigan, newYork, tennessee, texas };

export const builtInPacks: readonly Pack[] = [florida, georgia, michigan, newYork, tennessee, texas];
