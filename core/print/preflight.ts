import type { Measure } from '../drawing/operations'
import { quote } from '../grid/errors'
import { sizeLabel, type Grid } from '../grid/grid'
import { counted } from '../grid/words'
import { identityOf } from '../puzzle/identity'
import type { Book } from './book'
import type { Placement } from './cards'
import { inventory, type Least } from './inventory'
import { gutterFor, isTrim, mostPages, PRINT_LIMITS, TRIMS } from './kdp'
import type { Proof } from './manuscript'
import { inches, PAGES_A_SHEET, UNITS } from './paper'

export interface Finding {
  readonly text: string
  /** None for the cover. */
  readonly page?: number
  /** Of the puzzle, if it is about one. */
  readonly id?: string
}

export interface PreflightCheck {
  readonly check:
    | 'unique'
    | 'fit'
    | 'glyphs'
    | 'type'
    | 'lines'
    | 'margins'
    | 'gutter'
    | 'pages'
    | 'walkthroughs'
    | 'duplicates'
    | 'trim'
    | 'booklet'
    | 'cover'
    | 'exportedCover'
    | 'elsewhere'
    | 'isbn'
  /** `confirm` stops the book until the user agrees to it. */
  readonly status: 'pass' | 'warn' | 'confirm'
  readonly summary: string
  readonly findings: readonly Finding[]
}

export interface Preflight {
  readonly pageCount: number
  readonly checks: readonly PreflightCheck[]
}

/** How a book's puzzles compare with the library's other packs. */
export interface Comparison {
  readonly packCount: number
  /** The id of each puzzle that some of them have too, and those packs in words. */
  readonly shared: readonly (readonly [id: string, packs: string])[]
}

export function needsConfirmation({ checks }: Preflight): boolean {
  return checks.some(({ status }) => status === 'confirm')
}

const FAULTS: Record<Exclude<Proof['status'], 'unique'>, string> = {
  several: 'has several solutions',
  none: 'has no solution',
  unproved: 'could not be proved unique in time',
  pending: 'has not been checked yet',
}

function findingOf({ entry, number, page }: Placement, fault: string): Finding {
  return { text: `Puzzle ${number} (${quote(entry.id)}, ${sizeLabel(entry.grid)}) ${fault}`, page, id: entry.id }
}

function checkUniqueness({ placements }: Book): PreflightCheck {
  const findings = placements.flatMap((placement) => {
    const { status } = placement.entry.proof
    return status === 'unique' ? [] : [findingOf(placement, FAULTS[status])]
  })
  const summary = `${counted(findings.length, 'puzzle is', 'puzzles are')} not unique, or not proved so`
  return findings.length > 0
    ? { check: 'unique', status: 'confirm', summary, findings }
    : { check: 'unique', status: 'pass', summary: 'Every puzzle is proved to have exactly one solution', findings }
}

/** The window checks the same grids again after every change of an option. */
const identities = new WeakMap<Grid, string>()

function checkDuplicates({ placements }: Book): PreflightCheck {
  const firsts = new Map<string, Placement>()
  const findings = placements.flatMap((placement) => {
    const { grid } = placement.entry
    const identity = identities.get(grid) ?? identityOf(grid)
    identities.set(grid, identity)
    const first = firsts.get(identity)
    if (first) return findingOf(placement, `repeats puzzle ${first.number} on page ${first.page}`)
    firsts.set(identity, placement)
    return []
  })
  const summary = `${counted(findings.length, 'puzzle repeats', 'puzzles repeat')} an earlier one, perhaps turned, mirrored or with its symbols swapped`
  return findings.length > 0
    ? { check: 'duplicates', status: 'warn', summary, findings }
    : {
        check: 'duplicates',
        status: 'pass',
        summary: 'No puzzle appears twice in this book, even turned or mirrored',
        findings,
      }
}

/** Only when there were other packs to compare with. */
function checkElsewhere({ placements }: Book, comparison: Comparison | undefined): PreflightCheck[] {
  if (!comparison?.packCount) return []
  const shared = new Map(comparison.shared)
  const findings = placements.flatMap((placement) => {
    const packs = shared.get(placement.entry.id)
    return packs ? findingOf(placement, `also stands in ${packs}`) : []
  })
  const summary =
    findings.length > 0
      ? `${counted(findings.length, 'puzzle also stands', 'puzzles also stand')} in another pack, perhaps turned, mirrored or with its symbols swapped`
      : `No puzzle stands in another pack of your library (${counted(comparison.packCount, 'pack')} compared)`
  return [{ check: 'elsewhere', status: findings.length > 0 ? 'warn' : 'pass', summary, findings }]
}

function checkFit({ placements }: Book): PreflightCheck {
  const findings = placements.flatMap((placement) => {
    if (placement.cramped !== 'solution')
      return placement.cramped ? [findingOf(placement, 'is too large for its slot')] : []
    return [{ ...findingOf(placement, 'has a solution too large for its slot'), page: placement.solutionPage ?? 1 }]
  })
  const summary = `${counted(findings.length, 'puzzle is', 'puzzles are')} too large to be legible; try fewer a page or larger paper`
  return findings.length > 0
    ? { check: 'fit', status: 'confirm', summary, findings }
    : { check: 'fit', status: 'pass', summary: 'Every grid fits its slot at a legible size', findings }
}

/** Only when there is something to say. */
function checkWalkthroughs({ placements }: Book): PreflightCheck[] {
  const findings = placements
    .filter(({ entry }) => entry.walkthrough?.unfinished === 'time')
    .map((placement) => findingOf(placement, 'has a walkthrough without steps'))
  const summary = `${counted(findings.length, 'walkthrough')} could not be worked out in time`
  return findings.length > 0 ? [{ check: 'walkthroughs', status: 'warn', summary, findings }] : []
}

function checkGlyphs(missing: Map<string, number>): PreflightCheck {
  const findings = [...missing].map(([character, page]) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
    return { text: `No glyph for ${character} (U+${code})`, page }
  })
  const summary = `${counted(findings.length, 'character is', 'characters are')} missing from the fonts and left out; choose a font file for that script`
  return findings.length > 0
    ? { check: 'glyphs', status: 'warn', summary, findings }
    : { check: 'glyphs', status: 'pass', summary: 'The embedded fonts have every character', findings }
}

/** Rounded down, so that a size just under its limit never reads as equal to it. */
function amount(points: number, unit: 'pt' | 'in'): string {
  const steps = unit === 'in' ? 1000 : 100
  return `${Math.floor((points / UNITS[unit]) * steps + 1e-6) / steps} ${unit}`
}

function atLeast(
  check: PreflightCheck['check'],
  what: string,
  least: Least,
  limit: number,
  unit: 'pt' | 'in',
): PreflightCheck {
  const [found, needed] = [amount(least.value, unit), amount(limit, unit)]
  if (least.value >= limit) {
    return { check, status: 'pass', summary: `${what} is ${found}; at least ${needed} is needed`, findings: [] }
  }
  const findings = [{ text: `${what} is ${found}`, page: least.page }]
  return { check, status: 'warn', summary: `${what} is under the limit of ${needed}`, findings }
}

function checkPageCount({ pageCount, paper, settings: { paperType } }: Book): PreflightCheck {
  const [fewest, most] = [PRINT_LIMITS.fewestPages, mostPages(paper, paperType)]
  const status = pageCount >= fewest && pageCount <= most ? 'pass' : 'warn'
  const summary = `The book has ${counted(pageCount, 'page')}; KDP binds ${fewest} to ${most} at ${isTrim(paper) ? 'this' : 'the nearest'} trim on ${paperType} paper`
  return { check: 'pages', status, summary, findings: [] }
}

function checkTrim({ paper }: Book): PreflightCheck {
  const range = `${TRIMS.width.join(' to ')} in wide and ${TRIMS.height.join(' to ')} in tall`
  const summary = `The trim is ${inches(paper.width)} × ${inches(paper.height)} in; KDP cuts ${range}`
  return { check: 'trim', status: isTrim(paper) ? 'pass' : 'warn', summary, findings: [] }
}

/** A thicker stack of office paper springs open, and its inner pages stick out. */
const MOST_FOLDED_SHEETS = 16

function checkBooklet({ pageCount }: Book): PreflightCheck {
  const sheets = pageCount / PAGES_A_SHEET
  const folds = sheets <= MOST_FOLDED_SHEETS
  const advice = folds
    ? 'print on both sides, flipping on the short edge'
    : `more than ${MOST_FOLDED_SHEETS} are hard to fold`
  const summary = `The booklet takes ${counted(sheets, 'sheet')}; ${advice}`
  return { check: 'booklet', status: folds ? 'pass' : 'warn', summary, findings: [] }
}

export function preflight(book: Book, measure: Measure, comparison?: Comparison): Preflight {
  const { type, line, margin, gutter, missing } = inventory(book, measure)
  const { bound, largePrint } = book.paper
  const leastMargin = bound || margin.value < gutter.value ? margin : gutter
  return {
    pageCount: book.pageCount,
    checks: [
      checkUniqueness(book),
      checkFit(book),
      ...checkWalkthroughs(book),
      checkGlyphs(missing),
      atLeast('type', 'The smallest type', type, largePrint ? PRINT_LIMITS.largeType : PRINT_LIMITS.type, 'pt'),
      atLeast('lines', 'The thinnest line', line, PRINT_LIMITS.line, 'pt'),
      atLeast('margins', 'The narrowest margin', leastMargin, PRINT_LIMITS.margin, 'in'),
      ...(bound
        ? [
            atLeast('gutter', 'The gutter', gutter, gutterFor(book.pageCount), 'in'),
            checkPageCount(book),
            checkTrim(book),
          ]
        : []),
      checkDuplicates(book),
      ...checkElsewhere(book, comparison),
      ...(book.settings.layout === 'booklet' ? [checkBooklet(book)] : []),
    ],
  }
}
