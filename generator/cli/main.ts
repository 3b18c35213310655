#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { DEFAULT_OUT, FORMATS, IMPORT_EXTENSIONS } from '../options.js';
import { VERSION } from '../package-root.js';
import { BAD_INPUT, WRONG_USAGE } from './status.js';

function names(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').flatMap((name) => name.trim() || [])];
}

function includeOption(): Option {
  return new Option(
    '--include <dimensions>',
    'built-in dimensions to add, with commas between them, or "all"',
  ).argParser(names);
}

const program: Command = new Command('unitsmith')
  .description('Compile YAML unit definitions into exact, typed TypeScript.')
  .version(VERSION)
  .showHelpAfterError('Run with --help for usage.')
  .exitOverride();

program
  .command('init')
  .description('write a commented example to units/')
  .action(async () => {
    process.exitCode = (await import('./init.js')).init();
  });

program
  .command('generate')
  .description('compile definitions into a module')
  .argument('[paths...]', 'YAML files, or folders of them (default: units)')
  .option('--out <folder>', 'where to write the module', DEFAULT_OUT)
  .addOption(includeOption())
  .addOption(new Option('--check', 'write nothing, and fail if the output is out of date').conflicts('watch'))
  .option('--watch', 'generate again whenever a definition changes')
  .addOption(
    new Option('--format <format>', 'TypeScript, or JavaScript with declarations').choices(FORMATS).default('ts'),
  )
  .addOption(
    new Option('--import-extension <extension>', "how the module's files import each other")
      .choices(IMPORT_EXTENSIONS)
      .default('js'),
  )
  .option('--verbose', 'list every file, and the time taken')
  .action(async (paths: string[], flags) => {
    process.exitCode = await (await import('./generate.js')).generateCommand(paths, flags);
  });

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && WRONG_USAGE;
  else {
    console.error(`error: ${error instanceof Error ? error.message : error}`);
    process.exitCode = BAD_INPUT;
  }
}
