### French. Model-written; not reviewed by a native speaker.

language-tag = fr
hyphenation = french
decimal-mark = ,
operator-trace = tr
operator-rank = rg
operator-span = Vect
operator-adjugate = adj
row-letter = L
row-arrow = ←
list = { $others } et { $last }
two-sentences = { $first } { $second }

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
one-eigenvalue = Il y a une seule valeur propre :
eigenvalues-found-numerically =
    Les racines d’un facteur irréductible de degré au moins 3 sont calculées numériquement. Par module décroissant,
    les valeurs propres sont
eigenvalues-in-order = Par module décroissant, les valeurs propres sont
check-trace = aux arrondis près, la somme des valeurs propres est égale à la trace.

## Roots by hand

linear-factors =
    Un produit est nul lorsque l’un de ses facteurs l’est, et chaque facteur de degré 1 donne une valeur propre.
solve-factor = Il reste à résoudre
solve-negated = On change tous les signes, ce qui conserve les racines, et on résout
given-root = Une valeur propre donnée par l’énoncé est racine : on divise par le facteur correspondant.
given-pair =
    Les coefficients étant rationnels, une valeur propre donnée et sa conjuguée sont toutes deux racines. On divise
    par le trinôme qui a ces deux racines.
take-out-variable = Le terme constant est nul, donc $⟦var⟧$ se met en facteur.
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
try-candidates = Notons $f$ le polynôme, et essayons-les un à un.
try-many-candidates = Les { $count } premiers ne conviennent pas, et le suivant est racine.
how-to-divide-out =
    On divise par le schéma de Horner : on abaisse le premier coefficient, puis on multiplie chaque somme par la
    racine et on ajoute ce produit au coefficient suivant. La dernière somme est nulle, et les autres donnent le
    quotient.
pure-quadratic = Le trinôme n’a pas de terme de degré 1 : il suffit de prendre les racines carrées.
perfect-square = Le trinôme est un carré parfait.
by-sight = Deux nombres de somme ${ $sum }$ et de produit ${ $product }$ sont ${ $first }$ et ${ $second }$, d’où
quadratic-formula =
    On résout ${ $variable }^2 + b { $variable } + c = 0$ à l’aide du discriminant :
    ${ $variable }{ " = \\frac{1}{2} (-b \\pm \\sqrt{b^2 - 4 c})$" }.
biquadratic = Seules des puissances paires figurent : c’est un trinôme du second degré en $\mu = ⟦var⟧^2$.
square-roots = Chaque $\mu$ donne les deux racines { "$⟦var⟧ = \\pm \\sqrt{\\mu}$" }.
complex-square-roots =
    Chaque $\mu = p + q i$ a deux racines carrées, de parties réelles { "$\\pm \\sqrt{(|\\mu| + p)/2}$" } et de
    parties imaginaires { "$\\pm \\sqrt{(|\\mu| - p)/2}$" }, où $|\mu|^2$ est le terme constant.
binomial =
    Seuls figurent le terme dominant et le terme constant : les { $count } racines sont donc régulièrement réparties
    sur un cercle, pour $j = 0, \ldots, { $last }$.
divides-binomial = Ses racines figurent parmi celles d’un polynôme plus simple :
cofactor-no-root = Ce polynôme n’a pas de racine rationnelle.
cofactor-quotient-no-root = Ce facteur n’a pas de racine rationnelle.
cofactor-still-product =
    Il se factorise néanmoins : on développe un produit à coefficients indéterminés, puis on identifie.
cofactor-factorization = Sur les rationnels, la décomposition en facteurs irréductibles est
factors-over-field =
    Les valeurs propres sont les racines de ce polynôme. À l’aide des racines carrées et, le cas échéant, du nombre
    $i$ présents dans la matrice, il se factorise en
irreducible-over-field =
    Les valeurs propres sont les racines de ce polynôme. Les racines carrées et, le cas échéant, le nombre $i$
    présents dans la matrice ne suffisent pas à le factoriser.
factorization-over-field =
    À l’aide des racines carrées et, le cas échéant, du nombre $i$ présents dans la matrice, la factorisation
    complète est
root-by-trial =
    On essaie de petits nombres de même forme que les coefficients. L’un d’eux est racine : on divise par le facteur
    correspondant.
no-root-in-field = Aucun nombre de même forme que les coefficients de la matrice n’est racine.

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
    Cette valeur propre est conjuguée de ${ $other }$ et $⟦A⟧$ est réelle : il suffit de conjuguer chaque
    composante.
scale-to-integers = Tout multiple non nul convient : on prend les plus petits entiers, le premier étant positif.
scale-by-component =
    Tout multiple non nul convient : on divise par la composante { $k }, et on chasse les éventuels dénominateurs.
scale-by-first = On divise ensuite par la première composante non nulle.
scale-by-last = On divise ensuite par la dernière composante non nulle.
scale-by-largest = On divise ensuite par la composante de plus grand module.
scale-to-length-one = On norme ensuite le vecteur, en prenant positive sa première composante non nulle.
gives-eigenvector = On obtient un vecteur propre.
gives-another-eigenvector = On en obtient un autre, linéairement indépendant des précédents.
eigenspace = Le sous-espace propre est $E({ $eigenvalue }{ ") = \\operatorname{span}\\{" }{ $vectors }{ "\\}$" }.
check-eigenvector = { $count ->
    [one] le produit redonne bien le vecteur multiplié par la valeur propre.
   *[other] le produit redonne bien chaque vecteur multiplié par la valeur propre.
}
check-residual = avec les valeurs approchées, le résidu se réduit aux erreurs d’arrondi.

## Row reduction

reduce = On retranche cette valeur de la diagonale, puis on échelonne.
subtract-only = On retranche cette valeur de la diagonale. La matrice obtenue est déjà échelonnée réduite.
entries-rounded =
    Les coefficients affichés sont arrondis, mais leur nullité est décidée de façon exacte. Sur une flèche,
    { "$a_{ij}$" } désigne le coefficient de la ligne $i$ et de la colonne $j$ de la matrice précédente.
all-free = La matrice est nulle, donc toutes les inconnues sont libres.
free-variables = { $count ->
    [one] La colonne sans pivot fait de la composante { $names } une inconnue libre. Les lignes donnent
   *[other] Les colonnes sans pivot font des composantes { $names } des inconnues libres. Les lignes donnent
}
take-free-variable = { $count ->
    [1] Toute valeur non nulle de ${ $name }$ donne un vecteur propre. Prenons ${ $name } = { $value }$.
   *[other] Prenons ${ $name } = { $value }$, toute autre inconnue libre étant nulle.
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
all-lines-vanish = { $line ->
    [row] Toutes les lignes s’annulent en cette valeur propre, car son sous-espace propre est de dimension
        { $dimension }. On passe aux dérivées : on supprime la dernière somme et on divise de nouveau avec le même
        $⟦λ⟧$. La division { $division } est la première où une ligne donne un vecteur non nul.
   *[column] Toutes les colonnes s’annulent en cette valeur propre, car son sous-espace propre est de dimension
        { $dimension }. On passe aux dérivées : on supprime la dernière somme et on divise de nouveau avec le même
        $⟦λ⟧$. La division { $division } est la première où une colonne donne un vecteur non nul.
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
adjugate-not-zero =
    La transposée de la comatrice n’est pas nulle ici, donc le rang de $⟦A⟧ - ⟦λ⟧ I$ n’est inférieur que d’une unité
    à son ordre. Cette valeur propre multiple n’a pas de second vecteur propre indépendant.

## Companion forms

companion-one-block =
    On prend égale à 1 la composante située à une extrémité. Chaque équation donne alors la composante suivante, et
    la dernière est l’équation caractéristique.
companion-blocks =
    Appelons facteur d’échelle $t_j$ la composante située à une extrémité du bloc $j$. Dans un bloc, chaque équation
    de la forme réduite donne alors la composante suivante, d’où
another-scale-factors = Une autre solution indépendante de $M t = 0$ est
solve-scale-factors = On résout $M t = 0$ bloc après bloc.
carry-back = On substitue la valeur propre, puis on revient à un vecteur propre de $⟦A⟧$.
companion-left-over =
    Les facteurs d’échelle ne sont pas arbitraires, car il reste une équation par bloc. Ces équations s’écrivent
    $M t = 0$.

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
find-null-vectors = Pour chaque valeur propre, on détermine le noyau de ${ $matrix } - ⟦λ⟧ I$.
adjugate-from-polynomial =
    En une valeur propre, toute colonne non nulle de la transposée de la comatrice, { "$\\operatorname{adj}" }(⟦var⟧
    I - { $matrix })$, est un vecteur propre. Par puissances décroissantes, ses coefficients sont $B_0 = I$ et $B_k
    = { $matrix } { "B_{k-1}" } + p_k I$, où $p_k$ est le coefficient de { "$⟦var⟧^{n-k}$" } dans le polynôme
    caractéristique.

## The minimal polynomial

minimal-polynomial = Polynôme minimal
minimal-same-factors =
    Le polynôme minimal a les mêmes facteurs irréductibles que le polynôme caractéristique, avec des exposants
    éventuellement plus petits.
minimal-no-repeats = Il n’y a ici aucun facteur multiple : les deux polynômes sont donc égaux.
check-minimal = $m(⟦A⟧) = 0$.
minimal-power =
    Le facteur $f$ suivant est de multiplicité { $multiplicity }. Son exposant dans le polynôme minimal est le plus
    petit $k$ pour lequel le rang de $f(⟦A⟧)^k$ tombe à { $rank }.

## The Jordan form and diagonalization

jordan-form = Réduite de Jordan
diagonalization = Diagonalisation
not-diagonalizable =
    $⟦A⟧$ n’est pas diagonalisable : ${ $eigenvalue }$ est de multiplicité { $multiplicity }, mais son sous-espace
    propre est de dimension { $dimension }.
diagonalizable = { $numbers ->
    [complex] La dimension de chaque sous-espace propre est égale à la multiplicité de la valeur propre, donc $⟦A⟧$
        est diagonalisable sur { "$\\mathbb{C}$" }, mais elle ne l’est pas sur { "$\\mathbb{R}$" }. On place les
        vecteurs propres en colonnes dans $⟦P⟧$, et les valeurs propres, dans le même ordre, sur la diagonale de
        ${ $form }$.
   *[real] Chaque valeur propre est réelle, et sa multiplicité est égale à la dimension de son sous-espace propre,
        donc $⟦A⟧$ est diagonalisable sur { "$\\mathbb{R}$" }. On place les vecteurs propres en colonnes dans $⟦P⟧$,
        et les valeurs propres, dans le même ordre, sur la diagonale de ${ $form }$.
}
answer-diagonalizable = { $numbers ->
    [complex] { "$⟦A⟧ = ⟦P⟧ ⟦D⟧ ⟦P⟧^{-1}$" } est diagonalisable sur { "$\\mathbb{C}$" }, mais pas sur
        { "$\\mathbb{R}$" }.
   *[real] { "$⟦A⟧ = ⟦P⟧ ⟦D⟧ ⟦P⟧^{-1}$" } est diagonalisable sur { "$\\mathbb{R}$" }.
}
form-is-diagonal =
    La réduite de Jordan est diagonale : on prend ${ $form } = { $earlier }$, avec la même matrice $⟦P⟧$.
basis-from-above = On reprend les matrices $⟦P⟧$ et ${ $form }$ obtenues plus haut.
invert-orthogonal = Les colonnes de $⟦P⟧$ sont orthonormées, donc son inverse est sa transposée.
invert-order-two =
    Pour inverser $⟦P⟧$, on échange ses coefficients diagonaux, on change le signe des deux autres, et on divise par
    son déterminant.
invert-basis = Pour inverser $⟦P⟧$, on lui accole $I$, et on ramène la moitié gauche à $I$.
invert-by-left-vectors =
    Chaque ligne de { "$⟦P⟧^{-1}$" } est un vecteur propre à gauche : une solution de
    { "$⟦y⟧^{T} (⟦A⟧ - ⟦λ⟧ I) = 0$" }, normalisée pour que son produit par la colonne correspondante de $⟦P⟧$ vaille
    1, et par toute autre 0.
check-basis-inverse = { "$⟦P⟧^{-1} ⟦P⟧ = I$" } avec les coefficients exacts.
chains =
    On complète par des vecteurs propres généralisés. Ils forment des chaînes de Jordan : $⟦A⟧ - ⟦λ⟧ I$ envoie
    chaque vecteur sur le précédent, et le premier, qui est un vecteur propre, sur zéro. Chaque chaîne donne un bloc
    de Jordan.
chains-into-columns =
    On place chaque chaîne en colonnes dans $⟦P⟧$, en commençant par le vecteur propre. Son bloc dans $J$ porte la
    valeur propre sur la diagonale et des 1 juste au-dessus.
check-similar =
    $⟦A⟧ ⟦P⟧ = ⟦P⟧ { $form }$ avec les coefficients exacts, et les colonnes de $⟦P⟧$ forment une famille libre.
null-spaces =
    Posons ${ $n } = ⟦A⟧ - { $eigenvalue } I$. À chaque nouvelle puissance de ${ $n }$, le noyau gagne une dimension
    par bloc de taille au moins égale à l’exposant.
chain-of-one = Pour un bloc de taille 1, on prend un vecteur propre indépendant de ceux des chaînes précédentes.
chain-start =
    Pour un bloc de taille { $size }, on choisit ${ $vector }$ dans le noyau de ${ $power }$ mais hors de celui de
    ${ $lower }$, et on multiplie par ${ $n }$.
chain-independent = La chaîne doit aboutir à un vecteur propre indépendant des précédents.

## The table of results

column-eigenvalue = Valeur propre
column-multiplicity = Multiplicité
column-algebraic = Multiplicité algébrique
column-geometric = Multiplicité géométrique
in-table-below = Voir le tableau ci-dessous.
lettered = ({ $letter }) { $title }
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
    Écrire la récurrence sous la forme { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" }, où { "$x_{⟦k⟧}$" } contient des termes consécutifs, le dernier en tête.
matrix-from-pairs = On multiplie $⟦A⟧ ⟦P⟧ = ⟦P⟧ ⟦D⟧$ à droite par { "$⟦P⟧^{-1}$" }.

## Powers and recurrences

powers = Puissances
ask-powers = Donner l’expression de { "$⟦A⟧^{⟦k⟧}$" }, et sa limite éventuelle quand $⟦k⟧ \to \infty$.
ask-orbit =
    Pour { $start }, donner l’expression de { "$⟦A⟧^{⟦k⟧} x_0$" }, et sa limite éventuelle quand $⟦k⟧ \to \infty$.
ask-distribution =
    La ligne $i$ de $⟦A⟧$ contient les probabilités de transition depuis l’état $i$. Pour { $start }, donner
    l’expression de { "$x_0^{T} ⟦A⟧^{⟦k⟧}$" }, et sa limite éventuelle quand $⟦k⟧ \to \infty$.
ask-recurrence =
    Écrire la relation de récurrence sous forme matricielle. Donner l’expression de { "$a_{⟦k⟧}$" }, et sa limite
    éventuelle.
ask-values = Calculer { $values }.
powers-by-form =
    Dans un produit de facteurs égaux à $⟦P⟧ { $form }{ " ⟦P⟧^{-1}$" }, chaque { "$⟦P⟧^{-1} ⟦P⟧$" } intérieur se
    simplifie : il suffit donc de calculer les puissances de ${ $form }$.
powers-of-diagonal = Les puissances d’une matrice diagonale se calculent coefficient par coefficient.
powers-of-blocks =
    D’après la formule du binôme, la puissance d’un bloc de Jordan porte { "$\\binom{⟦k⟧}{j} ⟦λ⟧^{⟦k⟧ - j}$" } sur
    sa $j$-ième surdiagonale.
powers-by-rows = Les probabilités sont sur les lignes de $⟦A⟧$, donc la loi s’écrit en ligne et multiplie à gauche.
weights-of-eigenvectors =
    On écrit $x_0$ comme combinaison linéaire des vecteurs propres. En les plaçant en colonnes, on obtient pour les
    coefficients $c_j$ le système
weights-of-chains = On écrit $x_0$ comme combinaison linéaire des colonnes de $⟦P⟧$, en résolvant $⟦P⟧ c = x_0$.
check-weights = ces coefficients redonnent le vecteur initial.
powers-of-eigenvectors = À chaque étape, chaque vecteur propre est multiplié par sa valeur propre, d’où
powers-polar =
    Écrivons une valeur propre complexe sous la forme $r (\cos \theta + i \sin \theta)$. Sa puissance vaut
    { "$r^{⟦k⟧} (\\cos ⟦k⟧ \\theta + i \\sin ⟦k⟧ \\theta)$" }, et la somme de son terme et du terme conjugué est le
    double de la partie réelle.
powers-at-zero =
    Les termes de la valeur propre 0 sont nuls à partir de $⟦k⟧ = { $first }$, et on les omet. Les puissances
    antérieures se calculent directement.
check-powers =
    en multipliant la formule par $⟦A⟧$, on obtient la formule au rang $⟦k⟧ + 1$, et la valeur initiale est la
    bonne.
recurrence-last-component = { "$a_{⟦k⟧}$" } est la dernière composante de { "$x_{⟦k⟧} = ⟦A⟧^{⟦k⟧} x_0$" }.
powers-put-in = Pour chaque valeur demandée, on remplace l’exposant dans la formule.
powers-put-in-negative =
    Pour chaque valeur demandée, on remplace l’exposant dans la formule. Comme $⟦A⟧$ est inversible, celle-ci vaut
    aussi pour les exposants négatifs.
no-negative-powers = $⟦A⟧$ n’est pas inversible, donc ses puissances négatives n’existent pas.
limit-grows = Il n’y a pas de limite : $|{ $eigenvalue }| > 1$, donc le terme correspondant n’est pas borné.
limit-turns =
    Il n’y a pas de limite : $|{ $eigenvalue }| = 1$ mais ${ $eigenvalue } \ne 1$, donc le terme correspondant ne
    tend ni vers zéro ni vers une autre valeur.
limit-drifts =
    Il n’y a pas de limite : la valeur propre 1 donne un terme contenant un facteur $⟦k⟧$, qui n’est pas borné.
limit-zero = Tous les termes présents vérifient $|⟦λ⟧| < 1$ et tendent vers zéro : la limite est donc nulle.
limit-stays =
    Le terme de la valeur propre 1 subsiste ; tout autre vérifie $|⟦λ⟧| < 1$ et tend vers zéro. On en déduit la
    limite.
powers-answer = { $limit ->
    [none] La formule est valable pour $⟦k⟧ \ge { $first }$, et il n’y a pas de limite.
   *[some] La formule est valable pour $⟦k⟧ \ge { $first }$.
}
recurrence = Écriture matricielle de la récurrence
recurrence-as-matrix = { $count ->
    [one] On prend { "$a_{⟦k⟧}$" } pour unique composante de { "$x_{⟦k⟧}$" }.
   *[other] On range { $count } termes consécutifs dans un vecteur { "$x_{⟦k⟧}$" }, par indices décroissants. La
        récurrence donne la première composante de { "$x_{⟦k⟧+1}$" }, et les autres sont simplement décalées vers le
        bas.
}

## Exponentials and differential equations

exponential = Exponentielle de la matrice
ask-exponential = Calculer { "$e^{⟦A⟧ ⟦t⟧}$" }.
exponential-by-form =
    Dans chaque terme de la série définissant { "$e^{⟦A⟧ ⟦t⟧}$" }, on a $⟦A⟧^j = ⟦P⟧ { $form }{ "^j ⟦P⟧^{-1}$" } :
    il suffit donc de calculer l’exponentielle de ${ $form } ⟦t⟧$.
exponential-of-diagonal = Celle-ci porte les { "$e^{⟦λ⟧ ⟦t⟧}$" } sur sa diagonale.
exponential-of-blocks =
    L’exponentielle d’un bloc de Jordan porte { "$e^{⟦λ⟧ ⟦t⟧}$" } sur la diagonale, et
    { "$\\frac{⟦t⟧^j}{j!} e^{⟦λ⟧ ⟦t⟧}$" } sur la $j$-ième surdiagonale.
exponential-multiply = On effectue le produit, et on regroupe les termes selon les fonctions de $⟦t⟧$.
exponential-pairs =
    On effectue le produit. Comme { "$e^{(a + b i) ⟦t⟧} = e^{a ⟦t⟧} (\\cos b ⟦t⟧ + i \\sin b ⟦t⟧)$" }, la somme du
    terme d’une valeur propre complexe et du terme conjugué est le double de la partie réelle.
check-exponential = le résultat vaut $I$ en $⟦t⟧ = 0$, et le dériver revient à le multiplier par $⟦A⟧$.
exponential-put-in = Pour chaque valeur demandée, on remplace le temps dans la formule.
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
ode-chain =
    Chacun des vecteurs suivants d’une chaîne en fournit une autre : { "$e^{⟦λ⟧ ⟦t⟧} (v_2 + ⟦t⟧ v_1)$" }, puis
    { "$e^{⟦λ⟧ ⟦t⟧} (v_3 + ⟦t⟧ v_2 + \\frac{1}{2} ⟦t⟧^2 v_1)$" }, et ainsi de suite.
ode-pair =
    Les parties réelle et imaginaire d’une solution complexe sont encore solutions, et rendent compte aussi de sa
    conjuguée. On les sépare par la formule d’Euler.
check-ode =
    dériver chaque solution revient à la multiplier par $⟦A⟧$, et en $⟦t⟧ = 0$ elles forment une famille libre.
ode-combine = La solution générale est une combinaison linéaire de ces solutions, à coefficients $c_j$ quelconques.
ode-at-zero = En $⟦t⟧ = 0$, on doit retrouver $x(0)$, d’où un système linéaire pour les constantes.
ode-put-in = On reporte ces valeurs, et on regroupe les termes.
ode-answer = La première expression est la solution générale, et la dernière celle qui correspond à ce $x(0)$.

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
    [discrete] À chaque étape, le terme d’une valeur propre est multiplié par $⟦λ⟧$ : il croît si $|⟦λ⟧| > 1$ et
        tend vers zéro si $|⟦λ⟧| < 1$.
   *[continuous] Le terme d’une valeur propre contient le facteur { "$e^{⟦λ⟧ ⟦t⟧}$" } : il croît si la partie réelle
        est strictement positive et tend vers zéro si elle est strictement négative.
}
portrait-reason = { $kind ->
    [saddle] Un terme croît et l’autre tend vers zéro, donc l’origine est un point selle : les points s’en
        approchent le long d’une droite propre, et s’en éloignent le long de l’autre.
    [node] Les valeurs propres sont réelles et distinctes, et les deux termes évoluent dans le même sens, donc
        l’origine est un nœud.
    [star] Il y a une seule valeur propre, et tout vecteur non nul est propre. Chaque point reste sur la droite qui
        le joint à l’origine ; celle-ci est un nœud étoilé.
    [degenerate-node] La valeur propre est double et n’a qu’une droite propre, donc l’origine est un nœud dégénéré.
    [centre] Les valeurs propres ne sont pas réelles, donc les points tournent autour de l’origine. Leurs termes ne
        sont ni amplifiés ni amortis : chaque point reste sur une ellipse, et l’origine est un centre.
   *[spiral] Les valeurs propres ne sont pas réelles, donc les points tournent autour de l’origine. L’amplitude des
        termes varie en même temps : les points décrivent des spirales, et l’origine est un foyer.
}
portrait-borderline = { $time ->
    [discrete] Une valeur propre vaut $1$ ou $-1$, donc un point d’une droite propre associée reste à la même
        distance de l’origine. C’est un cas limite.
   *[continuous] Une valeur propre est nulle, donc chacun de ses vecteurs propres est un point d’équilibre. C’est un
        cas limite, où l’origine n’est pas le seul équilibre.
}
portrait-stability = { $stability ->
    [asymptotically-stable] Tous les termes tendent vers zéro, donc toute solution tend vers l’origine.
    [stable] Aucun terme ne croît, donc une solution issue d’un point proche de l’origine en reste proche. Mais
        toutes ne tendent pas vers l’origine.
    [drifts] Il manque des vecteurs propres, donc certaines solutions ont un terme proportionnel au temps, et ne
        sont pas bornées.
   *[unstable] Un terme croît, donc certaines solutions issues de points proches de l’origine ne sont pas bornées.
}
check-portrait = la trace et le déterminant donnent la même stabilité.
portrait-flips =
    De plus, une valeur propre négative change le signe de son terme à chaque étape : les points sautent d’un côté à
    l’autre.
portrait-tangent =
    Près de l’origine, les trajectoires courbes sont tangentes à la direction propre de ${ $slow }$, la valeur
    propre la plus proche de 0. Au loin, elles prennent la direction propre de ${ $fast }$.
portrait-turn = { $sense ->
    [clockwise] La rotation se fait dans le sens horaire, car sur le demi-axe des abscisses positives la vitesse est
        dirigée vers le bas :
   *[anticlockwise] La rotation se fait dans le sens trigonométrique, car sur le demi-axe des abscisses positives la
        vitesse est dirigée vers le haut :
}
portrait-turn-discrete = { $sense ->
    [clockwise] La rotation se fait dans le sens horaire, car une étape envoie le demi-axe des abscisses positives
        au-dessous de l’axe :
   *[anticlockwise] La rotation se fait dans le sens trigonométrique, car une étape envoie le demi-axe des abscisses
        positives au-dessus de l’axe :
}
portrait-answer = Nature de l’origine : **{ $kind }**. Cet équilibre est **{ $stability }**.
portrait-caption = { $time ->
    [discrete] Orbites, avec un point par étape. La première composante est en abscisse.
   *[continuous] Trajectoires, orientées dans le sens du temps. La première composante est en abscisse.
}
portrait-caption-lines = Les droites propres sont en pointillé.
portrait-caption-start = La solution demandée est en trait gras.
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
   *[borderline] cas limite
}

## The real form, and Dunford’s decomposition

real-form = Forme réduite réelle
ask-real-form =
    Écrire { "$⟦A⟧ = ⟦P⟧ C ⟦P⟧^{-1}$" } avec des matrices réelles, où $C$ comporte un bloc de similitude directe
    pour chaque paire de valeurs propres complexes conjuguées, et est diagonale par ailleurs. Préciser chaque angle
    et chaque rapport, ou montrer qu’une telle écriture n’existe pas.
real-form-impossible =
    Une telle matrice $C$ est toujours diagonalisable sur { "$\\mathbb{C}$" } : cette écriture n’existe donc pas.
real-form-rule =
    Soit $p + i q$ un vecteur propre associé à $a - b i$, où $b > 0$. Alors $⟦A⟧ p = a p + b q$ et
    $⟦A⟧ q = -b p + a q$. On place donc $p$ et $q$ en colonnes dans $⟦P⟧$, et dans $C$ un bloc de lignes $(a, -b)$
    et $(b, a)$.
real-form-real-eigenvalue =
    Une valeur propre réelle se place sur la diagonale de $C$, et son vecteur propre dans $⟦P⟧$.
real-form-diagonal =
    Toutes les valeurs propres sont réelles, donc il n’y a pas de rotation : $C$ est diagonale, et les colonnes de
    $⟦P⟧$ sont les vecteurs propres.
real-form-rotation =
    Avec $a + b i = r (\cos \theta + i \sin \theta)$, le bloc est la composée de la rotation d’angle $\theta$, en
    radians, et de l’homothétie de rapport { "$r = \\sqrt{a^2 + b^2}$" }.
real-form-answer = { "$⟦A⟧ = ⟦P⟧ C ⟦P⟧^{-1}$" }.
dunford = Décomposition de Dunford
ask-dunford = Écrire $⟦A⟧ = D + N$, avec $D$ diagonalisable, $N$ nilpotente et $D N = N D$.
dunford-diagonalizable =
    La dimension de chaque sous-espace propre est égale à la multiplicité de la valeur propre. Ainsi $⟦A⟧$ est
    elle-même diagonalisable, d’où $D = ⟦A⟧$ et $N = 0$.
dunford-one-eigenvalue =
    $D$ a les mêmes valeurs propres que $⟦A⟧$, et une matrice diagonalisable qui n’a qu’une valeur propre est le
    produit de $I$ par ce nombre.
dunford-rule =
    La partie diagonale de $J$ commute avec la partie restante, qui est nilpotente. On ramène donc cette partie
    diagonale dans la base initiale à l’aide de $⟦P⟧$.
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
    [rows] Chaque ligne est de somme 1, donc une loi stationnaire est un vecteur de probabilités $q$ tel que
        { "$q^{T} ⟦A⟧ = q^{T}$" }. On résout { "$(⟦A⟧^{T} - I) q = 0$" }.
   *[columns] Chaque colonne est de somme 1, donc une loi stationnaire est un vecteur de probabilités $q$ tel que
        $⟦A⟧ q = q$. On résout $(⟦A⟧ - I) q = 0$.
}
steady-state-from-above = Les solutions sont les vecteurs propres associés à 1, déterminés plus haut.
steady-state-free =
    On donne tour à tour à chaque inconnue libre une valeur strictement positive, toute autre étant nulle.
steady-state-unlisted =
    Les opérations élémentaires sont trop nombreuses pour être détaillées. Chaque inconnue libre donne une solution.
steady-state-divide = On divise une solution par la somme de ses composantes, pour que cette somme vaille 1.
check-steady-state = { $line ->
    [rows] { "$q^{T} ⟦A⟧ = q^{T}$" }, et toutes les composantes sont positives ou nulles.
   *[columns] $⟦A⟧ q = q$, et toutes les composantes sont positives ou nulles.
}
chain-irreducible = Tous les états communiquent, donc la chaîne est irréductible, et sa loi stationnaire est unique.
chain-absorbing = { $count ->
    [one] L’état { $states } est absorbant : une fois qu’elle l’a atteint, la chaîne y reste.
   *[other] Les états { $states } sont absorbants : une fois qu’elle a atteint l’un d’eux, la chaîne y reste.
}
chain-reducible = { $count ->
    [one] La chaîne est réductible : elle ne peut pas quitter l’ensemble d’états { $classes }.
   *[other] La chaîne est réductible : elle ne peut quitter aucun des ensembles d’états { $classes }, et chacun a sa
        propre loi stationnaire.
}
chain-transient = { $count ->
    [one] L’état { $states } est transitoire : tôt ou tard, la chaîne le quitte définitivement.
   *[other] Les états { $states } sont transitoires : tôt ou tard, la chaîne les quitte définitivement.
}
chain-absorption =
    Plaçons dans la ligne $i$ de $Q$ les probabilités de transition du $i$-ième état transitoire vers chaque état
    transitoire, et dans celle de $R$ les probabilités de transition vers chaque classe fermée. Les probabilités $B$
    d’absorption par chaque classe vérifient $B = R + Q B$ : on résout donc $(I - Q) B = R$.
column-from-state = État de départ
column-ends-in = Absorption par { $states }
check-absorption = pour chaque état de départ, la somme des probabilités vaut 1.
chain-periodic =
    La chaîne ne revient en chacun des états { $states } qu’après un nombre d’étapes multiple de { $period }. Elle
    est périodique, donc { "$⟦A⟧^{⟦k⟧}$" } ne converge pas.
chain-settles =
    Aucune classe fermée n’est périodique, donc { "$⟦A⟧^{⟦k⟧}$" } converge, et la loi de la chaîne tend vers $q$
    quelle que soit la loi initiale.
chain-settles-by-start =
    Toute combinaison convexe de ces lois est encore stationnaire. Aucune classe fermée n’est périodique, donc
    { "$⟦A⟧^{⟦k⟧}$" } converge, mais la loi limite dépend de la loi initiale.
chain-can-stay = L’état { $state } peut se succéder à lui-même, donc sa classe est de période 1.
chain-returns =
    Parmi les états { $states }, les longueurs des chemins de retour à un état ont pour PGCD 1, donc la période vaut
    1.

## Symmetric matrices and singular values

orthonormal-rule =
    Des vecteurs propres d’une matrice symétrique associés à des valeurs propres distinctes sont orthogonaux.
    Lorsqu’une valeur propre en a plusieurs, on les orthogonalise. On divise ensuite chacun par sa norme.
gram-schmidt = Procédé de Gram-Schmidt : on retranche à chaque vecteur ses projections sur les précédents.
gram-schmidt-integers = Tout multiple non nul convient : on prend les plus petits entiers.
already-orthogonal = Ces vecteurs sont déjà orthogonaux.
check-orthonormal = ces vecteurs sont deux à deux de produit scalaire nul, et chacun est de norme 1.
axes-from-above = On reprend les vecteurs propres orthonormés $q_j$ obtenus plus haut.
orthogonal-diagonalization = { $numbers ->
    [complex] Diagonalisation unitaire
   *[real] Diagonalisation en base orthonormée
}
ask-orthogonal-diagonalization =
    Déterminer $Q$ orthogonale et $⟦D⟧$ diagonale telles que { "$⟦A⟧ = Q ⟦D⟧ Q^{T}$" }, ou montrer qu’il n’en existe
    pas.
not-symmetric =
    De telles matrices n’existent pas : { "$Q ⟦D⟧ Q^{T}$" } est toujours symétrique, or les coefficients de $⟦A⟧$
    d’indices $({ $row }, { $column })$ et $({ $column }, { $row })$ diffèrent.
orthogonal-columns =
    On place les $q_j$ en colonnes dans $Q$, et les valeurs propres, dans le même ordre, sur la diagonale de $⟦D⟧$.
orthogonal-answer = { "$Q^{⟦T⟧} Q = I$" } et { "$⟦A⟧ = Q ⟦D⟧ Q^{⟦T⟧}$" }.
quadratic-form = La forme quadratique
ask-quadratic-form =
    Expliciter la forme quadratique { "$f(x) = x^{T} ⟦A⟧ x$" }. Déterminer ses axes principaux, dire si elle est
    définie, et donner son maximum et son minimum sur la sphère unité.
quadratic-form-terms =
    La diagonale donne les termes carrés, et les coefficients d’indices $(i, j)$ et $(j, i)$ donnent ensemble le
    terme en $x_i x_j$.
quadratic-form-symmetric-part =
    $⟦A⟧$ n’est pas symétrique, mais sa partie symétrique définit la même forme. On poursuit avec celle-ci.
principal-axes = Les axes principaux
quadratic-form-on-axes =
    Les $q_j$ dirigent les axes principaux. Si $Q$ les a pour colonnes, le changement de variables $x = Q y$ ne
    laisse que des carrés, dont les coefficients sont les valeurs propres.
quadratic-form-extremes =
    $Q$ conserve la norme : sur la sphère unité, la somme des $y_j^2$ vaut donc 1, et $f$ est une moyenne pondérée
    des valeurs propres. Ses extremums sont la plus grande et la plus petite, chacune atteinte sur son axe.
quadratic-form-answer =
    En comptant les valeurs propres strictement positives, strictement négatives et nulles, on obtient la signature,
    suivie de la dimension du noyau : $({ $positive }, { $negative }, { $zero })$. La forme est donc { $kind }.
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
    Les autres colonnes de $U$ doivent être orthogonales aux colonnes de $⟦A⟧$. On résout donc
    { "$⟦A⟧^{⟦T⟧} z = 0$" }, avec une solution par inconnue libre, puis on orthonormalise ces solutions.
check-svd = $⟦A⟧ V = U \Sigma$, et les colonnes de $U$ sont orthonormées.
svd-answer = { "$⟦A⟧ = U \\Sigma V^{⟦T⟧}$" }, et son rang vaut { $rank }.
ask-unitary =
    Déterminer $Q$ unitaire et $⟦D⟧$ diagonale telles que { "$⟦A⟧ = Q ⟦D⟧ Q^{*}$" }, ou montrer qu’il n’en existe
    pas.
hermitian = $⟦A⟧$ est égale à sa transconjuguée { "$⟦A⟧^{*}$" } : elle est hermitienne, donc normale.
normal-rule =
    De telles matrices existent si et seulement si $⟦A⟧$ est normale, c’est-à-dire commute avec sa transconjuguée
    { "$⟦A⟧^{*}$" }.
not-normal = De telles matrices n’existent pas, car { "$⟦A⟧ ⟦A⟧^{*} \\ne ⟦A⟧^{*} ⟦A⟧$" }.
unitary-rule =
    Des vecteurs propres d’une matrice normale associés à des valeurs propres distinctes sont orthogonaux pour le
    produit hermitien { "$u \\cdot v = v^{*} u$" }. Lorsqu’une valeur propre en a plusieurs, on les orthogonalise.
    On divise ensuite chacun par sa norme.

## Testing vectors

verify = Test des vecteurs
ask-verify = { $count ->
    [one] Dire si { $vectors } est un vecteur propre de $⟦A⟧$ et, le cas échéant, donner la valeur propre associée.
   *[other] Parmi { $vectors }, dire lesquels sont vecteurs propres de $⟦A⟧$, et donner les valeurs propres
        associées.
}
verify-rule =
    Un vecteur non nul est propre lorsque son image par $⟦A⟧$ lui est colinéaire. On effectue donc le produit, et on
    compare.
verify-zero = ${ $name }$ est le vecteur nul, qui n’est jamais un vecteur propre.
verify-fails =
    Ce n’est pas un multiple du vecteur. La composante { $first } impose le facteur, qui ne convient pas pour la
    composante { $second } :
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
    [row] Selon les lignes, le disque { $number } n’en rencontre aucun autre : il contient donc exactement une
        valeur propre. Elle est réelle, sinon sa conjuguée s’y trouverait aussi :
   *[column] Selon les colonnes, le disque { $number } n’en rencontre aucun autre : il contient donc exactement une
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
gershgorin-answer = Toute valeur propre appartient à l’un au moins de ces disques.
gershgorin-counts =
    Un groupe de disques disjoint des autres contient autant de valeurs propres qu’il compte de disques.
gershgorin-caption = Les disques des lignes, chacun numéroté en son centre.
gershgorin-holds = { $count ->
    [one] Le disque { $numbers } en contient exactement une.
   *[other] La réunion des disques { $numbers } en contient { $count }.
}
gershgorin-by = { $line ->
    [column] Selon les colonnes :
   *[row] Selon les lignes :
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
check-factors = en développant le produit, on retrouve le polynôme.
factor-with-parameter =
    On cherche un facteur visible dans le développement, ou une racine parmi les diviseurs du terme constant, puis
    on divise. Pour $⟦par⟧$ générique, la factorisation complète est
no-formula =
    { $names } sont les racines d’un facteur irréductible pour $⟦par⟧$ générique, et n’ont pas d’expression simple :
reduce-with-parameter =
    On échelonne $⟦A⟧ - ⟦λ⟧ I$ pour $⟦par⟧$ générique. Une opération peut multiplier ou diviser par une quantité qui
    s’annule pour quelques valeurs. On chasse donc les dénominateurs du résultat, puis on le vérifie.
read-off-with-parameter = { $count ->
    [one] On prend l’inconnue libre égale à 1, et on chasse les dénominateurs.
   *[other] On prend tour à tour chaque inconnue libre égale à 1 et les autres nulles, et on chasse les
        dénominateurs.
}
other-sign = On change partout le signe de la racine carrée.
vectors-from-adjugate =
    En ${ $eigenvalue }$, comme en toute autre racine $⟦λ⟧$ de son facteur, une colonne de
    { "$\\operatorname{adj}(⟦λ⟧ I - ⟦A⟧)$" } ou de ses dérivées donne
check-with-parameter =
    le produit redonne bien le vecteur multiplié par la valeur propre, pour toute valeur de $⟦par⟧$.
determinant-from-polynomial = La valeur du polynôme en $⟦var⟧ = 0$ est, au signe près, le déterminant.
never-invertible = Ainsi $⟦A⟧$ n’est inversible pour aucune valeur de $⟦par⟧$.
inverse-by-cofactors =
    Lorsque ce déterminant est non nul, l’inverse s’obtient en divisant par lui la transposée de la comatrice. La
    comatrice est la matrice des cofacteurs.
nullities-in-general =
    Pour $⟦par⟧$ générique, les noyaux itérés d’une valeur propre multiple ont les dimensions suivantes. À chaque
    nouvelle puissance, on gagne une dimension par bloc de Jordan de taille au moins égale à l’exposant.
minimal-in-general =
    L’exposant de chaque facteur est celui à partir duquel ses noyaux itérés cessent de croître. Ainsi, hormis pour
    les valeurs particulières ci-dessous,
jordan-in-general =
    Une valeur propre simple a un seul bloc, de taille 1. Ainsi, hormis pour les valeurs particulières ci-dessous,
defective-in-general =
    Hormis pour les valeurs particulières ci-dessous, ${ $eigenvalue }$ est de multiplicité { $multiplicity } mais
    son sous-espace propre est de dimension { $dimension }, donc $⟦A⟧$ n’est pas diagonalisable.
diagonalizable-in-general =
    Hormis pour les valeurs particulières ci-dessous, la dimension de chaque sous-espace propre est égale à la
    multiplicité de la valeur propre. Ainsi $⟦A⟧$ est diagonalisable, et elle l’est sur { "$\\mathbb{R}$" } lorsque
    ses valeurs propres sont réelles.
special-values = Les valeurs particulières
event-undefined = Un coefficient n’est pas défini lorsque
event-discriminant = Deux des valeurs { $names } coïncident lorsque le discriminant de leur facteur est nul :
event-equal = { $first } et { $second } coïncident lorsque leur différence est nulle :
event-shared = { $count ->
    [one] { $first } est aussi l’une des valeurs { $second } lorsqu’elle annule leur facteur :
   *[other] L’une des valeurs { $first } est aussi l’une des valeurs { $second } lorsque leurs deux facteurs ont une
        racine commune :
}
factor-of = Soit $f$ le facteur dont les racines sont { $names }.
event-rank =
    En général, ${ $matrix }$ est de rang { $rank }. Ce rang chute lorsque tous les mineurs de cet ordre sont nuls :
event-vector = Les formules obtenues pour { $names } peuvent donner le vecteur nul, ou des vecteurs liés, lorsque
event-singular = Le déterminant est nul lorsque
no-real-solution = Il n’y a pas de solution réelle.
cases-complete = { $count ->
    [0] Aucune valeur de $⟦par⟧$ n’est particulière : les résultats généraux sont donc toujours valables.
   *[other] Pour toute autre valeur, rien de cela ne se produit : les résultats généraux s’appliquent, et il n’y a
        pas d’autre cas.
}
real-by-range =
    Une valeur propre ne peut devenir réelle, ou cesser de l’être, que là où deux d’entre elles coïncident ou bien
    là où un coefficient n’est pas défini. Il suffit donc de tester une valeur de $⟦par⟧$ par intervalle.
check-cases = les rangs des matrices de Hermite et de Gram conduisent aux mêmes cas.
special-case = Cas particulier { $number }
put-into-polynomial = On reporte cette valeur dans le polynôme.
decided-by-equation =
    Cette valeur n’a pas d’expression simple : la matrice affichée est donc arrondie. Ce qui suit est établi de
    façon exacte, en divisant chaque expression en $⟦par⟧$ par le polynôme dont cette valeur est racine.
verdict-by-degree =
    Le nombre de valeurs propres distinctes est { $count }, et le polynôme minimal est de degré { $degree }.
so-diagonalizable = Il est donc à racines simples, et $⟦A⟧$ est diagonalisable.
so-not-diagonalizable = Il a donc une racine multiple, et $⟦A⟧$ n’est pas diagonalisable.
formulas-in-general =
    Les formules sont valables pour toute valeur de $⟦par⟧$, sauf les valeurs isolées de ce tableau.
column-real-eigenvalues = Valeurs propres toutes réelles
column-over-reals = Diagonalisable sur { "$\\mathbb{R}$" }
column-over-complex = Diagonalisable sur { "$\\mathbb{C}$" }
column-invertible = Inversible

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
krylov-start =
    On choisit un vecteur initial $v_0$ et on forme la suite de Krylov { "$v_{k+1} = ⟦A⟧ v_k$" }. Soit $V$ la
    matrice dont les colonnes sont les $v_k$ pour $k < { $n }$. Si elle est inversible, la solution de ${ $system }$
    contient les coefficients du polynôme caractéristique, par puissances croissantes.
krylov-retry = Essayons un autre vecteur initial.
krylov-solve =
    On résout ${ $system }$ par la méthode du pivot, en accolant le second membre à $V$. La solution est unique, car
    $V$ se révèle inversible.
krylov-fails =
    Ce vecteur initial ne convient pas : $V$ est de rang { $rank }, car ${ $vector }$ est combinaison linéaire des
    vecteurs précédents. La relation ne donne que le polynôme $\varphi$ annulateur de $v_0$, qui divise le polynôme
    cherché.
krylov-extend =
    Aucun vecteur de la base canonique ne convient. Un autre vecteur initial pourrait réussir, mais c’est impossible
    si une valeur propre a deux vecteurs propres indépendants. On garde donc les vecteurs indépendants de la plus
    longue suite, et on complète cette famille.
krylov-restart =
    On repart d’un vecteur ${ $start }$ hors du sous-espace déjà engendré, jusqu’à ce que ${ $beyond }$ soit
    combinaison linéaire de tous les vecteurs précédents. On résout ${ $system }$, où $V$ les contient désormais
    tous. Modulo le sous-espace précédent, seules comptent les composantes de $c$ relatives aux nouveaux vecteurs,
    et elles donnent ${ $factor }$.
krylov-product =
    Les vecteurs engendrent maintenant tout l’espace, donc le polynôme caractéristique est le produit de ces
    facteurs.
krylov-minimal =
    Aucun polynôme non nul de degré inférieur n’est annulateur de $v_0$, donc le polynôme minimal est égal au
    polynôme caractéristique.
krylov-quotient =
    On écrit le polynôme en une nouvelle variable $t$, on le divise par $t - ⟦λ⟧$ selon le schéma de Horner, et on
    note $q$ le quotient. Alors $(⟦A⟧ - ⟦λ⟧ I) q(⟦A⟧) v_0 = 0$ : les sommes du tableau sont donc les coordonnées
    d’un vecteur propre sur les vecteurs de Krylov.
krylov-blocks =
    On cherche un vecteur propre $V z$, combinaison linéaire des vecteurs de Krylov. Chaque suite correspond à un
    bloc des équations en $z$.
krylov-divisions =
    En pratique, chaque bloc est un schéma de Horner. Le premier nombre de sa ligne est son propre $t_j$. Chacun des
    suivants est une composante d’un vecteur $c$ dans ce bloc, multipliée par le facteur d’échelle de la suite de ce
    vecteur, puis sommée sur toutes les suites.
krylov-weights = Les coordonnées pour la suite { $number }, en descendant à partir de ${ $vector }$ :
krylov-combine = On combine les vecteurs de Krylov avec ces sommes pour coefficients.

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
cofactor-form =
    Formons $⟦char⟧$ : on change le signe de tous les coefficients, et on ajoute $⟦var⟧$ sur la diagonale.
cofactor-subtract = Formons $⟦char⟧$ : on retranche $⟦var⟧$ de chaque coefficient diagonal.
cofactor-order-two =
    Un déterminant d’ordre 2 est le produit des coefficients diagonaux moins le produit des deux autres.
cofactor-triangular = Un déterminant triangulaire est le produit de ses coefficients diagonaux.
cofactor-blocks =
    Le déterminant est triangulaire par blocs : c’est donc le produit des déterminants de ses blocs diagonaux.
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
cofactor-rule =
    Chaque coefficient multiplie le mineur obtenu en supprimant sa ligne et sa colonne, et les signes alternent en
    damier.
cofactor-put-in = On reporte la valeur de chaque mineur, et on développe.
cofactor-put-in-minor = On reporte la valeur de chaque mineur dans ${ $name }$.
cofactor-keep-product = On reporte les valeurs, en gardant la forme factorisée.
cofactor-common-factor =
    On reporte la valeur de chaque mineur. Les termes ont un facteur commun : on factorise avant de développer.
eigenvalues-on-diagonal = $⟦A⟧$ est triangulaire, donc ses valeurs propres sont ses coefficients diagonaux.
cofactor-hidden-factor =
    Un facteur de l’un des termes divise aussi un mineur des autres, comme on le voit en y substituant sa racine :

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
error-of-estimate = L’erreur est l’écart entre l’estimation et la valeur propre exacte ${ $eigenvalue }$.
error-of-matrix = L’erreur est le plus grand module des coefficients qui doivent s’annuler.
true-eigenvalues = Les véritables valeurs propres sont
rates-compared =
    Asymptotiquement, chaque étape multiplie l’erreur au plus par le premier de ces facteurs. Le second est celui
    observé à la dernière étape.
rate-observed = La dernière étape a multiplié l’erreur par
tolerance-met = La tolérance est atteinte pour la première fois à l’étape { $k }.
tolerance-not-met = La tolérance n’est toujours pas atteinte à l’étape { $count }.
settled =
    Après l’étape { $count }, l’erreur est inférieure aux coefficients d’environ 60 ordres de grandeur : on s’arrête
    là.
nothing-left = { $count ->
    [0] Il n’y a aucun coefficient à annuler, donc aucune étape n’est nécessaire.
   *[other] Après l’étape { $count }, il ne reste aucun coefficient à annuler.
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
ask-steps = { $count ->
    [one] Effectuer une itération.
   *[other] Effectuer { $count } itérations.
}
ask-most-steps = Limiter le nombre d’itérations à { $count }.
ask-tolerance-of-estimates = S’arrêter dès que deux estimations successives diffèrent de moins de { $tolerance }.
ask-tolerance =
    S’arrêter dès que tous les coefficients qui doivent s’annuler sont de module inférieur à { $tolerance }.
ask-start = Partir de { $start }.
ask-initial = La condition initiale est { $start }.
ask-shift = Prendre le décalage { $shift }.
ask-shift-rule = { $choice ->
    [rayleigh] Utiliser le décalage de Rayleigh.
    [wilkinson] Utiliser le décalage de Wilkinson.
   *[other] Utiliser le décalage « { $choice } ».
}
ask-estimate = { $choice ->
    [largest] Diviser chaque vecteur par sa composante de plus grand module, et en déduire une estimation de la
        valeur propre.
    [rayleigh] Normer chaque vecteur, et estimer la valeur propre par le quotient de Rayleigh.
   *[other] Utiliser l’estimation « { $choice } ».
}

## The power method and its kin

power-title = Méthode de la puissance
power-summary =
    On multiplie un vecteur par $⟦A⟧$ de façon répétée, en le normalisant à chaque fois. Sa composante selon le
    vecteur propre associé à la valeur propre de plus grand module l’emporte sur les autres.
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
scale-and-estimate =
    On note { "$m_{⟦k⟧}$" } sa composante de plus grand module (la première en cas d’égalité). C’est l’estimation
    { "$\\mu_{⟦k⟧}$" }, et en divisant par elle on obtient { "$x_{⟦k⟧}$" }.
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
    [largest] ${ $eigenvalue }$ a le plus grand module, mais $x_0$ n’a pas de composante selon ses vecteurs
        propres : l’itération exacte ne la trouve donc jamais. Les erreurs d’arrondi feraient apparaître une telle
        composante, et sur ordinateur les estimations finiraient par tendre vers cette valeur.
   *[nearest] ${ $eigenvalue }$ est la plus proche du décalage, mais $x_0$ n’a pas de composante selon ses vecteurs
        propres : l’itération exacte ne la trouve donc jamais. Les erreurs d’arrondi feraient apparaître une telle
        composante, et sur ordinateur les estimations finiraient par tendre vers cette valeur.
}
only-zero-left =
    $x_0$ appartient au sous-espace caractéristique de la valeur propre 0, donc une puissance de $⟦A⟧$ l’annule.
pair-dominates = { $way ->
    [largest] Parmi les valeurs propres qui interviennent dans $x_0$, ${ $eigenvalue }$ et sa conjuguée ont le plus
        grand module. Elles ne sont pas réelles, donc le vecteur ne cesse de tourner.
   *[nearest] Parmi les valeurs propres qui interviennent dans $x_0$, ${ $eigenvalue }$ et sa conjuguée sont les
        plus proches du décalage. Elles ne sont pas réelles, donc le vecteur ne cesse de tourner.
}
equal-moduli = { $way ->
    [largest] ${ $eigenvalue }$ et ${ $other }$ ont le même module : aucune des deux composantes de $x_0$ ne
        l’emporte sur l’autre, et la direction ne se stabilise jamais.
   *[nearest] ${ $eigenvalue }$ et ${ $other }$ sont à égale distance du décalage : aucune des deux composantes de
        $x_0$ ne l’emporte sur l’autre, et la direction ne se stabilise jamais.
}
start-is-eigenvector =
    $x_0$ est déjà un vecteur propre associé à ${ $eigenvalue }$, donc sa direction ne change pas.
tends-to = { $way ->
    [largest] Parmi les valeurs propres qui interviennent dans $x_0$, ${ $eigenvalue }$ est la seule de module
        maximal. Le vecteur tend donc vers sa direction propre, et l’on estime cette valeur propre.
   *[nearest] Parmi les valeurs propres qui interviennent dans $x_0$, ${ $eigenvalue }$ est strictement la plus
        proche du décalage. Le vecteur tend donc vers sa direction propre, et l’on estime cette valeur propre.
}
tends-slowly =
    Le vecteur tend vers une direction propre de ${ $eigenvalue }$, mais lentement. Cette valeur propre est
    défective, donc l’erreur ne décroît que comme une puissance de $1/⟦k⟧$.
rate-squared =
    $⟦A⟧$ est symétrique, donc l’erreur sur un quotient de Rayleigh est de l’ordre du carré de l’erreur sur son
    vecteur.
largest-flips =
    À la dernière étape, la plus grande composante est passée à une place où le vecteur précédent était négatif, ce
    qui fausse le signe de { "$m_{⟦k⟧}$" }. Le quotient de Rayleigh n’a pas ce défaut.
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
    À chaque étape, on annule le coefficient { "$a_{ij}$" } de plus grand module au-dessus de la diagonale (en cas
    d’égalité, le premier, ligne par ligne). La rotation $G$ porte $\cos \theta$ en $(i, i)$ et $(j, j)$,
    $-\sin \theta$ en $(i, j)$ et $\sin \theta$ en $(j, i)$, où { "$\\tan 2\\theta = 2 a_{ij}/(a_{ii} - a_{jj})$" }
    et $-\pi/4 < \theta \le \pi/4$.
jacobi-pivot = Dans ${ $matrix }$, ce coefficient se trouve en ligne { $row } et colonne { $column }.
jacobi-half-angle =
    Alors { "$\\cos 2\\theta = 1/\\sqrt{1 + \\tan^2 2\\theta}$" },
    { "$\\cos \\theta = \\sqrt{(1 + \\cos 2\\theta)/2}$" } et
    { "$\\sin \\theta = \\pm\\sqrt{(1 - \\cos 2\\theta)/2}$" }, du signe de $\tan 2\theta$.
jacobi-quarter = Les deux coefficients diagonaux sont égaux, donc $\theta = \pi/4$.
jacobi-converges =
    La diagonale tend vers ces valeurs. Chaque rotation retranche { "$2 a_{ij}^2$" } de la somme des carrés hors
    diagonale, et multiplie donc cette somme au plus par ${ $factor }$. À terme, celle-ci décroît bien plus vite,
    même si le plus grand coefficient ne diminue pas forcément à chaque étape.
jacobi-vectors =
    La dernière diagonale contient les estimations $\mu_j$. La colonne $j$ du produit $V = G_1 G_2 \cdots$ des
    rotations approche un vecteur propre associé à $\mu_j$.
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
    [rayleigh] À chaque étape, on prend pour décalage $s$ le dernier coefficient diagonal, et on factorise la
        matrice diminuée de $s I$ en $Q R$, avec $Q$ orthogonale et $R$ triangulaire supérieure à diagonale
        positive. La matrice suivante est $R Q + s I$, qui a les mêmes valeurs propres.
   *[wilkinson] Le décalage $s$ est la valeur propre du dernier bloc d’ordre 2 la plus proche du dernier
        coefficient : la plus petite en cas d’égalité, et ce coefficient lui-même si aucune n’est réelle. À chaque
        étape, on factorise la matrice diminuée de $s I$ en $Q R$, avec $Q$ orthogonale et $R$ triangulaire
        supérieure à diagonale positive. La matrice suivante est $R Q + s I$, qui a les mêmes valeurs propres.
}
qr-gram-schmidt =
    On retranche à chaque colonne $a_j$ ses projections sur les $q_i$ précédents. Il reste $u_j$, que l’on divise
    par sa norme pour obtenir $q_j$.
qr-singular =
    La matrice à factoriser n’est pas inversible, donc une colonne laisse un reste nul, et $R$ a un 0 sur sa
    diagonale. On met à sa place dans $Q$ le reste du premier vecteur de la base canonique qui en laisse un non nul.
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
qr-converges =
    Les valeurs propres qui ne sont ni égales ni conjuguées sont de modules distincts, donc l’itération converge. Un
    coefficient sous la diagonale est multiplié à chaque étape par le rapport de deux modules, et c’est en général
    le rapport le plus proche de 1 qui fixe la vitesse.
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
division-lead-rounded = Avec { $divisor } (valeurs arrondies) :
division-caption-rounded = { $divisor } (valeurs arrondies)
image-is-svg = Image SVG : { $description }
image-not-found = Image introuvable : { $description }
division-continues = Suite des lignes :
long-numbers = Les numéros entre chevrons désignent les nombres suivants, trop longs pour tenir dans la formule :

## The sections of a solution

further-results = Résultats complémentaires
comparison = Comparaison des méthodes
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
quiz-rest-elsewhere = Ce que ces cases ne couvrent pas fait l’objet d’une question à part.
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
