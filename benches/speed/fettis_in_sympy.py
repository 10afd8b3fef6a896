"""What an instructor might write without eigensheet: Fettis's working as LaTeX, for every set in a folder."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from sympy import Expr, Matrix, Poly, Symbol, expand, latex


def working(a: Matrix) -> Iterator[str]:
    matrices, coefficients = [a], [1]
    for k in range(1, a.rows + 1):
        product, b = a * matrices[-1], matrices[-1].trace() / k
        yield rf"A_{k - 1} = {latex(matrices[-1])} \quad {latex(product)} \quad b_{k} = {b}"
        matrices.append(b * a - product)
        coefficients.append((-1) ** k * b)
    polynomial = Poly(coefficients, Symbol("lambda"))
    yield latex(polynomial.as_expr())
    for factor, _ in polynomial.factor_list()[1]:
        for root in factor.all_roots() if factor.degree() == 1 else factor.nroots(n=7, maxsteps=200):
            for i in range(a.rows):
                yield division([(-1) ** k * matrices[k][i, 0] for k in range(a.rows)], root)


def division(line: list[Expr], root: Expr) -> str:
    products, sums = [], [line[0]]
    for coefficient in line[1:]:
        products.append(expand(sums[-1] * root))
        sums.append(coefficient + products[-1])
    return r" \\ ".join(" & ".join(map(latex, row)) for row in (line, products, sums))


if __name__ == "__main__":
    for path in sorted(Path(sys.argv[1]).iterdir()):
        for problem in json.loads(path.read_text())["problems"]:
            print("\n".join(working(Matrix(problem["matrix"]))))
