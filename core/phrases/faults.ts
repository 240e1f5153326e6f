// What keeps templates from standing in for the English ones. Our own languages and a user's wording are held to the same.
import { en } from './en/templates'
import { BUILT_IN_FORMS, NotationError, parseTemplate, placeholdersIn, type Placeholder } from './notation'
import type { Phrasebook } from './phrasebook'

const LONGEST = { term: 80, phrase: 1000 }
const MAY_BE_EMPTY = /^(?:term\.|language\.singular$|book\.noun$)/
const ENGLISH: Phrasebook['templates'] = en

/** The English template whose placeholders `key` may use. A term may have forms, and numbers words, that English lacks. */
function modelOf(key: string): string | undefined {
  if (/^term\.number\.\d{1,3}$/.test(key)) return ''
  const term = /^(term\..+)\.[A-Za-z]+$/.exec(key)?.[1]
  const known = [term, key].find((name) => name !== undefined && Object.hasOwn(ENGLISH, name))
  return known && ENGLISH[known]
}

function isTag(text: string): boolean {
  try {
    return /^[a-z]{2,3}(?:-|$)/i.test(Intl.getCanonicalLocales(text)[0])
  } catch {
    return false
  }
}

function valueFault(key: string, template: string): string | undefined {
  const longest = key.startsWith('term.') ? LONGEST.term : LONGEST.phrase
  if (template.length > longest) return `has more than ${longest} characters`
  if (/[\p{Cc}\p{Cs}\u2028-\u202e]/u.test(template)) return 'has a line break or another control character'
  if (template.trim() === '' && !MAY_BE_EMPTY.test(key)) return 'is empty'
  if (key === 'language.tag' && !isTag(template)) return 'must be a language tag, such as es or pt-BR'
  if (key === 'language.singular' && !/^(?:\d+(?: \d+)*)?$/.test(template)) return 'must be numbers, such as 0 1'
  return /^term\..*\.gender$/.test(key) && !/^[1-9]$/.test(template)
    ? 'must be the number of a choice, from 1'
    : undefined
}

const placeholdersOf = (template: string) => placeholdersIn(parseTemplate(template))
const shownNames = (placeholders: Placeholder[]) => placeholders.flatMap(({ name, choices }) => (choices ? [] : name))

function placeholderFault(
  key: string,
  template: string,
  model: string,
  forms?: ReadonlySet<string>,
): string | undefined {
  const used = placeholdersOf(template)
  const given = new Set(placeholdersOf(model).map(({ name }) => name))
  const unknown = used.find(({ name }) => !given.has(name))
  const offered = [...given].map((name) => `{${name}}`).join(', ') || 'none'
  if (unknown) return `has the unknown placeholder {${unknown.name}}; it takes ${offered}`
  // A date may be as short as its publisher likes.
  const needed = key.startsWith('term.date') ? [] : shownNames(placeholdersOf(ENGLISH[key] ?? ''))
  const missing = needed.find((name) => !shownNames(used).includes(name))
  if (missing) return `lacks the placeholder {${missing}}`
  const [form] = used.flatMap((one) =>
    one.forms.flatMap((form) => (forms?.has(form) !== false ? [] : `{${one.name}.${form}}`)),
  )
  return form && `asks for ${form}, and no term has that form`
}

/** A sentence for each of `changes` that cannot take its place. Forms are checked only against a `language`. */
export function faultsIn(changes: Readonly<Record<string, unknown>>, language?: Phrasebook['templates']): string[] {
  const terms = Object.keys({ ...language, ...changes }).filter((key) => key.startsWith('term.'))
  const forms = language && new Set([...BUILT_IN_FORMS, ...terms.flatMap((key) => key.split('.').slice(2).slice(-1))])
  function faultOf(key: string, template: unknown): string | undefined {
    const model = modelOf(key)
    if (model === undefined) return 'is not the key of a phrase'
    if (typeof template !== 'string') return 'must be text'
    try {
      return valueFault(key, template) ?? placeholderFault(key, template, model, forms)
    } catch (error) {
      if (error instanceof NotationError) return `is broken: ${error.message}`
      throw error
    }
  }
  return Object.entries(changes).flatMap(([key, template]) => {
    const fault = faultOf(key, template)
    return fault ? `${JSON.stringify(key.slice(0, 80))} ${fault}` : []
  })
}
