import type { Metrics } from '../query'

/** The paper's metrics. A node is the root or one value tried in one cell. */
export class TreeMetrics {
  nodes = 0
  /** Nodes with at least one child. */
  private parents = 0
  private depth = 0
  private depthSum = 0

  /** The node that `guesses` lead to. */
  addNode(guesses: readonly { hasNode: boolean }[]): void {
    const depth = guesses.length
    if (depth > 0 && !guesses[depth - 1].hasNode) {
      guesses[depth - 1].hasNode = true
      this.parents++
    }
    this.nodes++
    this.depthSum += depth
    if (depth > this.depth) this.depth = depth
  }

  snapshot(): Metrics {
    const { nodes, parents, depth, depthSum } = this
    return { nodes, branching: parents === 0 ? 0 : (nodes - 1) / parents, depth, depthSum }
  }
}
