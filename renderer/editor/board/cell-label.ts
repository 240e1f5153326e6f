import { placeOfEdge } from '../../../core/grid/clues'
import { BLANK, OPEN, type Grid } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import { ACCENTS, decodeCell, edgeAccents, type Scene } from './scene'
import { clueName, valueName } from './symbols'

/** For each cell beside a sign, what its signs say: `equal to the cell below (sign in conflict)`. */
function signLabels(scene: Scene): (string[] | undefined)[] {
  const accents = edgeAccents(scene)
  const labels: (string[] | undefined)[] = []
  for (const sign of scene.grid.signs ?? []) {
    const accent = accents.get(placeOfEdge(scene.grid, sign))
    const towards = sign.other === sign.cell + 1 ? ['on the right', 'on the left'] : ['below', 'above']
    for (const [end, cell] of [sign.cell, sign.other].entries()) {
      const words = `${sign.differs ? 'opposite' : 'equal'} to the cell ${towards[end]}`
      labels[cell] = [...(labels[cell] ?? []), accent ? `${words} (sign ${ACCENTS[accent].words})` : words]
    }
  }
  return labels
}

/** For each cell, what is drawn over the canvas: its signs, and the step at which it falls. */
export function cellNotes(scene: Scene): (string[] | undefined)[] {
  const notes = signLabels(scene)
  scene.steps?.forEach((step, cell) => step > 0 && (notes[cell] = [...(notes[cell] ?? []), `falls at step ${step}`]))
  return notes
}

/** A cell as a screen reader says it: `Row 2, column 3: 4, shaded, in conflict`. */
export function cellLabel(grid: Grid, cell: number, code: number, notes: readonly string[] = []): string {
  const { clue, mark, ghost, pencil, accents } = decodeCell(code)
  const { needsEveryClue } = modelOf(grid)
  const isGiven = clue !== BLANK && !needsEveryClue
  const parts = [
    clue !== BLANK && clueName(grid, clue),
    isGiven ? 'given' : mark !== OPEN && valueName(grid, mark),
    !isGiven && ghost !== OPEN && `shown as ${valueName(grid, ghost, 'value')}`,
    pencil !== OPEN && `pencilled ${valueName(grid, pencil)}`,
    ...Object.values(ACCENTS).map(({ bit, words }) => (accents & bit) !== 0 && words),
    ...notes,
  ].filter(Boolean)
  if (clue === BLANK && mark === OPEN) parts.unshift('empty')
  const place = `Row ${Math.floor(cell / grid.width) + 1}, column ${(cell % grid.width) + 1}`
  return `${place}: ${parts.join(', ')}`
}
