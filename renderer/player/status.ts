import { OPEN } from '../../core/grid/grid'
import type { Violation } from '../../core/grid/model'
import { modelOf } from '../../core/models'
import type { Phrasebook } from '../../core/phrases/phrasebook'
import { handedIn } from '../../core/puzzle/play'
import { link } from './address'
import { howToMark } from './aside'
import type { Highlight } from './board'
import { todaysIndex } from './days'
import { button, element } from './elements'
import type { Game } from './game'
import { pack } from './pack'
import { choices, type Message } from './panel'
import { solvedMessage } from './result'
import { hasGame } from './saved-game'

/** Presses of Check go on through any further ones. */
const ERRORS_LISTED = 30

/** How the game stands, given the `violations` on show. */
export function statusOf(
  game: Game,
  violations: readonly Violation[],
  words: Phrasebook,
  liftPencil: (ink: boolean) => void,
): Message {
  if (game.isSolved) return solvedMessage(game)
  if (violations.length > 0) {
    const [violation, count] = [words.word(violations[0].message), violations.length - 1]
    const text =
      count > 0 ? words.say('page.status.errors', { violation, count }) : words.say('page.status.error', { violation })
    return { tone: 'bad', text }
  }
  if (game.takesSymbols && !game.marks.includes(OPEN)) return { text: words.say('page.status.full') }
  if (game.isCleared) return { text: words.say('page.status.cleared') }
  const current = todaysIndex()
  const offers = game.pencil.some((mark) => mark !== OPEN)
    ? [true, false].map((ink) => button(words.say(ink ? 'page.tool.ink' : 'page.tool.rubOut'), () => liftPencil(ink)))
    : [current >= 0 && pack.puzzles[current] !== game.puzzle && link(current, {}, words.say('page.daily.today'))]
  // On a phone, How to play is out of sight.
  const tip = !hasGame(game.puzzle) && element('p', { class: 'muted tip' }, howToMark(game))
  return { text: '', extras: element('div', { class: 'offers' }, tip, ...offers) }
}

/** What Check has found. Each press points to the next error. */
export class Checking {
  isOpen = false
  private errors: readonly Violation[] = []
  private current = 0

  constructor(
    private readonly game: Game,
    private readonly onChange: () => void,
  ) {}

  next(): void {
    this.errors = this.game.violations
    this.current = this.isOpen && this.current + 1 < this.errors.length ? this.current + 1 : 0
    this.isOpen = true
    this.onChange()
  }

  close(): void {
    this.isOpen = false
  }

  highlight(): Highlight {
    return { wrong: this.isOpen ? this.errors.at(this.current)?.cells : undefined }
  }

  message(words: Phrasebook): Message | undefined {
    if (!this.isOpen) return undefined
    const { grid, marks, takesSymbols } = this.game
    const told = this.errors.map(({ message }) => words.say('page.status.error', { violation: words.word(message) }))
    if (told.length === 1) return { tone: 'bad', text: told[0] }
    if (told.length > 1) {
      // The one that the board points to comes first, where there is surely room for it.
      const order = told.map((_, at) => (this.current + at) % told.length)
      const others = order.slice(1, ERRORS_LISTED)
      const choose = (at: number) => {
        this.current = others[at]
        this.onChange()
      }
      const sentences = others.map((at) => told[at])
      const title = words.say('page.status.errorCount', { count: told.length })
      return { tone: 'bad', title, text: told[this.current], extras: choices(sentences, -1, choose) }
    }
    if (takesSymbols)
      return { text: words.say('page.status.unfilled', { count: marks.filter((mark) => mark === OPEN).length }) }
    const [{ message }] = modelOf(grid).violations(grid, handedIn(grid, marks))
    return { text: words.say('page.status.unshaded', { violation: words.word(message) }) }
  }
}
