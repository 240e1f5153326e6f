import type { Command } from 'commander'
import { InputError } from '../../../core/grid/errors'
import { counted, grouped, listed } from '../../../core/grid/words'
import { verify, VERIFY_TIMEOUT_MS } from '../../../core/solving/verify'
import { entriesHeld, entriesInLines } from '../answers'
import { addInputOptions, readInput, readPuzzleFile, type InputOptions } from '../input'
import { judgementText } from '../judgement-text'
import { seconds } from '../options'
import { EXIT, print, tell } from '../terminal'

interface VerifyFlags extends InputOptions {
  readonly timeout: number
  readonly json?: boolean
}

async function verifyAll(file: string, answers: string | undefined, flags: VerifyFlags): Promise<void> {
  if (file === '-' && answers === '-') throw new InputError('only one of the two files can be standard input')
  const read = await readPuzzleFile(file, flags)
  const unanswered = new Set(read.pack.puzzles)
  const entries = answers === undefined ? entriesHeld(read) : entriesInLines(await readInput(answers), [...unanswered])
  const counts = new Map<string, number>()
  let total = 0
  for (const entry of entries) {
    const line =
      'fault' in entry
        ? { id: entry.id, status: 'malformed' as const, text: entry.fault }
        : await verify(entry.puzzle, entry.answer, flags.timeout * 1000)
    print(flags.json ? JSON.stringify(line) : `${line.id?.replace(/\s+/g, ' ') ?? '?'}: ${judgementText(line)}`)
    if ('puzzle' in entry) unanswered.delete(entry.puzzle)
    if (line.status !== 'right') process.exitCode = EXIT.shortfall
    counts.set(line.status, (counts.get(line.status) ?? 0) + 1)
    total++
  }
  if (total === 0) {
    throw new InputError(`${answers ?? file} holds no answers${answers ? '' : '; name a file of them after it'}`)
  }
  const tally = listed([...counts].map(([status, count]) => `${grouped(count)} ${status}`))
  if (!flags.json && total > 1) tell(`${counted(total, 'answer')}: ${tally}.`)
  if (unanswered.size > 0) tell(`${counted(unanswered.size, 'puzzle has', 'puzzles have')} no answer.`)
}

export function addVerify(program: Command): void {
  const command = program
    .command('verify')
    .description('judge answers by the rules')
    .argument('<file>', 'the puzzles, in any readable format, or - for standard input')
    .argument('[answers]', 'JSON Lines of {"id", "answer"}, or - (default: the solutions that the file holds)')
    .option('--timeout <seconds>', 'time allowed for checking each "unsolvable"', seconds, VERIFY_TIMEOUT_MS / 1000)
    .option('--json', 'print one line of JSON for each answer')
  addInputOptions(command).action(verifyAll)
}
