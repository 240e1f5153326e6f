/** What puzzles are called, their rules, and the ways to break them. A violation has no full stop, as it may be quoted. */
export const rules = {
  'kind.hitori': 'Hitori',
  'kind.binairo': 'Binairo',
  // The names that such puzzles are sold under are all somebody's trademark.
  'kind.signs': 'Binary with Signs',

  'band.easy': 'Easy',
  'band.medium': 'Medium',
  'band.hard': 'Hard',
  'band.veryHard': 'Very hard',
  'band.expert': 'Expert',

  'level.easy': 'Easy',
  'level.medium': 'Medium',
  'level.hard': 'Hard',
  'level.expert': 'Expert',
  'level.extreme': 'Extreme',

  'symbols.digits': '0 and 1',
  'symbols.xo': 'X and O',
  'symbols.circles': 'Circles',
  'symbols.suns': 'Suns and moons',

  'rule.noDuplicates': 'Shade cells so that no number appears unshaded more than once in a row or column.',
  'rule.shadesApart': 'Shaded cells never share a side.',
  'rule.connected': 'All unshaded cells form one area, connected through their sides.',

  'rule.fill': 'Fill every cell with {zeroSymbol.value} or {oneSymbol.value}.',
  'rule.noTriples': 'No row or column has three equal symbols side by side.',
  // For rows, then for columns: an even line, an odd one with either symbol ahead, or an odd one with an extra 1.
  'rule.balance.even.even': 'Each row and column has as many {zeroSymbol.plural} as {oneSymbol.plural}.',
  'rule.balance.either.either': 'Each row and column has one more of either symbol than of the other.',
  'rule.balance.extra.extra': 'Each row and column has one more {oneSymbol} than it has {zeroSymbol.plural}.',
  'rule.balance.even.either':
    'Each row has as many {zeroSymbol.plural} as {oneSymbol.plural}; each column has one more of either symbol than of the other.',
  'rule.balance.either.even':
    'Each row has one more of either symbol than of the other; each column has as many {zeroSymbol.plural} as {oneSymbol.plural}.',
  'rule.balance.even.extra':
    'Each row has as many {zeroSymbol.plural} as {oneSymbol.plural}; each column has one more {oneSymbol} than it has {zeroSymbol.plural}.',
  'rule.balance.extra.even':
    'Each row has one more {oneSymbol} than it has {zeroSymbol.plural}; each column has as many {zeroSymbol.plural} as {oneSymbol.plural}.',
  'rule.distinctLines': 'No two rows are the same, and no two columns.',
  'rule.linesMayRepeat': 'Rows and columns may repeat.',
  'rule.signs': 'Cells joined by = hold the same symbol, and cells joined by × hold different ones.',

  'violation.duplicate': '{Line} has more than one unshaded {number}',
  'violation.adjacent': 'Shaded cells {cell} and {otherCell} touch',
  'violation.connected': 'The area at {cell} is cut off from the other unshaded cells',

  'violation.clue': '{cell} is given as {symbol.value}',
  'violation.equalSign': '{cell.firstOfTwo} and {otherCell} differ, but the sign between them is =',
  'violation.oppositeSign': '{cell.firstOfTwo} and {otherCell} are equal, but the sign between them is ×',
  'violation.triple': '{Line} has more than two {symbol.plural} side by side',
  'violation.balance': '{Line} has too many {symbol.plural}: {count.word}, with room for only {roomCount.word}',
  'violation.distinct': '{Line} and {otherLine} are the same',
} as const
