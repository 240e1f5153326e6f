import { Budget, OutOfBudget } from '../../core/grid/budget'
import { InputError } from '../../core/grid/errors'
import { openMarks } from '../../core/grid/grid'
import { changesOf, stagesOf, toldOf, type Advice, type Stage } from '../../core/logic/advice'
import type * as logic from '../../core/logic/hint'
import { phrase, type Phrase } from '../../core/phrases/phrase'
import type { Phrasebook } from '../../core/phrases/phrasebook'
import type { Highlight } from './board'
import { button, element } from './elements'
import type { Game } from './game'
import { phrases } from './pack'
import { choices, type Message } from './panel'

/** What a page for a contest is built without. */
export type Techniques = Pick<typeof logic, 'hintFor' | 'followed'>

/** The page stands still meanwhile. */
const HINT_MS = 4000

/** The hint on show, which each press makes stronger. */
export class Hint {
  private advice: Advice | undefined
  /** The one on show, and those still to come. */
  private stages: Stage[] = []
  private failure: Phrase | undefined
  /** How many links of a chain are on the board. */
  private link = 0

  constructor(
    private readonly game: Game,
    private readonly techniques: Techniques,
    private readonly onChange: () => void,
  ) {}

  get isOpen(): boolean {
    return this.stages.length > 0
  }

  /** Nothing is left but to do what it says. */
  get isTold(): boolean {
    return this.stages.length === 1
  }

  next(): void {
    if (this.isOpen) this.stages.shift()
    else this.ask()
    this.onChange()
  }

  follow(): void {
    if (this.advice) this.game.play(changesOf(this.advice).map(({ cell, value }) => [cell, value]))
  }

  close(): void {
    this.advice = this.failure = undefined
    this.stages = []
    this.link = 0
  }

  /** What its button says. */
  prompt(): string {
    return phrases.word(this.stages.at(0)?.next ?? phrase('hint.ask'))
  }

  highlight(): Highlight | undefined {
    const { advice, link } = this
    if (!advice) return undefined
    const [{ shows }] = this.stages
    const inference = advice.type === 'move' ? advice.move : advice.reason
    const wrong = advice.type === 'mistake' ? advice.cells : undefined
    if (!inference) return { wrong }
    const { reason, decided } = toldOf(inference, link)
    const target = reason.decides.map(({ cell }) => cell)
    if (shows === 'place') return { target }
    if (shows === 'grounds') return { target, grounds: reason.restsOn }
    const ghosts = openMarks(this.game.grid)
    for (const { cell, value } of decided) ghosts[cell] = value
    // A link that decides nothing is the rule that breaks.
    if (target.length === 0) return { ghosts, wrong: reason.restsOn }
    return { ghosts, target, grounds: reason.restsOn, wrong: link === 0 ? wrong : undefined }
  }

  message(words: Phrasebook): Message | undefined {
    if (this.failure) return { text: words.word(this.failure) }
    if (!this.isOpen) return undefined
    const [{ title, sentences, chain }] = this.stages
    const then = (action: () => void) => () => {
      action()
      this.onChange()
    }
    const label = phrases.say('page.hint.close')
    const close = button(
      '×',
      then(() => this.close()),
      { class: 'close', 'aria-label': label, title: label },
    )
    const links = chain?.map(({ phrase }) => words.word(phrase))
    const list = links && choices(links, this.link - 1, (at) => then(() => (this.link = at + 1))())
    list?.setAttribute('aria-label', phrases.say('page.hint.chain'))
    chain?.forEach(({ depth }, at) => list?.children[at].classList.toggle('inner', Boolean(depth)))
    return {
      tone: this.advice?.type === 'mistake' ? 'bad' : 'hint',
      title: title && words.word(title),
      text: sentences.map((sentence) => words.word(sentence)).join(' '),
      extras: element('div', {}, list, close),
    }
  }

  private ask(): void {
    const { game } = this
    this.close()
    try {
      this.advice = this.techniques.hintFor(game.grid, game.marks, new Budget({ ms: HINT_MS }), { last: game.last })
    } catch (error) {
      if (!(error instanceof OutOfBudget || error instanceof InputError)) throw error
      this.failure = phrase(error instanceof OutOfBudget ? 'page.hint.slow' : 'page.hint.unsolvable')
      return
    }
    if (this.advice) {
      this.stages = stagesOf(game.grid, this.advice)
      game.countHint()
    } else this.failure = phrase('page.hint.stuck')
  }
}
