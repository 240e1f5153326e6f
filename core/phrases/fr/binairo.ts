import type { binairo as english } from '../en/binairo'
import type { Translation } from '../phrase'

const DECIDED = 'il faut donc {cells: {symbol.a}|des {symbol.plural}} en {cells}'
const BOTH_DECIDED = `${DECIDED}{otherCells: |, et {otherSymbol.a} en {otherCells}|, et des {otherSymbol.plural} en {otherCells}}`
const ONE_MORE = '{Line} ne peut plus recevoir qu’{otherSymbol: un seul|une seule} {otherSymbol}'
const QUOTA_MET = '{Line} a déjà {count: son unique {otherSymbol}|ses {count.word} {otherSymbol.plural}}'
const LAST_TWO =
  'Si les cases égales {pairCells} prenaient les deux {otherSymbol: derniers|dernières} {otherSymbol.plural} de {line}'
const NO_TWIN = '{twinLines: | sans reproduire {twinLines}| sans reproduire {twinLines.or}}'
const SUPPOSING = 'Avec {supposedSymbol.a} en {cell}'
const REFUTED = 'il faut donc {symbol.a} en {cell}'

export const binairo: Translation<typeof english> = {
  'binairo.sign.name': 'Signe',
  'binairo.sign.meaning':
    'Quand un signe relie une case remplie à une case vide, celle-ci reçoit le même symbole si le signe est\u00a0=, l’autre s’il est\u00a0×.',
  'binairo.sign.reason.equal':
    'Un signe\u00a0= relie la case {cells} {symbol: au|à la} {symbol} en {knownCell}\u00a0: il faut donc {symbol.a} en {cells}.',
  'binairo.sign.reason.cross':
    'Un signe\u00a0× relie la case {cells} {otherSymbol: au|à la} {otherSymbol} en {knownCell}\u00a0: il faut donc {symbol.a} en {cells}.',

  'binairo.pair.name': 'Paire',
  'binairo.pair.meaning':
    'Quand deux symboles identiques se suivent, placez l’autre symbole juste avant et juste après, pour éviter d’en aligner trois.',
  'binairo.pair.reason': `La paire en {pairCells} interdit {otherSymbol: un|une} troisième {otherSymbol} à ses côtés\u00a0: ${DECIDED}.`,

  'binairo.gap.name': 'Sandwich',
  'binairo.gap.meaning':
    'Une case vide entre deux symboles identiques reçoit l’autre symbole, sinon trois symboles identiques se suivraient.',
  'binairo.gap.reason': `Avec {otherSymbol.a} entre {endCells}, il y aurait trois {otherSymbol.plural} de suite\u00a0: ${DECIDED}.`,

  'binairo.quota.name': 'Compte atteint',
  'binairo.quota.meaning':
    'Dès qu’une ligne ou une colonne contient un symbole autant de fois que permis, ses cases vides reçoivent l’autre.',
  'binairo.quota.reason': `${QUOTA_MET}\u00a0: ${DECIDED}.`,
  'binairo.quota.reason.rest': `${QUOTA_MET}\u00a0: on la complète donc avec des {symbol.plural}.`,

  'binairo.equalPair.name': 'Paire égale',
  'binairo.equalPair.meaning':
    'Si un symbole précède ou suit immédiatement deux cases vides reliées par\u00a0=, elles reçoivent l’autre, sinon trois symboles identiques se suivraient.',
  'binairo.equalPair.reason': `Si les cases égales {pairCells} contenaient des {otherSymbol.plural}, cela en ferait trois de suite avec {knownCell}\u00a0: ${DECIDED}.`,

  'binairo.crossCounting.name': 'Compte des ×',
  'binairo.crossCounting.meaning':
    'Deux cases vides reliées par\u00a0× contiennent un symbole de chaque sorte. Si ces paires prennent tous les exemplaires d’un symbole qui restent à placer dans une ligne ou une colonne, le reste de ses cases vides reçoit l’autre symbole.',
  'binairo.crossCounting.reason': `{Line} ne peut plus recevoir {count: qu’{otherSymbol: un seul|une seule} {otherSymbol}|que {count.word} {otherSymbol.plural}}, et {ranges: la paire {ranges}, reliée par\u00a0×, en prend|les paires {ranges}, reliées par\u00a0×, en prennent chacune} {otherSymbol: un|une}\u00a0: ${DECIDED}.`,

  'binairo.equalCounting.name': 'Compte des =',
  'binairo.equalCounting.meaning':
    'Deux cases vides reliées par\u00a0= reçoivent le même symbole. Si leur ligne ou leur colonne ne peut plus recevoir un symbole qu’une seule fois, elles reçoivent l’autre.',
  'binairo.equalCounting.reason': `${ONE_MORE}, or les cases égales {pairCells} en prendraient deux\u00a0: ${DECIDED}.`,
  'binairo.equalCounting.reason.rest': `${ONE_MORE}, or les cases égales {pairCells} en prendraient deux\u00a0: il faut donc des {symbol.plural} dans les cases restantes.`,

  'binairo.oneLeft.name': 'Dernier symbole',
  'binairo.oneLeft.meaning':
    'Quand une ligne ou une colonne ne peut plus recevoir un symbole qu’une seule fois, celui-ci doit aller là où il empêche l’autre symbole de figurer trois fois de suite. Partout ailleurs, les cases vides reçoivent l’autre symbole.',
  'binairo.oneLeft.reason': `${ONE_MORE}, qui doit aller en {gapCells.or} pour éviter trois {symbol.plural} de suite\u00a0: ${DECIDED}.`,
  'binairo.oneLeft.reason.nowhere': `${ONE_MORE}, qui ne peut nulle part empêcher trois {symbol.plural} de se suivre\u00a0: ${DECIDED}.`,

  'binairo.twinLine.name': 'Lignes jumelles',
  'binairo.twinLine.meaning':
    'Quand les lignes et les colonnes doivent être différentes, un symbole ne peut pas aller là où il rendrait sa ligne ou sa colonne identique à une autre, déjà complète.',
  'binairo.twinLine.reason': `{Line} serait identique à {twinLine} si {otherSymbol: son dernier|sa dernière} {otherSymbol} occupait la même position\u00a0: ${DECIDED}.`,

  'binairo.lastTwo.name': 'Deux derniers',
  'binairo.lastTwo.meaning':
    'Deux cases vides reliées par\u00a0= ne peuvent pas prendre les deux derniers exemplaires d’un symbole si cela oblige le reste de leur ligne ou de leur colonne à enfreindre une règle.',
  'binairo.lastTwo.reason.triple': `${LAST_TWO}, il y aurait trois {symbol.plural} de suite en {range}\u00a0: ${DECIDED}.`,
  'binairo.lastTwo.reason.cross': `${LAST_TWO}, les cases {range} seraient identiques malgré le signe\u00a0×\u00a0: ${DECIDED}.`,

  'binairo.gapCounting.name': 'Compte des trios',
  'binairo.gapCounting.meaning':
    'Trois cases qui se suivent contiennent toujours les deux symboles. Si de tels trios réclament tous les exemplaires d’un symbole qui restent à placer dans une ligne ou une colonne, le reste de ses cases vides reçoit l’autre symbole.',
  'binairo.gapCounting.reason': `{Line} ne peut plus recevoir que {count.word} {otherSymbol.plural}, et les trios {ranges} en réclament chacun {otherSymbol: un|une} pour éviter trois {symbol.plural} de suite\u00a0: ${DECIDED}.`,

  'binairo.lineElimination.name': 'Combinaisons',
  'binairo.lineElimination.meaning':
    'Dressez la liste des façons de compléter une ligne ou une colonne en respectant les règles. Si toutes donnent le même symbole à une case, placez-le.',
  'binairo.lineElimination.reason': `Pour compléter {line}${NO_TWIN}, {fillings: seule la combinaison {fillings} convient|seules les combinaisons {fillings} conviennent}\u00a0: ${BOTH_DECIDED}.`,
  'binairo.lineElimination.reason.both': `Les deux façons de compléter {line}${NO_TWIN} ont un point commun\u00a0: ${BOTH_DECIDED}.`,
  'binairo.lineElimination.reason.counted': `Les {count.word} façons de compléter {line}${NO_TWIN} ont un point commun\u00a0: ${BOTH_DECIDED}.`,
  'binairo.lineElimination.reason.many': `Toutes les façons de compléter {line}${NO_TWIN} ont un point commun\u00a0: ${BOTH_DECIDED}.`,
  'binairo.lineElimination.signs': `Pour compléter {line} selon ses signes${NO_TWIN}, {fillings: seule la combinaison {fillings} convient|seules les combinaisons {fillings} conviennent}\u00a0: ${BOTH_DECIDED}.`,
  'binairo.lineElimination.signs.both': `Les deux façons de compléter {line} selon ses signes${NO_TWIN} ont un point commun\u00a0: ${BOTH_DECIDED}.`,
  'binairo.lineElimination.signs.counted': `Les {count.word} façons de compléter {line} selon ses signes${NO_TWIN} ont un point commun\u00a0: ${BOTH_DECIDED}.`,
  'binairo.lineElimination.signs.many': `Toutes les façons de compléter {line} selon ses signes${NO_TWIN} ont un point commun\u00a0: ${BOTH_DECIDED}.`,

  'binairo.assumeAndRefute.name': 'Par l’absurde',
  'binairo.assumeAndRefute.meaning':
    'Supposez qu’une case contienne l’un des symboles et enchaînez quelques déductions simples. Si elles mènent à une contradiction, la case contient l’autre.',

  'binairo.longChain.name': 'Chaîne longue',
  'binairo.longChain.meaning':
    'Supposez qu’une case contienne l’un des symboles et tirez-en toutes les conséquences, avec n’importe quelle technique de ligne ou de colonne. Si vous arrivez à une contradiction, la case contient l’autre.',

  'binairo.suppose': 'Supposons qu’il y ait {supposedSymbol.a} en {cell}.',
  'binairo.clash.triple': 'Mais {line} aurait alors trois {extraSymbol.plural} de suite en {range}.',
  'binairo.clash.equal': 'Mais les cases {pairCells} seraient alors différentes malgré le signe\u00a0=.',
  'binairo.clash.cross': 'Mais les cases {pairCells} seraient alors identiques malgré le signe\u00a0×.',
  'binairo.clash.balance': 'Mais {line} aurait alors trop de {extraSymbol.plural}.',
  'binairo.clash.repeat': 'Mais {line} serait alors identique à {twinLine}.',
  'binairo.clash.onlyCopy': 'Mais on ne pourrait alors compléter {line} qu’en reproduisant {twinLines.or}.',
  'binairo.clash.deadEnd': 'Mais on ne pourrait alors plus compléter {line} sans enfreindre une règle.',

  'binairo.refuted.triple': `${SUPPOSING}, {line} aurait trois {extraSymbol.plural} de suite en {range}\u00a0: ${REFUTED}.`,
  'binairo.refuted.equal': `${SUPPOSING}, les cases {pairCells} seraient différentes malgré le signe\u00a0=\u00a0: ${REFUTED}.`,
  'binairo.refuted.cross': `${SUPPOSING}, les cases {pairCells} seraient identiques malgré le signe\u00a0×\u00a0: ${REFUTED}.`,
  'binairo.refuted.balance': `${SUPPOSING}, {line} aurait trop de {extraSymbol.plural}\u00a0: ${REFUTED}.`,
  'binairo.refuted.repeat': `${SUPPOSING}, {line} serait identique à {twinLine}\u00a0: ${REFUTED}.`,
  'binairo.refuted.onlyCopy': `${SUPPOSING}, on ne pourrait compléter {line} qu’en reproduisant {twinLines.or}\u00a0: ${REFUTED}.`,
  'binairo.refuted.deadEnd': `${SUPPOSING}, on ne pourrait plus compléter {line} sans enfreindre une règle\u00a0: ${REFUTED}.`,

  'binairo.search':
    'Aucune technique ne s’applique ici. Des essais successifs montrent qu’il faut {symbol.a} en {cell}.',
  'binairo.choice': 'Il reste plusieurs solutions, il faut donc choisir\u00a0: l’une d’elles a {symbol.a} en {cell}.',
}
