import { Command, CommanderError } from 'commander'
import { InputError, messageOf } from '../../core/grid/errors'
import { version } from '../../package.json'
import { EXIT, tell } from './terminal'

/** Each adds these commands. Only the one that is named is loaded, or all for the help. */
const GROUPS = [
  { names: ['solve', 'check', 'explain', 'dimacs'], load: async () => (await import('./commands/solving')).addSolving },
  { names: ['verify'], load: async () => (await import('./commands/verify')).addVerify },
  { names: ['generate'], load: async () => (await import('./commands/generate')).addGenerate },
  { names: ['convert'], load: async () => (await import('./commands/convert')).addConvert },
  { names: ['print'], load: async () => (await import('./commands/print')).addPrint },
  { names: ['wording'], load: async () => (await import('./commands/wording')).addWording },
  { names: ['bench', 'report'], load: async () => (await import('./commands/bench')).addBench },
  { names: ['studio'], load: async () => (await import('./commands/studio')).addStudio },
]

export async function runCommandLine(): Promise<void> {
  const program = new Command('gridwright')
    .description('Solve, generate, study and print Hitori and Binairo puzzles.')
    .version(version)
    .showHelpAfterError('(add --help for usage)')
    .exitOverride()
  try {
    const named = GROUPS.find(({ names }) => names.includes(process.argv[2]))
    for (const { load } of named ? [named] : GROUPS) (await load())(program)
    await program.parseAsync()
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput
      return
    }
    tell(`gridwright: ${messageOf(error)}`)
    process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.shortfall
  }
}
