// How a search tree is drawn, in the window and as a figure for a paper.
import { endingAt, type SearchTree, type TreeNode } from '../../../core/setting/search-tree'
import { layOut, type PlacedNode } from './tree-layout'

/** Around the origin of an SVG group. No two differ by colour alone. `ink` is for white paper. */
export const SHAPES = {
  path: { meaning: 'Current path', outline: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0', ink: 'fill="#2456c4"' },
  finished: {
    meaning: 'Taken back',
    outline: 'M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
    ink: 'fill="#fff" stroke="#666" stroke-width="1.3"',
  },
  conflict: {
    meaning: 'Dead end',
    outline: 'M-3.5-3.5l7 7m0-7l-7 7',
    ink: 'stroke="#c0302a" stroke-width="2" stroke-linecap="round"',
  },
  solution: {
    meaning: 'Solution',
    outline: 'M0-8l2.2 5 5.4.5-4.1 3.7 1.2 5.3L0 3.7l-4.7 2.8 1.2-5.3-4.1-3.7 5.4-.5z',
    ink: 'fill="#1d7a45"',
  },
  folded: { meaning: 'Folded', outline: 'M0-4l5 9h-10z', ink: 'fill="#666"' },
}
export type Shape = keyof typeof SHAPES

export const FOLDED_COUNT = new Intl.NumberFormat('en', { notation: 'compact' })
const FIGURE = { pitch: 16, margin: 16, keyWidth: 88 }

export function shapeOf({ node, isFolded, isOnPath }: PlacedNode, at: number): Shape {
  return isFolded ? 'folded' : (endingAt(node, at) ?? (isOnPath ? 'path' : 'finished'))
}

/** One path, with the edge from each of `placed` to its parent. */
export function edgesTo(
  placed: readonly PlacedNode[],
  xOf: (column: number) => number,
  yOf: (depth: number) => number,
): string {
  const edges = placed.map(({ node: { depth }, column, parentColumn }) =>
    depth === 0
      ? ''
      : `M${xOf(parentColumn)} ${yOf(depth - 1)}Q${xOf(column)} ${yOf(depth - 1)} ${xOf(column)} ${yOf(depth)}`,
  )
  return edges.join('')
}

/** The whole tree after `at` events, folded as in the window, with a key. `title` holds no markup. */
export function treeSvg(tree: SearchTree, at: number, opened: TreeNode | undefined, title: string): string {
  const { rows, columns } = layOut(tree, at, opened)
  const { pitch, margin, keyWidth } = FIGURE
  const placed = rows.flat()
  const used = [...new Set(placed.map((own) => shapeOf(own, at)))]
  const width = Math.max((columns - 1) * pitch, used.length * keyWidth - margin) + 2 * margin
  const xOf = (column: number) => (width - (columns - 1) * pitch) / 2 + column * pitch
  const yOf = (depth: number) => margin + depth * pitch
  const height = yOf(rows.length + 1) + margin
  const mark = (shape: Shape, x: number, y: number, text = '') =>
    `<g transform="translate(${x} ${y})"><path d="${SHAPES[shape].outline}" ${SHAPES[shape].ink}/>${text && `<text x="9" y="4">${text}</text>`}</g>`
  const path = placed.filter(({ isOnPath }) => isOnPath)
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" stroke="none" font-family="Inter, Helvetica, Arial, sans-serif" font-size="10">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<path d="${edgesTo(placed, xOf, yOf)}" fill="none" stroke="#aaa"/>`,
    `<path d="${edgesTo(path, xOf, yOf)}" fill="none" stroke="#2456c4" stroke-width="2.5"/>`,
    ...placed.map((own) =>
      mark(
        shapeOf(own, at),
        xOf(own.column),
        yOf(own.node.depth),
        own.isFolded ? FOLDED_COUNT.format(own.node.size) : '',
      ),
    ),
    ...used.map((shape, index) => mark(shape, margin + index * keyWidth, height - margin, SHAPES[shape].meaning)),
    '</svg>\n',
  ].join('\n')
}
