### Every word of the sheets and the site, in Fluent: https://projectfluent.org/fluent/guide/
###
### Sentences are Markdown with $math$. ⟦A⟧, ⟦λ⟧ and their kin become the course's letters.
### Braces belong to Fluent, so a formula that has some stands in quotes, with its backslashes doubled.

# It chooses the plural forms, and tells a browser the page's language.
language-tag = en
# The name of TeX’s patterns for the language.
hyphenation = english
# A point or a comma, unless a set's `notation` says otherwise.
decimal-mark = .
# The names of operators, in letters alone. They replace the English ones in every formula of the working.
operator-trace = tr
operator-rank = rank
operator-span = span
operator-adjugate = adj
operator-sine = sin
# The opening bracket of a matrix, [ or (, and the letter of the identity matrix, unless `notation` says otherwise.
matrix-brackets = { "[" }
identity-letter = I
# One Latin letter, for the rows in a row operation.
row-letter = R
# → or ←, after the row that changes.
row-arrow = →
list = { $others } and { $last }
two-sentences = { $first } { $second }
# These join two formulas in one sentence. So does any message that starts with a comma or a small letter.
and = and
or = or
so = , so
which-gives = , which gives
let = Let
then = Then
hence = Hence
here = Here
in-particular = In particular,

## Eigenvalues

eigenvalues = Eigenvalues
rounding =
    The calculation is exact, and each rounded decimal is rounded from the exact value. Working by hand from
    rounded numbers will differ in the last digits.
change-sign = { $parity ->
    [odd] The order is odd, so $\det(⟦char⟧)$ has the opposite sign.
   *[even] The order is even, so $\det(⟦char⟧)$ is the same.
}
method-has-own-letter = This method writes $A$ for $⟦A⟧$.
factors-as = The eigenvalues are the roots of this polynomial. Over the rationals it factors as
does-not-factor = The eigenvalues are the roots of this polynomial, which does not factor over the rationals.
one-eigenvalue = The only eigenvalue is
eigenvalues-found-numerically =
    The roots of an irreducible factor of degree 3 or more are found numerically. The eigenvalues are
eigenvalues-in-order = The eigenvalues are
check-trace = up to rounding, the sum of the eigenvalues is the trace.

## Roots by hand

solve-factor = It remains to solve
solve-negated = The eigenvalues are the roots of
solving = Solving
vanishes-when = The determinant is zero when
gives = gives
by-quadratic-formula = by the quadratic formula gives
by-completing-square = by completing the square gives
factor-quadratic = The quadratic factors as
given-root = A given eigenvalue is a root, so divide it out.
given-pair =
    The coefficients are rational, so a given eigenvalue and its conjugate are both roots. Divide by the
    quadratic that has these two.
take-out-variable = There is no constant term, so factor out $⟦var⟧$:
integer-candidates = A rational root must divide the constant term, so the candidates are { $candidates }.
fraction-candidates =
    With the denominators cleared, the constant term is $\pm { $constant }$ and the leading coefficient is
    ${ $leading }$. A rational root is a divisor of the first over a divisor of the second, so the candidates are
    { $candidates }.
many-candidates =
    With the denominators cleared, a rational root is a divisor of the constant term over a divisor of the
    leading coefficient. These candidates are too many to list; a graph of the polynomial points to the one
    below.
candidate-values = Writing $p$ for the polynomial, we find
candidate-found = Testing them in turn gives the root ${ $root }$.
how-to-divide-out =
    Divide synthetically: bring the first coefficient down, then multiply each sum by the root and add it to the
    next coefficient. The last sum is 0, and the others are the quotient.
biquadratic = Only even powers occur, so this is a quadratic in $\mu = ⟦var⟧^2$.
square-roots = Each $\mu$ gives the two roots { "$⟦var⟧ = \\pm \\sqrt{\\mu}$" }.
complex-square-roots =
    Each $\mu = p + q i$ has two square roots. Their real parts are { "$\\pm \\sqrt{(|\\mu| + p)/2}$" } and their
    imaginary parts { "$\\pm \\sqrt{(|\\mu| - p)/2}$" }, where $|\mu|^2$ is the constant term.
binomial =
    Only the highest power and the constant occur, so the { $count } roots lie evenly on a circle, for
    $j = 0, \ldots, { $last }$.
divides-binomial = Its roots are among those of a simpler polynomial:
cofactor-no-root = None of them is a root.
cofactor-quotient-no-root = None of them is a root.
cofactor-still-product = Factoring by undetermined coefficients gives
compare-coefficients = Try $(⟦var⟧^2 + a ⟦var⟧ + b)(⟦var⟧^2 + c ⟦var⟧ + d)$. Comparing coefficients gives
try-divisors = Testing the factorizations of $b d$ gives
cofactor-factorization = Hence
factors-over-field = The eigenvalues are the roots of this polynomial. Over the field of the entries it factors as
irreducible-over-field =
    The eigenvalues are the roots of this polynomial, which is irreducible over the field of the entries.
factorization-over-field = Hence
root-by-trial = One root is found by trial. Divide it out.
no-root-in-field = There is no root in the field of the entries.

## Newton’s steps

newton-rule =
    Find the roots of $f$ by Newton’s steps { "$t_{k+1} = t_k - f(t_k)/f'(t_k)$" }. Dividing synthetically by
    $⟦var⟧ - t_k$ leaves $f(t_k)$ as the last sum, and dividing the quotient again leaves $f'(t_k)$.
newton-next-factor = Do the same with the next factor.
newton-bracket = The sign of $f$ changes between these two points, so a root lies there. Start from the middle.
newton-complex =
    More than one pair of roots is not real. The same steps work with complex numbers; start where a rough table
    of $|f|$ in the upper half-plane is small.
newton-settled = The value repeats, so this is ${ $eigenvalue }$.
newton-too-close =
    This root lies so close to another, or to the edge between two roundings, that the steps need more digits
    than are shown.
newton-quadratic =
    The roots found leave a quadratic $⟦var⟧^2 - s ⟦var⟧ + p$. The coefficients of $f$ give the sum and the
    product of all its roots, and so the sum $s$ and the product $p$ of the last two.

## Eigenvectors

left-as-columns = Each is written here as a column $⟦y⟧$, with { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }.
eigenvectors = Eigenvectors
left-eigenvectors = Left eigenvectors
conjugate = Since $⟦A⟧$ is real and this eigenvalue is the conjugate of ${ $other }$, take the conjugate eigenvector:
by-conjugation = By conjugation,
after-scaling = , or after scaling
scale-to-simplest = Any non-zero multiple is an eigenvector too, so we may take
scale-by-first = Divide by the first non-zero component:
scale-by-last = Divide by the last non-zero component:
scale-by-largest = Divide by the component of largest modulus:
scale-to-length-one = Normalize it, with the first non-zero component positive:
gives-eigenvector = This gives an eigenvector.
gives-another-eigenvector = It gives another, independent of those before.
eigenspace = The eigenspace is $E({ $eigenvalue }{ ") = \\operatorname{span}\\{" }{ $vectors }{ "\\}$" }.
check-eigenvector = { $count ->
    [one] the product is the eigenvalue times the vector.
   *[other] each product is the eigenvalue times the vector.
}
check-residual = the residuals are zero up to rounding.

## Row reduction

entries-rounded =
    The entries are rounded, but the zeros are exact. On an arrow, { "$a_{ij}$" } is the entry in row $i$ and column
    $j$ of the preceding matrix.
row-reduces-to = row reduces to
every-vector = , so every non-zero vector is an eigenvector. A basis is
has-zero-column = has only zeros in column { $number }. As the eigenvalue is simple, its eigenspace is spanned by
taking = Taking
solutions-are = { $count ->
    [one] The solutions are the multiples of
   *[other] There are { $count } free variables, and a basis of the solutions is
}
put-free-variable = { $count ->
    [1] Putting ${ $name } = 1$ gives an eigenvector.
   *[other] Putting ${ $name } = 1$, with every other free variable 0, gives an eigenvector.
}

## Tables from the adjugate

first-lines = { $line ->
    [row] The first row of each matrix gives
   *[column] The first column of each matrix gives
}
how-to-divide =
    Evaluate each component by synthetic division. Write its coefficients in a line and bring the first down;
    then multiply each sum by $⟦λ⟧$ and add the product to the next coefficient. The last sum is the value.
table-left-out = Its table is as long as the first, and is left out. The last sums make an eigenvector.
last-sums = The last sums form an eigenvector.
adjugate-gives-rank =
    The adjugate is not zero here, so $⟦A⟧ - ⟦λ⟧ I$ has rank { $rank }, and this repeated eigenvalue has only one
    independent eigenvector.
lines-vanish = { $line ->
    [row] Every row is zero at this eigenvalue. Dividing out the factor that they share leaves eigenvectors, so
        drop the last sum and divide again by the same $⟦λ⟧$, { $division } times in all.
   *[column] Every column is zero at this eigenvalue. Dividing out the factor that they share leaves eigenvectors,
        so drop the last sum and divide again by the same $⟦λ⟧$, { $division } times in all.
}
take-first-line = { $line ->
    [row] Take the first row.
   *[column] Take the first column.
}
take-second-line = { $line ->
    [row] The first row gives the zero vector here, so take row 2.
   *[column] The first column gives the zero vector here, so take column 2.
}
take-later-line = { $line ->
    [row] The first { $count } rows give the zero vector here, so take row { $number }.
   *[column] The first { $count } columns give the zero vector here, so take column { $number }.
}
take-another-line = { $line ->
    [row] For another independent eigenvector, take row { $number }.
   *[column] For another independent eigenvector, take column { $number }.
}
weigh-lines = { $line ->
    [row] No single row gives another eigenvector, as can happen when the Jordan blocks differ in size. Add up the
        rows with weights $w$ that make the remainders of division { $division } cancel, and divide once more.
   *[column] No single column gives another eigenvector, as can happen when the Jordan blocks differ in size. Add up
        the columns with weights $w$ that make the remainders of division { $division } cancel, and divide once
        more.
}

## Companion forms

companion-one-block =
    Take 1 for the component at one end. Each equation then gives the next component, and the last is the
    characteristic equation.
companion-blocks =
    Let $t_j$ be the component at one end of block $j$. The equations of the block then give its other components in
    turn:
another-scale-factors = Another independent solution of $M t = 0$ is
solve-scale-factors = Solve $M t = 0$ from block to block.
carry-back = Substitute the eigenvalue, and transform back to an eigenvector of $⟦A⟧$.
companion-left-over = One equation of each block remains. Together they form the system $M t = 0$ for the $t_j$.

## Traces

add-diagonals = Add up each diagonal.

## Determinants

determinants-of-three = Expand a determinant of order 3 along its row with most zeros, or else the first.
determinants-by-clearing =
    Adding a multiple of one row to another keeps a determinant. So clear the column of the marked entry, and
    expand along it, until order 3 is left.

## The inverse

inverse = Inverse
singular =
    The constant term of the characteristic polynomial is $\det(-⟦A⟧)$. It is 0, so $⟦A⟧$ is singular and has no
    inverse.
check-inverse = { "$⟦A⟧ ⟦A⟧^{-1} = I$" }.
gauss-jordan =
    The constant term of the characteristic polynomial is not 0, so $⟦A⟧$ is invertible. Write $I$ beside it, and
    reduce the left half to $I$.
right-half = The right half is now the inverse.
right-half-unlisted = The row operations are too many to list. They turn the right half into the inverse.
answer-singular = $⟦A⟧$ is singular, so it has no inverse.

## Eigenvectors that no method has found

left-by-transpose =
    A left eigenvector satisfies { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }, so it is an eigenvector of { "$⟦A⟧^{T}$" }.
adjugate-from-polynomial =
    At an eigenvalue, any column of { "$\\operatorname{adj}" }(⟦var⟧ I -
    { $matrix })$ that is not zero is an eigenvector. From the highest power down, its coefficients are $B_0 =
    I$ and $B_k = { $matrix } { "B_{k-1}" } + p_k I$, where $p_k$ is the coefficient of { "$⟦var⟧^{n-k}$" } in
    the characteristic polynomial.

## The minimal polynomial

minimal-polynomial = Minimal polynomial
answer-minimal = The minimal polynomial is
answer-jordan-form = The Jordan form is
answer-inverse = The inverse is
minimal-same-factors =
    The minimal polynomial has the same irreducible factors as the characteristic polynomial, perhaps to lower
    powers.
minimal-no-repeats = The characteristic polynomial has no repeated factor, so it is the minimal polynomial.
minimal-from-multiplicities =
    ${ $eigenvalue }$ has algebraic multiplicity { $algebraic } and geometric multiplicity { $geometric }, so its
    largest Jordan block has size { $size }. That is the exponent of its factor in the minimal polynomial.
check-minimal = $m(⟦A⟧) = 0$.
minimal-power =
    The following factor $f$ has multiplicity { $multiplicity }. Its exponent in the minimal polynomial is the least
    $k$ for which $f(⟦A⟧)^k$ has rank { $rank }.

## The Jordan form and diagonalization

jordan-form = Jordan form
diagonalization = Diagonalization
not-diagonalizable =
    $⟦A⟧$ is not diagonalizable: ${ $eigenvalue }$ has algebraic multiplicity { $multiplicity } but geometric
    multiplicity { $dimension }.
diagonalizable = { $numbers ->
    [complex] The eigenvectors form a basis, so $⟦A⟧$ is diagonalizable over the complex numbers. They are the columns
        of $⟦P⟧$, and their eigenvalues stand in the same order on the diagonal of ${ $form }$.
   *[real] The eigenvectors form a basis, so $⟦A⟧$ is diagonalizable. They are the columns of $⟦P⟧$, and their
        eigenvalues stand in the same order on the diagonal of ${ $form }$.
}
answer-similar = $⟦A⟧ = ⟦P⟧ { $form }{ " ⟦P⟧^{-1}$" }, with
answer-not-diagonalizable = $⟦A⟧$ is not diagonalizable:
has-multiplicities = has algebraic multiplicity { $algebraic } but geometric multiplicity { $geometric }.
answer-only-complex = $⟦A⟧$ is diagonalizable over the complex numbers, but not over the real numbers.
form-is-diagonal = The Jordan form is diagonal, so take ${ $form } = { $earlier }$, with the same $⟦P⟧$.
basis-from-above = Take $⟦P⟧$ and ${ $form }$ from above.
take = Take
invert-orthogonal = The columns of $⟦P⟧$ are orthonormal, so its inverse is its transpose.
invert-order-two = To invert $⟦P⟧$, swap its diagonal entries, negate the other two, and divide by the determinant.
invert-basis = To invert $⟦P⟧$, row reduce $[⟦P⟧ \mid I]$.
invert-by-left-vectors =
    Each row of { "$⟦P⟧^{-1}$" } is a left eigenvector: a solution of { "$⟦y⟧^{T} (⟦A⟧ - ⟦λ⟧ I) = 0$" }, scaled
    so that its product with its own column of $⟦P⟧$ is 1 and with any other 0.
check-basis-inverse = { "$⟦P⟧^{-1} ⟦P⟧ = I$" } with the exact entries.
too-few-eigenvectors = { $count ->
    [one] ${ $eigenvalue }$ has multiplicity { $multiplicity } but only one independent eigenvector.
   *[other] ${ $eigenvalue }$ has multiplicity { $multiplicity } but only { $count } independent eigenvectors.
}
solve-for-generalized = For a generalized eigenvector, solve
that-is = , whose augmented matrix is
one-solution = One solution is
start-chain-with = To avoid fractions, start the chain with the eigenvector
block-for-each-eigenvector =
    There are as many Jordan blocks as independent eigenvectors, so their sizes are { $sizes }.
block-sizes = So the Jordan blocks have the sizes { $sizes }.
chains = Build Jordan chains, in which $⟦A⟧ - ⟦λ⟧ I$ maps each vector to the one before it, and the first to zero.
chains-into-columns =
    The columns of $⟦P⟧$ are the eigenvectors, each followed by its generalized eigenvectors. Each such chain gives a
    Jordan block of $J$, with the eigenvalue on the diagonal and ones above it.
check-similar = $⟦A⟧ ⟦P⟧ = ⟦P⟧ { $form }$ with the exact entries, and the columns of $⟦P⟧$ are independent.
null-spaces =
    Let ${ $n } = ⟦A⟧ - { $eigenvalue } I$. The number of Jordan blocks of size at least $j$ is $\dim \ker { $n }^j -
    \dim \ker { $n }{ "^{j-1}$" }.
chain-of-one = For a block of size 1, take an eigenvector that is independent of those already chosen.
chain-start =
    For a block of size { $size }, take ${ $vector }$ in the null space of ${ $power }$ but not of ${ $lower }$,
    and multiply by ${ $n }$.
chain-independent = The resulting eigenvector must be independent of those already chosen.

## The table of results

column-eigenvalue = Eigenvalue
column-multiplicity = Multiplicity
column-algebraic = Algebraic multiplicity
column-geometric = Geometric multiplicity
with-multiplicity = (multiplicity { $count })
answer-eigenvalues = { $count ->
    [one] The only eigenvalue is
   *[other] The eigenvalues are
}
answer-only-eigenpair = The only eigenvalue, with a basis of its eigenspace, is
answer-eigenpairs = { $sides ->
    [left] The eigenvalues, each with a basis of its left eigenvectors, are
    [both] The eigenvalues, each with its right and left eigenvectors, are
   *[right] The eigenvalues and their eigenvectors are
}
lettered = ({ $letter }) { $title }
part-letters = abcdefghijklmnopqrstuvwxyz
part = Part ({ $letter })
recall = From part ({ $letter }) we have
consider-matrix = Consider the matrix
matrix-of-problem = Let $⟦A⟧$ be the matrix of Problem { $label }.

## A matrix from its eigenpairs

eigenpairs = The eigenpairs
ask-eigenpairs =
    $⟦A⟧$ is the real ${ $order } \times { $order }$ matrix with the eigenvalues and eigenvectors that are shown
    below.
eigenpairs-numbered =
    The question gives the eigenvalues and their eigenvectors. Number them by decreasing modulus.
eigenpairs-conjugates = $⟦A⟧$ is real, so the conjugate of a complex pair is a pair too.
eigenpairs-rescaled = Any multiple of an eigenvector will do, so take these.
matrix = The matrix
ask-matrix = Find $⟦A⟧$.
ask-companion =
    Write the recurrence as { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" }, where { "$x_{⟦k⟧}$" } lists successive terms, the latest first.
matrix-from-pairs = Multiply $⟦A⟧ ⟦P⟧ = ⟦P⟧ ⟦D⟧$ on the right by { "$⟦P⟧^{-1}$" }.

## Powers and recurrences

powers = Powers
ask-powers-formula = Find a formula for { "$⟦A⟧^{⟦k⟧}$" }.
ask-orbit-formula = For { $start }, find a formula for { "$⟦A⟧^{⟦k⟧} x_0$" }.
ask-distribution-formula =
    Row $i$ of $⟦A⟧$ holds the probabilities of moving from state $i$. For { $start }, find a formula for
    { "$x_0^{T} ⟦A⟧^{⟦k⟧}$" }.
ask-recurrence-formula = Write the recurrence in matrix form, and find a formula for { "$a_{⟦k⟧}$" }.
ask-limit = Find the limit as $⟦k⟧ \to \infty$, if it exists.
ask-values = Give { $values }.
powers-by-form =
    In a power of $⟦P⟧ { $form }{ " ⟦P⟧^{-1}$" } the inner factors { "$⟦P⟧^{-1} ⟦P⟧$" } cancel, so only ${ $form }$
    is raised to the power.
powers-of-diagonal = A diagonal matrix is raised to a power entry by entry.
powers-of-blocks =
    By the binomial theorem, the power of a Jordan block has { "$\\binom{⟦k⟧}{j} ⟦λ⟧^{⟦k⟧ - j}$" } on its $j$-th
    superdiagonal.
split-off-eigenvalue = Write $⟦A⟧ = ⟦λ⟧ I + N$. The two terms commute, and $N$ is nilpotent.
split-off-real-part = Write $⟦A⟧ = a I + B$, where $a$ is the real part of the eigenvalues. The two terms commute.
by-binomial-theorem = , so the binomial theorem gives
acts-as-i-with = So this matrix multiplies like $i$. In polar form the eigenvalue has
by-de-moivre = , and de Moivre’s formula gives
powers-by-rows = The rows of $⟦A⟧$ hold the probabilities, so the distribution is a row, and multiplies from the left.
weights-of-chains = Write $x_0$ as a linear combination of the columns of $⟦P⟧$, by solving $⟦P⟧ c = x_0$:
expand-in-eigenvectors = Write $x_0$ as a linear combination of the eigenvectors, with coefficients $c_j$:
check-weights = the weights give the initial vector.
powers-of-eigenvectors = $⟦A⟧$ multiplies each eigenvector by its eigenvalue, so
powers-polar =
    Write a complex eigenvalue as $r (\cos \theta + i \sin \theta)$. Its power is
    { "$r^{⟦k⟧} (\\cos ⟦k⟧ \\theta + i \\sin ⟦k⟧ \\theta)$" }, and its term and the conjugate one add up to twice
    the real part.
powers-at-zero = The terms of the eigenvalue 0 vanish for $⟦k⟧ \ge { $first }$.
recurrence-last-component = { "$a_{⟦k⟧}$" } is the last component of { "$x_{⟦k⟧} = ⟦A⟧^{⟦k⟧} x_0$" }.
no-negative-powers = $⟦A⟧$ is singular, so it has no negative powers.
limit-grows = Since $|{ $eigenvalue }| > 1$, its term is unbounded.
limit-turns = Since $|{ $eigenvalue }| = 1$ but ${ $eigenvalue } \ne 1$, its term oscillates.
limit-drifts = The term of the eigenvalue 1 has a factor $⟦k⟧$, so it is unbounded.
limit-decays = { $count ->
    [0] The formula does not depend on $⟦k⟧$.
    [one] Since { $bounds }, the term of this eigenvalue tends to zero as $⟦k⟧ \to \infty$.
   *[other] Since { $bounds }, the terms of these eigenvalues tend to zero as $⟦k⟧ \to \infty$.
}
holds-from = for $⟦k⟧ \ge { $first }$.
limit-is = The limit is
no-limit = There is no limit as $⟦k⟧ \to \infty$.
holds-for-negative = $⟦A⟧$ is invertible, so the formula holds for negative exponents too.
recurrence = The recurrence as a matrix
recurrence-as-matrix = { $count ->
    [one] Take { "$a_{⟦k⟧}$" } as the only component of { "$x_{⟦k⟧}$" }.
   *[other] Collect { $count } successive terms in a vector { "$x_{⟦k⟧}$" }, the latest first:
}

## Exponentials and differential equations

exponential = The matrix exponential
ask-exponential = Find { "$e^{⟦A⟧ ⟦t⟧}$" }.
exponential-by-form =
    Each term of the series for { "$e^{⟦A⟧ ⟦t⟧}$" } has $⟦A⟧^j = ⟦P⟧ { $form }{ "^j ⟦P⟧^{-1}$" }, so only the
    exponential of ${ $form } ⟦t⟧$ is needed.
exponential-of-diagonal = It is diagonal, with the entries { "$e^{⟦λ⟧ ⟦t⟧}$" }.
exponential-of-blocks =
    The exponential of a Jordan block has { "$e^{⟦λ⟧ ⟦t⟧}$" } on the diagonal, and
    { "$\\frac{⟦t⟧^j}{j!} e^{⟦λ⟧ ⟦t⟧}$" } on the $j$-th superdiagonal.
series-ends = , so the exponential series terminates, and
acts-as-i =
    The powers of this matrix follow the same pattern as those of $i$, so Euler’s formula holds with it in place of
    $i$:
exponential-pairs =
    The terms of two conjugate eigenvalues add up to twice the real part of one, and
    { "$e^{(a + b i) ⟦t⟧} = e^{a ⟦t⟧} (\\cos b ⟦t⟧ + i \\sin b ⟦t⟧)$" }.
ode = The differential equation
ask-ode = { $numbers ->
    [complex] Find the general solution of $x' = ⟦A⟧ x$.
   *[real] Find the general real solution of $x' = ⟦A⟧ x$.
}
ask-initial-value = { $numbers ->
    [complex] Find the general solution of $x' = ⟦A⟧ x$, and the solution with { $start }.
   *[real] Find the general real solution of $x' = ⟦A⟧ x$, and the solution with { $start }.
}
ode-eigenvector = An eigenvector $⟦x⟧$ for $⟦λ⟧$ gives the solution { "$e^{⟦λ⟧ ⟦t⟧} ⟦x⟧$" }.
ode-generalized =
    A generalized eigenvector $w$ with $(⟦A⟧ - ⟦λ⟧ I) w = ⟦x⟧$ gives a second solution,
    { "$e^{⟦λ⟧ ⟦t⟧} (w + ⟦t⟧ ⟦x⟧)$" }.
ode-longer-chain =
    The next vector of the chain gives { "$e^{⟦λ⟧ ⟦t⟧} (w_2 + ⟦t⟧ w_1 + \\frac{1}{2} ⟦t⟧^2 ⟦x⟧)$" }, and so on.
ode-pair =
    For a conjugate pair, the real and imaginary parts of one complex solution are two real solutions. By Euler’s
    formula,
ode-take-parts = Take the real and imaginary parts of
check-ode = the derivative of each solution is $⟦A⟧$ times it, and at $⟦t⟧ = 0$ they are independent.
ode-combine = The general solution is a linear combination of these solutions.
ode-at-zero = At $⟦t⟧ = 0$ the initial condition gives
general-solution = The general solution is
solution-with = The solution with
is = is

## Phase portraits

phase-portrait = Phase portrait
ask-portrait = { $time ->
    [discrete] For { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" }, give the type and the stability of the origin, and sketch some
        orbits.
   *[continuous] For $x' = ⟦A⟧ x$, give the type and the stability of the origin, and sketch the phase portrait.
}
ask-trajectory = Include the solution from { $start }.
portrait-rule = { $time ->
    [discrete] The component along an eigenvector grows if $|⟦λ⟧| > 1$ and decays if $|⟦λ⟧| < 1$.
   *[continuous] A solution { "$e^{⟦λ⟧ ⟦t⟧} ⟦x⟧$" } grows if the real part of $⟦λ⟧$ is positive, and decays if it is
        negative.
}
portrait-reason = { $kind ->
    [star] The eigenvalue is repeated and every non-zero vector is an eigenvector, so the origin is a star node.
    [degenerate-node] The eigenvalue is repeated and has only one independent eigenvector, so the origin is a
        degenerate node.
    [centre] The eigenvalues are complex, and solutions neither grow nor decay. They lie on ellipses, and the
        origin is a centre.
   *[saddle] The component along one eigenvector grows and the other decays, so the origin is a saddle point.
}
portrait-node-or-spiral = { $kind ->
    [node-sink] The eigenvalues are distinct and negative, so the origin is a node.
    [node-source] The eigenvalues are distinct and positive, so the origin is a node.
    [node-attractor] The eigenvalues are real, distinct and less than 1 in modulus, so the origin is a node.
    [node-repellor] The eigenvalues are real, distinct and greater than 1 in modulus, so the origin is a node.
    [spiral-attractor] The eigenvalues are complex, of modulus less than 1, so the origin is a spiral point.
    [spiral-repellor] The eigenvalues are complex, of modulus greater than 1, so the origin is a spiral point.
    [spiral-source] The eigenvalues are complex with a positive real part, so the origin is a spiral point.
   *[spiral-sink] The eigenvalues are complex with a negative real part, so the origin is a spiral point.
}
portrait-borderline = { $time ->
    [discrete] An eigenvalue is $1$ or $-1$, so its eigenvectors keep their length. This is a borderline case.
   *[continuous] An eigenvalue is $0$, so every point of its eigenspace is an equilibrium.
}
portrait-stability = { $stability ->
    [asymptotically-stable] Every solution tends to the origin.
    [stable] Every solution is bounded, but the origin does not attract the solutions near it.
    [repels] Every non-zero solution is unbounded.
    [drifts] There is only one independent eigenvector, so some solutions grow linearly and are unbounded.
   *[unstable] Some solutions that start arbitrarily near the origin are unbounded.
}
check-portrait = the trace and the determinant give the same stability.
portrait-flips = A negative eigenvalue changes the sign of its component at each step, so the points alternate sides.
portrait-tangent =
    Near the origin the trajectories are tangent to the eigenvector for ${ $slow }$, the eigenvalue nearer to 0. Far
    from it they become parallel to the eigenvector for ${ $fast }$.
portrait-turn = { $sense ->
    [clockwise] The rotation is clockwise, since the velocity at $(1⟦,⟧ 0)$ points down:
   *[anticlockwise] The rotation is anticlockwise, since the velocity at $(1⟦,⟧ 0)$ points up:
}
portrait-turn-discrete = { $sense ->
    [clockwise] The rotation is clockwise, since the image of $(1⟦,⟧ 0)$ lies below the $x_1$-axis:
   *[anticlockwise] The rotation is anticlockwise, since the image of $(1⟦,⟧ 0)$ lies above the $x_1$-axis:
}
portrait-answer = Type: **{ $kind }**. The origin is **{ $stability }**.
portrait-caption = { $time ->
    [discrete] Orbits, with a dot for each step.
   *[continuous] Trajectories, with arrows in the direction of increasing time.
}
portrait-caption-eigenlines = { $count ->
    [one] The dashed line is spanned by the eigenvector.
   *[other] The dashed lines are spanned by the eigenvectors.
}
portrait-caption-start = The solution from the initial point is bold.
# From here to the next heading, messages are plain text.
portrait-description = { $lines ->
    [0] A phase portrait: { $kind }, { $stability }. The paths go round the origin.
    [one] A phase portrait: { $kind }, { $stability }. One line of eigenvectors runs through the origin.
   *[other] A phase portrait: { $kind }, { $stability }. Two lines of eigenvectors cross at the origin.
}
brief-portrait = { $kind }, { $stability }
portrait-stable = { $stability ->
    [asymptotically-stable] asymptotically stable
    [stable] stable but not asymptotically stable
   *[unstable] unstable
}
portrait-type = { $kind ->
    [saddle] saddle
    [centre] centre
    [node-sink] nodal sink
    [node-source] nodal source
    [node-attractor] attracting node
    [node-repellor] repelling node
    [star-sink] stable star node
    [star-source] unstable star node
    [star-attractor] attracting star
    [star-repellor] repelling star
    [degenerate-node-sink] degenerate nodal sink
    [degenerate-node-source] degenerate nodal source
    [degenerate-node-attractor] attracting degenerate node
    [degenerate-node-repellor] repelling degenerate node
    [spiral-sink] spiral sink
    [spiral-source] spiral source
    [spiral-attractor] spiral attractor
    [spiral-repellor] spiral repellor
    [equilibria] line of equilibria
   *[borderline] borderline case
}

## The real form, and Dunford’s decomposition

real-form = The real form
ask-real-form =
    Write { "$⟦A⟧ = ⟦P⟧ C ⟦P⟧^{-1}$" } with real matrices, where $C$ is block diagonal, with a rotation-scaling block
    for each pair of complex eigenvalues. Give each angle and scale factor, or show that there is no such form.
real-form-impossible = Any such $C$ is diagonalizable over the complex numbers, so there is no such form.
real-form-splitting =
    Split an eigenvector for $a - b i$, with $b > 0$, as $p + i q$. Then $⟦A⟧ p = a p + b q$ and $⟦A⟧ q = -b p + a
    q$. So $p$ and $q$ are columns of $⟦P⟧$, and $C$ has the block
real-form-parts =
    If $p + i q$ is an eigenvector for $a - b i$, then $p$ and $q$ are columns of $⟦P⟧$, and $C$ has the block
real-form-real-eigenvalue = A real eigenvalue goes on the diagonal of $C$, and its eigenvector into $⟦P⟧$.
real-form-diagonal =
    Every eigenvalue is real, so nothing rotates: $C$ is diagonal, and the columns of $⟦P⟧$ are the eigenvectors.
real-form-rotation =
    With $a + b i = r (\cos \theta + i \sin \theta)$, the block rotates by the angle $\theta$, in radians, and
    scales by { "$r = \\sqrt{a^2 + b^2}$" }.
answer-rotation = The scale factor and the angle of rotation, in radians, are
dunford = Dunford’s decomposition
ask-dunford = Write $⟦A⟧ = D + N$, where $D$ is diagonalizable, $N$ is nilpotent, and $D N = N D$.
dunford-diagonalizable =
    Every eigenvalue has as many independent eigenvectors as its multiplicity. So $⟦A⟧$ is itself diagonalizable,
    and $D = ⟦A⟧$ and $N = 0$.
dunford-one-eigenvalue =
    $D$ has the eigenvalues of $⟦A⟧$, and a diagonalizable matrix with just one eigenvalue is that number times
    $I$.
dunford-rule = The diagonal part of $J$ commutes with the rest, which is nilpotent. Conjugating it by $⟦P⟧$ gives $D$:
answer-dunford = $⟦A⟧ = D + N$, with
check-dunford = $D N = N D$ and ${ $power } = 0$, and $D$ is diagonalizable.

## Markov chains

steady-state = The steady state
ask-steady-state = { $line ->
    [rows] Row $i$ of $⟦A⟧$ holds the probabilities of moving from state $i$ of a Markov chain. Find its steady
        states, and decide whether the chain converges.
   *[columns] Column $j$ of $⟦A⟧$ holds the probabilities of moving from state $j$ of a Markov chain. Find its steady
        states, and decide whether the chain converges.
}
steady-state-rule = { $line ->
    [rows] A steady state is a probability vector $q$ with { "$q^{T} ⟦A⟧ = q^{T}$" }, so solve
        { "$(⟦A⟧^{T} - I) x = 0$" }.
   *[columns] A steady state is a probability vector $q$ with $⟦A⟧ q = q$, so solve $(⟦A⟧ - I) x = 0$.
}
steady-state-solve = { $line ->
    [rows] Solve { "$(⟦A⟧^{T} - I) x = 0$" }.
   *[columns] Solve $(⟦A⟧ - I) x = 0$.
}
steady-state-from-above = The solutions are the eigenvectors for the eigenvalue 1, found above.
steady-state-unlisted = The row operations are too many to list. Each free variable gives one solution.
steady-state-divide = Divide a solution by the sum of its components to get a probability vector:
normalizing = Normalizing gives
answer-steady-state = { $count ->
    [one] The steady state is
   *[other] The steady states are the convex combinations of
}
check-steady-state = { $line ->
    [rows] { "$q^{T} ⟦A⟧ = q^{T}$" }, and no component is negative.
   *[columns] $⟦A⟧ q = q$, and no component is negative.
}
chain-irreducible =
    Every state can be reached from every other, so the states form one closed class, and the steady state is unique.
chain-regular =
    All entries of $⟦A⟧$ are positive, so the chain is regular: it has a unique steady state, and converges to it.
chain-aperiodic = Since every closed class of states is aperiodic, { "$⟦A⟧^{⟦k⟧}$" } converges.
chain-absorbing = { $count ->
    [one] State { $states } is absorbing.
   *[other] States { $states } are absorbing.
}
chain-reducible = { $count ->
    [one] The chain is reducible: its only closed class is { $classes }.
   *[other] The chain is reducible: its closed classes are { $classes }, and each has its own steady state.
}
chain-transient = { $count ->
    [one] State { $states } is transient.
   *[other] States { $states } are transient.
}
chain-absorption =
    Let row $i$ of $Q$ hold the probabilities of a step from the $i$-th transient state to each transient state,
    and of $R$ those into each closed set. The probabilities $B$ of ending in each set satisfy $B = R + Q B$, so
    solve $(I - Q) B = R$.
column-from-state = From state
column-ends-in = Ends in { $states }
check-absorption = from each state, the probabilities add up to 1.
chain-periodic = The class of the states { $states } has period { $period }, so { "$⟦A⟧^{⟦k⟧}$" } does not converge.
chain-settles = The chain converges to $q$ from every initial distribution.
chain-settles-by-start = The chain converges, but its limit depends on the initial distribution.
chain-can-stay = State { $state } has a positive probability of staying where it is, so its class is aperiodic.
chain-returns = The return times to the states { $states } have greatest common divisor 1, so this class is aperiodic.

## Symmetric matrices and singular values

orthonormal-rule = Eigenvectors of a symmetric matrix for different eigenvalues are orthogonal.
normalize = Normalize the eigenvectors:
orthonormalize = Find an orthonormal basis of each eigenspace.
gram-schmidt = Apply the Gram–Schmidt process: subtract from each vector its projections on the earlier ones.
by-gram-schmidt = Gram–Schmidt gives
already-orthogonal = The eigenvectors are already orthogonal.
check-orthonormal = the vectors are orthonormal.
axes-from-above = Take the orthonormal eigenvectors $q_j$ from above.
orthogonal-diagonalization = { $numbers ->
    [complex] Unitary diagonalization
   *[real] Orthogonal diagonalization
}
ask-orthogonal-diagonalization =
    Find an orthogonal $Q$ and a diagonal $⟦D⟧$ with { "$⟦A⟧ = Q ⟦D⟧ Q^{T}$" }, or show that there are none.
not-symmetric =
    $⟦A⟧$ is not orthogonally diagonalizable, since it is not symmetric: its entries at $({ $row }, { $column })$ and
    $({ $column }, { $row })$ differ.
orthogonal-columns =
    The $q_j$ are the columns of $Q$, and their eigenvalues stand in the same order on the diagonal of $⟦D⟧$.
answer-orthogonal = { "$⟦A⟧ = Q ⟦D⟧ Q^{⟦T⟧}$" }, with
quadratic-form = The quadratic form
ask-quadratic-form =
    Write out the quadratic form { "$f(x) = x^{T} ⟦A⟧ x$" }. Find its principal axes, decide whether it is
    definite, and find its largest and smallest values on the unit sphere.
quadratic-form-symmetric-part = $⟦A⟧$ is not symmetric, so use its symmetric part, which gives the same form:
principal-axes = The principal axes
quadratic-form-on-axes =
    The $q_j$ are the principal axes. If they are the columns of $Q$, the substitution $x = Q y$ leaves a sum of
    squares whose coefficients are the eigenvalues.
quadratic-form-extremes = $Q$ preserves length, so on the unit sphere $f$ is a weighted mean of the eigenvalues.
answer-axes = The principal axes are the columns $q_j$ of
answer-definiteness = { $kind ->
    [zero] The form is zero.
    [positive-definite] All eigenvalues are positive, so the form is positive definite.
    [positive-semidefinite] One eigenvalue is 0 and none is negative, so the form is positive semidefinite.
    [negative-definite] All eigenvalues are negative, so the form is negative definite.
    [negative-semidefinite] One eigenvalue is 0 and none is positive, so the form is negative semidefinite.
   *[indefinite] There are eigenvalues of both signs, so the form is indefinite.
}
answer-extremes = Its extreme values on the unit sphere are the largest and the smallest eigenvalue:
definiteness = { $kind ->
    [zero] zero
    [positive-definite] positive definite
    [positive-semidefinite] positive semidefinite
    [negative-definite] negative definite
    [negative-semidefinite] negative semidefinite
   *[indefinite] indefinite
}
svd = The singular value decomposition
ask-svd = Find a singular value decomposition { "$⟦A⟧ = U \\Sigma V^{⟦T⟧}$" }.
svd-rule =
    The columns of $V$ are orthonormal eigenvectors of the matrix ${ $matrix }{ " = ⟦A⟧^{⟦T⟧} ⟦A⟧$" },
    and the singular values are the square roots of its eigenvalues. Find those first.
svd-right = The columns of $V$
svd-left = The singular values, and the columns of $U$
svd-images =
    Each non-zero eigenvalue gives a singular value $\sigma_j$, and $⟦A⟧ v_j = \sigma_j u_j$ gives a column of $U$.
svd-complete = The remaining columns of $U$ are an orthonormal basis of the solutions of { "$⟦A⟧^{⟦T⟧} z = 0$" }.
check-svd = $⟦A⟧ V = U \Sigma$, and the columns of $U$ are orthonormal.
answer-svd = { "$⟦A⟧ = U \\Sigma V^{⟦T⟧}$" }, with
ask-unitary = Find a unitary $Q$ and a diagonal $⟦D⟧$ with { "$⟦A⟧ = Q ⟦D⟧ Q^{*}$" }, or show that there are none.
hermitian = $⟦A⟧$ equals its conjugate transpose { "$⟦A⟧^{*}$" }: it is Hermitian, and so normal.
normal-rule =
    Such matrices exist if and only if $⟦A⟧$ is normal, that is, commutes with its conjugate transpose
    { "$⟦A⟧^{*}$" }.
not-normal = $⟦A⟧$ is not unitarily diagonalizable, since { "$⟦A⟧ ⟦A⟧^{*} \\ne ⟦A⟧^{*} ⟦A⟧$" }.
unitary-rule =
    Eigenvectors of a normal matrix for different eigenvalues are orthogonal in the inner product
    { "$u \\cdot v = v^{*} u$" }.

## Testing vectors

verify = Testing vectors
ask-verify = { $count ->
    [one] Decide whether { $vectors } is an eigenvector of $⟦A⟧$, and if so give its eigenvalue.
   *[other] Decide which of { $vectors } are eigenvectors of $⟦A⟧$, and give their eigenvalues.
}
verify-rule = A non-zero vector is an eigenvector if $⟦A⟧$ maps it to a multiple of itself.
verify-zero = ${ $name }$ is the zero vector, which is never an eigenvector.
verify-fails =
    This is not a multiple of the vector: the factor that component { $first } requires fails in component
    { $second }.
verify-answer = { $count ->
    [0] No vector given is an eigenvector.
    [one] { $names } is an eigenvector.
   *[other] { $names } are eigenvectors.
}

## Gershgorin discs

gershgorin = Gershgorin discs
ask-gershgorin = Draw the Gershgorin discs of $⟦A⟧$, and say what they tell about its eigenvalues.
gershgorin-rule =
    Each row gives a disc: its centre is the diagonal entry, and its radius is the sum of the absolute values of
    the others. { "$⟦A⟧^{T}$" } has the same eigenvalues, so the columns give discs too.
column-disc = Disc
column-centre = Centre
column-row-radius = Radius by its row
column-column-radius = Radius by its column
gershgorin-check = the radii have the same sum by rows as by columns.
gershgorin-alone = { $line ->
    [row] By rows, disc { $number } meets no other, so it contains exactly one eigenvalue. That is real, or its
        conjugate would be there too:
   *[column] By columns, disc { $number } meets no other, so it contains exactly one eigenvalue. That is real, or its
        conjugate would be there too:
}
gershgorin-connected = { $line ->
    [row] By rows, the discs form one region, which contains all the eigenvalues:
   *[column] By columns, the discs form one region, which contains all the eigenvalues:
}
gershgorin-group = { $line ->
    [row] By rows, discs { $numbers } form a region apart from the others, so it contains exactly { $count }
        eigenvalues, counted with multiplicity:
   *[column] By columns, discs { $numbers } form a region apart from the others, so it contains exactly { $count }
        eigenvalues, counted with multiplicity:
}
gershgorin-invertible = None of these discs contains 0, so $⟦A⟧$ is invertible.
gershgorin-same = The columns give the same discs.
gershgorin-symmetric =
    $⟦A⟧$ is symmetric, so its eigenvalues are real, and these bounds hold for the eigenvalues themselves.
answer-discs = Every eigenvalue lies in the union of the discs
gershgorin-counts = A union of $m$ discs that is disjoint from the others contains exactly $m$ eigenvalues.
gershgorin-caption = The discs of the rows, each numbered at its centre.
gershgorin-holds = { $count ->
    [one] Disc { $numbers } contains exactly one.
   *[other] Discs { $numbers } together contain { $count }.
}
gershgorin-by = { $line ->
    [column] By columns:
   *[row] By rows:
}

## Parameters

ask-parameters = { $count ->
    [one] Let { $letters } be a real number.
   *[other] Let { $letters } be real numbers.
}
ask-when-invertible = For which $⟦par⟧$ is $⟦A⟧$ invertible? Give the inverse.
ask-when-diagonalizable =
    For which $⟦par⟧$ is $⟦A⟧$ diagonalizable over the real numbers, and for which over the complex numbers?
ask-for-which-diagonalizable = For which values of $⟦par⟧$ is $⟦A⟧$ diagonalizable?
check-factors = the factors multiply out to the polynomial.
factor-with-parameter = Factoring gives
no-formula =
    { $names } are the roots of a factor that does not split for a general $⟦par⟧$, and have no short formula:
vectors-hold-for-every-value =
    The reduction assumed that its pivots are not 0. But each vector found satisfies $(⟦A⟧ - ⟦λ⟧ I) ⟦x⟧ = 0$ identically in $⟦par⟧$, so it is an eigenvector wherever it is not zero.
other-sign = Change the sign of the square root throughout.
vectors-from-adjugate =
    At ${ $eigenvalue }$, and at each other root $⟦λ⟧$ of its factor, a column of
    { "$\\operatorname{adj}(⟦λ⟧ I - ⟦A⟧)$" } or of its derivatives gives
check-with-parameter = multiplying out gives the eigenvalue times the vector, whatever $⟦par⟧$ is.
determinant-from-polynomial = Up to sign, the determinant is the constant term of the characteristic polynomial:
never-invertible = So $⟦A⟧$ is not invertible for any $⟦par⟧$.
inverse-by-cofactors =
    If it is not 0, the inverse is the adjugate (the transposed matrix of cofactors) divided by the determinant.
always-invertible =
    It is never 0. The inverse is the adjugate (the transposed matrix of cofactors) divided by the determinant.
nullities-in-general =
    For a general $⟦par⟧$, the null spaces of a repeated eigenvalue have these dimensions. From each power to the
    next, one is gained for each Jordan block of at least that size.
minimal-in-general =
    Each factor has the power at which its null spaces stop growing. So for all but the special values below,
jordan-in-general = A simple eigenvalue has one block of size 1. So for all but the special values below,
has-rank-in-general = { $values ->
    [all] has rank { $rank } for every $⟦par⟧$, so this eigenvalue has geometric multiplicity { $count }.
   *[most] has rank { $rank } for all but finitely many $⟦par⟧$. Then this eigenvalue has algebraic multiplicity
        { $multiplicity } and geometric multiplicity { $count }.
}
diagonalizable-if-distinct = { $numbers ->
    [complex] If the eigenvalues are distinct, $⟦A⟧$ is diagonalizable over the complex numbers. Over the real
        numbers, they must also be real.
   *[real] If the eigenvalues are distinct, $⟦A⟧$ is diagonalizable.
}
generally-diagonalizable = So in general $⟦A⟧$ is diagonalizable.
generally-defective = So in general $⟦A⟧$ is not diagonalizable.
special-values = The special values
event-undefined = An entry is undefined when
event-discriminant = The factor with the roots { $names } has a repeated root when its discriminant vanishes:
event-double-root = We have { $equation } only if the discriminant is zero:
event-equal = { $first } and { $second } coincide when
event-shared = { $count ->
    [one] { $first } coincides with one of { $second } when it is a root of their factor:
   *[other] One of { $first } coincides with one of { $second } when their factors have a common root:
}
factor-of = Let $f$ be the factor whose roots are { $names }.
event-minors = The minors of order { $rank } of ${ $matrix }$ have the greatest common divisor
so-rank-drops = , so the rank drops only for
event-vector = The formulas for the eigenvectors of { $names } may fail when
event-singular = The determinant vanishes when
no-real-solution = No real value of $⟦par⟧$ makes this zero.
that-is-for = , that is, for
roots-of = The roots of
are-real-if = are real if and only if its discriminant satisfies
holds-for-every-value = This holds for every value of $⟦par⟧$.
real-by-interval =
    The number of real eigenvalues can change only at a special value, so it suffices to count the real roots at one
    value in each interval:
all-real = (all real)
not-all-real = (not all real)
cases-complete = { $count ->
    [0] No value of $⟦par⟧$ needs to be treated separately.
   *[other] The general results hold at every other value.
}
ask-of-map = Find the { $results } of ${ $map }$.
ask-over-reals = Work over the real numbers.
ask-when-diagonalizable-over-reals = For which values of $⟦par⟧$ is $⟦A⟧$ diagonalizable over the real numbers?
discriminant-of = The discriminant of
discriminant-is = is
so-no-real-root = , so it has no real root.
real-roots = { $count ->
    [0] The characteristic polynomial has no real root.
   *[other] Only the real roots count as eigenvalues.
}
answer-no-real-eigenvalue = $⟦A⟧$ has no real eigenvalue, and hence no real eigenvector.
answer-not-over-reals =
    $⟦A⟧$ is not diagonalizable over the real numbers, because its characteristic polynomial has roots that are not
    real.
answer-no-real-jordan-form =
    $⟦A⟧$ has no Jordan form over the real numbers, because its characteristic polynomial has roots that are not
    real.
brief-no-real-eigenvalue = no real eigenvalue
quiz-diagonalizable-over-reals = Is $⟦A⟧$ diagonalizable over the real numbers?
quiz-real-eigenvalues = List only the real eigenvalues, and write “{ $word }” in the boxes that are left over.
matrix-form = Matrix form
system-as-matrix = { $forcing ->
    [some] The system is $x' = ⟦A⟧ x + f(⟦t⟧)$, with
   *[none] The system is $x' = ⟦A⟧ x$, with
}
ask-matrix-of-system = Write the system in matrix form, and give its coefficient matrix $⟦A⟧$.
ask-system = Find the general solution of the system.
ask-system-from-start =
    Find the general solution of the system, and the solution that satisfies the initial conditions.
ask-solution-with = Then find the solution with { $start }.
ask-forced = Find the general solution of $x' = ⟦A⟧ x + f(⟦t⟧)$, where { $forcing }.
ask-forcing = The forcing term is { $forcing }.
homogeneous-solution = The homogeneous equation has the general solution
undetermined-vectors = { $count ->
    [one] For a particular solution, use the method of undetermined coefficients, with vectors as the coefficients.
   *[other] For a particular solution, use the method of undetermined coefficients, with vectors as the coefficients. By superposition, each kind of forcing term can be treated separately.
}
take-forcing-part = Consider the forcing term
try-particular = Try a particular solution of the form
try-with-resonance =
    There is resonance: the exponent of the forcing term is an eigenvalue of $⟦A⟧$, and a trial solution of the same
    degree fails. So raise the degree, and try
compare-terms = Substitute it into the equation, and compare like terms:
components-in-order = Take the components of the unknown vectors in this order, and row reduce the augmented matrix.
free-components-zero = Setting the free variables to 0 gives
particular-solution = So a particular solution is
solving-gives = Solving these equations gives
uncouple-by-eigenvectors =
    There is resonance, since an exponent of the forcing term is an eigenvalue. To uncouple the equations, substitute
    $x = ⟦P⟧ y$, where the columns of $⟦P⟧$ are the eigenvectors:
uncoupled-equations = The system becomes
scalar-particular = Solve each of these with an integrating factor, taking 0 as the constant of integration:
add-particular = The general solution is the sum of $x_h$ and $x_p$.
check-particular = the particular solution satisfies the equation.
ode-columns = Its columns are independent solutions.
event-resonance = The particular solution is undefined when
ask-portrait-of-system =
    Give the type and the stability of the equilibrium at the origin, and sketch the phase portrait of the system.
ask-portrait-by-cases = { $time ->
    [discrete] For { "$x_{⟦k⟧+1} = ⟦A⟧ x_{⟦k⟧}$" }, give the type and the stability of the origin for each value of $⟦par⟧$.
    [system] Give the type and the stability of the equilibrium at the origin for each value of $⟦par⟧$.
   *[continuous] For $x' = ⟦A⟧ x$, give the type and the stability of the origin for each value of $⟦par⟧$.
}
portrait-by-signs = { $time ->
    [discrete] An eigenvalue is $1$ or $-1$ where $\det(⟦A⟧ - I)$ or $\det(⟦A⟧ + I)$ is zero. The eigenvalues are complex where the discriminant $\Delta$ is negative, and then the square of their modulus is $\det ⟦A⟧$.
   *[continuous] The sum of the eigenvalues is the trace, and their product is the determinant. They are real and distinct where the discriminant $\Delta$ is positive, and complex where it is negative.
}
signs-in-table = The signs of these expressions determine the cases:
column-values = Values of $⟦par⟧$
column-symbol = ${ $symbol }$
column-type = Type
column-test-value = Test value
column-signature = Positive, negative and zero eigenvalues
if-parameter = If
for-all-values = For every value of $⟦par⟧$
portrait-case = , the type is **{ $kind }**, and the origin is { $stability }.
form-case = , the form is **{ $kind }**.
form-as-matrix = The form is { "$f = x^{T} ⟦A⟧ x$" }, with
form-coefficients =
    The coefficients of the squares go on the diagonal of a symmetric matrix. The coefficient of each cross term is
    split equally between two entries.
ask-matrix-of-form = Find the symmetric matrix $⟦A⟧$ of the quadratic form.
ask-shown-form =
    Find an orthogonal change of variables that removes the cross terms of the quadratic form. Decide whether the
    form is definite, and find its largest and smallest values on the unit sphere.
ask-form-by-cases = { $form ->
    [shown] For which values of $⟦par⟧$ is the quadratic form positive definite? Classify it for the other values too.
   *[matrix] For which values of $⟦par⟧$ is the quadratic form { "$x^{T} ⟦A⟧ x$" } positive definite? Classify it for the other values too.
}
substitute = The change of variables is
has-polynomial = Its characteristic polynomial is
signs-by-continuity =
    The eigenvalues are real and depend continuously on $⟦par⟧$, so one of them can change sign only where it is
    zero.
product-of-eigenvalues = { $zeros ->
    [0] The product of the eigenvalues is the determinant,
   *[other] The product of the eigenvalues that are not always zero is
}
signs-by-descartes =
    Test its zeros, and one value in each interval between them. By Descartes’ rule of signs, there are as many
    positive eigenvalues as sign changes in the characteristic polynomial.
ask-map-of-tuples =
    Let ${ $map }$ be the linear map from ${ $space }$ to itself that is defined below, and let $⟦A⟧$ be its standard
    matrix.
ask-map-of-polynomials =
    Let ${ $map }$ be the linear map defined below on the space of polynomials of degree at most { $degree }, and let
    $⟦A⟧$ be its matrix in the basis ${ $basis }$.
ask-map-of-matrices =
    Let ${ $map }$ be the linear map defined below on the space of ${ $order } \times { $order }$ matrices, and let
    $⟦A⟧$ be its matrix in the standard basis ${ $basis }$.
matrix-of-map = The matrix of the map
images-of-basis = Apply the map to the basis ${ $basis }$:
images-into-columns = The coordinates of these images are the columns of
answer-eigenbasis = The columns of $⟦P⟧$ are the coordinates of the basis of eigenvectors
recurrence-without-forcing = First consider the homogeneous recurrence, without the forcing term.
ask-term = Find a formula for { "$a_{⟦k⟧}$" }.
ask-general-term = Find the general solution of the recurrence.
general-term = The general term
terms-from-eigenvalues =
    Each entry of { "$⟦A⟧^{⟦k⟧}$" }, and so each solution of the homogeneous recurrence, is a linear combination of
    the powers { "$⟦λ⟧^{⟦k⟧}$" } of the eigenvalues. A repeated eigenvalue also contributes { "$⟦k⟧ ⟦λ⟧^{⟦k⟧}$" },
    and so on up to its multiplicity.
the-base = The base
is-root-so-try = { $count ->
    [1] of the forcing term is an eigenvalue, so multiply the usual trial solution by $⟦k⟧$, and try
   *[other] of the forcing term is an eigenvalue of multiplicity { $count }, so multiply the usual trial solution by that power of $⟦k⟧$, and try
}
compare-powers = Substituting it into the recurrence and comparing coefficients gives
initial-terms-give = The initial terms give
limit-term-by-term =
    A term tends to 0 if its base is less than 1 in modulus. The limit exists if and only if every other term is
    constant.
resolvent-in-fractions = Write the inverse of $⟦var⟧ I - ⟦A⟧$ by its adjugate, and split it into partial fractions:
fractions-to-powers =
    By the inverse z-transform, a fraction { "$1/(⟦var⟧ - ⟦λ⟧_i)^{j+1}$" } contributes
    { "$\\binom{⟦k⟧}{j} ⟦λ⟧_i^{⟦k⟧ - j}$" } times its matrix:
fractions-to-exponentials =
    By the inverse Laplace transform, a fraction { "$1/(⟦var⟧ - ⟦λ⟧_i)^{j+1}$" } contributes
    { "$\\frac{⟦t⟧^j}{j!} e^{⟦λ⟧_i ⟦t⟧}$" } times its matrix:
multiply-by-start = Multiply this by $x_0$.
check-closed-form = the closed form satisfies its equation.
function = A polynomial in the matrix
ask-function = Compute { $function }, and find its eigenvalues.
ask-function-is = Here { $function }.
powers-needed = First compute
invert-first = Row reduction gives the inverse:
reduce-by-polynomial =
    By the Cayley–Hamilton theorem, $⟦A⟧$ satisfies its characteristic polynomial. So $f$ may be replaced by its
    remainder modulo that polynomial:
spectral-mapping =
    If $⟦A⟧ ⟦x⟧ = ⟦λ⟧ ⟦x⟧$, then $f(⟦A⟧) ⟦x⟧ = f(⟦λ⟧) ⟦x⟧$. So the eigenvalues of $f(⟦A⟧)$ are the values of $f$ at
    those of $⟦A⟧$.
with-function = With
the-eigenvalues-become = , the eigenvalues become
answer-function-eigenvalues = Its eigenvalues, counted with multiplicity, are
check-function = the remainder modulo the characteristic polynomial has the same value at $⟦A⟧$.
cayley-hamilton = The Cayley–Hamilton theorem
ask-cayley-hamilton =
    Verify the Cayley–Hamilton theorem for $⟦A⟧$, and use it to find the inverse of $⟦A⟧$, if there is one.
cayley-hamilton-says =
    The theorem says that substituting $⟦A⟧$ into its characteristic polynomial gives the zero matrix.
move-constant-term = Moving the constant term to the right and factoring out $⟦A⟧$ gives
answer-cayley-hamilton = The theorem holds, since
check-cayley-hamilton = $⟦A⟧$ satisfies its characteristic polynomial.
unknowns = The unknown entries
ask-unknowns = { $given ->
    [both] Find all values of { $letters } for which { $vector } is an eigenvector of $⟦A⟧$ with the eigenvalue { $value }.
    [value] Find all values of { $letters } for which { $value } is an eigenvalue of $⟦A⟧$.
    [vector] Find all values of { $letters } for which { $vector } is an eigenvector of $⟦A⟧$, and give its eigenvalue.
   *[polynomial] Find all values of { $letters } for which $⟦A⟧$ has the characteristic polynomial { $polynomial }.
}
must-be-multiple = The given vector $⟦x⟧$ is an eigenvector for $⟦λ⟧$ if and only if $⟦A⟧ ⟦x⟧ = ⟦λ⟧ ⟦x⟧$.
must-be-singular = A number $⟦λ⟧$ is an eigenvalue if and only if $\det(⟦A⟧ - ⟦λ⟧ I) = 0$.
must-have-coefficients = Expand the characteristic polynomial, and compare its coefficients with the given ones.
one-component-gives = Comparing one component gives
equations-are = { $count ->
    [one] The condition is
   *[other] The conditions are
}
equivalent-to = { $count ->
    [one] This is equivalent to
   *[other] Together they are equivalent to
}
solve-by-quadratic-formula = The quadratic formula gives its real solutions.
reduce-equations = These equations are linear, so row reduce their augmented matrix.
undefined-left-out = A root at which an entry is undefined is excluded.
no-real-solutions = { $count ->
    [one] This equation has no admissible real solution.
   *[other] These equations have no common real solution.
}
answer-unknowns = { $count ->
    [one] The solution is
   *[other] The solutions are
}
for-any = , for arbitrary
answer-any-values = The condition holds for all values for which $⟦A⟧$ is defined.
answer-no-values = No real values satisfy the condition.
answer-implied-eigenvalue = { $count ->
    [one] The eigenvalue is then
   *[other] The eigenvalues are then, in the same order,
}
check-unknowns = each solution satisfies every equation.
jordan-forms = The possible Jordan forms
ask-polynomials = { $given ->
    [both] A matrix has the characteristic polynomial $\chi$ and the minimal polynomial $m$ that are given below.
    [characteristic] A matrix has the characteristic polynomial $\chi$ that is given below.
   *[minimal] An $n \times n$ matrix has the minimal polynomial $m$ that is given below.
}
ask-jordan-forms = List all its possible Jordan forms, up to the order of the blocks.
blocks-from-polynomials =
    The sizes of an eigenvalue’s Jordan blocks add up to its multiplicity in the characteristic polynomial. The
    largest size is its multiplicity in the minimal polynomial.
blocks-total-and-largest =
    The block sizes add up to { $total }, and the largest is { $largest }.
blocks-total = The block sizes add up to { $total }.
blocks-largest =
    The largest block has size { $largest }, and the blocks of all the eigenvalues together must fill { $order }
    rows.
block-sizes-are = { $count ->
    [one] The only possibility is
   *[other] The possibilities are
}
answer-jordan-forms = { $count ->
    [one] The only possible Jordan form is
   *[other] There are { $count } possible Jordan forms, namely
}
jordan-block-notation = Here $J_s(⟦λ⟧)$ is the Jordan block of size $s$ with the eigenvalue $⟦λ⟧$.
brief-forms = { $count ->
    [one] one form
   *[other] { $count } forms
}
quiz-count-forms = Let $N$ be the number of possible Jordan forms.
check-jordan-forms = each form has the given polynomials.
diagonal-entry-by-entry = $⟦A⟧$ is diagonal, so work entry by entry:
check-cases = the ranks of Hermite’s and Gram’s matrices give the same cases.
put-into-polynomial = Substitute this value in the characteristic polynomial:
decided-by-equation =
    This value has no short formula, so the matrix is shown rounded. What follows is decided exactly, by dividing
    each expression in $⟦par⟧$ by the polynomial that this value is a root of.
verdict-by-degree =
    The number of distinct eigenvalues is { $count }, and the minimal polynomial has degree { $degree }.
so-diagonalizable = So it has no repeated root, and $⟦A⟧$ is diagonalizable.
so-not-diagonalizable = So it has a repeated root, and $⟦A⟧$ is not diagonalizable.
property = { $name ->
    [real] All eigenvalues of $⟦A⟧$ are real
    [over-reals] $⟦A⟧$ is diagonalizable over the real numbers
    [over-complex] $⟦A⟧$ is diagonalizable over the complex numbers
    [invertible] $⟦A⟧$ is invertible
   *[diagonalizable] $⟦A⟧$ is diagonalizable
}
if-and-only-if = { $property } if and only if
for-every-value = { $property } for every $⟦par⟧$.
for-no-value = { $name ->
    [real] For every $⟦par⟧$, some eigenvalues of $⟦A⟧$ are not real.
    [over-reals] $⟦A⟧$ is not diagonalizable over the real numbers for any $⟦par⟧$.
    [over-complex] $⟦A⟧$ is not diagonalizable over the complex numbers for any $⟦par⟧$.
    [invertible] $⟦A⟧$ is not invertible for any $⟦par⟧$.
   *[diagonalizable] $⟦A⟧$ is not diagonalizable for any $⟦par⟧$.
}
the-eigenvalue = The eigenvalue
has-multiplicity-and = has multiplicity { $count }, and
has-rank = has rank { $rank }, so its eigenspace has dimension { $count }.
hence-diagonalizable = Hence $⟦A⟧$ is diagonalizable.
hence-not-diagonalizable = Hence $⟦A⟧$ is not diagonalizable.

## Sources

source-malek = Massoud Malek, *Characteristic Polynomial*

## Fettis

fettis-title = Fettis’s method
fettis-summary =
    A recurrence of matrix products and traces gives the coefficients one by one, with row sums as a running
    check. The same matrices give every eigenvector by synthetic division, with no equations to solve.
fettis-source = Attributed to H. E. Fettis (1950)
fettis-start =
    Start from $A_0 = ⟦A⟧$. Each trace gives a coefficient { "$b_k = \\frac{1}{k} \\operatorname{Tr} A_{k-1}$" },
    and each coefficient gives the next matrix { "$A_k = b_k A_0 - A_0 A_{k-1}$" }. The column behind the rule
    holds the row sums: $A_0$ times the sums of $A_k$ must give the sums of $A_0 A_k$.
fettis-not-short = The short form saves nothing below order 4, so every matrix is found in full.
fettis-signs = The coefficients enter the characteristic equation with alternating signs.
fettis-check-last = ${ $matrix }$, as it must be.
fettis-step =
    Use ${ $coefficient }$ to form ${ $matrix }$, multiply by $A_0$ for the next step, and take the trace of
    ${ $matrix }$.
fettis-check-sums = the row sums confirm every product.
fettis-columns = At an eigenvalue $⟦λ⟧$, any column that is not zero in the following matrix is an eigenvector.
fettis-rows =
    At an eigenvalue $⟦λ⟧$, any row that is not zero in the following matrix is a left eigenvector.
    { left-as-columns }
fettis-at-zero =
    That matrix is { "$⟦A⟧ \\operatorname{adj}(⟦var⟧ I - ⟦A⟧)$" }, which is zero at the eigenvalue 0. Use the
    adjugate itself: its coefficients are $I$, $b_1 I - A_0$, $b_2 I - A_1$ and so on, again with alternating
    signs.
fettis-last-in-full =
    ${ $matrix }$ is the last matrix that is needed in full. From here on the traces need only diagonals.
fettis-diagonal-alone = The diagonal of ${ $product }$ can be had without the rest of ${ $matrix }$.
fettis-check-diagonal = every diagonal entry of ${ $matrix }$ is ${ $coefficient }$.
fettis-last-lines = { $line ->
    [row] Write $(A_k)$ for the first row of $A_k$. The recurrence gives the two that are missing, as it would for
        any other row.
   *[column] Write $(A_k)$ for the first column of $A_k$. The recurrence gives the two that are missing, as it would
        for any other column.
}
fettis-check-line = ${ $entries }$ is zero off the diagonal.

## Faddeev–Leverrier

faddeev-leverrier-title = The Faddeev–Leverrier method
faddeev-leverrier-summary =
    Each step takes one matrix product and one trace, and gives one coefficient. The matrices on the way are the
    coefficients of the adjugate of $⟦var⟧ I - ⟦A⟧$, so they also give the inverse and the eigenvectors.
faddeev-start =
    Start from $A_1 = ⟦A⟧$. The trace of $A_k$ gives the coefficient
    { "$q_k = -\\frac{1}{k} \\operatorname{tr} A_k$" }. Add it to the diagonal to get $B_k = A_k + q_k I$, and
    multiply by $⟦A⟧$ for the next matrix, { "$A_{k+1} = ⟦A⟧ B_k$" }.
faddeev-step = Multiply ${ $matrix }$ by $⟦A⟧$, take the trace, and add ${ $coefficient }$ to the diagonal.
faddeev-check-last = ${ $equation }$, as the Cayley–Hamilton theorem requires.
faddeev-coefficients = The $q_k$ are the coefficients of the characteristic polynomial.
faddeev-inverse = Since ${ $matrix }$ is zero and ${ $coefficient }$ is not,
faddeev-columns =
    The $B_k$ make up the adjugate. At an eigenvalue
    { "$(⟦λ⟧ I - ⟦A⟧) \\operatorname{adj}(⟦λ⟧ I - ⟦A⟧) = 0$" }, so any column that is not zero is an
    eigenvector.
faddeev-rows =
    At an eigenvalue, any row of the adjugate that is not zero is a left eigenvector. { left-as-columns }

## Leverrier

leverrier-title = Leverrier’s method
leverrier-summary =
    The trace of $⟦A⟧^k$ is the sum of the $k$-th powers of the eigenvalues, and Newton’s identities turn these
    sums into the coefficients. The same powers give the inverse by the Cayley–Hamilton theorem.
leverrier-start =
    The trace $s_k$ of $⟦A⟧^k$ is the sum of the $k$-th powers of the eigenvalues. Multiply out the powers.
leverrier-identities = Newton’s identities give each coefficient from the traces and the coefficients before it.
leverrier-coefficients = These are the coefficients of the characteristic polynomial.
leverrier-inverse =
    By the Cayley–Hamilton theorem $K_⟦A⟧(⟦A⟧) = 0$. Move ${ $term }$ to the other side, take out a factor $⟦A⟧$,
    and divide by ${ $divisor }$.

## Horst

horst-title = Horst’s method
horst-summary =
    The traces $S_p$ of the powers of $⟦A⟧$ give the sums $c_p$ of its principal minors by Newton’s identities,
    with no minor evaluated. A symmetric matrix is multiplied column by column.
horst-source = Paul Horst, *A Method for Determining the Coefficients of a Characteristic Equation*
horst-symmetric =
    The trace $S_p$ of $⟦A⟧^p$ is the sum of the $p$-th powers of the roots. As $⟦A⟧$ is symmetric, multiply
    column by column: entry $(i, j)$ of { "$⟦A⟧^{p+1}$" } is column $i$ of $⟦A⟧$ times column $j$ of $⟦A⟧^p$.
horst-not-symmetric =
    The trace $S_p$ of $⟦A⟧^p$ is the sum of the $p$-th powers of the roots. As $⟦A⟧$ is not symmetric,
    multiplying column by column would not give its powers, so multiply row by column.
horst-identities =
    Solve Newton’s identity { "$S_p - c_1 S_{p-1} + c_2 S_{p-2} - \\cdots + (-1)^p p c_p = 0$" } for each $c_p$
    in turn.
horst-sign =
    Horst writes the determinant with $x$ subtracted from the diagonal, which multiplies $\det(x I - ⟦A⟧)$ by
    $(-1)^n$.

## Direct expansion

direct-expansion-title = Direct expansion
direct-expansion-summary =
    Each coefficient is, up to sign, the sum of the principal minors of one order. That takes $2^n - 1$
    determinants, which is the labour that the other methods were invented to avoid.
direct-start =
    A principal minor is the determinant left when some rows, and the columns with the same numbers, are kept.
    Let $\sigma_k$ be the sum of those of order $k$. The minors of order 1 are the diagonal entries.
direct-minors = { $count ->
    [1] The only minor of order { $order } is $\det ⟦A⟧$.
   *[other] There are { $count } minors of order { $order }.
}
direct-count = The number of determinants that this took is
direct-signs = The sums enter the characteristic polynomial with alternating signs.

## Undetermined coefficients

undetermined-coefficients-title = The method of undetermined coefficients
undetermined-coefficients-summary =
    The polynomial is evaluated at $0, 1, \ldots, n - 1$ as numerical determinants, and its coefficients follow
    from a linear system. The system’s inverse depends only on the order, so it serves many matrices.
undetermined-start = Write the characteristic polynomial with unknown coefficients.
undetermined-values = At an integer $j$ its value is a determinant of numbers, $D_j = \det(j I - ⟦A⟧)$.
undetermined-last = Putting $⟦var⟧ = 0$ gives the last coefficient at once.
undetermined-system =
    The other values give the system $S P = D$ for the rest. Row $j$ of $S$ holds the descending powers of $j$, so
    $S$ and its inverse $R$ depend only on the order.
undetermined-invert = To find $R$, write $I$ beside $S$, and reduce the left half to $I$.
undetermined-right-side = The right-hand side is each value minus the two terms that are known.
undetermined-multiply = Multiply by $R$.

## Danilevsky

danilevsky-title = Danilevsky’s method
danilevsky-summary =
    Similarity transformations turn the rows, from the last upwards, into those of the Frobenius form, whose
    first row holds the coefficients. It needs only about $n^3$ operations, but its fractions grow quickly.
danilevsky-start =
    Similar matrices have the same polynomial. Working from the last row upwards, make each row a unit vector
    with its 1 just left of the diagonal; the entry now in that place is the pivot. $U_k$ is the identity with
    row $k$ replaced by the pivot’s row, and $V_k$ is its inverse: the same row negated, with 1 in the pivot’s
    place, all divided by the pivot.
danilevsky-form = This is the Frobenius form. Its first row holds the coefficients, with their signs changed.
danilevsky-blocks =
    Each diagonal block is in Frobenius form, and its first row holds the coefficients of its polynomial, with
    their signs changed. Multiply these together.
danilevsky-split =
    Row { $row } is zero to the left of the diagonal, so no exchange can give a pivot. The matrix splits into
    blocks. The lower one is finished; go on with the upper one.
danilevsky-exchange =
    The pivot in row { $row } is zero, but the entry in column { $i } is not. Exchange columns { $i } and { $j },
    and rows { $i } and { $j }, by a permutation ${ $permutation }$.
danilevsky-reduce = Reduce row { $row }, with the marked pivot in column { $k }.
danilevsky-vectors =
    If $v$ is an eigenvector of $F[⟦A⟧]$, then $w = V v$ is one of $⟦A⟧$, where $V$ is the product of all the
    right-hand factors in their order.
danilevsky-check = $⟦A⟧ V = V F[⟦A⟧]$.
danilevsky-solve = Now solve $F[⟦A⟧] v = ⟦λ⟧ v$ from the last row upwards.

## Krylov

krylov-title = Krylov’s method
krylov-summary =
    The vectors $v, ⟦A⟧ v, ⟦A⟧^2 v, \ldots$ must become dependent, and the relation among them is the polynomial.
    It takes only products of a matrix with a vector and one linear system, and the same vectors give the
    eigenvectors.
krylov-system =
    Choose a starting vector $v_0$ and form the Krylov sequence { "$v_{k+1} = ⟦A⟧ v_k$" }. Let $V$ have the columns
    $v_0$ to ${ $last }$. By the Cayley–Hamilton theorem, the coefficients of $\det(⟦var⟧ I - ⟦A⟧) = { $polynomial }$
    satisfy ${ $system }$.
krylov-retry = Try another start.
krylov-solve =
    Solve ${ $system }$ by elimination, with the right-hand side beside $V$. There is one solution, as $V$ turns
    out to be invertible.
krylov-substitute = Here $V$ is triangular with no 0 on its diagonal, so ${ $system }$ has one solution.
by-substitution = Solving the equations one by one gives
krylov-fails =
    This start fails: $V$ has rank { $rank }, because ${ $vector }$ depends on the vectors before it. The
    relation gives only the polynomial $\varphi$ that annihilates $v_0$, a factor of the one we want.
krylov-same-relation = These vectors satisfy a relation that was found above, so this start fails too.
krylov-extend =
    Every unit vector fails, as any start must if an eigenvalue has two independent eigenvectors. So keep the
    independent vectors of the longest sequence, and extend them to a basis.
krylov-restart =
    Start a new sequence from a vector ${ $start }$ outside their span, and continue until ${ $beyond }$ depends on
    the earlier vectors. With all of them as the columns of $V$, solve ${ $system }$. The entries of $c$ for the new
    vectors are the coefficients of ${ $factor }$.
krylov-product = The vectors now span the whole space, so the characteristic polynomial is the product.
krylov-minimal =
    No polynomial of lower degree annihilates even $v_0$, so the minimal polynomial is the characteristic
    polynomial.
krylov-quotient =
    Divide the characteristic polynomial, in the variable $t$, by $t - ⟦λ⟧$, and call the quotient $q$. By the
    Cayley–Hamilton theorem $(⟦A⟧ - ⟦λ⟧ I) q(⟦A⟧) v_0 = 0$, so $q(⟦A⟧) v_0$ is an eigenvector. It is the linear
    combination of the $v_k$ whose coefficients are those of $q$.
krylov-blocks =
    Write the eigenvector as $V z$. In the basis of the Krylov vectors, $⟦A⟧$ is block triangular, with one companion
    block for each sequence.
krylov-divisions =
    Each block of $z$ comes from one synthetic division. Its first coefficient is $t_j$, and the others are the
    entries in this block of the vectors $c$, each weighted by the $t$ of its sequence.
krylov-weights = The weights for sequence { $number }, from ${ $vector }$ down:
krylov-combine = The corresponding combination of the Krylov vectors is

## Chen

chen-title = Chen’s elimination method
chen-summary =
    A Gauss elimination operator, applied as a similarity, turns one column or row at a time into a unit vector.
    Any matrix ends in a block companion form, which shows the polynomial and gives right and left eigenvectors.
chen-source =
    Chi-Ching Chen, *Gauss Elimination Operator for Determining the Characteristic Polynomial and Eigenvectors of
    Any Square Matrix* (1972)
chen-by-columns =
    For a pivot in row $K$ and column $j$, let { "$(E_K^j)^{-1}$" } be the identity with its column $K$ replaced
    by column $j$ of the matrix. Its inverse $E_K^j$ holds that column negated, with 1 in the pivot’s place, all
    divided by the pivot. The similarity { "$E ⟦A⟧ E^{-1}$" } makes column $j$ a unit vector and keeps the
    polynomial.
chen-by-rows =
    For a pivot in row $K$ and column $j$, let { "$(R_K^j)^{-1}$" } be the identity with its row $j$ replaced by
    row $K$ of the matrix. Its inverse $R_K^j$ holds that row negated, with 1 in the pivot’s place, all divided
    by the pivot. The similarity { "$R^{-1} ⟦A⟧ R$" } makes row $K$ a unit vector and keeps the polynomial.
chen-split = { $line ->
    [row] The pivot at $({ $row }, { $column })$ is zero, and no entry beyond it in its row can replace it. Skip
        this row: a block ends here.
   *[column] The pivot at $({ $row }, { $column })$ is zero, and no entry beyond it in its column can replace it. Skip
        this column: a block ends here.
}
chen-exchange = { $line ->
    [row] The pivot at $({ $row }, { $column })$ is zero, but an entry beyond it in its row is not. Exchange rows
        { $i } and { $j }, and the same columns, by a permutation $S$.
   *[column] The pivot at $({ $row }, { $column })$ is zero, but an entry beyond it in its column is not. Exchange
        rows { $i } and { $j }, and the same columns, by a permutation $S$.
}
chen-pivot = Take the pivot at $({ $row }, { $column })$.
chen-form = { $place ->
    [first-row] This is the companion form. Its first row holds the coefficients, with their signs changed.
    [first-column] This is the companion form. Its first column holds the coefficients, with their signs changed.
    [last-row] This is the companion form. Its last row holds the coefficients, with their signs changed.
   *[last-column] This is the companion form. Its last column holds the coefficients, with their signs changed.
}
chen-blocks = { $place ->
    [first-row] The first row of each diagonal block holds the coefficients of its polynomial, with their signs changed.
        Multiply these together.
    [first-column] The first column of each diagonal block holds the coefficients of its polynomial, with their signs
        changed. Multiply these together.
    [last-row] The last row of each diagonal block holds the coefficients of its polynomial, with their signs changed.
        Multiply these together.
   *[last-column] The last column of each diagonal block holds the coefficients of its polynomial, with their signs
        changed. Multiply these together.
}
chen-sign = Chen’s own form is $\det(⟦A⟧ - ⟦var⟧ I)$, which is $(-1)^n$ times $\det(⟦var⟧ I - ⟦A⟧)$.
chen-whole = The whole transformation
chen-multiply = Multiply the operators on each side together, with any permutations in their places.
chen-check = ${ $equation }$.
chen-left = If ${ $equation }$, then $⟦y⟧ = { $back } X$ satisfies { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }.
chen-right = If ${ $form } X = ⟦λ⟧ X$, then ${ $back } X$ is an eigenvector of $⟦A⟧$.

## Derivatives of the adjugate

adjugate-derivatives-title = Derivatives of the adjugate
adjugate-derivatives-summary =
    Faddeev’s recurrence gives the adjugate $C(⟦var⟧)$ of $⟦var⟧ I - ⟦A⟧$. At a multiple eigenvalue the ranks of
    its derivatives count the Jordan blocks of each size, and their columns are the eigenvectors and generalized
    eigenvectors.
adjugate-derivatives-source =
    Gilbert Helmberg, Peter Wagner and Gerhard Veltkamp, *On Faddeev-Leverrier’s Method for the Computation of
    the Characteristic Polynomial of a Matrix and of Eigenvectors* (1993)
derivatives-start =
    Start from $A_1 = ⟦A⟧$, and repeat { "$a_k = -\\frac{1}{k} \\operatorname{tr} A_k$" },
    { "$\\bar{A}_k = A_k + a_k I$" }, { "$A_{k+1} = ⟦A⟧ \\bar{A}_k$" }.
derivatives-check-last = ${ $last } = 0$.
derivatives-coefficients =
    The numbers make up the characteristic polynomial, and the matrices the adjugate of $⟦var⟧ I - ⟦A⟧$.
derivatives-ranks =
    At an eigenvalue of multiplicity $l$, evaluate $C$ and its first $l - 1$ derivatives, and let $m_k$ be the
    rank of { "$C^{(k)}$" }. By Theorem 3 of Helmberg, Wagner and Veltkamp, the first of them that is not zero
    spans the eigenspace if and only if all the Jordan blocks have one size.
derivatives-rows = The rows of $C$ and its derivatives give the left eigenvectors. { left-as-columns }
derivatives-simple =
    The eigenvalue is simple: there is one block of size 1, the index is 1, and Theorem 3 applies.
derivatives-blocks =
    With $l = { $l }$, the number of Jordan blocks of size $k$ is
    { "$p_k = m_{l-k} - 2 m_{l-k-1} + m_{l-k-2}$" }, where a rank with a negative subscript is 0.
derivatives-column-size = Size $k$
derivatives-column-ranks = From the ranks
derivatives-column-blocks = Blocks $p_k$
derivatives-one-size =
    The index is $s = { $index }$. All blocks have this size, so Theorem 3 applies: ${ $first }$, the first
    matrix that is not zero, spans the whole eigenspace.
derivatives-several-sizes =
    The index is $s = { $index }$. The blocks differ in size, so Theorem 3 does not apply: ${ $first }$, the
    first matrix that is not zero, spans only part of the eigenspace, and the rest comes from later derivatives.
derivatives-take = { $line ->
    [row] In ${ $name }$, row { $number } is an eigenvector.
   *[column] In ${ $name }$, column { $number } is an eigenvector.
}
derivatives-weigh = { $line ->
    [row] These weights make the rows of ${ $below }$ cancel, so the same combination of the rows of ${ $name }$ is
        an eigenvector.
   *[column] These weights make the columns of ${ $below }$ cancel, so the same combination of the columns of
        ${ $name }$ is an eigenvector.
}
derivatives-generalized = Columns { $numbers } of ${ $matrix }$ are a basis of the generalized eigenvectors.
derivatives-minimal = Each factor appears to the power of its index, the size of its largest Jordan block.

## Cofactors

cofactor-title = Cofactor expansion
cofactor-summary =
    The route of a first course. Expand $\det(⟦char⟧)$ along the row or column with most zeros, keep its factors,
    find its roots by hand, and find each eigenspace by reducing $⟦A⟧ - ⟦λ⟧ I$.
given-conjugates =
    No entry holds its square root, so a given eigenvalue { "$a + b \\sqrt{d}$" } brings { "$a - b \\sqrt{d}$" }
    with it. The two are the roots of the quadratic that has their sum and their product.
last-from-trace =
    The eigenvalues, each counted as often as it occurs, add up to the trace. That gives the one that is missing.
polynomial-from-roots =
    Every eigenvalue is known, so the characteristic polynomial is the product of their factors.
cofactor-right = The eigenvectors for $⟦λ⟧$ are the non-zero solutions of $(⟦A⟧ - ⟦λ⟧ I) ⟦x⟧ = 0$.
cofactor-left =
    A left eigenvector satisfies { "$⟦y⟧^{T} ⟦A⟧ = ⟦λ⟧ ⟦y⟧^{T}$" }, so solve { "$(⟦A⟧^{T} - ⟦λ⟧ I) ⟦y⟧ = 0$" }.
cofactor-triangular = The determinant of a triangular matrix is the product of its diagonal entries.
cofactor-blocks = The matrix is block triangular, so its determinant is the product of those of the diagonal blocks.
cofactor-expand = { $line ->
    [row] Expand along row { $number }.
   *[column] Expand along column { $number }.
}
cofactor-expand-sparse = { $line ->
    [row] Expand along row { $number }, which has the most zeros.
   *[column] Expand along column { $number }, which has the most zeros.
}
cofactor-expand-minor = { $line ->
    [row] Expand ${ $minor }$ along row { $number }.
   *[column] Expand ${ $minor }$ along column { $number }.
}
cofactor-expand-minor-sparse = { $line ->
    [row] Expand ${ $minor }$ along row { $number }, which has the most zeros.
   *[column] Expand ${ $minor }$ along column { $number }, which has the most zeros.
}
cofactor-rule = Each entry is multiplied by its minor, with alternating signs:
cofactor-put-in = Substitute the minors, and simplify:
cofactor-keep-product = Substitute the minors, and keep the factors:
cofactor-common-factor = Substitute the minors, and take out the common factor:
cofactor-reveal-factor = To reveal a common factor, write
eigenvalues-on-diagonal = $⟦A⟧$ is triangular, so its eigenvalues are its diagonal entries.

## What the iterative methods share

iteration-exact =
    Each number is rounded from the exact iteration. Working from rounded numbers will differ in the last digits.
step = Step { $k }
later-steps = The later steps
all-steps = All the steps
convergence = Convergence
column-step = Step $⟦k⟧$
column-vector = { "$x_{⟦k⟧}$" }
column-component = { "$(x_{⟦k⟧})_{" }{ $j }{ "}$" }
column-diagonal = Diagonal
column-estimate = Estimate { "$\\mu_{⟦k⟧}$" }
column-change = Change
column-error = Error { "$e_{⟦k⟧}$" }
table-rounded = The values in the table are rounded.
error-of-estimate =
    The error is the distance of the estimate from the exact eigenvalue ${ $eigenvalue }$, given below.
error-of-matrix =
    The eigenvalues of the diagonal blocks are the estimates $\mu_j$, and the error is the largest absolute value
    below these blocks.
diagonal-estimates =
    The diagonal entries are the estimates $\mu_j$ of the eigenvalues, and the error is the largest absolute value
    below the diagonal.
estimates-on-diagonal = { $blocks ->
    [0] The diagonal entries of ${ $matrix }$ are the estimates $\mu_j$.
   *[other] The eigenvalues of the diagonal blocks of ${ $matrix }$ are the estimates $\mu_j$.
}
true-eigenvalues = For comparison, the exact eigenvalues are
answer-estimates = { $count ->
    [0] The estimates are
    [one] After one step the estimates are
   *[other] After { $count } steps the estimates are
}
rate-predicted = In the long run, each step multiplies the error by about
rate-observed = In the last step the ratio of the errors was
tolerance-met = The tolerance is first met at step { $k }.
tolerance-not-met = The tolerance is not met within { $count } steps.
settled = After step { $count } the error lies some 60 digits below the entries, so no further step is taken.
nothing-left = { $count ->
    [0] The matrix already has the required form, so no step is needed.
   *[other] After step { $count } the matrix has the required form exactly, so the iteration ends.
}
check-same-trace = the last matrix has the trace of $⟦A⟧$.
plot-caption = The error against the step, on a logarithmic scale.
plot-caption-rate = The dashed line falls at the predicted rate.
plot-description = { $trend ->
    [falls] A plot of the error, which falls over { $count } steps. Its values are in the table.
   *[stays] A plot of the error, which hardly falls, if at all, over { $count } steps. Its values are in the
        table.
}
ask-iteration = **{ $method }.**
ask-estimates = { $method ->
    [power] Estimate the dominant eigenvalue of $⟦A⟧$ and an eigenvector for it.
    [inverse-iteration] Estimate the eigenvalue of $⟦A⟧$ nearest to the shift, and an eigenvector for it.
    [rayleigh-iteration] Estimate an eigenvalue of $⟦A⟧$ and an eigenvector for it.
    [jacobi] Estimate the eigenvalues and eigenvectors of $⟦A⟧$.
    [qr] Estimate the eigenvalues of $⟦A⟧$.
   *[other] Apply it to $⟦A⟧$.
}
ask-places = { $count ->
    [one] Give the results to one decimal place.
   *[other] Give the results to { $count } decimal places.
}
ask-steps = { $count ->
    [one] Carry out one step.
   *[other] Carry out { $count } steps.
}
ask-most-steps = { $count ->
    [one] Carry out at most one step.
   *[other] Carry out at most { $count } steps.
}
ask-tolerance-of-estimates = Stop when two estimates in a row differ by less than { $tolerance }.
ask-tolerance = Stop when every entry that should tend to zero is less than { $tolerance } in absolute value.
ask-start = Start from { $start }.
ask-initial = The initial condition is { $start }.
ask-shift = Take the shift { $shift }.
ask-shift-rule = { $choice ->
    [rayleigh] Use Rayleigh’s shift.
    [wilkinson] Use Wilkinson’s shift.
   *[other] Use the shift “{ $choice }”.
}
ask-estimate = { $choice ->
    [largest] Scale each vector by its component of largest absolute value.
    [rayleigh] Normalize each vector, and estimate the eigenvalue by the Rayleigh quotient.
   *[other] Use the estimate “{ $choice }”.
}

## The power method and its kin

power-title = Power method
power-summary =
    Multiply a vector by $⟦A⟧$ repeatedly, and scale it each time. Its component along the eigenvector of the
    dominant eigenvalue outgrows the others.
power-rule = Each step forms { "$y_{⟦k⟧} = ⟦A⟧ x_{⟦k⟧-1}$" }.
inverse-iteration-title = Inverse iteration
inverse-iteration-summary =
    The power method for { "$(⟦A⟧ - s I)^{-1}$" }, with a linear system in place of each product. It approaches
    the eigenvalue nearest to the shift $s$.
inverse-iteration-rule = Each step solves { "$(⟦A⟧ - s I) y_{⟦k⟧} = x_{⟦k⟧-1}$" }.
rayleigh-iteration-title = Rayleigh quotient iteration
rayleigh-iteration-summary =
    Inverse iteration in which each shift is the latest Rayleigh quotient. Near an eigenvector of a symmetric
    matrix, each step triples the number of correct digits.
rayleigh-iteration-rule =
    Each step solves { "$(⟦A⟧ - \\mu_{⟦k⟧-1} I) y_{⟦k⟧} = x_{⟦k⟧-1}$" }, and scales { "$y_{⟦k⟧}$" } to length 1 to
    give { "$x_{⟦k⟧}$" }. Its Rayleigh quotient { "$\\mu_{⟦k⟧}$" } is the estimate, and the next shift.
rayleigh-iteration-speed = { $kind ->
    [symmetric] $⟦A⟧$ is symmetric, so once the vector is near an eigenvector, each step about cubes the error. A
        start that is evenly balanced between two can stay so for ever.
   *[other] Once the vector is near the eigenvector of a simple eigenvalue, each step about squares the error.
        From further away it need not converge.
}
scale-by-estimate =
    Its component of largest absolute value is the estimate { "$\\mu_{⟦k⟧}$" }, and dividing by it gives
    { "$x_{⟦k⟧}$" }.
scale-and-invert =
    Divide { "$y_{⟦k⟧}$" } by its component { "$m_{⟦k⟧}$" } of largest modulus, or the first of several, to give
    { "$x_{⟦k⟧}$" }. Since { "$m_{⟦k⟧}$" } estimates $1/(⟦λ⟧ - s)$, the estimate of $⟦λ⟧$ is
    { "$\\mu_{⟦k⟧} = s + 1/m_{⟦k⟧}$" }.
scale-by-length-and-estimate =
    Scale { "$y_{⟦k⟧}$" } to length 1 to give { "$x_{⟦k⟧}$" }. The estimate { "$\\mu_{⟦k⟧}$" } is its Rayleigh
    quotient.
solve-system = Solve ${ $system }$.
check-system = the row reduction gives the same solution.
shift-is-eigenvalue = The shift $s$ is itself an eigenvalue. So $⟦A⟧ - s I$ is singular, and no step can be taken.
estimate-is-eigenvalue =
    ${ $estimate }$ is exactly an eigenvalue, so the next system is singular, and the iteration ends.
iterate-is-zero =
    Step { $k } gives the zero vector, which cannot be scaled. So ${ $vector }$ is an eigenvector for the
    eigenvalue 0, and the iteration ends.
start-lacks = { $way ->
    [largest] ${ $eigenvalue }$ is dominant, but $x_0$ has no component along its eigenvectors, so the exact
        iteration never finds it. On a computer, rounding errors would introduce such a component.
   *[nearest] ${ $eigenvalue }$ is nearest to the shift, but $x_0$ has no component along its eigenvectors, so the
        exact iteration never finds it. On a computer, rounding errors would introduce such a component.
}
only-zero-left = $x_0$ lies in the generalized eigenspace of the eigenvalue 0, so a power of $⟦A⟧$ maps it to zero.
pair-dominates = { $way ->
    [largest] The complex eigenvalue ${ $eigenvalue }$ and its conjugate dominate the iteration, so the vector keeps
        rotating.
   *[nearest] The complex eigenvalue ${ $eigenvalue }$ and its conjugate are equally near to the shift and dominate
        the iteration, so the vector keeps rotating.
}
equal-moduli = { $way ->
    [largest] ${ $eigenvalue }$ and ${ $other }$ have the same modulus, so neither is dominant, and the vectors do not
        converge.
   *[nearest] ${ $eigenvalue }$ and ${ $other }$ are equally near to the shift, so the vectors do not converge.
}
start-is-eigenvector = $x_0$ is already an eigenvector for ${ $eigenvalue }$, so its direction never changes.
tends-to = { $way ->
    [largest] ${ $eigenvalue }$ is dominant, and $x_0$ has a component along its eigenvector, so the estimates
        converge to it.
   *[nearest] ${ $eigenvalue }$ is nearest to the shift, and $x_0$ has a component along its eigenvector, so the
        estimates converge to it.
}
tends-to-next = The estimates converge to ${ $eigenvalue }$ instead.
tends-slowly = ${ $eigenvalue }$ is defective, so the estimates converge to it only like a power of $1/⟦k⟧$.
rate-squared = $⟦A⟧$ is symmetric, so the error of a Rayleigh quotient is about the square of that of its vector.
largest-flips =
    In the last step the largest component moved to a position where the previous vector was negative, which gives
    the estimate the wrong sign. The Rayleigh quotient avoids this.
nearest-eigenvalue = The real one nearest to the last estimate is ${ $eigenvalue }$.
no-real-eigenvalue = None is real, so no real vector can approach an eigenvector.
does-not-converge = The iteration does not converge to an eigenpair.
caveat-start-lacks = { $way ->
    [largest] The dominant eigenvalue ${ $eigenvalue }$ is not found, because $x_0$ has no component along its
        eigenvectors.
   *[nearest] The eigenvalue nearest to the shift, ${ $eigenvalue }$, is not found, because $x_0$ has no component
        along its eigenvectors.
}
caveat-slow = A repeated eigenvalue slows the iteration, so the estimates may be far from the eigenvalues.
caveat-equal-moduli = Two eigenvalues have the same modulus, so the estimates need not converge to the eigenvalues.
caveat-no-progress = The error has not decreased in these steps, so the estimates are not reliable.

## Jacobi’s rotations and the QR algorithm

jacobi-title = Jacobi’s rotations
jacobi-summary =
    For a symmetric matrix. Each rotation clears the largest entry off the diagonal. The matrices tend to a
    diagonal one, and the product of the rotations gathers the eigenvectors.
jacobi-rule =
    Each step annihilates the off-diagonal entry { "$a_{ij}$" } of largest absolute value (the first, if several are
    equal). The rotation $G$ has $\cos \theta$ at $(i, i)$ and $(j, j)$, $-\sin \theta$ at $(i, j)$ and $\sin \theta$
    at $(j, i)$, where { "$\\tan 2\\theta = 2 a_{ij}/(a_{ii} - a_{jj})$" } and $-\pi/4 < \theta \le \pi/4$.
jacobi-pivot = In ${ $matrix }$ the pivot is in row { $row } and column { $column }.
jacobi-half-angle =
    Then { "$\\cos 2\\theta = 1/\\sqrt{1 + \\tan^2 2\\theta}$" },
    { "$\\cos \\theta = \\sqrt{(1 + \\cos 2\\theta)/2}$" }, and
    { "$\\sin \\theta = \\pm\\sqrt{(1 - \\cos 2\\theta)/2}$" } with the sign of $\tan 2\theta$.
jacobi-quarter = The two diagonal entries are equal, so $\theta = \pi/4$.
jacobi-converges =
    Each rotation reduces the sum of the squares of the off-diagonal entries by { "$2 a_{ij}^2$" }, to at most
    ${ $factor }$ of its value. So the diagonal converges to the eigenvalues, in the end quadratically.
jacobi-vectors = Column $j$ of the product $V$ of the rotations estimates an eigenvector for $\mu_j$.
check-jacobi = $⟦A⟧ V = V { $matrix }$.
qr-title = QR algorithm
qr-summary =
    Factor the matrix as $Q R$, with $Q$ orthogonal and $R$ upper triangular, and multiply the factors in the
    other order. The matrices are all similar, and tend to a triangular one if the moduli of the eigenvalues
    differ. Shifts make it much faster.
qr-rule =
    Each step factors the matrix before it as $Q R$, with $Q$ orthogonal and $R$ upper triangular with a positive
    diagonal. The next matrix is $R Q$, which has the same eigenvalues.
qr-shifted-rule = { $kind ->
    [rayleigh] Each step takes the last diagonal entry as the shift $s$, and factors the matrix minus $s I$ as $Q
        R$, with $Q$ orthogonal and $R$ upper triangular with a positive diagonal. The next matrix is $R Q + s I$,
        which has the same eigenvalues.
   *[wilkinson] The shift $s$ is the eigenvalue of the last block of order 2 that is nearer to the last entry: the
        lower if both are equally near, and that entry itself if neither is real. Each step factors the matrix
        minus $s I$ as $Q R$, with $Q$ orthogonal and $R$ upper triangular with a positive diagonal. The next
        matrix is $R Q + s I$, which has the same eigenvalues.
}
qr-gram-schmidt =
    Use Gram–Schmidt: subtract from each column $a_j$ its projections on the earlier $q_i$ to get $u_j$, and
    normalize that to get $q_j$.
qr-factors = The factors of ${ $matrix }$ are
qr-singular =
    The matrix to be factored is singular, so $R$ has a 0 on its diagonal. The corresponding column of $Q$ is
    obtained from the first unit vector that is independent of the earlier columns.
qr-deflate =
    The entries to the left of the last eigenvalues are now negligible. Put them equal to 0, and go on with the
    leading block $B$ of order { $size }.
qr-all-deflated = { $count ->
    [0] Every entry that should vanish is negligible, so no step is needed.
   *[other] After step { $count } every entry that should vanish is negligible.
}
qr-blocks =
    Real matrices cannot tend to a triangular one with complex eigenvalues. A block of order 2 stays on the
    diagonal for each pair, and its eigenvalues are the estimates.
qr-equal-moduli =
    ${ $eigenvalue }$ and ${ $other }$ have the same modulus, so the entries that join them need not vanish. A
    shift would separate them.
qr-repeated =
    ${ $eigenvalue }$ is repeated, and is complex or has too few eigenvectors. So the entries that join its copies
    vanish slowly, if at all.
qr-moduli-differ = { $spectrum ->
    [simple] The eigenvalues differ in modulus, so the iteration converges.
   *[other] Apart from equal or conjugate ones, the eigenvalues differ in modulus, so the iteration converges.
}
qr-shifted-speed = { $kind ->
    [rayleigh] Once the shift is near a simple real eigenvalue, each step about squares the entries to the left of
        it, or cubes them if $⟦A⟧$ is symmetric. A shift that lies midway between two eigenvalues can stall, and
        no real shift approaches a complex pair.
   *[wilkinson] Once the shift is near a simple real eigenvalue, each step about squares the entries to the left
        of it, or cubes them if $⟦A⟧$ is symmetric. No real shift approaches a complex pair.
}

## Around the working

check = **Check:** { $statement }
for-eigenvalue = For { $eigenvalue }
division-lead = With { $divisor }:
division-lead-after-case = Synthetic division gives
division-lead-rounded = With { $divisor } (entries rounded):
division-caption-rounded = { $divisor } (entries rounded)
image-is-svg = SVG image: { $description }
image-not-found = Image not found: { $description }
division-continues = The lines continue:
long-numbers = The numbers in angle brackets stand for these, which are too long to fit:

## The sections of a solution

comparison = The methods compared
characteristic-polynomial = Characteristic polynomial
plane = In the complex plane
answer = Answer
comparison-method = Method
comparison-additions = Additions
comparison-multiplications = Multiplications
comparison-largest = Largest number
comparison-agrees = Agrees
comparison-digits = { $count ->
    [one] { $count } digit
   *[other] { $count } digits
}
yes = yes
no = no
comparison-counted =
    These operations were counted as each method found the characteristic polynomial. Subtractions count as
    additions and divisions as multiplications; checks, adding 0 and multiplying by 0 or 1 do not count. The
    largest number is the largest numerator or denominator in that working, kept exact. Each polynomial was
    compared with one found independently.
comparison-limit = `{ $method }` (up to order { $order })
comparison-skipped = The matrix is too large for { $methods }.
plane-description =
    The complex plane with { $discs ->
        [one] { $discs } Gershgorin disc
       *[other] { $discs } Gershgorin discs
    } and { $count ->
        [one] { $count } distinct eigenvalue
       *[other] { $count } distinct eigenvalues
    }: { $real } on the real axis and { $others } off it. The values are in the table of results.
plane-of-discs = { $discs ->
    [one] The complex plane with one Gershgorin disc, whose centre and radius are in the table.
   *[other] The complex plane with the { $discs } Gershgorin discs of the rows, whose centres and radii are in the
        table.
}
plane-caption =
    Every eigenvalue lies in a Gershgorin disc. Each row gives one: its centre is the diagonal entry, and its
    radius is the sum of the absolute values of the others.
comparison-unsuited = These entries are not taken by { $methods }.

## Questions

ask = Find the { $results } of $⟦A⟧$.
ask-eigenvalues = eigenvalues
ask-eigenvectors = eigenvectors
ask-left-eigenvectors = left eigenvectors
ask-minimal-polynomial = minimal polynomial
ask-jordan-form = Jordan form
ask-jordan-basis = Find the Jordan form $J$ of $⟦A⟧$, and a matrix $⟦P⟧$ with { "$⟦A⟧ = ⟦P⟧ J ⟦P⟧^{-1}$" }.
ask-polynomial = characteristic polynomial
ask-inverse = Find the inverse of $⟦A⟧$, if it has one.
ask-diagonalization = Diagonalize $⟦A⟧$, or show that this is impossible.
ask-given = { $count ->
    [one] You may use that { $values } is an eigenvalue.
   *[other] You may use that { $values } are eigenvalues.
}
ask-given-again = List the eigenvalues with their multiplicities.
ask-methods = { $count ->
    [one] Use { $methods }.
   *[other] Use each of these methods: { $methods }.
}
method-in-sentence = { $method ->
    [faddeev-leverrier] the Faddeev–Leverrier method
    [undetermined-coefficients] the method of undetermined coefficients
    [direct-expansion] direct expansion
    [adjugate-derivatives] the derivatives of the adjugate
    [cofactor] cofactor expansion
   *[other] { $title }
}
method-with-options = { $method } ({ $options })
# An option and its choice arrive as a problem set spells them; select on them to translate them.
option-flag = { $option }
option-choice = { $choice } { $option }
option-vector = { $option } { $components }

## Quizzes for course systems

quiz-numbers =
    In each box write a whole number, a fraction in lowest terms, or else a decimal rounded to { $places } places.
    Write no roots, powers or spaces, and use the hyphen as the minus sign.
quiz-decimal-mark = Use the decimal mark of the language of Moodle’s menus: a point if they are in English.
quiz-most-places = Give no more than { $places } places.
quiz-round-last = Round only your final answers: a vector worked from a rounded eigenvalue may be marked wrong.
quiz-coefficients = Give the coefficients of ${ $polynomial }$.
quiz-monic = Take the leading coefficient to be 1, and write 0 for any higher power.
quiz-eigenvalues-by-modulus = { $numbers ->
    [complex] List the eigenvalues by decreasing modulus. Among equal moduli, put the larger real part first, and then
        the larger imaginary part. Repeat each eigenvalue as often as its algebraic multiplicity.
   *[real] List the eigenvalues by decreasing absolute value, with a positive one before its negative. Repeat each as
        often as its algebraic multiplicity.
}
quiz-echelon-eigenvectors = { $side ->
    [left] For each eigenvalue in your list, give the left eigenvector, that is, the eigenvector of { "$⟦A⟧^{T}$" },
        whose first non-zero component is 1.
   *[right] For each eigenvalue in your list, give the eigenvector whose first non-zero component is 1.
}
quiz-repeated-eigenvalue =
    If an eigenvalue is repeated, give the basis of its eigenspace whose vectors, written as rows, are in reduced row
    echelon form. If these are too few, write “{ $word }” in each box that is left for that eigenvalue.
quiz-jordan =
    Put the eigenvalues on the diagonal of $J$ in that order, with each one’s larger blocks first. Give the
    entries just above the diagonal, each 0 or 1.
quiz-if-any = If there is none, write “{ $word }” in each box.
quiz-diagonalizable = Is $⟦A⟧$ diagonalizable, if complex numbers are allowed?
quiz-singular-values = Give the singular values from the largest to the smallest, with any repeats and zeros.
quiz-signature =
    Give the numbers of positive, negative and zero coefficients on the principal axes, and the extreme values on
    the unit sphere.
quiz-verify = Give the eigenvalue of each vector, or write “{ $word }” if it is no eigenvector.
quiz-radii = Give the radius of each row’s disc.
quiz-converges = Do the powers of $⟦A⟧$ converge?
quiz-type = What type is the origin?
quiz-stability = How stable is the origin?
quiz-write-number = Write the number of your choice.
quiz-rest-elsewhere = What these boxes do not cover is asked in a question of its own.
quiz-write-out = Write out or attach your answer, for your teacher to mark: { $parts }.
quiz-write-all = Write out or attach your answer, for your teacher to mark.
quiz-is-right = Is { $choice } correct?
quiz-polynomial = Characteristic polynomial

## The page that checks an answer

test-title = Check an answer
test-help =
    Type numbers such as -3/4, 1+2i or (1+sqrt(5))/2, and a vector such as (1; -2; 0). A rounded decimal needs at
    least two places.
test-eigenvalue = An eigenvalue
test-vector = An eigenvector
test-polynomial = The characteristic polynomial
test-button = Check
test-variable = $⟦var⟧$
tested-eigenvalue = Right: that is an eigenvalue.
tested-eigenvalues = Right: each of these is an eigenvalue.
tested-eigenvector = Right: that is an eigenvector for $⟦λ⟧$ = { $number }.
tested-polynomial = Right: that is the characteristic polynomial.
tested-rounded = Right, to the places that you gave.
tested-rounded-vector = Right, to the places that you gave: that is an eigenvector for $⟦λ⟧$ = { $number }.
tested-negated = Right, except that this course takes the determinant with the opposite sign.
tested-zero = No: the zero vector is never an eigenvector.
tested-no-eigenvalue = No: at { $number } the characteristic polynomial is { $value }, and not 0.
tested-no-eigenvector = No: $⟦A⟧ ⟦x⟧$ = { $image }, but with $⟦λ⟧$ = { $number } you have $⟦λ⟧ ⟦x⟧$ = { $multiple }.
tested-wrong-constant = No: the constant term is not { $value }.
tested-wrong-coefficient = No: the coefficient of $⟦var⟧$ to the power { $power } is not { $value }.
test-unread-number = That cannot be read as a number.
test-unread-vector = That cannot be read as a vector. Write { $count } components, with semicolons between them.
test-unread-polynomial = That cannot be read as a polynomial. Write it like x^2 - 3x + 2 or (x - 1)(x - 2).

## Sheets. From here on, messages are plain text.

problem = Problem { $label }
points = { $count ->
    [one] { $number } point
   *[other] { $number } points
}
worked-example = Worked example
solutions = Solutions
questions = Questions
answers = Answers
sheet-name = { $sheet ->
    [questions] questions
    [answers] answers
   *[solutions] solutions
}
page-title = { $title }: { $sheet }
page-title-variant = { $page }, { $name }
due = Due { $date }
student-name = Name:
field = { $name }:
score-problem = Problem
score-points = Points
score-marks = Score
total = Total
hint = Hint
hint-lead = Hint.
true-or-false = True or false?
# Never printed. A statement that has one of these, in small letters, asks that question itself.
true-or-false-signs = or false, true/false, prove or, or disprove
is-true = True
is-false = False
solution = Solution
remark-lead = Remark.
rubric-lead = Marking scheme.
see-solution = See the solution sheet.
no-answer = No answer is given.
contents = Contents
sheets-and-formats = Sheets and formats
sheet-in-format = { $sheet } as { $format }
copy-latex = Copy as LaTeX
copy-text = Copy as text
copied = Copied
to-copy = The matrix, to copy
show-first-step = Show the first step
show-next-step = Show the next step
show-all-steps = Show the whole solution
page-number = page { $page }
page-of = page { $page } of { $count }

## The marking table

marking-table = Marking table
marking-title = { $title }: marking table
marking-variant = Variant
marking-answer = { $problem } answer
marking-matrix = { $problem } matrix
marking-eigenvalues = { $problem } eigenvalues
marking-results = { $problem } results
marking-marks = { $problem } marks
marking-see-key = see the key
brief-singular = singular
brief-not-symmetric = not symmetric
brief-periodic = periodic
brief-no-real-form = no real form
brief-discs = discs
brief-not-diagonalizable = not diagonalizable
brief-diagonalizable = { $numbers ->
    [complex] diagonalizable, but only with complex numbers
   *[real] diagonalizable
}
marking-repeated = { $count ->
    [2] (twice)
   *[other] ({ $count } times)
}
brief-not-normal = not normal
brief-invertible = invertible
every-value = every value
any-other-value = any other
not-defined = not defined

## Names and choices in quizzes

quiz-none = none
quiz-kind = { $kind ->
    [saddle] saddle
    [node] node, with two different eigenvalues
    [star] star
    [degenerate-node] degenerate node
    [spiral] spiral
    [centre] centre
   *[borderline] none of these, since 0 is an eigenvalue
}
quiz-written = { $problem }, written part
quiz-question = { $problem }, variant { $number }

## The site

site-title = Worked examples
breadcrumbs = Breadcrumbs
other-sets = Other sets
previous = Previous
next = Next
problem-sets = Problem sets
variants = Variants
by-method = By method
by-tag = By tag
kind-method = Method
kind-tag = Tag
examples = Examples
source = Source: { $source }.
search = Search
search-site = Search the site
search-prompt = Search titles, statements, tags and methods
problem-count = { $count ->
    [one] { $count } problem
   *[other] { $count } problems
}
search-found = { $count ->
    [one] { $count } problem found.
   *[other] { $count } problems found.
}
search-found-many = { $count } problems found; the first { $shown } are shown.

## The course that `init` writes

starter-title = Linear algebra
starter-intro = Worked examples and homework on eigenvalues.
starter-course = MATH 101
starter-examples = First examples
starter-symmetric = A symmetric matrix
starter-statement = Find the eigenvalues and eigenvectors of $A$.
starter-hint = The rows have equal sums.
starter-defective = Too few eigenvectors
starter-tag = jordan form
starter-methods = Two methods compared
starter-homework = Homework 1
starter-due = Friday of week 3

## Marking

marked-right = Right.
marked-rounded = Right, to the decimals given.
marked-follows-on = Credited: this follows correctly from your earlier mistake.
marked-partly = Partly right.
marked-wrong = Wrong.
marked-blank = No answer was given.
marked-pending = Your teacher will mark this answer ({ $reason }).
marked-by-teacher = Your teacher will mark this answer.
marked-so-far = Total so far
marked-read-as = Read as
marked-exists = What the question asks for does exist.
marked-does-not-exist = What the question asks for does not exist.
marked-multiplicities = The multiplicities are not right.
marked-products = The products $⟦A⟧⟦P⟧$ and $⟦P⟧J$ differ: they are { $left } and { $right }.
marked-wrong-form = The second matrix does not have the required form, or is not similar to $⟦A⟧$.
marked-wrong-entries = Number of wrong entries: { $count }.
marked-other-value = At { $point } your formula gives { $typed }, but the right value is { $right }.
marked-no-solution = Your formula does not satisfy the differential equation for all values of the constants.
marked-fails-recurrence = Your formula does not satisfy the recurrence for all values of the constants.
marked-not-steady = One step of the chain takes { $typed } to { $image }, so it is not a steady state.
marked-wrong-stability = The type is right, but the stability is not.
marked-choices = You chose { $choices }.
mistake-diagonal =
    These are the diagonal entries, and the matrix is not triangular. The eigenvalues are the roots of its
    characteristic polynomial.
mistake-signs = All the signs are reversed: the factor $⟦λ⟧ - c$ has the root $c$.
mistake-left = You have found a left eigenvector, that is, an eigenvector of the transpose.
mistake-zero = The zero vector is never an eigenvector.
mistake-dependent = Your vectors are linearly dependent, so they do not form a basis.
mistake-order = The columns of the first matrix are not in the same order as the eigenvalues in the second.
mistake-transposed = Rows and columns are exchanged: this is the transpose of a right answer.
mistake-not-orthonormal = The columns are eigenvectors, but they are not orthonormal.
mistake-scale = Your answer differs from the right one by a constant factor.
mistake-not-probabilities = The components of a steady state are probabilities, and must add up to 1.
mistake-incomplete = The answer is incomplete.
mistake-places = Your decimals have too few places.
review-unread = not understood
review-too-long = too long to read
review-date = looks like a date
review-ambiguous = can be read in two ways
review-by-hand = marked by hand
review-no-column = no such column
review-missing = no submission
review-several = submissions: { $count } (the last is marked)
form-how-to-type =
    Type only your final answers. Write a root as sqrt(2), and separate the rows of a matrix by semicolons. If what is
    asked for does not exist, type “{ $word }”.
form-name = Type your name, as it stands on the class list.
form-example = For example:
form-any-text = Type your answer, or hand it in on paper.
