### French. Model-written; not reviewed by a native speaker.

language-tag = fr
hyphenation = french
decimal-mark = ,
operator-trace = tr
operator-rank = rg
operator-span = Vect
operator-adjugate = adj
operator-sine = sin
matrix-brackets = (
identity-letter = I
row-letter = L
row-arrow = ←
list = { $others } et { $last }
two-sentences = { $first } { $second }
and = et
or = ou
so = , donc
which-gives = , ce qui donne
let = Posons
then = Alors
hence = Ainsi
here = Ici,
in-particular = En particulier,

## Eigenvalues

eigenvalues = Valeurs propres
rounding =
    Le calcul est exact, et chaque valeur approchée est l’arrondi de la valeur exacte. Un calcul à la main sur des
    nombres arrondis donnera d’autres dernières décimales.
change-sign = { $parity ->
    [odd] L’ordre est impair, donc $\det(⟦char⟧)$ en est l’opposé.
   *[even] L’ordre est pair, donc $\det(⟦char⟧)$ lui est égal.
}
method-has-own-letter = Dans cette méthode, $⟦A⟧$ est notée $A$.
factors-as = Les valeurs propres sont les racines de ce polynôme. Sur les rationnels, il se factorise en
does-not-factor = Les valeurs propres sont les racines de ce polynôme, qui est irréductible sur les rationnels.
one-eigenvalue = La seule valeur propre est
eigenvalues-found-numerically =
    Les racines d’un facteur irréductible de degré au moins 3 sont calculées numériquement. Les valeurs propres sont
eigenvalues-in-order = Les valeurs propres sont
check-trace = aux arrondis près, la somme des valeurs propres est égale à la trace.

## Roots by hand

solve-factor = Il reste à résoudre
solve-negated = Les valeurs propres sont les racines de
solving = L’équation
vanishes-when = Le déterminant s’annule lorsque
gives = donne
by-quadratic-formula = se résout à l’aide du discriminant, ce qui donne
by-completing-square = devient, après mise sous forme canonique,
factor-quadratic = Le trinôme se factorise en
given-root = Une valeur propre donnée par l’énoncé est racine : on divise par le facteur correspondant.
given-pair =
    Les coefficients étant rationnels, une valeur propre donnée et sa conjuguée sont toutes deux racines. On divise
    par le trinôme qui a ces deux racines.
take-out-variable = Le terme constant est nul, donc on met $⟦var⟧$ en facteur :
integer-candidates =
    Une racine rationnelle divise nécessairement le terme constant ; les candidats sont donc { $candidates }.
fraction-candidates =
    Une fois les dénominateurs chassés, le terme constant vaut $\pm { $constant }$ et le coefficient dominant
    ${ $leading }$. Une racine rationnelle est le quotient d’un diviseur du premier par un diviseur du second ; les
    candidats sont donc { $candidates }.
many-candidates =
    Une fois les dénominateurs chassés, une racine rationnelle est le quotient d’un diviseur du terme constant par
    un diviseur du coefficient dominant. Ces candidats sont trop nombreux pour être énumérés ; le graphe du polynôme
    suggère celui qui suit.
candidate-values = En notant $p$ ce polynôme, on trouve
candidate-found = En les essayant tour à tour, on trouve la racine ${ $root }$.
how-to-divide-out =
    On divise par le schéma de Horner : on abaisse le premier coefficient, puis on multiplie chaque somme par la
    racine et on ajoute ce produit au coefficient suivant. La dernière somme est nulle, et les autres donnent le
    quotient.
biquadratic = Seules des puissances paires figurent : c’est un trinôme du second degré en $\mu = ⟦var⟧^2$.
square-roots = Chaque $\mu$ donne les deux racines { "$⟦var⟧ = \\pm \\sqrt{\\mu}$" }.
complex-square-roots =
    Chaque $\mu = p + q i$ a deux racines carrées, de parties réelles { "$\\pm \\sqrt{(|\\mu| + p)/2}$" } et de
    parties imaginaires { "$\\pm \\sqrt{(|\\mu| - p)/2}$" }, où $|\mu|^2$ est le terme constant.
binomial =
    Seuls figurent le terme dominant et le terme constant : les { $count } racines sont donc régulièrement réparties
    sur un cercle, pour $j = 0, \ldots, { $last }$.
divides-binomial = Ses racines figurent parmi celles d’un polynôme plus simple :
cofactor-no-root = Aucun d’eux n’est racine.
cofactor-quotient-no-root = Aucun d’eux n’est racine.
cofactor-still-product = En factorisant par la méthode des coefficients indéterminés, on obtient
compare-coefficients =
    Cherchons une factorisation de la forme $(⟦var⟧^2 + a ⟦var⟧ + b)(⟦var⟧^2 + c ⟦var⟧ + d)$. Par identification des
    coefficients, on obtient
try-divisors = En essayant les factorisations de $b d$, on trouve
cofactor-factorization = Ainsi
factors-over-field =
    Les valeurs propres sont les racines de ce polynôme. Sur le corps des coefficients de la matrice, il se factorise
    en
irreducible-over-field =
    Les valeurs propres sont les racines de ce polynôme, qui est irréductible sur le corps des coefficients de la
    matrice.
factorization-over-field = Ainsi
root-by-trial = On trouve une racine par essais successifs, et on divise par le facteur correspondant.
no-root-in-field = Il n’y a pas de racine dans le corps des coefficients de la matrice.

## Newton’s steps

newton-rule =
    On cherche les racines de $f$ par la méthode de Newton : { "$t_{k+1} = t_k - f(t_k)/f'(t_k)$" }. Dans la
    division par $⟦var⟧ - t_k$ selon le schéma de Horner, la dernière somme est $f(t_k)$ ; en divisant de nouveau le
    quotient, on obtient $f'(t_k)$.
newton-next-factor = On procède de même avec le facteur suivant.
newton-bracket = $f$ change de signe entre ces deux points, donc s’y annule. On part du milieu.
newton-complex =
    Il y a plusieurs paires de racines non réelles. La même itération s’applique aux nombres complexes ; on part
    d’un point du demi-plan supérieur où, d’après une table sommaire, $|f|$ est petit.
newton-settled = La valeur ne change plus : c’est donc ${ $eigenvalue }$.
newton-too-close =
    Cette racine est si proche d’une autre, ou de la limite entre deux arrondis, que l’itération demande plus de
    chiffres qu’il n’en est affiché.
newton-quadratic =
    Ces racines ôtées, il reste un trinôme $⟦var⟧^2 - s ⟦var⟧ + p$. Les coefficients de $f$ donnent la somme et le
    produit de toutes ses racines, d’où la somme $s$ et le produit $p$ des deux dernières.

## Eigenvectors

left-as-columns = Chacun est écrit ici en colonne $⟦y⟧$, avec { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }.
eigenvectors = Vecteurs propres
left-eigenvectors = Vecteurs propres à gauche
conjugate =
    Comme $⟦A⟧$ est réelle et que cette valeur propre est la conjuguée de ${ $other }$, on prend le vecteur propre
    conjugué :
by-conjugation = Par conjugaison,
after-scaling = , ou encore, à un facteur près,
scale-to-simplest = Tout multiple non nul est encore un vecteur propre, donc on peut prendre
scale-by-first = On divise par la première composante non nulle :
scale-by-last = On divise par la dernière composante non nulle :
scale-by-largest = On divise par la composante de plus grand module :
scale-to-length-one = On norme le vecteur, en prenant positive sa première composante non nulle :
gives-eigenvector = On obtient un vecteur propre.
gives-another-eigenvector = On en obtient un autre, linéairement indépendant des précédents.
eigenspace = Le sous-espace propre est $E({ $eigenvalue }{ ") = \\operatorname{span}\\{" }{ $vectors }{ "\\}$" }.
check-eigenvector = { $count ->
    [one] le produit est égal au vecteur multiplié par la valeur propre.
   *[other] chaque produit est égal au vecteur multiplié par la valeur propre.
}
check-residual = les résidus sont nuls aux arrondis près.

## Row reduction

entries-rounded =
    Les coefficients sont arrondis, mais les zéros sont exacts. Sur une flèche, { "$a_{ij}$" } désigne le coefficient
    de la ligne $i$ et de la colonne $j$ de la matrice précédente.
row-reduces-to = est équivalente par lignes à
every-vector = , donc tout vecteur non nul est un vecteur propre. Une base est donnée par
has-zero-column =
    n’a que des zéros dans la colonne { $number }. La valeur propre étant simple, son sous-espace propre est engendré par
taking = Le choix
solutions-are = { $count ->
    [one] Les solutions sont les multiples de
   *[other] Il y a { $count } inconnues libres, et une base de l’espace des solutions est donnée par
}
put-free-variable = { $count ->
    [1] En posant ${ $name } = 1$, on obtient un vecteur propre.
   *[other] En posant ${ $name } = 1$, toute autre inconnue libre étant nulle, on obtient un vecteur propre.
}

## Tables from the adjugate

first-lines = { $line ->
    [row] La première ligne de chaque matrice donne
   *[column] La première colonne de chaque matrice donne
}
how-to-divide =
    On évalue chaque composante par le schéma de Horner. On écrit ses coefficients sur une ligne et on abaisse le
    premier ; puis on multiplie chaque somme par $⟦λ⟧$ et on ajoute ce produit au coefficient suivant. La dernière
    somme est la valeur cherchée.
table-left-out = Le tableau, aussi long que le premier, est omis. Les dernières sommes forment un vecteur propre.
last-sums = Les dernières sommes forment un vecteur propre.
adjugate-gives-rank =
    La transposée de la comatrice n’est pas nulle ici, donc $⟦A⟧ - ⟦λ⟧ I$ est de rang { $rank }, et le sous-espace
    propre de cette valeur propre multiple est de dimension 1.
lines-vanish = { $line ->
    [row] Toutes les lignes s’annulent en cette valeur propre. En les divisant par leur facteur commun, on obtient
        des vecteurs propres : on supprime donc la dernière somme et on recommence la division avec le même $⟦λ⟧$,
        soit { $division } divisions en tout.
   *[column] Toutes les colonnes s’annulent en cette valeur propre. En les divisant par leur facteur commun, on
        obtient des vecteurs propres : on supprime donc la dernière somme et on recommence la division avec le même
        $⟦λ⟧$, soit { $division } divisions en tout.
}
take-first-line = { $line ->
    [row] Prenons la première ligne.
   *[column] Prenons la première colonne.
}
take-second-line = { $line ->
    [row] La première ligne donne ici le vecteur nul : on prend la ligne 2.
   *[column] La première colonne donne ici le vecteur nul : on prend la colonne 2.
}
take-later-line = { $line ->
    [row] Les { $count } premières lignes donnent ici le vecteur nul : on prend la ligne { $number }.
   *[column] Les { $count } premières colonnes donnent ici le vecteur nul : on prend la colonne { $number }.
}
take-another-line = { $line ->
    [row] Pour un autre vecteur propre indépendant, on prend la ligne { $number }.
   *[column] Pour un autre vecteur propre indépendant, on prend la colonne { $number }.
}
weigh-lines = { $line ->
    [row] Aucune ligne ne donne à elle seule un autre vecteur propre, ce qui peut arriver quand les blocs de Jordan
        sont de tailles différentes. On combine les lignes avec des poids $w$ qui annulent les restes de la division
        { $division }, puis on divise une fois de plus.
   *[column] Aucune colonne ne donne à elle seule un autre vecteur propre, ce qui peut arriver quand les blocs de
        Jordan sont de tailles différentes. On combine les colonnes avec des poids $w$ qui annulent les restes de la
        division { $division }, puis on divise une fois de plus.
}

## Companion forms

companion-one-block =
    On prend égale à 1 la composante située à une extrémité. Chaque équation donne alors la composante suivante, et
    la dernière est l’équation caractéristique.
companion-blocks =
    Notons $t_j$ la composante située à une extrémité du bloc $j$. Les équations du bloc donnent alors ses autres
    composantes de proche en proche :
another-scale-factors = Une autre solution indépendante de $M t = 0$ est
solve-scale-factors = On résout $M t = 0$ bloc après bloc.
carry-back = On substitue la valeur propre, puis on revient à un vecteur propre de $⟦A⟧$.
companion-left-over = Il reste une équation par bloc. Ces équations forment le système $M t = 0$, d’inconnues $t_j$.

## Traces

add-diagonals = On fait la somme de chaque diagonale.

## Determinants

determinants-of-three =
    On développe un déterminant d’ordre 3 par rapport à la ligne qui contient le plus de zéros, ou à défaut la
    première.
determinants-by-clearing =
    Ajouter à une ligne un multiple d’une autre ne change pas un déterminant. On fait donc apparaître des zéros dans
    la colonne du coefficient marqué et on développe par rapport à celle-ci, jusqu’à se ramener à l’ordre 3.

## The inverse

inverse = Inverse
singular =
    Le terme constant du polynôme caractéristique est $\det(-⟦A⟧)$. Il est nul, donc $⟦A⟧$ n’est pas inversible.
check-inverse = { "$⟦A⟧ ⟦A⟧^{-1} = I$" }.
gauss-jordan =
    Le terme constant du polynôme caractéristique est non nul, donc $⟦A⟧$ est inversible. On lui accole $I$, et on
    ramène la moitié gauche à $I$ par opérations élémentaires sur les lignes.
right-half = La moitié droite est alors l’inverse.
right-half-unlisted =
    Les opérations élémentaires sont trop nombreuses pour être détaillées. Elles font apparaître l’inverse dans la
    moitié droite.
answer-singular = $⟦A⟧$ n’est pas inversible.

## Eigenvectors that no method has found

left-by-transpose =
    Un vecteur propre à gauche vérifie { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" } : c’est donc un vecteur propre de
    { "$⟦A⟧^{T}$" }.
adjugate-from-polynomial =
    En une valeur propre, toute colonne non nulle de la transposée de la comatrice, { "$\\operatorname{adj}" }(⟦var⟧
    I - { $matrix })$, est un vecteur propre. Par puissances décroissantes, ses coefficients sont $B_0 = I$ et $B_k
    = { $matrix } { "B_{k-1}" } + p_k I$, où $p_k$ est le coefficient de { "$⟦var⟧^{n-k}$" } dans le polynôme
    caractéristique.

## The minimal polynomial

minimal-polynomial = Polynôme minimal
answer-minimal = Le polynôme minimal est
answer-jordan-form = La forme de Jordan est
answer-inverse = L’inverse est
minimal-same-factors =
    Le polynôme minimal a les mêmes facteurs irréductibles que le polynôme caractéristique, avec des exposants
    éventuellement plus petits.
minimal-no-repeats = Le polynôme caractéristique n’a pas de facteur multiple : c’est donc le polynôme minimal.
minimal-from-multiplicities =
    ${ $eigenvalue }$ est de multiplicité algébrique { $algebraic } et de multiplicité géométrique { $geometric },
    donc son plus grand bloc de Jordan est de taille { $size }. C’est l’exposant de son facteur dans le polynôme
    minimal.
check-minimal = $m(⟦A⟧) = 0$.
minimal-power =
    Le facteur $f$ suivant est de multiplicité { $multiplicity }. Son exposant dans le polynôme minimal est le plus
    petit $k$ pour lequel $f(⟦A⟧)^k$ est de rang { $rank }.

## The Jordan form and diagonalization

jordan-form = Réduite de Jordan
diagonalization = Diagonalisation
not-diagonalizable =
    $⟦A⟧$ n’est pas diagonalisable : ${ $eigenvalue }$ est de multiplicité algébrique { $multiplicity }, mais de
    multiplicité géométrique { $dimension }.
diagonalizable = { $numbers ->
    [complex] Les vecteurs propres forment une base, donc $⟦A⟧$ est diagonalisable sur { "$\\mathbb{C}$" }. Ce sont
        les colonnes de $⟦P⟧$, et les valeurs propres associées figurent dans le même ordre sur la diagonale de
        ${ $form }$.
   *[real] Les vecteurs propres forment une base, donc $⟦A⟧$ est diagonalisable. Ce sont les colonnes de $⟦P⟧$, et
        les valeurs propres associées figurent dans le même ordre sur la diagonale de ${ $form }$.
}
answer-similar = $⟦A⟧ = ⟦P⟧ { $form }{ " ⟦P⟧^{-1}$" }, avec
answer-not-diagonalizable = $⟦A⟧$ n’est pas diagonalisable :
has-multiplicities = est de multiplicité algébrique { $algebraic }, mais de multiplicité géométrique { $geometric }.
answer-only-complex = $⟦A⟧$ est diagonalisable sur { "$\\mathbb{C}$" }, mais pas sur { "$\\mathbb{R}$" }.
form-is-diagonal =
    La réduite de Jordan est diagonale : on prend ${ $form } = { $earlier }$, avec la même matrice $⟦P⟧$.
basis-from-above = On reprend les matrices $⟦P⟧$ et ${ $form }$ obtenues plus haut.
take = Prenons
invert-orthogonal = Les colonnes de $⟦P⟧$ sont orthonormées, donc son inverse est sa transposée.
invert-order-two =
    Pour inverser $⟦P⟧$, on échange ses coefficients diagonaux, on change le signe des deux autres, et on divise par
    le déterminant.
invert-basis = Pour inverser $⟦P⟧$, on applique la méthode du pivot à $[⟦P⟧ \mid I]$.
invert-by-left-vectors =
    Chaque ligne de { "$⟦P⟧^{-1}$" } est un vecteur propre à gauche : une solution de
    { "$⟦y⟧^{T} (⟦A⟧ - ⟦λ⟧ I) = 0$" }, normalisée pour que son produit par la colonne correspondante de $⟦P⟧$ vaille
    1, et par toute autre 0.
check-basis-inverse = { "$⟦P⟧^{-1} ⟦P⟧ = I$" } avec les coefficients exacts.
too-few-eigenvectors = { $count ->
    [one] ${ $eigenvalue }$ est de multiplicité { $multiplicity }, mais son sous-espace propre n’est que de dimension
        1.
   *[other] ${ $eigenvalue }$ est de multiplicité { $multiplicity }, mais son sous-espace propre n’est que de
        dimension { $count }.
}
solve-for-generalized = Pour obtenir un vecteur propre généralisé, on résout
that-is = , dont la matrice augmentée est
one-solution = Une solution est
start-chain-with = Pour éviter les fractions, on commence la chaîne par le vecteur propre
block-for-each-eigenvector =
    Il y a autant de blocs de Jordan que de vecteurs propres indépendants, donc leurs tailles sont { $sizes }.
block-sizes = Les blocs de Jordan ont donc pour tailles { $sizes }.
chains =
    On construit des chaînes de Jordan, dans lesquelles $⟦A⟧ - ⟦λ⟧ I$ envoie chaque vecteur sur le précédent, et le
    premier sur le vecteur nul.
chains-into-columns =
    Les colonnes de $⟦P⟧$ sont les vecteurs propres, chacun suivi de ses vecteurs propres généralisés. Chacune de ces
    chaînes donne un bloc de Jordan de $J$, avec la valeur propre sur la diagonale et des 1 juste au-dessus.
check-similar =
    $⟦A⟧ ⟦P⟧ = ⟦P⟧ { $form }$ avec les coefficients exacts, et les colonnes de $⟦P⟧$ forment une famille libre.
null-spaces =
    Posons ${ $n } = ⟦A⟧ - { $eigenvalue } I$. Le nombre de blocs de Jordan de taille au moins $j$ est $\dim \ker
    { $n }^j - \dim \ker { $n }{ "^{j-1}$" }.
chain-of-one = Pour un bloc de taille 1, on prend un vecteur propre indépendant de ceux déjà choisis.
chain-start =
    Pour un bloc de taille { $size }, on choisit ${ $vector }$ dans le noyau de ${ $power }$ mais hors de celui de
    ${ $lower }$, et on multiplie par ${ $n }$.
chain-independent = Le vecteur propre obtenu doit être indépendant de ceux déjà choisis.

## The table of results

column-eigenvalue = Valeur propre
column-multiplicity = Multiplicité
column-algebraic = Multiplicité algébrique
column-geometric = Multiplicité géométrique
with-multiplicity = (multiplicité { $count })
answer-eigenvalues = { $count ->
    [one] La seule valeur propre est
   *[other] Les valeurs propres sont
}
answer-only-eigenpair = La seule valeur propre, avec une base de son sous-espace propre, est
answer-eigenpairs = { $sides ->
    [left] Les valeurs propres, chacune avec une base de son sous-espace propre à gauche, sont
    [both] Les valeurs propres, chacune avec ses vecteurs propres à droite et à gauche, sont
   *[right] Les valeurs propres et les vecteurs propres associés sont
}
lettered = ({ $letter }) { $title }
part-letters = abcdefghijklmnopqrstuvwxyz
part = Question ({ $letter })
recall = D’après la question ({ $letter }), on a
consider-matrix = On considère la matrice
matrix-of-problem = Soit $⟦A⟧$ la matrice de l’exercice { $label }.

## A matrix from its eigenpairs

eigenpairs = Les éléments propres
ask-eigenpairs =
    Soit $⟦A⟧$ la matrice réelle ${ $order } \times { $order }$ dont les valeurs propres et les vecteurs propres
    sont donnés ci-dessous.
eigenpairs-numbered =
    L’énoncé donne les valeurs propres et des vecteurs propres associés. On les numérote par module décroissant.
eigenpairs-conjugates = $⟦A⟧$ est réelle, donc le conjugué d’un couple propre complexe est encore un couple propre.
eigenpairs-rescaled = Tout multiple non nul d’un vecteur propre convient : prenons ceux-ci.
matrix = La matrice
ask-matrix = Déterminer $⟦A⟧$.
ask-companion =
    Écrire la récurrence sous la forme { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" }, où { "$x_{⟦k⟧}$" } contient des termes
    consécutifs, rangés par indices décroissants.
matrix-from-pairs = On multiplie $⟦A⟧ ⟦P⟧ = ⟦P⟧ ⟦D⟧$ à droite par { "$⟦P⟧^{-1}$" }.

## Powers and recurrences

powers = Puissances
ask-powers-formula = Déterminer une expression de { "$⟦A⟧^{⟦k⟧}$" }.
ask-orbit-formula = Pour { $start }, déterminer une expression de { "$⟦A⟧^{⟦k⟧} x_0$" }.
ask-distribution-formula =
    La ligne $i$ de $⟦A⟧$ contient les probabilités de transition depuis l’état $i$. Pour { $start }, déterminer une
    expression de { "$x_0^{T} ⟦A⟧^{⟦k⟧}$" }.
ask-recurrence-formula =
    Écrire la récurrence sous forme matricielle, et déterminer une expression de { "$a_{⟦k⟧}$" }.
ask-limit = Déterminer la limite quand $⟦k⟧ \to \infty$, si elle existe.
ask-values = Calculer { $values }.
powers-by-form =
    Dans une puissance de $⟦P⟧ { $form }{ " ⟦P⟧^{-1}$" }, les facteurs intérieurs { "$⟦P⟧^{-1} ⟦P⟧$" } se
    simplifient : il suffit donc de calculer les puissances de ${ $form }$.
powers-of-diagonal = Les puissances d’une matrice diagonale se calculent coefficient par coefficient.
powers-of-blocks =
    D’après la formule du binôme, la puissance d’un bloc de Jordan porte { "$\\binom{⟦k⟧}{j} ⟦λ⟧^{⟦k⟧ - j}$" } sur sa
    $j$-ième surdiagonale.
split-off-eigenvalue = Écrivons $⟦A⟧ = ⟦λ⟧ I + N$. Les deux termes commutent, et $N$ est nilpotente.
split-off-real-part =
    Écrivons $⟦A⟧ = a I + B$, où $a$ est la partie réelle des valeurs propres. Les deux termes commutent.
by-binomial-theorem = , donc la formule du binôme donne
acts-as-i-with =
    Cette matrice se comporte donc comme $i$ dans les produits. Le module et un argument de la valeur propre sont
by-de-moivre = , et la formule de Moivre donne
powers-by-rows =
    Chaque ligne de $⟦A⟧$ est une loi de probabilité, donc la loi de la chaîne s’écrit comme un vecteur ligne, que
    l’on multiplie à droite par $⟦A⟧$.
weights-of-chains = On écrit $x_0$ comme combinaison linéaire des colonnes de $⟦P⟧$, en résolvant $⟦P⟧ c = x_0$ :
expand-in-eigenvectors =
    On écrit $x_0$ comme combinaison linéaire des vecteurs propres, avec des coefficients $c_j$ :
check-weights = ces coefficients redonnent le vecteur initial.
powers-of-eigenvectors = $⟦A⟧$ multiplie chaque vecteur propre par sa valeur propre, donc
powers-polar =
    Écrivons une valeur propre complexe sous la forme $r (\cos \theta + i \sin \theta)$. Sa puissance vaut
    { "$r^{⟦k⟧} (\\cos ⟦k⟧ \\theta + i \\sin ⟦k⟧ \\theta)$" }, et la somme de son terme et du terme conjugué est le
    double de la partie réelle.
powers-at-zero = Les termes associés à la valeur propre 0 sont nuls pour $⟦k⟧ \ge { $first }$.
recurrence-last-component = { "$a_{⟦k⟧}$" } est la dernière composante de { "$x_{⟦k⟧} = ⟦A⟧^{⟦k⟧} x_0$" }.
no-negative-powers = $⟦A⟧$ n’est pas inversible, donc ses puissances négatives n’existent pas.
limit-grows = Comme $|{ $eigenvalue }| > 1$, le terme correspondant n’est pas borné.
limit-turns = Comme $|{ $eigenvalue }| = 1$ mais ${ $eigenvalue } \ne 1$, le terme correspondant oscille.
limit-drifts = Le terme associé à la valeur propre 1 contient un facteur $⟦k⟧$, donc il n’est pas borné.
limit-decays = { $count ->
    [0] L’expression ne dépend pas de $⟦k⟧$.
    [one] Comme { $bounds }, le terme associé à cette valeur propre tend vers zéro quand $⟦k⟧ \to \infty$.
   *[other] Comme { $bounds }, les termes associés à ces valeurs propres tendent vers zéro quand $⟦k⟧ \to \infty$.
}
holds-from = pour $⟦k⟧ \ge { $first }$.
limit-is = La limite est
no-limit = Il n’y a pas de limite quand $⟦k⟧ \to \infty$.
holds-for-negative = $⟦A⟧$ est inversible, donc la formule reste valable pour les exposants négatifs.
recurrence = Écriture matricielle de la récurrence
recurrence-as-matrix = { $count ->
    [one] On prend { "$a_{⟦k⟧}$" } pour unique composante de { "$x_{⟦k⟧}$" }.
   *[other] On range { $count } termes consécutifs dans un vecteur { "$x_{⟦k⟧}$" }, par indices décroissants :
}

## Exponentials and differential equations

exponential = Exponentielle de la matrice
ask-exponential = Calculer { "$e^{⟦A⟧ ⟦t⟧}$" }.
exponential-by-form =
    Dans chaque terme de la série définissant { "$e^{⟦A⟧ ⟦t⟧}$" }, on a $⟦A⟧^j = ⟦P⟧ { $form }{ "^j ⟦P⟧^{-1}$" } :
    il suffit donc de calculer l’exponentielle de ${ $form } ⟦t⟧$.
exponential-of-diagonal = Celle-ci est diagonale, de coefficients diagonaux { "$e^{⟦λ⟧ ⟦t⟧}$" }.
exponential-of-blocks =
    L’exponentielle d’un bloc de Jordan porte { "$e^{⟦λ⟧ ⟦t⟧}$" } sur la diagonale, et
    { "$\\frac{⟦t⟧^j}{j!} e^{⟦λ⟧ ⟦t⟧}$" } sur la $j$-ième surdiagonale.
series-ends = , donc la série exponentielle se réduit à une somme finie, et
acts-as-i =
    Les puissances de cette matrice se comportent comme celles de $i$, donc la formule d’Euler reste valable avec
    cette matrice à la place de $i$ :
exponential-pairs =
    La somme des termes associés à deux valeurs propres conjuguées est le double de la partie réelle de l’un d’eux,
    et { "$e^{(a + b i) ⟦t⟧} = e^{a ⟦t⟧} (\\cos b ⟦t⟧ + i \\sin b ⟦t⟧)$" }.
ode = Le système différentiel
ask-ode = { $numbers ->
    [complex] Déterminer la solution générale de $x' = ⟦A⟧ x$.
   *[real] Déterminer la solution générale réelle de $x' = ⟦A⟧ x$.
}
ask-initial-value = { $numbers ->
    [complex] Déterminer la solution générale de $x' = ⟦A⟧ x$, puis la solution vérifiant { $start }.
   *[real] Déterminer la solution générale réelle de $x' = ⟦A⟧ x$, puis la solution vérifiant { $start }.
}
ode-eigenvector = Un vecteur propre $⟦x⟧$ associé à $⟦λ⟧$ fournit la solution { "$e^{⟦λ⟧ ⟦t⟧} ⟦x⟧$" }.
ode-generalized =
    Un vecteur propre généralisé $w$ tel que $(⟦A⟧ - ⟦λ⟧ I) w = ⟦x⟧$ fournit une deuxième solution,
    { "$e^{⟦λ⟧ ⟦t⟧} (w + ⟦t⟧ ⟦x⟧)$" }.
ode-longer-chain =
    Le vecteur suivant de la chaîne fournit { "$e^{⟦λ⟧ ⟦t⟧} (w_2 + ⟦t⟧ w_1 + \\frac{1}{2} ⟦t⟧^2 ⟦x⟧)$" }, et ainsi de
    suite.
ode-pair =
    Pour deux valeurs propres conjuguées, les parties réelle et imaginaire d’une solution complexe sont deux
    solutions réelles. D’après la formule d’Euler,
ode-take-parts = On prend les parties réelle et imaginaire de
check-ode =
    dériver chaque solution revient à la multiplier par $⟦A⟧$, et en $⟦t⟧ = 0$ elles forment une famille libre.
ode-combine = La solution générale est une combinaison linéaire de ces solutions.
ode-at-zero = En $⟦t⟧ = 0$, la condition initiale donne
general-solution = La solution générale est
solution-with = La solution vérifiant
is = est

## Phase portraits

phase-portrait = Portrait de phase
ask-portrait = { $time ->
    [discrete] Pour { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" }, préciser la nature et la stabilité de l’origine, et tracer
        quelques orbites.
   *[continuous] Pour $x' = ⟦A⟧ x$, préciser la nature et la stabilité de l’origine, et tracer l’allure du portrait
        de phase.
}
ask-trajectory = Y faire figurer la solution issue de { $start }.
portrait-rule = { $time ->
    [discrete] La composante selon un vecteur propre croît si $|⟦λ⟧| > 1$ et tend vers zéro si $|⟦λ⟧| < 1$.
   *[continuous] Une solution { "$e^{⟦λ⟧ ⟦t⟧} ⟦x⟧$" } croît en norme si la partie réelle de $⟦λ⟧$ est strictement
        positive, et tend vers zéro si elle est strictement négative.
}
portrait-reason = { $kind ->
    [star] La valeur propre est double et tout vecteur non nul est propre, donc l’origine est un nœud étoilé.
    [degenerate-node] La valeur propre est double et n’a qu’une droite propre, donc l’origine est un nœud dégénéré.
    [centre] Les valeurs propres ne sont pas réelles, et les solutions ne sont ni amplifiées ni amorties. Elles
        restent sur des ellipses, et l’origine est un centre.
   *[saddle] La composante selon l’un des vecteurs propres croît et l’autre tend vers zéro, donc l’origine est un
        point selle.
}
portrait-node-or-spiral = { $kind ->
    [node-sink] Les valeurs propres sont distinctes et strictement négatives, donc l’origine est un nœud.
    [node-source] Les valeurs propres sont distinctes et strictement positives, donc l’origine est un nœud.
    [node-attractor] Les valeurs propres sont réelles, distinctes et de module strictement inférieur à 1, donc
        l’origine est un nœud.
    [node-repellor] Les valeurs propres sont réelles, distinctes et de module strictement supérieur à 1, donc
        l’origine est un nœud.
    [spiral-attractor] Les valeurs propres sont complexes conjuguées, de module strictement inférieur à 1, donc
        l’origine est un foyer.
    [spiral-repellor] Les valeurs propres sont complexes conjuguées, de module strictement supérieur à 1, donc
        l’origine est un foyer.
    [spiral-source] Les valeurs propres sont complexes conjuguées, de partie réelle strictement positive, donc
        l’origine est un foyer.
   *[spiral-sink] Les valeurs propres sont complexes conjuguées, de partie réelle strictement négative, donc
        l’origine est un foyer.
}
portrait-borderline = { $time ->
    [discrete] Une valeur propre vaut $1$ ou $-1$, donc les vecteurs propres associés conservent leur norme. C’est un
        cas limite.
   *[continuous] Une valeur propre vaut $0$, donc tout point du sous-espace propre associé est un point d’équilibre.
}
portrait-stability = { $stability ->
    [asymptotically-stable] Toute solution tend vers l’origine.
    [stable] Toute solution est bornée, mais l’origine n’attire pas les solutions voisines.
    [repels] Aucune solution non nulle n’est bornée.
    [drifts] Il n’y a qu’une droite propre, donc certaines solutions croissent linéairement et ne sont pas bornées.
   *[unstable] Certaines solutions issues de points arbitrairement proches de l’origine ne sont pas bornées.
}
check-portrait = la trace et le déterminant donnent la même stabilité.
portrait-flips =
    Une valeur propre négative change le signe de la composante correspondante à chaque étape, donc les points
    passent alternativement d’un côté à l’autre.
portrait-tangent =
    Près de l’origine, les trajectoires sont tangentes à la direction propre de ${ $slow }$, la valeur propre la plus
    proche de 0. Au loin, elles deviennent parallèles à la direction propre de ${ $fast }$.
portrait-turn = { $sense ->
    [clockwise] La rotation se fait dans le sens horaire, car la vitesse en $(1⟦,⟧ 0)$ est dirigée vers le bas :
   *[anticlockwise] La rotation se fait dans le sens trigonométrique, car la vitesse en $(1⟦,⟧ 0)$ est dirigée vers
        le haut :
}
portrait-turn-discrete = { $sense ->
    [clockwise] La rotation se fait dans le sens horaire, car l’image de $(1⟦,⟧ 0)$ est au-dessous de l’axe des
        $x_1$ :
   *[anticlockwise] La rotation se fait dans le sens trigonométrique, car l’image de $(1⟦,⟧ 0)$ est au-dessus de
        l’axe des $x_1$ :
}
portrait-answer = Nature : **{ $kind }**. L’origine est **{ $stability }**.
portrait-caption = { $time ->
    [discrete] Orbites, avec un point par étape.
   *[continuous] Trajectoires, orientées dans le sens des temps croissants.
}
portrait-caption-eigenlines = { $count ->
    [one] La droite en pointillé est dirigée par le vecteur propre.
   *[other] Les droites en pointillé sont dirigées par les vecteurs propres.
}
portrait-caption-start = La solution issue du point initial est en trait gras.
portrait-description = { $lines ->
    [0] Portrait de phase : { $kind }, { $stability }. Les trajectoires tournent autour de l’origine.
    [one] Portrait de phase : { $kind }, { $stability }. Une droite propre passe par l’origine.
   *[other] Portrait de phase : { $kind }, { $stability }. Deux droites propres se coupent à l’origine.
}
brief-portrait = { $kind }, { $stability }
portrait-stable = { $stability ->
    [asymptotically-stable] asymptotiquement stable
    [stable] stable mais non asymptotiquement stable
   *[unstable] instable
}
portrait-type = { $kind ->
    [saddle] point selle
    [centre] centre
    [node-sink] nœud attractif
    [node-source] nœud répulsif
    [node-attractor] nœud attractif
    [node-repellor] nœud répulsif
    [star-sink] nœud étoilé attractif
    [star-source] nœud étoilé répulsif
    [star-attractor] nœud étoilé attractif
    [star-repellor] nœud étoilé répulsif
    [degenerate-node-sink] nœud dégénéré attractif
    [degenerate-node-source] nœud dégénéré répulsif
    [degenerate-node-attractor] nœud dégénéré attractif
    [degenerate-node-repellor] nœud dégénéré répulsif
    [spiral-sink] foyer attractif
    [spiral-source] foyer répulsif
    [spiral-attractor] foyer attractif
    [spiral-repellor] foyer répulsif
    [equilibria] droite de points d’équilibre
   *[borderline] cas limite
}

## The real form, and Dunford’s decomposition

real-form = Forme réduite réelle
ask-real-form =
    Écrire { "$⟦A⟧ = ⟦P⟧ C ⟦P⟧^{-1}$" } avec des matrices réelles, où $C$ est diagonale par blocs, avec un bloc de
    similitude directe pour chaque paire de valeurs propres complexes conjuguées. Préciser chaque angle et chaque
    rapport, ou montrer qu’une telle écriture n’existe pas.
real-form-impossible =
    Une telle matrice $C$ est toujours diagonalisable sur { "$\\mathbb{C}$" } : cette écriture n’existe donc pas.
real-form-splitting =
    Écrivons sous la forme $p + i q$ un vecteur propre associé à $a - b i$, avec $b > 0$. Alors $⟦A⟧ p = a p + b q$
    et $⟦A⟧ q = -b p + a q$. Ainsi $p$ et $q$ sont des colonnes de $⟦P⟧$, et $C$ contient le bloc
real-form-parts =
    Si $p + i q$ est un vecteur propre associé à $a - b i$, alors $p$ et $q$ sont des colonnes de $⟦P⟧$, et $C$
    contient le bloc
real-form-real-eigenvalue =
    Une valeur propre réelle se place sur la diagonale de $C$, et son vecteur propre dans $⟦P⟧$.
real-form-diagonal =
    Toutes les valeurs propres sont réelles, donc il n’y a pas de rotation : $C$ est diagonale, et les colonnes de
    $⟦P⟧$ sont les vecteurs propres.
real-form-rotation =
    Avec $a + b i = r (\cos \theta + i \sin \theta)$, le bloc est la composée de la rotation d’angle $\theta$, en
    radians, et de l’homothétie de rapport { "$r = \\sqrt{a^2 + b^2}$" }.
answer-rotation = Le rapport de la similitude et son angle, en radians, sont
dunford = Décomposition de Dunford
ask-dunford = Écrire $⟦A⟧ = D + N$, avec $D$ diagonalisable, $N$ nilpotente et $D N = N D$.
dunford-diagonalizable =
    La dimension de chaque sous-espace propre est égale à la multiplicité de la valeur propre. Ainsi $⟦A⟧$ est
    elle-même diagonalisable, d’où $D = ⟦A⟧$ et $N = 0$.
dunford-one-eigenvalue =
    $D$ a les mêmes valeurs propres que $⟦A⟧$, et une matrice diagonalisable qui n’a qu’une valeur propre est un
    multiple de $I$.
dunford-rule =
    La partie diagonale de $J$ commute avec la partie restante, qui est nilpotente. En conjuguant cette partie
    diagonale par $⟦P⟧$, on obtient $D$ :
answer-dunford = $⟦A⟧ = D + N$, avec
check-dunford = $D N = N D$, ${ $power } = 0$, et $D$ est diagonalisable.

## Markov chains

steady-state = Loi stationnaire
ask-steady-state = { $line ->
    [rows] La ligne $i$ de $⟦A⟧$ contient les probabilités de transition depuis l’état $i$ d’une chaîne de Markov.
        Déterminer ses lois stationnaires, et dire si la chaîne converge.
   *[columns] La colonne $j$ de $⟦A⟧$ contient les probabilités de transition depuis l’état $j$ d’une chaîne de
        Markov. Déterminer ses lois stationnaires, et dire si la chaîne converge.
}
steady-state-rule = { $line ->
    [rows] Une loi stationnaire est un vecteur de probabilités $q$ tel que { "$q^{T} ⟦A⟧ = q^{T}$" } : on résout donc
        { "$(⟦A⟧^{T} - I) x = 0$" }.
   *[columns] Une loi stationnaire est un vecteur de probabilités $q$ tel que $⟦A⟧ q = q$ : on résout donc $(⟦A⟧ - I)
        x = 0$.
}
steady-state-solve = { $line ->
    [rows] On résout { "$(⟦A⟧^{T} - I) x = 0$" }.
   *[columns] On résout $(⟦A⟧ - I) x = 0$.
}
steady-state-from-above =
    Les solutions sont les vecteurs propres associés à la valeur propre 1, déterminés plus haut.
steady-state-unlisted =
    Les opérations élémentaires sont trop nombreuses pour être détaillées. Chaque inconnue libre donne une solution.
steady-state-divide =
    On divise une solution par la somme de ses composantes pour obtenir un vecteur de probabilités :
normalizing = En normalisant, on obtient
answer-steady-state = { $count ->
    [one] La loi stationnaire est
   *[other] Les lois stationnaires sont les combinaisons convexes de
}
check-steady-state = { $line ->
    [rows] { "$q^{T} ⟦A⟧ = q^{T}$" }, et toutes les composantes sont positives ou nulles.
   *[columns] $⟦A⟧ q = q$, et toutes les composantes sont positives ou nulles.
}
chain-irreducible =
    Tous les états communiquent, donc ils forment une seule classe fermée, et la loi stationnaire est unique.
chain-regular =
    Tous les coefficients de $⟦A⟧$ sont strictement positifs, donc la chaîne est régulière : elle admet une unique
    loi stationnaire, vers laquelle elle converge.
chain-aperiodic = Comme toutes les classes fermées sont apériodiques, { "$⟦A⟧^{⟦k⟧}$" } converge.
chain-absorbing = { $count ->
    [one] L’état { $states } est absorbant.
   *[other] Les états { $states } sont absorbants.
}
chain-reducible = { $count ->
    [one] La chaîne est réductible : sa seule classe fermée est { $classes }.
   *[other] La chaîne est réductible : ses classes fermées sont { $classes }, et chacune a sa propre loi
        stationnaire.
}
chain-transient = { $count ->
    [one] L’état { $states } est transitoire.
   *[other] Les états { $states } sont transitoires.
}
chain-absorption =
    Plaçons dans la ligne $i$ de $Q$ les probabilités de transition du $i$-ième état transitoire vers chaque état
    transitoire, et dans celle de $R$ les probabilités de transition vers chaque classe fermée. Les probabilités $B$
    d’absorption par chaque classe vérifient $B = R + Q B$ : on résout donc $(I - Q) B = R$.
column-from-state = État de départ
column-ends-in = Absorption par { $states }
check-absorption = pour chaque état de départ, la somme des probabilités vaut 1.
chain-periodic = La classe des états { $states } est de période { $period }, donc { "$⟦A⟧^{⟦k⟧}$" } ne converge pas.
chain-settles = La chaîne converge en loi vers $q$ quelle que soit la loi initiale.
chain-settles-by-start = La chaîne converge en loi, mais sa limite dépend de la loi initiale.
chain-can-stay =
    La probabilité de rester dans l’état { $state } est strictement positive, donc la classe de cet état est
    apériodique.
chain-returns =
    Les temps de retour possibles aux états { $states } ont pour PGCD 1, donc cette classe est apériodique.

## Symmetric matrices and singular values

orthonormal-rule =
    Des vecteurs propres d’une matrice symétrique associés à des valeurs propres distinctes sont orthogonaux.
normalize = On norme les vecteurs propres :
orthonormalize = On cherche une base orthonormée de chaque sous-espace propre.
gram-schmidt =
    On applique le procédé de Gram-Schmidt : on retranche à chaque vecteur ses projections sur les précédents.
by-gram-schmidt = Le procédé de Gram-Schmidt donne
already-orthogonal = Les vecteurs propres sont déjà orthogonaux.
check-orthonormal = les vecteurs forment une famille orthonormée.
axes-from-above = On reprend les vecteurs propres orthonormés $q_j$ obtenus plus haut.
orthogonal-diagonalization = { $numbers ->
    [complex] Diagonalisation unitaire
   *[real] Diagonalisation en base orthonormée
}
ask-orthogonal-diagonalization =
    Déterminer $Q$ orthogonale et $⟦D⟧$ diagonale telles que { "$⟦A⟧ = Q ⟦D⟧ Q^{T}$" }, ou montrer qu’il n’en existe
    pas.
not-symmetric =
    $⟦A⟧$ n’est pas diagonalisable en base orthonormée, car elle n’est pas symétrique : ses coefficients d’indices
    $({ $row }, { $column })$ et $({ $column }, { $row })$ diffèrent.
orthogonal-columns =
    Les $q_j$ sont les colonnes de $Q$, et les valeurs propres associées figurent dans le même ordre sur la diagonale
    de $⟦D⟧$.
answer-orthogonal = { "$⟦A⟧ = Q ⟦D⟧ Q^{⟦T⟧}$" }, avec
quadratic-form = La forme quadratique
ask-quadratic-form =
    Expliciter la forme quadratique { "$f(x) = x^{T} ⟦A⟧ x$" }. Déterminer ses axes principaux, dire si elle est
    définie, et donner son maximum et son minimum sur la sphère unité.
quadratic-form-symmetric-part =
    $⟦A⟧$ n’est pas symétrique, donc on utilise sa partie symétrique, qui définit la même forme :
principal-axes = Les axes principaux
quadratic-form-on-axes =
    Les $q_j$ dirigent les axes principaux. Si $Q$ les a pour colonnes, le changement de variables $x = Q y$ donne
    une décomposition en carrés dont les coefficients sont les valeurs propres.
quadratic-form-extremes =
    $Q$ conserve la norme, donc, sur la sphère unité, $f$ est une moyenne pondérée des valeurs propres.
answer-axes = Les axes principaux sont dirigés par les colonnes $q_j$ de
answer-definiteness = { $kind ->
    [zero] La forme est nulle.
    [positive-definite] Toutes les valeurs propres sont strictement positives, donc la forme est définie positive.
    [positive-semidefinite] Une valeur propre est nulle et toutes sont positives ou nulles, donc la forme est
        semi-définie positive.
    [negative-definite] Toutes les valeurs propres sont strictement négatives, donc la forme est définie négative.
    [negative-semidefinite] Une valeur propre est nulle et toutes sont négatives ou nulles, donc la forme est
        semi-définie négative.
   *[indefinite] Il y a des valeurs propres de signes contraires, donc la forme est indéfinie.
}
answer-extremes = Ses extremums sur la sphère unité sont la plus grande et la plus petite valeur propre :
definiteness = { $kind ->
    [zero] nulle
    [positive-definite] définie positive
    [positive-semidefinite] semi-définie positive
    [negative-definite] définie négative
    [negative-semidefinite] semi-définie négative
   *[indefinite] indéfinie
}
svd = Décomposition en valeurs singulières
ask-svd = Déterminer une décomposition en valeurs singulières { "$⟦A⟧ = U \\Sigma V^{⟦T⟧}$" }.
svd-rule =
    Les colonnes de $V$ sont des vecteurs propres orthonormés de la matrice ${ $matrix }{ " = ⟦A⟧^{⟦T⟧} ⟦A⟧$" }, et
    les valeurs singulières sont les racines carrées de ses valeurs propres. Commençons par celles-ci.
svd-right = Les colonnes de $V$
svd-left = Les valeurs singulières et les colonnes de $U$
svd-images =
    Chaque valeur propre non nulle donne une valeur singulière $\sigma_j$, et $⟦A⟧ v_j = \sigma_j u_j$ donne une
    colonne de $U$.
svd-complete =
    Les autres colonnes de $U$ forment une base orthonormée de l’espace des solutions de { "$⟦A⟧^{⟦T⟧} z = 0$" }.
check-svd = $⟦A⟧ V = U \Sigma$, et les colonnes de $U$ sont orthonormées.
answer-svd = { "$⟦A⟧ = U \\Sigma V^{⟦T⟧}$" }, avec
ask-unitary =
    Déterminer $Q$ unitaire et $⟦D⟧$ diagonale telles que { "$⟦A⟧ = Q ⟦D⟧ Q^{*}$" }, ou montrer qu’il n’en existe
    pas.
hermitian = $⟦A⟧$ est égale à sa transconjuguée { "$⟦A⟧^{*}$" } : elle est hermitienne, donc normale.
normal-rule =
    De telles matrices existent si et seulement si $⟦A⟧$ est normale, c’est-à-dire commute avec sa transconjuguée
    { "$⟦A⟧^{*}$" }.
not-normal = $⟦A⟧$ n’est pas unitairement diagonalisable, car { "$⟦A⟧ ⟦A⟧^{*} \\ne ⟦A⟧^{*} ⟦A⟧$" }.
unitary-rule =
    Des vecteurs propres d’une matrice normale associés à des valeurs propres distinctes sont orthogonaux pour le
    produit hermitien { "$u \\cdot v = v^{*} u$" }.

## Testing vectors

verify = Test des vecteurs
ask-verify = { $count ->
    [one] Dire si { $vectors } est un vecteur propre de $⟦A⟧$ et, le cas échéant, donner la valeur propre associée.
   *[other] Parmi { $vectors }, dire lesquels sont vecteurs propres de $⟦A⟧$, et donner les valeurs propres
        associées.
}
verify-rule = Un vecteur non nul est propre lorsque son image par $⟦A⟧$ lui est colinéaire.
verify-zero = ${ $name }$ est le vecteur nul, qui n’est jamais un vecteur propre.
verify-fails =
    Ce n’est pas un multiple du vecteur : le facteur qu’impose la composante { $first } ne convient pas pour la
    composante { $second }.
verify-answer = { $count ->
    [0] Aucun des vecteurs proposés n’est un vecteur propre.
    [one] { $names } est un vecteur propre.
   *[other] { $names } sont des vecteurs propres.
}

## Gershgorin discs

gershgorin = Disques de Gerschgorin
ask-gershgorin = Tracer les disques de Gerschgorin de $⟦A⟧$, et dire ce qu’on en déduit sur ses valeurs propres.
gershgorin-rule =
    Chaque ligne donne un disque : son centre est le coefficient diagonal, et son rayon la somme des modules des
    autres coefficients. Comme { "$⟦A⟧^{T}$" } a les mêmes valeurs propres, les colonnes donnent aussi des disques.
column-disc = Disque
column-centre = Centre
column-row-radius = Rayon selon la ligne
column-column-radius = Rayon selon la colonne
gershgorin-check = la somme des rayons est la même selon les lignes et selon les colonnes.
gershgorin-alone = { $line ->
    [row] Selon les lignes, le disque { $number } n’en rencontre aucun autre, donc il contient exactement une valeur
        propre. Elle est réelle, sinon sa conjuguée s’y trouverait aussi :
   *[column] Selon les colonnes, le disque { $number } n’en rencontre aucun autre, donc il contient exactement une
        valeur propre. Elle est réelle, sinon sa conjuguée s’y trouverait aussi :
}
gershgorin-connected = { $line ->
    [row] Selon les lignes, les disques forment une seule région connexe, qui contient toutes les valeurs propres :
   *[column] Selon les colonnes, les disques forment une seule région connexe, qui contient toutes les valeurs
        propres :
}
gershgorin-group = { $line ->
    [row] Selon les lignes, les disques { $numbers } forment une région disjointe des autres, qui contient donc
        exactement { $count } valeurs propres, comptées avec multiplicité :
   *[column] Selon les colonnes, les disques { $numbers } forment une région disjointe des autres, qui contient donc
        exactement { $count } valeurs propres, comptées avec multiplicité :
}
gershgorin-invertible = Aucun de ces disques ne contient 0, donc $⟦A⟧$ est inversible.
gershgorin-same = Les colonnes donnent les mêmes disques.
gershgorin-symmetric =
    $⟦A⟧$ est symétrique, donc ses valeurs propres sont réelles, et ces encadrements valent pour les valeurs propres
    elles-mêmes.
answer-discs = Toute valeur propre appartient à la réunion des disques
gershgorin-counts = Une réunion de $m$ disques disjointe des autres disques contient exactement $m$ valeurs propres.
gershgorin-caption = Les disques des lignes, chacun numéroté en son centre.
gershgorin-holds = { $count ->
    [one] Le disque { $numbers } en contient exactement une.
   *[other] La réunion des disques { $numbers } en contient { $count }.
}
gershgorin-by = { $line ->
    [column] Considérons les disques des colonnes.
   *[row] Considérons les disques des lignes.
}

## Parameters

ask-parameters = { $count ->
    [one] Soit { $letters } un nombre réel.
   *[other] Soient { $letters } des nombres réels.
}
ask-when-invertible =
    Pour quelles valeurs de $⟦par⟧$ la matrice $⟦A⟧$ est-elle inversible ? Donner alors son inverse.
ask-when-diagonalizable =
    Pour quelles valeurs de $⟦par⟧$ la matrice $⟦A⟧$ est-elle diagonalisable sur { "$\\mathbb{R}$" } ? Et sur
    { "$\\mathbb{C}$" } ?
ask-for-which-diagonalizable = Pour quelles valeurs de $⟦par⟧$ la matrice $⟦A⟧$ est-elle diagonalisable ?
check-factors = en développant le produit, on retrouve le polynôme.
factor-with-parameter = En factorisant, on obtient
no-formula =
    { $names } sont les racines d’un facteur irréductible pour $⟦par⟧$ générique, et n’ont pas d’expression simple :
vectors-hold-for-every-value =
    La réduction suppose les pivots non nuls. Mais chaque vecteur trouvé vérifie $(⟦A⟧ - ⟦λ⟧ I) ⟦x⟧ = 0$ identiquement en $⟦par⟧$ : c’est donc un vecteur propre dès qu’il est non nul.
other-sign = On change partout le signe de la racine carrée.
vectors-from-adjugate =
    En ${ $eigenvalue }$, comme en toute autre racine $⟦λ⟧$ de son facteur, une colonne de
    { "$\\operatorname{adj}(⟦λ⟧ I - ⟦A⟧)$" } ou de ses dérivées donne
check-with-parameter =
    le produit redonne bien le vecteur multiplié par la valeur propre, pour toute valeur de $⟦par⟧$.
determinant-from-polynomial = Au signe près, le déterminant est le terme constant du polynôme caractéristique :
never-invertible = Ainsi $⟦A⟧$ n’est inversible pour aucune valeur de $⟦par⟧$.
inverse-by-cofactors =
    S’il est non nul, l’inverse est la transposée de la comatrice (matrice des cofacteurs), divisée par le
    déterminant.
always-invertible = Il n’est jamais nul. L’inverse est la transposée de la comatrice, divisée par le déterminant.
nullities-in-general =
    Pour $⟦par⟧$ générique, les noyaux itérés d’une valeur propre multiple ont les dimensions suivantes. À chaque
    nouvelle puissance, on gagne une dimension par bloc de Jordan de taille au moins égale à l’exposant.
minimal-in-general =
    L’exposant de chaque facteur est celui à partir duquel ses noyaux itérés cessent de croître. Ainsi, hormis pour
    les valeurs particulières ci-dessous,
jordan-in-general =
    Une valeur propre simple a un seul bloc, de taille 1. Ainsi, hormis pour les valeurs particulières ci-dessous,
has-rank-in-general = { $values ->
    [all] est de rang { $rank } pour tout $⟦par⟧$, donc cette valeur propre est de multiplicité géométrique { $count }.
   *[most] est de rang { $rank }, sauf pour un nombre fini de valeurs de $⟦par⟧$. Cette valeur propre est alors de
        multiplicité algébrique { $multiplicity } et de multiplicité géométrique { $count }.
}
diagonalizable-if-distinct = { $numbers ->
    [complex] Si les valeurs propres sont distinctes, $⟦A⟧$ est diagonalisable sur { "$\\mathbb{C}$" }. Pour qu’elle
        le soit sur { "$\\mathbb{R}$" }, il faut de plus qu’elles soient réelles.
   *[real] Si les valeurs propres sont distinctes, $⟦A⟧$ est diagonalisable.
}
generally-diagonalizable = Dans le cas général, $⟦A⟧$ est donc diagonalisable.
generally-defective = Dans le cas général, $⟦A⟧$ n’est donc pas diagonalisable.
special-values = Les valeurs particulières
event-undefined = Un coefficient n’est pas défini lorsque
event-discriminant =
    Le facteur dont les racines sont { $names } a une racine multiple lorsque son discriminant s’annule :
event-double-root = On ne peut avoir { $equation } que si le discriminant est nul :
event-equal = { $first } et { $second } coïncident lorsque
event-shared = { $count ->
    [one] { $first } coïncide avec l’une des valeurs { $second } lorsqu’elle est racine de leur facteur :
   *[other] L’une des valeurs { $first } coïncide avec l’une des valeurs { $second } lorsque leurs facteurs ont une
        racine commune :
}
factor-of = Soit $f$ le facteur dont les racines sont { $names }.
event-minors = Les mineurs d’ordre { $rank } de ${ $matrix }$ ont pour PGCD
so-rank-drops = , donc le rang ne diminue que pour
event-vector = Les formules donnant les vecteurs propres associés à { $names } peuvent être en défaut lorsque
event-singular = Le déterminant s’annule lorsque
no-real-solution = Aucune valeur réelle de $⟦par⟧$ n’annule cette expression.
that-is-for = , c’est-à-dire pour
roots-of = Les racines de
are-real-if = sont réelles si et seulement si le discriminant vérifie
holds-for-every-value = C’est le cas pour toute valeur de $⟦par⟧$.
real-by-interval =
    Le nombre de valeurs propres réelles ne peut changer qu’en une valeur particulière ; il suffit donc de compter
    les racines réelles en un point de chaque intervalle :
all-real = (toutes réelles)
not-all-real = (non toutes réelles)
cases-complete = { $count ->
    [0] Aucune valeur de $⟦par⟧$ ne constitue un cas particulier.
   *[other] Les résultats généraux sont valables pour toute autre valeur.
}
ask-of-map = Déterminer { $results } de ${ $map }$.
ask-over-reals = On se place sur le corps des réels.
ask-when-diagonalizable-over-reals =
    Pour quelles valeurs de $⟦par⟧$ la matrice $⟦A⟧$ est-elle diagonalisable sur le corps des réels ?
discriminant-of = Le discriminant de
discriminant-is = vaut
so-no-real-root = , donc ce trinôme n’a pas de racine réelle.
real-roots = { $count ->
    [0] Le polynôme caractéristique n’a pas de racine réelle.
   *[other] Seules les racines réelles sont des valeurs propres.
}
answer-no-real-eigenvalue = $⟦A⟧$ n’a pas de valeur propre réelle, donc pas de vecteur propre réel.
answer-not-over-reals =
    $⟦A⟧$ n’est pas diagonalisable sur le corps des réels, car son polynôme caractéristique a des racines non réelles.
answer-no-real-jordan-form =
    $⟦A⟧$ n’admet pas de réduite de Jordan sur le corps des réels, car son polynôme caractéristique a des racines non
    réelles.
brief-no-real-eigenvalue = pas de valeur propre réelle
quiz-diagonalizable-over-reals = La matrice $⟦A⟧$ est-elle diagonalisable sur le corps des réels ?
quiz-real-eigenvalues = Ne donnez que les valeurs propres réelles, et écrivez « { $word } » dans les cases restantes.
matrix-form = Écriture matricielle
system-as-matrix = { $forcing ->
    [some] Le système s’écrit $x' = ⟦A⟧ x + f(⟦t⟧)$, avec
   *[none] Le système s’écrit $x' = ⟦A⟧ x$, avec
}
ask-matrix-of-system = Écrire le système sous forme matricielle, et donner sa matrice $⟦A⟧$.
ask-system = Déterminer la solution générale du système.
ask-system-from-start =
    Déterminer la solution générale du système, puis la solution vérifiant les conditions initiales.
ask-solution-with = Déterminer ensuite la solution vérifiant { $start }.
ask-forced = Déterminer la solution générale de $x' = ⟦A⟧ x + f(⟦t⟧)$, où { $forcing }.
ask-forcing = Le second membre est { $forcing }.
homogeneous-solution = La solution générale de l’équation homogène est
undetermined-vectors = { $count ->
    [one] On cherche une solution particulière par la méthode des coefficients indéterminés, avec des coefficients
        vectoriels.
   *[other] On cherche une solution particulière par la méthode des coefficients indéterminés, avec des coefficients
        vectoriels. D’après le principe de superposition, on peut traiter séparément chaque type de terme du second
        membre.
}
take-forcing-part = Considérons le second membre
try-particular = Cherchons une solution particulière de la forme
try-with-resonance =
    Il y a résonance : l’exposant du second membre est valeur propre de $⟦A⟧$, et aucune solution de même degré ne
    convient. On augmente donc le degré, et on cherche une solution de la forme
compare-terms = On reporte dans l’équation, et on identifie les termes semblables :
components-in-order =
    On range les composantes des vecteurs inconnus dans cet ordre, et on échelonne la matrice augmentée.
free-components-zero = En donnant la valeur 0 aux inconnues libres, on obtient
particular-solution = Une solution particulière est donc
solving-gives = La résolution de ces équations donne
uncouple-by-eigenvectors =
    Il y a résonance, car un exposant du second membre est valeur propre. Pour découpler les équations, on pose
    $x = ⟦P⟧ y$, où les colonnes de $⟦P⟧$ sont les vecteurs propres :
uncoupled-equations = Le système devient
scalar-particular =
    On résout chacune de ces équations à l’aide d’un facteur intégrant, en prenant nulle la constante d’intégration :
add-particular = La solution générale est la somme de $x_h$ et de $x_p$.
check-particular = la solution particulière satisfait à l’équation.
ode-columns = Ses colonnes sont des solutions linéairement indépendantes.
event-resonance = La solution particulière n’est pas définie lorsque
ask-portrait-of-system =
    Préciser la nature et la stabilité du point d’équilibre à l’origine, et tracer l’allure du portrait de phase du
    système.
ask-portrait-by-cases = { $time ->
    [discrete] Pour { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" }, préciser la nature et la stabilité de l’origine selon les valeurs
        de $⟦par⟧$.
    [system] Préciser la nature et la stabilité du point d’équilibre à l’origine selon les valeurs de $⟦par⟧$.
   *[continuous] Pour $x' = ⟦A⟧ x$, préciser la nature et la stabilité de l’origine selon les valeurs de $⟦par⟧$.
}
portrait-by-signs = { $time ->
    [discrete] Une valeur propre vaut $1$ ou $-1$ lorsque $\det(⟦A⟧ - I)$ ou $\det(⟦A⟧ + I)$ s’annule. Les valeurs
        propres sont complexes conjuguées lorsque le discriminant $\Delta$ est strictement négatif, et le carré de
        leur module vaut alors $\det ⟦A⟧$.
   *[continuous] La somme des valeurs propres est la trace, et leur produit le déterminant. Elles sont réelles et
        distinctes lorsque le discriminant $\Delta$ est strictement positif, et complexes conjuguées lorsqu’il est
        strictement négatif.
}
signs-in-table = Les signes de ces expressions déterminent les différents cas :
column-values = Valeurs de $⟦par⟧$
column-symbol = ${ $symbol }$
column-type = Nature
column-test-value = Valeur test
column-signature = Valeurs propres positives, négatives et nulles
if-parameter = Si
for-all-values = Pour toute valeur de $⟦par⟧$
portrait-case = , le portrait est du type **{ $kind }**, et l’origine est { $stability }.
form-case = , la forme est **{ $kind }**.
form-as-matrix = La forme s’écrit { "$f = x^{T} ⟦A⟧ x$" }, avec
form-coefficients =
    Les coefficients des termes carrés se placent sur la diagonale d’une matrice symétrique. Celui de chaque terme
    rectangle se répartit par moitié entre deux coefficients de la matrice.
ask-matrix-of-form = Déterminer la matrice symétrique $⟦A⟧$ de la forme quadratique.
ask-shown-form =
    Déterminer un changement de variables orthogonal qui élimine les termes rectangles de la forme quadratique. Dire
    si la forme est définie, et donner son maximum et son minimum sur la sphère unité.
ask-form-by-cases = { $form ->
    [shown] Pour quelles valeurs de $⟦par⟧$ la forme quadratique est-elle définie positive ? Préciser aussi sa nature
        pour les autres valeurs.
   *[matrix] Pour quelles valeurs de $⟦par⟧$ la forme quadratique { "$x^{T} ⟦A⟧ x$" } est-elle définie positive ?
        Préciser aussi sa nature pour les autres valeurs.
}
substitute = Le changement de variables est
has-polynomial = Son polynôme caractéristique est
signs-by-continuity =
    Les valeurs propres sont réelles et dépendent continûment de $⟦par⟧$, donc aucune ne peut changer de signe sans
    s’annuler.
product-of-eigenvalues = { $zeros ->
    [0] Le produit des valeurs propres est le déterminant,
   *[other] Le produit des valeurs propres non identiquement nulles est
}
signs-by-descartes =
    On teste ses zéros, ainsi qu’une valeur dans chacun des intervalles qu’ils délimitent. D’après la règle des signes
    de Descartes, il y a autant de valeurs propres strictement positives que de changements de signe dans la suite des
    coefficients du polynôme caractéristique.
ask-map-of-tuples =
    Soit ${ $map }$ l’endomorphisme de ${ $space }$ défini ci-dessous, et soit $⟦A⟧$ sa matrice dans la base canonique.
ask-map-of-polynomials =
    Soit ${ $map }$ l’endomorphisme défini ci-dessous sur l’espace des polynômes de degré au plus { $degree }, et soit
    $⟦A⟧$ sa matrice dans la base ${ $basis }$.
ask-map-of-matrices =
    Soit ${ $map }$ l’endomorphisme défini ci-dessous sur l’espace des matrices ${ $order } \times { $order }$, et
    soit $⟦A⟧$ sa matrice dans la base canonique ${ $basis }$.
matrix-of-map = La matrice de l’endomorphisme
images-of-basis = On calcule les images des vecteurs de la base ${ $basis }$ :
images-into-columns = Les coordonnées de ces images forment les colonnes de
answer-eigenbasis = Les colonnes de $⟦P⟧$ donnent les coordonnées de la base de vecteurs propres
recurrence-without-forcing = Considérons d’abord la récurrence homogène, sans second membre.
ask-term = Déterminer une expression de { "$a_{⟦k⟧}$" }.
ask-general-term = Déterminer la solution générale de la relation de récurrence.
general-term = Le terme général
terms-from-eigenvalues =
    Chaque coefficient de { "$⟦A⟧^{⟦k⟧}$" }, et donc chaque solution de la récurrence homogène, est combinaison
    linéaire des puissances { "$⟦λ⟧^{⟦k⟧}$" } des valeurs propres. Une valeur propre multiple fournit aussi
    { "$⟦k⟧ ⟦λ⟧^{⟦k⟧}$" }, et ainsi de suite selon sa multiplicité.
the-base = La base
is-root-so-try = { $count ->
    [1] du second membre est valeur propre : on multiplie donc la forme habituelle par $⟦k⟧$, et on cherche une
        solution de la forme
   *[other] du second membre est valeur propre de multiplicité { $count } : on multiplie donc la forme habituelle par
        $⟦k⟧$ élevé à cette puissance, et on cherche une solution de la forme
}
compare-powers = En reportant dans la relation de récurrence et en identifiant les coefficients, on obtient
initial-terms-give = Les premiers termes donnent
limit-term-by-term =
    Un terme tend vers 0 si sa base est de module strictement inférieur à 1. La limite existe si et seulement si tous
    les autres termes sont constants.
resolvent-in-fractions =
    On exprime l’inverse de $⟦var⟧ I - ⟦A⟧$ à l’aide de la transposée de sa comatrice, et on le décompose en éléments
    simples :
fractions-to-powers =
    Par transformation en z inverse, un élément simple { "$1/(⟦var⟧ - ⟦λ⟧_i)^{j+1}$" } donne
    { "$\\binom{⟦k⟧}{j} ⟦λ⟧_i^{⟦k⟧ - j}$" } multiplié par sa matrice :
fractions-to-exponentials =
    Par transformation de Laplace inverse, un élément simple { "$1/(⟦var⟧ - ⟦λ⟧_i)^{j+1}$" } donne
    { "$\\frac{⟦t⟧^j}{j!} e^{⟦λ⟧_i ⟦t⟧}$" } multiplié par sa matrice :
multiply-by-start = On multiplie ce résultat par $x_0$.
check-closed-form = l’expression explicite satisfait à son équation.
function = Un polynôme en la matrice
ask-function = Calculer { $function }, et déterminer ses valeurs propres.
ask-function-is = Ici, { $function }.
powers-needed = On calcule d’abord
invert-first = La méthode du pivot donne l’inverse :
reduce-by-polynomial =
    D’après le théorème de Cayley-Hamilton, $⟦A⟧$ annule son polynôme caractéristique. On peut donc remplacer $f$ par
    son reste modulo ce polynôme :
spectral-mapping =
    Si $⟦A⟧ ⟦x⟧ = ⟦λ⟧ ⟦x⟧$, alors $f(⟦A⟧) ⟦x⟧ = f(⟦λ⟧) ⟦x⟧$. Les valeurs propres de $f(⟦A⟧)$ sont donc les images par
    $f$ de celles de $⟦A⟧$.
with-function = Avec
the-eigenvalues-become = , les valeurs propres deviennent
answer-function-eigenvalues = Ses valeurs propres, comptées avec leur multiplicité, sont
check-function = le reste modulo le polynôme caractéristique prend la même valeur en $⟦A⟧$.
cayley-hamilton = Le théorème de Cayley-Hamilton
ask-cayley-hamilton =
    Vérifier le théorème de Cayley-Hamilton pour $⟦A⟧$, et en déduire l’inverse de $⟦A⟧$, s’il existe.
cayley-hamilton-says =
    Le théorème affirme qu’en évaluant en $⟦A⟧$ son polynôme caractéristique, on obtient la matrice nulle.
move-constant-term = En faisant passer le terme constant à droite et en mettant $⟦A⟧$ en facteur, on obtient
answer-cayley-hamilton = Le théorème est vérifié, car
check-cayley-hamilton = $⟦A⟧$ annule son polynôme caractéristique.
unknowns = Les coefficients inconnus
ask-unknowns = { $given ->
    [both] Déterminer toutes les valeurs de { $letters } pour lesquelles { $vector } est un vecteur propre de $⟦A⟧$
        associé à la valeur propre { $value }.
    [value] Déterminer toutes les valeurs de { $letters } pour lesquelles { $value } est valeur propre de $⟦A⟧$.
    [vector] Déterminer toutes les valeurs de { $letters } pour lesquelles { $vector } est un vecteur propre de
        $⟦A⟧$, et donner la valeur propre associée.
   *[polynomial] Déterminer toutes les valeurs de { $letters } pour lesquelles $⟦A⟧$ a pour polynôme caractéristique
        { $polynomial }.
}
must-be-multiple =
    Le vecteur donné $⟦x⟧$ est un vecteur propre associé à $⟦λ⟧$ si et seulement si $⟦A⟧ ⟦x⟧ = ⟦λ⟧ ⟦x⟧$.
must-be-singular = Un nombre $⟦λ⟧$ est valeur propre si et seulement si $\det(⟦A⟧ - ⟦λ⟧ I) = 0$.
must-have-coefficients = On développe le polynôme caractéristique, et on identifie ses coefficients à ceux de l’énoncé.
one-component-gives = En identifiant l’une des composantes, on obtient
equations-are = { $count ->
    [one] La condition s’écrit
   *[other] Les conditions s’écrivent
}
equivalent-to = { $count ->
    [one] Cela équivaut à
   *[other] Leur système équivaut à
}
solve-by-quadratic-formula = On en obtient les solutions réelles à l’aide du discriminant.
reduce-equations = Ces équations sont linéaires, donc on échelonne leur matrice augmentée.
undefined-left-out = On écarte toute racine pour laquelle un coefficient de la matrice n’est pas défini.
no-real-solutions = { $count ->
    [one] Cette équation n’a pas de solution réelle admissible.
   *[other] Ces équations n’ont pas de solution réelle commune.
}
answer-unknowns = { $count ->
    [one] La solution est
   *[other] Les solutions sont
}
for-any = , pour toute valeur de
answer-any-values = La condition est vérifiée pour toutes les valeurs pour lesquelles $⟦A⟧$ est définie.
answer-no-values = Aucune valeur réelle ne vérifie la condition.
answer-implied-eigenvalue = { $count ->
    [one] La valeur propre est alors
   *[other] Les valeurs propres sont alors, dans le même ordre,
}
check-unknowns = chaque solution satisfait à toutes les équations.
jordan-forms = Les réduites de Jordan possibles
ask-polynomials = { $given ->
    [both] On considère une matrice dont le polynôme caractéristique $\chi$ et le polynôme minimal $m$ sont donnés
        ci-dessous.
    [characteristic] On considère une matrice dont le polynôme caractéristique $\chi$ est donné ci-dessous.
   *[minimal] On considère une matrice $n \times n$ dont le polynôme minimal $m$ est donné ci-dessous.
}
ask-jordan-forms = Donner toutes ses réduites de Jordan possibles, à l’ordre des blocs près.
blocks-from-polynomials =
    La somme des tailles des blocs de Jordan associés à une valeur propre est sa multiplicité dans le polynôme
    caractéristique. La plus grande de ces tailles est sa multiplicité dans le polynôme minimal.
blocks-total-and-largest =
    La somme des tailles des blocs vaut { $total }, et la plus grande vaut { $largest }.
blocks-total = La somme des tailles des blocs vaut { $total }.
blocks-largest =
    Le plus grand bloc est de taille { $largest }, et les blocs de toutes les valeurs propres doivent occuper en tout
    { $order } lignes.
block-sizes-are = { $count ->
    [one] La seule possibilité est
   *[other] Les possibilités sont
}
answer-jordan-forms = { $count ->
    [one] La seule réduite de Jordan possible est
   *[other] Il y a { $count } réduites de Jordan possibles, à savoir
}
jordan-block-notation = Ici, $J_s(⟦λ⟧)$ désigne le bloc de Jordan de taille $s$ associé à la valeur propre $⟦λ⟧$.
brief-forms = { $count ->
    [one] une réduite
   *[other] { $count } réduites
}
quiz-count-forms = On note $N$ le nombre de réduites de Jordan possibles.
check-jordan-forms = chaque réduite a bien les polynômes donnés.
diagonal-entry-by-entry = $⟦A⟧$ est diagonale, donc on calcule coefficient par coefficient :
check-cases = les rangs des matrices de Hermite et de Gram conduisent aux mêmes cas.
put-into-polynomial = On reporte cette valeur dans le polynôme caractéristique :
decided-by-equation =
    Cette valeur n’a pas d’expression simple : la matrice affichée est donc arrondie. Ce qui suit est établi de
    façon exacte, en divisant chaque expression en $⟦par⟧$ par le polynôme dont cette valeur est racine.
verdict-by-degree =
    Le nombre de valeurs propres distinctes est { $count }, et le polynôme minimal est de degré { $degree }.
so-diagonalizable = Il est donc à racines simples, et $⟦A⟧$ est diagonalisable.
so-not-diagonalizable = Il a donc une racine multiple, et $⟦A⟧$ n’est pas diagonalisable.
property = { $name ->
    [real] Toutes les valeurs propres de $⟦A⟧$ sont réelles
    [over-reals] $⟦A⟧$ est diagonalisable sur { "$\\mathbb{R}$" }
    [over-complex] $⟦A⟧$ est diagonalisable sur { "$\\mathbb{C}$" }
    [invertible] $⟦A⟧$ est inversible
   *[diagonalizable] $⟦A⟧$ est diagonalisable
}
if-and-only-if = { $property } si et seulement si
for-every-value = { $property } pour tout $⟦par⟧$.
for-no-value = { $name ->
    [real] Pour tout $⟦par⟧$, la matrice $⟦A⟧$ a des valeurs propres non réelles.
    [over-reals] $⟦A⟧$ n’est diagonalisable sur { "$\\mathbb{R}$" } pour aucune valeur de $⟦par⟧$.
    [over-complex] $⟦A⟧$ n’est diagonalisable sur { "$\\mathbb{C}$" } pour aucune valeur de $⟦par⟧$.
    [invertible] $⟦A⟧$ n’est inversible pour aucune valeur de $⟦par⟧$.
   *[diagonalizable] $⟦A⟧$ n’est diagonalisable pour aucune valeur de $⟦par⟧$.
}
the-eigenvalue = La valeur propre
has-multiplicity-and = est de multiplicité { $count }, et
has-rank = est de rang { $rank }, donc le sous-espace propre associé est de dimension { $count }.
hence-diagonalizable = Ainsi $⟦A⟧$ est diagonalisable.
hence-not-diagonalizable = Ainsi $⟦A⟧$ n’est pas diagonalisable.

## Sources

source-malek = Massoud Malek, *Characteristic Polynomial*

## Fettis

fettis-title = Méthode de Fettis
fettis-summary =
    Une récurrence faite de produits matriciels et de traces donne les coefficients un à un, les sommes des lignes
    servant de contrôle. Les mêmes matrices donnent tous les vecteurs propres par le schéma de Horner, sans équation
    à résoudre.
fettis-source = Attribuée à H. E. Fettis (1950)
fettis-start =
    On part de $A_0 = ⟦A⟧$. Chaque trace donne un coefficient { "$b_k = \\frac{1}{k} \\operatorname{Tr} A_{k-1}$" },
    et chaque coefficient donne la matrice suivante { "$A_k = b_k A_0 - A_0 A_{k-1}$" }. La colonne à droite du
    trait contient les sommes des lignes : le produit de $A_0$ par les sommes de $A_k$ doit donner les sommes de
    $A_0 A_k$.
fettis-not-short =
    La forme abrégée n’apporte rien en dessous de l’ordre 4 : on calcule donc chaque matrice en entier.
fettis-signs = Les coefficients entrent dans l’équation caractéristique avec des signes alternés.
fettis-check-last = ${ $matrix }$, comme il se doit.
fettis-step =
    À l’aide de ${ $coefficient }$, on forme ${ $matrix }$ ; on multiplie par $A_0$ pour l’étape suivante, et on
    calcule la trace de ${ $matrix }$.
fettis-check-sums = les sommes des lignes confirment chaque produit.
fettis-columns = En une valeur propre $⟦λ⟧$, toute colonne non nulle de la matrice suivante est un vecteur propre.
fettis-rows =
    En une valeur propre $⟦λ⟧$, toute ligne non nulle de la matrice suivante est un vecteur propre à gauche.
    { left-as-columns }
fettis-at-zero =
    Cette matrice est { "$⟦A⟧ \\operatorname{adj}(⟦var⟧ I - ⟦A⟧)$" }, qui s’annule en la valeur propre 0. On utilise
    la transposée de la comatrice elle-même : ses coefficients sont $I$, $b_1 I - A_0$, $b_2 I - A_1$, etc., là
    encore avec des signes alternés.
fettis-last-in-full =
    ${ $matrix }$ est la dernière matrice à calculer en entier. Désormais, les diagonales suffisent pour les traces.
fettis-diagonal-alone = La diagonale de ${ $product }$ s’obtient sans le reste de ${ $matrix }$.
fettis-check-diagonal = tous les coefficients diagonaux de ${ $matrix }$ valent ${ $coefficient }$.
fettis-last-lines = { $line ->
    [row] Notons $(A_k)$ la première ligne de $A_k$. La récurrence donne les deux qui manquent, comme elle le ferait
        pour toute autre ligne.
   *[column] Notons $(A_k)$ la première colonne de $A_k$. La récurrence donne les deux qui manquent, comme elle le
        ferait pour toute autre colonne.
}
fettis-check-line = ${ $entries }$ est nulle hors de la diagonale.

## Faddeev–Leverrier

faddeev-leverrier-title = Méthode de Faddeev-Le Verrier
faddeev-leverrier-summary =
    Chaque étape demande un produit matriciel et une trace, et donne un coefficient. Les matrices intermédiaires
    sont les coefficients de la transposée de la comatrice de $⟦var⟧ I - ⟦A⟧$ : elles donnent donc aussi l’inverse
    et les vecteurs propres.
faddeev-start =
    On part de $A_1 = ⟦A⟧$. La trace de $A_k$ donne le coefficient
    { "$q_k = -\\frac{1}{k} \\operatorname{tr} A_k$" }. On l’ajoute à la diagonale pour obtenir $B_k = A_k + q_k I$,
    et on multiplie par $⟦A⟧$ pour avoir la matrice suivante, { "$A_{k+1} = ⟦A⟧ B_k$" }.
faddeev-step =
    On multiplie ${ $matrix }$ par $⟦A⟧$, on calcule la trace, et on ajoute ${ $coefficient }$ à la diagonale.
faddeev-check-last = ${ $equation }$, conformément au théorème de Cayley-Hamilton.
faddeev-coefficients = Les $q_k$ sont les coefficients du polynôme caractéristique.
faddeev-inverse = Comme ${ $matrix }$ est nulle et que ${ $coefficient }$ ne l’est pas,
faddeev-columns =
    Les $B_k$ sont les coefficients de la transposée de la comatrice. En une valeur propre,
    { "$(⟦λ⟧ I - ⟦A⟧) \\operatorname{adj}(⟦λ⟧ I - ⟦A⟧) = 0$" }, donc toute colonne non nulle est un vecteur propre.
faddeev-rows =
    En une valeur propre, toute ligne non nulle de la transposée de la comatrice est un vecteur propre à gauche.
    { left-as-columns }

## Leverrier

leverrier-title = Méthode de Le Verrier
leverrier-summary =
    La trace de $⟦A⟧^k$ est la somme des puissances $k$-ièmes des valeurs propres, et les identités de Newton
    permettent de passer de ces sommes aux coefficients. Les mêmes puissances donnent l’inverse par le théorème de
    Cayley-Hamilton.
leverrier-start =
    La trace $s_k$ de $⟦A⟧^k$ est la somme des puissances $k$-ièmes des valeurs propres. Calculons les puissances de
    la matrice.
leverrier-identities =
    Les identités de Newton donnent chaque coefficient à partir des traces et des coefficients précédents.
leverrier-coefficients = Ce sont les coefficients du polynôme caractéristique.
leverrier-inverse =
    D’après le théorème de Cayley-Hamilton, $K_⟦A⟧(⟦A⟧) = 0$. On fait passer ${ $term }$ dans l’autre membre, on met
    $⟦A⟧$ en facteur, et on divise par ${ $divisor }$.

## Horst

horst-title = Méthode de Horst
horst-summary =
    Les traces $S_p$ des puissances de $⟦A⟧$ donnent les sommes $c_p$ de ses mineurs principaux par les identités de
    Newton, sans calculer aucun mineur. Une matrice symétrique se multiplie colonne par colonne.
horst-source = Paul Horst, *A Method for Determining the Coefficients of a Characteristic Equation*
horst-symmetric =
    La trace $S_p$ de $⟦A⟧^p$ est la somme des puissances $p$-ièmes des racines. Comme $⟦A⟧$ est symétrique, on
    multiplie colonne par colonne : le coefficient $(i, j)$ de { "$⟦A⟧^{p+1}$" } est le produit scalaire de la
    colonne $i$ de $⟦A⟧$ par la colonne $j$ de $⟦A⟧^p$.
horst-not-symmetric =
    La trace $S_p$ de $⟦A⟧^p$ est la somme des puissances $p$-ièmes des racines. Comme $⟦A⟧$ n’est pas symétrique,
    le produit colonne par colonne ne donnerait pas ses puissances : on multiplie donc ligne par colonne.
horst-identities =
    On tire successivement chaque $c_p$ de l’identité de Newton
    { "$S_p - c_1 S_{p-1} + c_2 S_{p-2} - \\cdots + (-1)^p p c_p = 0$" }.
horst-sign =
    Horst écrit le déterminant en retranchant $x$ de la diagonale, ce qui multiplie $\det(x I - ⟦A⟧)$ par $(-1)^n$.

## Direct expansion

direct-expansion-title = Développement direct
direct-expansion-summary =
    Chaque coefficient est, au signe près, la somme des mineurs principaux d’un même ordre. Il faut pour cela
    $2^n - 1$ déterminants : c’est pour éviter ce travail que les autres méthodes ont été inventées.
direct-start =
    Un mineur principal est le déterminant obtenu en ne gardant que certaines lignes et les colonnes de mêmes
    indices. Notons $\sigma_k$ la somme de ceux d’ordre $k$. Les mineurs d’ordre 1 sont les coefficients diagonaux.
direct-minors = { $count ->
    [1] Le seul mineur d’ordre { $order } est $\det ⟦A⟧$.
   *[other] Il y a { $count } mineurs d’ordre { $order }.
}
direct-count = Le nombre de déterminants ainsi calculés est
direct-signs = Les sommes entrent dans le polynôme caractéristique avec des signes alternés.

## Undetermined coefficients

undetermined-coefficients-title = Méthode des coefficients indéterminés
undetermined-coefficients-summary =
    On évalue le polynôme en $0, 1, \ldots, n - 1$ par des déterminants numériques, et ses coefficients se déduisent
    d’un système linéaire. L’inverse de la matrice du système ne dépend que de l’ordre, et sert donc pour de
    nombreuses matrices.
undetermined-start = Écrivons le polynôme caractéristique avec des coefficients inconnus.
undetermined-values = Sa valeur en un entier $j$ est un déterminant numérique, $D_j = \det(j I - ⟦A⟧)$.
undetermined-last = En posant $⟦var⟧ = 0$, on obtient aussitôt le dernier coefficient.
undetermined-system =
    Les autres valeurs donnent le système $S P = D$ pour les coefficients restants. La ligne $j$ de $S$ contient les
    puissances de $j$ par exposants décroissants, donc $S$ et son inverse $R$ ne dépendent que de l’ordre.
undetermined-invert = Pour calculer $R$, on accole $I$ à $S$, et on ramène la moitié gauche à $I$.
undetermined-right-side = Le second membre s’obtient en retranchant de chaque valeur les deux termes connus.
undetermined-multiply = On multiplie par $R$.

## Danilevsky

danilevsky-title = Méthode de Danilevski
danilevsky-summary =
    Des transformations de similitude changent les lignes, en remontant depuis la dernière, en celles de la forme de
    Frobenius, dont la première ligne contient les coefficients. Il suffit d’environ $n^3$ opérations, mais les
    fractions grossissent vite.
danilevsky-start =
    Deux matrices semblables ont le même polynôme caractéristique. En remontant depuis la dernière ligne, on change
    chaque ligne en un vecteur de la base canonique, dont le 1 est juste à gauche de la diagonale ; le coefficient
    qui occupe cette place est le pivot. $U_k$ est l’identité dont la ligne $k$ est remplacée par celle du pivot, et
    $V_k$ est son inverse : la même ligne changée de signe, avec 1 à la place du pivot, le tout divisé par le pivot.
danilevsky-form = C’est la forme de Frobenius. Sa première ligne contient les opposés des coefficients.
danilevsky-blocks =
    Chaque bloc diagonal est sous forme de Frobenius, et sa première ligne contient les opposés des coefficients de
    son polynôme. On fait le produit de ces polynômes.
danilevsky-split =
    La ligne { $row } est nulle à gauche de la diagonale, donc aucun échange ne peut fournir de pivot. La matrice se
    décompose en blocs. Celui du bas est terminé ; on poursuit avec celui du haut.
danilevsky-exchange =
    Le pivot de la ligne { $row } est nul, mais pas le coefficient de la colonne { $i }. On échange les colonnes
    { $i } et { $j }, ainsi que les lignes { $i } et { $j }, par une permutation ${ $permutation }$.
danilevsky-reduce = On réduit la ligne { $row }, avec le pivot marqué dans la colonne { $k }.
danilevsky-vectors =
    Si $v$ est un vecteur propre de $F[⟦A⟧]$, alors $w = V v$ en est un de $⟦A⟧$, où $V$ est le produit, dans
    l’ordre, de tous les facteurs de droite.
danilevsky-check = $⟦A⟧ V = V F[⟦A⟧]$.
danilevsky-solve = On résout maintenant $F[⟦A⟧] v = ⟦λ⟧ v$ en remontant depuis la dernière ligne.

## Krylov

krylov-title = Méthode de Krylov
krylov-summary =
    Les vecteurs $v, ⟦A⟧ v, ⟦A⟧^2 v, \ldots$ finissent par être liés, et leur relation de dépendance donne le
    polynôme. Il suffit de produits matrice-vecteur et d’un système linéaire, et les mêmes vecteurs donnent les
    vecteurs propres.
krylov-system =
    On choisit un vecteur initial $v_0$ et on forme la suite de Krylov { "$v_{k+1} = ⟦A⟧ v_k$" }. Soit $V$ la matrice
    dont les colonnes sont les vecteurs $v_0$ à ${ $last }$. D’après le théorème de Cayley-Hamilton, les coefficients
    de $\det(⟦var⟧ I - ⟦A⟧) = { $polynomial }$ vérifient ${ $system }$.
krylov-retry = Essayons un autre vecteur initial.
krylov-solve =
    On résout ${ $system }$ par la méthode du pivot, en accolant le second membre à $V$. La solution est unique, car
    $V$ se révèle inversible.
krylov-substitute = Ici $V$ est triangulaire sans 0 sur la diagonale, donc ${ $system }$ a une solution unique.
by-substitution = Par substitution, on obtient
krylov-fails =
    Ce vecteur initial ne convient pas : $V$ est de rang { $rank }, car ${ $vector }$ est combinaison linéaire des
    vecteurs précédents. La relation ne donne que le polynôme $\varphi$ annulateur de $v_0$, qui divise le polynôme
    cherché.
krylov-same-relation =
    Ces vecteurs vérifient une relation obtenue plus haut, donc ce vecteur initial ne convient pas non plus.
krylov-extend =
    Aucun vecteur de la base canonique ne convient, ce qui est le cas de tout vecteur initial si une valeur propre a
    deux vecteurs propres indépendants. On garde donc les vecteurs indépendants de la plus longue suite, et on les
    complète en une base.
krylov-restart =
    On commence une nouvelle suite par un vecteur ${ $start }$ hors du sous-espace qu’ils engendrent, et on poursuit
    jusqu’à ce que ${ $beyond }$ soit combinaison linéaire des vecteurs précédents. En prenant tous ceux-ci pour
    colonnes de $V$, on résout ${ $system }$. Les composantes de $c$ relatives aux nouveaux vecteurs sont les
    coefficients de ${ $factor }$.
krylov-product =
    Les vecteurs engendrent maintenant tout l’espace, donc le polynôme caractéristique est le produit de ces
    facteurs.
krylov-minimal =
    Aucun polynôme non nul de degré inférieur n’est annulateur de $v_0$, donc le polynôme minimal est égal au
    polynôme caractéristique.
krylov-quotient =
    On divise le polynôme caractéristique, écrit en la variable $t$, par $t - ⟦λ⟧$, et on note $q$ le quotient.
    D’après le théorème de Cayley-Hamilton, $(⟦A⟧ - ⟦λ⟧ I) q(⟦A⟧) v_0 = 0$, donc $q(⟦A⟧) v_0$ est un vecteur propre.
    C’est la combinaison linéaire des $v_k$ dont les coefficients sont ceux de $q$.
krylov-blocks =
    On écrit le vecteur propre sous la forme $V z$. Dans la base des vecteurs de Krylov, $⟦A⟧$ devient triangulaire
    par blocs, avec un bloc compagnon par suite.
krylov-divisions =
    Chaque bloc de $z$ s’obtient par un schéma de Horner. Le premier coefficient en est $t_j$, et les autres sont les
    composantes des vecteurs $c$ dans ce bloc, chaque vecteur étant pondéré par le $t$ de sa suite.
krylov-weights =
    Les coordonnées relatives à la suite { $number }, par indices décroissants à partir de ${ $vector }$ :
krylov-combine = La combinaison linéaire correspondante des vecteurs de Krylov est

## Chen

chen-title = Méthode d’élimination de Chen
chen-summary =
    Un opérateur d’élimination de Gauss, appliqué par similitude, change une à une les colonnes ou les lignes en
    vecteurs de la base canonique. Toute matrice aboutit à une forme compagnon par blocs, où se lit le polynôme et
    qui donne les vecteurs propres à droite et à gauche.
chen-source =
    Chi-Ching Chen, *Gauss Elimination Operator for Determining the Characteristic Polynomial and Eigenvectors of
    Any Square Matrix* (1972)
chen-by-columns =
    Pour un pivot en ligne $K$ et colonne $j$, notons { "$(E_K^j)^{-1}$" } l’identité dont la colonne $K$ est
    remplacée par la colonne $j$ de la matrice. Son inverse $E_K^j$ contient cette colonne changée de signe, avec 1
    à la place du pivot, le tout divisé par le pivot. La transformation { "$E ⟦A⟧ E^{-1}$" } fait de la colonne $j$
    un vecteur de la base canonique et conserve le polynôme.
chen-by-rows =
    Pour un pivot en ligne $K$ et colonne $j$, notons { "$(R_K^j)^{-1}$" } l’identité dont la ligne $j$ est
    remplacée par la ligne $K$ de la matrice. Son inverse $R_K^j$ contient cette ligne changée de signe, avec 1 à la
    place du pivot, le tout divisé par le pivot. La transformation { "$R^{-1} ⟦A⟧ R$" } fait de la ligne $K$ un
    vecteur de la base canonique et conserve le polynôme.
chen-split = { $line ->
    [row] Le pivot en position $({ $row }, { $column })$ est nul, et aucun coefficient situé au-delà dans sa ligne
        ne peut le remplacer. On passe cette ligne : un bloc se termine ici.
   *[column] Le pivot en position $({ $row }, { $column })$ est nul, et aucun coefficient situé au-delà dans sa
        colonne ne peut le remplacer. On passe cette colonne : un bloc se termine ici.
}
chen-exchange = { $line ->
    [row] Le pivot en position $({ $row }, { $column })$ est nul, mais un coefficient situé au-delà dans sa ligne ne
        l’est pas. On échange les lignes { $i } et { $j }, ainsi que les colonnes de mêmes indices, par une
        permutation $S$.
   *[column] Le pivot en position $({ $row }, { $column })$ est nul, mais un coefficient situé au-delà dans sa
        colonne ne l’est pas. On échange les lignes { $i } et { $j }, ainsi que les colonnes de mêmes indices, par
        une permutation $S$.
}
chen-pivot = On prend le pivot en position $({ $row }, { $column })$.
chen-form = { $place ->
    [first-row] C’est la matrice compagnon. Sa première ligne contient les opposés des coefficients.
    [first-column] C’est la matrice compagnon. Sa première colonne contient les opposés des coefficients.
    [last-row] C’est la matrice compagnon. Sa dernière ligne contient les opposés des coefficients.
   *[last-column] C’est la matrice compagnon. Sa dernière colonne contient les opposés des coefficients.
}
chen-blocks = { $place ->
    [first-row] La première ligne de chaque bloc diagonal contient les opposés des coefficients de son polynôme. On
        fait le produit de ces polynômes.
    [first-column] La première colonne de chaque bloc diagonal contient les opposés des coefficients de son
        polynôme. On fait le produit de ces polynômes.
    [last-row] La dernière ligne de chaque bloc diagonal contient les opposés des coefficients de son polynôme. On
        fait le produit de ces polynômes.
   *[last-column] La dernière colonne de chaque bloc diagonal contient les opposés des coefficients de son polynôme.
        On fait le produit de ces polynômes.
}
chen-sign = Chen utilise pour sa part $\det(⟦A⟧ - ⟦var⟧ I)$, qui vaut $(-1)^n$ fois $\det(⟦var⟧ I - ⟦A⟧)$.
chen-whole = La transformation complète
chen-multiply =
    On fait le produit des opérateurs de chaque côté, en y insérant à leur place les éventuelles permutations.
chen-check = ${ $equation }$.
chen-left = Si ${ $equation }$, alors $⟦y⟧ = { $back } X$ vérifie { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }.
chen-right = Si ${ $form } X = ⟦λ⟧ X$, alors ${ $back } X$ est un vecteur propre de $⟦A⟧$.

## Derivatives of the adjugate

adjugate-derivatives-title = Dérivées de la transposée de la comatrice
adjugate-derivatives-summary =
    La récurrence de Faddeev donne la transposée $C(⟦var⟧)$ de la comatrice de $⟦var⟧ I - ⟦A⟧$. En une valeur propre
    multiple, les rangs de ses dérivées dénombrent les blocs de Jordan de chaque taille, et leurs colonnes sont les
    vecteurs propres et les vecteurs propres généralisés.
adjugate-derivatives-source =
    Gilbert Helmberg, Peter Wagner et Gerhard Veltkamp, *On Faddeev-Leverrier’s Method for the Computation of the
    Characteristic Polynomial of a Matrix and of Eigenvectors* (1993)
derivatives-start =
    On part de $A_1 = ⟦A⟧$, et on itère { "$a_k = -\\frac{1}{k} \\operatorname{tr} A_k$" },
    { "$\\bar{A}_k = A_k + a_k I$" }, { "$A_{k+1} = ⟦A⟧ \\bar{A}_k$" }.
derivatives-check-last = ${ $last } = 0$.
derivatives-coefficients =
    Ces nombres sont les coefficients du polynôme caractéristique, et ces matrices ceux de la transposée de la
    comatrice de $⟦var⟧ I - ⟦A⟧$.
derivatives-ranks =
    En une valeur propre de multiplicité $l$, on évalue $C$ et ses $l - 1$ premières dérivées, et on note $m_k$ le
    rang de { "$C^{(k)}$" }. D’après le théorème 3 de Helmberg, Wagner et Veltkamp, la première non nulle de ces
    matrices engendre le sous-espace propre si et seulement si tous les blocs de Jordan ont la même taille.
derivatives-rows = Les lignes de $C$ et de ses dérivées donnent les vecteurs propres à gauche. { left-as-columns }
derivatives-simple =
    La valeur propre est simple : il y a un seul bloc, de taille 1, l’indice vaut 1, et le théorème 3 s’applique.
derivatives-blocks =
    Avec $l = { $l }$, le nombre de blocs de Jordan de taille $k$ est
    { "$p_k = m_{l-k} - 2 m_{l-k-1} + m_{l-k-2}$" }, où un rang d’indice strictement négatif vaut 0.
derivatives-column-size = Taille $k$
derivatives-column-ranks = D’après les rangs
derivatives-column-blocks = Blocs $p_k$
derivatives-one-size =
    L’indice est $s = { $index }$. Tous les blocs ont cette taille, donc le théorème 3 s’applique : ${ $first }$,
    première matrice non nulle, engendre tout le sous-espace propre.
derivatives-several-sizes =
    L’indice est $s = { $index }$. Les blocs sont de tailles différentes, donc le théorème 3 ne s’applique pas :
    ${ $first }$, première matrice non nulle, n’engendre qu’une partie du sous-espace propre, et le reste provient
    des dérivées suivantes.
derivatives-take = { $line ->
    [row] Dans ${ $name }$, la ligne { $number } est un vecteur propre.
   *[column] Dans ${ $name }$, la colonne { $number } est un vecteur propre.
}
derivatives-weigh = { $line ->
    [row] Avec ces poids, la combinaison des lignes de ${ $below }$ est nulle, donc la même combinaison des lignes
        de ${ $name }$ est un vecteur propre.
   *[column] Avec ces poids, la combinaison des colonnes de ${ $below }$ est nulle, donc la même combinaison des
        colonnes de ${ $name }$ est un vecteur propre.
}
derivatives-generalized =
    Les colonnes { $numbers } de ${ $matrix }$ forment une base du sous-espace caractéristique.
derivatives-minimal =
    Chaque facteur a pour exposant son indice, c’est-à-dire la taille de son plus grand bloc de Jordan.

## Cofactors

cofactor-title = Développement par cofacteurs
cofactor-summary =
    C’est la méthode élémentaire. On développe $\det(⟦char⟧)$ par rapport à la ligne ou à la colonne qui contient
    le plus de zéros, en gardant la forme factorisée ; on cherche ses racines à la main, et on détermine chaque
    sous-espace propre en échelonnant $⟦A⟧ - ⟦λ⟧ I$.
given-conjugates =
    La racine carrée ne figure dans aucun coefficient, donc une valeur propre donnée { "$a + b \\sqrt{d}$" }
    s’accompagne de { "$a - b \\sqrt{d}$" }. Toutes deux sont les racines du trinôme défini par leur somme et leur
    produit.
last-from-trace =
    La somme des valeurs propres, comptées avec multiplicité, est égale à la trace. On en déduit celle qui manque.
polynomial-from-roots =
    Toutes les valeurs propres sont connues, donc le polynôme caractéristique est le produit des facteurs
    correspondants.
cofactor-right = Les vecteurs propres associés à $⟦λ⟧$ sont les solutions non nulles de $(⟦A⟧ - ⟦λ⟧ I) ⟦x⟧ = 0$.
cofactor-left =
    Un vecteur propre à gauche vérifie { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" } : on résout donc
    { "$(⟦A⟧^{T} - ⟦λ⟧ I) ⟦y⟧ = 0$" }.
cofactor-triangular = Le déterminant d’une matrice triangulaire est le produit de ses coefficients diagonaux.
cofactor-blocks =
    La matrice est triangulaire par blocs, donc son déterminant est le produit de ceux des blocs diagonaux.
cofactor-expand = { $line ->
    [row] On développe par rapport à la ligne { $number }.
   *[column] On développe par rapport à la colonne { $number }.
}
cofactor-expand-sparse = { $line ->
    [row] On développe par rapport à la ligne { $number }, qui contient le plus de zéros.
   *[column] On développe par rapport à la colonne { $number }, qui contient le plus de zéros.
}
cofactor-expand-minor = { $line ->
    [row] On développe ${ $minor }$ par rapport à la ligne { $number }.
   *[column] On développe ${ $minor }$ par rapport à la colonne { $number }.
}
cofactor-expand-minor-sparse = { $line ->
    [row] On développe ${ $minor }$ par rapport à la ligne { $number }, qui contient le plus de zéros.
   *[column] On développe ${ $minor }$ par rapport à la colonne { $number }, qui contient le plus de zéros.
}
cofactor-rule = Chaque coefficient est multiplié par son mineur, avec des signes alternés :
cofactor-put-in = On reporte les valeurs des mineurs, et on simplifie :
cofactor-keep-product = On reporte les valeurs des mineurs, en gardant la forme factorisée :
cofactor-common-factor = On reporte les valeurs des mineurs, et on met en évidence le facteur commun :
cofactor-reveal-factor = Pour faire apparaître un facteur commun, on écrit
eigenvalues-on-diagonal = $⟦A⟧$ est triangulaire, donc ses valeurs propres sont ses coefficients diagonaux.

## What the iterative methods share

iteration-exact =
    Chaque nombre est arrondi à partir de l’itération exacte. Un calcul sur des nombres arrondis donnera d’autres
    dernières décimales.
step = Étape { $k }
later-steps = Les étapes suivantes
all-steps = Toutes les étapes
convergence = Convergence
column-step = Étape $⟦k⟧$
column-vector = { "$x_{⟦k⟧}$" }
column-component = { "$(x_{⟦k⟧})_{" }{ $j }{ "}$" }
column-diagonal = Diagonale
column-estimate = Estimation { "$\\mu_{⟦k⟧}$" }
column-change = Variation
column-error = Erreur { "$e_{⟦k⟧}$" }
table-rounded = Les valeurs du tableau sont arrondies.
error-of-estimate =
    L’erreur est l’écart entre l’estimation et la valeur propre exacte ${ $eigenvalue }$, donnée plus bas.
error-of-matrix =
    Les valeurs propres des blocs diagonaux sont les estimations $\mu_j$, et l’erreur est le plus grand module des
    coefficients situés sous ces blocs.
diagonal-estimates =
    Les coefficients diagonaux sont les estimations $\mu_j$ des valeurs propres, et l’erreur est le plus grand module
    des coefficients situés sous la diagonale.
estimates-on-diagonal = { $blocks ->
    [0] Les coefficients diagonaux de ${ $matrix }$ sont les estimations $\mu_j$.
   *[other] Les valeurs propres des blocs diagonaux de ${ $matrix }$ sont les estimations $\mu_j$.
}
true-eigenvalues = À titre de comparaison, les valeurs propres exactes sont
answer-estimates = { $count ->
    [0] Les estimations sont
    [one] Après une itération, les estimations sont
   *[other] Après { $count } itérations, les estimations sont
}
rate-predicted = Asymptotiquement, chaque étape multiplie l’erreur par environ
rate-observed = À la dernière étape, le rapport des erreurs vaut
tolerance-met = La tolérance est atteinte pour la première fois à l’étape { $k }.
tolerance-not-met = La tolérance n’est toujours pas atteinte à l’étape { $count }.
settled =
    Après l’étape { $count }, l’erreur est inférieure aux coefficients d’environ 60 ordres de grandeur : on s’arrête
    là.
nothing-left = { $count ->
    [0] La matrice a déjà la forme voulue, donc aucune étape n’est nécessaire.
   *[other] Après l’étape { $count }, la matrice a exactement la forme voulue, donc l’itération s’arrête.
}
check-same-trace = la dernière matrice a la même trace que $⟦A⟧$.
plot-caption = L’erreur en fonction de l’étape, en échelle logarithmique.
plot-caption-rate = La droite en pointillé décroît à la vitesse prévue.
plot-description = { $trend ->
    [falls] Graphique de l’erreur, qui décroît jusqu’à l’étape { $count }. Ses valeurs figurent dans le tableau.
   *[stays] Graphique de l’erreur, qui décroît peu ou pas du tout jusqu’à l’étape { $count }. Ses valeurs figurent
        dans le tableau.
}
ask-iteration = **{ $method }.**
ask-estimates = { $method ->
    [power] Estimer la valeur propre dominante de $⟦A⟧$ et un vecteur propre associé.
    [inverse-iteration] Estimer la valeur propre de $⟦A⟧$ la plus proche du décalage, et un vecteur propre associé.
    [rayleigh-iteration] Estimer une valeur propre de $⟦A⟧$ et un vecteur propre associé.
    [jacobi] Estimer les valeurs propres et les vecteurs propres de $⟦A⟧$.
    [qr] Estimer les valeurs propres de $⟦A⟧$.
   *[other] Appliquer cette méthode à $⟦A⟧$.
}
ask-places = { $count ->
    [one] Donner les résultats avec une décimale.
   *[other] Donner les résultats avec { $count } décimales.
}
ask-steps = { $count ->
    [one] Effectuer une itération.
   *[other] Effectuer { $count } itérations.
}
ask-most-steps = { $count ->
    [one] Effectuer au plus une itération.
   *[other] Effectuer au plus { $count } itérations.
}
ask-tolerance-of-estimates = S’arrêter dès que deux estimations successives diffèrent de moins de { $tolerance }.
ask-tolerance =
    S’arrêter dès que tous les coefficients qui doivent tendre vers zéro sont de module inférieur à { $tolerance }.
ask-start = Partir de { $start }.
ask-initial = La condition initiale est { $start }.
ask-shift = Prendre le décalage { $shift }.
ask-shift-rule = { $choice ->
    [rayleigh] Utiliser le décalage de Rayleigh.
    [wilkinson] Utiliser le décalage de Wilkinson.
   *[other] Utiliser le décalage « { $choice } ».
}
ask-estimate = { $choice ->
    [largest] Diviser chaque vecteur par sa composante de plus grand module.
    [rayleigh] Normer chaque vecteur, et estimer la valeur propre par le quotient de Rayleigh.
   *[other] Utiliser l’estimation « { $choice } ».
}

## The power method and its kin

power-title = Méthode de la puissance
power-summary =
    On multiplie un vecteur par $⟦A⟧$ de façon répétée, en le normalisant à chaque fois. Sa composante selon le
    vecteur propre associé à la valeur propre dominante l’emporte sur les autres.
power-rule = À chaque étape, on calcule { "$y_{⟦k⟧} = ⟦A⟧ x_{⟦k⟧-1}$" }.
inverse-iteration-title = Méthode de la puissance inverse
inverse-iteration-summary =
    C’est la méthode de la puissance appliquée à { "$(⟦A⟧ - s I)^{-1}$" }, chaque produit étant remplacé par un
    système linéaire. Elle approche la valeur propre la plus proche du décalage $s$.
inverse-iteration-rule = À chaque étape, on résout { "$(⟦A⟧ - s I) y_{⟦k⟧} = x_{⟦k⟧-1}$" }.
rayleigh-iteration-title = Itération du quotient de Rayleigh
rayleigh-iteration-summary =
    C’est la méthode de la puissance inverse, avec pour décalage le dernier quotient de Rayleigh. Près d’un vecteur
    propre d’une matrice symétrique, chaque étape triple le nombre de chiffres exacts.
rayleigh-iteration-rule =
    À chaque étape, on résout { "$(⟦A⟧ - \\mu_{⟦k⟧-1} I) y_{⟦k⟧} = x_{⟦k⟧-1}$" }, et on norme { "$y_{⟦k⟧}$" } pour
    obtenir { "$x_{⟦k⟧}$" }. Son quotient de Rayleigh { "$\\mu_{⟦k⟧}$" } est l’estimation, ainsi que le décalage
    suivant.
rayleigh-iteration-speed = { $kind ->
    [symmetric] $⟦A⟧$ est symétrique : une fois le vecteur proche d’un vecteur propre, chaque étape élève donc
        l’erreur à peu près au cube. Un vecteur initial en équilibre exact entre deux vecteurs propres peut le
        rester indéfiniment.
   *[other] Une fois le vecteur proche d’un vecteur propre associé à une valeur propre simple, chaque étape élève
        l’erreur à peu près au carré. De plus loin, la convergence n’est pas assurée.
}
scale-by-estimate =
    Sa composante de plus grand module est l’estimation { "$\\mu_{⟦k⟧}$" }, et en divisant par celle-ci on obtient
    { "$x_{⟦k⟧}$" }.
scale-and-invert =
    On divise { "$y_{⟦k⟧}$" } par sa composante { "$m_{⟦k⟧}$" } de plus grand module (la première en cas d’égalité)
    pour obtenir { "$x_{⟦k⟧}$" }. Comme { "$m_{⟦k⟧}$" } approche $1/(⟦λ⟧ - s)$, l’estimation de $⟦λ⟧$ est
    { "$\\mu_{⟦k⟧} = s + 1/m_{⟦k⟧}$" }.
scale-by-length-and-estimate =
    On norme { "$y_{⟦k⟧}$" } pour obtenir { "$x_{⟦k⟧}$" }. L’estimation { "$\\mu_{⟦k⟧}$" } est son quotient de
    Rayleigh.
solve-system = On résout ${ $system }$.
check-system = la méthode du pivot donne la même solution.
shift-is-eigenvalue =
    Le décalage $s$ est lui-même une valeur propre. Ainsi $⟦A⟧ - s I$ n’est pas inversible, et aucune étape n’est
    possible.
estimate-is-eigenvalue =
    ${ $estimate }$ est exactement une valeur propre, donc le système suivant est singulier, et l’itération
    s’arrête.
iterate-is-zero =
    L’étape { $k } donne le vecteur nul, qu’on ne peut pas normaliser. Ainsi ${ $vector }$ est un vecteur propre
    associé à la valeur propre 0, et l’itération s’arrête.
start-lacks = { $way ->
    [largest] ${ $eigenvalue }$ est dominante, mais $x_0$ n’a pas de composante selon ses vecteurs propres :
        l’itération exacte ne la trouve donc jamais. Sur ordinateur, les erreurs d’arrondi feraient apparaître une
        telle composante.
   *[nearest] ${ $eigenvalue }$ est la plus proche du décalage, mais $x_0$ n’a pas de composante selon ses vecteurs
        propres : l’itération exacte ne la trouve donc jamais. Sur ordinateur, les erreurs d’arrondi feraient
        apparaître une telle composante.
}
only-zero-left =
    $x_0$ appartient au sous-espace caractéristique de la valeur propre 0, donc une puissance de $⟦A⟧$ l’annule.
pair-dominates = { $way ->
    [largest] La valeur propre complexe ${ $eigenvalue }$ et sa conjuguée dominent l’itération, donc le vecteur ne
        cesse de tourner.
   *[nearest] La valeur propre complexe ${ $eigenvalue }$ et sa conjuguée sont à égale distance du décalage et
        dominent l’itération, donc le vecteur ne cesse de tourner.
}
equal-moduli = { $way ->
    [largest] ${ $eigenvalue }$ et ${ $other }$ ont le même module, donc aucune n’est dominante, et les vecteurs ne
        convergent pas.
   *[nearest] ${ $eigenvalue }$ et ${ $other }$ sont à égale distance du décalage, donc les vecteurs ne convergent
        pas.
}
start-is-eigenvector =
    $x_0$ est déjà un vecteur propre associé à ${ $eigenvalue }$, donc sa direction ne change pas.
tends-to = { $way ->
    [largest] ${ $eigenvalue }$ est dominante, et $x_0$ a une composante non nulle selon son vecteur propre, donc les
        estimations convergent vers cette valeur propre.
   *[nearest] ${ $eigenvalue }$ est la plus proche du décalage, et $x_0$ a une composante non nulle selon son vecteur
        propre, donc les estimations convergent vers cette valeur propre.
}
tends-to-next = Les estimations convergent alors vers ${ $eigenvalue }$.
tends-slowly =
    ${ $eigenvalue }$ est défective, donc les estimations ne convergent vers elle que comme une puissance de $1/⟦k⟧$.
rate-squared =
    $⟦A⟧$ est symétrique, donc l’erreur sur un quotient de Rayleigh est de l’ordre du carré de l’erreur sur son
    vecteur.
largest-flips =
    À la dernière étape, la plus grande composante est passée à un indice où celle du vecteur précédent était
    négative, ce qui fausse le signe de l’estimation. Le quotient de Rayleigh n’a pas ce défaut.
nearest-eigenvalue = La valeur propre réelle la plus proche de la dernière estimation est ${ $eigenvalue }$.
no-real-eigenvalue = Aucune n’est réelle, donc aucun vecteur réel ne peut approcher un vecteur propre.
does-not-converge = L’itération ne converge pas vers un couple propre.
caveat-start-lacks = { $way ->
    [largest] On n’obtient pas la valeur propre dominante ${ $eigenvalue }$, car $x_0$ n’a pas de composante selon
        ses vecteurs propres.
   *[nearest] On n’obtient pas la valeur propre la plus proche du décalage, ${ $eigenvalue }$, car $x_0$ n’a pas de
        composante selon ses vecteurs propres.
}
caveat-slow = Une valeur propre multiple ralentit l’itération, donc les estimations peuvent être loin des valeurs propres.
caveat-equal-moduli = Deux valeurs propres ont le même module, donc les estimations ne convergent pas forcément vers les valeurs propres.
caveat-no-progress = L’erreur n’a pas diminué au cours de ces étapes, donc les estimations ne sont pas fiables.

## Jacobi’s rotations and the QR algorithm

jacobi-title = Méthode de Jacobi
jacobi-summary =
    Pour une matrice symétrique. Chaque rotation annule le plus grand coefficient hors diagonale. Les matrices
    tendent vers une matrice diagonale, et le produit des rotations fournit les vecteurs propres.
jacobi-rule =
    À chaque étape, on annule le coefficient hors diagonale { "$a_{ij}$" } de plus grand module (le premier en cas
    d’égalité). La rotation $G$ porte $\cos \theta$ en $(i, i)$ et $(j, j)$, $-\sin \theta$ en $(i, j)$ et $\sin
    \theta$ en $(j, i)$, où { "$\\tan 2\\theta = 2 a_{ij}/(a_{ii} - a_{jj})$" } et $-\pi/4 < \theta \le \pi/4$.
jacobi-pivot = Dans ${ $matrix }$, le pivot se trouve en ligne { $row } et colonne { $column }.
jacobi-half-angle =
    Alors { "$\\cos 2\\theta = 1/\\sqrt{1 + \\tan^2 2\\theta}$" },
    { "$\\cos \\theta = \\sqrt{(1 + \\cos 2\\theta)/2}$" } et
    { "$\\sin \\theta = \\pm\\sqrt{(1 - \\cos 2\\theta)/2}$" }, du signe de $\tan 2\theta$.
jacobi-quarter = Les deux coefficients diagonaux sont égaux, donc $\theta = \pi/4$.
jacobi-converges =
    Chaque rotation diminue de { "$2 a_{ij}^2$" } la somme des carrés des coefficients hors diagonale, et la
    multiplie ainsi au plus par ${ $factor }$. Les coefficients diagonaux convergent donc vers les valeurs propres,
    et la convergence est asymptotiquement quadratique.
jacobi-vectors = La colonne $j$ du produit $V$ des rotations approche un vecteur propre associé à $\mu_j$.
check-jacobi = $⟦A⟧ V = V { $matrix }$.
qr-title = Méthode QR
qr-summary =
    On factorise la matrice en $Q R$, avec $Q$ orthogonale et $R$ triangulaire supérieure, puis on multiplie les
    facteurs dans l’ordre inverse. Les matrices obtenues sont toutes semblables, et tendent vers une matrice
    triangulaire si les valeurs propres sont de modules distincts. Les décalages accélèrent beaucoup la convergence.
qr-rule =
    À chaque étape, on factorise la matrice précédente en $Q R$, avec $Q$ orthogonale et $R$ triangulaire supérieure
    à diagonale positive. La matrice suivante est $R Q$, qui a les mêmes valeurs propres.
qr-shifted-rule = { $kind ->
    [rayleigh] À chaque étape, on prend pour décalage $s$ le dernier coefficient diagonal, on retranche $s I$ à la
        matrice, et on factorise le résultat en $Q R$, avec $Q$ orthogonale et $R$ triangulaire supérieure à
        diagonale positive. La matrice suivante est $R Q + s I$, qui a les mêmes valeurs propres.
   *[wilkinson] Le décalage $s$ est la valeur propre du dernier bloc d’ordre 2 la plus proche du dernier
        coefficient : la plus petite en cas d’égalité, et ce coefficient lui-même si aucune n’est réelle. À chaque
        étape, on retranche $s I$ à la matrice, et on factorise le résultat en $Q R$, avec $Q$ orthogonale et $R$
        triangulaire supérieure à diagonale positive. La matrice suivante est $R Q + s I$, qui a les mêmes valeurs
        propres.
}
qr-gram-schmidt =
    On applique le procédé de Gram-Schmidt : on retranche à chaque colonne $a_j$ ses projections sur les $q_i$
    précédents, ce qui donne $u_j$, que l’on norme pour obtenir $q_j$.
qr-factors = Les facteurs de ${ $matrix }$ sont
qr-singular =
    La matrice à factoriser n’est pas inversible, donc $R$ a un 0 sur sa diagonale. La colonne correspondante de $Q$
    s’obtient à partir du premier vecteur de la base canonique indépendant des colonnes précédentes.
qr-deflate =
    Les coefficients à gauche des dernières valeurs propres sont désormais négligeables. On les remplace par 0, et
    on poursuit avec le bloc supérieur gauche $B$ d’ordre { $size }.
qr-all-deflated = { $count ->
    [0] Tous les coefficients qui doivent s’annuler sont négligeables, donc aucune étape n’est nécessaire.
   *[other] Après l’étape { $count }, tous les coefficients qui doivent s’annuler sont négligeables.
}
qr-blocks =
    Des matrices réelles ne peuvent pas tendre vers une matrice triangulaire à valeurs propres non réelles. Pour
    chaque paire, un bloc d’ordre 2 subsiste sur la diagonale, et ses valeurs propres sont les estimations.
qr-equal-moduli =
    ${ $eigenvalue }$ et ${ $other }$ ont le même module, donc les coefficients qui les couplent ne tendent pas
    forcément vers zéro. Un décalage les séparerait.
qr-repeated =
    ${ $eigenvalue }$ est une valeur propre multiple, complexe ou défective. Les coefficients qui couplent ses
    occurrences tendent donc lentement vers zéro, voire pas du tout.
qr-moduli-differ = { $spectrum ->
    [simple] Les valeurs propres sont de modules distincts, donc l’itération converge.
   *[other] Hormis celles qui sont égales ou conjuguées, les valeurs propres sont de modules distincts, donc
        l’itération converge.
}
qr-shifted-speed = { $kind ->
    [rayleigh] Une fois le décalage proche d’une valeur propre réelle simple, chaque étape élève les coefficients
        situés à sa gauche à peu près au carré, ou au cube si $⟦A⟧$ est symétrique. Un décalage à mi-chemin entre
        deux valeurs propres peut stagner, et aucun décalage réel n’approche une paire complexe.
   *[wilkinson] Une fois le décalage proche d’une valeur propre réelle simple, chaque étape élève les coefficients
        situés à sa gauche à peu près au carré, ou au cube si $⟦A⟧$ est symétrique. Aucun décalage réel n’approche
        une paire complexe.
}

## Around the working

check = **Vérification :** { $statement }
for-eigenvalue = Pour { $eigenvalue }
division-lead = Avec { $divisor } :
division-lead-after-case = Le schéma de Horner donne
division-lead-rounded = Avec { $divisor } (valeurs arrondies) :
division-caption-rounded = { $divisor } (valeurs arrondies)
image-is-svg = Image SVG : { $description }
image-not-found = Image introuvable : { $description }
division-continues = Suite des lignes :
long-numbers = Les numéros entre chevrons désignent les nombres suivants, trop longs pour tenir dans la formule :

## The sections of a solution

comparison = Comparaison des méthodes
characteristic-polynomial = Polynôme caractéristique
plane = Dans le plan complexe
answer = Réponse
comparison-method = Méthode
comparison-additions = Additions
comparison-multiplications = Multiplications
comparison-largest = Plus grand nombre
comparison-agrees = Concordance
comparison-digits = { $count ->
    [one] { $count } chiffre
   *[other] { $count } chiffres
}
yes = oui
no = non
comparison-counted =
    Ces opérations ont été comptées pendant le calcul du polynôme caractéristique par chaque méthode. Les
    soustractions comptent comme des additions et les divisions comme des multiplications ; les vérifications,
    l’ajout de 0 et la multiplication par 0 ou 1 ne comptent pas. Le plus grand nombre est le plus grand numérateur
    ou dénominateur rencontré dans ce calcul exact. Chaque polynôme a été comparé à un polynôme obtenu
    indépendamment.
comparison-limit = `{ $method }` (jusqu’à l’ordre { $order })
comparison-skipped = La matrice est trop grande pour { $methods }.
plane-description =
    Le plan complexe avec { $discs ->
        [one] { $discs } disque de Gerschgorin
       *[other] { $discs } disques de Gerschgorin
    } et { $count ->
        [one] { $count } valeur propre
       *[other] { $count } valeurs propres distinctes
    } : { $real } sur l’axe réel et { $others } en dehors. Les valeurs figurent dans le tableau des résultats.
plane-of-discs = { $discs ->
    [one] Le plan complexe avec un disque de Gerschgorin, dont le centre et le rayon figurent dans le tableau.
   *[other] Le plan complexe avec les { $discs } disques de Gerschgorin des lignes, dont les centres et les rayons
        figurent dans le tableau.
}
plane-caption =
    Toute valeur propre appartient à un disque de Gerschgorin. Chaque ligne en donne un : son centre est le
    coefficient diagonal, et son rayon la somme des modules des autres coefficients.
comparison-unsuited = Ces coefficients ne sont pas acceptés par { $methods }.

## Questions

ask = Déterminer { $results } de $⟦A⟧$.
ask-eigenvalues = les valeurs propres
ask-eigenvectors = les vecteurs propres
ask-left-eigenvectors = les vecteurs propres à gauche
ask-minimal-polynomial = le polynôme minimal
ask-jordan-form = la réduite de Jordan
ask-jordan-basis =
    Déterminer la réduite de Jordan $J$ de $⟦A⟧$, et une matrice $⟦P⟧$ telle que { "$⟦A⟧ = ⟦P⟧ J ⟦P⟧^{-1}$" }.
ask-polynomial = le polynôme caractéristique
ask-inverse = Calculer l’inverse de $⟦A⟧$, s’il existe.
ask-diagonalization = Diagonaliser $⟦A⟧$, ou montrer que c’est impossible.
ask-given = { $count ->
    [one] On pourra admettre que { $values } est valeur propre.
   *[other] On pourra admettre que { $values } sont valeurs propres.
}
ask-given-again = Donner les valeurs propres avec leurs multiplicités.
ask-methods = { $count ->
    [one] Méthode à utiliser : { $methods }.
   *[other] Méthodes à utiliser : { $methods }.
}
method-in-sentence = { $method ->
   *[other] { $title }
}
method-with-options = { $method } ({ $options })
option-flag = { $option ->
    [short] forme abrégée
   *[other] { $option }
}
option-choice = { $choice ->
    [first-row] coefficients en première ligne
    [first-column] coefficients en première colonne
    [last-row] coefficients en dernière ligne
    [last-column] coefficients en dernière colonne
    [largest] estimation par la plus grande composante
    [wilkinson] décalage de Wilkinson
    [rayleigh] quotient de Rayleigh
   *[other] { $option } : { $choice }
}
option-vector = { $option ->
    [start] vecteur initial { $components }
    [shift] décalage { $components }
    [steps] itérations : { $components }
    [tolerance] tolérance { $components }
   *[other] { $option } { $components }
}

## Quizzes for course systems

quiz-numbers =
    Dans chaque case, écrivez un entier, une fraction irréductible ou, à défaut, un nombre décimal arrondi à
    { $places } décimales. N’utilisez ni racine, ni puissance, ni espace, et prenez le trait d’union comme signe
    moins.
quiz-decimal-mark = Prenez le séparateur décimal de la langue des menus de Moodle : la virgule en français, le point en anglais.
quiz-most-places = Ne donnez pas plus de { $places } décimales.
quiz-round-last = N’arrondissez qu’à la fin : un vecteur calculé avec une valeur propre arrondie peut être compté faux.
quiz-coefficients = Donnez les coefficients de ${ $polynomial }$.
quiz-monic = Prenez le coefficient dominant égal à 1, et écrivez 0 pour toute puissance supérieure.
quiz-eigenvalues-by-modulus = { $numbers ->
    [complex] Rangez les valeurs propres par modules décroissants et, à modules égaux, par parties réelles puis
        imaginaires décroissantes. Écrivez chacune autant de fois que sa multiplicité algébrique.
   *[real] Rangez les valeurs propres par valeurs absolues décroissantes, la positive avant son opposée. Écrivez chacune
        autant de fois que sa multiplicité algébrique.
}
quiz-echelon-eigenvectors = { $side ->
    [left] Pour chaque valeur propre de votre liste, donnez le vecteur propre à gauche, c’est-à-dire le vecteur propre
        de { "$⟦A⟧^{T}$" }, dont la première composante non nulle vaut 1.
   *[right] Pour chaque valeur propre de votre liste, donnez le vecteur propre dont la première composante non nulle
        vaut 1.
}
quiz-repeated-eigenvalue =
    Pour une valeur propre multiple, donnez la base du sous-espace propre dont les vecteurs, écrits en lignes, forment
    une matrice échelonnée réduite. S’ils ne suffisent pas, écrivez « { $word } » dans chaque case qui reste pour elle.
quiz-jordan =
    Placez les valeurs propres dans cet ordre sur la diagonale de $J$, en commençant pour chacune par les plus
    grands blocs. Donnez les coefficients situés juste au-dessus de la diagonale, qui valent 0 ou 1.
quiz-if-any = S’il n’y en a pas, écrivez « { $word } » dans chaque case.
quiz-diagonalizable = La matrice $⟦A⟧$ est-elle diagonalisable sur le corps des complexes ?
quiz-singular-values = Donnez les valeurs singulières par ordre décroissant, répétitions et zéros compris.
quiz-signature =
    Donnez les nombres respectifs de coefficients strictement positifs, strictement négatifs et nuls selon les axes
    principaux, ainsi que les extremums sur la sphère unité.
quiz-verify =
    Donnez la valeur propre associée à chaque vecteur, ou écrivez « { $word } » si ce n’est pas un vecteur propre.
quiz-radii = Donnez le rayon du disque de chaque ligne.
quiz-converges = La suite des puissances de $⟦A⟧$ converge-t-elle ?
quiz-type = Quelle est la nature de l’origine ?
quiz-stability = Quelle est la stabilité de l’origine ?
quiz-write-number = Écrivez le numéro de la réponse choisie.
quiz-rest-elsewhere = Le reste de l’exercice fait l’objet d’une question à part.
quiz-write-out = Rédigez ou joignez votre réponse, que votre enseignant corrigera. À traiter : { $parts }.
quiz-write-all = Rédigez ou joignez votre réponse, que votre enseignant corrigera.
quiz-is-right = La proposition { $choice } est-elle correcte ?
quiz-polynomial = Polynôme caractéristique

## The page that checks an answer

test-title = Vérifier une réponse
test-help =
    Saisissez des nombres comme -3/4, 1+2i ou (1+sqrt(5))/2, et un vecteur comme (1; -2; 0). Une valeur arrondie
    doit avoir au moins deux décimales.
test-eigenvalue = Une valeur propre
test-vector = Un vecteur propre
test-polynomial = Le polynôme caractéristique
test-button = Vérifier
test-variable = $⟦var⟧$
tested-eigenvalue = Exact : c’est une valeur propre.
tested-eigenvalues = Exact : chacun de ces nombres est une valeur propre.
tested-eigenvector = Exact : c’est un vecteur propre associé à $⟦λ⟧$ = { $number }.
tested-polynomial = Exact : c’est le polynôme caractéristique.
tested-rounded = Correct, à la précision que vous avez donnée.
tested-rounded-vector = Correct, à la précision donnée : c’est un vecteur propre associé à $⟦λ⟧$ = { $number }.
tested-negated = Exact, à ceci près que ce cours prend le déterminant avec le signe opposé.
tested-zero = Non : le vecteur nul n’est jamais un vecteur propre.
tested-no-eigenvalue = Non : en { $number }, le polynôme caractéristique vaut { $value }, et non 0.
tested-no-eigenvector = Non : $⟦A⟧ ⟦x⟧$ = { $image }, alors qu’avec $⟦λ⟧$ = { $number } on a $⟦λ⟧ ⟦x⟧$ = { $multiple }.
tested-wrong-constant = Non : le terme constant n’est pas { $value }.
tested-wrong-coefficient = Non : le coefficient de $⟦var⟧$ à la puissance { $power } n’est pas { $value }.
test-unread-number = Cette saisie n’est pas reconnue comme un nombre.
test-unread-vector =
    Cette saisie n’est pas reconnue comme un vecteur. Écrivez { $count } composantes, séparées par des
    points-virgules.
test-unread-polynomial =
    Cette saisie n’est pas reconnue comme un polynôme. Écrivez-le sous la forme x^2 - 3x + 2 ou (x - 1)(x - 2).

## Sheets. From here on, messages are plain text.

problem = Exercice { $label }
points = { $count ->
    [one] { $number } point
   *[other] { $number } points
}
worked-example = Exercice corrigé
solutions = Corrigé
questions = Énoncé
answers = Réponses
sheet-name = { $sheet ->
    [questions] énoncé
    [answers] réponses
   *[solutions] corrigé
}
page-title = { $title } : { $sheet }
page-title-variant = { $page }, { $name }
due = À rendre : { $date }
student-name = Nom :
field = { $name } :
score-problem = Exercice
score-points = Barème
score-marks = Note
total = Total
hint = Indication
hint-lead = Indication.
true-or-false = Vrai ou faux ?
true-or-false-signs = ou faux, ou fausse, vrai/faux, ou réfut
is-true = Vrai
is-false = Faux
solution = Solution
remark-lead = Remarque.
rubric-lead = Barème.
see-solution = Voir le corrigé.
no-answer = La réponse n’est pas donnée.
contents = Sommaire
sheets-and-formats = Feuilles et formats
sheet-in-format = { $sheet } au format { $format }
copy-latex = Copier en LaTeX
copy-text = Copier en texte
copied = Copié
to-copy = La matrice, à copier
show-first-step = Afficher la première étape
show-next-step = Afficher l’étape suivante
show-all-steps = Afficher tout le corrigé
page-number = page { $page }
page-of = page { $page } sur { $count }

## The marking table

marking-table = Grille de correction
marking-title = { $title } : grille de correction
marking-variant = Variante
marking-answer = { $problem } : réponse
marking-matrix = { $problem } : matrice
marking-eigenvalues = { $problem } : valeurs propres
marking-results = { $problem } : résultats
marking-marks = { $problem } : note
marking-see-key = voir les réponses
brief-singular = non inversible
brief-not-symmetric = non symétrique
brief-periodic = périodique
brief-no-real-form = pas de forme réduite réelle
brief-discs = disques
brief-not-diagonalizable = non diagonalisable
brief-diagonalizable = { $numbers ->
    [complex] diagonalisable, mais seulement sur les complexes
   *[real] diagonalisable
}
marking-repeated = { $count ->
    [2] (double)
   *[other] ({ $count } fois)
}
brief-not-normal = non normale
brief-invertible = inversible
every-value = toute valeur
any-other-value = toute autre valeur
not-defined = non définie

## Names and choices in quizzes

quiz-none = aucune
quiz-kind = { $kind ->
    [saddle] point selle
    [node] nœud, à deux valeurs propres distinctes
    [star] nœud étoilé
    [degenerate-node] nœud dégénéré
    [spiral] foyer
    [centre] centre
   *[borderline] aucun de ces cas, car 0 est valeur propre
}
quiz-written = { $problem }, partie rédigée
quiz-question = { $problem }, variante { $number }

## The site

site-title = Exercices corrigés
breadcrumbs = Fil d’Ariane
other-sets = Autres feuilles
previous = Précédent
next = Suivant
problem-sets = Feuilles d’exercices
variants = Variantes
by-method = Par méthode
by-tag = Par mot-clé
kind-method = Méthode
kind-tag = Mot-clé
examples = Exemples
source = Source : { $source }.
search = Rechercher
search-site = Rechercher sur le site
search-prompt = Rechercher dans les titres, énoncés, mots-clés et méthodes
problem-count = { $count ->
    [one] { $count } exercice
   *[other] { $count } exercices
}
search-found = { $count ->
    [one] { $count } exercice trouvé.
   *[other] { $count } exercices trouvés.
}
search-found-many = { $count } exercices trouvés ; les { $shown } premiers sont affichés.

## The course that `init` writes

starter-title = Algèbre linéaire
starter-intro = Exercices corrigés et devoirs sur les valeurs propres.
starter-course = MATH 101
starter-examples = Premiers exemples
starter-symmetric = Une matrice symétrique
starter-statement = Déterminer les valeurs propres et les vecteurs propres de $A$.
starter-hint = Toutes les lignes ont la même somme.
starter-defective = Pas assez de vecteurs propres
starter-tag = réduite de Jordan
starter-methods = Comparaison de deux méthodes
starter-homework = Devoir maison 1
starter-due = vendredi de la semaine 3

## Marking

marked-right = Juste.
marked-rounded = Juste, à la précision donnée.
marked-follows-on = Accepté : cela découle correctement de votre erreur précédente.
marked-partly = Partiellement juste.
marked-wrong = Faux.
marked-blank = Aucune réponse n’a été donnée.
marked-pending = Cette réponse sera corrigée par votre enseignant ({ $reason }).
marked-by-teacher = Cette réponse sera corrigée par votre enseignant.
marked-so-far = Total provisoire
marked-read-as = Lu comme
marked-exists = Ce qui est demandé existe bien.
marked-does-not-exist = Ce qui est demandé n’existe pas.
marked-multiplicities = Les multiplicités ne sont pas justes.
marked-products = Les produits $⟦A⟧⟦P⟧$ et $⟦P⟧J$ diffèrent : ils valent { $left } et { $right }.
marked-wrong-form = La seconde matrice n’a pas la forme demandée ou n’est pas semblable à $⟦A⟧$.
marked-wrong-entries = Nombre de coefficients faux : { $count }.
marked-other-value = Pour { $point }, votre formule donne { $typed }, mais la bonne valeur est { $right }.
marked-no-solution = Votre formule ne vérifie pas l’équation différentielle pour toutes les valeurs des constantes.
marked-fails-recurrence = Votre formule ne vérifie pas la relation de récurrence pour toutes les valeurs des constantes.
marked-not-steady = Un pas de la chaîne transforme { $typed } en { $image } : ce n’est donc pas un état stationnaire.
marked-wrong-stability = Le type est juste, mais pas la stabilité.
marked-choices = Vous avez choisi { $choices }.
mistake-diagonal =
    Ce sont les coefficients diagonaux, et la matrice n’est pas triangulaire. Les valeurs propres sont les racines
    du polynôme caractéristique.
mistake-signs = Tous les signes sont inversés : le facteur $⟦λ⟧ - c$ a pour racine $c$.
mistake-left = Vous avez trouvé un vecteur propre à gauche, c’est-à-dire un vecteur propre de la transposée.
mistake-zero = Le vecteur nul n’est jamais un vecteur propre.
mistake-dependent = Vos vecteurs sont linéairement dépendants : ils ne forment donc pas une base.
mistake-order =
    Les colonnes de la première matrice ne sont pas dans le même ordre que les valeurs propres de la seconde.
mistake-transposed = Les lignes et les colonnes sont échangées : c’est la transposée d’une bonne réponse.
mistake-not-orthonormal = Les colonnes sont des vecteurs propres, mais ne sont pas orthonormées.
mistake-scale = Votre réponse diffère de la bonne d’un facteur constant.
mistake-not-probabilities = Les composantes d’un état stationnaire sont des probabilités, de somme 1.
mistake-incomplete = La réponse est incomplète.
mistake-places = Vos nombres ont trop peu de décimales.
review-unread = non comprise
review-too-long = trop longue
review-date = ressemble à une date
review-ambiguous = ambiguë
review-by-hand = à corriger à la main
review-no-column = colonne absente
review-missing = aucun envoi
review-several = envois : { $count } (le dernier est corrigé)
form-how-to-type =
    Ne saisissez que les résultats finaux. Écrivez une racine sous la forme sqrt(2) et séparez les lignes d’une
    matrice par des points-virgules. Si ce qui est demandé n’existe pas, écrivez « { $word } ».
form-name = Saisissez votre nom tel qu’il figure sur la liste de la classe.
form-example = Par exemple :
form-any-text = Saisissez votre réponse, ou rendez-la sur papier.
