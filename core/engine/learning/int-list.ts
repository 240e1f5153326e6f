/** A growing list of integers that is kept from one search to the next. */
export class IntList {
  items: Int32Array
  size = 0

  constructor(capacity: number) {
    this.items = new Int32Array(capacity)
  }

  push(item: number): void {
    if (this.size === this.items.length) this.grow()
    this.items[this.size++] = item
  }

  private grow(): void {
    const items = new Int32Array(2 * this.size + 8)
    items.set(this.items)
    this.items = items
  }
}
