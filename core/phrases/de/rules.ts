import type { rules as english } from '../en/rules'
import type { Translation } from '../phrase'

const EVEN = 'gleich viele {zeroSymbol.plural} und {oneSymbol.plural}'
const EITHER = 'eines der beiden Symbole genau einmal mehr als das andere'
const EXTRA = '{oneSymbol: einen|eine|ein} {oneSymbol} mehr als {zeroSymbol.plural}'

export const rules: Translation<typeof english> = {
  'kind.hitori': 'Hitori',
  'kind.binairo': 'Binärrätsel',
  'kind.signs': 'Binärrätsel mit Zeichen',

  // Adjectives, so that they can lose their capital in „leicht bis meisterhaft“.
  'band.easy': 'Leicht',
  'band.medium': 'Mittel',
  'band.hard': 'Schwer',
  'band.veryHard': 'Sehr schwer',
  'band.expert': 'Meisterhaft',

  'level.easy': 'Leicht',
  'level.medium': 'Mittel',
  'level.hard': 'Schwer',
  'level.expert': 'Meisterhaft',
  'level.extreme': 'Extrem',

  'symbols.digits': '0 und 1',
  'symbols.xo': 'X und O',
  'symbols.circles': 'Kreise',
  'symbols.suns': 'Sonne und Mond',

  'rule.noDuplicates':
    'Schwärzen Sie Felder so, dass jede Zahl in jeder Zeile und jeder Spalte höchstens einmal übrig bleibt.',
  'rule.shadesApart': 'Schwarze Felder dürfen weder waagerecht noch senkrecht aneinandergrenzen.',
  'rule.connected':
    'Alle weißen Felder müssen eine zusammenhängende Fläche bilden. Berührungen über Eck zählen dabei nicht.',

  'rule.fill': 'In jedes Feld gehört {zeroSymbol.a} oder {oneSymbol.a}.',
  'rule.noTriples': 'Nirgends dürfen drei gleiche Symbole direkt neben- oder untereinander stehen.',
  'rule.balance.even.even': `Jede Zeile und jede Spalte enthält ${EVEN}.`,
  'rule.balance.either.either': `Jede Zeile und jede Spalte enthält ${EITHER}.`,
  'rule.balance.extra.extra': `Jede Zeile und jede Spalte enthält ${EXTRA}.`,
  'rule.balance.even.either': `Jede Zeile enthält ${EVEN}, jede Spalte ${EITHER}.`,
  'rule.balance.either.even': `Jede Zeile enthält ${EITHER}, jede Spalte ${EVEN}.`,
  'rule.balance.even.extra': `Jede Zeile enthält ${EVEN}, jede Spalte ${EXTRA}.`,
  'rule.balance.extra.even': `Jede Zeile enthält ${EXTRA}, jede Spalte ${EVEN}.`,
  'rule.distinctLines': 'Keine Zeile darf einer anderen gleichen, ebenso keine Spalte.',
  'rule.linesMayRepeat': 'Gleiche Zeilen und gleiche Spalten sind erlaubt.',
  'rule.signs': 'Das Zeichen = steht zwischen gleichen Symbolen, das Zeichen × zwischen verschiedenen.',

  'violation.duplicate': 'In {line} ist die {number} mehr als einmal ungeschwärzt',
  'violation.adjacent': 'Die schwarzen Felder {cell} und {otherCell} grenzen aneinander',
  'violation.connected': 'Der Bereich um {cell} ist von den übrigen weißen Feldern abgeschnitten',

  'violation.clue': 'In {cell} ist {symbol.a} vorgegeben',
  'violation.equalSign': '{cell.firstOfTwo} und {otherCell} sind verschieden, obwohl dazwischen ein = steht',
  'violation.oppositeSign': '{cell.firstOfTwo} und {otherCell} sind gleich, obwohl dazwischen ein × steht',
  'violation.triple': '{Line} enthält mehr als zwei {symbol.plural} in Folge',
  'violation.balance':
    '{Line} enthält {count.word} {symbol.plural}, hat aber nur Platz für {roomCount: {symbol: einen|eine|eines}|{roomCount.word}}',
  'violation.distinct': '{Line} und {otherLine} sind gleich',
}
