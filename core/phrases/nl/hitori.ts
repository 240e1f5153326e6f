import type { hitori as english } from '../en/hitori'
import type { Translation } from '../phrase'

const ONE_IS_SHADED = 'De {number} in {pairCells.or} moet zwart worden'
const STAYS_UNSHADED = 'Dus blijft {cell} wit.'

export const hitori: Translation<typeof english> = {
  'hitori.neighbours.name': 'Buren',
  'hitori.neighbours.meaning':
    'Zwarte vakjes mogen niet aan elkaar grenzen, dus de buren van een zwart vakje blijven wit.',
  'hitori.neighbours.reason':
    'Vakje {shadedCell} is zwart, dus {cells: buurvakje {cells} blijft|de buren {cells} blijven} wit.',

  'hitori.copies.name': 'Dubbelgangers',
  'hitori.copies.meaning':
    'Gelijke getallen in dezelfde rij of kolom heten dubbelgangers. Blijft een getal zeker wit, maak dan zijn dubbelgangers zwart.',
  'hitori.copies.reason':
    'De {number} in {unshadedCell} is wit, dus de {cells: dubbelganger in {cells} wordt|dubbelgangers in {cells} worden} zwart.',

  'hitori.looseEnds.name': 'Losse eindjes',
  'hitori.looseEnds.meaning':
    'Komt geen enkel getal meer dubbel voor, dan blijven de overige vakjes wit: nog een zwart vakje zou het witte gebied splitsen.',
  'hitori.looseEnds.reason':
    'Geen enkel getal komt nog dubbel voor, en een zwart vakje in {cells.or} zou het witte gebied splitsen. Dus {cells: blijft dit vakje|blijven deze vakjes} wit.',
  'hitori.looseEnds.reason.rest':
    'Geen enkel getal komt nog dubbel voor, en elk van de {count} overige vakjes zou als zwart vakje het witte gebied splitsen. Dus blijven ze wit.',

  'hitori.sandwich.name': 'Sandwich',
  'hitori.sandwich.meaning':
    'Een vakje tussen twee gelijke getallen blijft wit, want een van die twee wordt zwart en het vakje grenst aan allebei.',
  'hitori.sandwich.reason': `${ONE_IS_SHADED}, dus het vakje ertussen, {cell}, blijft wit.`,

  'hitori.corners.name': 'Hoeken',
  'hitori.corners.meaning':
    'Een hoekvakje mag niet ingesloten raken. Grenzen in een hoekblok van 2×2 twee gelijke getallen aan elkaar, dan blijft elke buur van het hoekvakje wit die niet bij dat duo hoort.',
  'hitori.corners.reason': `Was {cell} zwart, dan bleef de {number} in {unshadedCell} wit, werd de dubbelganger in {copyCell} zwart en raakte de hoek ingesloten. ${STAYS_UNSHADED}`,

  'hitori.pair.name': 'Duo',
  'hitori.pair.meaning':
    'Twee gelijke getallen die aan elkaar grenzen, kunnen niet allebei zwart zijn. Een ervan blijft wit, dus alle andere dubbelgangers in die rij of kolom worden zwart.',
  'hitori.pair.reason':
    'De {number} in {pairCells.or} blijft wit, want die vakjes grenzen aan elkaar. Dus wordt de {number} in {cells} zwart.',

  'hitori.lastExit.name': 'Laatste uitweg',
  'hitori.lastExit.meaning':
    'Een wit vakje moet met de andere witte vakjes verbonden blijven. Heeft het nog maar één uitweg, dan blijft die wit.',
  'hitori.lastExit.reason': 'De enige uitweg van {enclosedCell} loopt via {cell}, dus dat vakje blijft wit.',

  'hitori.noSplit.name': 'Doorgang',
  'hitori.noSplit.meaning':
    'Zwarte vakjes die elkaar diagonaal raken, vormen een muur. Een vakje dat een muur zou sluiten, in een kring of van rand tot rand, blijft wit.',
  'hitori.noSplit.reason': 'Een zwart vakje in {cell} zou het witte gebied splitsen, dus dit vakje blijft wit.',

  'hitori.offsetPair.name': 'Verschoven duo',
  'hitori.offsetPair.meaning':
    'Een vakje blijft wit als twee van zijn buren dubbelgangers hebben die aan elkaar grenzen: anders zouden die allebei zwart worden.',
  'hitori.offsetPair.reason':
    'Was {cell} zwart, dan bleven de {firstNumber} in {firstCell} en de {secondNumber} in {secondCell} wit en werden hun dubbelgangers in {copyCells} zwart. Die grenzen aan elkaar, dus {cell} blijft wit.',

  'hitori.flankedPair.name': 'Ingeklemd duo',
  'hitori.flankedPair.meaning':
    'In een reeks als 3\u00a04\u00a04\u00a03 wordt één 4 zwart, zodat de 3 ernaast wit blijft. Elke andere 3 in die rij of kolom wordt zwart.',
  'hitori.flankedPair.reason': `${ONE_IS_SHADED}, zodat de {otherNumber} in {otherCells.or} wit blijft. Dus wordt de {otherNumber} in {cells} zwart.`,

  'hitori.cases.name': 'Hoe dan ook',
  'hitori.cases.meaning':
    'Van twee dubbelgangers moet er één zwart worden. Krijgt een derde vakje in beide gevallen een witte dubbelganger, dan wordt dat vakje zwart.',
  'hitori.cases.reason': `${ONE_IS_SHADED}, zodat de {otherNumber} in {otherCells.or} wit blijft. Hun dubbelganger in {cell} wordt dus hoe dan ook zwart.`,

  'hitori.closingCopies.name': 'Dubbelgangersmuur',
  'hitori.closingCopies.meaning':
    'Blijft een getal wit, dan worden al zijn dubbelgangers zwart. Zouden die een muur sluiten, maak dan het getal zelf zwart.',
  'hitori.closingCopies.reason':
    'Bleef de {number} in {cell} wit, dan {copyCells: werd de dubbelganger|werden de dubbelgangers} in {copyCells} zwart en viel het witte gebied uiteen. Dus wordt {cell} zwart.',

  'hitori.touchOrWall.name': 'Buur of muur',
  'hitori.touchOrWall.meaning':
    'Van twee dubbelgangers moet er één zwart worden. Een vakje dat aan de ene grenst en met de andere een muur zou sluiten, blijft wit.',
  'hitori.touchOrWall.reason': `${ONE_IS_SHADED}. Was {cell} zwart, dan zou {blockedCell} eraan grenzen en {closingCell} een muur sluiten. ${STAYS_UNSHADED}`,

  'hitori.exitOrWall.name': 'Uitweg of muur',
  'hitori.exitOrWall.meaning':
    'Van twee dubbelgangers moet er één zwart worden. Zou door een zwart vakje de ene een laatste uitweg versperren en de andere een muur sluiten, dan blijft dat vakje wit.',
  'hitori.exitOrWall.reason': `${ONE_IS_SHADED}. Was {cell} zwart, dan zou {blockedCell} de laatste uitweg van een buurvakje versperren en {closingCell} een muur sluiten. ${STAYS_UNSHADED}`,

  'hitori.offsetWall.name': 'Verschoven muur',
  'hitori.offsetWall.meaning':
    'Een zwart vakje heeft witte buren, en hun dubbelgangers worden zwart. Zouden die een muur sluiten, dan blijft het vakje wit.',
  'hitori.offsetWall.reason': `Was {cell} zwart, dan {sideCells: bleef|bleven} {sideCells} wit, {copyCells: werd de dubbelganger|werden de dubbelgangers} in {copyCells} zwart en viel het witte gebied uiteen. ${STAYS_UNSHADED}`,

  'hitori.shortChain.name': 'Korte keten',
  'hitori.shortChain.meaning':
    'Neem aan dat een vakje zwart is, of juist wit, en volg de eenvoudige stappen. Botst dat al snel met een regel, dan heeft het vakje de andere kleur.',

  'hitori.eitherWay.name': 'Dubbele muur',
  'hitori.eitherWay.meaning':
    'Van twee dubbelgangers moet er één zwart worden. Een vakje dat met elk van beide een muur zou sluiten, blijft wit.',
  'hitori.eitherWay.reason': `${ONE_IS_SHADED}. Was {cell} zwart, dan zou elk van beide een muur sluiten. ${STAYS_UNSHADED}`,

  'hitori.longChain.name': 'Lange keten',
  'hitori.longChain.meaning':
    'Neem aan dat een vakje zwart is, of juist wit, en redeneer zo ver mogelijk door, ook met muren. Botst dat met een regel, dan heeft het vakje de andere kleur.',

  'hitori.nestedChain.name': 'Dubbele aanname',
  'hitori.nestedChain.meaning':
    'Doe een aanname en redeneer door. Kom je niet verder, probeer dan een tweede vakje in beide kleuren. Botsen ze allebei met een regel, dan was de eerste aanname fout.',

  'hitori.suppose.shaded': 'Stel dat {cell} zwart is.',
  'hitori.suppose.unshaded': 'Stel dat {cell} wit is.',
  'hitori.supposeWithin.shaded': 'Stel nu bovendien dat {cell} zwart is.',
  'hitori.supposeWithin.unshaded': 'Stel nu bovendien dat {cell} wit is.',
  'hitori.instead.shaded': 'Dus is {cell} juist zwart.',
  'hitori.instead.unshaded': 'Dus is {cell} juist wit.',
  'hitori.clash.split': 'Nu splitst de muur van zwarte vakjes door {wallCell} het witte gebied, en dat mag niet.',
  'hitori.clash.touch': 'Nu grenzen de zwarte vakjes {pairCells} aan elkaar, en dat mag niet.',
  'hitori.clash.repeat': 'Nu heeft {line} twee keer een witte {number}, in {pairCells}, en dat mag niet.',

  'hitori.refuted.split.shaded':
    'Was {cell} zwart, dan viel het witte gebied uiteindelijk uiteen. Dus blijft dit vakje wit.',
  'hitori.refuted.split.unshaded':
    'Bleef {cell} wit, dan viel het witte gebied uiteindelijk uiteen. Dus wordt dit vakje zwart.',
  'hitori.refuted.touch.shaded': `Was {cell} zwart, dan werden de buren {pairCells} uiteindelijk allebei zwart. ${STAYS_UNSHADED}`,
  'hitori.refuted.touch.unshaded':
    'Bleef {cell} wit, dan werden de buren {pairCells} uiteindelijk allebei zwart. Dus wordt {cell} zwart.',
  'hitori.refuted.repeat.shaded':
    'Was {cell} zwart, dan kreeg {line} uiteindelijk twee keer een witte {number}. Dus blijft dit vakje wit.',
  'hitori.refuted.repeat.unshaded':
    'Bleef {cell} wit, dan kreeg {line} uiteindelijk twee keer een witte {number}. Dus wordt dit vakje zwart.',
  'hitori.refuted.cases.shaded': `Was {cell} zwart, dan liep je vast, wat je ook met {caseCells} deed. ${STAYS_UNSHADED}`,
  'hitori.refuted.cases.unshaded':
    'Bleef {cell} wit, dan liep je vast, wat je ook met {caseCells} deed. Dus wordt {cell} zwart.',

  'hitori.search.shaded': 'Hier helpt geen enkele techniek. Uitproberen laat zien dat {cell} zwart is.',
  'hitori.search.unshaded': 'Hier helpt geen enkele techniek. Uitproberen laat zien dat {cell} wit is.',
  'hitori.choice.shaded': 'Er zijn nog meerdere oplossingen, dus dit is een keuze: in een ervan is {cell} zwart.',
  'hitori.choice.unshaded': 'Er zijn nog meerdere oplossingen, dus dit is een keuze: in een ervan is {cell} wit.',

  'search.name': 'Uitproberen',
  'search.choice': 'Vrije keuze',
  'search.brief': 'Hier helpt geen enkele techniek.',
}
