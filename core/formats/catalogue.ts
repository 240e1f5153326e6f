import { InputError, quote } from '../grid/errors'

export interface Format {
  readonly label: string
  /** The first is the usual one. */
  readonly extensions: readonly string[]
  readonly holdsOne?: true
  readonly isBinary?: true
  /** A solution can be written after each puzzle. */
  readonly listsSolutions?: true
}

export const PICTURE_FORMATS = ['png', 'svg', 'pdf'] as const
export type PictureFormat = (typeof PICTURE_FORMATS)[number]

/** Those in which a pack is written as a file for each puzzle. */
export type SetFormat = PictureFormat | 'lp' | 'dzn'

/** What pictures show. */
export const SUBJECTS = ['puzzles', 'solutions', 'both'] as const
export type Subject = (typeof SUBJECTS)[number]

const CATALOGUE = {
  pack: { label: 'Gridwright pack', extensions: ['json', 'gridwright'] },
  text: { label: 'Text grid', extensions: ['txt'], listsSolutions: true },
  csv: { label: 'CSV', extensions: ['csv'], listsSolutions: true },
  tsv: { label: 'TSV', extensions: ['tsv'], listsSolutions: true },
  penpa: { label: 'Penpa+ link', extensions: ['txt', 'penpa'] },
  puzzlink: { label: 'puzz.link URL', extensions: ['txt', 'url', 'puzzlink'] },
  pzprv3: { label: 'pzprv3', extensions: ['txt', 'pzprv3', 'pzprv'], holdsOne: true },
  tatham: { label: 'Tatham game ID', extensions: ['txt', 'tatham'] },
  lp: { label: 'ASP facts', extensions: ['lp', 'asp'], holdsOne: true },
  dzn: { label: 'MiniZinc data', extensions: ['dzn'], holdsOne: true },
  jsonl: { label: 'JSON Lines', extensions: ['jsonl', 'ndjson'] },
  png: { label: 'PNG', extensions: ['png'], holdsOne: true, isBinary: true },
  svg: { label: 'SVG', extensions: ['svg'], holdsOne: true },
  pdf: { label: 'PDF', extensions: ['pdf'], holdsOne: true, isBinary: true },
  html: { label: 'Web page', extensions: ['html', 'htm'] },
} satisfies Record<string, Format>

/** The formats that can be written. */
export type FormatName = keyof typeof CATALOGUE
export const FORMATS: Record<FormatName, Format> = CATALOGUE
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[]

export function isPicture(format: FormatName): format is PictureFormat {
  return PICTURE_FORMATS.some((name) => name === format)
}

/** It has words that a puzzle's solver reads, or states their language. */
export function isWorded(format: FormatName): boolean {
  return isPicture(format) || format === 'html' || format === 'penpa'
}

export function makesSet(format: FormatName): format is SetFormat {
  return isPicture(format) || format === 'lp' || format === 'dzn'
}

/** What messages call each file of a set. */
export function memberNoun(format: FormatName): string {
  return isPicture(format) ? 'picture' : 'instance'
}

export function formatOfExtension(extension: string): FormatName | undefined {
  return FORMAT_NAMES.find((name) => FORMATS[name].extensions.includes(extension.toLowerCase()))
}

/** By its name or by an extension of its own. */
export function parseFormat(text: string): FormatName {
  const word = text.toLowerCase().replaceAll('.', '')
  const format = FORMAT_NAMES.find((name) => name === word) ?? formatOfExtension(word)
  if (!format) throw new InputError(`${quote(text)} is not a format; choose from ${FORMAT_NAMES.join(', ')}`)
  return format
}

/** What a file holds of `data`. Excel takes a table for UTF-8 only if it starts with a byte-order mark. */
export function asFile<Data>(data: string | Data, format: FormatName): string | Data {
  const needsMark = (format === 'csv' || format === 'tsv') && typeof data === 'string' && /\P{ASCII}/u.test(data)
  return needsMark ? `\uFEFF${data}` : data
}
