import type { SearchEvent } from '../engine/search/driver'

/** The start of a search, or one guess. Its times are counts of events. */
export interface TreeNode {
  /** Nodes are numbered as they are visited, so a subtree is a run of numbers. */
  readonly id: number
  readonly depth: number
  readonly parent?: TreeNode
  readonly children: TreeNode[]
  readonly guessedAt: number
  /** Its forced cells and its ending are in. */
  settledAt: number
  ending?: 'conflict' | 'solution'
  /** The nodes of its subtree, itself included. */
  size: number
}

export interface SearchTree {
  readonly nodes: readonly TreeNode[]
  /** Where the search stands after each count of events. */
  readonly standing: readonly TreeNode[]
}

export function treeOf(events: readonly SearchEvent[]): SearchTree {
  let node: TreeNode = { id: 0, depth: 0, children: [], guessedAt: 0, settledAt: 0, size: 1 }
  const nodes = [node]
  const standing = [node]
  for (const { type } of events) {
    const at = standing.length
    if (type === 'guess') {
      const parent: TreeNode = node
      node = { id: nodes.length, depth: parent.depth + 1, parent, children: [], guessedAt: at, settledAt: at, size: 1 }
      parent.children.push(node)
      nodes.push(node)
    } else if (type === 'undo') node = node.parent ?? node
    else node.settledAt = at
    if (type === 'conflict' || type === 'solution') node.ending = type
    standing.push(node)
  }
  for (const { parent, size } of nodes.toReversed()) if (parent) parent.size += size
  return { nodes, standing }
}

/** Whether `node` is `top` or lies below it. */
export function isWithin(top: TreeNode, node: TreeNode): boolean {
  return node.id >= top.id && node.id < top.id + top.size
}

export function endingAt({ ending, settledAt }: TreeNode, at: number): TreeNode['ending'] {
  return settledAt <= at ? ending : undefined
}

/** How far the tree has grown after `at` events. */
export function growthAt({ nodes }: SearchTree, at: number): { nodes: number; deadEnds: number } {
  const growth = { nodes: 0, deadEnds: 0 }
  for (const node of nodes) {
    if (node.guessedAt > at) break
    growth.nodes++
    if (endingAt(node, at) === 'conflict') growth.deadEnds++
  }
  return growth
}
