// A tree in lanes, as version control draws history: the current path runs straight down, and each side branch takes
// the first column that is free for its whole length. Old subtrees are folded, so the work does not grow with the search.
import { growthAt, isWithin, type SearchTree, type TreeNode } from '../../../core/setting/search-tree'

/** Finished subtrees that began before this many of the latest nodes are folded. */
const RECENT_NODES = 150
/** For the mark and its count. */
const FOLDED_COLUMNS = 3

export interface PlacedNode {
  readonly node: TreeNode
  readonly column: number
  readonly parentColumn: number
  readonly isOnPath: boolean
  /** It stands for its whole subtree. */
  readonly isFolded: boolean
}

export interface TreeLayout {
  /** By depth, from left to right. */
  readonly rows: PlacedNode[][]
  readonly columns: number
}

/** The tree after `at` events. The way to `opened` is never folded, and nor is that node. */
export function layOut(tree: SearchTree, at: number, opened?: TreeNode): TreeLayout {
  const current = tree.standing[at]
  const firstRecent = growthAt(tree, at).nodes - RECENT_NODES
  const isOnPath = (node: TreeNode) => isWithin(node, current)
  const isFolded = (node: TreeNode) =>
    node.size > 1 && node.id < firstRecent && !isOnPath(node) && !(opened && isWithin(node, opened))
  const weight = (node: TreeNode) => (isOnPath(node) ? tree.nodes.length : node.size)
  const rows: PlacedNode[][] = []
  const firstFree: number[] = []
  let columns = 1

  const waiting = [{ top: tree.nodes[0], parentColumn: -1 }]
  for (let branch = waiting.pop(); branch; branch = waiting.pop()) {
    const lane = [branch.top]
    const sides: TreeNode[] = []
    for (const node of lane) {
      if (isFolded(node)) break
      const grown = node.children.filter(({ guessedAt }) => guessedAt <= at).sort((a, b) => weight(b) - weight(a))
      lane.push(...grown.slice(0, 1))
      sides.push(...grown.slice(1))
    }
    const column = lane.reduce((least, { depth }) => Math.max(least, firstFree[depth] ?? 0), branch.parentColumn + 1)
    for (const node of lane) {
      const parentColumn = node === branch.top ? branch.parentColumn : column
      ;(rows[node.depth] ??= []).push({
        node,
        column,
        parentColumn,
        isOnPath: isOnPath(node),
        isFolded: isFolded(node),
      })
      firstFree[node.depth] = column + (isFolded(node) ? FOLDED_COLUMNS : 1)
      columns = Math.max(columns, firstFree[node.depth])
    }
    // The deepest is placed first and lies innermost, so no lines cross.
    for (const top of sides) waiting.push({ top, parentColumn: column })
  }
  return { rows, columns }
}
