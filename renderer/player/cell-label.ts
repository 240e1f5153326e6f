import { BLANK, OPEN, type Grid } from '../../core/grid/grid'
import { cellPlace } from '../../core/phrases/phrase'
import type { SymbolSet } from '../../core/phrases/phrasebook'
import type { Game } from './game'
import { phrases } from './pack'

/** For each cell, what its signs say. */
export function signFacts({ clues, signs = [] }: Grid): string[][] {
  const facts = clues.map((): string[] => [])
  for (const { cell, other, differs } of signs) {
    const relation = differs ? 'differs' : 'equal'
    const isAcross = other === cell + 1
    facts[cell].push(phrases.say(`page.cell.${relation}.${isAcross ? 'right' : 'below'}`))
    facts[other].push(phrases.say(`page.cell.${relation}.${isAcross ? 'left' : 'above'}`))
  }
  return facts
}

function contentFacts({ grid, takesSymbols }: Game, cell: number, mark: number, symbols: SymbolSet): string[] {
  const clue = grid.clues[cell]
  if (takesSymbols) {
    return [
      mark === OPEN ? phrases.say('page.cell.empty') : phrases.withSymbols(symbols).name({ symbol: mark }, 'spoken'),
    ]
  }
  const number = clue === BLANK ? phrases.say('page.cell.noNumber') : String(clue)
  return mark === OPEN ? [number] : [number, phrases.say(mark === 1 ? 'page.cell.shaded' : 'page.cell.circled')]
}

/** A cell as a screen reader says it, with `remarks` last. */
export function cellLabel(game: Game, cell: number, symbols: SymbolSet, remarks: readonly string[]): string {
  const { row, column } = cellPlace(game.grid, cell)
  const given = game.isGiven(cell) ? [phrases.say('page.cell.given')] : []
  const isPencilled = game.marks[cell] === OPEN && game.pencil[cell] !== OPEN
  const content = contentFacts(game, cell, (isPencilled ? game.pencil : game.marks)[cell], symbols)
  const factNames = [...content, ...(isPencilled ? [phrases.say('page.cell.pencil')] : []), ...given, ...remarks]
  return phrases.say('page.cell', { rowNumber: row, columnNumber: column, factNames })
}
