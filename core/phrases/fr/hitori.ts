import type { hitori as english } from '../en/hitori'
import type { Translation } from '../phrase'

const ONE_IS_SHADED = 'L’un des deux\u00a0{number} en {pairCells} doit être noirci'
const STAYS_UNSHADED = 'La case {cell} reste donc blanche.'

export const hitori: Translation<typeof english> = {
  'hitori.neighbours.name': 'Voisines',
  'hitori.neighbours.meaning':
    'Deux cases noires ne se touchent jamais par un côté\u00a0: les voisines d’une case noire restent donc blanches.',
  'hitori.neighbours.reason':
    'La case {shadedCell} est noire, donc {cells: sa voisine {cells} reste blanche|ses voisines {cells} restent blanches}.',

  'hitori.copies.name': 'Doublons',
  'hitori.copies.meaning':
    'Dès qu’une case est blanche à coup sûr, noircissez ses doublons\u00a0: les cases de sa ligne et de sa colonne qui portent le même nombre.',
  'hitori.copies.reason':
    'Le\u00a0{number} en {unshadedCell} reste blanc\u00a0: il faut donc noircir {cells: son doublon|ses doublons} en {cells}.',

  'hitori.looseEnds.name': 'Dernières cases',
  'hitori.looseEnds.meaning':
    'Quand plus aucun nombre ne se répète, les dernières cases restent blanches\u00a0: en noircir une couperait la zone blanche en deux.',
  'hitori.looseEnds.reason':
    'Plus aucun nombre ne se répète, et noircir {cells: la case|l’une des cases} {cells} couperait la zone blanche en deux\u00a0: {cells: elle reste donc blanche|elles restent donc blanches}.',
  'hitori.looseEnds.reason.rest':
    'Plus aucun nombre ne se répète, et noircir l’une des {count} dernières cases couperait la zone blanche en deux\u00a0: elles restent donc blanches.',

  'hitori.sandwich.name': 'Sandwich',
  'hitori.sandwich.meaning':
    'Une case prise entre deux nombres identiques reste blanche, car l’un des deux sera noirci et elle les touche tous les deux.',
  'hitori.sandwich.reason': `${ONE_IS_SHADED}\u00a0: la case {cell}, qui les sépare, reste donc blanche.`,

  'hitori.corners.name': 'Coins',
  'hitori.corners.meaning':
    'Un coin ne doit pas être enfermé. Si deux nombres identiques se touchent dans le carré de quatre cases qui le contient, toute voisine du coin qui n’est pas dans cette paire reste blanche.',
  'hitori.corners.reason': `Noircir {cell} obligerait à garder le\u00a0{number} en {unshadedCell} et à noircir son doublon en {copyCell}, ce qui enfermerait le coin. ${STAYS_UNSHADED}`,

  'hitori.pair.name': 'Paire',
  'hitori.pair.meaning':
    'Deux nombres identiques qui se touchent ne peuvent pas être noircis tous les deux. L’un reste blanc\u00a0: noircissez donc tous leurs autres doublons dans cette ligne ou cette colonne.',
  'hitori.pair.reason':
    'Les deux\u00a0{number} en {pairCells} se touchent, donc l’un d’eux reste blanc\u00a0: il faut noircir {cells: le|les} {number} en {cells}.',

  'hitori.lastExit.name': 'Dernière issue',
  'hitori.lastExit.meaning':
    'Une case blanche doit être reliée aux autres. Si toutes ses voisines sont noires sauf une, cette dernière issue reste blanche.',
  'hitori.lastExit.reason': 'La case {enclosedCell} n’a plus qu’une issue, {cell}, qui reste donc blanche.',

  'hitori.noSplit.name': 'Passage obligé',
  'hitori.noSplit.meaning':
    'Des cases noires qui se touchent par les angles forment un mur. Une case qui fermerait un mur, en boucle ou d’un bord à un autre, reste blanche.',
  'hitori.noSplit.reason': 'Noircir la case {cell} couperait la zone blanche en deux\u00a0: elle reste donc blanche.',

  'hitori.offsetPair.name': 'Paire décalée',
  'hitori.offsetPair.meaning':
    'Une case reste blanche si deux de ses voisines ont des doublons qui se touchent\u00a0: la noircir obligerait à noircir ces deux doublons.',
  'hitori.offsetPair.reason': `Noircir {cell} obligerait à garder le {firstNumber} en {firstCell} et le {secondNumber} en {secondCell}, puis à noircir leurs doublons en {copyCells}, qui se touchent. ${STAYS_UNSHADED}`,

  'hitori.flankedPair.name': 'Paire encadrée',
  'hitori.flankedPair.meaning':
    'Dans une suite comme 3\u00a04\u00a04\u00a03, l’un des 4 est noirci, donc le 3 voisin reste blanc. Tout autre 3 de cette ligne ou de cette colonne est à noircir.',
  'hitori.flankedPair.reason': `${ONE_IS_SHADED}, donc l’un des deux\u00a0{otherNumber} en {otherCells} reste blanc\u00a0: il faut noircir {cells: le|les} {otherNumber} en {cells}.`,

  'hitori.cases.name': 'Dilemme',
  'hitori.cases.meaning':
    'Sur deux doublons, un au moins doit être noirci. Essayez l’un, puis l’autre\u00a0: si une troisième case a chaque fois un doublon qui reste blanc, noircissez-la.',
  'hitori.cases.reason': `${ONE_IS_SHADED}, donc l’un des deux\u00a0{otherNumber} en {otherCells} reste blanc\u00a0: dans les deux cas, il faut noircir leur doublon en {cell}.`,

  'hitori.closingCopies.name': 'Mur de doublons',
  'hitori.closingCopies.meaning':
    'Garder un nombre oblige à noircir tous ses doublons. Si cela ferme un mur, c’est ce nombre qu’il faut noircir.',
  'hitori.closingCopies.reason':
    'Garder le\u00a0{number} en {cell} obligerait à noircir {copyCells: son doublon|ses doublons} en {copyCells}, ce qui couperait la zone blanche en deux. Il faut donc noircir {cell}.',

  'hitori.touchOrWall.name': 'Contact ou mur',
  'hitori.touchOrWall.meaning':
    'Sur deux doublons, un au moins doit être noirci. Une case qui touche l’un et fermerait un mur avec l’autre reste blanche.',
  'hitori.touchOrWall.reason': `${ONE_IS_SHADED}. Or, si la case {cell} était noire, {blockedCell} la toucherait et {closingCell} fermerait un mur. ${STAYS_UNSHADED}`,

  'hitori.exitOrWall.name': 'Issue ou mur',
  'hitori.exitOrWall.meaning':
    'Sur deux doublons, un au moins doit être noirci. Une case reste donc blanche si la noircir rend les deux choix impossibles\u00a0: l’un boucherait une dernière issue, l’autre fermerait un mur.',
  'hitori.exitOrWall.reason': `${ONE_IS_SHADED}. Or, si la case {cell} était noire, {blockedCell} boucherait la dernière issue de sa voisine et {closingCell} fermerait un mur. ${STAYS_UNSHADED}`,

  'hitori.offsetWall.name': 'Mur décalé',
  'hitori.offsetWall.meaning':
    'Noircir une case oblige à garder ses voisines, donc à noircir leurs doublons. Si cela ferme un mur, la case reste blanche.',
  'hitori.offsetWall.reason': `Noircir {cell} obligerait à garder {sideCells}, puis à noircir {copyCells: {sideCells: son|leur} doublon|{sideCells: ses|leurs} doublons} en {copyCells}, ce qui couperait la zone blanche en deux. ${STAYS_UNSHADED}`,

  'hitori.shortChain.name': 'Chaîne courte',
  'hitori.shortChain.meaning':
    'Supposez qu’une case soit noire (ou blanche) et enchaînez les déductions faciles. Si vous arrivez vite à une contradiction, la case est de l’autre couleur.',

  'hitori.eitherWay.name': 'Double mur',
  'hitori.eitherWay.meaning':
    'Sur deux doublons, un au moins doit être noirci. Une case qui fermerait un mur avec l’un comme avec l’autre reste blanche.',
  'hitori.eitherWay.reason': `${ONE_IS_SHADED}. Or, si la case {cell} était noire, l’un comme l’autre fermerait un mur. ${STAYS_UNSHADED}`,

  'hitori.longChain.name': 'Chaîne longue',
  'hitori.longChain.meaning':
    'Supposez qu’une case soit noire (ou blanche) et tirez-en toutes les conséquences, murs compris. Si vous arrivez à une contradiction, la case est de l’autre couleur.',

  'hitori.nestedChain.name': 'Double hypothèse',
  'hitori.nestedChain.meaning':
    'Faites une hypothèse et suivez-la. Quand vous n’avancez plus, essayez une deuxième case en noir, puis en blanc. Si les deux essais mènent à une contradiction, l’hypothèse de départ était fausse.',

  'hitori.suppose.shaded': 'Supposons que la case {cell} soit noire.',
  'hitori.suppose.unshaded': 'Supposons que la case {cell} soit blanche.',
  'hitori.supposeWithin.shaded': 'Supposons en outre que la case {cell} soit noire.',
  'hitori.supposeWithin.unshaded': 'Supposons en outre que la case {cell} soit blanche.',
  'hitori.instead.shaded': 'La case {cell} est donc noire.',
  'hitori.instead.unshaded': 'La case {cell} est donc blanche.',
  'hitori.clash.split':
    'Le mur de cases noires qui passe par {wallCell} coupe alors la zone blanche en deux, ce qui est interdit.',
  'hitori.clash.touch': 'Les cases noires {pairCells} se touchent alors, ce qui est interdit.',
  'hitori.clash.repeat': '{Line} compte alors deux\u00a0{number} blancs, en {pairCells}, ce qui est interdit.',

  'hitori.refuted.split.shaded':
    'Si la case {cell} était noire, la zone blanche finirait coupée en deux. Cette case reste donc blanche.',
  'hitori.refuted.split.unshaded':
    'Si la case {cell} restait blanche, la zone blanche finirait coupée en deux. Il faut donc noircir cette case.',
  'hitori.refuted.touch.shaded': `Si la case {cell} était noire, on aboutirait à deux cases noires voisines, {pairCells}. ${STAYS_UNSHADED}`,
  'hitori.refuted.touch.unshaded':
    'Si la case {cell} restait blanche, on aboutirait à deux cases noires voisines, {pairCells}. Il faut donc noircir {cell}.',
  'hitori.refuted.repeat.shaded':
    'Si la case {cell} était noire, on aboutirait à deux\u00a0{number} blancs dans {line}. Cette case reste donc blanche.',
  'hitori.refuted.repeat.unshaded':
    'Si la case {cell} restait blanche, on aboutirait à deux\u00a0{number} blancs dans {line}. Il faut donc noircir cette case.',
  'hitori.refuted.cases.shaded': `Si la case {cell} était noire, on aboutirait à une contradiction, quoi que l’on fasse en {caseCells}. ${STAYS_UNSHADED}`,
  'hitori.refuted.cases.unshaded':
    'Si la case {cell} restait blanche, on aboutirait à une contradiction, quoi que l’on fasse en {caseCells}. Il faut donc noircir {cell}.',

  'hitori.search.shaded':
    'Aucune technique ne s’applique ici. Des essais successifs montrent que la case {cell} est noire.',
  'hitori.search.unshaded':
    'Aucune technique ne s’applique ici. Des essais successifs montrent que la case {cell} est blanche.',
  'hitori.choice.shaded':
    'Il reste plusieurs solutions, il faut donc choisir\u00a0: dans l’une d’elles, la case {cell} est noire.',
  'hitori.choice.unshaded':
    'Il reste plusieurs solutions, il faut donc choisir\u00a0: dans l’une d’elles, la case {cell} est blanche.',

  'search.name': 'Essais successifs',
  'search.choice': 'Choix libre',
  'search.brief': 'Aucune technique ne s’applique ici.',
}
