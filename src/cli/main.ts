#!/usr/bin/env node
import { InputError, messageOf } from '../sdp/inputError';
import { parseCommand, USAGE } from './arguments';
import { linkCommand } from './link';
import { printable } from './printable';
import { serveCommand } from './serve';
import { solveCommand } from './solve';

declare const PACKAGE_VERSION: string;

async function main(): Promise<number> {
  const command = parseCommand(process.argv.slice(2));
  if (command.flags.help || command.flags.version) {
    console.log(command.flags.help ? USAGE : PACKAGE_VERSION);
    return 0;
  }
  return { serve: serveCommand, solve: solveCommand, link: linkCommand }[command.name](command);
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await main();
} catch (error) {
  const isBadInput = error instanceof InputError;
  console.error(`centralpath: ${isBadInput ? '' : 'internal error: '}${printable(messageOf(error))}`);
  process.exitCode = isBadInput ? 2 : 3;
}
