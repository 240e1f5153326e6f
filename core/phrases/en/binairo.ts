// In a technique's reason, {cells} are decided and take {symbol}, and {otherSymbol} is the one that they cannot take.
// Only Line elimination also decides {otherCells}, which take that.
export const binairo = {
  'binairo.sign.name': 'Sign',
  'binairo.sign.meaning':
    'A filled cell decides its neighbour across a sign: the same symbol across =, and the other across ×.',
  'binairo.sign.reason.equal': 'An = sign joins {cells} to the {symbol} at {knownCell}, so {cells} is {symbol.value}.',
  'binairo.sign.reason.cross':
    'A × sign joins {cells} to the {otherSymbol} at {knownCell}, so {cells} is {symbol.value}.',

  'binairo.pair.name': 'Pair',
  'binairo.pair.meaning':
    'Two equal symbols side by side need the other symbol at both ends, or there would be three together.',
  'binairo.pair.reason':
    'A third {otherSymbol} may not join the pair at {pairCells}, so {cells} {cells: is {symbol.value}|are {symbol.plural}}.',

  'binairo.gap.name': 'Gap',
  'binairo.gap.meaning': 'A blank between two equal symbols takes the other symbol, or there would be three together.',
  'binairo.gap.reason':
    '{OtherSymbol.a} between {endCells} would make three {otherSymbol.plural} together, so {cells} is {symbol.value}.',

  'binairo.quota.name': 'Quota',
  'binairo.quota.meaning': 'Once a row or column has all it can hold of one symbol, its blanks take the other.',
  'binairo.quota.reason':
    '{Line} already has its {count.word} {count: {otherSymbol}|{otherSymbol.plural}}, so {cells} {cells: is {symbol.value}|are {symbol.plural}}.',
  'binairo.quota.reason.rest':
    '{Line} already has its {count.word} {count: {otherSymbol}|{otherSymbol.plural}}, so the rest are {symbol.plural}.',

  'binairo.equalPair.name': 'Equal pair',
  'binairo.equalPair.meaning':
    'Two blanks joined by = differ from a filled cell next in line, or there would be three together.',
  'binairo.equalPair.reason':
    'As {otherSymbol.plural}, the equal cells {pairCells} would make three together with {knownCell}, so {cells} {cells: is {symbol.value}|are {symbol.plural}}.',

  'binairo.crossCounting.name': 'Cross counting',
  'binairo.crossCounting.meaning':
    'Two blanks joined by × hold one of each symbol. If a row or column needs no more of a symbol than these pairs hold, its other blanks take the other.',
  'binairo.crossCounting.reason':
    '{Line} can take only {count.word} more {count: {otherSymbol}|{otherSymbol.plural}}, and the × {ranges: pair {ranges} takes it|pairs {ranges} take one each}, so {cells} {cells: is {symbol.value}|are {symbol.plural}}.',

  'binairo.equalCounting.name': 'Equal counting',
  'binairo.equalCounting.meaning':
    'Two blanks joined by = take the same symbol. If their row or column has room for only one more of a symbol, they take the other.',
  'binairo.equalCounting.reason':
    '{Line} can take only one more {otherSymbol}, and the equal cells {pairCells} would need two, so {cells} {cells: is {symbol.value}|are {symbol.plural}}.',
  'binairo.equalCounting.reason.rest':
    '{Line} can take only one more {otherSymbol}, and the equal cells {pairCells} would need two, so the rest are {symbol.plural}.',

  'binairo.oneLeft.name': 'One left',
  'binairo.oneLeft.meaning':
    'When a row or column has room for only one more of a symbol, it must go where it prevents three of the other together. The blanks elsewhere take the other symbol.',
  'binairo.oneLeft.reason':
    '{Line} can take only one more {otherSymbol}, and it must go in {gapCells.or} to prevent three {symbol.plural} together, so {cells} {cells: is {symbol.value}|are {symbol.plural}}.',
  'binairo.oneLeft.reason.nowhere':
    '{Line} can take only one more {otherSymbol}, and no place for it can prevent three {symbol.plural} together, so {cells} {cells: is {symbol.value}|are {symbol.plural}}.',

  'binairo.twinLine.name': 'Twin line',
  'binairo.twinLine.meaning':
    'Where rows and columns may not repeat, a symbol cannot go where it would make its row or column the same as a finished one.',
  'binairo.twinLine.reason':
    '{Line} would repeat {twinLine} if its last {otherSymbol} stood in the same place, so {cells} is {symbol.value}.',

  'binairo.lastTwo.name': 'Last two',
  'binairo.lastTwo.meaning':
    'Two blanks joined by = cannot take the last two of a symbol if the rest of their row or column would then break a rule.',
  'binairo.lastTwo.reason.triple':
    'If the equal cells {pairCells} took the last two {otherSymbol.plural} of {line}, {range} would be three {symbol.plural} together, so {cells} {cells: is {symbol.value}|are {symbol.plural}}.',
  'binairo.lastTwo.reason.cross':
    'If the equal cells {pairCells} took the last two {otherSymbol.plural} of {line}, {range} would be equal across a × sign, so {cells} {cells: is {symbol.value}|are {symbol.plural}}.',

  'binairo.gapCounting.name': 'Gap counting',
  'binairo.gapCounting.meaning':
    'Any three cells side by side hold both symbols. If a row or column needs all it has left of a symbol for such groups, its other blanks take the other.',
  'binairo.gapCounting.reason':
    '{Line} can take only {count.word} more {otherSymbol.plural}, and {ranges} each need one to prevent three {symbol.plural} together, so {cells} {cells: is {symbol.value}|are {symbol.plural}}.',

  'binairo.lineElimination.name': 'Line elimination',
  'binairo.lineElimination.meaning':
    'List the ways to finish a row or column within the rules. A cell that is the same in all of them is decided.',
  'binairo.lineElimination.reason':
    '{Line} can be finished{twinLines: | without repeating {twinLines}| without repeating {twinLines.or}} only as {fillings.or}, so {cells} {cells: is {symbol.value}|are {symbol.plural}}{otherCells: |, and {otherCells} is {otherSymbol.value}|, and {otherCells} are {otherSymbol.plural}}.',
  'binairo.lineElimination.reason.both':
    'Both ways to finish {line}{twinLines: | without repeating {twinLines}| without repeating {twinLines.or}} agree here, so {cells} {cells: is {symbol.value}|are {symbol.plural}}{otherCells: |, and {otherCells} is {otherSymbol.value}|, and {otherCells} are {otherSymbol.plural}}.',
  'binairo.lineElimination.reason.counted':
    'All {count.word} ways to finish {line}{twinLines: | without repeating {twinLines}| without repeating {twinLines.or}} agree here, so {cells} {cells: is {symbol.value}|are {symbol.plural}}{otherCells: |, and {otherCells} is {otherSymbol.value}|, and {otherCells} are {otherSymbol.plural}}.',
  'binairo.lineElimination.reason.many':
    'All the ways to finish {line}{twinLines: | without repeating {twinLines}| without repeating {twinLines.or}} agree here, so {cells} {cells: is {symbol.value}|are {symbol.plural}}{otherCells: |, and {otherCells} is {otherSymbol.value}|, and {otherCells} are {otherSymbol.plural}}.',
  'binairo.lineElimination.signs':
    '{Line}, with its signs, can be finished{twinLines: | without repeating {twinLines}| without repeating {twinLines.or}} only as {fillings.or}, so {cells} {cells: is {symbol.value}|are {symbol.plural}}{otherCells: |, and {otherCells} is {otherSymbol.value}|, and {otherCells} are {otherSymbol.plural}}.',
  'binairo.lineElimination.signs.both':
    'Both ways to finish {line}, with its signs,{twinLines: | without repeating {twinLines}| without repeating {twinLines.or}} agree here, so {cells} {cells: is {symbol.value}|are {symbol.plural}}{otherCells: |, and {otherCells} is {otherSymbol.value}|, and {otherCells} are {otherSymbol.plural}}.',
  'binairo.lineElimination.signs.counted':
    'All {count.word} ways to finish {line}, with its signs,{twinLines: | without repeating {twinLines}| without repeating {twinLines.or}} agree here, so {cells} {cells: is {symbol.value}|are {symbol.plural}}{otherCells: |, and {otherCells} is {otherSymbol.value}|, and {otherCells} are {otherSymbol.plural}}.',
  'binairo.lineElimination.signs.many':
    'All the ways to finish {line}, with its signs,{twinLines: | without repeating {twinLines}| without repeating {twinLines.or}} agree here, so {cells} {cells: is {symbol.value}|are {symbol.plural}}{otherCells: |, and {otherCells} is {otherSymbol.value}|, and {otherCells} are {otherSymbol.plural}}.',

  'binairo.assumeAndRefute.name': 'Assume and refute',
  'binairo.assumeAndRefute.meaning':
    'Suppose that a cell holds one symbol, and follow a few simple steps. If they break a rule, it holds the other.',

  'binairo.longChain.name': 'Long chain',
  'binairo.longChain.meaning':
    'Suppose that a cell holds one symbol, and follow that as far as it leads, with any technique for a row or column. If a rule is broken, it holds the other.',

  // A chain's first link, and its last.
  'binairo.suppose': 'Suppose {cell} is {supposedSymbol.value}.',
  'binairo.clash.triple': 'But then {line} would have three {extraSymbol.plural} together at {range}.',
  'binairo.clash.equal': 'But then {pairCells} would differ across an = sign.',
  'binairo.clash.cross': 'But then {pairCells} would be equal across a × sign.',
  'binairo.clash.balance': 'But then {line} would have too many {extraSymbol.plural}.',
  'binairo.clash.repeat': 'But then {line} would repeat {twinLine}.',
  'binairo.clash.onlyCopy': 'But then {line} could only be finished as a copy of {twinLines.or}.',
  'binairo.clash.deadEnd': 'But then {line} could not be finished within the rules.',

  // A whole chain in one sentence.
  'binairo.refuted.triple':
    'If {cell} were {supposedSymbol.value}, {line} would have three {extraSymbol.plural} together at {range}, so {cell} is {symbol.value}.',
  'binairo.refuted.equal':
    'If {cell} were {supposedSymbol.value}, {pairCells} would differ across an = sign, so {cell} is {symbol.value}.',
  'binairo.refuted.cross':
    'If {cell} were {supposedSymbol.value}, {pairCells} would be equal across a × sign, so {cell} is {symbol.value}.',
  'binairo.refuted.balance':
    'If {cell} were {supposedSymbol.value}, {line} would have too many {extraSymbol.plural}, so {cell} is {symbol.value}.',
  'binairo.refuted.repeat':
    'If {cell} were {supposedSymbol.value}, {line} would repeat {twinLine}, so {cell} is {symbol.value}.',
  'binairo.refuted.onlyCopy':
    'If {cell} were {supposedSymbol.value}, {line} could only be finished as a copy of {twinLines.or}, so {cell} is {symbol.value}.',
  'binairo.refuted.deadEnd':
    'If {cell} were {supposedSymbol.value}, {line} could not be finished within the rules, so {cell} is {symbol.value}.',

  'binairo.search': 'No technique applies here. A search shows that {cell} is {symbol.value}.',
  'binairo.choice': 'More than one solution is left, so this is a choice: in one of them {cell} is {symbol.value}.',
} as const
