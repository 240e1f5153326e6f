import { verify as verifyAnswer } from '../solving/verify'
import { inMs, parseOptions, parsePuzzle, type Parsers } from './arguments'
import type * as Contract from './contract'

const OPTIONS = { timeout: inMs } satisfies Parsers<Contract.VerifyOptions>

export const verify: typeof Contract.verify = async (puzzle, answer, options) =>
  verifyAnswer(parsePuzzle(puzzle), answer, parseOptions(OPTIONS, options).timeout)
