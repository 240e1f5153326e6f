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

/** False if the browser refuses, as it may in a private window or a frame. */
export function keep(key: string, value: string): boolean {
  try {
    localStorage.setItem(PREFIX + key, value)
    unkept.delete(key)
    return true
  } catch {
    unkept.set(key, value)
    return false
  }
}

/** A stored choice, if it is still one of `values`. */
export function recallChoice<Value extends string>(key: string, values: readonly Value[]): Value | undefined {
  return values.find((value) => value === recall(key))
}
