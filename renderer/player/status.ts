import type { Violation } from '../../core/grid/model'
import type { Phrasebook } from '../../core/phrases/phrasebook'
import type { Game } from './game'

/** How the game stands, given the `violations` on show. All being well so far, it says so only if it `isAsked`. */
export function statusOf(game: Game, violations: readonly Violation[], isAsked: boolean, phrases: Phrasebook): string {
  if (game.isSolved) return phrases.say('page.status.solved')
  if (violations.length > 0) {
    const violation = phrases.word(violations[0].message)
    const count = violations.length - 1
    return count > 0
      ? phrases.say('page.status.errors', { violation, count })
      : phrases.say('page.status.error', { violation })
  }
  if (game.takesSymbols && game.openCells === 0) return phrases.say('page.status.full')
  if (!isAsked) return ''
  if (game.takesSymbols) return phrases.say('page.status.unfilled', { count: game.openCells })
  return phrases.say('page.status.unshaded', { violation: phrases.word(game.shortcomings[0].message) })
}
