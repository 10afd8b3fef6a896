// Tests a student's answer against the matrix on the page, so that the page need hold no answer.
/* global ONE, ZERO, agrees, exactly, isZero, largest, minus, over, plus, readNumber, readNumbers, readSides, readVectors, show, times, total, whole */

/** Enough for twelve digits of a root that is repeated twelve times. */
const ROOT_STEPS = 400;

/**
 * What a checker's element holds. `words` are the verdicts, with their arguments in braces.
 * @typedef {{ matrix: string[][], variable: string, isNegated: boolean, point: string, words: Record<string, string> }} Setting
 * @typedef {[verdict: string, values?: Record<string, string>]} Verdict
 */

/** @type {(a: Value[][], v: Value[]) => Value[]} */
const applied = (a, v) => a.map((row) => total(row.map((entry, j) => times(entry, v[j]))));

/** @type {(a: Value[][], by: Value) => Value[][]} */
const shifted = (a, by) => a.map((row, i) => row.map((entry, j) => (i === j ? plus(entry, by) : entry)));

/** @type {(p: Polynomial, x: Value) => Value} */
const valueAt = (p, x) => p.reduceRight((sum, coefficient) => plus(times(sum, x), coefficient), ZERO);

/** det(λI − A), by Faddeev and Leverrier. @type {(a: Value[][]) => Polynomial} */
const characteristic = (a) => {
  const p = [ONE];
  let b = a.map((row) => row.map(() => ZERO));
  for (let k = 1; k <= a.length; k += 1) {
    b = shifted(b, p[0]).map((row) => applied(a, row));
    p.unshift(over(total(b.map((row, i) => row[i])), whole(-k)));
  }
  return p;
};

/** By Durand and Kerner, from points on a spiral of the matrix's size. @type {(a: Value[][], p: Polynomial) => Value[]} */
const rootsOf = (a, p) => {
  const [entries, turn] = [a.flat(), readNumber("(4 + 9i)/10")];
  let start = times(isZero(entries[largest(entries)]) ? ONE : entries[largest(entries)], whole(a.length + 1));
  const roots = a.map(() => (start = times(start, turn)));
  for (let step = 0; step < ROOT_STEPS; step += 1) {
    roots.forEach((root, k) => {
      const slope = roots.reduce((all, other, j) => (j === k ? all : times(all, minus(root, other))), ONE);
      if (!isZero(slope)) roots[k] = minus(root, over(valueAt(p, root), slope));
    });
  }
  return roots;
};

/** The first that is wrong, or else one for them all. @type {(verdicts: Verdict[], forSeveral?: string) => Verdict} */
const worst = (verdicts, forSeveral) => {
  const others = verdicts.filter(([name]) => name !== "eigenvalue" && name !== "polynomial");
  const fault = others.find(([name]) => name !== "rounded" && name !== "negated") ?? others[0];
  return fault ?? (verdicts.length > 1 && forSeveral ? [forSeveral] : verdicts[0]);
};

/** @type {(setting: Setting) => Record<string, (text: string, eigenvalue: string) => Verdict[]>} */
const testsFor = ({ matrix, variable, isNegated, point }) => {
  const a = matrix.map((row) => row.map(readNumber));
  const monic = characteristic(a);
  const p = isNegated ? monic.map((coefficient) => minus(ZERO, coefficient)) : monic;
  /** @type {Value[] | undefined} */
  let found;
  const roots = () => (found ??= rootsOf(a, monic));
  /** @type {(v: Value[]) => string} */
  const listed = (v) => `(${v.map((x) => show(x, point)).join(point === "," ? "; " : ", ")})`;
  /** @type {(u: Value[], v: Value[]) => boolean} */
  const same = (u, v) => u.every((x, k) => agrees(x, v[k]));
  /** @type {(x: Value) => Verdict} */
  const ofNumber = (x) => {
    const value = valueAt(p, exactly(x));
    if (isZero(value)) return ["eigenvalue"];
    if (x.doubt > 0n && roots().some((root) => agrees(root, x))) return ["rounded"];
    return ["no-eigenvalue", { number: show(x, point), value: show(value, point) }];
  };

  /** A wrong vector is held against the nearest of the `named` eigenvalues, and any vector against a `claimed` one.
   * @type {(typed: Value[], named: Value[], claimed?: Value) => Verdict} */
  const ofVector = (typed, named, claimed) => {
    const v = typed.map(exactly);
    const k = largest(v);
    if (isZero(v[k])) return ["zero"];
    const image = applied(a, v);
    const ratio = over(image[k], v[k]);
    /** @type {(root: Value) => boolean} */
    const isMeant = (root) => !claimed || agrees(root, claimed);
    if (same(image, v.map((x) => times(ratio, x))) && isMeant(ratio)) return ["eigenvector", { number: show(ratio, point) }];
    // With a doubt as large as itself, any vector would pass.
    const isRounded = typed.some((x) => x.doubt > 0n) && typed.every((x) => !agrees({ ...ZERO, doubt: 20n * x.doubt }, v[k]));
    const zeros = v.map(() => ZERO);
    const root = isRounded && roots().find((root) => isMeant(root) && same(applied(shifted(a, minus(ZERO, root)), typed), zeros));
    if (root) return ["rounded-vector", { number: show(root, point) }];
    // With no eigenvalue typed, the largest component says what it would have to be.
    const nearest = named.reduce((best, x) => (largest([minus(best, ratio), minus(x, ratio)]) === 0 ? x : best), named[0]);
    const factor = claimed ?? nearest ?? ratio;
    return ["no-eigenvector", { image: listed(image), number: show(factor, point), multiple: listed(v.map((x) => times(factor, x))) }];
  };

  /** @type {(typed: Polynomial) => Verdict} */
  const ofPolynomial = (typed) => {
    // Her leading coefficient says which sign she took.
    const hasOtherSign = (typed[a.length] ?? ZERO).re * p[a.length].re < 0n;
    const q = hasOtherSign ? p.map((coefficient) => minus(ZERO, coefficient)) : p;
    const wrong = [...(typed.length > q.length ? typed : q).keys()].filter((k) => !agrees(typed[k] ?? ZERO, q[k] ?? ZERO));
    if (wrong.length === 0 && hasOtherSign) return ["negated"];
    if (wrong.length === 0) return [p.every((x, k) => agrees(exactly(typed[k] ?? ZERO), x)) ? "polynomial" : "rounded"];
    const power = Math.max(...wrong);
    return [power === 0 ? "wrong-constant" : "wrong-coefficient", { power: String(power), value: show(typed[power] ?? ZERO, point) }];
  };

  return {
    eigenvalue: (text) => [worst(readNumbers(text, point).map(ofNumber), "eigenvalues")],
    vector(text, eigenvalues) {
      /** @type {Value[]} */
      let named = [];
      try {
        named = readNumbers(eigenvalues, point);
      } catch {
        // The field for eigenvalues may be empty.
      }
      return readVectors(text, a.length).map(({ vector, claimed }) => ofVector(vector, named, claimed));
    },
    polynomial: (text) => [worst(readSides(text, [variable, ..."λlLxXt"]).map(ofPolynomial))],
  };
};

for (const checker of document.querySelectorAll("[data-check]")) {
  /** @type {Setting} */
  const setting = JSON.parse(checker.getAttribute("data-check") ?? "");
  /** @type {ReturnType<typeof testsFor> | undefined} */
  let tests;
  for (const form of checker.querySelectorAll("form")) {
    const [field, output] = /** @type {[HTMLInputElement, HTMLOutputElement]} */ ([...form.querySelectorAll("input, output")]);
    field.addEventListener("input", () => (output.textContent = ""));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      /** @type {Verdict[]} */
      let verdicts;
      try {
        verdicts = (tests ??= testsFor(setting))[field.name](field.value, checker.querySelector("input")?.value ?? "");
      } catch {
        verdicts = [[`unread-${field.name}`]];
      }
      output.dataset.verdict = (verdicts.find(([name]) => name.startsWith("no-") || name === "zero") ?? verdicts[0])[0];
      const worded = verdicts.map(([name, values = {}]) => setting.words[name].replace(/\{(\w+)\}/g, (_, key) => values[key]));
      output.textContent = worded.join(" ");
    });
  }
  checker.removeAttribute("hidden");
}
