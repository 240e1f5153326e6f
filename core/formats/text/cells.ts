import Papa from 'papaparse'

const SEPARATORS = ['\t', ',', ';', '|']
const NUMBER = /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/
/** What data tools write for an empty field. In a Hitori it is more likely a number that was lost. */
export const MISSING = ['nan', 'na']
const BLANK_WORDS = ['null', 'none', 'nil', 'nothing', 'undefined', 'empty', 'blank', 'unknown']
const BLANKS = new Set(['', ...'.-_?*·•–—−□', '..', '--', '__', '-1', '<>', ...BLANK_WORDS, ...MISSING])
/** As an answer marks a shaded cell, or a game a given. */
const MARKED_NUMBER = /^(?:#{2,3}|[*#x!~]{1,2}\d{1,3}[*~#]{0,2}|\d{1,3}[*#x!+bw]|[[(<{]\d{1,3}[\])>}])$/i
const PACKED_ROW = /^(?:[-\d._?*·•–—−□xo○●◯⚪⚫■█#+]+|[01e]+|[-._wb]+)$/
/** Part of a row that is packed in groups for the eye: `01.. .1.0`. */
const PACKED_GROUP = /^[-01._xo]{3,8}$/
const IN_BRACKETS = /^\s*[[({]([^[\](){}]*)[\])}][,; ]*$/

export function isBlank(cell: string): boolean {
  return BLANKS.has(cell)
}

export function isNumber(cell: string): boolean {
  return NUMBER.test(cell)
}

export function isMarkedNumber(cell: string): boolean {
  return MARKED_NUMBER.test(cell)
}

export function isCell(token: string): boolean {
  return token.length <= 1 || isBlank(token) || isNumber(token) || isMarkedNumber(token) || /^.$/u.test(token)
}

/** From 1 for A, or 0 if `cell` is no letter. */
export function letterNumber(cell: string): number {
  return /^[a-z]$/i.test(cell) ? parseInt(cell, 36) - 9 : 0
}

/** Whether `rows` are written in two symbols and a blank, but for one slip, or in about as many letters as a side. */
export function isSmallAlphabet(rows: readonly (readonly string[])[]): boolean {
  const counts = new Map<string, number>()
  for (const cell of rows.flat()) counts.set(cell.toLowerCase(), (counts.get(cell.toLowerCase()) ?? 0) + 1)
  const side = Math.max(rows.length, rows[0].length)
  const symbols = [...counts.keys()]
  const letters = symbols.filter((symbol) => !isBlank(symbol) && !/^[#x0]$/.test(symbol)).map(letterNumber)
  const isSquare = rows.length === rows[0].length && side > 3
  const span = Math.max(...letters) - (isSquare ? Math.min(...letters) : 0)
  if (letters.length > 2 && !letters.includes(0) && span <= side + 2) return true
  if (rows[0].length < 4 || symbols.length < 2 || rows.every(([first]) => /^[#%/]/.test(first))) return false
  // A line that shares no symbol with the others is a divider or a title.
  const isShared = (row: readonly string[]) =>
    row.some((cell) => (counts.get(cell.toLowerCase()) ?? 0) > row.filter((one) => one === cell).length)
  const slips = [...counts.values()].sort((a, b) => b - a).slice(3)
  return slips.length <= 1 && (slips.at(0) ?? 0) <= 1 && (isSquare || rows.every(isShared))
}

/** One character a cell. Letters are Hitori's numbers from 10, unless they run too high for that, as a word's do. */
export function isPackedRow(word: string): boolean {
  if (PACKED_ROW.test(word)) return true
  const characters = Array.from(word)
  const side = Math.sqrt(characters.length)
  const isInLetters = () => characters.every((one) => letterNumber(one) > 0 && letterNumber(one) <= side + 1)
  if (side >= 4 && Number.isInteger(side) && (new Set(characters).size === 3 || isInLetters())) return true
  if (!/^[a-z\d.]+$/.test(word) || !/[2-9]/.test(word) || word.length < 5) return false
  const isLowEnough = (cell: string) => cell === '.' || parseInt(cell, 36) <= 2 * word.length
  return word.replace(/\D/g, '').length >= word.length / 12 && [...word].every(isLowEnough)
}

/** The fields of a line of CSV or the like, with no quotes and no spaces around them. One field if it is not that. */
export function fieldsOf(line: string): string[] {
  const unquoted = line.replace(/"[^"]*"/g, '')
  const present = SEPARATORS.filter((separator) => unquoted.includes(separator))
  const [delimiter = ','] = present.sort((a, b) => unquoted.split(b).length - unquoted.split(a).length)
  if (unquoted === line) return line.split(delimiter).map((field) => field.trim())
  const tight = line.replace(/^ +/, '').replaceAll(`"${delimiter} "`, `"${delimiter}"`)
  return Papa.parse<string[]>(tight, { delimiter }).data[0].map((field) => field.trim())
}

/** The would-be cells of a line, however they are separated. A word stays whole. */
export function tokensOf(line: string): string[] {
  const bare = IN_BRACKETS.exec(line)?.[1] ?? line
  const fields = fieldsOf(bare.replaceAll("'", ''))
  const [first = '', ...others] = fields.filter(Boolean)
  // A spreadsheet pads a title, or a row typed into one cell, with empty fields.
  const isOneField = fields.length === 1 || (others.length === 0 && (!isCell(first) || /^\d{4,}$/.test(first)))
  const isInGroups =
    /[._]/.test(bare) && fields.every((field) => PACKED_GROUP.test(field) && field.length === first.length)
  if (isInGroups && bare.includes('|')) return [...fields.join('')]
  if (!isOneField) return /[,;]/.test(bare) ? fields : fields.flatMap((field) => field.split(/ +/))
  const words = first.split(/ +/)
  const isGrouped =
    /[-._]/.test(first) && words.every((word) => PACKED_GROUP.test(word) && word.length === words[0].length)
  return isGrouped || (words.length === 1 && isPackedRow(first)) ? [...words.join('')] : words
}

/** The cells of a line if it is a row, in whatever symbols. */
export function cellsOf(line: string): string[] {
  const tokens = tokensOf(line)
  return tokens.length === 1 ? Array.from(tokens[0]) : tokens
}
