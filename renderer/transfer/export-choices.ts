import { computed, reactive, ref, shallowRef } from 'vue'
import * as z from 'zod'
import {
  FORMAT_NAMES,
  FORMATS,
  isPicture,
  isWorded,
  makesSet,
  SUBJECTS,
  type Subject,
} from '../../core/formats/catalogue'
import { LOOK_LIMITS, MM_AN_INCH, USUAL_DPI, type PictureLook } from '../../core/formats/picture-look'
import { SYMBOL_SETS } from '../../core/phrases/phrasebook'
import { savedSettings, withSettings } from '../../core/print/settings'
import { dateOf } from '../../core/puzzle/dates'
import type { Pack } from '../../core/puzzle/pack'
import { useLibrary } from '../library/library'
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
    hints: usePreference('export.hints', z.boolean(), true),
    subjectOfMany: usePreference('export.subject', z.enum(SUBJECTS), 'both'),
    into: usePreference('export.into', z.enum(['folder', 'zip']), 'folder'),
    sizing: usePreference('export.sizing', z.enum(['usual', 'pixels', 'printed']), 'usual'),
    pixels: usePreference('export.pixels', z.number(), 1200),
    printedWidth: usePreference('export.printedWidth', z.number(), 100),
    unit: usePreference('export.unit', z.enum(['mm', 'in']), 'mm'),
    dpi: usePreference('export.dpi', z.number(), USUAL_DPI),
    showsSolution: ref(false),
    byDate: ref(pack.puzzles.every(dateOf)),
    heading: usePreference('export.heading', z.string(), ''),
    hasRule: usePreference('export.hasRule', z.boolean(), true),
    ruleText: usePreference('export.ruleText', z.string(), ''),
    credit: usePreference('export.credit', z.string(), ''),
  })

  const hasDates = pack.puzzles.some(dateOf)
  const mayGoByDate = computed(() => hasDates && (isPicture(chosen.format) || chosen.format === 'html'))
  const isDaily = computed(() => mayGoByDate.value && chosen.byDate)
  const makesBlocks = computed(() => isDaily.value && isPicture(chosen.format))
  const library = useLibrary()
  const [shownPack, shownKey] = [library.current?.pack, library.currentKey]
  /** The pack that the puzzles were selected in, which has the day before the first. */
  const whole = shownPack?.puzzles.includes(pack.puzzles[0]) ? shownPack : pack

  const { settings } = savedSettings(whole)
  const language = shallowRef({ language: settings.language, wording: settings.wording })

  /** The language belongs to the pack, so one that was used for an export is kept there. */
  function keepLanguage(): void {
    const isChanged = language.value.language !== settings.language || language.value.wording !== settings.wording
    if (isChanged && isWorded(chosen.format) && whole === shownPack)
      library.update(shownKey, (old) => withSettings(old, language.value))
  }

  /** A file for each puzzle. */
  const isMany = computed(() => makesSet(chosen.format) && (pack.puzzles.length > 1 || makesBlocks.value))

  const subject = computed((): Subject => {
    if (makesBlocks.value) return 'puzzles'
    if (isMany.value && isPicture(chosen.format)) return chosen.subjectOfMany
    const canShow = isPicture(chosen.format) || FORMATS[chosen.format].listsSolutions
    return canShow && chosen.showsSolution ? 'solutions' : 'puzzles'
  })

  const plainLook = computed((): PictureLook => {
    const { format, symbols, tint, sizing, pixels, printedWidth, unit, dpi } = chosen
    if (!isPicture(format)) return { hints: chosen.hints, symbols }
    if (sizing === 'usual') return { symbols, tint }
    if (sizing === 'pixels') return { symbols, tint, pixels: Math.round(pixels) }
    const millimetres = printedWidth * (unit === 'in' ? MM_AN_INCH : 1)
    return { symbols, tint, millimetres, ...(format === 'png' && { dpi: Number(dpi) }) }
  })

  const look = computed((): PictureLook => {
    const { heading, hasRule, ruleText, credit } = chosen
    const daily = { heading, rule: hasRule && (ruleText.trim() || true), credit: credit.trim() || undefined }
    return { ...plainLook.value, ...language.value, ...(isDaily.value && { daily }) }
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

  return { chosen, isMany, mayGoByDate, makesBlocks, whole, subject, language, keepLanguage, look, sizeRefusal }
}
