import { PACK_ELEMENT, type PlayablePack } from '../../core/formats/playable'
import { Phrasebook } from '../../core/phrases/phrasebook'

export const pack = JSON.parse(document.getElementById(PACK_ELEMENT)?.textContent ?? '') as PlayablePack

/** The script has no words of its own, so it serves every language. */
export const phrases = new Phrasebook(pack.phrases)
