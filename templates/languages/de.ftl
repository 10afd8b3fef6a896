### German. Model-written; not reviewed by a native speaker.

language-tag = de
hyphenation = ngerman
decimal-mark = ,
operator-trace = Spur
operator-rank = Rang
operator-span = span
operator-adjugate = adj
operator-sine = sin
matrix-brackets = (
identity-letter = I
row-letter = Z
row-arrow = →
list = { $others } und { $last }
two-sentences = { $first } { $second }
and = und
or = oder
so = , also
which-gives = , und wir erhalten
let = Sei
then = Dann gilt
hence = Somit gilt
here = Dabei gilt
in-particular = Insbesondere gilt

## Eigenvalues

eigenvalues = Eigenwerte
rounding =
    Wir rechnen exakt; jede gerundete Dezimalzahl ist aus dem exakten Wert gerundet. Wer von Hand mit gerundeten
    Zahlen weiterrechnet, erhält Abweichungen in den letzten Stellen.
change-sign = { $parity ->
    [odd] Die Ordnung ist ungerade, also hat $\det(⟦char⟧)$ das entgegengesetzte Vorzeichen.
   *[even] Die Ordnung ist gerade, also ist $\det(⟦char⟧)$ dasselbe Polynom.
}
method-has-own-letter = In diesem Verfahren schreiben wir $A$ für $⟦A⟧$.
factors-as = Die Eigenwerte sind die Nullstellen dieses Polynoms. Über den rationalen Zahlen hat es die Zerlegung
does-not-factor = Die Eigenwerte sind die Nullstellen dieses Polynoms, das über den rationalen Zahlen irreduzibel ist.
one-eigenvalue = Der einzige Eigenwert ist
eigenvalues-found-numerically =
    Die Nullstellen irreduzibler Faktoren ab Grad 3 bestimmen wir numerisch. Die Eigenwerte sind
eigenvalues-in-order = Die Eigenwerte sind
check-trace = bis auf Rundung ist die Summe der Eigenwerte gleich der Spur.

## Roots by hand

solve-factor = Zu lösen bleibt
solve-negated = Die Eigenwerte sind die Nullstellen von
solving = Aus
vanishes-when = Die Determinante verschwindet für
gives = erhalten wir
by-quadratic-formula = erhalten wir mit der Lösungsformel
by-completing-square = erhalten wir durch quadratische Ergänzung
factor-quadratic = Das quadratische Polynom hat die Zerlegung
given-root = Ein gegebener Eigenwert ist eine Nullstelle; wir spalten den zugehörigen Linearfaktor ab.
given-pair =
    Die Koeffizienten sind rational, also ist mit einem gegebenen Eigenwert auch der konjugierte eine Nullstelle.
    Wir dividieren durch das quadratische Polynom mit diesen beiden Nullstellen.
take-out-variable = Das konstante Glied fehlt, also klammern wir $⟦var⟧$ aus:
integer-candidates = Jede rationale Nullstelle teilt das konstante Glied; infrage kommen also { $candidates }.
fraction-candidates =
    Nach Multiplikation mit dem Hauptnenner ist das konstante Glied $\pm { $constant }$ und der Leitkoeffizient
    ${ $leading }$. Der Zähler einer rationalen Nullstelle teilt die erste Zahl, ihr Nenner die zweite; infrage
    kommen also { $candidates }.
many-candidates =
    Nach Multiplikation mit dem Hauptnenner teilt der Zähler einer rationalen Nullstelle das konstante Glied und ihr
    Nenner den Leitkoeffizienten. Das sind zu viele Kandidaten, um sie aufzuzählen; der Graph des Polynoms legt den
    folgenden nahe.
candidate-values = Bezeichnen wir das Polynom mit $p$, so gilt
candidate-found = Durch Einsetzen finden wir die Nullstelle ${ $root }$.
how-to-divide-out =
    Wir dividieren mit dem Horner-Schema; der erste Koeffizient wird übernommen, dann wird jede Summe mit der
    Nullstelle multipliziert und zum nächsten Koeffizienten addiert. Die letzte Summe ist 0, die übrigen sind die
    Koeffizienten des Quotienten.
biquadratic = Es treten nur gerade Potenzen auf; mit $\mu = ⟦var⟧^2$ entsteht also eine quadratische Gleichung.
square-roots = Jedes $\mu$ liefert die beiden Nullstellen { "$⟦var⟧ = \\pm \\sqrt{\\mu}$" }.
complex-square-roots =
    Jedes $\mu = p + q i$ hat zwei Quadratwurzeln. Ihre Realteile sind { "$\\pm \\sqrt{(|\\mu| + p)/2}$" } und ihre
    Imaginärteile { "$\\pm \\sqrt{(|\\mu| - p)/2}$" }, wobei $|\mu|^2$ das konstante Glied ist.
binomial =
    Es treten nur die höchste Potenz und das konstante Glied auf. Die { $count } Nullstellen liegen daher
    gleichmäßig verteilt auf einem Kreis, mit $j = 0, \ldots, { $last }$.
divides-binomial = Seine Nullstellen sind auch Nullstellen eines einfacheren Polynoms:
cofactor-no-root = Keine dieser Zahlen ist eine Nullstelle.
cofactor-quotient-no-root = Keine dieser Zahlen ist eine Nullstelle.
cofactor-still-product = Ein Ansatz mit unbestimmten Koeffizienten liefert die Zerlegung
compare-coefficients =
    Wir machen den Ansatz $(⟦var⟧^2 + a ⟦var⟧ + b)(⟦var⟧^2 + c ⟦var⟧ + d)$. Der Koeffizientenvergleich ergibt
try-divisors = Durchprobieren der Zerlegungen von $b d$ liefert
cofactor-factorization = Somit gilt
factors-over-field =
    Die Eigenwerte sind die Nullstellen dieses Polynoms. Über dem von den Einträgen erzeugten Körper hat es die
    Zerlegung
irreducible-over-field =
    Die Eigenwerte sind die Nullstellen dieses Polynoms, das über dem von den Einträgen erzeugten Körper irreduzibel
    ist.
factorization-over-field = Somit gilt
root-by-trial = Eine Nullstelle finden wir durch Probieren. Wir spalten ihren Linearfaktor ab.
no-root-in-field = In dem von den Einträgen erzeugten Körper gibt es keine Nullstelle.

## Newton’s steps

newton-rule =
    Wir bestimmen die Nullstellen von $f$ mit dem Newton-Verfahren { "$t_{k+1} = t_k - f(t_k)/f'(t_k)$" }. Das
    Horner-Schema zur Division durch $⟦var⟧ - t_k$ liefert $f(t_k)$ als letzte Summe; erneute Division des
    Quotienten liefert $f'(t_k)$.
newton-next-factor = Mit dem nächsten Faktor verfahren wir ebenso.
newton-bracket =
    Zwischen diesen beiden Stellen wechselt $f$ das Vorzeichen, also liegt dort eine Nullstelle. Wir starten in der
    Mitte.
newton-complex =
    Mehr als ein Paar von Nullstellen ist nicht reell. Das Verfahren funktioniert auch mit komplexen Zahlen; wir
    starten dort, wo eine grobe Wertetabelle von $|f|$ in der oberen Halbebene kleine Werte zeigt.
newton-settled = Der Wert ändert sich nicht mehr; damit haben wir ${ $eigenvalue }$.
newton-too-close =
    Diese Nullstelle liegt so nahe an einer anderen oder an einer Rundungsgrenze, dass die Schritte mehr Stellen
    erfordern als hier gezeigt.
newton-quadratic =
    Nach Abspalten der gefundenen Nullstellen bleibt ein quadratischer Faktor $⟦var⟧^2 - s ⟦var⟧ + p$. Die
    Koeffizienten von $f$ liefern Summe und Produkt aller Nullstellen und damit die Summe $s$ und das Produkt $p$
    der letzten beiden.

## Eigenvectors

left-as-columns = Wir schreiben jeden als Spaltenvektor $⟦y⟧$ mit { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }.
eigenvectors = Eigenvektoren
left-eigenvectors = Linkseigenvektoren
conjugate =
    Da $⟦A⟧$ reell und dieser Eigenwert zu ${ $other }$ konjugiert ist, nehmen wir den konjugierten Eigenvektor:
by-conjugation = Durch Konjugation erhalten wir
after-scaling = , nach Skalierung also
scale-to-simplest = Jedes von null verschiedene Vielfache ist ebenfalls ein Eigenvektor, also wählen wir
scale-by-first = Wir teilen durch die erste von 0 verschiedene Komponente:
scale-by-last = Wir teilen durch die letzte von 0 verschiedene Komponente:
scale-by-largest = Wir teilen durch die betragsgrößte Komponente:
scale-to-length-one = Wir normieren den Vektor so, dass die erste von 0 verschiedene Komponente positiv ist:
gives-eigenvector = Das liefert einen Eigenvektor.
gives-another-eigenvector = Das liefert einen weiteren, der von den bisherigen linear unabhängig ist.
eigenspace = Der Eigenraum ist $E({ $eigenvalue }{ ") = \\operatorname{span}\\{" }{ $vectors }{ "\\}$" }.
check-eigenvector = { $count ->
    [one] die Multiplikation ergibt das Produkt aus Eigenwert und Vektor.
   *[other] die Multiplikation ergibt jeweils das Produkt aus Eigenwert und Vektor.
}
check-residual = die Residuen sind bis auf Rundung null.

## Row reduction

entries-rounded =
    Die Einträge sind gerundet, die Nullen aber exakt. An einem Pfeil bezeichnet { "$a_{ij}$" } den Eintrag in Zeile
    $i$ und Spalte $j$ der vorangehenden Matrix.
row-reduces-to = wird durch Zeilenumformungen zu
every-vector = , also ist jeder von null verschiedene Vektor ein Eigenvektor. Als Basis wählen wir
has-zero-column =
    hat in Spalte { $number } nur Nullen. Da der Eigenwert einfach ist, wird sein Eigenraum aufgespannt von
taking = Mit
solutions-are = { $count ->
    [one] Die Lösungen sind die Vielfachen von
   *[other] Es gibt { $count } freie Variablen, und eine Basis des Lösungsraums besteht aus
}
put-free-variable = { $count ->
    [1] Mit ${ $name } = 1$ erhalten wir einen Eigenvektor.
   *[other] Setzen wir ${ $name } = 1$ und jede andere freie Variable gleich 0, so erhalten wir einen Eigenvektor.
}

## Tables from the adjugate

first-lines = { $line ->
    [row] Die ersten Zeilen der Matrizen liefern
   *[column] Die ersten Spalten der Matrizen liefern
}
how-to-divide =
    Wir werten jede Komponente mit dem Horner-Schema aus. Dazu schreiben wir ihre Koeffizienten in eine Zeile und
    übernehmen den ersten; dann multiplizieren wir jede Summe mit $⟦λ⟧$ und addieren das Produkt zum nächsten
    Koeffizienten. Die letzte Summe ist der gesuchte Wert.
table-left-out =
    Das Schema ist so lang wie das erste und wird hier weggelassen. Die letzten Summen bilden einen Eigenvektor.
last-sums = Die letzten Summen bilden einen Eigenvektor.
adjugate-gives-rank =
    Die Adjunkte ist hier nicht null, also hat $⟦A⟧ - ⟦λ⟧ I$ den Rang { $rank }, und zu diesem mehrfachen Eigenwert
    gibt es nur einen linear unabhängigen Eigenvektor.
lines-vanish = { $line ->
    [row] Für diesen Eigenwert verschwinden alle Zeilen. Nach Abspalten ihres gemeinsamen Faktors bleiben
        Eigenvektoren übrig. Wir streichen also die letzte Summe und wiederholen die Division mit demselben $⟦λ⟧$;
        insgesamt dividieren wir { $division }-mal.
   *[column] Für diesen Eigenwert verschwinden alle Spalten. Nach Abspalten ihres gemeinsamen Faktors bleiben
        Eigenvektoren übrig. Wir streichen also die letzte Summe und wiederholen die Division mit demselben $⟦λ⟧$;
        insgesamt dividieren wir { $division }-mal.
}
take-first-line = { $line ->
    [row] Wir nehmen die erste Zeile.
   *[column] Wir nehmen die erste Spalte.
}
take-second-line = { $line ->
    [row] Die erste Zeile liefert hier den Nullvektor, also nehmen wir Zeile 2.
   *[column] Die erste Spalte liefert hier den Nullvektor, also nehmen wir Spalte 2.
}
take-later-line = { $line ->
    [row] Die ersten { $count } Zeilen liefern hier den Nullvektor, also nehmen wir Zeile { $number }.
   *[column] Die ersten { $count } Spalten liefern hier den Nullvektor, also nehmen wir Spalte { $number }.
}
take-another-line = { $line ->
    [row] Für einen weiteren linear unabhängigen Eigenvektor nehmen wir Zeile { $number }.
   *[column] Für einen weiteren linear unabhängigen Eigenvektor nehmen wir Spalte { $number }.
}
weigh-lines = { $line ->
    [row] Keine einzelne Zeile liefert einen weiteren Eigenvektor; das kann bei verschieden großen Jordanblöcken
        vorkommen. Wir addieren die Zeilen mit solchen Gewichten $w$, dass sich die Reste von Division { $division }
        aufheben, und dividieren noch einmal.
   *[column] Keine einzelne Spalte liefert einen weiteren Eigenvektor; das kann bei verschieden großen Jordanblöcken
        vorkommen. Wir addieren die Spalten mit solchen Gewichten $w$, dass sich die Reste von Division
        { $division } aufheben, und dividieren noch einmal.
}

## Companion forms

companion-one-block =
    Wir setzen die Komponente an einem Ende gleich 1. Jede Gleichung liefert dann die nächste Komponente, und die
    letzte ist die charakteristische Gleichung.
companion-blocks =
    Sei $t_j$ die Komponente an einem Ende von Block $j$. Die Gleichungen des Blocks liefern dann der Reihe nach
    seine übrigen Komponenten:
another-scale-factors = Eine weitere linear unabhängige Lösung von $M t = 0$ ist
solve-scale-factors = Wir lösen $M t = 0$ Block für Block.
carry-back = Wir setzen den Eigenwert ein und erhalten durch Rücktransformation einen Eigenvektor von $⟦A⟧$.
companion-left-over =
    In jedem Block bleibt eine Gleichung übrig. Zusammen bilden sie das System $M t = 0$ für die $t_j$.

## Traces

add-diagonals = Wir summieren jeweils die Diagonaleinträge.

## Determinants

determinants-of-three =
    Dreireihige Determinanten entwickeln wir nach der Zeile mit den meisten Nullen, sonst nach der ersten.
determinants-by-clearing =
    Addiert man ein Vielfaches einer Zeile zu einer anderen, so ändert sich die Determinante nicht. Wir räumen daher
    die Spalte des markierten Eintrags aus und entwickeln nach ihr, bis eine dreireihige Determinante übrig bleibt.

## The inverse

inverse = Inverse
singular =
    Das konstante Glied des charakteristischen Polynoms ist $\det(-⟦A⟧)$. Es ist 0, also ist $⟦A⟧$ singulär und hat
    keine Inverse.
check-inverse = { "$⟦A⟧ ⟦A⟧^{-1} = I$" }.
gauss-jordan =
    Das konstante Glied des charakteristischen Polynoms ist nicht 0, also ist $⟦A⟧$ invertierbar. Wir schreiben $I$
    daneben und überführen die linke Hälfte durch Zeilenumformungen in $I$.
right-half = Rechts steht nun die Inverse.
right-half-unlisted =
    Die Zeilenumformungen sind zu zahlreich, um sie anzugeben. Sie überführen die rechte Hälfte in die Inverse.
answer-singular = $⟦A⟧$ ist singulär und hat daher keine Inverse.

## Eigenvectors that no method has found

left-by-transpose =
    Ein Linkseigenvektor erfüllt { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }, ist also ein Eigenvektor von { "$⟦A⟧^{T}$" }.
adjugate-from-polynomial =
    Setzt man einen Eigenwert ein, so ist jede von null verschiedene Spalte von
    { "$\\operatorname{adj}" }(⟦var⟧ I - { $matrix })$ ein Eigenvektor. Die Koeffizienten der Adjunkten sind, mit
    der höchsten Potenz beginnend, $B_0 = I$ und $B_k = { $matrix } { "B_{k-1}" } + p_k I$; dabei ist $p_k$ der
    Koeffizient von { "$⟦var⟧^{n-k}$" } im charakteristischen Polynom.

## The minimal polynomial

minimal-polynomial = Minimalpolynom
answer-minimal = Das Minimalpolynom ist
answer-jordan-form = Die Jordansche Normalform ist
answer-inverse = Die Inverse ist
minimal-same-factors =
    Das Minimalpolynom hat dieselben irreduziblen Faktoren wie das charakteristische Polynom, eventuell mit
    kleineren Exponenten.
minimal-no-repeats = Das charakteristische Polynom hat keinen mehrfachen Faktor, ist also das Minimalpolynom.
minimal-from-multiplicities =
    ${ $eigenvalue }$ hat die algebraische Vielfachheit { $algebraic } und die geometrische Vielfachheit
    { $geometric }, also hat der größte zugehörige Jordanblock die Größe { $size }. Das ist der Exponent des
    entsprechenden Faktors im Minimalpolynom.
check-minimal = $m(⟦A⟧) = 0$.
minimal-power =
    Der folgende Faktor $f$ hat die Vielfachheit { $multiplicity }. Sein Exponent im Minimalpolynom ist das kleinste
    $k$, für das $f(⟦A⟧)^k$ den Rang { $rank } hat.

## The Jordan form and diagonalization

jordan-form = Jordansche Normalform
diagonalization = Diagonalisierung
not-diagonalizable =
    $⟦A⟧$ ist nicht diagonalisierbar: ${ $eigenvalue }$ hat die algebraische Vielfachheit { $multiplicity }, aber die
    geometrische Vielfachheit { $dimension }.
diagonalizable = { $numbers ->
    [complex] Die Eigenvektoren bilden eine Basis, also ist $⟦A⟧$ über den komplexen Zahlen diagonalisierbar. Sie
        sind die Spalten von $⟦P⟧$, und die zugehörigen Eigenwerte stehen in derselben Reihenfolge auf der Diagonale
        von ${ $form }$.
   *[real] Die Eigenvektoren bilden eine Basis, also ist $⟦A⟧$ diagonalisierbar. Sie sind die Spalten von $⟦P⟧$, und
        die zugehörigen Eigenwerte stehen in derselben Reihenfolge auf der Diagonale von ${ $form }$.
}
answer-similar = $⟦A⟧ = ⟦P⟧ { $form }{ " ⟦P⟧^{-1}$" } mit
answer-not-diagonalizable = $⟦A⟧$ ist nicht diagonalisierbar:
has-multiplicities =
    hat die algebraische Vielfachheit { $algebraic }, aber die geometrische Vielfachheit { $geometric }.
answer-only-complex = $⟦A⟧$ ist über den komplexen, nicht aber über den reellen Zahlen diagonalisierbar.
form-is-diagonal =
    Die Jordansche Normalform ist diagonal; wir nehmen also ${ $form } = { $earlier }$ mit demselben $⟦P⟧$.
basis-from-above = Wir übernehmen $⟦P⟧$ und ${ $form }$ von oben.
take = Wir wählen
invert-orthogonal = Die Spalten von $⟦P⟧$ sind orthonormal, also ist die Inverse gleich der Transponierten.
invert-order-two =
    Um $⟦P⟧$ zu invertieren, vertauschen wir die Diagonaleinträge, ändern die Vorzeichen der beiden anderen Einträge
    und teilen durch die Determinante.
invert-basis = Um $⟦P⟧$ zu invertieren, bringen wir $[⟦P⟧ \mid I]$ auf reduzierte Zeilenstufenform.
invert-by-left-vectors =
    Jede Zeile von { "$⟦P⟧^{-1}$" } ist ein Linkseigenvektor, also eine Lösung von
    { "$⟦y⟧^{T} (⟦A⟧ - ⟦λ⟧ I) = 0$" }, und zwar so skaliert, dass ihr Produkt mit der zugehörigen Spalte von $⟦P⟧$
    gleich 1 und mit jeder anderen gleich 0 ist.
check-basis-inverse = mit den exakten Einträgen gilt { "$⟦P⟧^{-1} ⟦P⟧ = I$" }.
too-few-eigenvectors = { $count ->
    [one] ${ $eigenvalue }$ hat die Vielfachheit { $multiplicity }, aber nur einen linear unabhängigen Eigenvektor.
   *[other] ${ $eigenvalue }$ hat die Vielfachheit { $multiplicity }, aber nur { $count } linear unabhängige
        Eigenvektoren.
}
solve-for-generalized = Um einen Hauptvektor zu bestimmen, lösen wir das System
that-is = , dessen erweiterte Koeffizientenmatrix lautet
one-solution = Eine Lösung ist
start-chain-with = Um Brüche zu vermeiden, beginnen wir die Kette mit dem Eigenvektor
block-for-each-eigenvector =
    Es gibt so viele Jordanblöcke wie linear unabhängige Eigenvektoren, also haben sie die Größen { $sizes }.
block-sizes = Die Jordanblöcke haben also die Größen { $sizes }.
chains =
    Wir konstruieren Jordanketten, in denen $⟦A⟧ - ⟦λ⟧ I$ jeden Vektor auf seinen Vorgänger und den ersten auf null
    abbildet.
chains-into-columns =
    Die Spalten von $⟦P⟧$ sind die Eigenvektoren, jeweils gefolgt von den zugehörigen Hauptvektoren. Jede solche Kette
    liefert einen Jordanblock von $J$ mit dem Eigenwert auf der Diagonale und Einsen direkt darüber.
check-similar =
    mit den exakten Einträgen gilt $⟦A⟧ ⟦P⟧ = ⟦P⟧ { $form }$, und die Spalten von $⟦P⟧$ sind linear unabhängig.
null-spaces =
    Sei ${ $n } = ⟦A⟧ - { $eigenvalue } I$. Die Anzahl der Jordanblöcke, die mindestens die Größe $j$ haben, ist
    $\dim \ker { $n }^j - \dim \ker { $n }{ "^{j-1}$" }.
chain-of-one =
    Für einen Block der Größe 1 nehmen wir einen Eigenvektor, der von den bereits gewählten linear unabhängig ist.
chain-start =
    Für einen Block der Größe { $size } wählen wir ${ $vector }$ im Kern von ${ $power }$, aber nicht im Kern von
    ${ $lower }$, und multiplizieren mit ${ $n }$.
chain-independent = Der so erhaltene Eigenvektor muss von den bereits gewählten linear unabhängig sein.

## The table of results

column-eigenvalue = Eigenwert
column-multiplicity = Vielfachheit
column-algebraic = Algebraische Vielfachheit
column-geometric = Geometrische Vielfachheit
with-multiplicity = (Vielfachheit { $count })
answer-eigenvalues = { $count ->
    [one] Der einzige Eigenwert ist
   *[other] Die Eigenwerte sind
}
answer-only-eigenpair = Der einzige Eigenwert und eine Basis seines Eigenraums sind
answer-eigenpairs = { $sides ->
    [left] Die Eigenwerte, jeweils mit einer Basis des Linkseigenraums, sind
    [both] Die Eigenwerte und die zugehörigen Rechts- und Linkseigenvektoren sind
   *[right] Die Eigenwerte und die zugehörigen Eigenvektoren sind
}
lettered = ({ $letter }) { $title }
part-letters = abcdefghijklmnopqrstuvwxyz
part = Teil ({ $letter })
recall = Aus Teil ({ $letter }) ist bekannt:
consider-matrix = Gegeben sei die Matrix
matrix-of-problem = Sei $⟦A⟧$ die Matrix aus Aufgabe { $label }.

## A matrix from its eigenpairs

eigenpairs = Die Eigenpaare
ask-eigenpairs =
    Sei $⟦A⟧$ die reelle $({ $order } \times { $order })$-Matrix mit den unten angegebenen Eigenwerten und
    Eigenvektoren.
eigenpairs-numbered = Die Eigenwerte und ihre Eigenvektoren sind gegeben. Wir nummerieren sie nach fallendem Betrag.
eigenpairs-conjugates = Da $⟦A⟧$ reell ist, ist mit jedem komplexen Eigenpaar auch das konjugierte ein Eigenpaar.
eigenpairs-rescaled = Eigenvektoren sind nur bis auf einen Faktor bestimmt; wir wählen die folgenden.
matrix = Die Matrix
ask-matrix = Bestimmen Sie $⟦A⟧$.
ask-companion =
    Schreiben Sie die Rekursion als { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" }; dabei enthält { "$x_{⟦k⟧}$" } aufeinanderfolgende Glieder, das letzte zuerst.
matrix-from-pairs = Wir multiplizieren $⟦A⟧ ⟦P⟧ = ⟦P⟧ ⟦D⟧$ von rechts mit { "$⟦P⟧^{-1}$" }.

## Powers and recurrences

powers = Potenzen
ask-powers-formula = Bestimmen Sie eine Formel für { "$⟦A⟧^{⟦k⟧}$" }.
ask-orbit-formula = Bestimmen Sie eine Formel für { "$⟦A⟧^{⟦k⟧} x_0$" } mit { $start }.
ask-distribution-formula =
    Zeile $i$ von $⟦A⟧$ enthält die Übergangswahrscheinlichkeiten aus dem Zustand $i$. Bestimmen Sie eine Formel für
    { "$x_0^{T} ⟦A⟧^{⟦k⟧}$" } mit { $start }.
ask-recurrence-formula =
    Schreiben Sie die Rekursion in Matrixform und bestimmen Sie eine explizite Formel für { "$a_{⟦k⟧}$" }.
ask-limit = Bestimmen Sie den Grenzwert für $⟦k⟧ \to \infty$, falls er existiert.
ask-values = Geben Sie { $values } an.
powers-by-form =
    In einer Potenz von $⟦P⟧ { $form }{ " ⟦P⟧^{-1}$" } heben sich die inneren Faktoren { "$⟦P⟧^{-1} ⟦P⟧$" } weg, also
    müssen wir nur ${ $form }$ potenzieren.
powers-of-diagonal = Eine Diagonalmatrix potenziert man, indem man ihre Diagonaleinträge potenziert.
powers-of-blocks =
    Nach dem binomischen Lehrsatz steht in der Potenz eines Jordanblocks { "$\\binom{⟦k⟧}{j} ⟦λ⟧^{⟦k⟧ - j}$" } auf
    der $j$-ten oberen Nebendiagonale.
split-off-eigenvalue = Wir schreiben $⟦A⟧ = ⟦λ⟧ I + N$. Die beiden Summanden kommutieren, und $N$ ist nilpotent.
split-off-real-part =
    Wir schreiben $⟦A⟧ = a I + B$, wobei $a$ der Realteil der Eigenwerte ist. Die beiden Summanden kommutieren.
by-binomial-theorem = , also folgt mit dem binomischen Lehrsatz
acts-as-i-with = Diese Matrix verhält sich also bei der Multiplikation wie $i$. Für die Polarform des Eigenwerts gilt
by-de-moivre = , und die Formel von de Moivre liefert
powers-by-rows = Die Wahrscheinlichkeiten stehen in den Zeilen von $⟦A⟧$, also wird die Verteilung als Zeile von links multipliziert.
weights-of-chains = Wir schreiben $x_0$ als Linearkombination der Spalten von $⟦P⟧$, indem wir $⟦P⟧ c = x_0$ lösen:
expand-in-eigenvectors = Wir schreiben $x_0$ als Linearkombination der Eigenvektoren mit Koeffizienten $c_j$:
check-weights = die Linearkombination ergibt den Startvektor.
powers-of-eigenvectors = $⟦A⟧$ multipliziert jeden Eigenvektor mit seinem Eigenwert, also gilt
powers-polar =
    Einen komplexen Eigenwert schreiben wir als $r (\cos \theta + i \sin \theta)$. Seine Potenz ist
    { "$r^{⟦k⟧} (\\cos ⟦k⟧ \\theta + i \\sin ⟦k⟧ \\theta)$" }, und sein Term ergibt zusammen mit dem konjugierten
    den doppelten Realteil.
powers-at-zero = Die Terme zum Eigenwert 0 verschwinden für $⟦k⟧ \ge { $first }$.
recurrence-last-component = { "$a_{⟦k⟧}$" } ist die letzte Komponente von { "$x_{⟦k⟧} = ⟦A⟧^{⟦k⟧} x_0$" }.
no-negative-powers = $⟦A⟧$ ist singulär, also gibt es keine Potenzen mit negativem Exponenten.
limit-grows = Wegen $|{ $eigenvalue }| > 1$ ist der zugehörige Term unbeschränkt.
limit-turns = Wegen $|{ $eigenvalue }| = 1$ und ${ $eigenvalue } \ne 1$ oszilliert der zugehörige Term.
limit-drifts = Der Term zum Eigenwert 1 enthält einen Faktor $⟦k⟧$ und ist daher unbeschränkt.
limit-decays = { $count ->
    [0] Die Formel hängt nicht von $⟦k⟧$ ab.
    [one] Wegen { $bounds } strebt der Term zu diesem Eigenwert für $⟦k⟧ \to \infty$ gegen null.
   *[other] Wegen { $bounds } streben die Terme zu diesen Eigenwerten für $⟦k⟧ \to \infty$ gegen null.
}
holds-from = für $⟦k⟧ \ge { $first }$.
limit-is = Der Grenzwert ist
no-limit = Der Grenzwert für $⟦k⟧ \to \infty$ existiert nicht.
holds-for-negative = $⟦A⟧$ ist invertierbar, also gilt die Formel auch für negative Exponenten.
recurrence = Die Rekursion in Matrixform
recurrence-as-matrix = { $count ->
    [one] Wir nehmen { "$a_{⟦k⟧}$" } als einzige Komponente von { "$x_{⟦k⟧}$" }.
   *[other] Wir fassen { $count } aufeinanderfolgende Glieder, nach fallendem Index geordnet, zu einem Vektor
        { "$x_{⟦k⟧}$" } zusammen:
}

## Exponentials and differential equations

exponential = Die Matrixexponentialfunktion
ask-exponential = Berechnen Sie { "$e^{⟦A⟧ ⟦t⟧}$" }.
exponential-by-form =
    In jedem Glied der Reihe für { "$e^{⟦A⟧ ⟦t⟧}$" } ist $⟦A⟧^j = ⟦P⟧ { $form }{ "^j ⟦P⟧^{-1}$" }, also brauchen wir
    nur das Exponential von ${ $form } ⟦t⟧$.
exponential-of-diagonal = Es ist eine Diagonalmatrix mit den Einträgen { "$e^{⟦λ⟧ ⟦t⟧}$" }.
exponential-of-blocks =
    Im Exponential eines Jordanblocks steht { "$e^{⟦λ⟧ ⟦t⟧}$" } auf der Diagonale und
    { "$\\frac{⟦t⟧^j}{j!} e^{⟦λ⟧ ⟦t⟧}$" } auf der $j$-ten oberen Nebendiagonale.
series-ends = , also bricht die Exponentialreihe ab, und wir erhalten
acts-as-i =
    Die Potenzen dieser Matrix verhalten sich wie die von $i$, also gilt die Eulersche Formel auch mit ihr anstelle
    von $i$:
exponential-pairs =
    Die Summe der Terme zu zwei konjugierten Eigenwerten ist der doppelte Realteil eines dieser Terme, und es gilt
    { "$e^{(a + b i) ⟦t⟧} = e^{a ⟦t⟧} (\\cos b ⟦t⟧ + i \\sin b ⟦t⟧)$" }.
ode = Das Differentialgleichungssystem
ask-ode = { $numbers ->
    [complex] Bestimmen Sie die allgemeine Lösung von $x' = ⟦A⟧ x$.
   *[real] Bestimmen Sie die allgemeine reelle Lösung von $x' = ⟦A⟧ x$.
}
ask-initial-value = { $numbers ->
    [complex] Bestimmen Sie die allgemeine Lösung von $x' = ⟦A⟧ x$ sowie die Lösung mit { $start }.
   *[real] Bestimmen Sie die allgemeine reelle Lösung von $x' = ⟦A⟧ x$ sowie die Lösung mit { $start }.
}
ode-eigenvector = Ein Eigenvektor $⟦x⟧$ zu $⟦λ⟧$ liefert die Lösung { "$e^{⟦λ⟧ ⟦t⟧} ⟦x⟧$" }.
ode-generalized =
    Ein Hauptvektor $w$ mit $(⟦A⟧ - ⟦λ⟧ I) w = ⟦x⟧$ liefert die zweite Lösung { "$e^{⟦λ⟧ ⟦t⟧} (w + ⟦t⟧ ⟦x⟧)$" }.
ode-longer-chain =
    Der nächste Vektor der Kette liefert { "$e^{⟦λ⟧ ⟦t⟧} (w_2 + ⟦t⟧ w_1 + \\frac{1}{2} ⟦t⟧^2 ⟦x⟧)$" } und so weiter.
ode-pair =
    Bei einem konjugiert komplexen Paar sind Real- und Imaginärteil einer komplexen Lösung zwei reelle Lösungen. Nach
    der Eulerschen Formel gilt
ode-take-parts = Wir bilden Real- und Imaginärteil von
check-ode = jede Lösung erfüllt $x' = ⟦A⟧ x$, und für $⟦t⟧ = 0$ sind die Lösungen linear unabhängig.
ode-combine = Die allgemeine Lösung ist eine Linearkombination dieser Lösungen.
ode-at-zero = Für $⟦t⟧ = 0$ liefert die Anfangsbedingung
general-solution = Die allgemeine Lösung lautet
solution-with = Die Lösung mit
is = lautet

## Phase portraits

phase-portrait = Phasenporträt
ask-portrait = { $time ->
    [discrete] Bestimmen Sie für { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" } Typ und Stabilität des Ursprungs und skizzieren Sie
        einige Orbits.
   *[continuous] Bestimmen Sie für $x' = ⟦A⟧ x$ Typ und Stabilität des Ursprungs und skizzieren Sie das
        Phasenporträt.
}
ask-trajectory = Zeichnen Sie auch die Lösung mit { $start } ein.
portrait-rule = { $time ->
    [discrete] Die Komponente in Richtung eines Eigenvektors wächst für $|⟦λ⟧| > 1$ und klingt für $|⟦λ⟧| < 1$ ab.
   *[continuous] Eine Lösung { "$e^{⟦λ⟧ ⟦t⟧} ⟦x⟧$" } wächst, wenn der Realteil von $⟦λ⟧$ positiv ist, und klingt ab,
        wenn er negativ ist.
}
portrait-reason = { $kind ->
    [star] Der Eigenwert ist doppelt, und jeder von null verschiedene Vektor ist ein Eigenvektor. Also ist der
        Ursprung ein Sternknoten.
    [degenerate-node] Der Eigenwert ist doppelt und hat nur einen linear unabhängigen Eigenvektor, also ist der
        Ursprung ein entarteter Knoten.
    [centre] Die Eigenwerte sind komplex, und die Lösungen wachsen weder an, noch klingen sie ab. Sie verlaufen auf
        Ellipsen, und der Ursprung ist ein Zentrum.
   *[saddle] Die Komponente in Richtung des einen Eigenvektors wächst, die andere klingt ab, also ist der Ursprung
        ein Sattelpunkt.
}
portrait-node-or-spiral = { $kind ->
    [node-sink] Die Eigenwerte sind verschieden und negativ, also ist der Ursprung ein Knoten.
    [node-source] Die Eigenwerte sind verschieden und positiv, also ist der Ursprung ein Knoten.
    [node-attractor] Die Eigenwerte sind reell, verschieden und betragsmäßig kleiner als 1, also ist der Ursprung ein
        Knoten.
    [node-repellor] Die Eigenwerte sind reell, verschieden und betragsmäßig größer als 1, also ist der Ursprung ein
        Knoten.
    [spiral-attractor] Die Eigenwerte sind komplex und betragsmäßig kleiner als 1, also ist der Ursprung ein Strudel.
    [spiral-repellor] Die Eigenwerte sind komplex und betragsmäßig größer als 1, also ist der Ursprung ein Strudel.
    [spiral-source] Die Eigenwerte sind komplex mit positivem Realteil, also ist der Ursprung ein Strudel.
   *[spiral-sink] Die Eigenwerte sind komplex mit negativem Realteil, also ist der Ursprung ein Strudel.
}
portrait-borderline = { $time ->
    [discrete] Ein Eigenwert ist $1$ oder $-1$, also behalten seine Eigenvektoren ihre Länge. Das ist ein Grenzfall.
   *[continuous] Ein Eigenwert ist $0$, also ist jeder Punkt des zugehörigen Eigenraums eine Ruhelage.
}
portrait-stability = { $stability ->
    [asymptotically-stable] Jede Lösung strebt gegen den Ursprung.
    [stable] Jede Lösung ist beschränkt, aber der Ursprung ist nicht attraktiv.
    [repels] Jede nichttriviale Lösung ist unbeschränkt.
    [drifts] Es gibt nur einen linear unabhängigen Eigenvektor, also wachsen manche Lösungen linear und sind
        unbeschränkt.
   *[unstable] Es gibt unbeschränkte Lösungen, die beliebig nahe am Ursprung starten.
}
check-portrait = aus Spur und Determinante ergibt sich dasselbe Stabilitätsverhalten.
portrait-flips =
    Ein negativer Eigenwert ändert in jedem Schritt das Vorzeichen der zugehörigen Komponente, sodass die Punkte hin-
    und herspringen.
portrait-tangent =
    Nahe am Ursprung verlaufen die Trajektorien tangential zum Eigenvektor des betragskleineren Eigenwerts
    ${ $slow }$. Weit außen verlaufen sie nahezu parallel zum Eigenvektor zu ${ $fast }$.
portrait-turn = { $sense ->
    [clockwise] Der Umlauf erfolgt im Uhrzeigersinn, denn der Geschwindigkeitsvektor im Punkt $(1⟦,⟧ 0)$ zeigt nach
        unten:
   *[anticlockwise] Der Umlauf erfolgt gegen den Uhrzeigersinn, denn der Geschwindigkeitsvektor im Punkt $(1⟦,⟧ 0)$
        zeigt nach oben:
}
portrait-turn-discrete = { $sense ->
    [clockwise] Der Umlauf erfolgt im Uhrzeigersinn, denn das Bild von $(1⟦,⟧ 0)$ liegt unterhalb der $x_1$-Achse:
   *[anticlockwise] Der Umlauf erfolgt gegen den Uhrzeigersinn, denn das Bild von $(1⟦,⟧ 0)$ liegt oberhalb der
        $x_1$-Achse:
}
portrait-answer = Typ: **{ $kind }**. Der Ursprung ist **{ $stability }**.
portrait-caption = { $time ->
    [discrete] Orbits mit einem Punkt je Schritt.
   *[continuous] Trajektorien mit Pfeilen in Richtung wachsender Zeit.
}
portrait-caption-eigenlines = { $count ->
    [one] Die gestrichelte Gerade wird vom Eigenvektor aufgespannt.
   *[other] Die gestrichelten Geraden werden von den Eigenvektoren aufgespannt.
}
portrait-caption-start = Die Lösung durch den Anfangspunkt ist fett gezeichnet.
portrait-description = { $lines ->
    [0] Ein Phasenporträt: { $kind }, { $stability }. Die Bahnen umlaufen den Ursprung.
    [one] Ein Phasenporträt: { $kind }, { $stability }. Eine Gerade aus Eigenvektoren verläuft durch den Ursprung.
   *[other] Ein Phasenporträt: { $kind }, { $stability }. Zwei Geraden aus Eigenvektoren schneiden sich im Ursprung.
}
brief-portrait = { $kind }, { $stability }
portrait-stable = { $stability ->
    [asymptotically-stable] asymptotisch stabil
    [stable] stabil, aber nicht asymptotisch stabil
   *[unstable] instabil
}
portrait-type = { $kind ->
    [saddle] Sattelpunkt
    [centre] Zentrum
    [node-sink] stabiler Knoten
    [node-source] instabiler Knoten
    [node-attractor] anziehender Knoten
    [node-repellor] abstoßender Knoten
    [star-sink] stabiler Sternknoten
    [star-source] instabiler Sternknoten
    [star-attractor] anziehender Sternknoten
    [star-repellor] abstoßender Sternknoten
    [degenerate-node-sink] stabiler entarteter Knoten
    [degenerate-node-source] instabiler entarteter Knoten
    [degenerate-node-attractor] anziehender entarteter Knoten
    [degenerate-node-repellor] abstoßender entarteter Knoten
    [spiral-sink] stabiler Strudel
    [spiral-source] instabiler Strudel
    [spiral-attractor] anziehender Strudel
    [spiral-repellor] abstoßender Strudel
    [equilibria] Gerade von Ruhelagen
   *[borderline] Grenzfall
}

## The real form, and Dunford’s decomposition

real-form = Die reelle Normalform
ask-real-form =
    Schreiben Sie { "$⟦A⟧ = ⟦P⟧ C ⟦P⟧^{-1}$" } mit reellen Matrizen, wobei $C$ eine Blockdiagonalmatrix mit einem
    Drehstreckungsblock zu jedem Paar konjugiert komplexer Eigenwerte ist. Geben Sie jeweils Drehwinkel und
    Streckfaktor an oder zeigen Sie, dass es keine solche Darstellung gibt.
real-form-impossible =
    Jedes solche $C$ ist über den komplexen Zahlen diagonalisierbar, also gibt es keine solche Darstellung.
real-form-splitting =
    Wir schreiben einen Eigenvektor zu $a - b i$ mit $b > 0$ als $p + i q$. Dann gilt $⟦A⟧ p = a p + b q$ und
    $⟦A⟧ q = -b p + a q$. Also sind $p$ und $q$ Spalten von $⟦P⟧$, und $C$ enthält den Block
real-form-parts =
    Ist $p + i q$ ein Eigenvektor zu $a - b i$, so sind $p$ und $q$ Spalten von $⟦P⟧$, und $C$ enthält den Block
real-form-real-eigenvalue = Ein reeller Eigenwert kommt auf die Diagonale von $C$, sein Eigenvektor in $⟦P⟧$.
real-form-diagonal =
    Alle Eigenwerte sind reell, es tritt also keine Drehung auf: $C$ ist diagonal, und die Spalten von $⟦P⟧$ sind
    die Eigenvektoren.
real-form-rotation =
    Mit $a + b i = r (\cos \theta + i \sin \theta)$ dreht der Block um den Winkel $\theta$ (im Bogenmaß) und streckt
    mit dem Faktor { "$r = \\sqrt{a^2 + b^2}$" }.
answer-rotation = Streckfaktor und Drehwinkel (im Bogenmaß) sind
dunford = Die Jordan-Chevalley-Zerlegung
ask-dunford =
    Schreiben Sie $⟦A⟧ = D + N$ mit einer diagonalisierbaren Matrix $D$, einer nilpotenten Matrix $N$ und
    $D N = N D$.
dunford-diagonalizable =
    Bei jedem Eigenwert stimmen geometrische und algebraische Vielfachheit überein. Also ist $⟦A⟧$ selbst
    diagonalisierbar, und es gilt $D = ⟦A⟧$ und $N = 0$.
dunford-one-eigenvalue =
    $D$ hat dieselben Eigenwerte wie $⟦A⟧$, und eine diagonalisierbare Matrix mit nur einem Eigenwert ist das
    entsprechende Vielfache von $I$.
dunford-rule =
    Der Diagonalanteil von $J$ kommutiert mit dem nilpotenten Rest. Konjugieren wir den Diagonalanteil mit $⟦P⟧$, so
    erhalten wir $D$:
answer-dunford = $⟦A⟧ = D + N$ mit
check-dunford = es gilt $D N = N D$ und ${ $power } = 0$, und $D$ ist diagonalisierbar.

## Markov chains

steady-state = Die stationäre Verteilung
ask-steady-state = { $line ->
    [rows] Zeile $i$ von $⟦A⟧$ enthält die Übergangswahrscheinlichkeiten aus dem Zustand $i$ einer Markow-Kette.
        Bestimmen Sie die stationären Verteilungen und entscheiden Sie, ob die Kette konvergiert.
   *[columns] Spalte $j$ von $⟦A⟧$ enthält die Übergangswahrscheinlichkeiten aus dem Zustand $j$ einer Markow-Kette.
        Bestimmen Sie die stationären Verteilungen und entscheiden Sie, ob die Kette konvergiert.
}
steady-state-rule = { $line ->
    [rows] Eine stationäre Verteilung ist ein Wahrscheinlichkeitsvektor $q$ mit { "$q^{T} ⟦A⟧ = q^{T}$" }, also lösen
        wir { "$(⟦A⟧^{T} - I) x = 0$" }.
   *[columns] Eine stationäre Verteilung ist ein Wahrscheinlichkeitsvektor $q$ mit $⟦A⟧ q = q$, also lösen wir
        $(⟦A⟧ - I) x = 0$.
}
steady-state-solve = { $line ->
    [rows] Wir lösen { "$(⟦A⟧^{T} - I) x = 0$" }.
   *[columns] Wir lösen $(⟦A⟧ - I) x = 0$.
}
steady-state-from-above = Die Lösungen sind die oben bestimmten Eigenvektoren zum Eigenwert 1.
steady-state-unlisted =
    Die Zeilenumformungen sind zu zahlreich, um sie anzugeben. Jede freie Variable liefert eine Lösung.
steady-state-divide =
    Wir teilen eine Lösung durch die Summe ihrer Komponenten und erhalten einen Wahrscheinlichkeitsvektor:
normalizing = Normieren ergibt
answer-steady-state = { $count ->
    [one] Die stationäre Verteilung ist
   *[other] Die stationären Verteilungen sind die Konvexkombinationen von
}
check-steady-state = { $line ->
    [rows] es gilt { "$q^{T} ⟦A⟧ = q^{T}$" }, und keine Komponente ist negativ.
   *[columns] es gilt $⟦A⟧ q = q$, und keine Komponente ist negativ.
}
chain-irreducible =
    Jeder Zustand ist von jedem anderen aus erreichbar. Die Zustände bilden also eine einzige abgeschlossene Klasse,
    und die stationäre Verteilung ist eindeutig.
chain-regular =
    Alle Einträge von $⟦A⟧$ sind positiv, also ist die Kette regulär; sie hat genau eine stationäre Verteilung und
    konvergiert gegen diese.
chain-aperiodic = Da jede abgeschlossene Klasse von Zuständen aperiodisch ist, konvergiert { "$⟦A⟧^{⟦k⟧}$" }.
chain-absorbing = { $count ->
    [one] Der Zustand { $states } ist absorbierend.
   *[other] Die Zustände { $states } sind absorbierend.
}
chain-reducible = { $count ->
    [one] Die Kette ist reduzibel; ihre einzige abgeschlossene Klasse ist { $classes }.
   *[other] Die Kette ist reduzibel; ihre abgeschlossenen Klassen sind { $classes }, und jede hat ihre eigene
        stationäre Verteilung.
}
chain-transient = { $count ->
    [one] Der Zustand { $states } ist transient.
   *[other] Die Zustände { $states } sind transient.
}
chain-absorption =
    Zeile $i$ von $Q$ enthalte die Übergangswahrscheinlichkeiten vom $i$-ten transienten Zustand in die transienten
    Zustände, Zeile $i$ von $R$ die in die abgeschlossenen Mengen. Die Absorptionswahrscheinlichkeiten $B$ erfüllen
    $B = R + Q B$, also lösen wir $(I - Q) B = R$.
column-from-state = Startzustand
column-ends-in = Endet in { $states }
check-absorption = für jeden Startzustand ist die Summe der Wahrscheinlichkeiten 1.
chain-periodic =
    Die Klasse der Zustände { $states } hat die Periode { $period }, also konvergiert { "$⟦A⟧^{⟦k⟧}$" } nicht.
chain-settles = Die Kette konvergiert für jede Startverteilung gegen $q$.
chain-settles-by-start = Die Kette konvergiert, aber die Grenzverteilung hängt von der Startverteilung ab.
chain-can-stay =
    Die Kette bleibt mit positiver Wahrscheinlichkeit im Zustand { $state }, also ist dessen Klasse aperiodisch.
chain-returns =
    Die Rückkehrzeiten der Zustände { $states } haben den größten gemeinsamen Teiler 1, also ist diese Klasse
    aperiodisch.

## Symmetric matrices and singular values

orthonormal-rule = Eigenvektoren einer symmetrischen Matrix zu verschiedenen Eigenwerten sind orthogonal.
normalize = Wir normieren die Eigenvektoren:
orthonormalize = Wir bestimmen eine Orthonormalbasis jedes Eigenraums.
gram-schmidt =
    Nach dem Gram-Schmidt-Verfahren ziehen wir von jedem Vektor seine Projektionen auf die vorangehenden ab.
by-gram-schmidt = Das Gram-Schmidt-Verfahren liefert
already-orthogonal = Die Eigenvektoren sind bereits orthogonal.
check-orthonormal = die Vektoren sind orthonormal.
axes-from-above = Wir übernehmen die orthonormalen Eigenvektoren $q_j$ von oben.
orthogonal-diagonalization = { $numbers ->
    [complex] Unitäre Diagonalisierung
   *[real] Orthogonale Diagonalisierung
}
ask-orthogonal-diagonalization =
    Bestimmen Sie eine orthogonale Matrix $Q$ und eine Diagonalmatrix $⟦D⟧$ mit { "$⟦A⟧ = Q ⟦D⟧ Q^{T}$" } oder
    zeigen Sie, dass es keine solchen Matrizen gibt.
not-symmetric =
    $⟦A⟧$ ist nicht symmetrisch und daher nicht orthogonal diagonalisierbar; die Einträge an den Stellen
    $({ $row }, { $column })$ und $({ $column }, { $row })$ sind verschieden.
orthogonal-columns =
    Die $q_j$ sind die Spalten von $Q$, und die zugehörigen Eigenwerte stehen in derselben Reihenfolge auf der
    Diagonale von $⟦D⟧$.
answer-orthogonal = { "$⟦A⟧ = Q ⟦D⟧ Q^{⟦T⟧}$" } mit
quadratic-form = Die quadratische Form
ask-quadratic-form =
    Schreiben Sie die quadratische Form { "$f(x) = x^{T} ⟦A⟧ x$" } aus. Bestimmen Sie ihre Hauptachsen, untersuchen
    Sie sie auf Definitheit und geben Sie ihr Maximum und ihr Minimum auf der Einheitssphäre an.
quadratic-form-symmetric-part =
    $⟦A⟧$ ist nicht symmetrisch, also verwenden wir den symmetrischen Anteil, der dieselbe Form liefert:
principal-axes = Die Hauptachsen
quadratic-form-on-axes =
    Die $q_j$ sind die Hauptachsen. Mit ihnen als Spalten von $Q$ führt die Substitution $x = Q y$ auf eine Summe von
    Quadraten, deren Koeffizienten die Eigenwerte sind.
quadratic-form-extremes =
    $Q$ ist längentreu, also ist $f$ auf der Einheitssphäre ein gewichtetes Mittel der Eigenwerte.
answer-axes = Die Hauptachsen sind die Spalten $q_j$ von
answer-definiteness = { $kind ->
    [zero] Die Form ist identisch null.
    [positive-definite] Alle Eigenwerte sind positiv, also ist die Form positiv definit.
    [positive-semidefinite] Ein Eigenwert ist 0 und keiner negativ, also ist die Form positiv semidefinit.
    [negative-definite] Alle Eigenwerte sind negativ, also ist die Form negativ definit.
    [negative-semidefinite] Ein Eigenwert ist 0 und keiner positiv, also ist die Form negativ semidefinit.
   *[indefinite] Es gibt positive und negative Eigenwerte, also ist die Form indefinit.
}
answer-extremes = Ihre Extremwerte auf der Einheitssphäre sind der größte und der kleinste Eigenwert:
definiteness = { $kind ->
    [zero] identisch null
    [positive-definite] positiv definit
    [positive-semidefinite] positiv semidefinit
    [negative-definite] negativ definit
    [negative-semidefinite] negativ semidefinit
   *[indefinite] indefinit
}
svd = Die Singulärwertzerlegung
ask-svd = Bestimmen Sie eine Singulärwertzerlegung { "$⟦A⟧ = U \\Sigma V^{⟦T⟧}$" }.
svd-rule =
    Die Spalten von $V$ sind orthonormale Eigenvektoren der Matrix ${ $matrix }{ " = ⟦A⟧^{⟦T⟧} ⟦A⟧$" }, und die
    Singulärwerte sind die Wurzeln aus deren Eigenwerten. Diese bestimmen wir zuerst.
svd-right = Die Spalten von $V$
svd-left = Die Singulärwerte und die Spalten von $U$
svd-images =
    Jeder von 0 verschiedene Eigenwert liefert einen Singulärwert $\sigma_j$, und aus $⟦A⟧ v_j = \sigma_j u_j$
    ergibt sich eine Spalte von $U$.
svd-complete =
    Die übrigen Spalten von $U$ bilden eine Orthonormalbasis des Lösungsraums von { "$⟦A⟧^{⟦T⟧} z = 0$" }.
check-svd = es gilt $⟦A⟧ V = U \Sigma$, und die Spalten von $U$ sind orthonormal.
answer-svd = { "$⟦A⟧ = U \\Sigma V^{⟦T⟧}$" } mit
ask-unitary =
    Bestimmen Sie eine unitäre Matrix $Q$ und eine Diagonalmatrix $⟦D⟧$ mit { "$⟦A⟧ = Q ⟦D⟧ Q^{*}$" } oder zeigen
    Sie, dass es keine solchen Matrizen gibt.
hermitian = $⟦A⟧$ stimmt mit der Adjungierten { "$⟦A⟧^{*}$" } überein, ist also hermitesch und damit normal.
normal-rule =
    Solche Matrizen gibt es genau dann, wenn $⟦A⟧$ normal ist, also mit der Adjungierten { "$⟦A⟧^{*}$" } kommutiert.
not-normal = $⟦A⟧$ ist nicht unitär diagonalisierbar, denn { "$⟦A⟧ ⟦A⟧^{*} \\ne ⟦A⟧^{*} ⟦A⟧$" }.
unitary-rule =
    Eigenvektoren einer normalen Matrix zu verschiedenen Eigenwerten sind orthogonal bezüglich des Skalarprodukts
    { "$u \\cdot v = v^{*} u$" }.

## Testing vectors

verify = Vektoren prüfen
ask-verify = { $count ->
    [one] Entscheiden Sie, ob { $vectors } ein Eigenvektor von $⟦A⟧$ ist, und geben Sie gegebenenfalls den Eigenwert
        an.
   *[other] Entscheiden Sie, welche der Vektoren { $vectors } Eigenvektoren von $⟦A⟧$ sind, und geben Sie die
        zugehörigen Eigenwerte an.
}
verify-rule =
    Ein von null verschiedener Vektor ist ein Eigenvektor, wenn $⟦A⟧$ ihn auf ein Vielfaches seiner selbst abbildet.
verify-zero = ${ $name }$ ist der Nullvektor, und dieser ist nie ein Eigenvektor.
verify-fails =
    Das ist kein Vielfaches des Vektors, denn der durch Komponente { $first } festgelegte Faktor passt nicht zu
    Komponente { $second }.
verify-answer = { $count ->
    [0] Keiner der gegebenen Vektoren ist ein Eigenvektor.
    [one] { $names } ist ein Eigenvektor.
   *[other] { $names } sind Eigenvektoren.
}

## Gershgorin discs

gershgorin = Gerschgorin-Kreise
ask-gershgorin = Zeichnen Sie die Gerschgorin-Kreise von $⟦A⟧$ und geben Sie an, was daraus für die Eigenwerte folgt.
gershgorin-rule =
    Jede Zeile liefert eine Kreisscheibe; der Mittelpunkt ist der Diagonaleintrag, der Radius die Summe der Beträge
    der übrigen Einträge. Da { "$⟦A⟧^{T}$" } dieselben Eigenwerte hat, liefern auch die Spalten solche Kreise.
column-disc = Kreis
column-centre = Mittelpunkt
column-row-radius = Zeilenradius
column-column-radius = Spaltenradius
gershgorin-check = die Zeilenradien haben dieselbe Summe wie die Spaltenradien.
gershgorin-alone = { $line ->
    [row] Zeilenkreis { $number } ist zu den anderen disjunkt und enthält daher genau einen Eigenwert. Dieser ist
        reell, sonst läge auch der konjugierte darin:
   *[column] Spaltenkreis { $number } ist zu den anderen disjunkt und enthält daher genau einen Eigenwert. Dieser
        ist reell, sonst läge auch der konjugierte darin:
}
gershgorin-connected = { $line ->
    [row] Die Zeilenkreise bilden einen zusammenhängenden Bereich, der alle Eigenwerte enthält:
   *[column] Die Spaltenkreise bilden einen zusammenhängenden Bereich, der alle Eigenwerte enthält:
}
gershgorin-group = { $line ->
    [row] Die Zeilenkreise { $numbers } bilden einen von den übrigen getrennten Bereich. Er enthält also genau
        { $count } Eigenwerte, mit Vielfachheit gezählt:
   *[column] Die Spaltenkreise { $numbers } bilden einen von den übrigen getrennten Bereich. Er enthält also genau
        { $count } Eigenwerte, mit Vielfachheit gezählt:
}
gershgorin-invertible = Keiner dieser Kreise enthält 0, also ist $⟦A⟧$ invertierbar.
gershgorin-same = Die Spalten liefern dieselben Kreise.
gershgorin-symmetric =
    Da $⟦A⟧$ symmetrisch ist, sind die Eigenwerte reell, und diese Schranken gelten für die Eigenwerte selbst.
answer-discs = Jeder Eigenwert liegt in der Vereinigung der Kreise
gershgorin-counts = Eine Vereinigung von $m$ Kreisen, die zu den übrigen disjunkt ist, enthält genau $m$ Eigenwerte.
gershgorin-caption = Die Zeilenkreise, jeweils am Mittelpunkt nummeriert.
gershgorin-holds = { $count ->
    [one] Kreis { $numbers } enthält genau einen Eigenwert.
   *[other] Die Kreise { $numbers } enthalten zusammen { $count } Eigenwerte.
}
gershgorin-by = { $line ->
    [column] Nach Spalten:
   *[row] Nach Zeilen:
}

## Parameters

ask-parameters = { $count ->
    [one] Sei { $letters } eine reelle Zahl.
   *[other] Seien { $letters } reelle Zahlen.
}
ask-when-invertible = Für welche $⟦par⟧$ ist $⟦A⟧$ invertierbar? Geben Sie die Inverse an.
ask-when-diagonalizable =
    Für welche $⟦par⟧$ ist $⟦A⟧$ über den reellen, für welche über den komplexen Zahlen diagonalisierbar?
ask-for-which-diagonalizable = Für welche Werte von $⟦par⟧$ ist $⟦A⟧$ diagonalisierbar?
check-factors = das Produkt der Faktoren ergibt das Polynom.
factor-with-parameter = Faktorisieren ergibt
no-formula =
    { $names } sind die Nullstellen eines Faktors, der für allgemeines $⟦par⟧$ irreduzibel ist; eine kurze Formel für
    sie gibt es nicht:
vectors-hold-for-every-value =
    Die Umformung setzte Pivotelemente ungleich 0 voraus. Jeder gefundene Vektor erfüllt aber $(⟦A⟧ - ⟦λ⟧ I) ⟦x⟧ = 0$ identisch in $⟦par⟧$ und ist daher ein Eigenvektor, sofern er nicht der Nullvektor ist.
other-sign = Wir ändern überall das Vorzeichen der Wurzel.
vectors-from-adjugate =
    Für ${ $eigenvalue }$ und jede weitere Nullstelle $⟦λ⟧$ desselben Faktors liefert eine Spalte von
    { "$\\operatorname{adj}(⟦λ⟧ I - ⟦A⟧)$" } oder einer Ableitung davon
check-with-parameter = die Multiplikation ergibt für jedes $⟦par⟧$ das Produkt aus Eigenwert und Vektor.
determinant-from-polynomial =
    Die Determinante ist bis auf das Vorzeichen das konstante Glied des charakteristischen Polynoms:
never-invertible = Also ist $⟦A⟧$ für kein $⟦par⟧$ invertierbar.
inverse-by-cofactors =
    Ist sie nicht 0, so ist die Inverse die Adjunkte (die transponierte Kofaktormatrix), geteilt durch die
    Determinante.
always-invertible =
    Sie ist nie 0. Die Inverse ist die Adjunkte (die transponierte Kofaktormatrix), geteilt durch die Determinante.
nullities-in-general =
    Für allgemeines $⟦par⟧$ haben die Kerne zu einem mehrfachen Eigenwert die folgenden Dimensionen. Von einer
    Potenz zur nächsten wächst die Dimension um die Anzahl der Jordanblöcke, deren Größe mindestens der neue
    Exponent ist.
minimal-in-general =
    Jeder Faktor erhält den Exponenten, ab dem seine Kerne nicht mehr wachsen. Abgesehen von den Sonderfällen unten
    gilt also
jordan-in-general =
    Zu einem einfachen Eigenwert gehört ein Block der Größe 1. Abgesehen von den Sonderfällen unten gilt also
has-rank-in-general = { $values ->
    [all] hat für jedes $⟦par⟧$ den Rang { $rank }, also hat dieser Eigenwert die geometrische Vielfachheit { $count }.
   *[most] hat für alle bis auf endlich viele $⟦par⟧$ den Rang { $rank }. Dann hat dieser Eigenwert die algebraische
        Vielfachheit { $multiplicity } und die geometrische Vielfachheit { $count }.
}
diagonalizable-if-distinct = { $numbers ->
    [complex] Sind die Eigenwerte paarweise verschieden, so ist $⟦A⟧$ über den komplexen Zahlen diagonalisierbar. Für
        die Diagonalisierbarkeit über den reellen Zahlen müssen sie außerdem reell sein.
   *[real] Sind die Eigenwerte paarweise verschieden, so ist $⟦A⟧$ diagonalisierbar.
}
generally-diagonalizable = Im allgemeinen Fall ist $⟦A⟧$ also diagonalisierbar.
generally-defective = Im allgemeinen Fall ist $⟦A⟧$ also nicht diagonalisierbar.
special-values = Die Sonderfälle
event-undefined = Ein Eintrag ist nicht definiert für
event-discriminant =
    Der Faktor mit den Nullstellen { $names } hat eine mehrfache Nullstelle, wenn seine Diskriminante verschwindet:
event-double-root = Es gilt nur dann { $equation }, wenn die Diskriminante verschwindet:
event-equal = { $first } und { $second } fallen zusammen für
event-shared = { $count ->
    [one] { $first } fällt mit einem der Eigenwerte { $second } zusammen, wenn Einsetzen in deren Faktor 0 ergibt:
   *[other] Einer der Eigenwerte { $first } fällt mit einem der Eigenwerte { $second } zusammen, wenn die beiden
        Faktoren eine gemeinsame Nullstelle haben:
}
factor-of = Sei $f$ der Faktor mit den Nullstellen { $names }.
event-minors = Die Minoren der Ordnung { $rank } von ${ $matrix }$ haben den größten gemeinsamen Teiler
so-rank-drops = , also sinkt der Rang nur für
event-vector = Die Formeln für die Eigenvektoren zu { $names } versagen möglicherweise für
event-singular = Die Determinante verschwindet für
no-real-solution = Dieser Ausdruck verschwindet für kein reelles $⟦par⟧$.
that-is-for = , das heißt für
roots-of = Die Nullstellen von
are-real-if = sind genau dann reell, wenn die Diskriminante nichtnegativ ist, also für
holds-for-every-value = Das gilt für jeden Wert von $⟦par⟧$.
real-by-interval =
    Die Anzahl der reellen Eigenwerte kann sich nur bei einem der Sonderfälle ändern. Es genügt also, die reellen
    Nullstellen für je einen Wert aus jedem Intervall zu zählen:
all-real = (alle reell)
not-all-real = (nicht alle reell)
cases-complete = { $count ->
    [0] Für keinen Wert von $⟦par⟧$ tritt ein Sonderfall ein.
   *[other] Für alle anderen Werte gelten die allgemeinen Ergebnisse.
}
ask-of-map = Bestimmen Sie { $results } von ${ $map }$.
ask-over-reals = Rechnen Sie über den reellen Zahlen.
ask-when-diagonalizable-over-reals = Für welche Werte von $⟦par⟧$ ist $⟦A⟧$ über den reellen Zahlen diagonalisierbar?
discriminant-of = Die Diskriminante von
discriminant-is = ist
so-no-real-root = , also hat dieses Polynom keine reelle Nullstelle.
real-roots = { $count ->
    [0] Das charakteristische Polynom hat keine reelle Nullstelle.
   *[other] Nur die reellen Nullstellen sind Eigenwerte.
}
answer-no-real-eigenvalue = $⟦A⟧$ hat keinen reellen Eigenwert und daher auch keinen reellen Eigenvektor.
answer-not-over-reals =
    $⟦A⟧$ ist über den reellen Zahlen nicht diagonalisierbar, denn das charakteristische Polynom hat nicht reelle
    Nullstellen.
answer-no-real-jordan-form =
    $⟦A⟧$ hat über den reellen Zahlen keine Jordansche Normalform, denn das charakteristische Polynom hat nicht
    reelle Nullstellen.
brief-no-real-eigenvalue = kein reeller Eigenwert
quiz-diagonalizable-over-reals = Ist $⟦A⟧$ über den reellen Zahlen diagonalisierbar?
quiz-real-eigenvalues = Geben Sie nur die reellen Eigenwerte an und tragen Sie in die übrigen Felder „{ $word }“ ein.
matrix-form = Matrixform
system-as-matrix = { $forcing ->
    [some] Das System lautet $x' = ⟦A⟧ x + f(⟦t⟧)$ mit
   *[none] Das System lautet $x' = ⟦A⟧ x$ mit
}
ask-matrix-of-system = Schreiben Sie das System in Matrixform und geben Sie seine Koeffizientenmatrix $⟦A⟧$ an.
ask-system = Bestimmen Sie die allgemeine Lösung des Systems.
ask-system-from-start =
    Bestimmen Sie die allgemeine Lösung des Systems sowie die Lösung, die die Anfangsbedingungen erfüllt.
ask-solution-with = Bestimmen Sie anschließend die Lösung mit { $start }.
ask-forced = Bestimmen Sie die allgemeine Lösung von $x' = ⟦A⟧ x + f(⟦t⟧)$ mit { $forcing }.
ask-forcing = Die Inhomogenität ist { $forcing }.
homogeneous-solution = Die homogene Gleichung hat die allgemeine Lösung
undetermined-vectors = { $count ->
    [one] Eine partikuläre Lösung bestimmen wir durch einen Ansatz vom Typ der rechten Seite mit Vektoren als
        Koeffizienten.
   *[other] Eine partikuläre Lösung bestimmen wir durch einen Ansatz vom Typ der rechten Seite mit Vektoren als
        Koeffizienten. Nach dem Superpositionsprinzip können wir Störterme verschiedenen Typs getrennt behandeln.
}
take-forcing-part = Wir betrachten den Störterm
try-particular = Für eine partikuläre Lösung machen wir den Ansatz
try-with-resonance =
    Es liegt Resonanz vor: Der Exponent des Störterms ist ein Eigenwert von $⟦A⟧$, und ein Ansatz gleichen Grades
    führt nicht zum Ziel. Wir erhöhen also den Grad und machen den Ansatz
compare-terms = Wir setzen den Ansatz in die Gleichung ein und vergleichen die Koeffizienten:
components-in-order =
    Wir nehmen die Komponenten der unbekannten Vektoren in dieser Reihenfolge und bringen die erweiterte
    Koeffizientenmatrix auf reduzierte Zeilenstufenform.
free-components-zero = Setzen wir die freien Variablen gleich 0, so erhalten wir
particular-solution = Eine partikuläre Lösung ist also
solving-gives = Auflösen dieser Gleichungen ergibt
uncouple-by-eigenvectors =
    Es liegt Resonanz vor, denn ein Exponent der Inhomogenität ist ein Eigenwert. Um die Gleichungen zu entkoppeln,
    substituieren wir $x = ⟦P⟧ y$, wobei die Spalten von $⟦P⟧$ die Eigenvektoren sind:
uncoupled-equations = Das System geht über in
scalar-particular =
    Wir lösen jede dieser Gleichungen mit einem integrierenden Faktor und wählen als Integrationskonstante 0:
add-particular = Die allgemeine Lösung ist die Summe von $x_h$ und $x_p$.
check-particular = die partikuläre Lösung erfüllt die Gleichung.
ode-columns = Die Spalten dieser Matrix sind linear unabhängige Lösungen.
event-resonance = Die partikuläre Lösung ist nicht definiert für
ask-portrait-of-system =
    Bestimmen Sie Typ und Stabilität der Ruhelage im Ursprung und skizzieren Sie das Phasenporträt des Systems.
ask-portrait-by-cases = { $time ->
    [discrete] Bestimmen Sie für { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" } Typ und Stabilität des Ursprungs in Abhängigkeit
        von $⟦par⟧$.
    [system] Bestimmen Sie Typ und Stabilität der Ruhelage im Ursprung in Abhängigkeit von $⟦par⟧$.
   *[continuous] Bestimmen Sie für $x' = ⟦A⟧ x$ Typ und Stabilität des Ursprungs in Abhängigkeit von $⟦par⟧$.
}
portrait-by-signs = { $time ->
    [discrete] Ein Eigenwert ist $1$ bzw. $-1$, wenn $\det(⟦A⟧ - I)$ bzw. $\det(⟦A⟧ + I)$ verschwindet. Ist die
        Diskriminante $\Delta$ negativ, so sind die Eigenwerte komplex, und ihr Betragsquadrat ist $\det ⟦A⟧$.
   *[continuous] Die Summe der Eigenwerte ist die Spur, ihr Produkt die Determinante. Sie sind reell und verschieden,
        wenn die Diskriminante $\Delta$ positiv ist, und komplex, wenn sie negativ ist.
}
signs-in-table = Aus den Vorzeichen dieser Ausdrücke ergibt sich die Fallunterscheidung:
column-values = Werte von $⟦par⟧$
column-symbol = ${ $symbol }$
column-type = Typ
column-test-value = Testwert
column-signature = Eigenwerte: positiv, negativ, null
if-parameter = Gilt
for-all-values = Ist $⟦par⟧$ beliebig
portrait-case = , so liegt der Typ **{ $kind }** vor, und der Ursprung ist { $stability }.
form-case = , so ist die Form **{ $kind }**.
form-as-matrix = Die Form lautet { "$f = x^{T} ⟦A⟧ x$" } mit
form-coefficients =
    Die Koeffizienten der Quadrate kommen auf die Diagonale einer symmetrischen Matrix. Der Koeffizient jedes
    gemischten Terms wird je zur Hälfte auf zwei Einträge verteilt.
ask-matrix-of-form = Bestimmen Sie die symmetrische Matrix $⟦A⟧$ der quadratischen Form.
ask-shown-form =
    Bestimmen Sie eine orthogonale Koordinatentransformation, die die gemischten Terme der quadratischen Form
    beseitigt. Untersuchen Sie die Form auf Definitheit und geben Sie ihr Maximum und ihr Minimum auf der
    Einheitssphäre an.
ask-form-by-cases = { $form ->
    [shown] Für welche Werte von $⟦par⟧$ ist die quadratische Form positiv definit? Untersuchen Sie sie auch für die
        übrigen Werte auf Definitheit.
   *[matrix] Für welche Werte von $⟦par⟧$ ist die quadratische Form { "$x^{T} ⟦A⟧ x$" } positiv definit? Untersuchen
        Sie sie auch für die übrigen Werte auf Definitheit.
}
substitute = Die Koordinatentransformation lautet
has-polynomial = Das zugehörige charakteristische Polynom ist
signs-by-continuity =
    Die Eigenwerte sind reell und hängen stetig von $⟦par⟧$ ab, also kann ein Eigenwert sein Vorzeichen nur dort
    wechseln, wo er null ist.
product-of-eigenvalues = { $zeros ->
    [0] Das Produkt der Eigenwerte ist die Determinante, also
   *[other] Das Produkt der Eigenwerte, die nicht identisch verschwinden, ist
}
signs-by-descartes =
    Wir untersuchen die Nullstellen dieses Produkts und je einen Wert aus jedem Intervall, das sie begrenzen. Nach der
    Vorzeichenregel von Descartes gibt es so viele positive Eigenwerte wie Vorzeichenwechsel in der Koeffizientenfolge
    des charakteristischen Polynoms.
ask-map-of-tuples =
    Sei ${ $map }$ die unten definierte lineare Abbildung von ${ $space }$ in sich und $⟦A⟧$ ihre Darstellungsmatrix
    bezüglich der Standardbasis.
ask-map-of-polynomials =
    Sei ${ $map }$ die unten definierte lineare Abbildung auf dem Raum der Polynome vom Grad höchstens { $degree }
    und $⟦A⟧$ ihre Darstellungsmatrix bezüglich der Basis ${ $basis }$.
ask-map-of-matrices =
    Sei ${ $map }$ die unten definierte lineare Abbildung auf dem Raum der $({ $order } \times { $order })$-Matrizen
    und $⟦A⟧$ ihre Darstellungsmatrix bezüglich der Standardbasis ${ $basis }$.
matrix-of-map = Die Darstellungsmatrix
images-of-basis = Wir wenden die Abbildung auf die Basis ${ $basis }$ an:
images-into-columns = Die Koordinatenvektoren dieser Bilder sind die Spalten von
answer-eigenbasis = Die Spalten von $⟦P⟧$ sind die Koordinatenvektoren der Basis aus den Eigenvektoren
recurrence-without-forcing = Wir betrachten zunächst die homogene Rekursion, also ohne den Störterm.
ask-term = Bestimmen Sie eine explizite Formel für { "$a_{⟦k⟧}$" }.
ask-general-term = Bestimmen Sie die allgemeine Lösung der Rekursion.
general-term = Das allgemeine Folgenglied
terms-from-eigenvalues =
    Jeder Eintrag von { "$⟦A⟧^{⟦k⟧}$" } und damit jede Lösung der homogenen Rekursion ist eine Linearkombination der
    Potenzen { "$⟦λ⟧^{⟦k⟧}$" } der Eigenwerte. Ein mehrfacher Eigenwert liefert außerdem { "$⟦k⟧ ⟦λ⟧^{⟦k⟧}$" } und so
    weiter, entsprechend seiner Vielfachheit.
the-base = Die Basis
is-root-so-try = { $count ->
    [1] des Störterms ist ein Eigenwert, also multiplizieren wir den üblichen Ansatz mit $⟦k⟧$ und erhalten
   *[other] des Störterms ist ein Eigenwert der Vielfachheit { $count }, also multiplizieren wir den üblichen Ansatz
        mit der entsprechenden Potenz von $⟦k⟧$ und erhalten
}
compare-powers = Einsetzen in die Rekursion und Koeffizientenvergleich ergeben
initial-terms-give = Die Anfangswerte liefern
limit-term-by-term =
    Ein Term strebt gegen 0, wenn seine Basis betragsmäßig kleiner als 1 ist. Der Grenzwert existiert genau dann, wenn
    alle übrigen Terme konstant sind.
resolvent-in-fractions =
    Wir drücken die Inverse von $⟦var⟧ I - ⟦A⟧$ durch die Adjunkte aus und zerlegen sie in Partialbrüche:
fractions-to-powers =
    Bei der inversen z-Transformation liefert ein Partialbruch { "$1/(⟦var⟧ - ⟦λ⟧_i)^{j+1}$" } das Produkt von
    { "$\\binom{⟦k⟧}{j} ⟦λ⟧_i^{⟦k⟧ - j}$" } mit seiner Koeffizientenmatrix:
fractions-to-exponentials =
    Bei der inversen Laplace-Transformation liefert ein Partialbruch { "$1/(⟦var⟧ - ⟦λ⟧_i)^{j+1}$" } das Produkt von
    { "$\\frac{⟦t⟧^j}{j!} e^{⟦λ⟧_i ⟦t⟧}$" } mit seiner Koeffizientenmatrix:
multiply-by-start = Wir multiplizieren diese Matrix mit $x_0$.
check-closed-form = die explizite Formel erfüllt die zugehörige Gleichung.
function = Ein Polynom in der Matrix
ask-function = Berechnen Sie { $function } und bestimmen Sie die Eigenwerte dieser Matrix.
ask-function-is = Dabei ist { $function }.
powers-needed = Wir berechnen zunächst
invert-first = Zeilenumformungen liefern die Inverse:
reduce-by-polynomial =
    Nach dem Satz von Cayley-Hamilton wird $⟦A⟧$ vom charakteristischen Polynom annulliert. Wir dürfen also $f$ durch
    seinen Rest modulo dieses Polynoms ersetzen:
spectral-mapping =
    Aus $⟦A⟧ ⟦x⟧ = ⟦λ⟧ ⟦x⟧$ folgt $f(⟦A⟧) ⟦x⟧ = f(⟦λ⟧) ⟦x⟧$. Die Eigenwerte von $f(⟦A⟧)$ sind also die Bilder der
    Eigenwerte von $⟦A⟧$ unter $f$.
with-function = Setzen wir
the-eigenvalues-become = , so erhalten wir die Eigenwerte
answer-function-eigenvalues = Die Eigenwerte dieser Matrix, mit Vielfachheit gezählt, sind
check-function = der Rest modulo des charakteristischen Polynoms ergibt beim Einsetzen von $⟦A⟧$ dieselbe Matrix.
cayley-hamilton = Der Satz von Cayley-Hamilton
ask-cayley-hamilton =
    Verifizieren Sie den Satz von Cayley-Hamilton für $⟦A⟧$ und bestimmen Sie damit die Inverse von $⟦A⟧$, falls sie
    existiert.
cayley-hamilton-says =
    Der Satz besagt, dass Einsetzen von $⟦A⟧$ in das zugehörige charakteristische Polynom die Nullmatrix ergibt.
move-constant-term = Wir bringen das konstante Glied auf die rechte Seite, klammern $⟦A⟧$ aus und erhalten
answer-cayley-hamilton = Der Satz ist bestätigt, denn es gilt
check-cayley-hamilton = $⟦A⟧$ wird vom charakteristischen Polynom annulliert.
unknowns = Die unbekannten Einträge
ask-unknowns = { $given ->
    [both] Bestimmen Sie alle Werte von { $letters }, für die { $vector } ein Eigenvektor von $⟦A⟧$ zum Eigenwert
        { $value } ist.
    [value] Bestimmen Sie alle Werte von { $letters }, für die { $value } ein Eigenwert von $⟦A⟧$ ist.
    [vector] Bestimmen Sie alle Werte von { $letters }, für die { $vector } ein Eigenvektor von $⟦A⟧$ ist, und geben
        Sie den zugehörigen Eigenwert an.
   *[polynomial] Bestimmen Sie alle Werte von { $letters }, für die $⟦A⟧$ das charakteristische Polynom
        { $polynomial } hat.
}
must-be-multiple = Der gegebene Vektor $⟦x⟧$ ist genau dann ein Eigenvektor zu $⟦λ⟧$, wenn $⟦A⟧ ⟦x⟧ = ⟦λ⟧ ⟦x⟧$ gilt.
must-be-singular = Eine Zahl $⟦λ⟧$ ist genau dann ein Eigenwert, wenn $\det(⟦A⟧ - ⟦λ⟧ I) = 0$ gilt.
must-have-coefficients =
    Wir multiplizieren das charakteristische Polynom aus und vergleichen seine Koeffizienten mit den gegebenen.
one-component-gives = Der Vergleich einer Komponente ergibt
equations-are = { $count ->
    [one] Die Bedingung lautet
   *[other] Die Bedingungen lauten
}
equivalent-to = { $count ->
    [one] Das ist äquivalent zu
   *[other] Zusammen sind sie äquivalent zu
}
solve-by-quadratic-formula = Die reellen Lösungen erhalten wir mit der Lösungsformel für quadratische Gleichungen.
reduce-equations =
    Diese Gleichungen sind linear, also bringen wir ihre erweiterte Koeffizientenmatrix auf reduzierte
    Zeilenstufenform.
undefined-left-out = Eine Nullstelle, für die ein Eintrag nicht definiert ist, scheidet aus.
no-real-solutions = { $count ->
    [one] Diese Gleichung hat keine zulässige reelle Lösung.
   *[other] Diese Gleichungen haben keine gemeinsame reelle Lösung.
}
answer-unknowns = { $count ->
    [one] Die Lösung ist
   *[other] Die Lösungen sind
}
for-any = , bei beliebiger Wahl von
answer-any-values = Die Bedingung ist für alle Werte erfüllt, für die $⟦A⟧$ definiert ist.
answer-no-values = Es gibt keine reellen Werte, die die Bedingung erfüllen.
answer-implied-eigenvalue = { $count ->
    [one] Der Eigenwert ist dann
   *[other] Die Eigenwerte sind dann in derselben Reihenfolge
}
check-unknowns = jede Lösung erfüllt alle Gleichungen.
jordan-forms = Die möglichen Jordanschen Normalformen
ask-polynomials = { $given ->
    [both] Eine Matrix habe das unten angegebene charakteristische Polynom $\chi$ und Minimalpolynom $m$.
    [characteristic] Eine Matrix habe das unten angegebene charakteristische Polynom $\chi$.
   *[minimal] Eine $(n \times n)$-Matrix habe das unten angegebene Minimalpolynom $m$.
}
ask-jordan-forms = Geben Sie alle möglichen Jordanschen Normalformen bis auf die Reihenfolge der Blöcke an.
blocks-from-polynomials =
    Die Summe der Größen der Jordanblöcke zu einem Eigenwert ist seine Vielfachheit im charakteristischen Polynom. Die
    Größe des größten Blocks ist seine Vielfachheit im Minimalpolynom.
blocks-total-and-largest =
    Die Summe der Blockgrößen ist { $total }, und der größte Block hat die Größe { $largest }.
blocks-total = Die Summe der Blockgrößen ist { $total }.
blocks-largest =
    Der größte Block hat die Größe { $largest }, und die Blöcke aller Eigenwerte müssen zusammen { $order } Zeilen
    füllen.
block-sizes-are = { $count ->
    [one] Die einzige Möglichkeit ist
   *[other] Die Möglichkeiten sind
}
answer-jordan-forms = { $count ->
    [one] Die einzig mögliche Jordansche Normalform ist
   *[other] Es gibt { $count } mögliche Jordansche Normalformen, nämlich
}
jordan-block-notation = Dabei ist $J_s(⟦λ⟧)$ der Jordanblock der Größe $s$ zum Eigenwert $⟦λ⟧$.
brief-forms = { $count ->
    [one] eine Normalform
   *[other] { $count } Normalformen
}
quiz-count-forms = Sei $N$ die Anzahl der möglichen Jordanschen Normalformen.
check-jordan-forms = jede Normalform hat die gegebenen Polynome.
diagonal-entry-by-entry = $⟦A⟧$ ist eine Diagonalmatrix, also rechnen wir eintragsweise:
check-cases = die Ränge der Hermite-Matrix und der Gram-Matrix ergeben dieselben Fälle.
put-into-polynomial = Wir setzen diesen Wert in das charakteristische Polynom ein:
decided-by-equation =
    Für diesen Wert gibt es keine kurze Formel, daher ist die Matrix gerundet dargestellt. Das Folgende wird exakt
    entschieden; jeder Ausdruck in $⟦par⟧$ wird durch das Polynom dividiert, dessen Nullstelle dieser Wert ist.
verdict-by-degree =
    Die Anzahl der verschiedenen Eigenwerte ist { $count }, und das Minimalpolynom hat den Grad { $degree }.
so-diagonalizable = Es hat also keine mehrfache Nullstelle, und $⟦A⟧$ ist diagonalisierbar.
so-not-diagonalizable = Es hat also eine mehrfache Nullstelle, und $⟦A⟧$ ist nicht diagonalisierbar.
property = { $name ->
    [real] Alle Eigenwerte von $⟦A⟧$ sind reell
    [over-reals] $⟦A⟧$ ist über den reellen Zahlen diagonalisierbar
    [over-complex] $⟦A⟧$ ist über den komplexen Zahlen diagonalisierbar
    [invertible] $⟦A⟧$ ist invertierbar
   *[diagonalizable] $⟦A⟧$ ist diagonalisierbar
}
if-and-only-if = { $property } genau dann, wenn
for-every-value = { $property } für jedes $⟦par⟧$.
for-no-value = { $name ->
    [real] Für jedes $⟦par⟧$ hat $⟦A⟧$ nicht reelle Eigenwerte.
    [over-reals] $⟦A⟧$ ist für kein $⟦par⟧$ über den reellen Zahlen diagonalisierbar.
    [over-complex] $⟦A⟧$ ist für kein $⟦par⟧$ über den komplexen Zahlen diagonalisierbar.
    [invertible] $⟦A⟧$ ist für kein $⟦par⟧$ invertierbar.
   *[diagonalizable] $⟦A⟧$ ist für kein $⟦par⟧$ diagonalisierbar.
}
the-eigenvalue = Der Eigenwert
has-multiplicity-and = hat die Vielfachheit { $count }, und
has-rank = hat den Rang { $rank }, also hat der Eigenraum die Dimension { $count }.
hence-diagonalizable = Somit ist $⟦A⟧$ diagonalisierbar.
hence-not-diagonalizable = Somit ist $⟦A⟧$ nicht diagonalisierbar.

## Sources

source-malek = Massoud Malek, *Characteristic Polynomial*

## Fettis

fettis-title = Verfahren von Fettis
fettis-summary =
    Eine Rekursion aus Matrixprodukten und Spuren liefert die Koeffizienten nacheinander; die Zeilensummen dienen
    als laufende Probe. Dieselben Matrizen liefern mit dem Horner-Schema alle Eigenvektoren, ohne dass Gleichungen
    zu lösen sind.
fettis-source = H. E. Fettis (1950) zugeschrieben
fettis-start =
    Wir beginnen mit $A_0 = ⟦A⟧$. Jede Spur liefert einen Koeffizienten
    { "$b_k = \\frac{1}{k} \\operatorname{Tr} A_{k-1}$" } und jeder Koeffizient die nächste Matrix
    { "$A_k = b_k A_0 - A_0 A_{k-1}$" }. Hinter dem Strich stehen die Zeilensummen: $A_0$ mal die Summenspalte von
    $A_k$ muss die Summenspalte von $A_0 A_k$ ergeben.
fettis-not-short = Unterhalb der Ordnung 4 spart die Kurzform nichts, also berechnen wir jede Matrix vollständig.
fettis-signs = Die Koeffizienten gehen mit wechselnden Vorzeichen in die charakteristische Gleichung ein.
fettis-check-last = ${ $matrix }$, wie es sein muss.
fettis-step =
    Mit ${ $coefficient }$ bilden wir ${ $matrix }$, multiplizieren für den nächsten Schritt mit $A_0$ und berechnen
    die Spur von ${ $matrix }$.
fettis-check-sums = die Zeilensummen bestätigen jedes Produkt.
fettis-columns = Für einen Eigenwert $⟦λ⟧$ ist jede von null verschiedene Spalte der folgenden Matrix ein Eigenvektor.
fettis-rows =
    Für einen Eigenwert $⟦λ⟧$ ist jede von null verschiedene Zeile der folgenden Matrix ein Linkseigenvektor.
    { left-as-columns }
fettis-at-zero =
    Diese Matrix ist { "$⟦A⟧ \\operatorname{adj}(⟦var⟧ I - ⟦A⟧)$" } und verschwindet beim Eigenwert 0. Wir verwenden
    die Adjunkte selbst; ihre Koeffizienten sind $I$, $b_1 I - A_0$, $b_2 I - A_1$ und so weiter, wieder mit
    wechselnden Vorzeichen.
fettis-last-in-full =
    ${ $matrix }$ ist die letzte Matrix, die wir vollständig brauchen. Ab hier genügen für die Spuren die
    Diagonalen.
fettis-diagonal-alone = Die Diagonale von ${ $product }$ erhält man ohne den Rest von ${ $matrix }$.
fettis-check-diagonal = jeder Diagonaleintrag von ${ $matrix }$ ist ${ $coefficient }$.
fettis-last-lines = { $line ->
    [row] Mit $(A_k)$ bezeichnen wir die erste Zeile von $A_k$. Die Rekursion liefert die beiden fehlenden; für jede
        andere Zeile ginge es ebenso.
   *[column] Mit $(A_k)$ bezeichnen wir die erste Spalte von $A_k$. Die Rekursion liefert die beiden fehlenden; für
        jede andere Spalte ginge es ebenso.
}
fettis-check-line = ${ $entries }$ ist außerhalb der Diagonale null.

## Faddeev–Leverrier

faddeev-leverrier-title = Algorithmus von Faddejew-Leverrier
faddeev-leverrier-summary =
    Jeder Schritt erfordert ein Matrixprodukt und eine Spur und liefert einen Koeffizienten. Die dabei entstehenden
    Matrizen sind die Koeffizienten der Adjunkten von $⟦var⟧ I - ⟦A⟧$; sie liefern daher auch die Inverse und die
    Eigenvektoren.
faddeev-start =
    Wir beginnen mit $A_1 = ⟦A⟧$. Die Spur von $A_k$ liefert den Koeffizienten
    { "$q_k = -\\frac{1}{k} \\operatorname{tr} A_k$" }. Wir addieren ihn auf der Diagonale und erhalten
    $B_k = A_k + q_k I$; Multiplikation mit $⟦A⟧$ ergibt die nächste Matrix { "$A_{k+1} = ⟦A⟧ B_k$" }.
faddeev-step =
    Wir multiplizieren ${ $matrix }$ mit $⟦A⟧$, bilden die Spur und addieren ${ $coefficient }$ auf der Diagonale.
faddeev-check-last = ${ $equation }$, wie es der Satz von Cayley-Hamilton verlangt.
faddeev-coefficients = Die $q_k$ sind die Koeffizienten des charakteristischen Polynoms.
faddeev-inverse = Da ${ $matrix }$ verschwindet, ${ $coefficient }$ aber nicht, gilt
faddeev-columns =
    Aus den $B_k$ setzt sich die Adjunkte zusammen. Für einen Eigenwert gilt
    { "$(⟦λ⟧ I - ⟦A⟧) \\operatorname{adj}(⟦λ⟧ I - ⟦A⟧) = 0$" }, also ist jede von null verschiedene Spalte ein
    Eigenvektor.
faddeev-rows =
    Für einen Eigenwert ist jede von null verschiedene Zeile der Adjunkten ein Linkseigenvektor. { left-as-columns }

## Leverrier

leverrier-title = Verfahren von Leverrier
leverrier-summary =
    Die Spur von $⟦A⟧^k$ ist die Summe der $k$-ten Potenzen der Eigenwerte, und die Newton-Identitäten liefern aus
    diesen Summen die Koeffizienten. Dieselben Potenzen ergeben nach dem Satz von Cayley-Hamilton die Inverse.
leverrier-start =
    Die Spur $s_k$ von $⟦A⟧^k$ ist die Summe der $k$-ten Potenzen der Eigenwerte. Wir berechnen die Potenzen der
    Matrix.
leverrier-identities =
    Die Newton-Identitäten liefern jeden Koeffizienten aus den Spuren und den vorangehenden Koeffizienten.
leverrier-coefficients = Das sind die Koeffizienten des charakteristischen Polynoms.
leverrier-inverse =
    Nach dem Satz von Cayley-Hamilton gilt $K_⟦A⟧(⟦A⟧) = 0$. Wir bringen ${ $term }$ auf die andere Seite, klammern
    $⟦A⟧$ aus und teilen durch ${ $divisor }$.

## Horst

horst-title = Verfahren von Horst
horst-summary =
    Die Spuren $S_p$ der Potenzen von $⟦A⟧$ liefern über die Newton-Identitäten die Summen $c_p$ der Hauptminoren,
    ohne dass ein Minor berechnet wird. Eine symmetrische Matrix wird Spalte mal Spalte multipliziert.
horst-source = Paul Horst, *A Method for Determining the Coefficients of a Characteristic Equation*
horst-symmetric =
    Die Spur $S_p$ von $⟦A⟧^p$ ist die Summe der $p$-ten Potenzen der Nullstellen. Da $⟦A⟧$ symmetrisch ist, rechnen
    wir Spalte mal Spalte; der Eintrag $(i, j)$ von { "$⟦A⟧^{p+1}$" } ist das Skalarprodukt aus Spalte $i$ von $⟦A⟧$
    und Spalte $j$ von $⟦A⟧^p$.
horst-not-symmetric =
    Die Spur $S_p$ von $⟦A⟧^p$ ist die Summe der $p$-ten Potenzen der Nullstellen. Da $⟦A⟧$ nicht symmetrisch ist,
    ergäbe Spalte mal Spalte nicht die Potenzen; wir rechnen also Zeile mal Spalte.
horst-identities =
    Wir lösen die Newton-Identität { "$S_p - c_1 S_{p-1} + c_2 S_{p-2} - \\cdots + (-1)^p p c_p = 0$" } nacheinander
    nach jedem $c_p$ auf.
horst-sign =
    Horst zieht in der Determinante $x$ auf der Diagonale ab; dadurch wird $\det(x I - ⟦A⟧)$ mit $(-1)^n$
    multipliziert.

## Direct expansion

direct-expansion-title = Direkte Entwicklung
direct-expansion-summary =
    Jeder Koeffizient ist bis auf das Vorzeichen die Summe der Hauptminoren einer Ordnung. Das erfordert $2^n - 1$
    Determinanten; eben diesen Aufwand sollen die anderen Verfahren vermeiden.
direct-start =
    Ein Hauptminor ist die Determinante, die entsteht, wenn man nur gewisse Zeilen und die Spalten mit denselben
    Nummern behält. Sei $\sigma_k$ die Summe der Hauptminoren der Ordnung $k$. Die der Ordnung 1 sind die
    Diagonaleinträge.
direct-minors = { $count ->
    [1] Der einzige Hauptminor der Ordnung { $order } ist $\det ⟦A⟧$.
   *[other] Es gibt { $count } Hauptminoren der Ordnung { $order }.
}
direct-count = Die Anzahl der dafür berechneten Determinanten ist
direct-signs = Die Summen gehen mit wechselnden Vorzeichen in das charakteristische Polynom ein.

## Undetermined coefficients

undetermined-coefficients-title = Methode der unbestimmten Koeffizienten
undetermined-coefficients-summary =
    Das Polynom wird an den Stellen $0, 1, \ldots, n - 1$ als Zahlendeterminante ausgewertet; seine Koeffizienten
    folgen aus einem linearen Gleichungssystem. Die Inverse der Systemmatrix hängt nur von der Ordnung ab und lässt
    sich daher für viele Matrizen verwenden.
undetermined-start = Wir setzen das charakteristische Polynom mit unbestimmten Koeffizienten an.
undetermined-values =
    Sein Wert an einer ganzzahligen Stelle $j$ ist die Determinante einer Zahlenmatrix, $D_j = \det(j I - ⟦A⟧)$.
undetermined-last = Für $⟦var⟧ = 0$ erhalten wir sofort den letzten Koeffizienten.
undetermined-system =
    Die anderen Werte liefern das System $S P = D$ für die übrigen Koeffizienten. Zeile $j$ von $S$ enthält die
    absteigenden Potenzen von $j$, also hängen $S$ und die Inverse $R$ nur von der Ordnung ab.
undetermined-invert = Um $R$ zu bestimmen, schreiben wir $I$ neben $S$ und überführen die linke Hälfte in $I$.
undetermined-right-side = Auf der rechten Seite steht jeweils der Wert abzüglich der beiden bekannten Glieder.
undetermined-multiply = Wir multiplizieren mit $R$.

## Danilevsky

danilevsky-title = Verfahren von Danilewski
danilevsky-summary =
    Ähnlichkeitstransformationen überführen die Zeilen von unten nach oben in die der Frobenius-Form, deren erste
    Zeile die Koeffizienten enthält. Das Verfahren braucht nur etwa $n^3$ Operationen, aber die Brüche werden
    schnell unhandlich.
danilevsky-start =
    Ähnliche Matrizen haben dasselbe charakteristische Polynom. Von unten nach oben machen wir jede Zeile zu einem
    Einheitsvektor, dessen 1 direkt links der Diagonale steht; der bisherige Eintrag an dieser Stelle ist das
    Pivotelement. $U_k$ ist die Einheitsmatrix, in der Zeile $k$ durch die Pivotzeile ersetzt ist, und $V_k$ ihre
    Inverse; dieselbe Zeile wechselt das Vorzeichen, erhält an der Pivotstelle eine 1 und wird durch das
    Pivotelement geteilt.
danilevsky-form = Das ist die Frobenius-Form. Ihre erste Zeile enthält die Koeffizienten mit umgekehrten Vorzeichen.
danilevsky-blocks =
    Jeder Diagonalblock hat Frobenius-Form; seine erste Zeile enthält die Koeffizienten seines Polynoms mit
    umgekehrten Vorzeichen. Diese Polynome multiplizieren wir.
danilevsky-split =
    Zeile { $row } ist links der Diagonale null, also liefert keine Vertauschung ein Pivotelement. Die Matrix
    zerfällt in Blöcke. Der untere ist fertig; wir fahren mit dem oberen fort.
danilevsky-exchange =
    Das Pivotelement in Zeile { $row } ist null, der Eintrag in Spalte { $i } aber nicht. Wir vertauschen mit einer
    Permutation ${ $permutation }$ die Spalten { $i } und { $j } sowie die Zeilen { $i } und { $j }.
danilevsky-reduce = Wir reduzieren Zeile { $row } mit dem markierten Pivotelement in Spalte { $k }.
danilevsky-vectors =
    Ist $v$ ein Eigenvektor von $F[⟦A⟧]$, so ist $w = V v$ einer von $⟦A⟧$; dabei ist $V$ das Produkt aller rechten
    Faktoren in ihrer Reihenfolge.
danilevsky-check = $⟦A⟧ V = V F[⟦A⟧]$.
danilevsky-solve = Nun lösen wir $F[⟦A⟧] v = ⟦λ⟧ v$ von unten nach oben.

## Krylov

krylov-title = Verfahren von Krylow
krylov-summary =
    Die Vektoren $v, ⟦A⟧ v, ⟦A⟧^2 v, \ldots$ werden zwangsläufig linear abhängig, und die Relation zwischen ihnen
    liefert das Polynom. Nötig sind nur Matrix-Vektor-Produkte und ein lineares Gleichungssystem; dieselben Vektoren
    liefern auch die Eigenvektoren.
krylov-system =
    Wir wählen einen Startvektor $v_0$ und bilden die Krylow-Folge { "$v_{k+1} = ⟦A⟧ v_k$" }. Sei $V$ die Matrix mit
    den Spalten $v_0$ bis ${ $last }$. Nach dem Satz von Cayley-Hamilton erfüllen die Koeffizienten von
    $\det(⟦var⟧ I - ⟦A⟧) = { $polynomial }$ das System ${ $system }$.
krylov-retry = Wir versuchen einen anderen Startvektor.
krylov-solve =
    Wir lösen ${ $system }$ mit dem Gauß-Algorithmus und schreiben dazu die rechte Seite neben $V$. Die Lösung ist
    eindeutig, denn $V$ erweist sich als invertierbar.
krylov-substitute =
    Hier ist $V$ eine Dreiecksmatrix ohne 0 auf der Diagonale, also hat ${ $system }$ genau eine Lösung.
by-substitution = Schrittweises Einsetzen ergibt
krylov-fails =
    Dieser Startvektor versagt: $V$ hat den Rang { $rank }, weil ${ $vector }$ von den vorangehenden Vektoren linear
    abhängt. Die Relation liefert nur das Polynom $\varphi$, das $v_0$ annulliert, einen Teiler des gesuchten.
krylov-same-relation = Diese Vektoren erfüllen eine oben gefundene Relation, also versagt auch dieser Startvektor.
krylov-extend =
    Alle Einheitsvektoren versagen; hat ein Eigenwert zwei linear unabhängige Eigenvektoren, so gilt das sogar für
    jeden Startvektor. Wir behalten daher die linear unabhängigen Vektoren der längsten Folge und ergänzen sie zu
    einer Basis.
krylov-restart =
    Wir beginnen eine neue Folge mit einem Vektor ${ $start }$ außerhalb ihrer linearen Hülle und fahren fort, bis
    ${ $beyond }$ von den vorangehenden Vektoren linear abhängt. Mit all diesen als Spalten von $V$ lösen wir
    ${ $system }$. Die Einträge von $c$ zu den neuen Vektoren sind die Koeffizienten von ${ $factor }$.
krylov-product = Die Vektoren spannen nun den ganzen Raum auf, also ist das charakteristische Polynom das Produkt.
krylov-minimal =
    Kein Polynom kleineren Grades annulliert auch nur $v_0$, also ist das Minimalpolynom gleich dem
    charakteristischen Polynom.
krylov-quotient =
    Wir dividieren das charakteristische Polynom, in der Variablen $t$ geschrieben, durch $t - ⟦λ⟧$ und nennen den
    Quotienten $q$. Nach dem Satz von Cayley-Hamilton gilt $(⟦A⟧ - ⟦λ⟧ I) q(⟦A⟧) v_0 = 0$, also ist $q(⟦A⟧) v_0$ ein
    Eigenvektor. Er ist die Linearkombination der $v_k$ mit den Koeffizienten von $q$.
krylov-blocks =
    Wir setzen den Eigenvektor als $V z$ an. Bezüglich der Basis aus Krylow-Vektoren hat $⟦A⟧$ Blockdreiecksgestalt
    mit einer Begleitmatrix zu jeder Folge.
krylov-divisions =
    Jeder Block von $z$ ergibt sich aus einem Horner-Schema. Dessen erster Koeffizient ist $t_j$; die übrigen sind
    die zu diesem Block gehörenden Einträge der Vektoren $c$, jeweils gewichtet mit dem $t$ ihrer Folge.
krylov-weights = Die Koeffizienten für Folge { $number }, von ${ $vector }$ abwärts:
krylov-combine = Die zugehörige Linearkombination der Krylow-Vektoren ist

## Chen

chen-title = Eliminationsverfahren von Chen
chen-summary =
    Ein Gaußscher Eliminationsoperator, als Ähnlichkeitstransformation angewandt, macht jeweils eine Spalte oder
    Zeile zu einem Einheitsvektor. Jede Matrix geht so in eine Blockform mit Begleitmatrizen über, die das Polynom
    zeigt und Rechts- und Linkseigenvektoren liefert.
chen-source =
    Chi-Ching Chen, *Gauss Elimination Operator for Determining the Characteristic Polynomial and Eigenvectors of
    Any Square Matrix* (1972)
chen-by-columns =
    Zu einem Pivotelement in Zeile $K$ und Spalte $j$ sei { "$(E_K^j)^{-1}$" } die Einheitsmatrix, in der Spalte $K$
    durch Spalte $j$ der Matrix ersetzt ist. In ihrer Inversen $E_K^j$ wechselt diese Spalte das Vorzeichen,
    erhält an der
    Pivotstelle eine 1 und wird durch das Pivotelement geteilt. Die Ähnlichkeitstransformation { "$E ⟦A⟧ E^{-1}$" }
    macht Spalte $j$ zu einem Einheitsvektor und lässt das Polynom unverändert.
chen-by-rows =
    Zu einem Pivotelement in Zeile $K$ und Spalte $j$ sei { "$(R_K^j)^{-1}$" } die Einheitsmatrix, in der Zeile $j$
    durch Zeile $K$ der Matrix ersetzt ist. In ihrer Inversen $R_K^j$ wechselt diese Zeile das Vorzeichen,
    erhält an der
    Pivotstelle eine 1 und wird durch das Pivotelement geteilt. Die Ähnlichkeitstransformation { "$R^{-1} ⟦A⟧ R$" }
    macht Zeile $K$ zu einem Einheitsvektor und lässt das Polynom unverändert.
chen-split = { $line ->
    [row] Das Pivotelement an der Stelle $({ $row }, { $column })$ ist null, und kein weiterer Eintrag seiner Zeile
        kann es ersetzen. Wir überspringen diese Zeile; hier endet ein Block.
   *[column] Das Pivotelement an der Stelle $({ $row }, { $column })$ ist null, und kein weiterer Eintrag seiner
        Spalte kann es ersetzen. Wir überspringen diese Spalte; hier endet ein Block.
}
chen-exchange = { $line ->
    [row] Das Pivotelement an der Stelle $({ $row }, { $column })$ ist null, ein Eintrag jenseits davon in seiner
        Zeile aber nicht. Wir vertauschen mit einer Permutation $S$ die Zeilen { $i } und { $j } und die
        entsprechenden Spalten.
   *[column] Das Pivotelement an der Stelle $({ $row }, { $column })$ ist null, ein Eintrag jenseits davon in seiner
        Spalte aber nicht. Wir vertauschen mit einer Permutation $S$ die Zeilen { $i } und { $j } und die
        entsprechenden Spalten.
}
chen-pivot = Wir wählen das Pivotelement an der Stelle $({ $row }, { $column })$.
chen-form = { $place ->
    [first-row] Das ist die Begleitmatrix. Ihre erste Zeile enthält die Koeffizienten mit umgekehrten Vorzeichen.
    [first-column] Das ist die Begleitmatrix. Ihre erste Spalte enthält die Koeffizienten mit umgekehrten
        Vorzeichen.
    [last-row] Das ist die Begleitmatrix. Ihre letzte Zeile enthält die Koeffizienten mit umgekehrten Vorzeichen.
   *[last-column] Das ist die Begleitmatrix. Ihre letzte Spalte enthält die Koeffizienten mit umgekehrten
        Vorzeichen.
}
chen-blocks = { $place ->
    [first-row] Die erste Zeile jedes Diagonalblocks enthält die Koeffizienten seines Polynoms mit umgekehrten
        Vorzeichen. Diese Polynome multiplizieren wir.
    [first-column] Die erste Spalte jedes Diagonalblocks enthält die Koeffizienten seines Polynoms mit umgekehrten
        Vorzeichen. Diese Polynome multiplizieren wir.
    [last-row] Die letzte Zeile jedes Diagonalblocks enthält die Koeffizienten seines Polynoms mit umgekehrten
        Vorzeichen. Diese Polynome multiplizieren wir.
   *[last-column] Die letzte Spalte jedes Diagonalblocks enthält die Koeffizienten seines Polynoms mit umgekehrten
        Vorzeichen. Diese Polynome multiplizieren wir.
}
chen-sign = Chen selbst verwendet $\det(⟦A⟧ - ⟦var⟧ I)$, also $(-1)^n$ mal $\det(⟦var⟧ I - ⟦A⟧)$.
chen-whole = Die Gesamttransformation
chen-multiply =
    Wir multiplizieren die Operatoren jeder Seite miteinander, etwaige Permutationen jeweils an ihrer Stelle.
chen-check = ${ $equation }$.
chen-left = Gilt ${ $equation }$, so erfüllt $⟦y⟧ = { $back } X$ die Gleichung { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }.
chen-right = Gilt ${ $form } X = ⟦λ⟧ X$, so ist ${ $back } X$ ein Eigenvektor von $⟦A⟧$.

## Derivatives of the adjugate

adjugate-derivatives-title = Ableitungen der Adjunkten
adjugate-derivatives-summary =
    Die Rekursion von Faddejew liefert die Adjunkte $C(⟦var⟧)$ von $⟦var⟧ I - ⟦A⟧$. Bei einem mehrfachen Eigenwert
    ergeben die Ränge ihrer Ableitungen die Anzahl der Jordanblöcke jeder Größe, und deren Spalten sind die Eigen-
    und Hauptvektoren.
adjugate-derivatives-source =
    Gilbert Helmberg, Peter Wagner und Gerhard Veltkamp, *On Faddeev-Leverrier’s Method for the Computation of the
    Characteristic Polynomial of a Matrix and of Eigenvectors* (1993)
derivatives-start =
    Wir beginnen mit $A_1 = ⟦A⟧$ und berechnen wiederholt { "$a_k = -\\frac{1}{k} \\operatorname{tr} A_k$" },
    { "$\\bar{A}_k = A_k + a_k I$" }, { "$A_{k+1} = ⟦A⟧ \\bar{A}_k$" }.
derivatives-check-last = ${ $last } = 0$.
derivatives-coefficients =
    Die Zahlen ergeben das charakteristische Polynom, die Matrizen die Adjunkte von $⟦var⟧ I - ⟦A⟧$.
derivatives-ranks =
    Bei einem Eigenwert der Vielfachheit $l$ werten wir $C$ und die ersten $l - 1$ Ableitungen aus; $m_k$ sei der
    Rang von { "$C^{(k)}$" }. Nach Satz 3 von Helmberg, Wagner und Veltkamp spannt die erste von null verschiedene
    dieser Matrizen genau dann den Eigenraum auf, wenn alle Jordanblöcke gleich groß sind.
derivatives-rows = Die Zeilen von $C$ und den Ableitungen liefern die Linkseigenvektoren. { left-as-columns }
derivatives-simple =
    Der Eigenwert ist einfach; es gibt einen Block der Größe 1, der Index ist 1, und Satz 3 ist anwendbar.
derivatives-blocks =
    Mit $l = { $l }$ ist die Anzahl der Jordanblöcke der Größe $k$ gleich
    { "$p_k = m_{l-k} - 2 m_{l-k-1} + m_{l-k-2}$" }, wobei Ränge mit negativem Index 0 sind.
derivatives-column-size = Größe $k$
derivatives-column-ranks = Aus den Rängen
derivatives-column-blocks = Blöcke $p_k$
derivatives-one-size =
    Der Index ist $s = { $index }$. Alle Blöcke haben diese Größe, also ist Satz 3 anwendbar; die erste von null
    verschiedene Matrix ${ $first }$ spannt den ganzen Eigenraum auf.
derivatives-several-sizes =
    Der Index ist $s = { $index }$. Die Blöcke sind verschieden groß, also ist Satz 3 nicht anwendbar; die erste von
    null verschiedene Matrix ${ $first }$ spannt nur einen Teil des Eigenraums auf; den Rest liefern höhere
    Ableitungen.
derivatives-take = { $line ->
    [row] Zeile { $number } von ${ $name }$ ist ein Eigenvektor.
   *[column] Spalte { $number } von ${ $name }$ ist ein Eigenvektor.
}
derivatives-weigh = { $line ->
    [row] Mit diesen Gewichten heben sich die Zeilen von ${ $below }$ auf, also ist dieselbe Linearkombination der
        Zeilen von ${ $name }$ ein Eigenvektor.
   *[column] Mit diesen Gewichten heben sich die Spalten von ${ $below }$ auf, also ist dieselbe Linearkombination
        der Spalten von ${ $name }$ ein Eigenvektor.
}
derivatives-generalized = Die Spalten { $numbers } von ${ $matrix }$ bilden eine Basis des Hauptraums.
derivatives-minimal = Der Exponent jedes Faktors ist sein Index, also die Größe seines größten Jordanblocks.

## Cofactors

cofactor-title = Laplace-Entwicklung
cofactor-summary =
    Wie in der Grundvorlesung entwickelt man $\det(⟦char⟧)$ nach der Zeile oder Spalte mit den meisten Nullen,
    behält Faktoren bei, bestimmt die Nullstellen von Hand und erhält jeden Eigenraum durch Zeilenumformungen von
    $⟦A⟧ - ⟦λ⟧ I$.
given-conjugates =
    Die Wurzel kommt in keinem Eintrag vor, also ist mit einem gegebenen Eigenwert { "$a + b \\sqrt{d}$" } auch
    { "$a - b \\sqrt{d}$" } ein Eigenwert. Beide sind die Nullstellen des quadratischen Polynoms, das sich aus ihrer
    Summe und ihrem Produkt ergibt.
last-from-trace =
    Die Summe der Eigenwerte, mit Vielfachheit gezählt, ist die Spur. Daraus ergibt sich der fehlende Eigenwert.
polynomial-from-roots =
    Alle Eigenwerte sind bekannt, also ist das charakteristische Polynom das Produkt der zugehörigen Faktoren.
cofactor-right = Die Eigenvektoren zu $⟦λ⟧$ sind die nichttrivialen Lösungen von $(⟦A⟧ - ⟦λ⟧ I) ⟦x⟧ = 0$.
cofactor-left =
    Ein Linkseigenvektor erfüllt { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }, also lösen wir
    { "$(⟦A⟧^{T} - ⟦λ⟧ I) ⟦y⟧ = 0$" }.
cofactor-triangular = Die Determinante einer Dreiecksmatrix ist das Produkt der Diagonaleinträge.
cofactor-blocks =
    Die Matrix hat Blockdreiecksgestalt, also ist ihre Determinante das Produkt der Determinanten der
    Diagonalblöcke.
cofactor-expand = { $line ->
    [row] Wir entwickeln nach der { $number }. Zeile.
   *[column] Wir entwickeln nach der { $number }. Spalte.
}
cofactor-expand-sparse = { $line ->
    [row] Wir entwickeln nach der { $number }. Zeile, da sie die meisten Nullen enthält.
   *[column] Wir entwickeln nach der { $number }. Spalte, da sie die meisten Nullen enthält.
}
cofactor-expand-minor = { $line ->
    [row] Wir entwickeln ${ $minor }$ nach der { $number }. Zeile.
   *[column] Wir entwickeln ${ $minor }$ nach der { $number }. Spalte.
}
cofactor-expand-minor-sparse = { $line ->
    [row] Wir entwickeln ${ $minor }$ nach der { $number }. Zeile, da sie die meisten Nullen enthält.
   *[column] Wir entwickeln ${ $minor }$ nach der { $number }. Spalte, da sie die meisten Nullen enthält.
}
cofactor-rule = Jeder Eintrag wird mit seiner Unterdeterminante multipliziert, wobei die Vorzeichen abwechseln:
cofactor-put-in = Wir setzen die Unterdeterminanten ein und vereinfachen:
cofactor-keep-product = Wir setzen die Unterdeterminanten ein und behalten die Produktform bei:
cofactor-common-factor = Wir setzen die Unterdeterminanten ein und klammern den gemeinsamen Faktor aus:
cofactor-reveal-factor = Um einen gemeinsamen Faktor zu erkennen, schreiben wir
eigenvalues-on-diagonal = $⟦A⟧$ ist eine Dreiecksmatrix, also sind die Eigenwerte die Diagonaleinträge.

## What the iterative methods share

iteration-exact =
    Jede Zahl ist aus der exakten Iteration gerundet. Wer mit gerundeten Zahlen weiterrechnet, erhält Abweichungen
    in den letzten Stellen.
step = Schritt { $k }
later-steps = Die weiteren Schritte
all-steps = Alle Schritte
convergence = Konvergenz
column-step = Schritt $⟦k⟧$
column-vector = { "$x_{⟦k⟧}$" }
column-component = { "$(x_{⟦k⟧})_{" }{ $j }{ "}$" }
column-diagonal = Diagonale
column-estimate = Näherung { "$\\mu_{⟦k⟧}$" }
column-change = Änderung
column-error = Fehler { "$e_{⟦k⟧}$" }
table-rounded = Die Werte in der Tabelle sind gerundet.
error-of-estimate =
    Der Fehler ist der Abstand der Näherung vom unten angegebenen exakten Eigenwert ${ $eigenvalue }$.
error-of-matrix =
    Die Eigenwerte der Diagonalblöcke sind die Näherungen $\mu_j$, und der Fehler ist der größte Betrag eines
    Eintrags unterhalb dieser Blöcke.
diagonal-estimates =
    Die Diagonaleinträge sind die Näherungen $\mu_j$ für die Eigenwerte, und der Fehler ist der größte Betrag eines
    Eintrags unterhalb der Diagonale.
estimates-on-diagonal = { $blocks ->
    [0] Die Diagonaleinträge von ${ $matrix }$ sind die Näherungen $\mu_j$.
   *[other] Die Eigenwerte der Diagonalblöcke von ${ $matrix }$ sind die Näherungen $\mu_j$.
}
true-eigenvalues = Die exakten Eigenwerte sind zum Vergleich
answer-estimates = { $count ->
    [0] Die Näherungen lauten
    [one] Nach einem Schritt lauten die Näherungen
   *[other] Nach { $count } Schritten lauten die Näherungen
}
rate-predicted = Asymptotisch ändert sich der Fehler in jedem Schritt etwa um den Faktor
rate-observed = Im letzten Schritt änderte sich der Fehler um den Faktor
tolerance-met = Die Toleranz wird erstmals in Schritt { $k } eingehalten.
tolerance-not-met = Die Toleranz wird bis Schritt { $count } nicht eingehalten.
settled =
    Nach Schritt { $count } ist der Fehler um rund 60 Zehnerpotenzen kleiner als die Einträge, also brechen wir ab.
nothing-left = { $count ->
    [0] Die Matrix hat bereits die gewünschte Gestalt, also ist kein Schritt nötig.
   *[other] Nach Schritt { $count } hat die Matrix exakt die gewünschte Gestalt, also endet die Iteration.
}
check-same-trace = die letzte Matrix hat dieselbe Spur wie $⟦A⟧$.
plot-caption = Der Fehler in Abhängigkeit vom Schritt, logarithmisch aufgetragen.
plot-caption-rate = Die gestrichelte Gerade fällt mit der vorhergesagten Rate.
plot-description = { $trend ->
    [falls] Ein Diagramm des Fehlers, der bis Schritt { $count } fällt. Die Werte stehen in der Tabelle.
   *[stays] Ein Diagramm des Fehlers, der bis Schritt { $count } kaum oder gar nicht fällt. Die Werte stehen in der
        Tabelle.
}
ask-iteration = **{ $method }.**
ask-estimates = { $method ->
    [power] Bestimmen Sie näherungsweise den dominanten Eigenwert von $⟦A⟧$ und einen zugehörigen Eigenvektor.
    [inverse-iteration] Bestimmen Sie näherungsweise den Eigenwert von $⟦A⟧$, der dem Shift am nächsten liegt, und
        einen zugehörigen Eigenvektor.
    [rayleigh-iteration] Bestimmen Sie näherungsweise einen Eigenwert von $⟦A⟧$ und einen zugehörigen Eigenvektor.
    [jacobi] Bestimmen Sie näherungsweise die Eigenwerte und Eigenvektoren von $⟦A⟧$.
    [qr] Bestimmen Sie näherungsweise die Eigenwerte von $⟦A⟧$.
   *[other] Wenden Sie das Verfahren auf $⟦A⟧$ an.
}
ask-places = { $count ->
    [one] Geben Sie die Ergebnisse auf eine Nachkommastelle genau an.
   *[other] Geben Sie die Ergebnisse auf { $count } Nachkommastellen genau an.
}
ask-steps = { $count ->
    [one] Führen Sie einen Schritt durch.
   *[other] Führen Sie { $count } Schritte durch.
}
ask-most-steps = { $count ->
    [one] Führen Sie höchstens einen Schritt durch.
   *[other] Führen Sie höchstens { $count } Schritte durch.
}
ask-tolerance-of-estimates =
    Brechen Sie ab, sobald sich zwei aufeinanderfolgende Näherungen um weniger als { $tolerance } unterscheiden.
ask-tolerance =
    Brechen Sie ab, sobald jeder Eintrag, der gegen null streben soll, betragsmäßig kleiner als { $tolerance } ist.
ask-start = Starten Sie mit { $start }.
ask-initial = Die Anfangsbedingung lautet { $start }.
ask-shift = Verwenden Sie den Shift { $shift }.
ask-shift-rule = { $choice ->
    [rayleigh] Verwenden Sie den Rayleigh-Shift.
    [wilkinson] Verwenden Sie den Wilkinson-Shift.
   *[other] Verwenden Sie den Shift „{ $choice }“.
}
ask-estimate = { $choice ->
    [largest] Teilen Sie jeden Vektor durch seine betragsgrößte Komponente.
    [rayleigh] Normieren Sie jeden Vektor und nähern Sie den Eigenwert durch den Rayleigh-Quotienten an.
   *[other] Verwenden Sie die Näherung „{ $choice }“.
}

## The power method and its kin

power-title = Potenzmethode
power-summary =
    Ein Vektor wird wiederholt mit $⟦A⟧$ multipliziert und jedes Mal skaliert. Sein Anteil in Richtung des
    Eigenvektors zum dominanten Eigenwert setzt sich gegen die übrigen durch.
power-rule = In jedem Schritt bilden wir { "$y_{⟦k⟧} = ⟦A⟧ x_{⟦k⟧-1}$" }.
inverse-iteration-title = Inverse Iteration
inverse-iteration-summary =
    Die Potenzmethode für { "$(⟦A⟧ - s I)^{-1}$" }, mit einem linearen Gleichungssystem anstelle jedes Produkts. Sie
    nähert den Eigenwert an, der dem Shift $s$ am nächsten liegt.
inverse-iteration-rule = In jedem Schritt lösen wir { "$(⟦A⟧ - s I) y_{⟦k⟧} = x_{⟦k⟧-1}$" }.
rayleigh-iteration-title = Rayleigh-Quotienten-Iteration
rayleigh-iteration-summary =
    Inverse Iteration mit dem jeweils letzten Rayleigh-Quotienten als Shift. Nahe einem Eigenvektor einer
    symmetrischen Matrix verdreifacht jeder Schritt die Anzahl der richtigen Stellen.
rayleigh-iteration-rule =
    In jedem Schritt lösen wir { "$(⟦A⟧ - \\mu_{⟦k⟧-1} I) y_{⟦k⟧} = x_{⟦k⟧-1}$" } und normieren { "$y_{⟦k⟧}$" } auf
    die Länge 1; das ergibt { "$x_{⟦k⟧}$" }. Dessen Rayleigh-Quotient { "$\\mu_{⟦k⟧}$" } ist die Näherung und
    zugleich der nächste Shift.
rayleigh-iteration-speed = { $kind ->
    [symmetric] Da $⟦A⟧$ symmetrisch ist, konvergiert das Verfahren nahe einem Eigenvektor kubisch. Ein Startvektor
        genau in der Mitte zwischen zwei Eigenvektoren kann für immer in dieser Lage bleiben.
   *[other] Nahe dem Eigenvektor eines einfachen Eigenwerts konvergiert das Verfahren quadratisch. Aus größerer
        Entfernung muss es nicht konvergieren.
}
scale-by-estimate =
    Die betragsgrößte Komponente dieses Vektors ist die Näherung { "$\\mu_{⟦k⟧}$" }, und Division durch sie ergibt
    { "$x_{⟦k⟧}$" }.
scale-and-invert =
    Wir teilen { "$y_{⟦k⟧}$" } durch die betragsgrößte Komponente { "$m_{⟦k⟧}$" } (bei mehreren die erste) und
    erhalten { "$x_{⟦k⟧}$" }. Da { "$m_{⟦k⟧}$" } den Wert $1/(⟦λ⟧ - s)$ annähert, ist
    { "$\\mu_{⟦k⟧} = s + 1/m_{⟦k⟧}$" } die Näherung für $⟦λ⟧$.
scale-by-length-and-estimate =
    Wir normieren { "$y_{⟦k⟧}$" } auf die Länge 1 und erhalten { "$x_{⟦k⟧}$" }. Die Näherung { "$\\mu_{⟦k⟧}$" } ist
    dessen Rayleigh-Quotient.
solve-system = Wir lösen ${ $system }$.
check-system = der Gauß-Algorithmus liefert dieselbe Lösung.
shift-is-eigenvalue =
    Der Shift $s$ ist selbst ein Eigenwert. Also ist $⟦A⟧ - s I$ singulär, und kein Schritt ist möglich.
estimate-is-eigenvalue =
    ${ $estimate }$ ist exakt ein Eigenwert. Das nächste System ist also singulär, und die Iteration endet.
iterate-is-zero =
    Schritt { $k } liefert den Nullvektor, der sich nicht normieren lässt. Also ist ${ $vector }$ ein Eigenvektor
    zum Eigenwert 0, und die Iteration endet.
start-lacks = { $way ->
    [largest] ${ $eigenvalue }$ ist dominant, aber $x_0$ hat keinen Anteil in Richtung der zugehörigen Eigenvektoren;
        die exakte Iteration findet diesen Eigenwert daher nie. Auf einem Rechner würden Rundungsfehler einen solchen
        Anteil erzeugen.
   *[nearest] ${ $eigenvalue }$ liegt dem Shift am nächsten, aber $x_0$ hat keinen Anteil in Richtung der zugehörigen
        Eigenvektoren; die exakte Iteration findet diesen Eigenwert daher nie. Auf einem Rechner würden
        Rundungsfehler einen solchen Anteil erzeugen.
}
only-zero-left = $x_0$ liegt im Hauptraum zum Eigenwert 0, wird also von einer Potenz von $⟦A⟧$ auf null abgebildet.
pair-dominates = { $way ->
    [largest] Der komplexe Eigenwert ${ $eigenvalue }$ und der dazu konjugierte dominieren die Iteration, also dreht
        sich der Vektor immer weiter.
   *[nearest] Der komplexe Eigenwert ${ $eigenvalue }$ und der dazu konjugierte sind gleich weit vom Shift entfernt
        und dominieren die Iteration, also dreht sich der Vektor immer weiter.
}
equal-moduli = { $way ->
    [largest] ${ $eigenvalue }$ und ${ $other }$ haben denselben Betrag, also ist keiner von beiden dominant, und die
        Vektoren konvergieren nicht.
   *[nearest] ${ $eigenvalue }$ und ${ $other }$ sind gleich weit vom Shift entfernt, also konvergieren die Vektoren
        nicht.
}
start-is-eigenvector = $x_0$ ist bereits ein Eigenvektor zu ${ $eigenvalue }$, also ändert sich die Richtung nie.
tends-to = { $way ->
    [largest] ${ $eigenvalue }$ ist dominant, und $x_0$ hat einen Anteil in Richtung des zugehörigen Eigenvektors.
        Also konvergieren die Näherungen gegen diesen Eigenwert.
   *[nearest] ${ $eigenvalue }$ liegt dem Shift am nächsten, und $x_0$ hat einen Anteil in Richtung des zugehörigen
        Eigenvektors. Also konvergieren die Näherungen gegen diesen Eigenwert.
}
tends-to-next = Die Näherungen konvergieren stattdessen gegen ${ $eigenvalue }$.
tends-slowly =
    Der Eigenwert ${ $eigenvalue }$ ist defektiv, also konvergieren die Näherungen nur wie eine Potenz von $1/⟦k⟧$
    gegen ihn.
rate-squared =
    Da $⟦A⟧$ symmetrisch ist, ist der Fehler des Rayleigh-Quotienten etwa das Quadrat des Fehlers seines Vektors.
largest-flips =
    Im letzten Schritt ist die betragsgrößte Komponente an eine Stelle gewandert, an der der vorige Vektor negativ
    war; dadurch hat die Näherung das falsche Vorzeichen. Mit dem Rayleigh-Quotienten lässt sich das vermeiden.
nearest-eigenvalue = Der reelle Eigenwert, der der letzten Näherung am nächsten liegt, ist ${ $eigenvalue }$.
no-real-eigenvalue = Keiner ist reell, also kann sich kein reeller Vektor einem Eigenvektor nähern.
does-not-converge = Die Iteration konvergiert nicht gegen ein Eigenpaar.
caveat-start-lacks = { $way ->
    [largest] Der dominante Eigenwert ${ $eigenvalue }$ wird nicht gefunden, weil $x_0$ keinen Anteil in Richtung
        seiner Eigenvektoren hat.
   *[nearest] Der dem Shift nächste Eigenwert ${ $eigenvalue }$ wird nicht gefunden, weil $x_0$ keinen Anteil in
        Richtung seiner Eigenvektoren hat.
}
caveat-slow = Ein mehrfacher Eigenwert verlangsamt die Iteration; die Näherungen können daher weit von den Eigenwerten entfernt sein.
caveat-equal-moduli = Zwei Eigenwerte haben denselben Betrag; die Näherungen müssen daher nicht gegen die Eigenwerte konvergieren.
caveat-no-progress = Der Fehler ist in diesen Schritten nicht kleiner geworden; die Näherungen sind daher nicht verlässlich.

## Jacobi’s rotations and the QR algorithm

jacobi-title = Jacobi-Verfahren
jacobi-summary =
    Für symmetrische Matrizen. Jede Drehung macht den betragsgrößten Eintrag außerhalb der Diagonale zu null. Die
    Matrizen streben gegen eine Diagonalmatrix, und das Produkt der Drehungen liefert die Eigenvektoren.
jacobi-rule =
    Jeder Schritt annulliert den betragsgrößten Eintrag { "$a_{ij}$" } außerhalb der Diagonale (bei mehreren den
    ersten). Die Drehmatrix $G$ hat $\cos \theta$ an den Stellen $(i, i)$ und $(j, j)$, $-\sin \theta$ an der Stelle
    $(i, j)$ und $\sin \theta$ an der Stelle $(j, i)$; dabei gilt
    { "$\\tan 2\\theta = 2 a_{ij}/(a_{ii} - a_{jj})$" } und $-\pi/4 < \theta \le \pi/4$.
jacobi-pivot = In ${ $matrix }$ steht das Pivotelement in Zeile { $row } und Spalte { $column }.
jacobi-half-angle =
    Dann ist { "$\\cos 2\\theta = 1/\\sqrt{1 + \\tan^2 2\\theta}$" },
    { "$\\cos \\theta = \\sqrt{(1 + \\cos 2\\theta)/2}$" } und
    { "$\\sin \\theta = \\pm\\sqrt{(1 - \\cos 2\\theta)/2}$" } mit dem Vorzeichen von $\tan 2\theta$.
jacobi-quarter = Die beiden Diagonaleinträge sind gleich, also ist $\theta = \pi/4$.
jacobi-converges =
    Jede Drehung verringert die Quadratsumme der Einträge außerhalb der Diagonale um { "$2 a_{ij}^2$" }, und zwar auf
    höchstens ${ $factor }$ ihres Werts. Also konvergiert die Diagonale gegen die Eigenwerte, asymptotisch sogar
    quadratisch.
jacobi-vectors = Spalte $j$ des Produkts $V$ der Drehmatrizen ist näherungsweise ein Eigenvektor zu $\mu_j$.
check-jacobi = $⟦A⟧ V = V { $matrix }$.
qr-title = QR-Algorithmus
qr-summary =
    Man zerlegt die Matrix in $Q R$ mit orthogonalem $Q$ und einer oberen Dreiecksmatrix $R$ und multipliziert die
    Faktoren in umgekehrter Reihenfolge. Alle so entstehenden Matrizen sind ähnlich; sie streben gegen
    Dreiecksgestalt, wenn die Eigenwerte verschiedene Beträge haben. Shifts beschleunigen das Verfahren erheblich.
qr-rule =
    In jedem Schritt zerlegen wir die vorige Matrix in $Q R$ mit orthogonalem $Q$ und einer oberen Dreiecksmatrix
    $R$ mit positiver Diagonale. Die nächste Matrix ist $R Q$; sie hat dieselben Eigenwerte.
qr-shifted-rule = { $kind ->
    [rayleigh] In jedem Schritt nehmen wir den letzten Diagonaleintrag als Shift $s$ und zerlegen die Matrix minus
        $s I$ in $Q R$ mit orthogonalem $Q$ und einer oberen Dreiecksmatrix $R$ mit positiver Diagonale. Die nächste
        Matrix ist $R Q + s I$; sie hat dieselben Eigenwerte.
   *[wilkinson] Der Shift $s$ ist derjenige Eigenwert des letzten zweireihigen Blocks, der dem letzten Eintrag näher
        liegt: bei gleichem Abstand der kleinere und, falls keiner reell ist, dieser Eintrag selbst. In jedem
        Schritt zerlegen wir die Matrix minus $s I$ in $Q R$ mit orthogonalem $Q$ und einer oberen Dreiecksmatrix
        $R$ mit positiver Diagonale. Die nächste Matrix ist $R Q + s I$; sie hat dieselben Eigenwerte.
}
qr-gram-schmidt =
    Nach dem Gram-Schmidt-Verfahren ziehen wir von jeder Spalte $a_j$ ihre Projektionen auf die vorangehenden $q_i$
    ab und erhalten $u_j$; Normieren ergibt $q_j$.
qr-factors = Die Faktoren von ${ $matrix }$ sind
qr-singular =
    Die zu zerlegende Matrix ist singulär, also hat $R$ eine 0 auf der Diagonale. Die zugehörige Spalte von $Q$
    gewinnen wir aus dem ersten Einheitsvektor, der von den vorangehenden Spalten linear unabhängig ist.
qr-deflate =
    Die Einträge links der letzten Eigenwerte sind nun vernachlässigbar. Wir setzen sie gleich 0 und fahren mit dem
    linken oberen Block $B$ der Ordnung { $size } fort.
qr-all-deflated = { $count ->
    [0] Jeder Eintrag, der verschwinden soll, ist vernachlässigbar, also ist kein Schritt nötig.
   *[other] Nach Schritt { $count } ist jeder Eintrag, der verschwinden soll, vernachlässigbar.
}
qr-blocks =
    Reelle Matrizen können nicht gegen eine Dreiecksmatrix mit nicht reellen Eigenwerten streben. Für jedes Paar
    bleibt ein zweireihiger Block auf der Diagonale, dessen Eigenwerte die Näherungen sind.
qr-equal-moduli =
    ${ $eigenvalue }$ und ${ $other }$ haben denselben Betrag, also müssen die Einträge, die sie koppeln, nicht
    verschwinden. Ein Shift würde sie trennen.
qr-repeated =
    ${ $eigenvalue }$ ist ein mehrfacher Eigenwert, der nicht reell ist oder zu wenige Eigenvektoren hat. Die
    zugehörigen Kopplungseinträge verschwinden daher nur langsam oder gar nicht.
qr-moduli-differ = { $spectrum ->
    [simple] Die Eigenwerte haben verschiedene Beträge, also konvergiert die Iteration.
   *[other] Abgesehen von gleichen oder konjugierten haben die Eigenwerte verschiedene Beträge, also konvergiert die
        Iteration.
}
qr-shifted-speed = { $kind ->
    [rayleigh] Sobald der Shift nahe bei einem einfachen reellen Eigenwert liegt, gehen die Einträge links davon
        quadratisch gegen null, für symmetrisches $⟦A⟧$ kubisch. Ein Shift genau in der Mitte zwischen zwei
        Eigenwerten kann stagnieren, und kein reeller Shift nähert sich einem komplexen Paar.
   *[wilkinson] Sobald der Shift nahe bei einem einfachen reellen Eigenwert liegt, gehen die Einträge links davon
        quadratisch gegen null, für symmetrisches $⟦A⟧$ kubisch. Kein reeller Shift nähert sich einem komplexen
        Paar.
}

## Around the working

check = **Probe:** { $statement }
for-eigenvalue = Für { $eigenvalue }
division-lead = Mit { $divisor }:
division-lead-after-case = Das Horner-Schema liefert
division-lead-rounded = Mit { $divisor } (Einträge gerundet):
division-caption-rounded = { $divisor } (Einträge gerundet)
image-is-svg = SVG-Bild: { $description }
image-not-found = Bild nicht gefunden: { $description }
division-continues = Fortsetzung der Zeilen:
long-numbers = Die Nummern in spitzen Klammern stehen für die folgenden Zahlen, die zu lang für ihren Platz sind:

## The sections of a solution

comparison = Die Verfahren im Vergleich
characteristic-polynomial = Charakteristisches Polynom
plane = In der komplexen Ebene
answer = Ergebnis
comparison-method = Verfahren
comparison-additions = Additionen
comparison-multiplications = Multiplikationen
comparison-largest = Größte Zahl
comparison-agrees = Stimmt überein
comparison-digits = { $count ->
    [one] { $count } Stelle
   *[other] { $count } Stellen
}
yes = ja
no = nein
comparison-counted =
    Gezählt sind die Operationen, mit denen jedes Verfahren das charakteristische Polynom bestimmt hat.
    Subtraktionen zählen als Additionen, Divisionen als Multiplikationen; Proben, Additionen von 0 und
    Multiplikationen mit 0 oder 1 zählen nicht. Die größte Zahl ist der größte Zähler oder Nenner in der exakt
    geführten Rechnung. Jedes Polynom wurde mit einem unabhängig berechneten verglichen.
comparison-limit = `{ $method }` (bis Ordnung { $order })
comparison-skipped = Die Matrix ist zu groß für { $methods }.
plane-description =
    Die komplexe Ebene mit { $discs ->
        [one] { $discs } Gerschgorin-Kreis
       *[other] { $discs } Gerschgorin-Kreisen
    } und { $count ->
        [one] { $count } Eigenwert
       *[other] { $count } verschiedenen Eigenwerten
    }: { $real } auf der reellen Achse und { $others } außerhalb. Die Werte stehen in der Ergebnistabelle.
plane-of-discs = { $discs ->
    [one] Die komplexe Ebene mit einem Gerschgorin-Kreis, dessen Mittelpunkt und Radius in der Tabelle stehen.
   *[other] Die komplexe Ebene mit den { $discs } Gerschgorin-Kreisen der Zeilen, deren Mittelpunkte und Radien in
        der Tabelle stehen.
}
plane-caption =
    Jeder Eigenwert liegt in einem Gerschgorin-Kreis. Jede Zeile liefert einen; der Mittelpunkt ist der
    Diagonaleintrag, der Radius die Summe der Beträge der übrigen Einträge.
comparison-unsuited = Diese Einträge eignen sich nicht für { $methods }.

## Questions

ask = Bestimmen Sie { $results } von $⟦A⟧$.
ask-eigenvalues = die Eigenwerte
ask-eigenvectors = die Eigenvektoren
ask-left-eigenvectors = die Linkseigenvektoren
ask-minimal-polynomial = das Minimalpolynom
ask-jordan-form = die Jordansche Normalform
ask-jordan-basis =
    Bestimmen Sie die Jordansche Normalform $J$ von $⟦A⟧$ und eine Matrix $⟦P⟧$ mit { "$⟦A⟧ = ⟦P⟧ J ⟦P⟧^{-1}$" }.
ask-polynomial = das charakteristische Polynom
ask-inverse = Bestimmen Sie die Inverse von $⟦A⟧$, falls sie existiert.
ask-diagonalization = Diagonalisieren Sie $⟦A⟧$ oder zeigen Sie, dass dies nicht möglich ist.
ask-given = { $count ->
    [one] Sie dürfen verwenden, dass { $values } ein Eigenwert ist.
   *[other] Sie dürfen verwenden, dass { $values } Eigenwerte sind.
}
ask-given-again = Geben Sie die Eigenwerte mit ihren Vielfachheiten an.
ask-methods = { $count ->
    [one] Methode: { $methods }.
   *[other] Methoden: { $methods }.
}
method-in-sentence = { $method ->
   *[other] { $title }
}
method-with-options = { $method } ({ $options })
option-flag = { $option ->
    [short] Kurzform
   *[other] { $option }
}
option-choice = { $choice ->
    [first-row] Form mit erster Zeile
    [first-column] Form mit erster Spalte
    [last-row] Form mit letzter Zeile
    [last-column] Form mit letzter Spalte
   *[other] { $option }: { $choice }
}
option-vector = { $option ->
    [start] Startvektor { $components }
   *[other] { $option } { $components }
}

## Quizzes for course systems

quiz-numbers =
    Tragen Sie in jedes Feld eine ganze Zahl, einen gekürzten Bruch oder andernfalls eine auf { $places }
    Nachkommastellen gerundete Dezimalzahl ein. Verwenden Sie keine Wurzeln, Potenzen oder Leerzeichen. Schreiben Sie
    das Minuszeichen als Bindestrich.
quiz-decimal-mark = Verwenden Sie das Dezimaltrennzeichen Ihrer Moodle-Sprache: bei deutschen Menüs das Komma, bei englischen den Punkt.
quiz-most-places = Geben Sie höchstens { $places } Nachkommastellen an.
quiz-round-last =
    Runden Sie erst die Endergebnisse; ein aus einem gerundeten Eigenwert berechneter Vektor kann als falsch gelten.
quiz-coefficients = Geben Sie die Koeffizienten von ${ $polynomial }$ an.
quiz-monic = Wählen Sie den Leitkoeffizienten 1 und tragen Sie für höhere Potenzen 0 ein.
quiz-eigenvalues-by-modulus = { $numbers ->
    [complex] Ordnen Sie die Eigenwerte nach fallendem Betrag, bei gleichem Betrag nach fallendem Realteil und dann nach
        fallendem Imaginärteil. Führen Sie jeden so oft auf, wie seine algebraische Vielfachheit angibt.
   *[real] Ordnen Sie die Eigenwerte nach fallendem Betrag, bei gleichem Betrag den positiven zuerst. Führen Sie jeden so
        oft auf, wie seine algebraische Vielfachheit angibt.
}
quiz-echelon-eigenvectors = { $side ->
    [left] Geben Sie zu jedem Eigenwert Ihrer Liste den Linkseigenvektor, also den Eigenvektor von { "$⟦A⟧^{T}$" }, an,
        dessen erste von null verschiedene Komponente 1 ist.
   *[right] Geben Sie zu jedem Eigenwert Ihrer Liste den Eigenvektor an, dessen erste von null verschiedene Komponente 1
        ist.
}
quiz-repeated-eigenvalue =
    Geben Sie zu einem mehrfachen Eigenwert die Basis des Eigenraums an, deren Vektoren als Zeilen in reduzierter
    Zeilenstufenform stehen. Sind es zu wenige, tragen Sie in jedes übrige Feld dieses Eigenwerts „{ $word }“ ein.
quiz-jordan =
    Setzen Sie die Eigenwerte in dieser Reihenfolge auf die Diagonale von $J$, jeweils die größeren Blöcke zuerst.
    Geben Sie die Einträge direkt über der Diagonale an, jeweils 0 oder 1.
quiz-if-any = Falls das Gesuchte nicht existiert, tragen Sie in jedes Feld „{ $word }“ ein.
quiz-diagonalizable = Ist $⟦A⟧$ über den komplexen Zahlen diagonalisierbar?
quiz-singular-values =
    Geben Sie die Singulärwerte vom größten zum kleinsten an, einschließlich Wiederholungen und Nullen.
quiz-signature =
    Geben Sie an, wie viele Koeffizienten in der Hauptachsenform positiv, negativ und null sind, sowie die
    Extremwerte auf der Einheitssphäre.
quiz-verify =
    Geben Sie zu jedem Vektor den Eigenwert an oder tragen Sie „{ $word }“ ein, falls er kein Eigenvektor ist.
quiz-radii = Geben Sie den Radius jedes Zeilenkreises an.
quiz-converges = Konvergieren die Potenzen von $⟦A⟧$?
quiz-type = Von welchem Typ ist der Ursprung?
quiz-stability = Welches Stabilitätsverhalten hat der Ursprung?
quiz-write-number = Tragen Sie die Nummer Ihrer Antwort ein.
quiz-rest-elsewhere = Was diese Felder nicht abdecken, ist Gegenstand einer eigenen Frage.
quiz-write-out = Schreiben Sie Ihre Lösung zur Korrektur auf oder hängen Sie sie als Datei an: { $parts }.
quiz-write-all = Schreiben Sie Ihre Lösung zur Korrektur auf oder hängen Sie sie als Datei an.
quiz-is-right = Ist { $choice } richtig?
quiz-polynomial = Charakteristisches Polynom

## The page that checks an answer

test-title = Ergebnis prüfen
test-help =
    Geben Sie Zahlen wie -3/4, 1+2i oder (1+sqrt(5))/2 und Vektoren wie (1; -2; 0) ein. Eine gerundete Dezimalzahl
    braucht mindestens zwei Nachkommastellen.
test-eigenvalue = Ein Eigenwert
test-vector = Ein Eigenvektor
test-polynomial = Das charakteristische Polynom
test-button = Prüfen
test-variable = $⟦var⟧$
tested-eigenvalue = Richtig: das ist ein Eigenwert.
tested-eigenvalues = Richtig: jede dieser Zahlen ist ein Eigenwert.
tested-eigenvector = Richtig: das ist ein Eigenvektor zu $⟦λ⟧$ = { $number }.
tested-polynomial = Richtig: das ist das charakteristische Polynom.
tested-rounded = Richtig im Rahmen der angegebenen Stellen.
tested-rounded-vector = Richtig im Rahmen der angegebenen Stellen: das ist ein Eigenvektor zu $⟦λ⟧$ = { $number }.
tested-negated = Richtig, nur verwendet diese Vorlesung die Determinante mit dem entgegengesetzten Vorzeichen.
tested-zero = Nein: der Nullvektor ist nie ein Eigenvektor.
tested-no-eigenvalue =
    Nein: an der Stelle { $number } hat das charakteristische Polynom den Wert { $value } und nicht 0.
tested-no-eigenvector =
    Nein: es ist $⟦A⟧ ⟦x⟧$ = { $image }, aber mit $⟦λ⟧$ = { $number } erhalten Sie $⟦λ⟧ ⟦x⟧$ = { $multiple }.
tested-wrong-constant = Nein: das konstante Glied ist nicht { $value }.
tested-wrong-coefficient = Nein: der Koeffizient von $⟦var⟧$ hoch { $power } ist nicht { $value }.
test-unread-number = Die Eingabe lässt sich nicht als Zahl lesen.
test-unread-vector =
    Die Eingabe lässt sich nicht als Vektor lesen. Geben Sie { $count } Komponenten ein, getrennt durch Semikolons.
test-unread-polynomial =
    Die Eingabe lässt sich nicht als Polynom lesen. Schreiben Sie etwa x^2 - 3x + 2 oder (x - 1)(x - 2).

## Sheets. From here on, messages are plain text.

problem = Aufgabe { $label }
points = { $count ->
    [one] { $number } Punkt
   *[other] { $number } Punkte
}
worked-example = Musterbeispiel
solutions = Lösungen
questions = Aufgaben
answers = Ergebnisse
sheet-name = { $sheet ->
    [questions] Aufgaben
    [answers] Ergebnisse
   *[solutions] Lösungen
}
page-title = { $title }: { $sheet }
page-title-variant = { $page }, { $name }
due = Abgabe: { $date }
student-name = Name:
field = { $name }:
score-problem = Aufgabe
score-points = Punkte
score-marks = Erreicht
total = Summe
hint = Hinweis
hint-lead = Hinweis:
true-or-false = Wahr oder falsch?
true-or-false-signs = oder falsch, wahr/falsch, oder widerleg
is-true = Wahr
is-false = Falsch
solution = Lösung
remark-lead = Bemerkung:
rubric-lead = Bewertung:
see-solution = Siehe Lösungsblatt.
no-answer = Keine Lösung angegeben.
contents = Inhalt
sheets-and-formats = Blätter und Formate
sheet-in-format = { $sheet } als { $format }
copy-latex = Als LaTeX kopieren
copy-text = Als Text kopieren
copied = Kopiert
to-copy = Die Matrix zum Kopieren
show-first-step = Ersten Schritt anzeigen
show-next-step = Nächsten Schritt anzeigen
show-all-steps = Ganze Lösung anzeigen
page-number = Seite { $page }
page-of = Seite { $page } von { $count }

## The marking table

marking-table = Korrekturtabelle
marking-title = { $title }: Korrekturtabelle
marking-variant = Variante
marking-answer = { $problem }: Ergebnis
marking-matrix = { $problem }: Matrix
marking-eigenvalues = { $problem }: Eigenwerte
marking-results = { $problem }: Ergebnisse
marking-marks = { $problem }: Punkte
marking-see-key = siehe Ergebnisse
brief-singular = singulär
brief-not-symmetric = nicht symmetrisch
brief-periodic = periodisch
brief-no-real-form = keine reelle Normalform
brief-discs = Kreise
brief-not-diagonalizable = nicht diagonalisierbar
brief-diagonalizable = { $numbers ->
    [complex] nur komplex diagonalisierbar
   *[real] diagonalisierbar
}
marking-repeated = { $count ->
    [2] (doppelt)
   *[other] ({ $count }-fach)
}
brief-not-normal = nicht normal
brief-invertible = invertierbar
every-value = jeder Wert
any-other-value = sonst
not-defined = nicht definiert

## Names and choices in quizzes

quiz-none = keine
quiz-kind = { $kind ->
    [saddle] Sattelpunkt
    [node] Knoten mit zwei verschiedenen Eigenwerten
    [star] Sternknoten
    [degenerate-node] entarteter Knoten
    [spiral] Strudel
    [centre] Zentrum
   *[borderline] keiner dieser Typen, da 0 ein Eigenwert ist
}
quiz-written = { $problem }, schriftlicher Teil
quiz-question = { $problem }, Variante { $number }

## The site

site-title = Musterbeispiele
breadcrumbs = Navigationspfad
other-sets = Weitere Übungsblätter
previous = Zurück
next = Weiter
problem-sets = Übungsblätter
variants = Varianten
by-method = Nach Verfahren
by-tag = Nach Schlagwort
kind-method = Verfahren
kind-tag = Schlagwort
examples = Beispiele
source = Quelle: { $source }.
search = Suche
search-site = Website durchsuchen
search-prompt = Titel, Aufgabentexte, Schlagwörter und Verfahren durchsuchen
problem-count = { $count ->
    [one] { $count } Aufgabe
   *[other] { $count } Aufgaben
}
search-found = { $count ->
    [one] { $count } Aufgabe gefunden.
   *[other] { $count } Aufgaben gefunden.
}
search-found-many = { $count } Aufgaben gefunden; angezeigt werden die ersten { $shown }.

## The course that `init` writes

starter-title = Lineare Algebra
starter-intro = Musterbeispiele und Übungsaufgaben zu Eigenwerten.
starter-course = Lineare Algebra I
starter-examples = Erste Beispiele
starter-symmetric = Eine symmetrische Matrix
starter-statement = Bestimmen Sie die Eigenwerte und Eigenvektoren von $A$.
starter-hint = Alle Zeilensummen sind gleich.
starter-defective = Zu wenige Eigenvektoren
starter-tag = Jordansche Normalform
starter-methods = Zwei Verfahren im Vergleich
starter-homework = Übungsblatt 1
starter-due = Freitag der 3. Vorlesungswoche

## Marking

marked-right = Richtig.
marked-rounded = Richtig im Rahmen der angegebenen Dezimalstellen.
marked-follows-on = Gewertet: das folgt richtig aus Ihrem früheren Fehler (Folgefehler).
marked-partly = Teilweise richtig.
marked-wrong = Falsch.
marked-blank = Es wurde keine Antwort gegeben.
marked-pending = Diese Antwort wird von der Lehrkraft bewertet ({ $reason }).
marked-by-teacher = Diese Antwort wird von der Lehrkraft bewertet.
marked-so-far = Bisherige Summe
marked-read-as = Gelesen als
marked-exists = Das Gesuchte existiert durchaus.
marked-does-not-exist = Das Gesuchte existiert nicht.
marked-multiplicities = Die Vielfachheiten stimmen nicht.
marked-products = Die Produkte $⟦A⟧⟦P⟧$ und $⟦P⟧J$ sind verschieden: sie lauten { $left } und { $right }.
marked-wrong-form = Die zweite Matrix hat nicht die verlangte Gestalt oder ist nicht ähnlich zu $⟦A⟧$.
marked-wrong-entries = Anzahl der falschen Einträge: { $count }.
marked-other-value = Für { $point } ergibt Ihre Formel { $typed }, der richtige Wert ist aber { $right }.
marked-no-solution = Ihre Formel erfüllt die Differentialgleichung nicht für alle Werte der Konstanten.
marked-fails-recurrence = Ihre Formel erfüllt die Rekursion nicht für alle Werte der Konstanten.
marked-not-steady = Ein Schritt der Kette führt { $typed } in { $image } über, also ist die Verteilung nicht stationär.
marked-wrong-stability = Der Typ stimmt, die Stabilität aber nicht.
marked-choices = Sie haben { $choices } gewählt.
mistake-diagonal =
    Das sind die Diagonaleinträge, und die Matrix ist keine Dreiecksmatrix. Die Eigenwerte sind die Nullstellen des
    charakteristischen Polynoms.
mistake-signs = Alle Vorzeichen sind vertauscht: der Faktor $⟦λ⟧ - c$ hat die Nullstelle $c$.
mistake-left = Sie haben einen Linkseigenvektor bestimmt, also einen Eigenvektor der Transponierten.
mistake-zero = Der Nullvektor ist nie ein Eigenvektor.
mistake-dependent = Ihre Vektoren sind linear abhängig und bilden daher keine Basis.
mistake-order = Die Spalten der ersten Matrix stehen in anderer Reihenfolge als die Eigenwerte in der zweiten.
mistake-transposed = Zeilen und Spalten sind vertauscht: das ist die Transponierte einer richtigen Antwort.
mistake-not-orthonormal = Die Spalten sind Eigenvektoren, aber nicht orthonormal.
mistake-scale = Ihre Antwort weicht um einen konstanten Faktor von der richtigen ab.
mistake-not-probabilities = Die Komponenten einer stationären Verteilung sind Wahrscheinlichkeiten mit der Summe 1.
mistake-incomplete = Die Antwort ist unvollständig.
mistake-places = Ihre Dezimalzahlen haben zu wenige Stellen.
review-unread = nicht verstanden
review-too-long = zu lang
review-date = sieht wie ein Datum aus
review-ambiguous = mehrdeutig
review-by-hand = von Hand zu bewerten
review-no-column = Spalte fehlt
review-missing = keine Abgabe
review-several = Abgaben: { $count } (die letzte ist bewertet)
form-how-to-type =
    Geben Sie nur die Endergebnisse ein. Schreiben Sie eine Wurzel als sqrt(2), und trennen Sie die Zeilen einer
    Matrix durch Semikolons. Existiert das Gesuchte nicht, so schreiben Sie „{ $word }“.
form-name = Geben Sie Ihren Namen so ein, wie er auf der Kursliste steht.
form-example = Zum Beispiel:
form-any-text = Geben Sie Ihre Antwort ein, oder reichen Sie sie auf Papier ein.
