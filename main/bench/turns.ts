/** Lets workers finish in any order, and passes on what they give as a single worker would have. */
export class Turns<Item> {
  private readonly turns: { held: Item[]; isOver: boolean }[] = []

  constructor(private readonly pass: (item: Item) => void) {}

  /** What `work` gives is held back until every earlier turn is over, whether it ends well or not. */
  async take(work: (give: (item: Item) => void) => Promise<void>): Promise<void> {
    const turn = { held: [] as Item[], isOver: false }
    this.turns.push(turn)
    try {
      await work((item) => {
        turn.held.push(item)
        this.passOn()
      })
    } finally {
      turn.isOver = true
      this.passOn()
    }
  }

  private passOn(): void {
    while (this.turns.length > 0) {
      const [{ held, isOver }] = this.turns
      for (const item of held.splice(0)) this.pass(item)
      if (!isOver) return
      this.turns.shift()
    }
  }
}
