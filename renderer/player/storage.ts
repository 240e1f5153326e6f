/** The number is the version of what is stored. */
const PREFIX = 'gridwright.1.'

/** What the browser would not keep. It lasts as long as the page. */
const unkept = new Map<string, string>()

export function recall(key: string): string | undefined {
  try {
    return unkept.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined
  } catch {
    return undefined
  }
}

/** The browser may refuse, as in a private window or a frame. */
export function keep(key: string, value: string): void {
  try {
    localStorage.setItem(PREFIX + key, value)
    unkept.delete(key)
  } catch {
    unkept.set(key, value)
  }
}

/** Whether the browser has stored all that it was given. */
export function isAllKept(): boolean {
  return unkept.size === 0
}

/** A stored choice, if it is still one of `values`. */
export function recallChoice<Value extends string>(key: string, values: readonly Value[]): Value | undefined {
  return values.find((value) => value === recall(key))
}

/** All that is stored under keys that begin with `start`, by the rest of the key. */
export function recallAll(start: string): Map<string, string> {
  try {
    const found = Object.entries<string>(localStorage).filter(([key]) => key.startsWith(PREFIX + start))
    return new Map(found.map(([key, value]) => [key.slice((PREFIX + start).length), value]))
  } catch {
    return new Map()
  }
}
