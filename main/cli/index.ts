#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { InputError, messageOf } from '../../core/grid/errors'
import { version } from '../../package.json'
import { addBench } from './commands/bench'
import { addConvert } from './commands/convert'
import { addGenerate } from './commands/generate'
import { addPrint } from './commands/print'
import { addSolving } from './commands/solving'
import { addStudio } from './commands/studio'
import { EXIT, tell } from './terminal'

const program = new Command('gridwright')
  .description('Solve, generate, study and print Hitori and Binairo puzzles.')
  .version(version)
  .showHelpAfterError('(add --help for usage)')
  .exitOverride()

for (const add of [addSolving, addGenerate, addConvert, addPrint, addBench, addStudio]) add(program)

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput
    return
  }
  tell(`gridwright: ${messageOf(error)}`)
  process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.shortfall
})
