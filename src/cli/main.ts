#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError } from '../core/input-error.ts';
import { OperatorError } from '../core/operator-error.ts';
import { createContext } from '../tools/context.ts';
import { createProgram } from './program.ts';

// A reader that has seen enough, as `head` has, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`goodstanding: the output cannot be written: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

createProgram(createContext(process.env))
  // Left to itself, Commander takes the script for a command when an Electron program runs it.
  .parseAsync(process.argv, { from: 'node' })
  .catch((error: unknown) => {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    console.error(
      error instanceof InputError || error instanceof OperatorError ? `goodstanding: ${error.message}` : error,
    );
    process.exitCode = error instanceof InputError ? 2 : 1;
  });
