// In a technique's reason, {cell} or {cells} are the ones that it decides.
export const hitori = {
  'hitori.neighbours.name': 'Neighbours',
  'hitori.neighbours.meaning': 'Shaded cells never share a side, so the neighbours of a shaded cell are unshaded.',
  'hitori.neighbours.reason':
    'Cell {shadedCell} is shaded, so its {cells: neighbour {cells} is|neighbours {cells} are} unshaded.',

  'hitori.copies.name': 'Copies',
  'hitori.copies.meaning': 'Once a number is unshaded, shade its copies: the equal numbers in its row and column.',
  'hitori.copies.reason':
    'The {number} at {unshadedCell} is unshaded, so its {cells: copy {cells} is|copies {cells} are} shaded.',

  'hitori.looseEnds.name': 'Loose ends',
  'hitori.looseEnds.meaning':
    'When no number repeats any more, the cells that are left stay unshaded: shading one would cut the unshaded area in two.',
  'hitori.looseEnds.reason':
    'No number repeats any more, and shading {cells: {cells}|any one of {cells}} would cut the unshaded area in two, so {cells: it is|they are} unshaded.',
  'hitori.looseEnds.reason.rest':
    'No number repeats any more, and shading any one of the {count} cells still open would cut the unshaded area in two, so they are unshaded.',

  'hitori.sandwich.name': 'Sandwich',
  'hitori.sandwich.meaning':
    'A cell between two equal numbers is unshaded, because one of the two is shaded and it touches both.',
  'hitori.sandwich.reason': 'One of the {number}s at {pairCells} must be shaded, so {cell} between them is unshaded.',

  'hitori.corners.name': 'Corners',
  'hitori.corners.meaning':
    'A corner needs a way out. If two equal numbers touch in its block of four cells, any neighbour of the corner outside that pair is unshaded.',
  'hitori.corners.reason':
    'Shading {cell} would keep the {number} at {unshadedCell}, shade its copy {copyCell} and so wall in the corner, so {cell} is unshaded.',

  'hitori.pair.name': 'Pair',
  'hitori.pair.meaning':
    'Two equal numbers that touch cannot both be shaded. One stays unshaded, so every other copy in that row or column is shaded.',
  'hitori.pair.reason':
    'One of the {number}s at {pairCells} stays unshaded, as they touch, so the {cells: {number} at {cells} is|{number}s at {cells} are} shaded.',

  'hitori.lastExit.name': 'Last exit',
  'hitori.lastExit.meaning':
    'An unshaded cell must join the others. If it has only one way out left, that cell is unshaded.',
  'hitori.lastExit.reason': 'The only way out of {enclosedCell} is through {cell}, so that cell is unshaded.',

  'hitori.noSplit.name': 'No split',
  'hitori.noSplit.meaning':
    'Shaded cells that meet at corners form a wall. A cell that would close a wall, in a loop or from edge to edge, stays unshaded.',
  'hitori.noSplit.reason': 'Shading {cell} would cut the unshaded area in two, so it is unshaded.',

  'hitori.offsetPair.name': 'Offset pair',
  'hitori.offsetPair.meaning':
    'A cell is unshaded if two of its neighbours have copies that touch: shading it would shade both of those copies.',
  'hitori.offsetPair.reason':
    'Shading {cell} would keep the {firstNumber} at {firstCell} and the {secondNumber} at {secondCell} and shade their copies {copyCells}, which touch, so it is unshaded.',

  'hitori.flankedPair.name': 'Flanked pair',
  'hitori.flankedPair.meaning':
    'In a run such as 3 4 4 3, one 4 is shaded, so the 3 beside it is not. Any other 3 in that row or column is shaded.',
  'hitori.flankedPair.reason':
    'One of the {number}s at {pairCells} is shaded, which leaves one of the {otherNumber}s at {otherCells} unshaded, so the {cells: {otherNumber} at {cells} is|{otherNumber}s at {cells} are} shaded.',

  'hitori.cases.name': 'Cases',
  'hitori.cases.meaning':
    'One of two copies must be shaded. If a third cell has an unshaded copy whichever it is, that cell is shaded.',
  'hitori.cases.reason':
    'One of the {number}s at {pairCells} is shaded, which leaves one of the {otherNumber}s at {otherCells} unshaded, so either way their copy {cell} is shaded.',

  'hitori.closingCopies.name': 'Closing copies',
  'hitori.closingCopies.meaning':
    'If a number is unshaded, all its copies are shaded. If they would close a wall, shade the number instead.',
  'hitori.closingCopies.reason':
    'Keeping the {number} at {cell} would shade its {copyCells: copy|copies} {copyCells}, which would cut the unshaded area in two, so it is shaded.',

  'hitori.touchOrWall.name': 'Touch or wall',
  'hitori.touchOrWall.meaning':
    'One of two copies must be shaded. A cell that touches one of them, and would close a wall with the other, is unshaded.',
  'hitori.touchOrWall.reason':
    'One of the {number}s at {pairCells} is shaded, but with {cell} shaded {blockedCell} would touch it and {closingCell} would close a wall, so {cell} is unshaded.',

  'hitori.exitOrWall.name': 'Exit or wall',
  'hitori.exitOrWall.meaning':
    'One of two copies must be shaded. A cell is unshaded if, with it shaded, one of them would be a last exit and the other would close a wall.',
  'hitori.exitOrWall.reason':
    "One of the {number}s at {pairCells} is shaded, but with {cell} shaded {blockedCell} would block its neighbour's last exit and {closingCell} would close a wall, so {cell} is unshaded.",

  'hitori.offsetWall.name': 'Offset wall',
  'hitori.offsetWall.meaning':
    'A shaded cell has unshaded neighbours, whose copies are shaded. If those would close a wall, the cell is unshaded.',
  'hitori.offsetWall.reason':
    'Shading {cell} would keep {sideCells} unshaded and shade {sideCells: its|their} {copyCells: copy|copies} {copyCells}, which would cut the unshaded area in two, so it is unshaded.',

  'hitori.shortChain.name': 'Short chain',
  'hitori.shortChain.meaning':
    'Suppose that a cell is shaded, or unshaded, and follow the easy steps. If that soon breaks a rule, the cell is the opposite.',

  'hitori.eitherWay.name': 'Either way',
  'hitori.eitherWay.meaning':
    'One of two copies must be shaded. A cell that would close a wall with either of them is unshaded.',
  'hitori.eitherWay.reason':
    'One of the {number}s at {pairCells} is shaded, but with {cell} shaded either of them would close a wall, so {cell} is unshaded.',

  'hitori.longChain.name': 'Long chain',
  'hitori.longChain.meaning':
    'Suppose that a cell is shaded, or unshaded, and follow the consequences as far as they go, walls included. If a rule is broken, the cell is the opposite.',

  'hitori.nestedChain.name': 'Nested chain',
  'hitori.nestedChain.meaning':
    'Make a guess and follow it. When you are stuck, try a second cell both ways. If both break a rule, the first guess was wrong.',

  // The links of a chain that no technique words.
  'hitori.suppose.shaded': 'Suppose {cell} is shaded.',
  'hitori.suppose.unshaded': 'Suppose {cell} is unshaded.',
  'hitori.supposeWithin.shaded': 'Now also suppose {cell} is shaded.',
  'hitori.supposeWithin.unshaded': 'Now also suppose {cell} is unshaded.',
  'hitori.instead.shaded': 'So {cell} is shaded instead.',
  'hitori.instead.unshaded': 'So {cell} is unshaded instead.',
  'hitori.clash.split':
    'Now the wall of shaded cells through {wallCell} cuts the unshaded area in two, which breaks the rules.',
  'hitori.clash.touch': 'Now the shaded cells {pairCells} touch, which breaks the rules.',
  'hitori.clash.repeat': 'Now {line} has two unshaded {number}s, at {pairCells}, which breaks the rules.',

  // A whole chain in one sentence, by how it ends and what it supposed.
  'hitori.refuted.split.shaded': 'If {cell} were shaded, the unshaded area would end up cut in two, so it is unshaded.',
  'hitori.refuted.split.unshaded':
    'If {cell} were unshaded, the unshaded area would end up cut in two, so it is shaded.',
  'hitori.refuted.touch.shaded':
    'If {cell} were shaded, {pairCells} would end up shaded side by side, so it is unshaded.',
  'hitori.refuted.touch.unshaded':
    'If {cell} were unshaded, {pairCells} would end up shaded side by side, so it is shaded.',
  'hitori.refuted.repeat.shaded':
    'If {cell} were shaded, {line} would end up with two unshaded {number}s, so it is unshaded.',
  'hitori.refuted.repeat.unshaded':
    'If {cell} were unshaded, {line} would end up with two unshaded {number}s, so it is shaded.',
  'hitori.refuted.cases.shaded':
    'If {cell} were shaded, a rule would be broken however you marked {caseCells}, so it is unshaded.',
  'hitori.refuted.cases.unshaded':
    'If {cell} were unshaded, a rule would be broken however you marked {caseCells}, so it is shaded.',

  'hitori.search.shaded': 'No technique applies here. A search shows that {cell} is shaded.',
  'hitori.search.unshaded': 'No technique applies here. A search shows that {cell} is unshaded.',
  'hitori.choice.shaded': 'More than one solution is left, so this is a choice: in one of them {cell} is shaded.',
  'hitori.choice.unshaded': 'More than one solution is left, so this is a choice: in one of them {cell} is unshaded.',

  // The moves that no technique makes, in either kind.
  'search.name': 'Search',
  'search.choice': 'Free choice',
  'search.brief': 'No technique applies here.',
} as const
