import type { Heading } from '../../../core/formats/picture-look'
import { checkPuzzleCount } from '../../../core/grid/limits'
import { jointTitle } from '../../../core/print/heading'
import { withDistinctIds, type Pack } from '../../../core/puzzle/pack'
import { withPuzzlesCredited } from '../../transfer/file-set'

/** Each makes a web page a little larger, and the page can also recognise a game without. */
const MOST_FORMER_HEADINGS = 5

/** Where the packs disagree about a field such as the title, `own` wins, and then the first. */
function joined(packs: readonly Pack[], own?: Pack): Pack {
  if (packs.length === 1) return packs[0]
  const puzzles = packs.flatMap((pack) => pack.puzzles)
  checkPuzzleCount(puzzles.length)
  const fields = packs.reduceRight((later, pack) => ({ ...later, ...pack }))
  return { ...fields, title: jointTitle(packs), ...own, puzzles: withDistinctIds(puzzles) }
}

/**
 * One pack, under `heading` as far as that is given. Where the packs' authors differ, each is credited with their own
 * puzzles, and neither with the whole. A guest's book settings, which name an author too, are left behind.
 */
export function merged(packs: readonly Pack[], heading: Heading, own?: Pack): Pack {
  const hasGuests = packs.some(({ author }) => author !== packs[0].author)
  const credited = (pack: Pack) => (hasGuests && pack.author !== own?.author ? withPuzzlesCredited(pack) : pack)
  const pack = joined(packs.map(credited), own)
  const whole = hasGuests ? { ...pack, author: own?.author, print: (own ?? packs[0]).print } : pack
  const either = (given?: string, usual?: string) => (given === undefined ? usual : given.trim() || undefined)
  return { ...whole, title: either(heading.title, whole.title), author: either(heading.author, whole.author) }
}

/** What earlier pages of these packs, alone or merged, were stored under. */
export function formerHeadings(packs: readonly Pack[]): Heading[] {
  return [joined(packs), ...packs].slice(0, MOST_FORMER_HEADINGS).map(({ title, author }) => ({ title, author }))
}
