// A random maximal independent set of cells that leaves the rest connected.
import type { Size } from '../../grid/grid'
import { orbitsOf, type Symmetry } from '../../grid/order'
import type { Random } from '../../grid/random'
import { layoutOf, type Layout } from '../logic/layout'
import { Walls } from '../logic/walls'

export interface Shading {
  /** 1 for a shaded cell. */
  readonly cells: Uint8Array
  /** How many shaded cells each cell touches. */
  readonly touching: Uint8Array
  readonly walls: Walls
}

const MOST_MENDS = 60
/** How far round a flaw, in rows and columns, a mend lays the shading anew. */
const MEND_RADIUS = 2

/** Shades all of `orbit` or none of it. */
function tryShading(walls: Walls, orbit: readonly number[]): boolean {
  let added = 0
  while (added < orbit.length && walls.canTake(orbit[added])) walls.add(orbit[added++])
  if (added === orbit.length) return true
  while (added-- > 0) walls.removeLatest()
  return false
}

/**
 * Mirrored at an even width, the two middle columns cannot be shaded. Only a wall that zigzags beside them gives each
 * of their cells a reason to stay unshaded, and chance would not build it.
 */
function zigzag({ width, height }: Size, random: Random): number[][] {
  const upsideDown = random.below(2) === 1
  const orbits: number[][] = []
  for (let step = height - 2; step >= 0; step--) {
    const start = (upsideDown ? height - 1 - step : step) * width
    const swing = (height - step) % 2
    const column = width / 2 - 2 - swing
    // At the edge, a swing outwards would close a loop.
    if (column >= swing) orbits.push([start + column, start + width - 1 - column])
  }
  return orbits
}

export function shadingOf({ sides, outside }: Layout, walls: Walls): Shading {
  const cells = new Uint8Array(outside + 1)
  const touching = new Uint8Array(outside + 1)
  for (let cell = 0; cell < outside; cell++) {
    if (!walls.has(cell)) continue
    cells[cell] = 1
    for (let slot = 4 * cell; slot < 4 * cell + 4; slot++) touching[sides[slot]]++
  }
  return { cells, touching, walls }
}

function areNear({ width }: Size, a: number, b: number): boolean {
  const rows = Math.abs(Math.floor(a / width) - Math.floor(b / width))
  return rows <= MEND_RADIUS && Math.abs((a % width) - (b % width)) <= MEND_RADIUS
}

/**
 * A random legal shading to which no cell can be added, as every puzzle with one solution has.
 * With a symmetry, a cell may fit where its whole orbit does not. Such flaws are mended; undefined if some remain.
 */
export function randomShading(size: Size, symmetry: Symmetry, random: Random): Shading | undefined {
  const layout = layoutOf(size)
  const orbits = orbitsOf(size, symmetry)
  const forced = symmetry === 'mirror' && size.width % 2 === 0 ? zigzag(size, random) : []
  let kept: number[][] = []
  for (let mends = 0; mends < MOST_MENDS; mends++) {
    const walls = new Walls(layout)
    const shaded = [...forced, ...kept, ...random.shuffle(orbits)].filter((orbit) => tryShading(walls, orbit))
    const flaws = orbits.filter(([cell]) => walls.canTake(cell))
    if (flaws.length === 0) return shadingOf(layout, walls)
    kept = shaded.filter((orbit) => !flaws.some(([flaw]) => orbit.some((cell) => areNear(size, cell, flaw))))
  }
  return undefined
}
