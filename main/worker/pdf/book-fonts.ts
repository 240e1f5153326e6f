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

/** Inter, which the build copies beside this code, and the user's font if there is one. A cover's bold is heavier. */
export async function openTypeface(extra: FileSource | undefined, use: 'pages' | 'cover' = 'pages'): Promise<Typeface> {
  const own = async (path: string) => ({ name: basename(path), bytes: await readFile(path) })
  return Typeface.open({
    regular: await own(regular),
    bold: await own(use === 'cover' ? heavy : bold),
    extra: extra && { name: extra.name, bytes: await readBytes(extra.path) },
  })
}
