// Words phrases from templates. The notation is smaller than ICU's, so that a publisher can edit it, and has what ICU
// lacks: an argument can be a term with grammatical forms, such as a symbol that is "a sun" in one book and "an O" in another.
//
//     {line}  {Line}                    an argument; with a capital first letter
//     {symbol.plural}  {count.word}     one of its forms
//     {rule.lower}                      text with a small first letter
//     {cells}  {cells.or}               a list; `commas` has no last "and"
//     {cells: it is|{cells} are}        by a number or a list's length: for one, and for several
//     {cells: none|it|they}             with three choices, the first is for none
import { phrase, type Argument, type ArgumentsOf, type Item, type Phrase, type PhraseKey } from './phrase'

export const SYMBOL_SETS = ['digits', 'xo', 'circles', 'suns'] as const
export type SymbolSet = (typeof SYMBOL_SETS)[number]

const PLACEHOLDER = /\{(\w+)(?:\.([\w.]+)|: ?((?:[^{}]|\{[\w.]+\})*))?\}/g
const JOINERS = ['and', 'or', 'commas', 'joined']

function chosen(choices: readonly string[], count: Argument): string {
  if (count === 0 && choices.length === 3) return choices[0]
  return choices.at(count === 1 ? -2 : -1) ?? ''
}

export class Phrasebook {
  /** `templates` may be a part of a language, as in a web page, which holds only the phrases that it uses. */
  constructor(
    readonly templates: Readonly<Record<string, string | undefined>>,
    readonly symbols: SymbolSet = 'digits',
  ) {}

  withSymbols(symbols: SymbolSet): Phrasebook {
    return new Phrasebook(this.templates, symbols)
  }

  say<Key extends PhraseKey>(key: Key, ...args: ArgumentsOf<Key>): string {
    return this.word(phrase(key, ...args))
  }

  word({ key, args = {} }: Phrase): string {
    return this.fill(this.template(key), args)
  }

  /** One argument by itself, in one of its forms. */
  name(item: Item, form?: string): string {
    if (typeof item === 'string') return form === 'lower' ? item.charAt(0).toLowerCase() + item.slice(1) : item
    if (typeof item === 'number') return this.number(item, form)
    if ('symbol' in item) return this.term(`${this.symbols}.${item.symbol}`, form, {})
    if ('values' in item) return item.values.map((symbol) => this.name({ symbol }, 'initial')).join('')
    if ('firstCell' in item) return this.term('range', form, { ...item })
    if ('weekday' in item) {
      const [weekday, month] = (['weekday', 'month'] as const).map((part) =>
        this.term(`${part}.${item[part]}`, form, {}),
      )
      return this.term('date', form, { ...item, weekday, month })
    }
    if ('line' in item) return this.term(item.line, form, { number: item.number })
    return this.term('cell', form, { row: item.row, column: item.column })
  }

  private template(key: string): string {
    const template = this.templates[key]
    if (template === undefined) throw new Error(`The phrasebook has no phrase ${key}`)
    return template
  }

  /** In one pass, so that braces in a user's text stay text. */
  private fill(template: string, args: Readonly<Record<string, Argument>>): string {
    return template.replace(PLACEHOLDER, (_, written: string, forms?: string, choices?: string) => {
      const name = written[0].toLowerCase() + written.slice(1)
      if (!Object.hasOwn(args, name)) throw new Error(`Nothing is given for {${name}} in "${template}"`)
      const value = args[name]
      const text =
        choices === undefined
          ? this.argument(value, forms?.split('.') ?? [])
          : this.fill(chosen(choices.split('|'), Array.isArray(value) ? value.length : value), args)
      return name === written ? text : text.charAt(0).toUpperCase() + text.slice(1)
    })
  }

  private argument(value: Argument, forms: readonly string[]): string {
    const form = forms.find((name) => !JOINERS.includes(name))
    if (!Array.isArray(value)) return this.name(value as Item, form)
    const items = value.map((item: Item) => this.name(item, form))
    if (items.length < 2 || forms.includes('joined')) return items.join('')
    if (forms.includes('commas')) return items.join(this.template('term.comma'))
    const conjunction = this.template(forms.includes('or') ? 'term.or' : 'term.and')
    return items.slice(0, -1).join(this.template('term.comma')) + conjunction + items[items.length - 1]
  }

  /** A term that lacks a form is the same in that form. */
  private term(name: string, form: string | undefined, args: Readonly<Record<string, Argument>>): string {
    return this.fill(this.templates[`term.${name}.${form}`] ?? this.template(`term.${name}`), args)
  }

  /** Not by `Intl`, whose first call takes longer than solving a puzzle. */
  private number(value: number, form?: string): string {
    if (form === undefined) return String(value)
    if (form === 'decimal') return value.toFixed(1).replace('.', () => this.template('term.decimalMark'))
    const spelt = form === 'word' ? this.templates[`term.number.${value}`] : undefined
    return spelt ?? String(value).replace(/\B(?=(\d{3})+$)/g, () => this.template('term.thousandsMark'))
  }
}
