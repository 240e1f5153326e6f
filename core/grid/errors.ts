/** Something the user gave us is wrong. The message names the cause and the place, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError'
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Runs `read`, and puts `place` (a file, a puzzle, a line) in front of any input error it throws. */
export function at<T>(place: string | (() => string), read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError) error.message = `${typeof place === 'string' ? place : place()}: ${error.message}`
    throw error
  }
}

/** A value from the user's file, short enough to stand in a message. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)
  if (Array.isArray(value)) return 'a list'
  if (value === undefined) return 'nothing'
  return typeof value === 'object' && value !== null ? 'an object' : String(value as number | boolean | null)
}
