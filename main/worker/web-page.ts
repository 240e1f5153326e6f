import { createHash } from 'node:crypto'
import { script, style } from 'virtual:player'
import { PACK_ELEMENT, pagePhrases, type Playable, type PlayablePack } from '../../core/formats/playable'
import { escaped } from '../../core/formats/svg'
import { plainWords } from '../../core/formats/text/write'
import { english } from '../../core/phrases/english'
import type { SymbolSet } from '../../core/phrases/phrasebook'
import { withHeading } from '../../core/print/heading'
import { DEFAULT_SETTINGS, savedSettings, type BookSettings } from '../../core/print/settings'
import { varietyName, varietyOf } from '../../core/print/wording'
import { keyOf } from '../../core/puzzle/identity'
import type { Pack } from '../../core/puzzle/pack'
import { gridOf, puzzleOf } from '../../core/puzzle/puzzle'

const ID_LENGTH = 16

const hashOf = (text: string) => createHash('sha256').update(text).digest('base64')
const wordsOf = (text: unknown) => (typeof text === 'string' && plainWords(text)) || undefined

/** The page may run its own script and style, and load nothing. Its empty icon keeps a browser from asking for one. */
const POLICY = [
  "default-src 'none'",
  `script-src 'sha256-${hashOf(script)}'`,
  `style-src 'sha256-${hashOf(style)}'`,
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ')

/**
 * A game is kept under its puzzle's id, so the id comes from the pack's name and the clues. Other packs on the same
 * site cannot then disturb it, and it outlasts an edition that adds puzzles or reorders them.
 */
function playablesOf(pack: Pack, grades: readonly (number | undefined)[], settings: BookSettings): Playable[] {
  const ids = new Set<string>()
  return pack.puzzles.map((puzzle, index) => {
    const grid = gridOf(puzzle)
    let id = hashOf(JSON.stringify([pack.title, pack.author, keyOf(grid)])).slice(0, ID_LENGTH)
    if (ids.has(id)) id += `-${index}`
    ids.add(id)
    const [title, author, section] = [puzzle.title, puzzle.author, puzzle.section].map(wordsOf)
    return {
      ...puzzleOf(grid, id),
      name: varietyName(varietyOf(grid), settings, english),
      title,
      author,
      section,
      grade: grades[index],
    }
  })
}

/** One file that plays `pack`, with nothing outside it. */
export function makeWebPage(
  pack: Pack,
  grades: readonly (number | undefined)[],
  symbols: SymbolSet = 'digits',
): string {
  const settings = { ...DEFAULT_SETTINGS, names: savedSettings(pack).settings.names }
  const puzzles = pack.puzzles.map((puzzle, index) => ({ ...puzzle, difficulty: { grade: grades[index] } }))
  const title = wordsOf(withHeading(settings, [{ ...pack, puzzles }]).title) ?? english.say('page.untitledPack')
  const playable: PlayablePack = {
    title,
    author: wordsOf(pack.author),
    symbols,
    puzzles: playablesOf(pack, grades, settings),
    phrases: pagePhrases(english),
  }
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Gridwright">
<title>${escaped(title)}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>${escaped(english.say('page.noScript'))}</noscript>
<script type="application/json" id="${PACK_ELEMENT}">${JSON.stringify(playable).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`
}
