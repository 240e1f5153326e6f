// Finds where a text stops being JSON. `JSON.parse` tells that only in its message, whose wording changes with the runtime.

const SPACE = /[ \t\r\n]*/y
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y
/** Any characters but a quote, a backslash and the controls. */
const UNESCAPED = /[ !#-[\]-\uFFFF]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y
/** What is left of a word, a number or an escape when the text ends inside it. */
const STUMP = /(?:t|tr|tru|f|fa|fal|fals|n|nu|nul|-|\.|[eE][+-]?|\\(?:u[\da-fA-F]{0,3})?)?\s*$/y

export interface JsonFault {
  readonly offset: number
  /** What should stand there. */
  readonly expected: string
  /** The text ends before its last value does. */
  readonly isCutShort: boolean
}

/** Each method passes over one part of the grammar, or stops at the fault and returns what it expected. */
class Scanner {
  offset = 0

  constructor(private readonly text: string) {}

  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset
    const isFound = pattern.test(this.text)
    if (isFound) this.offset = pattern.lastIndex
    return isFound
  }

  value(): string | undefined {
    if (this.take('"')) return this.restOfString()
    if (this.take('[')) return this.items(']', () => this.value())
    if (this.take('{')) return this.items('}', () => this.field())
    return this.skip(SCALAR) ? undefined : 'a value'
  }

  private take(mark: string): boolean {
    this.skip(SPACE)
    const isFound = this.text[this.offset] === mark
    if (isFound) this.offset++
    return isFound
  }

  private restOfString(): string | undefined {
    do this.skip(UNESCAPED)
    while (this.skip(ESCAPE))
    if (this.text[this.offset] === '\\') return 'an escape such as \\\\ or \\n'
    if (this.text[this.offset] !== '"') return 'a closing quote'
    this.offset++
    return undefined
  }

  private field(): string | undefined {
    if (!this.take('"')) return 'a name in double quotes'
    return this.restOfString() ?? (this.take(':') ? this.value() : '":"')
  }

  private items(closer: string, item: () => string | undefined): string | undefined {
    if (this.take(closer)) return undefined
    do {
      const expected = item()
      if (expected) return expected
    } while (this.take(','))
    return this.take(closer) ? undefined : `"," or "${closer}"`
  }
}

/** The first fault, if there is one. It recurses, so the caller bounds the nesting. */
export function jsonFault(text: string): JsonFault | undefined {
  const scanner = new Scanner(text)
  const expected = scanner.value()
  if (expected) return { offset: scanner.offset, expected, isCutShort: scanner.skip(STUMP) }
  scanner.skip(SPACE)
  return scanner.offset < text.length ? { offset: scanner.offset, expected: 'the end', isCutShort: false } : undefined
}
