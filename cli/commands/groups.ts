import type { Register } from '../options.ts';
import { registerCheck } from './check.ts';
import { registerChecker } from './checker.ts';
import { registerConvert } from './convert.ts';
import { registerDiff } from './diff.ts';
import { registerElements } from './elements.ts';
import { registerFormats } from './formats.ts';
import { registerPeriods } from './periods.ts';
import { registerRules } from './rules.ts';
import { registerSample } from './sample.ts';
import { districtCommands, localCommands, operatorCommands } from './service.ts';

/** Every command, under its heading in the help. */
export const GROUPS: Readonly<Record<string, readonly Register[]>> = {
  'On your own computer:': [registerCheck, registerChecker, registerDiff, registerConvert, registerPeriods],
  'Look things up:': [registerFormats, registerRules, registerElements],
  'For a district:': [districtCommands],
  "For the state's operators:": [operatorCommands],
  'Try it, with no AWS account:': [localCommands, registerSample],
};
