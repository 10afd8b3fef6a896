### Spanish. Model-written; not reviewed by a native speaker.

language-tag = es
hyphenation = spanish
decimal-mark = ,
operator-trace = tr
operator-rank = rango
operator-span = gen
operator-adjugate = adj
operator-sine = sen
matrix-brackets = (
identity-letter = I
row-letter = F
row-arrow = →
list = { $others } y { $last }
two-sentences = { $first } { $second }
and = y
or = o
so = , luego
which-gives = , de donde
let = Sea
then = Entonces
hence = Por tanto,
here = Aquí
in-particular = En particular,

## Eigenvalues

eigenvalues = Valores propios
rounding =
    El cálculo es exacto, y cada decimal redondeado procede del valor exacto. Si se opera a mano con números
    redondeados, las últimas cifras serán distintas.
change-sign = { $parity ->
    [odd] Como el orden es impar, $\det(⟦char⟧)$ tiene el signo opuesto.
   *[even] Como el orden es par, $\det(⟦char⟧)$ es el mismo polinomio.
}
method-has-own-letter = En este método se escribe $A$ en lugar de $⟦A⟧$.
factors-as = Los valores propios son las raíces de este polinomio, que sobre los racionales se factoriza como
does-not-factor = Los valores propios son las raíces de este polinomio, que es irreducible sobre los racionales.
one-eigenvalue = El único valor propio es
eigenvalues-found-numerically =
    Las raíces de un factor irreducible de grado 3 o superior se calculan numéricamente. Los valores propios son
eigenvalues-in-order = Los valores propios son
check-trace = salvo por el redondeo, la suma de los valores propios es la traza.

## Roots by hand

solve-factor = Falta resolver
solve-negated = Los valores propios son las raíces de
solving = Al resolver
vanishes-when = El determinante se anula cuando
gives = se obtiene
by-quadratic-formula = con la fórmula cuadrática se obtiene
by-completing-square = completando el cuadrado se obtiene
factor-quadratic = El polinomio de segundo grado se factoriza como
given-root = Un valor propio dado es raíz, así que dividimos por el factor correspondiente.
given-pair =
    Como los coeficientes son racionales, un valor propio dado y su conjugado son ambos raíces. Dividimos por el
    polinomio de segundo grado que tiene esas dos raíces.
take-out-variable = No hay término independiente, así que sacamos factor común $⟦var⟧$:
integer-candidates = Toda raíz racional divide al término independiente, luego los candidatos son { $candidates }.
fraction-candidates =
    Tras quitar denominadores, el término independiente es $\pm { $constant }$ y el coeficiente principal es
    ${ $leading }$. Toda raíz racional es el cociente de un divisor del primero por un divisor del segundo, luego
    los candidatos son { $candidates }.
many-candidates =
    Tras quitar denominadores, toda raíz racional es el cociente de un divisor del término independiente por un
    divisor del coeficiente principal. Hay demasiados candidatos para enumerarlos; la gráfica del polinomio
    sugiere el siguiente.
candidate-values = Llamando $p$ al polinomio, tenemos
candidate-found = Probándolos uno a uno encontramos la raíz ${ $root }$.
how-to-divide-out =
    Aplicamos la regla de Ruffini (división sintética): bajamos el primer coeficiente, multiplicamos cada suma por
    la raíz y añadimos el producto al coeficiente siguiente. La última suma es 0, y las demás dan el cociente.
biquadratic = Solo aparecen potencias pares, así que la ecuación es de segundo grado en $\mu = ⟦var⟧^2$.
square-roots = Cada $\mu$ da las dos raíces { "$⟦var⟧ = \\pm \\sqrt{\\mu}$" }.
complex-square-roots =
    Cada $\mu = p + q i$ tiene dos raíces cuadradas. Sus partes reales son { "$\\pm \\sqrt{(|\\mu| + p)/2}$" } y sus
    partes imaginarias, { "$\\pm \\sqrt{(|\\mu| - p)/2}$" }, donde $|\mu|^2$ es el término independiente.
binomial =
    Solo aparecen la potencia más alta y el término independiente, así que las { $count } raíces están igualmente
    espaciadas sobre una circunferencia, con $j = 0, \ldots, { $last }$.
divides-binomial = Sus raíces están entre las de un polinomio más sencillo:
cofactor-no-root = Ninguno de ellos es raíz.
cofactor-quotient-no-root = Ninguno de ellos es raíz.
cofactor-still-product = Factorizando por coeficientes indeterminados se obtiene
compare-coefficients =
    Probamos con $(⟦var⟧^2 + a ⟦var⟧ + b)(⟦var⟧^2 + c ⟦var⟧ + d)$. Igualando coeficientes se obtiene
try-divisors = Probando las factorizaciones de $b d$ se obtiene
cofactor-factorization = Por tanto,
factors-over-field =
    Los valores propios son las raíces de este polinomio, que sobre el cuerpo de los elementos de la matriz se
    factoriza como
irreducible-over-field =
    Los valores propios son las raíces de este polinomio, que es irreducible sobre el cuerpo de los elementos de la
    matriz.
factorization-over-field = Por tanto,
root-by-trial = Encontramos una raíz por tanteo y dividimos por el factor correspondiente.
no-root-in-field = No hay raíces en el cuerpo de los elementos de la matriz.

## Newton’s steps

newton-rule =
    Buscamos las raíces de $f$ con el método de Newton, { "$t_{k+1} = t_k - f(t_k)/f'(t_k)$" }. Al dividir por
    $⟦var⟧ - t_k$ con la regla de Ruffini, la última suma es $f(t_k)$; al dividir de nuevo el cociente, es $f'(t_k)$.
newton-next-factor = Hacemos lo mismo con el factor siguiente.
newton-bracket = $f$ cambia de signo entre estos dos puntos, luego hay una raíz entre ellos. Partimos del punto medio.
newton-complex =
    Hay más de un par de raíces no reales. El mismo método sirve con números complejos; partimos de un punto del
    semiplano superior en el que, según una tabla aproximada, $|f|$ sea pequeño.
newton-settled = El valor se repite, así que lo tomamos como ${ $eigenvalue }$.
newton-too-close =
    Esta raíz está tan cerca de otra, o de la frontera entre dos redondeos, que las iteraciones requieren más
    cifras de las que se muestran.
newton-quadratic =
    Descontadas las raíces halladas, queda el polinomio $⟦var⟧^2 - s ⟦var⟧ + p$. Los coeficientes de $f$ dan la suma
    y el producto de todas sus raíces y, por tanto, la suma $s$ y el producto $p$ de las dos últimas.

## Eigenvectors

left-as-columns = Aquí cada uno se escribe como una columna $⟦y⟧$, con { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }.
eigenvectors = Vectores propios
left-eigenvectors = Vectores propios por la izquierda
conjugate = Como $⟦A⟧$ es real y este valor propio es el conjugado de ${ $other }$, tomamos el vector propio conjugado:
by-conjugation = Por conjugación,
after-scaling = , o bien, tomando un múltiplo,
scale-to-simplest = Todo múltiplo no nulo es también un vector propio, así que podemos tomar
scale-by-first = Dividimos por la primera componente no nula:
scale-by-last = Dividimos por la última componente no nula:
scale-by-largest = Dividimos por la componente de mayor módulo:
scale-to-length-one = Lo normalizamos de modo que la primera componente no nula sea positiva:
gives-eigenvector = Obtenemos así un vector propio.
gives-another-eigenvector = Obtenemos otro, independiente de los anteriores.
eigenspace = El subespacio propio es $E({ $eigenvalue }{ ") = \\operatorname{span}\\{" }{ $vectors }{ "\\}$" }.
check-eigenvector = { $count ->
    [one] el producto es igual al valor propio por el vector.
   *[other] cada producto es igual al valor propio por el vector.
}
check-residual = los residuos son nulos, salvo por el redondeo.

## Row reduction

entries-rounded =
    Los elementos están redondeados, pero los ceros son exactos. En cada flecha, { "$a_{ij}$" } es el elemento de la
    fila $i$ y la columna $j$ de la matriz anterior.
row-reduces-to = se reduce por filas a
every-vector = , luego todo vector no nulo es un vector propio. Una base es
has-zero-column =
    tiene solo ceros en la columna { $number }. Como el valor propio es simple, su subespacio propio está generado por
taking = Tomando
solutions-are = { $count ->
    [one] Las soluciones son los múltiplos de
   *[other] Hay { $count } variables libres, y una base del espacio de soluciones es
}
put-free-variable = { $count ->
    [1] Haciendo ${ $name } = 1$ obtenemos un vector propio.
   *[other] Haciendo ${ $name } = 1$ y anulando las demás variables libres, obtenemos un vector propio.
}

## Tables from the adjugate

first-lines = { $line ->
    [row] Con la primera fila de cada matriz obtenemos
   *[column] Con la primera columna de cada matriz obtenemos
}
how-to-divide =
    Evaluamos cada componente con la regla de Ruffini (división sintética). Escribimos sus coeficientes en una
    línea y bajamos el primero; después multiplicamos cada suma por $⟦λ⟧$ y añadimos el producto al coeficiente
    siguiente. La última suma es el valor buscado.
table-left-out = Omitimos su tabla, tan larga como la primera. Las últimas sumas forman un vector propio.
last-sums = Las últimas sumas forman un vector propio.
adjugate-gives-rank =
    Aquí la adjunta no es nula, luego $⟦A⟧ - ⟦λ⟧ I$ tiene rango { $rank }, y este valor propio múltiple tiene un solo
    vector propio independiente.
lines-vanish = { $line ->
    [row] Todas las filas se anulan en este valor propio. Al dividirlas por su factor común quedan vectores propios,
        así que descartamos la última suma y volvemos a dividir con el mismo $⟦λ⟧$, { $division } veces en total.
   *[column] Todas las columnas se anulan en este valor propio. Al dividirlas por su factor común quedan vectores
        propios, así que descartamos la última suma y volvemos a dividir con el mismo $⟦λ⟧$, { $division } veces en
        total.
}
take-first-line = { $line ->
    [row] Tomamos la primera fila.
   *[column] Tomamos la primera columna.
}
take-second-line = { $line ->
    [row] Aquí la primera fila da el vector nulo, así que tomamos la segunda.
   *[column] Aquí la primera columna da el vector nulo, así que tomamos la segunda.
}
take-later-line = { $line ->
    [row] Aquí las { $count } primeras filas dan el vector nulo, así que tomamos la fila { $number }.
   *[column] Aquí las { $count } primeras columnas dan el vector nulo, así que tomamos la columna { $number }.
}
take-another-line = { $line ->
    [row] Para obtener otro vector propio independiente, tomamos la fila { $number }.
   *[column] Para obtener otro vector propio independiente, tomamos la columna { $number }.
}
weigh-lines = { $line ->
    [row] Ninguna fila da por sí sola otro vector propio, como puede ocurrir si los bloques de Jordan son de
        distinto tamaño. Combinamos las filas con coeficientes $w$ que cancelen los restos de la división
        { $division }, y dividimos una vez más.
   *[column] Ninguna columna da por sí sola otro vector propio, como puede ocurrir si los bloques de Jordan son de
        distinto tamaño. Combinamos las columnas con coeficientes $w$ que cancelen los restos de la división
        { $division }, y dividimos una vez más.
}

## Companion forms

companion-one-block =
    Damos el valor 1 a la componente de un extremo. Cada ecuación determina entonces la componente siguiente, y la
    última es la ecuación característica.
companion-blocks =
    Sea $t_j$ la componente de un extremo del bloque $j$. Las ecuaciones del bloque dan sucesivamente sus demás
    componentes:
another-scale-factors = Otra solución independiente de $M t = 0$ es
solve-scale-factors = Resolvemos $M t = 0$ bloque a bloque.
carry-back = Sustituimos el valor propio y deshacemos el cambio de base para obtener un vector propio de $⟦A⟧$.
companion-left-over = Queda una ecuación de cada bloque. Juntas forman el sistema $M t = 0$, con incógnitas $t_j$.

## Traces

add-diagonals = Sumamos los elementos de cada diagonal.

## Determinants

determinants-of-three =
    Desarrollamos cada determinante de orden 3 por la fila con más ceros o, en su defecto, por la primera.
determinants-by-clearing =
    Un determinante no cambia al sumar a una fila un múltiplo de otra. Hacemos ceros en la columna del elemento
    marcado y desarrollamos por ella, hasta llegar al orden 3.

## The inverse

inverse = Inversa
singular =
    El término independiente del polinomio característico es $\det(-⟦A⟧)$. Como vale 0, $⟦A⟧$ es singular y no tiene
    inversa.
check-inverse = { "$⟦A⟧ ⟦A⟧^{-1} = I$" }.
gauss-jordan =
    El término independiente del polinomio característico no es 0, luego $⟦A⟧$ es invertible. La ampliamos con $I$ y
    reducimos por filas hasta que la mitad izquierda sea $I$.
right-half = La mitad derecha es ahora la inversa.
right-half-unlisted = Omitimos las operaciones de fila, que son muchas. Convierten la mitad derecha en la inversa.
answer-singular = $⟦A⟧$ es singular, luego no tiene inversa.

## Eigenvectors that no method has found

left-by-transpose =
    Un vector propio por la izquierda cumple { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }, es decir, es un vector propio de
    { "$⟦A⟧^{T}$" }.
adjugate-from-polynomial =
    En un valor propio, toda columna no nula de { "$\\operatorname{adj}" }(⟦var⟧ I - { $matrix })$ es un vector
    propio. De mayor a menor grado, los coeficientes de esta matriz son $B_0 = I$ y
    $B_k = { $matrix } { "B_{k-1}" } + p_k I$, donde $p_k$ es el coeficiente de { "$⟦var⟧^{n-k}$" } en el polinomio
    característico.

## The minimal polynomial

minimal-polynomial = Polinomio mínimo
answer-minimal = El polinomio mínimo es
answer-jordan-form = La forma de Jordan es
answer-inverse = La inversa es
minimal-same-factors =
    El polinomio mínimo tiene los mismos factores irreducibles que el característico, quizá con exponentes menores.
minimal-no-repeats = El polinomio característico no tiene factores repetidos, luego coincide con el polinomio mínimo.
minimal-from-multiplicities =
    ${ $eigenvalue }$ tiene multiplicidad algebraica { $algebraic } y multiplicidad geométrica { $geometric }, luego
    su mayor bloque de Jordan es de tamaño { $size }. Ese es el exponente de su factor en el polinomio mínimo.
check-minimal = $m(⟦A⟧) = 0$.
minimal-power =
    El siguiente factor $f$ tiene multiplicidad { $multiplicity }. Su exponente en el polinomio mínimo es el menor
    $k$ para el que $f(⟦A⟧)^k$ tiene rango { $rank }.

## The Jordan form and diagonalization

jordan-form = Forma de Jordan
diagonalization = Diagonalización
not-diagonalizable =
    $⟦A⟧$ no es diagonalizable: ${ $eigenvalue }$ tiene multiplicidad algebraica { $multiplicity }, pero
    multiplicidad geométrica { $dimension }.
diagonalizable = { $numbers ->
    [complex] Los vectores propios forman una base, luego $⟦A⟧$ es diagonalizable sobre los complejos. Los colocamos
        en las columnas de $⟦P⟧$, y sus valores propios, en el mismo orden, en la diagonal de ${ $form }$.
   *[real] Los vectores propios forman una base, luego $⟦A⟧$ es diagonalizable. Los colocamos en las columnas de
        $⟦P⟧$, y sus valores propios, en el mismo orden, en la diagonal de ${ $form }$.
}
answer-similar = $⟦A⟧ = ⟦P⟧ { $form }{ " ⟦P⟧^{-1}$" }, con
answer-not-diagonalizable = $⟦A⟧$ no es diagonalizable:
has-multiplicities = tiene multiplicidad algebraica { $algebraic }, pero multiplicidad geométrica { $geometric }.
answer-only-complex = $⟦A⟧$ es diagonalizable sobre los complejos, pero no sobre los reales.
form-is-diagonal = La forma de Jordan es diagonal, así que tomamos ${ $form } = { $earlier }$, con la misma $⟦P⟧$.
basis-from-above = Tomamos las matrices $⟦P⟧$ y ${ $form }$ ya calculadas.
take = Tomamos
invert-orthogonal = Las columnas de $⟦P⟧$ son ortonormales, luego su inversa es su transpuesta.
invert-order-two =
    Para invertir $⟦P⟧$, intercambiamos los elementos de la diagonal, cambiamos de signo los otros dos y dividimos
    por el determinante.
invert-basis = Para invertir $⟦P⟧$, reducimos por filas $[⟦P⟧ \mid I]$.
invert-by-left-vectors =
    Cada fila de { "$⟦P⟧^{-1}$" } es un vector propio por la izquierda: una solución de
    { "$⟦y⟧^{T} (⟦A⟧ - ⟦λ⟧ I) = 0$" }, ajustada para que su producto por la columna correspondiente de $⟦P⟧$ sea 1 y
    por cualquier otra, 0.
check-basis-inverse = { "$⟦P⟧^{-1} ⟦P⟧ = I$" } con los valores exactos.
too-few-eigenvectors = { $count ->
    [one] ${ $eigenvalue }$ tiene multiplicidad { $multiplicity }, pero un solo vector propio independiente.
   *[other] ${ $eigenvalue }$ tiene multiplicidad { $multiplicity }, pero solo { $count } vectores propios
        independientes.
}
solve-for-generalized = Para hallar un vector propio generalizado, resolvemos el sistema
that-is = , cuya matriz ampliada es
one-solution = Una solución es
start-chain-with = Para evitar fracciones, empezamos la cadena con el vector propio
block-for-each-eigenvector =
    Hay tantos bloques de Jordan como vectores propios independientes, luego sus tamaños son { $sizes }.
block-sizes = Por tanto, los tamaños de los bloques de Jordan son { $sizes }.
chains =
    Construimos cadenas de Jordan, en las que $⟦A⟧ - ⟦λ⟧ I$ transforma cada vector en el anterior y anula el primero.
chains-into-columns =
    Las columnas de $⟦P⟧$ son los vectores propios, cada uno seguido de sus vectores propios generalizados. Cada una
    de estas cadenas da un bloque de Jordan de $J$, con el valor propio en la diagonal y unos justo encima.
check-similar =
    $⟦A⟧ ⟦P⟧ = ⟦P⟧ { $form }$ con los valores exactos, y las columnas de $⟦P⟧$ son linealmente independientes.
null-spaces =
    Sea ${ $n } = ⟦A⟧ - { $eigenvalue } I$. El número de bloques de Jordan de tamaño mayor o igual que $j$ es
    $\dim \ker { $n }^j - \dim \ker { $n }{ "^{j-1}$" }.
chain-of-one = Para un bloque de tamaño 1, tomamos un vector propio independiente de los ya elegidos.
chain-start =
    Para un bloque de tamaño { $size }, tomamos ${ $vector }$ en el núcleo de ${ $power }$, pero no en el de
    ${ $lower }$, y multiplicamos por ${ $n }$.
chain-independent = El vector propio resultante debe ser independiente de los ya elegidos.

## The table of results

column-eigenvalue = Valor propio
column-multiplicity = Multiplicidad
column-algebraic = Multiplicidad algebraica
column-geometric = Multiplicidad geométrica
with-multiplicity = (multiplicidad { $count })
answer-eigenvalues = { $count ->
    [one] El único valor propio es
   *[other] Los valores propios son
}
answer-only-eigenpair = El único valor propio, con una base de su subespacio propio, es
answer-eigenpairs = { $sides ->
    [left] Los valores propios, cada uno con una base de sus vectores propios por la izquierda, son
    [both] Los valores propios, cada uno con sus vectores propios por la derecha y por la izquierda, son
   *[right] Los valores propios y sus vectores propios asociados son
}
lettered = ({ $letter }) { $title }
part-letters = abcdefghijklmnopqrstuvwxyz
part = Apartado ({ $letter })
recall = Por el apartado ({ $letter }) sabemos que
consider-matrix = Se considera la matriz
matrix-of-problem = Sea $⟦A⟧$ la matriz del problema { $label }.

## A matrix from its eigenpairs

eigenpairs = Valores y vectores propios
ask-eigenpairs =
    Sea $⟦A⟧$ la matriz real ${ $order } \times { $order }$ con los valores y vectores propios que se indican a
    continuación.
eigenpairs-numbered =
    El enunciado da los valores propios y sus vectores propios. Los numeramos de mayor a menor módulo.
eigenpairs-conjugates =
    Como $⟦A⟧$ es real, al conjugar un valor propio complejo y su vector propio se obtiene otro valor propio
    con su vector propio.
eigenpairs-rescaled = Como sirve cualquier múltiplo no nulo de un vector propio, tomamos estos.
matrix = La matriz
ask-matrix = Calcular $⟦A⟧$.
ask-companion =
    Escribir la recurrencia como { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" }, donde { "$x_{⟦k⟧}$" } contiene términos consecutivos, empezando por el último.
matrix-from-pairs = Multiplicamos $⟦A⟧ ⟦P⟧ = ⟦P⟧ ⟦D⟧$ por { "$⟦P⟧^{-1}$" } por la derecha.

## Powers and recurrences

powers = Potencias
ask-powers-formula = Hallar una fórmula para { "$⟦A⟧^{⟦k⟧}$" }.
ask-orbit-formula = Para { $start }, hallar una fórmula para { "$⟦A⟧^{⟦k⟧} x_0$" }.
ask-distribution-formula =
    La fila $i$ de $⟦A⟧$ contiene las probabilidades de transición desde el estado $i$. Para { $start }, hallar una
    fórmula para { "$x_0^{T} ⟦A⟧^{⟦k⟧}$" }.
ask-recurrence-formula = Escribir la recurrencia en forma matricial y hallar una fórmula para { "$a_{⟦k⟧}$" }.
ask-limit = Calcular el límite cuando $⟦k⟧ \to \infty$, si existe.
ask-values = Calcular { $values }.
powers-by-form =
    En una potencia de $⟦P⟧ { $form }{ " ⟦P⟧^{-1}$" } se cancelan los factores intermedios { "$⟦P⟧^{-1} ⟦P⟧$" }, así
    que basta calcular la potencia de ${ $form }$.
powers-of-diagonal = La potencia de una matriz diagonal se calcula elemento a elemento.
powers-of-blocks =
    Por el binomio de Newton, la potencia de un bloque de Jordan tiene { "$\\binom{⟦k⟧}{j} ⟦λ⟧^{⟦k⟧ - j}$" } en la
    $j$-ésima superdiagonal.
split-off-eigenvalue = Escribimos $⟦A⟧ = ⟦λ⟧ I + N$. Los dos sumandos conmutan, y $N$ es nilpotente.
split-off-real-part =
    Escribimos $⟦A⟧ = a I + B$, donde $a$ es la parte real de los valores propios. Los dos sumandos conmutan.
by-binomial-theorem = , luego, por el binomio de Newton,
acts-as-i-with = Así, esta matriz se comporta como $i$ al multiplicar. En forma polar, el valor propio tiene
by-de-moivre = , y por la fórmula de De Moivre,
powers-by-rows = Las probabilidades están en las filas de $⟦A⟧$, así que la distribución es una fila y multiplica por la izquierda.
weights-of-chains = Escribimos $x_0$ como combinación lineal de las columnas de $⟦P⟧$, resolviendo $⟦P⟧ c = x_0$:
expand-in-eigenvectors = Escribimos $x_0$ como combinación lineal de los vectores propios, con coeficientes $c_j$:
check-weights = con estos coeficientes se recupera el vector inicial.
powers-of-eigenvectors = $⟦A⟧$ multiplica cada vector propio por su valor propio, luego
powers-polar =
    Escribimos cada valor propio complejo como $r (\cos \theta + i \sin \theta)$. Su potencia es
    { "$r^{⟦k⟧} (\\cos ⟦k⟧ \\theta + i \\sin ⟦k⟧ \\theta)$" }, y la suma de su término y el conjugado es el doble
    de la parte real.
powers-at-zero = Los términos del valor propio 0 se anulan para $⟦k⟧ \ge { $first }$.
recurrence-last-component = { "$a_{⟦k⟧}$" } es la última componente de { "$x_{⟦k⟧} = ⟦A⟧^{⟦k⟧} x_0$" }.
no-negative-powers = $⟦A⟧$ es singular, luego no tiene potencias negativas.
limit-grows = Como $|{ $eigenvalue }| > 1$, su término no está acotado.
limit-turns = Como $|{ $eigenvalue }| = 1$ pero ${ $eigenvalue } \ne 1$, su término oscila.
limit-drifts = El término del valor propio 1 tiene un factor $⟦k⟧$, luego no está acotado.
limit-decays = { $count ->
    [0] La fórmula no depende de $⟦k⟧$.
    [one] Como { $bounds }, el término de este valor propio tiende a cero cuando $⟦k⟧ \to \infty$.
   *[other] Como { $bounds }, los términos de estos valores propios tienden a cero cuando $⟦k⟧ \to \infty$.
}
holds-from = para $⟦k⟧ \ge { $first }$.
limit-is = El límite es
no-limit = No existe el límite cuando $⟦k⟧ \to \infty$.
holds-for-negative = $⟦A⟧$ es invertible, luego la fórmula vale también para exponentes negativos.
recurrence = La recurrencia en forma matricial
recurrence-as-matrix = { $count ->
    [one] Tomamos { "$a_{⟦k⟧}$" } como única componente de { "$x_{⟦k⟧}$" }.
   *[other] Reunimos { $count } términos consecutivos en un vector { "$x_{⟦k⟧}$" }, empezando por el de mayor índice:
}

## Exponentials and differential equations

exponential = La exponencial de la matriz
ask-exponential = Calcular { "$e^{⟦A⟧ ⟦t⟧}$" }.
exponential-by-form =
    En cada término de la serie de { "$e^{⟦A⟧ ⟦t⟧}$" } aparece $⟦A⟧^j = ⟦P⟧ { $form }{ "^j ⟦P⟧^{-1}$" }, así que
    basta calcular la exponencial de ${ $form } ⟦t⟧$.
exponential-of-diagonal = Esta es diagonal, con elementos { "$e^{⟦λ⟧ ⟦t⟧}$" }.
exponential-of-blocks =
    La exponencial de un bloque de Jordan tiene { "$e^{⟦λ⟧ ⟦t⟧}$" } en la diagonal y
    { "$\\frac{⟦t⟧^j}{j!} e^{⟦λ⟧ ⟦t⟧}$" } en la $j$-ésima superdiagonal.
series-ends = , luego la serie exponencial se reduce a una suma finita, y
acts-as-i =
    Las potencias de esta matriz se comportan como las de $i$, así que la fórmula de Euler vale con ella en lugar de
    $i$:
exponential-pairs =
    La suma de los términos de dos valores propios conjugados es el doble de la parte real de uno de ellos, y
    { "$e^{(a + b i) ⟦t⟧} = e^{a ⟦t⟧} (\\cos b ⟦t⟧ + i \\sin b ⟦t⟧)$" }.
ode = La ecuación diferencial
ask-ode = { $numbers ->
    [complex] Hallar la solución general de $x' = ⟦A⟧ x$.
   *[real] Hallar la solución general real de $x' = ⟦A⟧ x$.
}
ask-initial-value = { $numbers ->
    [complex] Hallar la solución general de $x' = ⟦A⟧ x$ y la solución que cumple { $start }.
   *[real] Hallar la solución general real de $x' = ⟦A⟧ x$ y la solución que cumple { $start }.
}
ode-eigenvector = Un vector propio $⟦x⟧$ asociado a $⟦λ⟧$ da la solución { "$e^{⟦λ⟧ ⟦t⟧} ⟦x⟧$" }.
ode-generalized =
    Un vector propio generalizado $w$, con $(⟦A⟧ - ⟦λ⟧ I) w = ⟦x⟧$, da una segunda solución,
    { "$e^{⟦λ⟧ ⟦t⟧} (w + ⟦t⟧ ⟦x⟧)$" }.
ode-longer-chain =
    El siguiente vector de la cadena da { "$e^{⟦λ⟧ ⟦t⟧} (w_2 + ⟦t⟧ w_1 + \\frac{1}{2} ⟦t⟧^2 ⟦x⟧)$" }, y así
    sucesivamente.
ode-pair =
    Para un par de valores propios conjugados, las partes real e imaginaria de una solución compleja son dos
    soluciones reales. Por la fórmula de Euler,
ode-take-parts = Tomamos las partes real e imaginaria de
check-ode = derivar cada solución equivale a multiplicarla por $⟦A⟧$, y en $⟦t⟧ = 0$ son linealmente independientes.
ode-combine = La solución general es una combinación lineal de estas soluciones.
ode-at-zero = En $⟦t⟧ = 0$, la condición inicial da
general-solution = La solución general es
solution-with = La solución que cumple
is = es

## Phase portraits

phase-portrait = Retrato de fase
ask-portrait = { $time ->
    [discrete] Para { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" }, clasificar el origen, estudiar su estabilidad y esbozar algunas
        órbitas.
   *[continuous] Para $x' = ⟦A⟧ x$, clasificar el origen, estudiar su estabilidad y esbozar el retrato de fase.
}
ask-trajectory = Incluir la solución que parte de { $start }.
portrait-rule = { $time ->
    [discrete] La componente en la dirección de un vector propio crece si $|⟦λ⟧| > 1$ y tiende a cero si $|⟦λ⟧| < 1$.
   *[continuous] Una solución { "$e^{⟦λ⟧ ⟦t⟧} ⟦x⟧$" } crece si la parte real de $⟦λ⟧$ es positiva, y tiende a cero si
        es negativa.
}
portrait-reason = { $kind ->
    [star] El valor propio es doble y todo vector no nulo es propio, luego el origen es un nodo estrella.
    [degenerate-node] El valor propio es doble y tiene un solo vector propio independiente, luego el origen es un
        nodo degenerado.
    [centre] Los valores propios son complejos, y las soluciones ni crecen ni tienden a cero. Están sobre elipses, y
        el origen es un centro.
   *[saddle] La componente en la dirección de un vector propio crece y la otra tiende a cero, luego el origen es un
        punto de silla.
}
portrait-node-or-spiral = { $kind ->
    [node-sink] Los valores propios son distintos y negativos, luego el origen es un nodo.
    [node-source] Los valores propios son distintos y positivos, luego el origen es un nodo.
    [node-attractor] Los valores propios son reales, distintos y de módulo menor que 1, luego el origen es un nodo.
    [node-repellor] Los valores propios son reales, distintos y de módulo mayor que 1, luego el origen es un nodo.
    [spiral-attractor] Los valores propios son complejos, de módulo menor que 1, luego el origen es un foco.
    [spiral-repellor] Los valores propios son complejos, de módulo mayor que 1, luego el origen es un foco.
    [spiral-source] Los valores propios son complejos, con parte real positiva, luego el origen es un foco.
   *[spiral-sink] Los valores propios son complejos, con parte real negativa, luego el origen es un foco.
}
portrait-borderline = { $time ->
    [discrete] Un valor propio es $1$ o $-1$, así que sus vectores propios conservan la norma. Es un caso límite.
   *[continuous] Un valor propio es $0$, así que todos los puntos de su subespacio propio son de equilibrio.
}
portrait-stability = { $stability ->
    [asymptotically-stable] Todas las soluciones tienden al origen.
    [stable] Todas las soluciones están acotadas, pero el origen no atrae a las soluciones cercanas.
    [repels] Ninguna solución no nula está acotada.
    [drifts] Hay un solo vector propio independiente, así que algunas soluciones crecen linealmente y no están
        acotadas.
   *[unstable] Hay soluciones no acotadas que parten de puntos arbitrariamente próximos al origen.
}
check-portrait = la traza y el determinante dan la misma estabilidad.
portrait-flips =
    Un valor propio negativo cambia el signo de su componente en cada paso, así que los puntos saltan de un lado a
    otro.
portrait-tangent =
    Cerca del origen, las trayectorias son tangentes al vector propio asociado a ${ $slow }$, el valor propio más
    próximo a 0. Lejos del origen, tienden a ser paralelas al vector propio asociado a ${ $fast }$.
portrait-turn = { $sense ->
    [clockwise] El giro es en sentido horario, pues la velocidad en $(1⟦,⟧ 0)$ apunta hacia abajo:
   *[anticlockwise] El giro es en sentido antihorario, pues la velocidad en $(1⟦,⟧ 0)$ apunta hacia arriba:
}
portrait-turn-discrete = { $sense ->
    [clockwise] El giro es en sentido horario, pues la imagen de $(1⟦,⟧ 0)$ está por debajo del eje $x_1$:
   *[anticlockwise] El giro es en sentido antihorario, pues la imagen de $(1⟦,⟧ 0)$ está por encima del eje $x_1$:
}
portrait-answer = Tipo: **{ $kind }**. El origen es **{ $stability }**.
portrait-caption = { $time ->
    [discrete] Órbitas, con un punto por cada paso.
   *[continuous] Trayectorias, con flechas en el sentido del tiempo creciente.
}
portrait-caption-eigenlines = { $count ->
    [one] La recta discontinua está generada por el vector propio.
   *[other] Las rectas discontinuas están generadas por los vectores propios.
}
portrait-caption-start = La solución que parte del punto inicial aparece con trazo grueso.
portrait-description = { $lines ->
    [0] Retrato de fase: { $kind }, { $stability }. Las trayectorias giran en torno al origen.
    [one] Retrato de fase: { $kind }, { $stability }. Por el origen pasa una recta de vectores propios.
   *[other] Retrato de fase: { $kind }, { $stability }. En el origen se cortan dos rectas de vectores propios.
}
brief-portrait = { $kind }, { $stability }
portrait-stable = { $stability ->
    [asymptotically-stable] asintóticamente estable
    [stable] estable, pero no asintóticamente estable
   *[unstable] inestable
}
portrait-type = { $kind ->
    [saddle] punto de silla
    [centre] centro
    [node-sink] nodo atractor
    [node-source] nodo repulsor
    [node-attractor] nodo atractor
    [node-repellor] nodo repulsor
    [star-sink] nodo estrella atractor
    [star-source] nodo estrella repulsor
    [star-attractor] nodo estrella atractor
    [star-repellor] nodo estrella repulsor
    [degenerate-node-sink] nodo degenerado atractor
    [degenerate-node-source] nodo degenerado repulsor
    [degenerate-node-attractor] nodo degenerado atractor
    [degenerate-node-repellor] nodo degenerado repulsor
    [spiral-sink] foco atractor
    [spiral-source] foco repulsor
    [spiral-attractor] foco atractor
    [spiral-repellor] foco repulsor
    [equilibria] recta de puntos de equilibrio
   *[borderline] caso límite
}

## The real form, and Dunford’s decomposition

real-form = La forma canónica real
ask-real-form =
    Escribir { "$⟦A⟧ = ⟦P⟧ C ⟦P⟧^{-1}$" } con matrices reales, donde $C$ es diagonal por bloques, con un bloque de
    rotación y homotecia por cada par de valores propios complejos. Indicar cada ángulo y cada factor de escala, o
    demostrar que no existe tal forma.
real-form-impossible = Toda matriz $C$ de ese tipo es diagonalizable sobre los complejos, luego no existe tal forma.
real-form-splitting =
    Escribimos un vector propio asociado a $a - b i$, con $b > 0$, como $p + i q$. Entonces $⟦A⟧ p = a p + b q$ y
    $⟦A⟧ q = -b p + a q$. Por tanto, $p$ y $q$ son columnas de $⟦P⟧$, y $C$ tiene el bloque
real-form-parts =
    Si $p + i q$ es un vector propio asociado a $a - b i$, entonces $p$ y $q$ son columnas de $⟦P⟧$, y $C$ tiene el
    bloque
real-form-real-eigenvalue = Un valor propio real va a la diagonal de $C$, y su vector propio, a $⟦P⟧$.
real-form-diagonal =
    Todos los valores propios son reales, así que no hay rotaciones: $C$ es diagonal y las columnas de $⟦P⟧$ son los
    vectores propios.
real-form-rotation =
    Si $a + b i = r (\cos \theta + i \sin \theta)$, el bloque es una rotación de ángulo $\theta$, en radianes,
    compuesta con una homotecia de razón { "$r = \\sqrt{a^2 + b^2}$" }.
answer-rotation = El factor de escala y el ángulo de rotación, en radianes, son
dunford = Descomposición de Jordan–Chevalley
ask-dunford = Escribir $⟦A⟧ = D + N$, con $D$ diagonalizable, $N$ nilpotente y $D N = N D$.
dunford-diagonalizable =
    Cada valor propio tiene tantos vectores propios independientes como indica su multiplicidad. Por tanto, $⟦A⟧$ ya
    es diagonalizable, de modo que $D = ⟦A⟧$ y $N = 0$.
dunford-one-eigenvalue =
    $D$ tiene los valores propios de $⟦A⟧$, y una matriz diagonalizable con un único valor propio es el producto de
    ese valor por $I$.
dunford-rule =
    La parte diagonal de $J$ conmuta con el resto, que es nilpotente. Conjugándola por $⟦P⟧$ se obtiene $D$:
answer-dunford = $⟦A⟧ = D + N$, con
check-dunford = $D N = N D$, ${ $power } = 0$ y $D$ es diagonalizable.

## Markov chains

steady-state = La distribución estacionaria
ask-steady-state = { $line ->
    [rows] La fila $i$ de $⟦A⟧$ contiene las probabilidades de transición desde el estado $i$ de una cadena de
        Markov. Hallar sus distribuciones estacionarias y decidir si la cadena converge.
   *[columns] La columna $j$ de $⟦A⟧$ contiene las probabilidades de transición desde el estado $j$ de una cadena de
        Markov. Hallar sus distribuciones estacionarias y decidir si la cadena converge.
}
steady-state-rule = { $line ->
    [rows] Una distribución estacionaria es un vector de probabilidades $q$ con { "$q^{T} ⟦A⟧ = q^{T}$" }, así que
        resolvemos { "$(⟦A⟧^{T} - I) x = 0$" }.
   *[columns] Una distribución estacionaria es un vector de probabilidades $q$ con $⟦A⟧ q = q$, así que resolvemos
        $(⟦A⟧ - I) x = 0$.
}
steady-state-solve = { $line ->
    [rows] Resolvemos { "$(⟦A⟧^{T} - I) x = 0$" }.
   *[columns] Resolvemos $(⟦A⟧ - I) x = 0$.
}
steady-state-from-above = Las soluciones son los vectores propios asociados al valor propio 1, ya calculados.
steady-state-unlisted = Omitimos las operaciones de fila, que son muchas. Cada variable libre da una solución.
steady-state-divide = Dividimos una solución por la suma de sus componentes para obtener un vector de probabilidades:
normalizing = Normalizando se obtiene
answer-steady-state = { $count ->
    [one] La distribución estacionaria es
   *[other] Las distribuciones estacionarias son las combinaciones convexas de
}
check-steady-state = { $line ->
    [rows] { "$q^{T} ⟦A⟧ = q^{T}$" }, y ninguna componente es negativa.
   *[columns] $⟦A⟧ q = q$, y ninguna componente es negativa.
}
chain-irreducible =
    Todo estado es accesible desde cualquier otro, luego los estados forman una sola clase cerrada y la distribución
    estacionaria es única.
chain-regular =
    Todos los elementos de $⟦A⟧$ son positivos, luego la cadena es regular: tiene una única distribución
    estacionaria y converge a ella.
chain-aperiodic = Como todas las clases cerradas de estados son aperiódicas, { "$⟦A⟧^{⟦k⟧}$" } converge.
chain-absorbing = { $count ->
    [one] El estado { $states } es absorbente.
   *[other] Los estados { $states } son absorbentes.
}
chain-reducible = { $count ->
    [one] La cadena es reducible: su única clase cerrada es { $classes }.
   *[other] La cadena es reducible: sus clases cerradas son { $classes }, y cada una tiene su propia distribución
        estacionaria.
}
chain-transient = { $count ->
    [one] El estado { $states } es transitorio.
   *[other] Los estados { $states } son transitorios.
}
chain-absorption =
    Ponemos en la fila $i$ de $Q$ las probabilidades de pasar del $i$-ésimo estado transitorio a cada estado
    transitorio, y en la de $R$, las de pasar a cada conjunto cerrado. Las probabilidades $B$ de terminar en cada
    conjunto cumplen $B = R + Q B$, así que resolvemos $(I - Q) B = R$.
column-from-state = Desde el estado
column-ends-in = Termina en { $states }
check-absorption = desde cada estado, las probabilidades suman 1.
chain-periodic =
    La clase de los estados { $states } tiene periodo { $period }, luego { "$⟦A⟧^{⟦k⟧}$" } no converge.
chain-settles = La cadena converge a $q$ desde cualquier distribución inicial.
chain-settles-by-start = La cadena converge, pero su límite depende de la distribución inicial.
chain-can-stay = La probabilidad de permanecer en el estado { $state } es positiva, luego su clase es aperiódica.
chain-returns =
    Los tiempos de retorno a los estados { $states } tienen máximo común divisor 1, luego esta clase es aperiódica.

## Symmetric matrices and singular values

orthonormal-rule = En una matriz simétrica, los vectores propios asociados a valores propios distintos son ortogonales.
normalize = Normalizamos los vectores propios:
orthonormalize = Hallamos una base ortonormal de cada subespacio propio.
gram-schmidt = Aplicamos el proceso de Gram–Schmidt: restamos a cada vector sus proyecciones sobre los anteriores.
by-gram-schmidt = Por Gram–Schmidt se obtiene
already-orthogonal = Los vectores propios ya son ortogonales.
check-orthonormal = los vectores son ortonormales.
axes-from-above = Tomamos los vectores propios ortonormales $q_j$ ya calculados.
orthogonal-diagonalization = { $numbers ->
    [complex] Diagonalización unitaria
   *[real] Diagonalización ortogonal
}
ask-orthogonal-diagonalization =
    Hallar $Q$ ortogonal y $⟦D⟧$ diagonal tales que { "$⟦A⟧ = Q ⟦D⟧ Q^{T}$" }, o demostrar que no existen.
not-symmetric =
    $⟦A⟧$ no es diagonalizable ortogonalmente, pues no es simétrica: sus elementos $({ $row }, { $column })$ y
    $({ $column }, { $row })$ son distintos.
orthogonal-columns =
    Colocamos los $q_j$ en las columnas de $Q$, y sus valores propios, en el mismo orden, en la diagonal de $⟦D⟧$.
answer-orthogonal = { "$⟦A⟧ = Q ⟦D⟧ Q^{⟦T⟧}$" }, con
quadratic-form = La forma cuadrática
ask-quadratic-form =
    Desarrollar la forma cuadrática { "$f(x) = x^{T} ⟦A⟧ x$" }. Hallar sus ejes principales, decidir si es definida
    y calcular sus valores máximo y mínimo en la esfera unitaria.
quadratic-form-symmetric-part = $⟦A⟧$ no es simétrica, así que usamos su parte simétrica, que define la misma forma:
principal-axes = Los ejes principales
quadratic-form-on-axes =
    Los $q_j$ dan los ejes principales. Si se toman como columnas de $Q$, el cambio de variables $x = Q y$ reduce la
    forma a una suma de cuadrados cuyos coeficientes son los valores propios.
quadratic-form-extremes =
    $Q$ conserva la norma, así que en la esfera unitaria $f$ es una media ponderada de los valores propios.
answer-axes = Los ejes principales vienen dados por las columnas $q_j$ de
answer-definiteness = { $kind ->
    [zero] La forma es nula.
    [positive-definite] Todos los valores propios son positivos, luego la forma es definida positiva.
    [positive-semidefinite] Un valor propio es 0 y ninguno es negativo, luego la forma es semidefinida positiva.
    [negative-definite] Todos los valores propios son negativos, luego la forma es definida negativa.
    [negative-semidefinite] Un valor propio es 0 y ninguno es positivo, luego la forma es semidefinida negativa.
   *[indefinite] Hay valores propios de ambos signos, luego la forma es indefinida.
}
answer-extremes = Sus valores extremos en la esfera unitaria son el mayor y el menor de los valores propios:
definiteness = { $kind ->
    [zero] nula
    [positive-definite] definida positiva
    [positive-semidefinite] semidefinida positiva
    [negative-definite] definida negativa
    [negative-semidefinite] semidefinida negativa
   *[indefinite] indefinida
}
svd = La descomposición en valores singulares
ask-svd = Hallar una descomposición en valores singulares { "$⟦A⟧ = U \\Sigma V^{⟦T⟧}$" }.
svd-rule =
    Las columnas de $V$ son vectores propios ortonormales de la matriz ${ $matrix }{ " = ⟦A⟧^{⟦T⟧} ⟦A⟧$" }, y los
    valores singulares son las raíces cuadradas de sus valores propios. Empezamos por calcular estos.
svd-right = Las columnas de $V$
svd-left = Los valores singulares y las columnas de $U$
svd-images =
    Cada valor propio no nulo da un valor singular $\sigma_j$, y de $⟦A⟧ v_j = \sigma_j u_j$ se obtiene una columna
    de $U$.
svd-complete =
    Las demás columnas de $U$ forman una base ortonormal del espacio de soluciones de { "$⟦A⟧^{⟦T⟧} z = 0$" }.
check-svd = $⟦A⟧ V = U \Sigma$, y las columnas de $U$ son ortonormales.
answer-svd = { "$⟦A⟧ = U \\Sigma V^{⟦T⟧}$" }, con
ask-unitary = Hallar $Q$ unitaria y $⟦D⟧$ diagonal tales que { "$⟦A⟧ = Q ⟦D⟧ Q^{*}$" }, o demostrar que no existen.
hermitian = $⟦A⟧$ coincide con su transpuesta conjugada { "$⟦A⟧^{*}$" }: es hermitiana y, por tanto, normal.
normal-rule =
    Tales matrices existen si y solo si $⟦A⟧$ es normal, es decir, si conmuta con su transpuesta conjugada
    { "$⟦A⟧^{*}$" }.
not-normal = $⟦A⟧$ no es diagonalizable unitariamente, pues { "$⟦A⟧ ⟦A⟧^{*} \\ne ⟦A⟧^{*} ⟦A⟧$" }.
unitary-rule =
    En una matriz normal, los vectores propios asociados a valores propios distintos son ortogonales respecto del
    producto escalar { "$u \\cdot v = v^{*} u$" }.

## Testing vectors

verify = Comprobación de vectores
ask-verify = { $count ->
    [one] Decidir si { $vectors } es un vector propio de $⟦A⟧$ y, en tal caso, indicar su valor propio.
   *[other] Decidir cuáles de los vectores { $vectors } son vectores propios de $⟦A⟧$, e indicar sus valores propios.
}
verify-rule = Un vector no nulo es propio si $⟦A⟧$ lo transforma en un múltiplo de sí mismo.
verify-zero = ${ $name }$ es el vector nulo, que nunca es un vector propio.
verify-fails =
    El resultado no es múltiplo del vector: el factor que exige la componente { $first } no sirve para la componente
    { $second }.
verify-answer = { $count ->
    [0] Ninguno de los vectores dados es un vector propio.
    [one] { $names } es un vector propio.
   *[other] { $names } son vectores propios.
}

## Gershgorin discs

gershgorin = Discos de Gershgorin
ask-gershgorin = Dibujar los discos de Gershgorin de $⟦A⟧$ y explicar qué indican sobre sus valores propios.
gershgorin-rule =
    Cada fila da un disco: su centro es el elemento diagonal y su radio, la suma de los módulos de los demás. Como
    { "$⟦A⟧^{T}$" } tiene los mismos valores propios, las columnas también dan discos.
column-disc = Disco
column-centre = Centro
column-row-radius = Radio por filas
column-column-radius = Radio por columnas
gershgorin-check = los radios suman lo mismo por filas que por columnas.
gershgorin-alone = { $line ->
    [row] Por filas, el disco { $number } no corta a ningún otro, luego contiene exactamente un valor propio. Este es
        real, pues de lo contrario el disco contendría también su conjugado:
   *[column] Por columnas, el disco { $number } no corta a ningún otro, luego contiene exactamente un valor propio.
        Este es real, pues de lo contrario el disco contendría también su conjugado:
}
gershgorin-connected = { $line ->
    [row] Por filas, los discos forman una sola región, que contiene todos los valores propios:
   *[column] Por columnas, los discos forman una sola región, que contiene todos los valores propios:
}
gershgorin-group = { $line ->
    [row] Por filas, los discos { $numbers } forman una región separada de los demás, que contiene por tanto
        exactamente { $count } valores propios, contados con su multiplicidad:
   *[column] Por columnas, los discos { $numbers } forman una región separada de los demás, que contiene por tanto
        exactamente { $count } valores propios, contados con su multiplicidad:
}
gershgorin-invertible = Ninguno de estos discos contiene el 0, luego $⟦A⟧$ es invertible.
gershgorin-same = Las columnas dan los mismos discos.
gershgorin-symmetric =
    Como $⟦A⟧$ es simétrica, sus valores propios son reales, y estas cotas se aplican directamente a ellos.
answer-discs = Todos los valores propios están en la unión de los discos
gershgorin-counts = Una unión de $m$ discos disjunta de los demás contiene exactamente $m$ valores propios.
gershgorin-caption = Los discos de las filas, cada uno con su número en el centro.
gershgorin-holds = { $count ->
    [one] El disco { $numbers } contiene exactamente uno.
   *[other] La unión de los discos { $numbers } contiene { $count }.
}
gershgorin-by = { $line ->
    [column] Consideramos las columnas.
   *[row] Consideramos las filas.
}

## Parameters

ask-parameters = { $count ->
    [one] Sea { $letters } un número real.
   *[other] Sean { $letters } números reales.
}
ask-when-invertible = ¿Para qué valores de $⟦par⟧$ es $⟦A⟧$ invertible? Calcular la inversa.
ask-when-diagonalizable =
    ¿Para qué valores de $⟦par⟧$ es $⟦A⟧$ diagonalizable sobre los reales? ¿Y sobre los complejos?
ask-for-which-diagonalizable = ¿Para qué valores de $⟦par⟧$ es $⟦A⟧$ diagonalizable?
check-factors = el producto de los factores es el polinomio.
factor-with-parameter = Factorizando se obtiene
no-formula =
    { $names } son las raíces de un factor que no se descompone para valores genéricos de $⟦par⟧$, y no tienen una
    expresión sencilla:
vectors-hold-for-every-value =
    En la reducción se han supuesto pivotes no nulos. Pero cada vector hallado cumple $(⟦A⟧ - ⟦λ⟧ I) ⟦x⟧ = 0$ idénticamente en $⟦par⟧$, luego es un vector propio siempre que no sea nulo.
other-sign = Cambiamos en todas partes el signo de la raíz cuadrada.
vectors-from-adjugate =
    En ${ $eigenvalue }$, y en cada una de las otras raíces $⟦λ⟧$ de su factor, una columna de
    { "$\\operatorname{adj}(⟦λ⟧ I - ⟦A⟧)$" } o de sus derivadas da
check-with-parameter = al multiplicar se obtiene el valor propio por el vector, para todo $⟦par⟧$.
determinant-from-polynomial =
    Salvo el signo, el determinante es el término independiente del polinomio característico:
never-invertible = Por tanto, $⟦A⟧$ no es invertible para ningún valor de $⟦par⟧$.
inverse-by-cofactors =
    Si no es 0, la inversa es la adjunta (la transpuesta de la matriz de cofactores) dividida por el determinante.
always-invertible =
    Nunca es 0. La inversa es la adjunta (la transpuesta de la matriz de cofactores) dividida por el determinante.
nullities-in-general =
    Para valores genéricos de $⟦par⟧$, los núcleos asociados a un valor propio múltiple tienen estas dimensiones. De
    una potencia a la siguiente se gana una por cada bloque de Jordan de tamaño mayor o igual que el nuevo exponente.
minimal-in-general =
    Cada factor lleva el exponente a partir del cual sus núcleos dejan de crecer. Así, salvo para los valores
    especiales que se estudian más abajo,
jordan-in-general =
    Un valor propio simple tiene un bloque de tamaño 1. Así, salvo para los valores especiales que se estudian más
    abajo,
has-rank-in-general = { $values ->
    [all] tiene rango { $rank } para todo $⟦par⟧$, así que este valor propio tiene multiplicidad geométrica { $count }.
   *[most] tiene rango { $rank } salvo para un número finito de valores de $⟦par⟧$. Fuera de ellos, este valor propio tiene
        multiplicidad algebraica { $multiplicity } y multiplicidad geométrica { $count }.
}
diagonalizable-if-distinct = { $numbers ->
    [complex] Si los valores propios son distintos, $⟦A⟧$ es diagonalizable sobre los complejos. Para que lo sea
        sobre los reales, deben ser además reales.
   *[real] Si los valores propios son distintos, $⟦A⟧$ es diagonalizable.
}
generally-diagonalizable = Por tanto, en general $⟦A⟧$ es diagonalizable.
generally-defective = Por tanto, en general $⟦A⟧$ no es diagonalizable.
special-values = Los valores especiales
event-undefined = Un elemento de la matriz no está definido cuando
event-discriminant = El factor cuyas raíces son { $names } tiene una raíz múltiple cuando se anula su discriminante:
event-double-root = Se tiene { $equation } solo si el discriminante es nulo:
event-equal = { $first } y { $second } coinciden cuando
event-shared = { $count ->
    [one] { $first } coincide con uno de los valores { $second } cuando es raíz del factor de estos:
   *[other] Uno de los valores { $first } coincide con uno de los valores { $second } cuando sus factores tienen una
        raíz común:
}
factor-of = Sea $f$ el factor cuyas raíces son { $names }.
event-minors = El máximo común divisor de los menores de orden { $rank } de ${ $matrix }$ es
so-rank-drops = , luego el rango solo disminuye para
event-vector = Las fórmulas de los vectores propios asociados a { $names } pueden no ser válidas cuando
event-singular = El determinante se anula cuando
no-real-solution = Esta expresión no se anula para ningún valor real de $⟦par⟧$.
that-is-for = , es decir, para
roots-of = Las raíces de
are-real-if = son reales si y solo si su discriminante cumple
holds-for-every-value = Esto se cumple para todo valor de $⟦par⟧$.
real-by-interval =
    El número de valores propios reales solo puede cambiar en un valor especial, así que basta contar las raíces
    reales para un valor de cada intervalo:
all-real = (todos reales)
not-all-real = (no todos reales)
cases-complete = { $count ->
    [0] Ningún valor de $⟦par⟧$ es especial.
   *[other] Para los demás valores se cumplen los resultados generales.
}
ask-of-map = Calcular { $results } de ${ $map }$.
ask-over-reals = Trabajar sobre los reales.
ask-when-diagonalizable-over-reals = ¿Para qué valores de $⟦par⟧$ es $⟦A⟧$ diagonalizable sobre los reales?
discriminant-of = El discriminante de
discriminant-is = es
so-no-real-root = , luego no tiene raíces reales.
real-roots = { $count ->
    [0] El polinomio característico no tiene raíces reales.
   *[other] Solo las raíces reales cuentan como valores propios.
}
answer-no-real-eigenvalue = $⟦A⟧$ no tiene valores propios reales ni, por tanto, vectores propios reales.
answer-not-over-reals =
    $⟦A⟧$ no es diagonalizable sobre los reales, pues su polinomio característico tiene raíces no reales.
answer-no-real-jordan-form =
    $⟦A⟧$ no admite forma de Jordan sobre los reales, pues su polinomio característico tiene raíces no reales.
brief-no-real-eigenvalue = sin valores propios reales
quiz-diagonalizable-over-reals = ¿Es $⟦A⟧$ diagonalizable sobre los reales?
quiz-real-eigenvalues = Indique solo los valores propios reales, y escriba «{ $word }» en las casillas que sobren.
matrix-form = Forma matricial
system-as-matrix = { $forcing ->
    [some] El sistema es $x' = ⟦A⟧ x + f(⟦t⟧)$, con
   *[none] El sistema es $x' = ⟦A⟧ x$, con
}
ask-matrix-of-system = Escribir el sistema en forma matricial e indicar su matriz de coeficientes $⟦A⟧$.
ask-system = Hallar la solución general del sistema.
ask-system-from-start = Hallar la solución general del sistema y la solución que cumple las condiciones iniciales.
ask-solution-with = Hallar después la solución que cumple { $start }.
ask-forced = Hallar la solución general de $x' = ⟦A⟧ x + f(⟦t⟧)$, donde { $forcing }.
ask-forcing = El término no homogéneo es { $forcing }.
homogeneous-solution = La solución general de la ecuación homogénea es
undetermined-vectors = { $count ->
    [one] Buscamos una solución particular por el método de los coeficientes indeterminados, con coeficientes
        vectoriales.
   *[other] Buscamos una solución particular por el método de los coeficientes indeterminados, con coeficientes
        vectoriales. Por el principio de superposición, cada tipo de término no homogéneo puede tratarse por separado.
}
take-forcing-part = Consideramos el término no homogéneo
try-particular = Probamos con una solución particular de la forma
try-with-resonance =
    Hay resonancia: el exponente del término no homogéneo es un valor propio de $⟦A⟧$, y una solución de prueba del
    mismo grado no sirve. Por tanto, aumentamos el grado y probamos con
compare-terms = Sustituimos en la ecuación e igualamos los términos semejantes:
components-in-order =
    Tomamos las componentes de los vectores incógnita en este orden y reducimos por filas la matriz ampliada.
free-components-zero = Anulando las variables libres se obtiene
particular-solution = Por tanto, una solución particular es
solving-gives = Al resolver estas ecuaciones se obtiene
uncouple-by-eigenvectors =
    Hay resonancia, pues un exponente del término no homogéneo es un valor propio. Para desacoplar las ecuaciones,
    hacemos el cambio $x = ⟦P⟧ y$, donde las columnas de $⟦P⟧$ son los vectores propios:
uncoupled-equations = El sistema se transforma en
scalar-particular = Resolvemos cada ecuación con un factor integrante, tomando 0 como constante de integración:
add-particular = La solución general es la suma de $x_h$ y $x_p$.
check-particular = la solución particular satisface la ecuación.
ode-columns = Sus columnas son soluciones linealmente independientes.
event-resonance = La solución particular no está definida cuando
ask-portrait-of-system =
    Clasificar el punto de equilibrio del origen, estudiar su estabilidad y esbozar el retrato de fase del sistema.
ask-portrait-by-cases = { $time ->
    [discrete] Para { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" }, clasificar el origen y estudiar su estabilidad según los
        valores de $⟦par⟧$.
    [system] Clasificar el punto de equilibrio del origen y estudiar su estabilidad según los valores de $⟦par⟧$.
   *[continuous] Para $x' = ⟦A⟧ x$, clasificar el origen y estudiar su estabilidad según los valores de $⟦par⟧$.
}
portrait-by-signs = { $time ->
    [discrete] Un valor propio es $1$ o $-1$ cuando se anula $\det(⟦A⟧ - I)$ o $\det(⟦A⟧ + I)$. Los valores propios
        son complejos cuando el discriminante $\Delta$ es negativo, y entonces el cuadrado de su módulo es $\det ⟦A⟧$.
   *[continuous] La suma de los valores propios es la traza, y su producto, el determinante. Son reales y distintos
        cuando el discriminante $\Delta$ es positivo, y complejos cuando es negativo.
}
signs-in-table = Los signos de estas expresiones determinan los casos:
column-values = Valores de $⟦par⟧$
column-symbol = ${ $symbol }$
column-type = Tipo
column-test-value = Valor de prueba
column-signature = Valores propios positivos, negativos y nulos
if-parameter = Si
for-all-values = Para todo valor de $⟦par⟧$
portrait-case = , el tipo es **{ $kind }**, y el origen es { $stability }.
form-case = , la forma es **{ $kind }**.
form-as-matrix = La forma es { "$f = x^{T} ⟦A⟧ x$" }, con
form-coefficients =
    Los coeficientes de los cuadrados van en la diagonal de una matriz simétrica. El coeficiente de cada término
    cruzado se reparte a partes iguales entre dos elementos.
ask-matrix-of-form = Hallar la matriz simétrica $⟦A⟧$ asociada a la forma cuadrática.
ask-shown-form =
    Hallar un cambio de variables ortogonal que elimine los términos cruzados de la forma cuadrática. Decidir si la
    forma es definida y calcular sus valores máximo y mínimo en la esfera unitaria.
ask-form-by-cases = { $form ->
    [shown] ¿Para qué valores de $⟦par⟧$ es definida positiva la forma cuadrática? Clasificarla también para los
        demás valores.
   *[matrix] ¿Para qué valores de $⟦par⟧$ es definida positiva la forma cuadrática { "$x^{T} ⟦A⟧ x$" }? Clasificarla
        también para los demás valores.
}
substitute = El cambio de variables es
has-polynomial = Su polinomio característico es
signs-by-continuity =
    Los valores propios son reales y dependen de forma continua de $⟦par⟧$, luego cada uno solo puede cambiar de
    signo donde se anula.
product-of-eigenvalues = { $zeros ->
    [0] El producto de los valores propios es el determinante,
   *[other] El producto de los valores propios que no son idénticamente nulos es
}
signs-by-descartes =
    Probamos con sus ceros y con un valor de cada intervalo que estos determinan. Por la regla de los signos de
    Descartes, hay tantos valores propios positivos como cambios de signo en el polinomio característico.
ask-map-of-tuples =
    Sea ${ $map }$ el endomorfismo de ${ $space }$ definido a continuación, y sea $⟦A⟧$ su matriz en la base canónica.
ask-map-of-polynomials =
    Sea ${ $map }$ el endomorfismo del espacio de los polinomios de grado menor o igual que { $degree } definido a
    continuación, y sea $⟦A⟧$ su matriz en la base ${ $basis }$.
ask-map-of-matrices =
    Sea ${ $map }$ el endomorfismo del espacio de las matrices ${ $order } \times { $order }$ definido a
    continuación, y sea $⟦A⟧$ su matriz en la base canónica ${ $basis }$.
matrix-of-map = La matriz del endomorfismo
images-of-basis = Calculamos las imágenes de los vectores de la base ${ $basis }$:
images-into-columns = Las coordenadas de estas imágenes son las columnas de
answer-eigenbasis = Las columnas de $⟦P⟧$ son las coordenadas de los vectores propios de la base
recurrence-without-forcing = Consideramos primero la recurrencia homogénea asociada.
ask-term = Hallar una fórmula para { "$a_{⟦k⟧}$" }.
ask-general-term = Hallar la solución general de la recurrencia.
general-term = El término general
terms-from-eigenvalues =
    Cada elemento de { "$⟦A⟧^{⟦k⟧}$" } y, por tanto, cada solución de la recurrencia homogénea, es combinación lineal
    de las potencias { "$⟦λ⟧^{⟦k⟧}$" } de los valores propios. Un valor propio múltiple aporta además
    { "$⟦k⟧ ⟦λ⟧^{⟦k⟧}$" }, y así sucesivamente, hasta tener tantos términos como indica su multiplicidad.
the-base = La base
is-root-so-try = { $count ->
    [1] del término no homogéneo es un valor propio, así que multiplicamos por $⟦k⟧$ la solución de prueba habitual
        y probamos con
   *[other] del término no homogéneo es un valor propio de multiplicidad { $count }, así que multiplicamos la
        solución de prueba habitual por $⟦k⟧$ elevado a esa multiplicidad y probamos con
}
compare-powers = Sustituyendo en la recurrencia e igualando coeficientes se obtiene
initial-terms-give = De los términos iniciales se obtiene
limit-term-by-term =
    Un término tiende a 0 si su base tiene módulo menor que 1. El límite existe si y solo si todos los demás términos
    son constantes.
resolvent-in-fractions =
    Escribimos la inversa de $⟦var⟧ I - ⟦A⟧$ mediante su adjunta y la descomponemos en fracciones simples:
fractions-to-powers =
    Por la transformada Z inversa, cada fracción { "$1/(⟦var⟧ - ⟦λ⟧_i)^{j+1}$" } aporta
    { "$\\binom{⟦k⟧}{j} ⟦λ⟧_i^{⟦k⟧ - j}$" } multiplicado por su matriz:
fractions-to-exponentials =
    Por la transformada inversa de Laplace, cada fracción { "$1/(⟦var⟧ - ⟦λ⟧_i)^{j+1}$" } aporta
    { "$\\frac{⟦t⟧^j}{j!} e^{⟦λ⟧_i ⟦t⟧}$" } multiplicado por su matriz:
multiply-by-start = Multiplicamos el resultado por $x_0$.
check-closed-form = la fórmula explícita satisface su ecuación.
function = Un polinomio de la matriz
ask-function = Calcular { $function } y hallar sus valores propios.
ask-function-is = Aquí { $function }.
powers-needed = Calculamos primero
invert-first = Reduciendo por filas se obtiene la inversa:
reduce-by-polynomial =
    Por el teorema de Cayley–Hamilton, $⟦A⟧$ anula su polinomio característico. Por tanto, podemos sustituir $f$ por
    su resto módulo ese polinomio:
spectral-mapping =
    Si $⟦A⟧ ⟦x⟧ = ⟦λ⟧ ⟦x⟧$, entonces $f(⟦A⟧) ⟦x⟧ = f(⟦λ⟧) ⟦x⟧$. Por tanto, los valores propios de $f(⟦A⟧)$ son las
    imágenes por $f$ de los de $⟦A⟧$.
with-function = Con
the-eigenvalues-become = , los valores propios se transforman en
answer-function-eigenvalues = Sus valores propios, contados con su multiplicidad, son
check-function = el resto módulo el polinomio característico toma el mismo valor en $⟦A⟧$.
cayley-hamilton = El teorema de Cayley–Hamilton
ask-cayley-hamilton =
    Comprobar el teorema de Cayley–Hamilton para $⟦A⟧$ y usarlo para calcular la inversa de $⟦A⟧$, si existe.
cayley-hamilton-says =
    El teorema afirma que al sustituir $⟦A⟧$ en su polinomio característico se obtiene la matriz nula.
move-constant-term = Pasando el término independiente al segundo miembro y sacando factor común $⟦A⟧$ se obtiene
answer-cayley-hamilton = El teorema se cumple, pues
check-cayley-hamilton = $⟦A⟧$ anula su polinomio característico.
unknowns = Los elementos desconocidos
ask-unknowns = { $given ->
    [both] Hallar todos los valores de { $letters } para los que { $vector } es un vector propio de $⟦A⟧$ asociado
        al valor propio { $value }.
    [value] Hallar todos los valores de { $letters } para los que { $value } es un valor propio de $⟦A⟧$.
    [vector] Hallar todos los valores de { $letters } para los que { $vector } es un vector propio de $⟦A⟧$, e
        indicar su valor propio.
   *[polynomial] Hallar todos los valores de { $letters } para los que el polinomio característico de $⟦A⟧$ es
        { $polynomial }.
}
must-be-multiple = El vector dado $⟦x⟧$ es un vector propio asociado a $⟦λ⟧$ si y solo si $⟦A⟧ ⟦x⟧ = ⟦λ⟧ ⟦x⟧$.
must-be-singular = Un número $⟦λ⟧$ es un valor propio si y solo si $\det(⟦A⟧ - ⟦λ⟧ I) = 0$.
must-have-coefficients = Desarrollamos el polinomio característico e igualamos sus coeficientes a los dados.
one-component-gives = Igualando una componente se obtiene
equations-are = { $count ->
    [one] La condición es
   *[other] Las condiciones son
}
equivalent-to = { $count ->
    [one] Esto equivale a
   *[other] En conjunto equivalen a
}
solve-by-quadratic-formula = La fórmula cuadrática da sus soluciones reales.
reduce-equations = Estas ecuaciones son lineales, así que reducimos por filas su matriz ampliada.
undefined-left-out = Se descarta toda raíz para la que algún elemento de la matriz no esté definido.
no-real-solutions = { $count ->
    [one] Esta ecuación no tiene ninguna solución real admisible.
   *[other] Estas ecuaciones no tienen ninguna solución real común.
}
answer-unknowns = { $count ->
    [one] La solución es
   *[other] Las soluciones son
}
for-any = , para valores arbitrarios de
answer-any-values = La condición se cumple para todos los valores para los que $⟦A⟧$ está definida.
answer-no-values = No hay valores reales que cumplan la condición.
answer-implied-eigenvalue = { $count ->
    [one] El valor propio es entonces
   *[other] Los valores propios son entonces, en el mismo orden,
}
check-unknowns = cada solución satisface todas las ecuaciones.
jordan-forms = Las posibles formas de Jordan
ask-polynomials = { $given ->
    [both] Una matriz tiene el polinomio característico $\chi$ y el polinomio mínimo $m$ que se indican a continuación.
    [characteristic] Una matriz tiene el polinomio característico $\chi$ que se indica a continuación.
   *[minimal] Una matriz $n \times n$ tiene el polinomio mínimo $m$ que se indica a continuación.
}
ask-jordan-forms = Hallar todas sus posibles formas de Jordan, salvo el orden de los bloques.
blocks-from-polynomials =
    La suma de los tamaños de los bloques de Jordan de un valor propio es su multiplicidad en el polinomio
    característico. El mayor de los tamaños es su multiplicidad en el polinomio mínimo.
blocks-total-and-largest =
    Los tamaños de los bloques suman { $total }, y el mayor es { $largest }.
blocks-total = Los tamaños de los bloques suman { $total }.
blocks-largest =
    El mayor bloque es de tamaño { $largest }, y los bloques de todos los valores propios deben ocupar en total
    { $order } filas.
block-sizes-are = { $count ->
    [one] La única posibilidad es
   *[other] Las posibilidades son
}
answer-jordan-forms = { $count ->
    [one] La única forma de Jordan posible es
   *[other] Hay { $count } formas de Jordan posibles, a saber,
}
jordan-block-notation = Aquí $J_s(⟦λ⟧)$ es el bloque de Jordan de tamaño $s$ asociado al valor propio $⟦λ⟧$.
brief-forms = { $count ->
    [one] una forma
   *[other] { $count } formas
}
quiz-count-forms = Sea $N$ el número de formas de Jordan posibles.
check-jordan-forms = cada forma tiene los polinomios dados.
diagonal-entry-by-entry = $⟦A⟧$ es diagonal, así que operamos elemento a elemento:
check-cases = los rangos de las matrices de Hermite y de Gram dan los mismos casos.
put-into-polynomial = Sustituimos este valor en el polinomio característico:
decided-by-equation =
    Este valor no tiene una expresión sencilla, así que la matriz se muestra redondeada. Lo que sigue se decide de
    forma exacta, dividiendo cada expresión en $⟦par⟧$ por el polinomio del que este valor es raíz.
verdict-by-degree =
    El número de valores propios distintos es { $count }, y el polinomio mínimo tiene grado { $degree }.
so-diagonalizable = Por tanto, no tiene raíces múltiples y $⟦A⟧$ es diagonalizable.
so-not-diagonalizable = Por tanto, tiene una raíz múltiple y $⟦A⟧$ no es diagonalizable.
property = { $name ->
    [real] Todos los valores propios de $⟦A⟧$ son reales
    [over-reals] $⟦A⟧$ es diagonalizable sobre los reales
    [over-complex] $⟦A⟧$ es diagonalizable sobre los complejos
    [invertible] $⟦A⟧$ es invertible
   *[diagonalizable] $⟦A⟧$ es diagonalizable
}
if-and-only-if = { $property } si y solo si
for-every-value = { $property } para todo $⟦par⟧$.
for-no-value = { $name ->
    [real] Para todo $⟦par⟧$, $⟦A⟧$ tiene valores propios no reales.
    [over-reals] $⟦A⟧$ no es diagonalizable sobre los reales para ningún valor de $⟦par⟧$.
    [over-complex] $⟦A⟧$ no es diagonalizable sobre los complejos para ningún valor de $⟦par⟧$.
    [invertible] $⟦A⟧$ no es invertible para ningún valor de $⟦par⟧$.
   *[diagonalizable] $⟦A⟧$ no es diagonalizable para ningún valor de $⟦par⟧$.
}
the-eigenvalue = El valor propio
has-multiplicity-and = tiene multiplicidad { $count }, y
has-rank = tiene rango { $rank }, luego el subespacio propio tiene dimensión { $count }.
hence-diagonalizable = Por tanto, $⟦A⟧$ es diagonalizable.
hence-not-diagonalizable = Por tanto, $⟦A⟧$ no es diagonalizable.

## Sources

source-malek = Massoud Malek, *Characteristic Polynomial*

## Fettis

fettis-title = Método de Fettis
fettis-summary =
    Una recurrencia con productos de matrices y trazas da los coeficientes uno a uno, y las sumas por filas sirven
    de control. Las mismas matrices dan todos los vectores propios por la regla de Ruffini, sin resolver ecuaciones.
fettis-source = Atribuido a H. E. Fettis (1950)
fettis-start =
    Partimos de $A_0 = ⟦A⟧$. Cada traza da un coeficiente, { "$b_k = \\frac{1}{k} \\operatorname{Tr} A_{k-1}$" }, y
    cada coeficiente, la matriz siguiente, { "$A_k = b_k A_0 - A_0 A_{k-1}$" }. La columna tras la barra contiene
    las sumas por filas: el producto de $A_0$ por las sumas de $A_k$ debe dar las sumas de $A_0 A_k$.
fettis-not-short =
    La forma abreviada no ahorra nada por debajo del orden 4, así que calculamos todas las matrices completas.
fettis-signs = Los coeficientes aparecen en la ecuación característica con signos alternados.
fettis-check-last = ${ $matrix }$, como debe ser.
fettis-step =
    Con ${ $coefficient }$ formamos ${ $matrix }$, multiplicamos por $A_0$ para el paso siguiente y calculamos la
    traza de ${ $matrix }$.
fettis-check-sums = las sumas por filas confirman todos los productos.
fettis-columns = En un valor propio $⟦λ⟧$, toda columna no nula de la matriz siguiente es un vector propio.
fettis-rows =
    En un valor propio $⟦λ⟧$, toda fila no nula de la matriz siguiente es un vector propio por la izquierda.
    { left-as-columns }
fettis-at-zero =
    Esa matriz es { "$⟦A⟧ \\operatorname{adj}(⟦var⟧ I - ⟦A⟧)$" }, que se anula en el valor propio 0. Usamos
    directamente la adjunta: sus coeficientes son $I$, $b_1 I - A_0$, $b_2 I - A_1$, etc., también con signos
    alternados.
fettis-last-in-full =
    ${ $matrix }$ es la última matriz que se necesita completa. A partir de aquí, para las trazas bastan las
    diagonales.
fettis-diagonal-alone = La diagonal de ${ $product }$ se puede obtener sin calcular el resto de ${ $matrix }$.
fettis-check-diagonal = todos los elementos diagonales de ${ $matrix }$ valen ${ $coefficient }$.
fettis-last-lines = { $line ->
    [row] Denotamos por $(A_k)$ la primera fila de $A_k$. La recurrencia da las dos que faltan, igual que lo haría
        con cualquier otra fila.
   *[column] Denotamos por $(A_k)$ la primera columna de $A_k$. La recurrencia da las dos que faltan, igual que lo
        haría con cualquier otra columna.
}
fettis-check-line = ${ $entries }$ se anula fuera de la diagonal.

## Faddeev–Leverrier

faddeev-leverrier-title = Método de Faddeev–Leverrier
faddeev-leverrier-summary =
    Cada paso requiere un producto de matrices y una traza, y da un coeficiente. Las matrices intermedias son los
    coeficientes de la adjunta de $⟦var⟧ I - ⟦A⟧$, así que dan también la inversa y los vectores propios.
faddeev-start =
    Partimos de $A_1 = ⟦A⟧$. La traza de $A_k$ da el coeficiente
    { "$q_k = -\\frac{1}{k} \\operatorname{tr} A_k$" }. Lo sumamos a la diagonal para obtener $B_k = A_k + q_k I$, y
    multiplicamos por $⟦A⟧$ para obtener la matriz siguiente, { "$A_{k+1} = ⟦A⟧ B_k$" }.
faddeev-step = Multiplicamos ${ $matrix }$ por $⟦A⟧$, calculamos la traza y sumamos ${ $coefficient }$ a la diagonal.
faddeev-check-last = ${ $equation }$, como exige el teorema de Cayley–Hamilton.
faddeev-coefficients = Los $q_k$ son los coeficientes del polinomio característico.
faddeev-inverse = Como ${ $matrix }$ es nula y ${ $coefficient }$ es distinto de cero,
faddeev-columns =
    Con las $B_k$ se forma la matriz adjunta (la transpuesta de la de cofactores). En un valor propio se cumple
    { "$(⟦λ⟧ I - ⟦A⟧) \\operatorname{adj}(⟦λ⟧ I - ⟦A⟧) = 0$" }, luego toda columna no nula es un vector propio.
faddeev-rows =
    En un valor propio, toda fila no nula de la adjunta es un vector propio por la izquierda. { left-as-columns }

## Leverrier

leverrier-title = Método de Leverrier
leverrier-summary =
    La traza de $⟦A⟧^k$ es la suma de las potencias $k$-ésimas de los valores propios, y las identidades de Newton
    convierten estas sumas en los coeficientes. Las mismas potencias dan la inversa por el teorema de
    Cayley–Hamilton.
leverrier-start =
    La traza $s_k$ de $⟦A⟧^k$ es la suma de las potencias $k$-ésimas de los valores propios. Calculamos las
    potencias de la matriz.
leverrier-identities =
    Las identidades de Newton dan cada coeficiente a partir de las trazas y de los coeficientes anteriores.
leverrier-coefficients = Estos son los coeficientes del polinomio característico.
leverrier-inverse =
    Por el teorema de Cayley–Hamilton, $K_⟦A⟧(⟦A⟧) = 0$. Pasamos ${ $term }$ al otro miembro, sacamos factor común
    $⟦A⟧$ y dividimos por ${ $divisor }$.

## Horst

horst-title = Método de Horst
horst-summary =
    Mediante las identidades de Newton, las trazas $S_p$ de las potencias de $⟦A⟧$ dan las sumas $c_p$ de sus menores
    principales, sin calcular ningún menor. Una matriz simétrica se multiplica columna por columna.
horst-source = Paul Horst, *A Method for Determining the Coefficients of a Characteristic Equation*
horst-symmetric =
    La traza $S_p$ de $⟦A⟧^p$ es la suma de las potencias $p$-ésimas de las raíces. Como $⟦A⟧$ es simétrica,
    multiplicamos columna por columna: el elemento $(i, j)$ de { "$⟦A⟧^{p+1}$" } es el producto de la columna $i$ de
    $⟦A⟧$ por la columna $j$ de $⟦A⟧^p$.
horst-not-symmetric =
    La traza $S_p$ de $⟦A⟧^p$ es la suma de las potencias $p$-ésimas de las raíces. Como $⟦A⟧$ no es simétrica,
    multiplicar columna por columna no daría sus potencias, así que multiplicamos fila por columna.
horst-identities =
    Despejamos sucesivamente cada $c_p$ de la identidad de Newton
    { "$S_p - c_1 S_{p-1} + c_2 S_{p-2} - \\cdots + (-1)^p p c_p = 0$" }.
horst-sign =
    Horst escribe el determinante restando $x$ de la diagonal, lo que multiplica $\det(x I - ⟦A⟧)$ por $(-1)^n$.

## Direct expansion

direct-expansion-title = Desarrollo directo
direct-expansion-summary =
    Cada coeficiente es, salvo el signo, la suma de los menores principales de un mismo orden. Esto exige $2^n - 1$
    determinantes; los demás métodos se idearon para evitar ese trabajo.
direct-start =
    Un menor principal es el determinante que se obtiene al conservar algunas filas y las columnas de los mismos
    índices. Sea $\sigma_k$ la suma de los de orden $k$. Los de orden 1 son los elementos de la diagonal.
direct-minors = { $count ->
    [1] El único menor de orden { $order } es $\det ⟦A⟧$.
   *[other] Hay { $count } menores principales de orden { $order }.
}
direct-count = El número de determinantes calculados es
direct-signs = Las sumas aparecen en el polinomio característico con signos alternados.

## Undetermined coefficients

undetermined-coefficients-title = Método de los coeficientes indeterminados
undetermined-coefficients-summary =
    El polinomio se evalúa en $0, 1, \ldots, n - 1$ mediante determinantes numéricos, y sus coeficientes se obtienen
    de un sistema lineal. La inversa de la matriz del sistema solo depende del orden, así que sirve para muchas
    matrices.
undetermined-start = Escribimos el polinomio característico con coeficientes indeterminados.
undetermined-values = Su valor en un entero $j$ es un determinante numérico, $D_j = \det(j I - ⟦A⟧)$.
undetermined-last = Haciendo $⟦var⟧ = 0$ obtenemos directamente el último coeficiente.
undetermined-system =
    Los otros valores dan el sistema $S P = D$ para los coeficientes restantes. La fila $j$ de $S$ contiene las
    potencias decrecientes de $j$, así que $S$ y su inversa $R$ solo dependen del orden de la matriz.
undetermined-invert =
    Para calcular $R$, ampliamos $S$ con $I$ y reducimos por filas hasta que la mitad izquierda sea $I$.
undetermined-right-side = El segundo miembro se obtiene restando a cada valor los dos términos conocidos.
undetermined-multiply = Multiplicamos por $R$.

## Danilevsky

danilevsky-title = Método de Danilevsky
danilevsky-summary =
    Mediante transformaciones de semejanza, las filas se convierten, de abajo arriba, en las de la forma de
    Frobenius, cuya primera fila contiene los coeficientes. Solo requiere unas $n^3$ operaciones, pero las
    fracciones crecen con rapidez.
danilevsky-start =
    Las matrices semejantes tienen el mismo polinomio característico. De abajo arriba, convertimos cada fila en un
    vector canónico con el 1 justo a la izquierda de la diagonal; el elemento que ocupa ese lugar es el pivote. $U_k$
    es la identidad con la fila $k$ sustituida por la del pivote, y $V_k$ es su inversa: lleva esa misma fila
    cambiada de signo, con un 1 en el lugar del pivote, y toda ella dividida por el pivote.
danilevsky-form = Esta es la forma de Frobenius. Su primera fila contiene los coeficientes, cambiados de signo.
danilevsky-blocks =
    Cada bloque diagonal está en forma de Frobenius, y su primera fila contiene los coeficientes de su polinomio,
    cambiados de signo. Multiplicamos estos polinomios.
danilevsky-split =
    La fila { $row } es nula a la izquierda de la diagonal, así que ningún intercambio proporciona un pivote. La
    matriz se descompone en bloques. El inferior ya está terminado; seguimos con el superior.
danilevsky-exchange =
    El pivote de la fila { $row } es nulo, pero el elemento de la columna { $i } no lo es. Intercambiamos las
    columnas { $i } y { $j }, y las filas { $i } y { $j }, mediante una permutación ${ $permutation }$.
danilevsky-reduce = Reducimos la fila { $row } con el pivote marcado en la columna { $k }.
danilevsky-vectors =
    Si $v$ es un vector propio de $F[⟦A⟧]$, entonces $w = V v$ lo es de $⟦A⟧$, donde $V$ es el producto, en su orden,
    de todos los factores de la derecha.
danilevsky-check = $⟦A⟧ V = V F[⟦A⟧]$.
danilevsky-solve = Resolvemos ahora $F[⟦A⟧] v = ⟦λ⟧ v$ de abajo arriba.

## Krylov

krylov-title = Método de Krylov
krylov-summary =
    Los vectores $v, ⟦A⟧ v, ⟦A⟧^2 v, \ldots$ terminan siendo dependientes, y la relación entre ellos da el polinomio.
    Solo se necesitan productos de matriz por vector y un sistema lineal, y los mismos vectores dan los vectores
    propios.
krylov-system =
    Elegimos un vector inicial $v_0$ y formamos la sucesión de Krylov { "$v_{k+1} = ⟦A⟧ v_k$" }. Sea $V$ la matriz
    cuyas columnas son los vectores de $v_0$ a ${ $last }$. Por el teorema de Cayley–Hamilton, los coeficientes de
    $\det(⟦var⟧ I - ⟦A⟧) = { $polynomial }$ cumplen ${ $system }$.
krylov-retry = Probamos con otro vector inicial.
krylov-solve =
    Resolvemos ${ $system }$ por eliminación, ampliando $V$ con el segundo miembro. La solución es única, pues $V$
    resulta ser invertible.
krylov-substitute = Aquí $V$ es triangular y sin ceros en la diagonal, luego ${ $system }$ tiene solución única.
by-substitution = Por sustitución se obtiene
krylov-fails =
    Este vector inicial no sirve: $V$ tiene rango { $rank }, porque ${ $vector }$ depende de los vectores
    anteriores. La relación solo da el polinomio anulador $\varphi$ de $v_0$, que es un factor del que buscamos.
krylov-same-relation = Estos vectores cumplen una relación ya obtenida, así que este vector inicial tampoco sirve.
krylov-extend =
    No sirve ningún vector canónico, como ocurre con todo vector inicial si un valor propio tiene dos vectores
    propios independientes. Conservamos, pues, los vectores independientes de la sucesión más larga y los
    completamos hasta formar una base.
krylov-restart =
    Empezamos otra sucesión con un vector ${ $start }$ que no esté en el subespacio que generan, y seguimos hasta que
    ${ $beyond }$ dependa de los vectores anteriores. Con todos ellos como columnas de $V$, resolvemos ${ $system }$.
    Las componentes de $c$ que corresponden a los vectores nuevos son los coeficientes de ${ $factor }$.
krylov-product = Los vectores ya generan todo el espacio, luego el polinomio característico es el producto.
krylov-minimal =
    Ningún polinomio de grado menor anula siquiera a $v_0$, luego el polinomio mínimo coincide con el característico.
krylov-quotient =
    Dividimos el polinomio característico, en la variable $t$, por $t - ⟦λ⟧$, y llamamos $q$ al cociente. Por el
    teorema de Cayley–Hamilton, $(⟦A⟧ - ⟦λ⟧ I) q(⟦A⟧) v_0 = 0$, luego $q(⟦A⟧) v_0$ es un vector propio. Es la
    combinación lineal de los $v_k$ cuyos coeficientes son los de $q$.
krylov-blocks =
    Escribimos el vector propio como $V z$. En la base de los vectores de Krylov, $⟦A⟧$ es triangular por bloques,
    con una matriz compañera por cada sucesión.
krylov-divisions =
    Cada bloque de $z$ se obtiene aplicando una vez la regla de Ruffini. El primer coeficiente es $t_j$, y los demás
    son las componentes de los vectores $c$ en este bloque, cada una ponderada por el $t$ de su sucesión.
krylov-weights = Los coeficientes de la sucesión { $number }, desde ${ $vector }$ en orden descendente:
krylov-combine = La combinación correspondiente de los vectores de Krylov es

## Chen

chen-title = Método de eliminación de Chen
chen-summary =
    Un operador de eliminación gaussiana, aplicado como semejanza, convierte una a una las columnas o las filas en
    vectores canónicos. Toda matriz llega así a una forma compañera por bloques, que muestra el polinomio y da los
    vectores propios por la derecha y por la izquierda.
chen-source =
    Chi-Ching Chen, *Gauss Elimination Operator for Determining the Characteristic Polynomial and Eigenvectors of
    Any Square Matrix* (1972)
chen-by-columns =
    Para un pivote en la fila $K$ y la columna $j$, sea { "$(E_K^j)^{-1}$" } la identidad con su columna $K$
    sustituida por la columna $j$ de la matriz. Su inversa $E_K^j$ lleva esa columna cambiada de signo, con un 1 en
    el lugar del pivote, y toda ella dividida por el pivote. La semejanza { "$E ⟦A⟧ E^{-1}$" } convierte la columna
    $j$ en un vector canónico y conserva el polinomio.
chen-by-rows =
    Para un pivote en la fila $K$ y la columna $j$, sea { "$(R_K^j)^{-1}$" } la identidad con su fila $j$ sustituida
    por la fila $K$ de la matriz. Su inversa $R_K^j$ lleva esa fila cambiada de signo, con un 1 en el lugar del
    pivote, y toda ella dividida por el pivote. La semejanza { "$R^{-1} ⟦A⟧ R$" } convierte la fila $K$ en un vector
    canónico y conserva el polinomio.
chen-split = { $line ->
    [row] El pivote de la posición $({ $row }, { $column })$ es nulo, y ningún elemento situado más allá en su fila
        puede sustituirlo. Saltamos esta fila: aquí termina un bloque.
   *[column] El pivote de la posición $({ $row }, { $column })$ es nulo, y ningún elemento situado más allá en su
        columna puede sustituirlo. Saltamos esta columna: aquí termina un bloque.
}
chen-exchange = { $line ->
    [row] El pivote de la posición $({ $row }, { $column })$ es nulo, pero más allá en su fila hay un elemento no
        nulo. Intercambiamos las filas { $i } y { $j }, y las mismas columnas, mediante una permutación $S$.
   *[column] El pivote de la posición $({ $row }, { $column })$ es nulo, pero más allá en su columna hay un elemento
        no nulo. Intercambiamos las filas { $i } y { $j }, y las mismas columnas, mediante una permutación $S$.
}
chen-pivot = Tomamos como pivote el elemento $({ $row }, { $column })$.
chen-form = { $place ->
    [first-row] Esta es la forma compañera. Su primera fila contiene los coeficientes, cambiados de signo.
    [first-column] Esta es la forma compañera. Su primera columna contiene los coeficientes, cambiados de signo.
    [last-row] Esta es la forma compañera. Su última fila contiene los coeficientes, cambiados de signo.
   *[last-column] Esta es la forma compañera. Su última columna contiene los coeficientes, cambiados de signo.
}
chen-blocks = { $place ->
    [first-row] La primera fila de cada bloque diagonal contiene los coeficientes de su polinomio, cambiados de
        signo. Multiplicamos estos polinomios.
    [first-column] La primera columna de cada bloque diagonal contiene los coeficientes de su polinomio, cambiados de
        signo. Multiplicamos estos polinomios.
    [last-row] La última fila de cada bloque diagonal contiene los coeficientes de su polinomio, cambiados de signo.
        Multiplicamos estos polinomios.
   *[last-column] La última columna de cada bloque diagonal contiene los coeficientes de su polinomio, cambiados de
        signo. Multiplicamos estos polinomios.
}
chen-sign = Chen utiliza $\det(⟦A⟧ - ⟦var⟧ I)$, que es $(-1)^n$ por $\det(⟦var⟧ I - ⟦A⟧)$.
chen-whole = La transformación completa
chen-multiply = Multiplicamos los operadores de cada lado, con las permutaciones, si las hay, en su lugar.
chen-check = ${ $equation }$.
chen-left = Si ${ $equation }$, entonces $⟦y⟧ = { $back } X$ cumple { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }.
chen-right = Si ${ $form } X = ⟦λ⟧ X$, entonces ${ $back } X$ es un vector propio de $⟦A⟧$.

## Derivatives of the adjugate

adjugate-derivatives-title = Derivadas de la matriz adjunta
adjugate-derivatives-summary =
    La recurrencia de Faddeev da la adjunta $C(⟦var⟧)$ de $⟦var⟧ I - ⟦A⟧$. En un valor propio múltiple, los rangos de
    sus derivadas cuentan los bloques de Jordan de cada tamaño, y sus columnas son los vectores propios y los
    vectores propios generalizados.
adjugate-derivatives-source =
    Gilbert Helmberg, Peter Wagner y Gerhard Veltkamp, *On Faddeev-Leverrier’s Method for the Computation of
    the Characteristic Polynomial of a Matrix and of Eigenvectors* (1993)
derivatives-start =
    Partimos de $A_1 = ⟦A⟧$ y repetimos { "$a_k = -\\frac{1}{k} \\operatorname{tr} A_k$" },
    { "$\\bar{A}_k = A_k + a_k I$" }, { "$A_{k+1} = ⟦A⟧ \\bar{A}_k$" }.
derivatives-check-last = ${ $last } = 0$.
derivatives-coefficients =
    Con los números se forma el polinomio característico, y con las matrices, la adjunta de $⟦var⟧ I - ⟦A⟧$.
derivatives-ranks =
    En un valor propio de multiplicidad $l$, evaluamos $C$ y sus $l - 1$ primeras derivadas, y llamamos $m_k$ al
    rango de { "$C^{(k)}$" }. Por el teorema 3 de Helmberg, Wagner y Veltkamp, la primera de ellas que no es nula
    genera el subespacio propio si y solo si todos los bloques de Jordan tienen el mismo tamaño.
derivatives-rows = Las filas de $C$ y de sus derivadas dan los vectores propios por la izquierda. { left-as-columns }
derivatives-simple = El valor propio es simple: hay un bloque de tamaño 1, el índice es 1 y se aplica el teorema 3.
derivatives-blocks =
    Con $l = { $l }$, el número de bloques de Jordan de tamaño $k$ es
    { "$p_k = m_{l-k} - 2 m_{l-k-1} + m_{l-k-2}$" }, donde los rangos de subíndice negativo valen 0.
derivatives-column-size = Tamaño $k$
derivatives-column-ranks = Según los rangos
derivatives-column-blocks = Bloques $p_k$
derivatives-one-size =
    El índice es $s = { $index }$. Todos los bloques tienen este tamaño, así que se aplica el teorema 3:
    ${ $first }$, la primera matriz no nula, genera todo el subespacio propio.
derivatives-several-sizes =
    El índice es $s = { $index }$. Los bloques son de distinto tamaño, así que no se aplica el teorema 3:
    ${ $first }$, la primera matriz no nula, genera solo una parte del subespacio propio, y el resto se obtiene de
    las derivadas siguientes.
derivatives-take = { $line ->
    [row] La fila { $number } de ${ $name }$ es un vector propio.
   *[column] La columna { $number } de ${ $name }$ es un vector propio.
}
derivatives-weigh = { $line ->
    [row] Con estos coeficientes se cancelan las filas de ${ $below }$, luego la misma combinación de las filas de
        ${ $name }$ es un vector propio.
   *[column] Con estos coeficientes se cancelan las columnas de ${ $below }$, luego la misma combinación de las
        columnas de ${ $name }$ es un vector propio.
}
derivatives-generalized =
    Las columnas { $numbers } de ${ $matrix }$ forman una base del subespacio propio generalizado.
derivatives-minimal = Cada factor aparece elevado a su índice, que es el tamaño de su mayor bloque de Jordan.

## Cofactors

cofactor-title = Desarrollo por cofactores
cofactor-summary =
    El procedimiento de un primer curso. Se desarrolla $\det(⟦char⟧)$ por la fila o columna con más ceros, se
    conservan sus factores, se hallan las raíces a mano y se calcula cada subespacio propio reduciendo
    $⟦A⟧ - ⟦λ⟧ I$.
given-conjugates =
    Si un valor propio dado es { "$a + b \\sqrt{d}$" }, también lo es { "$a - b \\sqrt{d}$" }, pues esa raíz cuadrada
    no aparece en la matriz. Ambos son las raíces del polinomio de segundo grado que determinan su suma y su
    producto.
last-from-trace =
    La suma de los valores propios, contados con su multiplicidad, es la traza. De ahí obtenemos el que falta.
polynomial-from-roots =
    Conocemos todos los valores propios, luego el polinomio característico es el producto de sus factores.
cofactor-right = Los vectores propios asociados a $⟦λ⟧$ son las soluciones no nulas de $(⟦A⟧ - ⟦λ⟧ I) ⟦x⟧ = 0$.
cofactor-left =
    Un vector propio por la izquierda cumple { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }, así que resolvemos
    { "$(⟦A⟧^{T} - ⟦λ⟧ I) ⟦y⟧ = 0$" }.
cofactor-triangular = El determinante de una matriz triangular es el producto de los elementos de su diagonal.
cofactor-blocks =
    La matriz es triangular por bloques, luego su determinante es el producto de los de sus bloques diagonales.
cofactor-expand = { $line ->
    [row] Desarrollamos por la fila { $number }.
   *[column] Desarrollamos por la columna { $number }.
}
cofactor-expand-sparse = { $line ->
    [row] Desarrollamos por la fila { $number }, que es la que tiene más ceros.
   *[column] Desarrollamos por la columna { $number }, que es la que tiene más ceros.
}
cofactor-expand-minor = { $line ->
    [row] Desarrollamos ${ $minor }$ por la fila { $number }.
   *[column] Desarrollamos ${ $minor }$ por la columna { $number }.
}
cofactor-expand-minor-sparse = { $line ->
    [row] Desarrollamos ${ $minor }$ por la fila { $number }, que es la que tiene más ceros.
   *[column] Desarrollamos ${ $minor }$ por la columna { $number }, que es la que tiene más ceros.
}
cofactor-rule = Cada elemento se multiplica por su menor complementario, con signos alternados:
cofactor-put-in = Sustituimos los menores y simplificamos:
cofactor-keep-product = Sustituimos los menores, sin desarrollar el producto:
cofactor-common-factor = Sustituimos los menores y sacamos factor común:
cofactor-reveal-factor = Para que aparezca un factor común, escribimos
eigenvalues-on-diagonal = $⟦A⟧$ es triangular, luego sus valores propios son los elementos de su diagonal.

## What the iterative methods share

iteration-exact =
    Cada número se redondea a partir de la iteración exacta. Si se opera con números redondeados, las últimas cifras
    serán distintas.
step = Paso { $k }
later-steps = Los pasos siguientes
all-steps = Todos los pasos
convergence = Convergencia
column-step = Paso $⟦k⟧$
column-vector = { "$x_{⟦k⟧}$" }
column-component = { "$(x_{⟦k⟧})_{" }{ $j }{ "}$" }
column-diagonal = Diagonal
column-estimate = Estimación { "$\\mu_{⟦k⟧}$" }
column-change = Variación
column-error = Error { "$e_{⟦k⟧}$" }
table-rounded = Los valores de la tabla están redondeados.
error-of-estimate =
    El error es la distancia entre la estimación y el valor propio exacto ${ $eigenvalue }$, que se da más abajo.
error-of-matrix =
    Los valores propios de los bloques diagonales son las estimaciones $\mu_j$, y el error es el mayor valor absoluto
    de los elementos situados bajo esos bloques.
diagonal-estimates =
    Los elementos de la diagonal son las estimaciones $\mu_j$ de los valores propios, y el error es el mayor valor
    absoluto de los elementos situados bajo la diagonal.
estimates-on-diagonal = { $blocks ->
    [0] Los elementos de la diagonal de ${ $matrix }$ son las estimaciones $\mu_j$.
   *[other] Los valores propios de los bloques diagonales de ${ $matrix }$ son las estimaciones $\mu_j$.
}
true-eigenvalues = Como referencia, los valores propios exactos son
answer-estimates = { $count ->
    [0] Las estimaciones son
    [one] Tras un paso, las estimaciones son
   *[other] Tras { $count } pasos, las estimaciones son
}
rate-predicted = Asintóticamente, cada paso multiplica el error aproximadamente por
rate-observed = En el último paso, el cociente de los errores fue
tolerance-met = La tolerancia se alcanza por primera vez en el paso { $k }.
tolerance-not-met = { $count ->
    [one] La tolerancia no se alcanza en un paso.
   *[other] La tolerancia no se alcanza en { $count } pasos.
}
settled =
    Tras el paso { $count }, el error es unos 60 órdenes de magnitud menor que los elementos, así que nos detenemos.
nothing-left = { $count ->
    [0] La matriz ya tiene la forma buscada, así que no hace falta ningún paso.
   *[other] Tras el paso { $count }, la matriz tiene exactamente la forma buscada, y la iteración termina.
}
check-same-trace = la última matriz tiene la misma traza que $⟦A⟧$.
plot-caption = El error en función del paso, en escala logarítmica.
plot-caption-rate = La recta discontinua desciende al ritmo previsto.
plot-description = { $trend ->
    [falls] Gráfica del error, que disminuye a lo largo de { $count } pasos. Sus valores están en la tabla.
   *[stays] Gráfica del error, que disminuye poco o nada a lo largo de { $count } pasos. Sus valores están en la
        tabla.
}
ask-iteration = **{ $method }.**
ask-estimates = { $method ->
    [power] Estimar el valor propio dominante de $⟦A⟧$ y un vector propio asociado.
    [inverse-iteration] Estimar el valor propio de $⟦A⟧$ más cercano al desplazamiento y un vector propio asociado.
    [rayleigh-iteration] Estimar un valor propio de $⟦A⟧$ y un vector propio asociado.
    [jacobi] Estimar los valores y vectores propios de $⟦A⟧$.
    [qr] Estimar los valores propios de $⟦A⟧$.
   *[other] Aplicar el método a $⟦A⟧$.
}
ask-places = { $count ->
    [one] Dar los resultados con un decimal.
   *[other] Dar los resultados con { $count } decimales.
}
ask-steps = { $count ->
    [one] Realizar un paso.
   *[other] Realizar { $count } pasos.
}
ask-most-steps = { $count ->
    [one] Realizar como máximo un paso.
   *[other] Realizar como máximo { $count } pasos.
}
ask-tolerance-of-estimates = Detenerse cuando dos estimaciones consecutivas difieran en menos de { $tolerance }.
ask-tolerance =
    Detenerse cuando todos los elementos que deben tender a cero sean menores que { $tolerance } en valor absoluto.
ask-start = Partir de { $start }.
ask-initial = La condición inicial es { $start }.
ask-shift = Tomar el desplazamiento { $shift }.
ask-shift-rule = { $choice ->
    [rayleigh] Usar el desplazamiento de Rayleigh.
    [wilkinson] Usar el desplazamiento de Wilkinson.
   *[other] Usar el desplazamiento «{ $choice }».
}
ask-estimate = { $choice ->
    [largest] Dividir cada vector por su componente de mayor valor absoluto.
    [rayleigh] Normalizar cada vector y estimar el valor propio con el cociente de Rayleigh.
   *[other] Usar la estimación «{ $choice }».
}

## The power method and its kin

power-title = Método de la potencia
power-summary =
    Se multiplica repetidamente un vector por $⟦A⟧$, reescalándolo en cada paso. Su componente en la dirección del
    vector propio asociado al valor propio dominante termina predominando sobre las demás.
power-rule = En cada paso calculamos { "$y_{⟦k⟧} = ⟦A⟧ x_{⟦k⟧-1}$" }.
inverse-iteration-title = Método de la potencia inversa
inverse-iteration-summary =
    Es el método de la potencia aplicado a { "$(⟦A⟧ - s I)^{-1}$" }, con un sistema lineal en lugar de cada
    producto. Aproxima el valor propio más cercano al desplazamiento $s$.
inverse-iteration-rule = En cada paso resolvemos { "$(⟦A⟧ - s I) y_{⟦k⟧} = x_{⟦k⟧-1}$" }.
rayleigh-iteration-title = Iteración del cociente de Rayleigh
rayleigh-iteration-summary =
    Es el método de la potencia inversa con el último cociente de Rayleigh como desplazamiento. Cerca de un vector
    propio de una matriz simétrica, cada paso triplica el número de cifras correctas.
rayleigh-iteration-rule =
    En cada paso resolvemos { "$(⟦A⟧ - \\mu_{⟦k⟧-1} I) y_{⟦k⟧} = x_{⟦k⟧-1}$" } y normalizamos { "$y_{⟦k⟧}$" } para
    obtener { "$x_{⟦k⟧}$" }. Su cociente de Rayleigh { "$\\mu_{⟦k⟧}$" } es la estimación y el siguiente
    desplazamiento.
rayleigh-iteration-speed = { $kind ->
    [symmetric] Como $⟦A⟧$ es simétrica, cerca de un vector propio cada paso eleva el error aproximadamente al cubo.
        Si el vector inicial equidista de dos vectores propios, la iteración puede estancarse.
   *[other] Cerca del vector propio de un valor propio simple, cada paso eleva el error aproximadamente al cuadrado.
        Desde más lejos, la iteración puede no converger.
}
scale-by-estimate =
    Su componente de mayor valor absoluto es la estimación { "$\\mu_{⟦k⟧}$" }, y al dividir por ella se obtiene
    { "$x_{⟦k⟧}$" }.
scale-and-invert =
    Dividimos { "$y_{⟦k⟧}$" } por su componente { "$m_{⟦k⟧}$" } de mayor módulo (la primera, si hay varias) para
    obtener { "$x_{⟦k⟧}$" }. Como { "$m_{⟦k⟧}$" } aproxima $1/(⟦λ⟧ - s)$, la estimación de $⟦λ⟧$ es
    { "$\\mu_{⟦k⟧} = s + 1/m_{⟦k⟧}$" }.
scale-by-length-and-estimate =
    Normalizamos { "$y_{⟦k⟧}$" } para obtener { "$x_{⟦k⟧}$" }. La estimación { "$\\mu_{⟦k⟧}$" } es su cociente de
    Rayleigh.
solve-system = Resolvemos ${ $system }$.
check-system = la reducción por filas da la misma solución.
shift-is-eigenvalue =
    El desplazamiento $s$ ya es un valor propio. Por tanto, $⟦A⟧ - s I$ es singular y no se puede dar ningún paso.
estimate-is-eigenvalue =
    ${ $estimate }$ es exactamente un valor propio, luego el sistema siguiente es singular y la iteración termina.
iterate-is-zero =
    El paso { $k } da el vector nulo, que no se puede normalizar. Por tanto, ${ $vector }$ es un vector propio
    asociado al valor propio 0, y la iteración termina.
start-lacks = { $way ->
    [largest] ${ $eigenvalue }$ es dominante, pero $x_0$ no tiene componente según sus vectores propios, así que la
        iteración exacta nunca lo encuentra. En coma flotante, los errores de redondeo introducirían esa componente.
   *[nearest] ${ $eigenvalue }$ es el más cercano al desplazamiento, pero $x_0$ no tiene componente según sus
        vectores propios, así que la iteración exacta nunca lo encuentra. En coma flotante, los errores de redondeo
        introducirían esa componente.
}
only-zero-left =
    $x_0$ está en el subespacio propio generalizado del valor propio 0, luego alguna potencia de $⟦A⟧$ lo anula.
pair-dominates = { $way ->
    [largest] El valor propio complejo ${ $eigenvalue }$ y su conjugado dominan la iteración, así que el vector no
        deja de girar.
   *[nearest] El valor propio complejo ${ $eigenvalue }$ y su conjugado equidistan del desplazamiento y dominan la
        iteración, así que el vector no deja de girar.
}
equal-moduli = { $way ->
    [largest] ${ $eigenvalue }$ y ${ $other }$ tienen el mismo módulo, así que ninguno es dominante y los vectores no
        convergen.
   *[nearest] ${ $eigenvalue }$ y ${ $other }$ equidistan del desplazamiento, así que los vectores no convergen.
}
start-is-eigenvector = $x_0$ ya es un vector propio asociado a ${ $eigenvalue }$, luego su dirección no cambia.
tends-to = { $way ->
    [largest] ${ $eigenvalue }$ es dominante, y $x_0$ tiene componente no nula según su vector propio, luego las
        estimaciones convergen a ese valor.
   *[nearest] ${ $eigenvalue }$ es el más cercano al desplazamiento, y $x_0$ tiene componente no nula según su vector
        propio, luego las estimaciones convergen a ese valor.
}
tends-to-next = Las estimaciones convergen, en cambio, a ${ $eigenvalue }$.
tends-slowly =
    ${ $eigenvalue }$ es defectivo, así que las estimaciones solo convergen a él como una potencia de $1/⟦k⟧$.
rate-squared =
    Como $⟦A⟧$ es simétrica, el error del cociente de Rayleigh es del orden del cuadrado del error de su vector.
largest-flips =
    En el último paso, la mayor componente pasó a una posición en la que el vector anterior era negativo, por lo que
    la estimación tiene el signo cambiado. El cociente de Rayleigh evita este problema.
nearest-eigenvalue = De los valores propios reales, el más cercano a la última estimación es ${ $eigenvalue }$.
no-real-eigenvalue = Ninguno es real, luego ningún vector real puede acercarse a un vector propio.
does-not-converge = La iteración no converge a un valor propio y su vector propio.
caveat-start-lacks = { $way ->
    [largest] No se obtiene el valor propio dominante ${ $eigenvalue }$, porque $x_0$ no tiene componente según sus
        vectores propios.
   *[nearest] No se obtiene el valor propio más cercano al desplazamiento, ${ $eigenvalue }$, porque $x_0$ no tiene
        componente según sus vectores propios.
}
caveat-slow = Un valor propio múltiple frena la iteración, así que las estimaciones pueden estar lejos de los valores propios.
caveat-equal-moduli = Dos valores propios tienen el mismo módulo, así que las estimaciones pueden no converger a los valores propios.
caveat-no-progress = El error no ha disminuido en estos pasos, así que las estimaciones no son fiables.

## Jacobi’s rotations and the QR algorithm

jacobi-title = Método de rotaciones de Jacobi
jacobi-summary =
    Para matrices simétricas. Cada rotación anula el mayor elemento de fuera de la diagonal. Las matrices tienden a
    una matriz diagonal, y el producto de las rotaciones va acumulando los vectores propios.
jacobi-rule =
    En cada paso anulamos el elemento no diagonal { "$a_{ij}$" } de mayor valor absoluto (el primero, si hay varios).
    La rotación $G$ tiene $\cos \theta$ en $(i, i)$ y $(j, j)$, $-\sin \theta$ en $(i, j)$ y $\sin \theta$ en
    $(j, i)$, donde { "$\\tan 2\\theta = 2 a_{ij}/(a_{ii} - a_{jj})$" } y $-\pi/4 < \theta \le \pi/4$.
jacobi-pivot = En ${ $matrix }$, el pivote está en la fila { $row } y la columna { $column }.
jacobi-half-angle =
    Entonces { "$\\cos 2\\theta = 1/\\sqrt{1 + \\tan^2 2\\theta}$" },
    { "$\\cos \\theta = \\sqrt{(1 + \\cos 2\\theta)/2}$" } y
    { "$\\sin \\theta = \\pm\\sqrt{(1 - \\cos 2\\theta)/2}$" }, con el signo de $\tan 2\theta$.
jacobi-quarter = Los dos elementos diagonales son iguales, luego $\theta = \pi/4$.
jacobi-converges =
    Cada rotación resta { "$2 a_{ij}^2$" } a la suma de los cuadrados de los elementos no diagonales, que queda
    reducida a lo sumo a ${ $factor }$ de su valor. Por tanto, la diagonal converge a los valores propios, y la
    convergencia termina siendo cuadrática.
jacobi-vectors = La columna $j$ del producto $V$ de las rotaciones aproxima un vector propio asociado a $\mu_j$.
check-jacobi = $⟦A⟧ V = V { $matrix }$.
qr-title = Algoritmo QR
qr-summary =
    Se factoriza la matriz como $Q R$, con $Q$ ortogonal y $R$ triangular superior, y se multiplican los factores en
    orden inverso. Todas las matrices son semejantes, y tienden a una triangular si los valores propios tienen
    módulos distintos. Los desplazamientos aceleran mucho la convergencia.
qr-rule =
    En cada paso factorizamos la matriz anterior como $Q R$, con $Q$ ortogonal y $R$ triangular superior de diagonal
    positiva. La matriz siguiente es $R Q$, que tiene los mismos valores propios.
qr-shifted-rule = { $kind ->
    [rayleigh] En cada paso tomamos como desplazamiento $s$ el último elemento de la diagonal, y factorizamos la
        matriz menos $s I$ como $Q R$, con $Q$ ortogonal y $R$ triangular superior de diagonal positiva. La matriz
        siguiente es $R Q + s I$, que tiene los mismos valores propios.
   *[wilkinson] El desplazamiento $s$ es el valor propio del último bloque de orden 2 más cercano al último elemento:
        el menor si ambos equidistan de él, y ese mismo elemento si ninguno es real. En cada paso factorizamos la
        matriz menos $s I$ como $Q R$, con $Q$ ortogonal y $R$ triangular superior de diagonal positiva. La matriz
        siguiente es $R Q + s I$, que tiene los mismos valores propios.
}
qr-gram-schmidt =
    Aplicamos Gram–Schmidt: restamos a cada columna $a_j$ sus proyecciones sobre los $q_i$ anteriores para obtener
    $u_j$, que normalizado da $q_j$.
qr-factors = Los factores de ${ $matrix }$ son
qr-singular =
    La matriz que factorizamos es singular, luego $R$ tiene un 0 en la diagonal. La columna correspondiente de $Q$ se
    obtiene a partir del primer vector canónico que sea independiente de las columnas anteriores.
qr-deflate =
    Los elementos a la izquierda de los últimos valores propios ya son despreciables. Los igualamos a 0 y seguimos
    con el bloque superior izquierdo $B$, de orden { $size }.
qr-all-deflated = { $count ->
    [0] Todos los elementos que deberían anularse son despreciables, así que no hace falta ningún paso.
   *[other] Tras el paso { $count }, todos los elementos que deberían anularse son despreciables.
}
qr-blocks =
    Una sucesión de matrices reales no puede tender a una triangular con valores propios no reales. Por cada par
    queda en la diagonal un bloque de orden 2, cuyos valores propios son las estimaciones.
qr-equal-moduli =
    ${ $eigenvalue }$ y ${ $other }$ tienen el mismo módulo, así que los elementos que los acoplan pueden no tender a
    cero. Un desplazamiento los separaría.
qr-repeated =
    ${ $eigenvalue }$ es múltiple y, además, complejo o defectivo. Por eso los elementos que acoplan sus bloques
    diagonales tienden a cero lentamente, si es que lo hacen.
qr-moduli-differ = { $spectrum ->
    [simple] Los valores propios tienen módulos distintos, luego la iteración converge.
   *[other] Salvo los iguales o conjugados, los valores propios tienen módulos distintos, luego la iteración converge.
}
qr-shifted-speed = { $kind ->
    [rayleigh] Cuando el desplazamiento está cerca de un valor propio real simple, cada paso eleva aproximadamente al
        cuadrado los elementos a su izquierda, o al cubo si $⟦A⟧$ es simétrica. Un desplazamiento a medio camino
        entre dos valores propios puede estancarse, y ningún desplazamiento real se acerca a un par complejo.
   *[wilkinson] Cuando el desplazamiento está cerca de un valor propio real simple, cada paso eleva aproximadamente al
        cuadrado los elementos a su izquierda, o al cubo si $⟦A⟧$ es simétrica. Ningún desplazamiento real se acerca
        a un par complejo.
}

## Around the working

check = **Comprobación:** { $statement }
for-eigenvalue = Para { $eigenvalue }
division-lead = Con { $divisor }:
division-lead-after-case = Por la regla de Ruffini se obtiene
division-lead-rounded = Con { $divisor } (valores redondeados):
division-caption-rounded = { $divisor } (valores redondeados)
image-is-svg = Imagen SVG: { $description }
image-not-found = Imagen no encontrada: { $description }
division-continues = Las líneas continúan:
long-numbers = Los números entre paréntesis angulares representan los siguientes, que no caben por su longitud:

## The sections of a solution

comparison = Comparación de los métodos
characteristic-polynomial = Polinomio característico
plane = En el plano complejo
answer = Respuesta
comparison-method = Método
comparison-additions = Sumas
comparison-multiplications = Multiplicaciones
comparison-largest = Mayor número
comparison-agrees = Coincide
comparison-digits = { $count ->
    [one] { $count } cifra
   *[other] { $count } cifras
}
yes = sí
no = no
comparison-counted =
    Estas operaciones se contaron mientras cada método calculaba el polinomio característico. Las restas cuentan
    como sumas y las divisiones como multiplicaciones; no cuentan las comprobaciones, ni sumar 0, ni multiplicar por
    0 o por 1. El mayor número es el mayor numerador o denominador de ese cálculo, hecho de forma exacta. Cada
    polinomio se comparó con otro obtenido de manera independiente.
comparison-limit = `{ $method }` (hasta el orden { $order })
comparison-skipped = La matriz es demasiado grande para { $methods }.
plane-description =
    El plano complejo con { $discs ->
        [one] { $discs } disco de Gershgorin
       *[other] { $discs } discos de Gershgorin
    } y { $count ->
        [one] { $count } valor propio
       *[other] { $count } valores propios distintos
    }: { $real } en el eje real y { $others } fuera de él. Los valores están en la tabla de resultados.
plane-of-discs = { $discs ->
    [one] El plano complejo con un disco de Gershgorin, cuyo centro y radio están en la tabla.
   *[other] El plano complejo con los { $discs } discos de Gershgorin de las filas, cuyos centros y radios están en la
        tabla.
}
plane-caption =
    Todo valor propio está en un disco de Gershgorin. Cada fila da uno: su centro es el elemento diagonal y su radio,
    la suma de los módulos de los demás.
comparison-unsuited = Con estos elementos no se puede usar { $methods }.

## Questions

ask = Calcular { $results } de $⟦A⟧$.
ask-eigenvalues = los valores propios
ask-eigenvectors = los vectores propios
ask-left-eigenvectors = los vectores propios por la izquierda
ask-minimal-polynomial = el polinomio mínimo
ask-jordan-form = la forma de Jordan
ask-jordan-basis =
    Hallar la forma de Jordan $J$ de $⟦A⟧$ y una matriz $⟦P⟧$ tal que { "$⟦A⟧ = ⟦P⟧ J ⟦P⟧^{-1}$" }.
ask-polynomial = el polinomio característico
ask-inverse = Calcular la inversa de $⟦A⟧$, si existe.
ask-diagonalization = Diagonalizar $⟦A⟧$, o demostrar que no es posible.
ask-given = { $count ->
    [one] Se puede usar que { $values } es un valor propio.
   *[other] Se puede usar que { $values } son valores propios.
}
ask-given-again = Indicar los valores propios con sus multiplicidades.
ask-methods = { $count ->
    [one] Procedimiento: { $methods }.
   *[other] Procedimientos: { $methods }.
}
method-in-sentence = { $method ->
   *[other] { $title }
}
method-with-options = { $method } ({ $options })
option-flag = { $option ->
    [short] forma abreviada
   *[other] { $option }
}
option-choice = { $choice ->
    [first-row] forma de primera fila
    [first-column] forma de primera columna
    [last-row] forma de última fila
    [last-column] forma de última columna
   *[other] { $option }: { $choice }
}
option-vector = { $option ->
    [start] vector inicial { $components }
    [shift] desplazamiento { $components }
   *[other] { $option } { $components }
}

## Quizzes for course systems

quiz-numbers =
    Escriba en cada casilla un entero, una fracción irreducible o, si no, un número redondeado a { $places }
    decimales. No escriba raíces, potencias ni espacios, y use el guion como signo menos.
quiz-decimal-mark = Use el separador decimal del idioma de los menús de Moodle: el punto si están en inglés, y la coma si ese idioma la usa.
quiz-most-places = No escriba más de { $places } decimales.
quiz-round-last = Redondee solo al final: un vector calculado con un valor propio redondeado puede darse por incorrecto.
quiz-coefficients = Indique los coeficientes de ${ $polynomial }$.
quiz-monic = Tome 1 como coeficiente principal y escriba 0 en las potencias de grado superior.
quiz-eigenvalues-by-modulus = { $numbers ->
    [complex] Ordene los valores propios de mayor a menor módulo; a igual módulo, de mayor a menor parte real, y después
        de mayor a menor parte imaginaria. Repita cada uno tantas veces como indique su multiplicidad algebraica.
   *[real] Ordene los valores propios de mayor a menor valor absoluto y, a igual valor absoluto, ponga primero el
        positivo. Repita cada uno tantas veces como indique su multiplicidad algebraica.
}
quiz-echelon-eigenvectors = { $side ->
    [left] Para cada valor propio de su lista, dé el vector propio por la izquierda, es decir, el vector propio de
        { "$⟦A⟧^{T}$" }, cuya primera componente no nula es 1.
   *[right] Para cada valor propio de su lista, dé el vector propio cuya primera componente no nula es 1.
}
quiz-repeated-eigenvalue =
    Si un valor propio es múltiple, dé la base de su subespacio propio cuyos vectores, escritos como filas, están en
    forma escalonada reducida. Si no bastan, escriba «{ $word }» en cada casilla que sobre para ese valor propio.
quiz-jordan =
    Coloque los valores propios en la diagonal de $J$ en ese orden, empezando en cada uno por los bloques mayores.
    Indique los elementos situados justo encima de la diagonal, cada uno 0 o 1.
quiz-if-any = Si no existe, escriba «{ $word }» en cada casilla.
quiz-diagonalizable = ¿Es $⟦A⟧$ diagonalizable, si se admiten números complejos?
quiz-singular-values = Indique los valores singulares de mayor a menor, incluidos los repetidos y los nulos.
quiz-signature =
    Indique cuántos coeficientes positivos, negativos y nulos tiene la forma referida a sus ejes principales, y sus
    valores extremos en la esfera unitaria.
quiz-verify = Indique el valor propio de cada vector, o escriba «{ $word }» si no es un vector propio.
quiz-radii = Indique el radio del disco de cada fila.
quiz-converges = ¿Convergen las potencias de $⟦A⟧$?
quiz-type = ¿Qué tipo de punto es el origen?
quiz-stability = ¿Qué estabilidad tiene el origen?
quiz-write-number = Escriba el número de la opción elegida.
quiz-rest-elsewhere = Lo que no cubren estas casillas se pide en una pregunta aparte.
quiz-write-out = Escriba o adjunte su respuesta para que la corrija su docente: { $parts }.
quiz-write-all = Escriba o adjunte su respuesta para que la corrija su docente.
quiz-is-right = ¿Es correcta la opción { $choice }?
quiz-polynomial = Polinomio característico

## The page that checks an answer

test-title = Comprobar una respuesta
test-help =
    Escriba los números como -3/4, 1+2i o (1+sqrt(5))/2, y los vectores como (1; -2; 0). Un número redondeado debe
    tener al menos dos decimales.
test-eigenvalue = Un valor propio
test-vector = Un vector propio
test-polynomial = El polinomio característico
test-button = Comprobar
test-variable = $⟦var⟧$
tested-eigenvalue = Correcto: es un valor propio.
tested-eigenvalues = Correcto: todos son valores propios.
tested-eigenvector = Correcto: es un vector propio asociado a $⟦λ⟧$ = { $number }.
tested-polynomial = Correcto: es el polinomio característico.
tested-rounded = Correcto, con los decimales indicados.
tested-rounded-vector = Correcto, con los decimales indicados: es un vector propio asociado a $⟦λ⟧$ = { $number }.
tested-negated = Correcto, salvo que en este curso el determinante se toma con el signo opuesto.
tested-zero = No: el vector nulo nunca es un vector propio.
tested-no-eigenvalue = No: en { $number } el polinomio característico vale { $value }, y no 0.
tested-no-eigenvector = No: $⟦A⟧ ⟦x⟧$ = { $image }, pero con $⟦λ⟧$ = { $number } se obtiene $⟦λ⟧ ⟦x⟧$ = { $multiple }.
tested-wrong-constant = No: el término independiente no es { $value }.
tested-wrong-coefficient = No: el coeficiente del término de grado { $power } en $⟦var⟧$ no es { $value }.
test-unread-number = No se puede interpretar como un número.
test-unread-vector = No se puede interpretar como un vector. Escriba { $count } componentes separadas por punto y coma.
test-unread-polynomial = No se puede interpretar como un polinomio. Escríbalo como x^2 - 3x + 2 o (x - 1)(x - 2).

## Sheets. From here on, messages are plain text.

problem = Problema { $label }
points = { $count ->
    [one] { $number } punto
   *[other] { $number } puntos
}
worked-example = Ejemplo resuelto
solutions = Soluciones
questions = Enunciados
answers = Respuestas
sheet-name = { $sheet ->
    [questions] enunciados
    [answers] respuestas
   *[solutions] soluciones
}
page-title = { $title }: { $sheet }
page-title-variant = { $page }, { $name }
due = Fecha de entrega: { $date }
student-name = Nombre:
field = { $name }:
score-problem = Problema
score-points = Puntos
score-marks = Nota
total = Total
hint = Sugerencia
hint-lead = Sugerencia.
true-or-false = ¿Verdadero o falso?
true-or-false-signs = o fals, verdadero/falso, o refut
is-true = Verdadero
is-false = Falso
solution = Solución
remark-lead = Observación.
rubric-lead = Criterios de corrección.
see-solution = Véase la hoja de soluciones.
no-answer = No se da la respuesta.
contents = Índice
sheets-and-formats = Hojas y formatos
sheet-in-format = { $sheet } en { $format }
copy-latex = Copiar como LaTeX
copy-text = Copiar como texto
copied = Copiado
to-copy = La matriz, para copiar
show-first-step = Mostrar el primer paso
show-next-step = Mostrar el paso siguiente
show-all-steps = Mostrar la solución completa
page-number = página { $page }
page-of = página { $page } de { $count }

## The marking table

marking-table = Tabla de corrección
marking-title = { $title }: tabla de corrección
marking-variant = Versión
marking-answer = { $problem }: respuesta
marking-matrix = { $problem }: matriz
marking-eigenvalues = { $problem }: valores propios
marking-results = { $problem }: resultados
marking-marks = { $problem }: nota
marking-see-key = véanse las respuestas
brief-singular = singular
brief-not-symmetric = no simétrica
brief-periodic = periódica
brief-no-real-form = sin forma real
brief-discs = discos
brief-not-diagonalizable = no diagonalizable
brief-diagonalizable = { $numbers ->
    [complex] diagonalizable, pero solo sobre los complejos
   *[real] diagonalizable
}
marking-repeated = { $count ->
    [2] (doble)
   *[other] ({ $count } veces)
}
brief-not-normal = no normal
brief-invertible = invertible
every-value = cualquier valor
any-other-value = cualquier otro
not-defined = no definida

## Names and choices in quizzes

quiz-none = ninguno
quiz-kind = { $kind ->
    [saddle] punto de silla
    [node] nodo, con dos valores propios distintos
    [star] nodo estrella
    [degenerate-node] nodo degenerado
    [spiral] foco (espiral)
    [centre] centro
   *[borderline] ninguno de estos, pues 0 es un valor propio
}
quiz-written = { $problem }, parte escrita
quiz-question = { $problem }, versión { $number }

## The site

site-title = Ejemplos resueltos
breadcrumbs = Ruta de navegación
other-sets = Otras listas
previous = Anterior
next = Siguiente
problem-sets = Listas de problemas
variants = Versiones
by-method = Por método
by-tag = Por etiqueta
kind-method = Método
kind-tag = Etiqueta
examples = Ejemplos
source = Fuente: { $source }.
search = Buscar
search-site = Buscar en el sitio
search-prompt = Buscar en títulos, enunciados, etiquetas y métodos
problem-count = { $count ->
    [one] { $count } problema
   *[other] { $count } problemas
}
search-found = { $count ->
    [one] Se encontró { $count } problema.
   *[other] Se encontraron { $count } problemas.
}
search-found-many = Se encontraron { $count } problemas; se muestran los { $shown } primeros.

## The course that `init` writes

starter-title = Álgebra lineal
starter-intro = Ejemplos resueltos y tareas sobre valores propios.
starter-course = MAT 101
starter-examples = Primeros ejemplos
starter-symmetric = Una matriz simétrica
starter-statement = Calcular los valores y vectores propios de $A$.
starter-hint = Todas las filas suman lo mismo.
starter-defective = Faltan vectores propios
starter-tag = forma de jordan
starter-methods = Comparación de dos métodos
starter-homework = Tarea 1
starter-due = viernes de la semana 3

## Marking

marked-right = Correcto.
marked-rounded = Correcto, con los decimales indicados.
marked-follows-on = Se da por válido: se deduce correctamente de su error anterior.
marked-partly = Parcialmente correcto.
marked-wrong = Incorrecto.
marked-blank = No hay respuesta.
marked-pending = Esta respuesta la corregirá su profesor ({ $reason }).
marked-by-teacher = Esta respuesta la corregirá su profesor.
marked-so-far = Total provisional
marked-read-as = Leído como
marked-exists = Lo que se pide sí existe.
marked-does-not-exist = Lo que se pide no existe.
marked-multiplicities = Las multiplicidades no son correctas.
marked-products = Los productos $⟦A⟧⟦P⟧$ y $⟦P⟧J$ son distintos: valen { $left } y { $right }.
marked-wrong-form = La segunda matriz no tiene la forma pedida o no es semejante a $⟦A⟧$.
marked-wrong-entries = Número de entradas incorrectas: { $count }.
marked-other-value = Para { $point } su fórmula da { $typed }, pero el valor correcto es { $right }.
marked-no-solution = Su fórmula no satisface la ecuación diferencial para todos los valores de las constantes.
marked-fails-recurrence = Su fórmula no satisface la recurrencia para todos los valores de las constantes.
marked-not-steady = Un paso de la cadena transforma { $typed } en { $image }, luego no es un estado estacionario.
marked-wrong-stability = El tipo es correcto, pero la estabilidad no.
marked-choices = Ha elegido { $choices }.
mistake-diagonal =
    Estas son las entradas diagonales, y la matriz no es triangular. Los valores propios son las raíces del
    polinomio característico.
mistake-signs = Todos los signos están cambiados: el factor $⟦λ⟧ - c$ tiene la raíz $c$.
mistake-left = Ha hallado un vector propio por la izquierda, es decir, un vector propio de la traspuesta.
mistake-zero = El vector nulo nunca es un vector propio.
mistake-dependent = Sus vectores son linealmente dependientes, luego no forman una base.
mistake-order = Las columnas de la primera matriz no están en el mismo orden que los valores propios de la segunda.
mistake-transposed = Filas y columnas están intercambiadas: es la traspuesta de una respuesta correcta.
mistake-not-orthonormal = Las columnas son vectores propios, pero no son ortonormales.
mistake-scale = Su respuesta difiere de la correcta en un factor constante.
mistake-not-probabilities = Las componentes de un estado estacionario son probabilidades y deben sumar 1.
mistake-incomplete = La respuesta está incompleta.
mistake-places = Sus números tienen muy pocas cifras decimales.
review-unread = no se ha entendido
review-too-long = demasiado larga
review-date = parece una fecha
review-ambiguous = admite dos lecturas
review-by-hand = se corrige a mano
review-no-column = falta la columna
review-missing = sin entrega
review-several = entregas: { $count } (se ha corregido la última)
form-how-to-type =
    Escriba solo los resultados finales. Escriba una raíz como sqrt(2) y separe las filas de una matriz con punto y
    coma. Si lo que se pide no existe, escriba «{ $word }».
form-name = Escriba su nombre tal como figura en la lista de clase.
form-example = Por ejemplo:
form-any-text = Escriba su respuesta o entréguela en papel.
