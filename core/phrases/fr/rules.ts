import type { rules as english } from '../en/rules'
import type { Translation } from '../phrase'

export const rules: Translation<typeof english> = {
  'kind.hitori': 'Hitori',
  'kind.binairo': 'Jeu\u00a0binaire',
  'kind.signs': 'Jeu\u00a0binaire à\u00a0signes',

  'band.easy': 'Facile',
  'band.medium': 'Moyen',
  'band.hard': 'Difficile',
  'band.veryHard': 'Très difficile',
  'band.expert': 'Expert',

  'level.easy': 'Facile',
  'level.medium': 'Moyen',
  'level.hard': 'Difficile',
  'level.expert': 'Expert',
  'level.extreme': 'Diabolique',

  'symbols.digits': '0 et 1',
  'symbols.xo': 'X et O',
  'symbols.circles': 'Ronds',
  'symbols.suns': 'Soleils et lunes',

  'rule.noDuplicates':
    'Noircissez des cases pour qu’aucun nombre ne reste visible plus d’une fois dans une même ligne ou une même colonne.',
  'rule.shadesApart': 'Deux cases noires ne se touchent jamais par un côté.',
  'rule.connected': 'Les cases blanches, reliées par leurs côtés, forment une zone d’un seul tenant.',

  'rule.fill': 'Placez {zeroSymbol.a} ou {oneSymbol.a} dans chaque case.',
  'rule.noTriples': 'Trois symboles identiques ne se suivent jamais, ni en ligne ni en colonne.',
  'rule.balance.even.even':
    'Chaque ligne et chaque colonne compte autant de {zeroSymbol.plural} que de {oneSymbol.plural}.',
  'rule.balance.either.either':
    'Dans chaque ligne et chaque colonne, l’un des symboles figure une fois de plus que l’autre.',
  'rule.balance.extra.extra': 'Chaque ligne et chaque colonne compte {oneSymbol.a} de plus que de {zeroSymbol.plural}.',
  'rule.balance.even.either':
    'Chaque ligne compte autant de {zeroSymbol.plural} que de {oneSymbol.plural}\u00a0; dans chaque colonne, l’un des symboles figure une fois de plus que l’autre.',
  'rule.balance.either.even':
    'Dans chaque ligne, l’un des symboles figure une fois de plus que l’autre\u00a0; chaque colonne compte autant de {zeroSymbol.plural} que de {oneSymbol.plural}.',
  'rule.balance.even.extra':
    'Chaque ligne compte autant de {zeroSymbol.plural} que de {oneSymbol.plural}\u00a0; chaque colonne compte {oneSymbol.a} de plus que de {zeroSymbol.plural}.',
  'rule.balance.extra.even':
    'Chaque ligne compte {oneSymbol.a} de plus que de {zeroSymbol.plural}\u00a0; chaque colonne compte autant de {zeroSymbol.plural} que de {oneSymbol.plural}.',
  'rule.distinctLines': 'Il n’y a jamais deux lignes identiques, ni deux colonnes identiques.',
  'rule.linesMayRepeat': 'Deux lignes ou deux colonnes peuvent être identiques.',
  'rule.signs':
    'Deux cases reliées par = contiennent le même symbole\u00a0; deux cases reliées par ×, des symboles différents.',

  'violation.duplicate': 'Le {number} reste visible plus d’une fois dans {line}',
  'violation.adjacent': 'Les cases noires {cell} et {otherCell} se touchent',
  'violation.connected': 'La zone de la case {cell} est coupée des autres cases blanches',

  'violation.clue': 'La grille de départ impose {symbol.a} en {cell}',
  'violation.equalSign': 'Les cases {cell} et {otherCell} diffèrent malgré le signe\u00a0=',
  'violation.oppositeSign': 'Les cases {cell} et {otherCell} sont identiques malgré le signe\u00a0×',
  'violation.triple': 'Plus de deux {symbol.plural} se suivent dans {line}',
  'violation.balance':
    '{Line} compte trop de {symbol.plural}\u00a0: {count: {symbol: un|une}|{count.word}}, pour un maximum {roomCount: de zéro|d’{symbol: un|une}|de {roomCount.word}}',
  'violation.distinct': '{Line} et {otherLine} sont identiques',
}
