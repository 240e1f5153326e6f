import type { explain as english } from '../en/explain'
import type { Translation } from '../phrase'

const RATED = 'één oplossing, niveau {grade.decimal} ({band})'

export const explain: Translation<typeof english> = {
  'explain.heading': '{id} ({kind} {size}): {verdict}',

  'explain.unique': `${RATED}, vereist de techniek ‘{technique}’, score {scoreNumber}`,
  'explain.unique.search': `${RATED}, vereist uitproberen, score {scoreNumber}`,
  'explain.unique.noStep': `${RATED}, vereist geen enkele stap, score {scoreNumber}`,
  'explain.unique.unrated': 'één oplossing, maar de tijd was om voordat het niveau bepaald was',
  'explain.several': 'meerdere oplossingen; {cell} ligt niet vast',
  'explain.outOfTime': 'de tijd was om voordat de oplossingen geteld waren',

  'explain.none': 'geen oplossing',
  'explain.none.size':
    'geen oplossing; geen enkel rooster van dit formaat kan aan deze regels voldoen, wat er ook gegeven is',
  'explain.none.broken': 'geen oplossing; {violation.lower} ({clueNames})',
  'explain.none.clues':
    'geen oplossing; {count.grouped} {count: gegeven kan niet|gegevens kunnen niet allemaal} kloppen: {clueNames}',
  'explain.clue.sign': 'het teken tussen {cell} en {otherCell}',
  'explain.clue.more': 'nog {count}',

  'explain.step': '{technique}: {reason}',
  'explain.decides.shaded': '{cells.commas}: zwart',
  'explain.decides.unshaded': '{cells.commas}: wit',
  'explain.decides.symbol': '{cells.commas}: {symbol}',
  'explain.decides.both': '{first}; {second}',
  'explain.left.search':
    'Er {count: blijft|blijven} {count.grouped} {count: vakje|vakjes} over waarvoor je moet uitproberen.',
  'explain.left.open':
    'Er {count: blijft|blijven} {count.grouped} {count: vakje|vakjes} over waarbij geen enkele techniek helpt.',
}
