import { InputError, quote } from '../grid/errors'

export interface Format {
  readonly label: string
  /** The first is the usual one. */
  readonly extensions: readonly string[]
  readonly holdsOne?: true
  readonly isPicture?: true
}

const CATALOGUE = {
  pack: { label: 'Gridwright pack', extensions: ['json'] },
  text: { label: 'Text grid', extensions: ['txt'] },
  csv: { label: 'CSV', extensions: ['csv'] },
  tsv: { label: 'TSV', extensions: ['tsv'] },
  puzzlink: { label: 'puzz.link URL', extensions: ['txt', 'url', 'puzzlink'] },
  pzprv3: { label: 'pzprv3', extensions: ['txt', 'pzprv3', 'pzprv'], holdsOne: true },
  tatham: { label: 'Tatham game ID', extensions: ['txt', 'tatham'] },
  svg: { label: 'SVG', extensions: ['svg'], holdsOne: true, isPicture: true },
  png: { label: 'PNG', extensions: ['png'], holdsOne: true, isPicture: true },
} satisfies Record<string, Format>

/** The formats that can be written. */
export type FormatName = keyof typeof CATALOGUE
export const FORMATS: Record<FormatName, Format> = CATALOGUE
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[]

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
