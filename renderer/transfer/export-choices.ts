import { computed, reactive, ref } from 'vue'
import * as z from 'zod'
import { FORMAT_NAMES, FORMATS, isPicture, makesSet, SUBJECTS, type Subject } from '../../core/formats/catalogue'
import { LOOK_LIMITS, MM_AN_INCH, USUAL_DPI, type PictureLook } from '../../core/formats/picture-look'
import { SYMBOL_SETS } from '../../core/phrases/phrasebook'
import type { Pack } from '../../core/puzzle/pack'
import { usePreference } from '../shell/preference'

const LIMIT_WORDS = {
  pixels: ['the width', 'pixels'],
  dpi: ['the resolution', 'dpi'],
  millimetres: ['the width', 'mm'],
}

export type ExportChoices = ReturnType<typeof useExportChoices>

/** What the Export dialog is set to. Most of it is remembered; a single solution is given away only when asked. */
export function useExportChoices(pack: Pack) {
  const chosen = reactive({
    format: usePreference('export.format', z.enum(FORMAT_NAMES), 'pack'),
    packExtension: usePreference('export.packExtension', z.enum(FORMATS.pack.extensions), 'json'),
    symbols: usePreference('export.symbols', z.enum(SYMBOL_SETS), 'digits'),
    tint: usePreference('export.tint', z.boolean(), false),
    subjectOfMany: usePreference('export.subject', z.enum(SUBJECTS), 'both'),
    into: usePreference('export.into', z.enum(['folder', 'zip']), 'folder'),
    sizing: usePreference('export.sizing', z.enum(['usual', 'pixels', 'printed']), 'usual'),
    pixels: usePreference('export.pixels', z.number(), 1200),
    printedWidth: usePreference('export.printedWidth', z.number(), 100),
    unit: usePreference('export.unit', z.enum(['mm', 'in']), 'mm'),
    dpi: usePreference('export.dpi', z.number(), USUAL_DPI),
    showsSolution: ref(false),
  })

  /** A file for each puzzle. */
  const isMany = computed(() => makesSet(chosen.format) && pack.puzzles.length > 1)

  const subject = computed((): Subject => {
    if (isMany.value && isPicture(chosen.format)) return chosen.subjectOfMany
    const canShow = isPicture(chosen.format) || FORMATS[chosen.format].listsSolutions
    return canShow && chosen.showsSolution ? 'solutions' : 'puzzles'
  })

  const look = computed((): PictureLook => {
    const { format, symbols, tint, sizing, pixels, printedWidth, unit, dpi } = chosen
    if (!isPicture(format)) return { symbols }
    if (sizing === 'usual') return { symbols, tint }
    if (sizing === 'pixels') return { symbols, tint, pixels: Math.round(pixels) }
    const millimetres = printedWidth * (unit === 'in' ? MM_AN_INCH : 1)
    return { symbols, tint, millimetres, ...(format === 'png' && { dpi: Number(dpi) }) }
  })

  /** Why the size that was typed cannot be used. */
  const sizeRefusal = computed(() => {
    for (const name of ['pixels', 'dpi', 'millimetres'] as const) {
      const [value, { min, max }, [what, unit]] = [look.value[name], LOOK_LIMITS[name], LIMIT_WORDS[name]]
      if (value === undefined || (value >= min && value <= max)) continue
      return `${what} must be from ${min} to ${max.toLocaleString('en')} ${unit}`
    }
    return undefined
  })

  return { chosen, isMany, subject, look, sizeRefusal }
}
