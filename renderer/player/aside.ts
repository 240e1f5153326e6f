import { modelOf } from '../../core/models'
import { SYMBOL_SETS, type Phrasebook, type SymbolSet } from '../../core/phrases/phrasebook'
import { choice, element } from './elements'
import type { Game } from './game'
import { initialsOf, TOOL_KEYS } from './input'
import { pack, phrases } from './pack'
import { keep, recall, recallChoice } from './storage'
import { toolLabel } from './tools'

/** The publisher's choice holds until the player makes another for this pack. */
const SYMBOLS_KEY = `symbols.${pack.title}`

/** What the player has chosen. */
export class Options {
  constructor(private readonly onChange: () => void) {}

  get symbols(): SymbolSet {
    return recallChoice(SYMBOLS_KEY, SYMBOL_SETS) ?? pack.symbols
  }

  get marksErrors(): boolean {
    return recall('errors') !== 'off'
  }

  get showsTimer(): boolean {
    return recall('timer') !== 'off'
  }

  controls({ takesSymbols }: Game): (HTMLElement | false)[] {
    const nameOf = (set: SymbolSet) => phrases.say(`symbols.${set}`)
    return [
      this.checkBox(phrases.say('page.markErrors'), 'errors', this.marksErrors),
      this.checkBox(phrases.say('page.showTimer'), 'timer', this.showsTimer),
      takesSymbols &&
        choice(phrases.say('page.symbols'), SYMBOL_SETS, nameOf, this.symbols, (set) => this.choose(SYMBOLS_KEY, set)),
    ]
  }

  private choose(key: string, value: string): void {
    keep(key, value)
    this.onChange()
  }

  private checkBox(label: string, key: string, isOn: boolean): HTMLElement {
    const box = element('input', { type: 'checkbox' })
    box.checked = isOn
    box.addEventListener('change', () => this.choose(key, box.checked ? 'on' : 'off'))
    return element('label', { class: 'option' }, label, box)
  }
}

function keyRows({ takesSymbols }: Game, words: Phrasebook, hasHints: boolean): [keys: string[], does: string][] {
  const control = (key: string) => [words.say('page.key.control'), key]
  const marks: [string[], string][] = takesSymbols
    ? initialsOf(words).map((key, symbol) => [
        [key.toUpperCase()],
        words.say('page.keys.enter', { symbol: { symbol } }),
      ])
    : [
        [['X'], words.say('page.keys.shade')],
        [['O'], words.say('page.keys.circle')],
      ]
  const tools = (['pencil', 'check', 'hint'] as const).filter((name) => hasHints || name !== 'hint')
  return [
    [['←', '↑', '↓', '→'], words.say('page.keys.move')],
    [[words.say('page.key.space')], words.say('page.keys.change')],
    ...marks,
    [[words.say('page.key.delete')], words.say('page.keys.clear')],
    ...tools.map((name): [string[], string] => [[TOOL_KEYS[name].toUpperCase()], toolLabel(name)]),
    [control('Z'), toolLabel('undo')],
    [control('Y'), toolLabel('redo')],
  ]
}

export function howToMark({ takesSymbols }: Game): string {
  return phrases.say(takesSymbols ? 'page.help.symbols' : 'page.help.shading')
}

/** The rules, how to play, the options and the keys. `show` words them in the symbols that are chosen. */
export function aside(game: Game, options: Options, hasHints: boolean) {
  const [rules, keys] = [element('ul'), element('dl')]
  const view = element(
    'div',
    { class: 'aside' },
    element('h2', {}, phrases.say('page.rules')),
    rules,
    element('h2', {}, phrases.say('page.help')),
    element('p', { id: 'controls' }, howToMark(game), ' ', phrases.say('page.help.more')),
    ...options.controls(game),
    element('h2', { class: 'keys' }, phrases.say('page.keys')),
    keys,
  )
  let shown: SymbolSet | undefined

  function show(words: Phrasebook): void {
    if (shown === words.symbols) return
    shown = words.symbols
    const sentences = modelOf(game.grid).describeRules(game.grid)
    rules.replaceChildren(...sentences.map((rule) => element('li', {}, words.word(rule))))
    keys.replaceChildren(
      ...keyRows(game, words, hasHints).flatMap(([names, does]) => [
        element('dt', {}, ...names.map((name) => element('kbd', {}, name))),
        element('dd', {}, does),
      ]),
    )
  }

  return { view, show }
}
