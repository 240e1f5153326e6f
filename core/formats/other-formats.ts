// The formats of other programs, each of which says exactly what it holds.
import { at } from '../grid/errors'
import { isFacts, readFacts } from './asp'
import type { Choices, ReadPack } from './choices'
import { isDataSet, readDataSet } from './data-set'
import { Intake, type Credits } from './intake'
import { isDzn, readDzn } from './minizinc'
import { isPenpaLink, readPenpa } from './penpa'
import { isPuzzleLink, readPuzzleLink } from './puzzlink'
import { isPzprv3, readPzprv3 } from './pzprv3'
import { isGameId, parseGameId } from './tatham'
import { isTathamSave, readTathamSave } from './tatham-save'
import { splitLines } from './text/source'

/** The characters of a link that has nothing around it. */
const BARE_LINK = /^\w[\w:/?#&=%@+.-]*$/

/** True of a game ID too. */
export function isLink(word: string): boolean {
  return isPenpaLink(word) || isPuzzleLink(word) || isGameId(word)
}

export function readLink(link: string, line: number, credits: Credits, intake: Intake): void {
  at(`line ${line}`, () => {
    if (isPenpaLink(link)) readPenpa(link, credits, intake)
    else if (isPuzzleLink(link)) readPuzzleLink(link, credits, intake)
    else intake.add(parseGameId(link, intake), credits)
  })
}

/** Reads a saved game, a pzprv3 file, what we write for solvers, or a link on each line. Else `undefined`. */
export function readOtherFormat(text: string, choices: Choices, idStem: string): ReadPack | undefined {
  const intake = new Intake(choices, idStem)
  if (isDataSet(text)) readDataSet(text, intake)
  else if (/^\s*[{[]/.test(text)) return undefined
  else if (isFacts(text)) readFacts(text, intake)
  else if (isDzn(text)) readDzn(text, intake)
  else if (isTathamSave(text)) readTathamSave(text, intake)
  else if (isPzprv3(text)) readPzprv3(text, intake)
  else {
    const lines = splitLines(text)
    if (!lines.every((line) => line === '' || (BARE_LINK.test(line) && isLink(line)))) return undefined
    for (const [index, link] of lines.entries()) if (link !== '') readLink(link, index + 1, {}, intake)
  }
  return intake.finish()
}
