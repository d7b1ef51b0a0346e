import type { Writable } from 'node:stream';
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { registerCheck } from './commands/check.ts';
import { explain } from './explain.ts';
import { Terminal } from './terminal.ts';

const COULD_NOT_RUN = 2;

const EPILOGUE = `
Examples:
  rollbook demo
  rollbook check --district 01 --year 1415 --survey 5 --out report student-end-of-year-status=eoy.txt

Exit codes:
  0  nothing was rejected, and there is no validation error
  1  something was, or there is, or a file was refused
  2  the command could not run`;

/** Runs a command line, and gives its exit code. */
export async function run(args: readonly string[], out: Writable, err: Writable): Promise<number> {
  // The SDK that we ship is pinned to releases that support Node 20, so its warning about later ones is only noise.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
  const terminal = new Terminal(out, err);
  const program = new Command('rollbook')
    .description('Checks, sends and collects the files that school districts owe their state.')
    .version(manifest.version)
    .addHelpText('after', EPILOGUE)
    .helpCommand(false)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => out.write(text),
      writeErr: (text) => err.write(text),
      outputError: (text) =>
        terminal.warn(
          `rollbook: ${text
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' ')}`,
        ),
    });
  // A clerk runs `check` again and again, so it does not wait for the other commands to load.
  if (args[0] === 'check') registerCheck(program, terminal);
  else
    for (const [heading, registers] of Object.entries((await import('./commands/groups.ts')).GROUPS)) {
      program.commandsGroup(heading);
      for (const register of registers) register(program, terminal);
    }
  try {
    await program.parseAsync(args, { from: 'user' });
    return terminal.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : COULD_NOT_RUN;
    terminal.warn(`rollbook: ${explain(error)}`);
    return COULD_NOT_RUN;
  }
}
