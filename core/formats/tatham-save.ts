import { InputError, quote } from '../grid/errors'
import type { Intake } from './intake'
import { parseGame, TATHAM_GAMES } from './tatham'

const NEEDED = ['GAME', 'CPARAMS', 'DESC']

export function isTathamSave(text: string): boolean {
  return /^\s*SAVEFILE:/.test(text)
}

/** Reads the puzzle of a saved game, or of several joined end to end. */
export function readTathamSave(text: string, intake: Intake): void {
  const record = /\s*([A-Z]\w{0,7}) {0,7}:(\d{1,15}):/y
  let values = new Map<string, string>()
  const end = text.trimEnd().length

  function finishGame(): void {
    const [game, parameters, description] = NEEDED.map((key) => {
      const value = values.get(key)
      if (value === undefined) throw new InputError(`the save file has no ${key} record; it may be cut short`)
      return value
    })
    const kind = TATHAM_GAMES.get(game.toLowerCase())
    if (!kind) throw new InputError(`this is a saved game of ${quote(game)}; only Singles and Unruly can be read`)
    intake.add(parseGame(parameters, description, kind, intake))
    if (values.has('MOVE')) intake.note("the player's moves were left out")
    values = new Map()
  }

  for (let offset = 0; offset < end;) {
    record.lastIndex = offset
    const [, key, length] = record.exec(text) ?? []
    if (!key)
      throw new InputError(
        `the save file has ${quote(text.slice(offset, offset + 60).trim())} where a record should start`,
      )
    if (key === 'SAVEFILE' && values.size > 0) finishGame()
    // Lengths count bytes, and only a seed can hold more than ASCII.
    offset = record.lastIndex
    for (let bytes = Number(length); bytes > 0; offset++) {
      if (offset >= text.length) throw new InputError(`the ${key} record is longer than the file; it may be cut short`)
      bytes -= utf8Length(text.charCodeAt(offset))
    }
    if (['SAVEFILE', 'MOVE', ...NEEDED].includes(key)) values.set(key, text.slice(record.lastIndex, offset))
  }
  finishGame()
}

function utf8Length(codeUnit: number): number {
  const isHalfOfPair = codeUnit >= 0xd800 && codeUnit <= 0xdfff
  return codeUnit < 0x80 ? 1 : codeUnit < 0x800 || isHalfOfPair ? 2 : 3
}
