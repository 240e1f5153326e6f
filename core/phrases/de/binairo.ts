import type { binairo as english } from '../en/binairo'
import type { Translation } from '../phrase'

const DECIDED = 'in {cells} {cells: |je }{symbol.a}'
const ALSO_DECIDED = '{otherCells: | und in {otherCells} {otherSymbol.a}| und in {otherCells} je {otherSymbol.a}}'
const SO = `Also gehört ${DECIDED}`
const SO_BOTH = SO + ALSO_DECIDED
const SO_REST = 'Also gehört dort in jedes leere Feld {symbol.a}'

const FULL =
  '{Line} hat schon {count: {otherSymbol: ihren|ihre|ihr} {otherSymbol}|ihre {count.word} {otherSymbol.plural}}'
const ONE_LEFT = 'In {line} passt nur noch {otherSymbol.a}'
const ONE_OF_THEM = '{otherSymbol: einen|eine|eines}'
const LAST_TWO = 'Stünden die letzten zwei {otherSymbol.plural} von {line} in den mit = verbundenen Feldern {pairCells}'
const CAN_BE =
  '{twinLines: {Line} lässt sich|Ohne {twinLines} zu wiederholen, lässt sich {line}|Ohne {twinLines.or} zu wiederholen, lässt sich {line}}'

const agree = (ways: string) => `Bei ${ways} steht ${DECIDED}${ALSO_DECIDED}`
const refuted = (clash: string) => `Stünde in {cell} {supposedSymbol.a}, ${clash}. Also gehört in {cell} {symbol.a}.`

export const binairo: Translation<typeof english> = {
  'binairo.sign.name': 'Zeichenregel',
  'binairo.sign.meaning':
    'Ist das Feld auf einer Seite eines Zeichens ausgefüllt, steht auch das Feld gegenüber fest: Bei = erhält es das gleiche Symbol, bei × das andere.',
  'binairo.sign.reason.equal':
    'Das Zeichen = verbindet {cells} mit {symbol: dem|der|dem} {symbol} in {knownCell}. Also gehört auch in {cells} {symbol.a}.',
  'binairo.sign.reason.cross': `Das Zeichen × trennt {cells} {otherSymbol: vom|von der|vom} {otherSymbol} in {knownCell}. ${SO}.`,

  'binairo.pair.name': 'Zwillinge',
  'binairo.pair.meaning':
    'Stehen zwei gleiche Symbole direkt neben- oder untereinander, gehört davor und dahinter das andere. Sonst wären es drei in Folge.',
  'binairo.pair.reason': `An die beiden {otherSymbol.plural} in {pairCells} darf sich {otherSymbol: kein dritter|keine dritte|kein drittes} anschließen. ${SO}.`,

  'binairo.gap.name': 'Lücke',
  'binairo.gap.meaning':
    'In die Lücke zwischen zwei gleichen Symbolen gehört das andere, sonst stünden drei gleiche in Folge.',
  'binairo.gap.reason': `{OtherSymbol.a} zwischen {endCells} ergäbe drei {otherSymbol.plural} in Folge. ${SO}.`,

  'binairo.quota.name': 'Auffüllen',
  'binairo.quota.meaning':
    'Ist ein Symbol in einer Zeile oder Spalte vollzählig, gehört in ihre leeren Felder das andere.',
  'binairo.quota.reason': `${FULL}. ${SO}.`,
  'binairo.quota.reason.rest': `${FULL}. ${SO_REST}.`,

  'binairo.equalPair.name': 'Gleiches Paar',
  'binairo.equalPair.meaning':
    'Steht ein Symbol direkt vor oder hinter zwei leeren Feldern, die mit = verbunden sind, gehört in beide das andere Symbol. Sonst stünden drei gleiche in Folge.',
  'binairo.equalPair.reason': `Zwei {otherSymbol.plural} in den mit = verbundenen Feldern {pairCells} ergäben mit {knownCell} drei in Folge. ${SO}.`,

  'binairo.crossCounting.name': 'Kreuze zählen',
  'binairo.crossCounting.meaning':
    'In zwei durch × getrennte leere Felder gehört jedes Symbol einmal. Zählen Sie solche Paare mit: Ist ein Symbol in der Zeile oder Spalte dann vollzählig, gehört in die übrigen leeren Felder das andere.',
  'binairo.crossCounting.reason': `In {line} {count: passt nur noch {otherSymbol.a}|passen nur noch {count.word} {otherSymbol.plural}}, und {ranges: das ×-Paar {ranges} braucht|die ×-Paare {ranges} brauchen je} ${ONE_OF_THEM}. ${SO}.`,

  'binairo.equalCounting.name': 'Zu wenig Platz',
  'binairo.equalCounting.meaning':
    'In zwei mit = verbundene leere Felder gehört das gleiche Symbol. Passt ein Symbol nur noch einmal in ihre Zeile oder Spalte, gehört in beide das andere.',
  'binairo.equalCounting.reason': `${ONE_LEFT}, die mit = verbundenen Felder {pairCells} bräuchten aber zwei. ${SO}.`,
  'binairo.equalCounting.reason.rest': `${ONE_LEFT}, die mit = verbundenen Felder {pairCells} bräuchten aber zwei. ${SO_REST}.`,

  'binairo.oneLeft.name': 'Letztes Symbol',
  'binairo.oneLeft.meaning':
    'Passt ein Symbol nur noch einmal in eine Zeile oder Spalte, muss es dort stehen, wo es eine Dreierfolge des anderen verhindert. In die übrigen leeren Felder gehört das andere Symbol.',
  'binairo.oneLeft.reason': `${ONE_LEFT}. {OtherSymbol: er|sie|es} muss in {gapCells.or} stehen, sonst gäbe es drei {symbol.plural} in Folge. ${SO}.`,
  'binairo.oneLeft.reason.nowhere': `${ONE_LEFT}, und wo {otherSymbol: er|sie|es} auch steht, es bleiben drei {symbol.plural} in Folge. ${SO}.`,

  'binairo.twinLine.name': 'Reihenvergleich',
  'binairo.twinLine.meaning':
    'Sind gleiche Reihen (Zeilen oder Spalten) verboten, darf ein Symbol nicht dort stehen, wo es seine Reihe zur Kopie einer fertigen machen würde.',
  'binairo.twinLine.reason': `Stünde {otherSymbol: der|die|das} letzte {otherSymbol} von {line} an derselben Stelle wie in {twinLine}, wären beide Reihen gleich. ${SO}.`,

  'binairo.lastTwo.name': 'Die letzten zwei',
  'binairo.lastTwo.meaning':
    'Zwei mit = verbundene leere Felder können nicht die letzten zwei Symbole einer Sorte aufnehmen, wenn der Rest ihrer Zeile oder Spalte dann gegen eine Regel verstieße.',
  'binairo.lastTwo.reason.triple': `${LAST_TWO}, gäbe es in {range} drei {symbol.plural} in Folge. ${SO}.`,
  'binairo.lastTwo.reason.cross': `${LAST_TWO}, enthielte das ×-Paar {range} zwei gleiche Symbole. ${SO}.`,

  'binairo.gapCounting.name': 'Dreiergruppen',
  'binairo.gapCounting.meaning':
    'Drei Felder in Folge enthalten immer beide Symbole. Werden in einer Zeile oder Spalte alle noch fehlenden Symbole einer Sorte für solche Gruppen gebraucht, gehört in die übrigen leeren Felder das andere.',
  'binairo.gapCounting.reason': `In {line} passen nur noch {count.word} {otherSymbol.plural}. Die Gruppen {ranges} brauchen je ${ONE_OF_THEM}, sonst gäbe es drei {symbol.plural} in Folge. ${SO}.`,

  'binairo.lineElimination.name': 'Variantenvergleich',
  'binairo.lineElimination.meaning':
    'Notieren Sie alle Möglichkeiten, eine Zeile oder Spalte regelgerecht zu füllen. Erhält ein Feld jedes Mal das gleiche Symbol, steht es fest.',
  'binairo.lineElimination.reason': `${CAN_BE} nur so füllen: {fillings.or}. ${SO_BOTH}.`,
  'binairo.lineElimination.reason.both': `${CAN_BE} auf zwei Arten füllen. ${agree('beiden')}.`,
  'binairo.lineElimination.reason.counted': `${CAN_BE} auf {count.word} Arten füllen. ${agree('allen')}.`,
  'binairo.lineElimination.reason.many': `${CAN_BE} auf viele Arten füllen. ${agree('allen')}.`,
  'binairo.lineElimination.signs': `${CAN_BE} passend zu ihren Zeichen nur so füllen: {fillings.or}. ${SO_BOTH}.`,
  'binairo.lineElimination.signs.both': `${CAN_BE} passend zu ihren Zeichen auf zwei Arten füllen. ${agree('beiden')}.`,
  'binairo.lineElimination.signs.counted': `${CAN_BE} passend zu ihren Zeichen auf {count.word} Arten füllen. ${agree('allen')}.`,
  'binairo.lineElimination.signs.many': `${CAN_BE} passend zu ihren Zeichen auf viele Arten füllen. ${agree('allen')}.`,

  'binairo.assumeAndRefute.name': 'Widerspruch',
  'binairo.assumeAndRefute.meaning':
    'Setzen Sie probeweise ein Symbol ein und folgern Sie mit den einfachen Techniken ein paar Schritte weiter. Wird dabei eine Regel verletzt, gehört in das Feld das andere Symbol.',

  'binairo.longChain.name': 'Lange Kette',
  'binairo.longChain.meaning':
    'Setzen Sie probeweise ein Symbol ein und spielen Sie alle Folgen durch, mit jeder Technik für Zeilen und Spalten. Wird eine Regel verletzt, gehört in das Feld das andere Symbol.',

  'binairo.suppose': 'Angenommen, in {cell} steht {supposedSymbol.a}.',
  'binairo.clash.triple': 'Dann enthielte {line} aber drei {extraSymbol.plural} in Folge: {range}.',
  'binairo.clash.equal': 'Dann wären {pairCells} aber verschieden, obwohl dazwischen ein = steht.',
  'binairo.clash.cross': 'Dann wären {pairCells} aber gleich, obwohl dazwischen ein × steht.',
  'binairo.clash.balance': 'Dann enthielte {line} aber zu viele {extraSymbol.plural}.',
  'binairo.clash.repeat': 'Dann wären {line} und {twinLine} aber gleich.',
  'binairo.clash.onlyCopy': 'Dann ließe sich {line} aber nur noch als Kopie von {twinLines.or} füllen.',
  'binairo.clash.deadEnd': 'Dann ließe sich {line} aber nicht mehr regelgerecht füllen.',

  'binairo.refuted.triple': refuted('enthielte {line} in {range} drei {extraSymbol.plural} in Folge'),
  'binairo.refuted.equal': refuted('wären {pairCells} trotz des = verschieden'),
  'binairo.refuted.cross': refuted('wären {pairCells} trotz des × gleich'),
  'binairo.refuted.balance': refuted('enthielte {line} zu viele {extraSymbol.plural}'),
  'binairo.refuted.repeat': refuted('wären {line} und {twinLine} gleich'),
  'binairo.refuted.onlyCopy': refuted('ließe sich {line} nur noch als Kopie von {twinLines.or} füllen'),
  'binairo.refuted.deadEnd': refuted('ließe sich {line} nicht mehr regelgerecht füllen'),

  'binairo.search': 'Hier greift keine Technik. Durchprobieren zeigt: In {cell} gehört {symbol.a}.',
  'binairo.choice':
    'Es gibt noch mehrere Lösungen, Sie haben also die Wahl: In einer davon steht in {cell} {symbol.a}.',
}
