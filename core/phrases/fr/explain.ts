import type { explain as english } from '../en/explain'
import type { Translation } from '../phrase'

const RATED = 'solution unique, force {grade.decimal} ({band})'

export const explain: Translation<typeof english> = {
  'explain.heading': '{id} ({kind} {size})\u00a0: {verdict}',

  'explain.unique': `${RATED}, nécessite la technique «\u00a0{technique}\u00a0», score {scoreNumber}`,
  'explain.unique.search': `${RATED}, nécessite des essais successifs, score {scoreNumber}`,
  'explain.unique.noStep': `${RATED}, ne nécessite aucune étape, score {scoreNumber}`,
  'explain.unique.unrated': 'solution unique, mais le temps a manqué pour évaluer la grille',
  'explain.several': 'plusieurs solutions\u00a0; la case {cell} admet les deux possibilités',
  'explain.outOfTime': 'le temps a manqué pour compter les solutions',

  'explain.none': 'aucune solution',
  'explain.none.size':
    'aucune solution\u00a0; aucune grille de cette taille ne peut respecter ces règles, quelles que soient ses données',
  'explain.none.broken': 'aucune solution\u00a0; {violation.lower} ({clueNames})',
  'explain.none.clues':
    'aucune solution\u00a0; {count.grouped} {count: donnée est impossible|données sont incompatibles}\u00a0: {clueNames}',
  'explain.clue.sign': 'le signe entre {cell} et {otherCell}',
  'explain.clue.more': '{count} {count: autre|autres}',

  'explain.step': '{technique}\u00a0: {reason}',
  'explain.decides.shaded': '{cells.commas}\u00a0: {cells: noire|noires}',
  'explain.decides.unshaded': '{cells.commas}\u00a0: {cells: blanche|blanches}',
  'explain.decides.symbol': '{cells.commas}\u00a0: {symbol}',
  'explain.decides.both': '{first}\u00a0; {second}',
  'explain.left.search': 'Il reste {count.grouped} {count: case|cases} à trouver par essais successifs.',
  'explain.left.open': 'Il reste {count.grouped} {count: case|cases} qu’aucune technique ne détermine.',
}
