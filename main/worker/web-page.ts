import { createHash } from 'node:crypto'
import { contest, hinting } from 'virtual:player'
import type { PictureLook } from '../../core/formats/picture-look'
import { PACK_ELEMENT, pagePhrases, type Playable, type PlayablePack } from '../../core/formats/playable'
import { escaped } from '../../core/formats/svg'
import { plainWords } from '../../core/formats/text/write'
import { titleFor } from '../../core/generation/titles'
import type { Phrasebook } from '../../core/phrases/phrasebook'
import { withHeading } from '../../core/print/heading'
import { DEFAULT_SETTINGS, savedSettings, type BookSettings } from '../../core/print/settings'
import { sectionTitle, varietyName, varietyOf } from '../../core/print/wording'
import { inDateOrder } from '../../core/puzzle/dates'
import { keyOf } from '../../core/puzzle/identity'
import type { Pack } from '../../core/puzzle/pack'
import { gridOf, puzzleOf } from '../../core/puzzle/puzzle'

const ID_LENGTH = 16

const hashOf = (text: string) => createHash('sha256').update(text).digest('base64')
const idOf = (...parts: unknown[]) => hashOf(JSON.stringify(parts)).slice(0, ID_LENGTH)
const wordsOf = (text: unknown) => (typeof text === 'string' && plainWords(text)) || undefined

/** The page may run its own script and style, and load nothing. Its empty icon keeps a browser from asking for one. */
function policyFor({ script, style }: typeof hinting): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${hashOf(script)}'`,
    `style-src 'sha256-${hashOf(style)}'`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ')
}

/**
 * A game is kept under its puzzle's id, which comes from the clues alone, and so outlasts any new edition. Earlier pages
 * made it from the pack's title and author too, so a puzzle also carries the ids that it is likely to have had.
 */
function playablesOf(pack: Pack, look: PictureLook, settings: BookSettings, phrasebook: Phrasebook): Playable[] {
  const copies = new Map<string, number>()
  return pack.puzzles.map((puzzle, index) => {
    const grid = gridOf(puzzle)
    const key = keyOf(grid)
    const copy = copies.get(key) ?? 0
    copies.set(key, copy + 1)
    const headings = [pack, { title: titleFor([puzzle]), author: undefined }, ...(look.formerHeadings ?? [])]
    const formerIds = headings.map(({ title, author }) => idOf(title, author, key) + (copy > 0 ? `-${index}` : ''))
    const [title, author, section] = [puzzle.title, puzzle.author, puzzle.section].map(wordsOf)
    return {
      ...puzzleOf(grid, idOf(key, copy)),
      name: varietyName(varietyOf(grid), settings, phrasebook),
      title,
      author,
      section: section && sectionTitle(section, phrasebook),
      grade: puzzle.difficulty?.grade,
      date: look.daily && (puzzle.date as string),
      formerIds: [...new Set(formerIds)],
    }
  })
}

/** One file that plays `pack`, with nothing outside it. */
export function makeWebPage(
  pack: Pack,
  grades: readonly (number | undefined)[],
  look: PictureLook,
  phrasebook: Phrasebook,
): string {
  const { symbols = 'digits', hints = true, daily } = look
  const settings = { ...DEFAULT_SETTINGS, names: savedSettings(pack).settings.names }
  const graded = pack.puzzles.map((puzzle, index) => ({ ...puzzle, difficulty: { grade: grades[index] } }))
  const shown = { ...pack, puzzles: daily ? inDateOrder(graded) : graded }
  const title = wordsOf(withHeading(settings, [shown], phrasebook).title) ?? phrasebook.say('page.untitledPack')
  const playable: PlayablePack = {
    title,
    author: wordsOf(pack.author),
    symbols,
    isDaily: daily !== undefined,
    puzzles: playablesOf(shown, look, settings, phrasebook),
    phrases: pagePhrases(phrasebook, hints),
  }
  const player = hints ? hinting : contest
  return `<!doctype html>
<html lang="${escaped(phrasebook.tag)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(player)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Gridwright">
<title>${escaped(title)}</title>
<link rel="icon" href="data:,">
<style>${player.style}</style>
</head>
<body>
<noscript>${escaped(phrasebook.say('page.noScript'))}</noscript>
<script type="application/json" id="${PACK_ELEMENT}">${JSON.stringify(playable).replaceAll('<', '\\u003c')}</script>
<script>${player.script}</script>
</body>
</html>
`
}
