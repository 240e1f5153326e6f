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

/** A stored choice, if it is still one of those in `labels`. */
export function recallChoice<Value extends string>(key: string, labels: Record<Value, string>): Value | undefined {
  const value = recall(key)
  return value !== undefined && Object.hasOwn(labels, value) ? (value as Value) : undefined
}
