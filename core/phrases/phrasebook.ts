// Words phrases from templates, whose notation is described in `notation.ts`.
import { JOINERS, parseTemplate, type Parts, type Placeholder } from './notation'
import { phrase, type Argument, type ArgumentsOf, type Item, type Phrase, type PhraseKey } from './phrase'

export const SYMBOL_SETS = ['digits', 'xo', 'circles', 'suns'] as const
export type SymbolSet = (typeof SYMBOL_SETS)[number]

type Arguments = Readonly<Record<string, Argument>>

const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const
const parsed = new Map<string, Parts>()

/** As in a spreadsheet: A to Z, then AA. */
function letterOf(number: number): string {
  return number < 1 ? '' : letterOf(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26))
}

export class Phrasebook {
  /** `templates` may be a part of a language, as in a web page, which holds only the phrases that it uses. */
  constructor(
    readonly templates: Readonly<Record<string, string | undefined>>,
    readonly symbols: SymbolSet = 'digits',
  ) {}

  /** What a PDF or a web page states as its language. */
  get tag(): string {
    return this.template('language.tag')
  }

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
    // A cell such as C4 keeps its capital.
    if (typeof item === 'string')
      return form === 'lower' ? item.replace(/^\p{Lu}(?![\p{Lu}\d])/u, (first) => first.toLowerCase()) : item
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

  private fill(template: string, args: Arguments): string {
    const parts = parsed.get(template) ?? parseTemplate(template)
    parsed.set(template, parts)
    return this.join(parts, args)
  }

  /** Arguments are never parsed, so braces in a user's text stay text. */
  private join(parts: Parts, args: Arguments): string {
    return parts.map((part) => (typeof part === 'string' ? part : this.place(part, args))).join('')
  }

  private place({ name, isCapital, forms, choices }: Placeholder, args: Arguments): string {
    if (!Object.hasOwn(args, name)) throw new Error(`Nothing is given for {${name}}`)
    const text = choices
      ? this.join(choices[Math.min(this.choice(args[name], forms, choices.length), choices.length - 1)], args)
      : this.argument(args[name], forms)
    return isCapital ? text.charAt(0).toUpperCase() + text.slice(1) : text
  }

  /** From 0. */
  private choice(value: Argument, forms: readonly string[], choiceCount: number): number {
    if (forms.includes('vowel')) return Number(/^[aeiouæœ]/i.test(this.argument(value, forms).normalize('NFD')))
    const count = Array.isArray(value) ? value.length : (value as Item)
    if (typeof count !== 'number') return Number(/^[1-9]$/.exec(this.name(count, 'gender'))?.[0] ?? 1) - 1
    if (forms.includes('forms')) {
      const rules = new Intl.PluralRules(this.tag)
      const { pluralCategories } = rules.resolvedOptions()
      return PLURAL_FORMS.filter((form) => pluralCategories.includes(form)).indexOf(rules.select(count))
    }
    if (count === 0 && choiceCount === 3) return 0
    return choiceCount - (this.template('language.singular').split(' ').includes(String(count)) ? 2 : 1)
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

  /** A term that lacks a form is the same in that form, except that its gender is the first. */
  private term(name: string, form: string | undefined, args: Arguments): string {
    const usual = form === 'gender' ? '1' : this.template(`term.${name}`)
    return this.fill(this.templates[`term.${name}.${form}`] ?? usual, args)
  }

  /** Not by `Intl`, whose first call takes longer than solving a puzzle. */
  private number(value: number, form?: string): string {
    if (form === 'letter') return letterOf(value)
    const spelt = form === 'word' ? this.templates[`term.number.${value}`] : undefined
    if (form === 'word' || form === 'grouped')
      return spelt ?? String(value).replace(/\B(?=(\d{3})+$)/g, () => this.template('term.thousandsMark'))
    return (form === 'decimal' ? value.toFixed(1) : String(value)).replace('.', () => this.template('term.decimalMark'))
  }
}
