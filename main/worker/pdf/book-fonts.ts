import { readFile } from 'node:fs/promises'
import { basename } from 'node:path'
import regular from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?asset'
import bold from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?asset'
import heavy from '@expo-google-fonts/inter/800ExtraBold/Inter_800ExtraBold.ttf?asset'
import { readBytes } from '../../files/disk'
import { Typeface } from './typeface'

/** A font or a picture of the user's. The path comes from a dialog or the command line, never from a pack. */
export interface FileSource {
  readonly name: string
  readonly path: string
}

export interface FontSources {
  readonly font?: FileSource
  readonly boldFont?: FileSource
  readonly fontThroughout?: boolean
}

/** Inter, which the build copies beside this code, and the user's fonts if there are any. A cover's bold is heavier. */
export async function openTypeface(
  { font, boldFont, fontThroughout }: FontSources = {},
  use: 'pages' | 'cover' = 'pages',
): Promise<Typeface> {
  const own = async (path: string) => ({ name: basename(path), bytes: await readFile(path) })
  const users = async (source?: FileSource) => source && { name: source.name, bytes: await readBytes(source.path) }
  return Typeface.open({
    regular: await own(regular),
    bold: await own(use === 'cover' ? heavy : bold),
    extra: await users(font),
    extraBold: await users(font && boldFont),
    throughout: fontThroughout,
  })
}
