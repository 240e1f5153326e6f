/** Seeded random numbers (sfc32), the same on every platform. */
export class Random {
  private a = 0x9e3779b9 | 0
  private b = 0x243f6a88 | 0
  private c = 0xb7e15162 | 0
  private counter = 1

  constructor(seed: string | number) {
    for (const character of String(seed)) {
      this.a ^= character.codePointAt(0) ?? 0
      for (let round = 0; round < 4; round++) this.bits()
    }
    for (let round = 0; round < 12; round++) this.bits()
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const result = (((this.a + this.b) | 0) + this.counter) | 0
    this.counter = (this.counter + 1) | 0
    this.a = this.b ^ (this.b >>> 9)
    this.b = (this.c + (this.c << 3)) | 0
    this.c = (((this.c << 21) | (this.c >>> 11)) + result) | 0
    return result
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return (this.bits() >>> 0) / 2 ** 32
  }

  /** A whole number from 0 up to, but not including, `bound`. */
  below(bound: number): number {
    return (this.fraction() * bound) | 0
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)]
  }

  /** Shuffles in place. */
  shuffle<List extends { length: number; [index: number]: unknown }>(items: List): List {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1)
      const held = items[last]
      items[last] = items[other]
      items[other] = held
    }
    return items
  }

  /** The numbers below `length`, in random order. */
  permutation(length: number): Int32Array {
    const order = new Int32Array(length)
    for (let index = 0; index < length; index++) order[index] = index
    return this.shuffle(order)
  }
}

/** A seed for when the user gave none: short enough to note down. */
export function freshSeed(): string {
  return String(100_000 + Math.floor(Math.random() * 900_000))
}
