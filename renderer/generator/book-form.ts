import * as z from 'zod'
import { bookOrders, sectionFor, sectionsOf } from '../../core/generation/graded-book'
import { GRADED_TITLE } from '../../core/generation/titles'
import { messageOf } from '../../core/grid/errors'
import { isGrade } from '../../core/grid/grade'
import { KIND_NAMES, parseSize } from '../../core/grid/grid'
import type { Order } from '../../core/grid/order'
import { modelOf } from '../../core/models'
import { LANGUAGES } from '../../core/phrases/languages'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { countProblem, GRADE_PROBLEM } from './recipe'

/** Each kind, and again with signs if it takes them. */
export const BOOK_KINDS = KIND_NAMES.flatMap((kind) => {
  const { title, takesSigns } = modelOf({ kind })
  const plain = { id: kind as string, label: title, kind, signs: undefined as Order['signs'] }
  return takesSigns
    ? [plain, { id: `${kind}-signs`, label: `${title} with signs`, kind, signs: 'many' as const }]
    : [plain]
})

export const bookFormSchema = z.object({
  title: z.string(),
  language: z.enum(LANGUAGES).default('en'),
  /** Ids of `BOOK_KINDS`. */
  kinds: z.array(z.string()),
  /** As typed: `8, 10, 12x8`. */
  sizes: z.string(),
  count: z.number(),
  from: z.number(),
  to: z.number(),
  /** The user's names for sections, by the name of their band. */
  names: z.record(z.string(), z.string()),
})

export type BookForm = z.output<typeof bookFormSchema>

export const FIRST_BOOK: BookForm = {
  title: GRADED_TITLE,
  language: 'en',
  kinds: ['hitori'],
  sizes: '8, 10',
  count: 60,
  from: 1,
  to: 8,
  names: {},
}

function formProblem({ count, from, to }: BookForm): string | undefined {
  if (!isGrade(from) || !isGrade(to)) return GRADE_PROBLEM
  return from > to ? 'a book rises, so its last grade cannot be below its first' : countProblem(count)
}

/** An order for each puzzle of the book, or why it cannot be made, as a lower-case clause. */
export function planBook(form: BookForm): { orders: Order[]; problem?: string } {
  const kinds = BOOK_KINDS.filter(({ id }) => form.kinds.includes(id))
  const sizes = form.sizes.replace(/\s*[x×]\s*/gi, 'x').match(/[^\s,;]+/g) ?? []
  const problem = kinds.length === 0 ? 'choose a kind' : sizes.length === 0 ? 'name a size' : formProblem(form)
  if (problem) return { orders: [], problem }
  try {
    return { orders: bookOrders({ ...form, kinds, sizes: sizes.map(parseSize) }) }
  } catch (error) {
    return { orders: [], problem: messageOf(error) }
  }
}

export function inSection(puzzle: Puzzle, form: BookForm): Puzzle {
  const { name } = sectionFor(puzzle.difficulty?.grade ?? form.from, sectionsOf(form))
  return { ...puzzle, section: form.names[name]?.trim() || name }
}
