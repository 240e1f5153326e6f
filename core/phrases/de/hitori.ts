import type { hitori as english } from '../en/hitori'
import type { Translation } from '../phrase'

// A number in figures has no plural in German, so two copies are "the 4 in A1 or C1".
const ONE_SHADED = 'Die {number} muss in {pairCells.or} schwarz werden'

const notShaded = (clash: string) => `Wäre {cell} schwarz, ${clash}. Also bleibt {cell} weiß.`
const notUnshaded = (clash: string) => `Bliebe {cell} weiß, ${clash}. Also wird {cell} schwarz.`

export const hitori: Translation<typeof english> = {
  'hitori.neighbours.name': 'Nachbarn',
  'hitori.neighbours.meaning':
    'Schwarze Felder grenzen nie aneinander. Die Nachbarn eines schwarzen Feldes bleiben also weiß.',
  'hitori.neighbours.reason':
    'Weil {shadedCell} schwarz ist, {cells: bleibt das Nachbarfeld|bleiben die Nachbarfelder} {cells} weiß.',

  'hitori.copies.name': 'Doppelgänger',
  'hitori.copies.meaning':
    'Bleibt eine Zahl weiß, schwärzen Sie ihre Doppelgänger: die gleichen Zahlen in ihrer Zeile und Spalte.',
  'hitori.copies.reason':
    'Die {number} in {unshadedCell} bleibt weiß, also {cells: wird ihr|werden ihre} Doppelgänger in {cells} schwarz.',

  'hitori.looseEnds.name': 'Restfelder',
  'hitori.looseEnds.meaning':
    'Wiederholt sich keine Zahl mehr, bleiben die restlichen Felder weiß: Jedes weitere schwarze Feld würde die weiße Fläche teilen.',
  'hitori.looseEnds.reason':
    'Keine Zahl wiederholt sich mehr. Wäre {cells.or} schwarz, würde die weiße Fläche geteilt. Also {cells: bleibt das Feld|bleiben diese Felder} weiß.',
  'hitori.looseEnds.reason.rest':
    'Keine Zahl wiederholt sich mehr. Wäre eines der {count} offenen Felder schwarz, würde die weiße Fläche geteilt. Also bleiben alle weiß.',

  'hitori.sandwich.name': 'Sandwich',
  'hitori.sandwich.meaning':
    'Ein Feld zwischen zwei gleichen Zahlen bleibt weiß, denn es grenzt an beide, und mindestens eine davon wird schwarz.',
  'hitori.sandwich.reason': `${ONE_SHADED}, also bleibt {cell} dazwischen weiß.`,

  'hitori.corners.name': 'Eckfeld',
  'hitori.corners.meaning':
    'Ein Eckfeld darf nicht eingemauert werden. Grenzen im Viererblock an der Ecke zwei gleiche Zahlen aneinander, bleibt jeder Nachbar des Eckfelds weiß, der nicht zu diesem Paar gehört.',
  'hitori.corners.reason':
    'Wäre {cell} schwarz, bliebe die {number} in {unshadedCell} weiß, ihr Doppelgänger in {copyCell} würde schwarz und die Ecke wäre eingemauert. Also bleibt {cell} weiß.',

  'hitori.pair.name': 'Zwillinge',
  'hitori.pair.meaning':
    'Zwei gleiche Zahlen, die aneinandergrenzen, können nicht beide schwarz werden. Eine bleibt weiß, also werden ihre übrigen Doppelgänger in dieser Zeile oder Spalte schwarz.',
  'hitori.pair.reason':
    'Weil {pairCells} aneinandergrenzen, bleibt die {number} in einem der beiden Felder weiß. Deshalb wird die {number} in {cells} schwarz.',

  'hitori.lastExit.name': 'Letzter Ausgang',
  'hitori.lastExit.meaning':
    'Jedes weiße Feld braucht Anschluss an die übrigen. Sind alle seine Nachbarn bis auf einen schwarz, bleibt dieser letzte Ausgang weiß.',
  'hitori.lastExit.reason': 'Der einzige Ausgang von {enclosedCell} führt über {cell}, also bleibt {cell} weiß.',

  'hitori.noSplit.name': 'Mauerlücke',
  'hitori.noSplit.meaning':
    'Schwarze Felder, die sich über Eck berühren, bilden eine Mauer. Sie darf sich weder zum Ring schließen noch von Rand zu Rand reichen: Die letzte Lücke bleibt weiß.',
  'hitori.noSplit.reason': 'Wäre {cell} schwarz, würde die weiße Fläche geteilt. Also bleibt {cell} weiß.',

  'hitori.offsetPair.name': 'Versetztes Paar',
  'hitori.offsetPair.meaning':
    'Ein Feld bleibt weiß, wenn zwei seiner Nachbarn Doppelgänger haben, die aneinandergrenzen. Sonst würden beide Doppelgänger schwarz.',
  'hitori.offsetPair.reason':
    'Wäre {cell} schwarz, blieben die {firstNumber} in {firstCell} und die {secondNumber} in {secondCell} weiß. Ihre Doppelgänger in {copyCells} würden schwarz, grenzen aber aneinander. Also bleibt {cell} weiß.',

  'hitori.flankedPair.name': 'Klammer',
  'hitori.flankedPair.meaning':
    'In einer Folge wie 3 4 4 3 wird eine 4 schwarz, die 3 daneben bleibt also weiß. Jede weitere 3 in dieser Zeile oder Spalte wird schwarz.',
  'hitori.flankedPair.reason': `${ONE_SHADED}, also bleibt die {otherNumber} in {otherCells.or} weiß. Deshalb wird die {otherNumber} in {cells} schwarz.`,

  'hitori.cases.name': 'Zwei Fälle',
  'hitori.cases.meaning':
    'Von zwei Doppelgängern muss mindestens einer schwarz werden. Spielen Sie beide Fälle durch: Eine Zahl, die jedes Mal einen weißen Doppelgänger hat, wird schwarz.',
  'hitori.cases.reason': `${ONE_SHADED}, also bleibt die {otherNumber} in {otherCells.or} weiß. In beiden Fällen wird ihr Doppelgänger in {cell} schwarz.`,

  'hitori.closingCopies.name': 'Mauerschluss',
  'hitori.closingCopies.meaning':
    'Bleibt eine Zahl weiß, werden alle ihre Doppelgänger schwarz. Würden diese eine Mauer schließen, schwärzen Sie stattdessen die Zahl selbst.',
  'hitori.closingCopies.reason':
    'Bliebe die {number} in {cell} weiß, {copyCells: würde ihr|würden ihre} Doppelgänger in {copyCells} schwarz und die weiße Fläche wäre geteilt. Also wird {cell} schwarz.',

  'hitori.touchOrWall.name': 'Nachbar oder Mauer',
  'hitori.touchOrWall.meaning':
    'Von zwei Doppelgängern muss mindestens einer schwarz werden. Ein Feld, das an den einen grenzt und mit dem anderen eine Mauer schließen würde, bleibt weiß.',
  'hitori.touchOrWall.reason': `${ONE_SHADED}. Wäre {cell} schwarz, würde {blockedCell} daran grenzen und {closingCell} eine Mauer schließen. Also bleibt {cell} weiß.`,

  'hitori.exitOrWall.name': 'Ausgang oder Mauer',
  'hitori.exitOrWall.meaning':
    'Von zwei Doppelgängern muss mindestens einer schwarz werden. Ein Feld bleibt weiß, wenn sonst der eine ein letzter Ausgang wäre und der andere eine Mauer schließen würde.',
  'hitori.exitOrWall.reason': `${ONE_SHADED}. Wäre {cell} schwarz, würde {blockedCell} einem Nachbarn den letzten Ausgang versperren und {closingCell} eine Mauer schließen. Also bleibt {cell} weiß.`,

  'hitori.offsetWall.name': 'Versetzte Mauer',
  'hitori.offsetWall.meaning':
    'Ein schwarzes Feld hat weiße Nachbarn, und deren Doppelgänger werden schwarz. Würden diese eine Mauer schließen, bleibt das Feld weiß.',
  'hitori.offsetWall.reason':
    'Wäre {cell} schwarz, {sideCells: bliebe|blieben} {sideCells} weiß. Dann {copyCells: würde der|würden die} Doppelgänger in {copyCells} schwarz und die weiße Fläche wäre geteilt. Also bleibt {cell} weiß.',

  'hitori.shortChain.name': 'Kurze Kette',
  'hitori.shortChain.meaning':
    'Nehmen Sie an, ein Feld sei schwarz (oder weiß), und folgern Sie mit den einfachen Techniken weiter. Wird schon nach wenigen Schritten eine Regel verletzt, gilt das Gegenteil.',

  'hitori.eitherWay.name': 'Zwickmühle',
  'hitori.eitherWay.meaning':
    'Von zwei Doppelgängern muss mindestens einer schwarz werden. Ein Feld, das mit jedem der beiden eine Mauer schließen würde, bleibt weiß.',
  'hitori.eitherWay.reason': `${ONE_SHADED}. Wäre {cell} schwarz, würde sich in beiden Fällen eine Mauer schließen. Also bleibt {cell} weiß.`,

  'hitori.longChain.name': 'Lange Kette',
  'hitori.longChain.meaning':
    'Nehmen Sie an, ein Feld sei schwarz (oder weiß), und spielen Sie alle Folgen durch, auch mit Blick auf Mauern. Wird eine Regel verletzt, gilt das Gegenteil.',

  'hitori.nestedChain.name': 'Verzweigte Kette',
  'hitori.nestedChain.meaning':
    'Treffen Sie eine Annahme und verfolgen Sie sie. Geht es nicht weiter, spielen Sie für ein zweites Feld beide Farben durch. Verletzen beide eine Regel, war die erste Annahme falsch.',

  'hitori.suppose.shaded': 'Angenommen, {cell} ist schwarz.',
  'hitori.suppose.unshaded': 'Angenommen, {cell} ist weiß.',
  'hitori.supposeWithin.shaded': 'Angenommen, außerdem ist {cell} schwarz.',
  'hitori.supposeWithin.unshaded': 'Angenommen, außerdem ist {cell} weiß.',
  'hitori.instead.shaded': 'Also muss {cell} schwarz sein.',
  'hitori.instead.unshaded': 'Also muss {cell} weiß sein.',
  'hitori.clash.split': 'Nun teilt die schwarze Mauer durch {wallCell} die weiße Fläche. Das ist verboten.',
  'hitori.clash.touch': 'Nun grenzen die schwarzen Felder {pairCells} aneinander. Das ist verboten.',
  'hitori.clash.repeat': 'Nun ist die {number} in {line} zweimal weiß ({pairCells}). Das ist verboten.',

  'hitori.refuted.split.shaded': notShaded('würde die weiße Fläche am Ende geteilt'),
  'hitori.refuted.split.unshaded': notUnshaded('würde die weiße Fläche am Ende geteilt'),
  'hitori.refuted.touch.shaded': notShaded('würden am Ende in {pairCells} zwei schwarze Felder aneinandergrenzen'),
  'hitori.refuted.touch.unshaded': notUnshaded('würden am Ende in {pairCells} zwei schwarze Felder aneinandergrenzen'),
  'hitori.refuted.repeat.shaded': notShaded('wäre die {number} in {line} am Ende zweimal weiß'),
  'hitori.refuted.repeat.unshaded': notUnshaded('wäre die {number} in {line} am Ende zweimal weiß'),
  'hitori.refuted.cases.shaded': notShaded('würde eine Regel verletzt, wie auch immer Sie {caseCells} färben'),
  'hitori.refuted.cases.unshaded': notUnshaded('würde eine Regel verletzt, wie auch immer Sie {caseCells} färben'),

  'hitori.search.shaded': 'Hier greift keine Technik. Durchprobieren zeigt: {cell} wird schwarz.',
  'hitori.search.unshaded': 'Hier greift keine Technik. Durchprobieren zeigt: {cell} bleibt weiß.',
  'hitori.choice.shaded': 'Es gibt noch mehrere Lösungen, Sie haben also die Wahl: In einer davon ist {cell} schwarz.',
  'hitori.choice.unshaded': 'Es gibt noch mehrere Lösungen, Sie haben also die Wahl: In einer davon ist {cell} weiß.',

  'search.name': 'Durchprobieren',
  'search.choice': 'Freie Wahl',
  'search.brief': 'Hier greift keine Technik.',
}
