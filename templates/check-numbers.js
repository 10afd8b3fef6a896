// Reads what a student types, and calculates with it. It comes before check.js, in one module.
/* exported ONE, ZERO, agrees, exactly, isZero, largest, minus, over, plus, readNumber, readNumbers, readSides, readVectors, show, times, total, whole */

/**
 * A complex number in fixed point, and how far it may be off because its decimals were rounded.
 * @typedef {{ re: bigint, im: bigint, doubt: bigint }} Value
 * @typedef {Value[]} Polynomial The constant comes first.
 */
const BITS = 2048n;
const UNIT = 1n << BITS;
/** Less than this is what our own arithmetic left over. */
const NOISE = 1n << (BITS / 2n);
/** A decimal with fewer places is taken to be exact. */
const LEAST_PLACES_OF_ROUNDED = 2;
const MOST_DEGREE = 64;
const LARGEST = UNIT << 2000n;

/** @type {(n: number) => Value} */
const whole = (n) => ({ re: BigInt(n) * UNIT, im: 0n, doubt: 0n });
const [ZERO, ONE, IMAGINARY] = [whole(0), whole(1), { re: 0n, im: UNIT, doubt: 0n }];
/** @type {(x: bigint) => bigint} */
const abs = (x) => (x < 0n ? -x : x);
/** @type {(a: Value) => bigint} */
const size = (a) => abs(a.re) + abs(a.im);
/** @type {(a: Value) => boolean} */
const isZero = (a) => size(a) <= NOISE;
/** @type {(a: Value) => Value} */
const exactly = (a) => ({ ...a, doubt: 0n });
/** @type {(a: Value, b: Value) => Value} */
const plus = (a, b) => ({ re: a.re + b.re, im: a.im + b.im, doubt: a.doubt + b.doubt });
/** @type {(a: Value, b: Value) => Value} */
const minus = (a, b) => plus(a, { ...b, re: -b.re, im: -b.im });
/** @type {(all: Value[]) => Value} */
const total = (all) => all.reduce(plus, ZERO);
/** @type {(all: Value[]) => number} */
const largest = (all) => all.reduce((best, a, k) => (size(a) > size(all[best]) ? k : best), 0);
/** @type {(a: Value, b: Value) => Value} */
const times = (a, b) => ({
  re: (a.re * b.re - a.im * b.im) >> BITS,
  im: (a.re * b.im + a.im * b.re) >> BITS,
  doubt: (size(a) * b.doubt + size(b) * a.doubt) >> BITS,
});

/** @type {(a: Value, b: Value) => Value} */
const over = (a, b) => {
  if (isZero(b)) throw new RangeError();
  const square = b.re * b.re + b.im * b.im;
  return times(a, { re: (b.re << (2n * BITS)) / square, im: (-b.im << (2n * BITS)) / square, doubt: (b.doubt << (2n * BITS)) / square });
};

/** Whether they are equal, for all that their decimals tell. @type {(a: Value, b: Value) => boolean} */
const agrees = (a, b) => {
  const { re, im, doubt } = minus(a, b);
  // A little more, for a value that lies just halfway.
  return [re, im].every((part) => abs(part) <= doubt + doubt / 1000n + NOISE);
};

/** @type {(n: bigint) => bigint} */
const wholeRoot = (n) => {
  if (n <= 0n) return 0n;
  let root = 1n << BigInt(2 * n.toString(16).length);
  for (let next; (next = (root + n / root) >> 1n) < root; ) root = next;
  return root;
};

/** @type {(a: Value) => Value} */
const squareRoot = (a) => {
  if (isZero(a)) return ZERO;
  const im = abs(a.im) <= NOISE ? 0n : a.im;
  const modulus = wholeRoot(a.re * a.re + im * im);
  const [re, above] = [modulus + a.re, modulus - a.re].map((twice) => wholeRoot(twice << (BITS - 1n)));
  return { re, im: im < 0n ? -above : above, doubt: (a.doubt << BITS) / (2n * (re + above)) };
};

/** @type {(a: Polynomial, b: Polynomial) => Polynomial} */
const product = (a, b) => {
  const terms = Array.from({ length: a.length + b.length - 1 }, (_, k) => total(a.map((x, j) => times(x, b[k - j] ?? ZERO))));
  if (terms.length > MOST_DEGREE || terms.some((term) => size(term) > LARGEST)) throw new RangeError();
  return terms;
};

/** @type {(text: string) => Value} */
const decimal = (text) => {
  const [before, after = ""] = text.split(/[.,]/);
  const scale = 10n ** BigInt(after.length);
  return { re: (BigInt(before + after) * UNIT) / scale, im: 0n, doubt: after.length < LEAST_PLACES_OF_ROUNDED ? 0n : UNIT / scale / 2n };
};

/** Throws if the text is no polynomial in one of the `letters`. @type {(text: string, letters: string[]) => Polynomial} */
const readPolynomial = (text, letters) => {
  const plain = text
    .replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${digits.normalize("NFKC")}`)
    .replace(/\*\*/g, "^")
    .replace(/[−–]/g, "-")
    .replace(/[·⋅×]/g, "*")
    .replace(/\\?sqrt/gi, "√")
    .replace(/\\?lambda/gi, "λ")
    .replace(/[[{]/g, "(")
    .replace(/[\]}]/g, ")");
  const tokens = [...(plain.match(/\d*[.,]\d+|\d+|\S/gu) ?? [])];
  /** @type {(token: string) => boolean} */
  const takes = (token) => tokens[0] === token && Boolean(tokens.shift());
  /** @type {(a: Polynomial) => Value} */
  const constant = (a) => {
    if (a.length > 1) throw new SyntaxError();
    return a[0];
  };
  /** @type {() => Polynomial} */
  const atom = () => {
    const token = tokens.shift() ?? "";
    if (/\d/.test(token)) return [decimal(token)];
    if (token === "√") return [squareRoot(constant(atom()))];
    if (/^[iIj]$/.test(token)) return [IMAGINARY];
    if (letters.includes(token)) return [ZERO, ONE];
    const inside = token === "(" ? sum() : [];
    if (inside.length === 0 || !takes(")")) throw new SyntaxError();
    return inside;
  };
  /** @type {() => Polynomial} */
  const power = () => {
    if (takes("-")) return power().map((term) => minus(ZERO, term));
    if (takes("+")) return power();
    const base = atom();
    if (!takes("^")) return base;
    const { re, im } = constant(power());
    if (im !== 0n || re % UNIT !== 0n || abs(re / UNIT) > MOST_DEGREE) throw new RangeError();
    const raised = Array.from({ length: Number(abs(re / UNIT)) }, () => base).reduce(product, [ONE]);
    return re < 0n ? [over(ONE, constant(raised))] : raised;
  };
  /** @type {() => Polynomial} */
  const term = () => {
    for (let value = power(); ; ) {
      if (takes("/")) value = product(value, [over(ONE, constant(power()))]);
      // Two numbers side by side are a slip, not a product.
      else if (takes("*") || /^[^-+)\d.,]/.test(tokens[0] ?? "")) value = product(value, power());
      else return value;
    }
  };
  /** @type {() => Polynomial} */
  const sum = () => {
    let value = term();
    while (/^[-+]$/.test(tokens[0] ?? "")) {
      const [long, short] = [value, term()].sort((a, b) => b.length - a.length);
      value = long.map((coefficient, k) => plus(coefficient, short[k] ?? ZERO));
    }
    return value;
  };
  const value = sum();
  if (tokens.length > 0) throw new SyntaxError();
  return value;
};

/** @type {(text: string) => Value} */
const readNumber = (text) => readPolynomial(text, [])[0];

/** Such as `λ₁ =`, `x^(2) =` or `lambda_{1,2} ≈`. The i of `2i = …` is no name. */
const NAME = /((?<![\d.)√])(?:\\?lambda|(?![ij]\s*[=≈])\p{L}))\s*(?:[_^]?\{[^}]*\}|\^\(\d+\)|⁽.⁾|_?[\d₀-₉]+(?:[,/][\d₀-₉]+)*)?\s*[=≈]/gu;
const AND = /\s(?:and|or|und|oder|et|ou|y|o|и|или|і|та|або)\s/gu;

/** Every value of a list or a chain of equations, and both of a ±. @type {(text: string, point: string) => Value[]} */
const readNumbers = (text, point) => {
  const list = text.replace(AND, ";").replace(NAME, ";").replace(/^[\s;]*[{[](.*[,;].*)[}\]]\s*$/, "$1").replace(/^[\s;]*\(([^()]*[,;][^()]*)\)\s*$/, "$1");
  const items = list.split(point === "," ? /[;=≈]|(?<!\d),|,(?!\d)/ : /[;=≈,]/).filter((item) => item.trim());
  if (items.length === 0) throw new SyntaxError();
  const signs = /±|∓|\+\/?-|\\pm/g;
  return items.flatMap((item) => (item.search(signs) < 0 ? [item] : ["+", "-"].map((sign) => item.replace(signs, sign)))).map(readNumber);
};

/** Each side of `p(λ) = … = … = 0`, or the difference of two. @type {(text: string, letters: string[]) => Polynomial[]} */
const readSides = (text, letters) => {
  const sides = text.replace(/^\s*(det.*?|\|.*?\||\p{L}(_?\{?\p{L}\}?)?\s*\(\s*\S{1,7}\s*\)|[pPfχ](_?\p{L})?|0)\s*=/u, "").replace(/=\s*0\s*$/, "");
  const [first, ...others] = sides.split("=").map((side) => readPolynomial(side, letters));
  const isEquation = others.length === 1 && others[0].length < first.length;
  return isEquation ? [first.map((coefficient, k) => minus(coefficient, others[0][k] ?? ZERO))] : [first, ...others];
};

/** Each with the eigenvalue that is typed before it. @type {(text: string, count: number) => { vector: Value[], claimed?: Value }[]} */
const readVectors = (text, count) => {
  // Names and values alternate, after the text that has no name.
  const pieces = ["", ...text.replace(AND, ";").split(NAME)];
  /** @type {Value | undefined} */
  let claimed;
  const found = [];
  for (let k = 0; k < pieces.length; k += 2) {
    let value = pieces[k + 1].replace(/^[\s,;:]+|[\s,;:]+$/g, "");
    if (/λ|lambda/.test(pieces[k])) {
      const [number, ...rest] = value.split(/[;:]|,(?!\d)/);
      [claimed, value] = [readNumber(number), rest.join(",")];
    }
    const sides = value.split(/[=≈]/).filter((side) => side.trim());
    found.push(...sides.flatMap((side) => vectorsIn(side, count)).map((vector) => ({ vector, claimed })));
  }
  if (found.length === 0) throw new SyntaxError();
  return found;
};

/** @type {(text: string, count: number) => Value[][]} */
const vectorsIn = (text, count) => {
  try {
    return [readVector(text, count)];
  } catch {
    return text.split(/(?<=[)\]Tᵀ])\s*[,;]\s*(?=[([])/).map((one) => readVector(one, count));
  }
};

/** Whether no separator stands outside its brackets. @type {(text: string) => boolean} */
const isOneBracket = (text) => {
  let depth = 0;
  return [...text.trim()].every((character) => {
    depth += Number("([".includes(character)) - Number(")]".includes(character));
    return depth > 0 || !/[,;\s]/.test(character);
  });
};

/** Its components may stand in brackets, after a factor or before a divisor. @type {(text: string, count: number) => Value[]} */
const readVector = (text, count) => {
  const [, dividend, divisor] = text.match(/^(.*[,;\s].*[)\]](?:\^?[Tt⊤ᵀ])?)\s*\/([^,;]+)$/) ?? [];
  try {
    if (dividend && isOneBracket(dividend)) return readVector(dividend, count).map((x) => over(x, exactly(readNumber(divisor))));
  } catch {
    // The divisor may be that of the last component alone.
  }
  const plain = text.trim().replace(/\s*(\^?[Tt⊤ᵀ]|')$/, "").replace(/[[{<⟨]/g, "(").replace(/[\]}>⟩]/g, ")");
  const inBrackets = [...plain.matchAll(/\(/g)].filter(() => plain.endsWith(")"));
  const readings = [["1", plain], ...inBrackets.map(({ index }) => [plain.slice(0, index).replace(/[*·]\s*$/, "").replace(/^\s*(-?)\s*$/, (_, sign) => `${sign}1`), plain.slice(index + 1, -1)])];
  // A comma may be a decimal one. Between spaces, `1 - i` is one component and `1 -i` is two.
  const separators = [/;/, /,\s+/, /,/, /(?<![-+−*/\s])\s+(?![-+−*/]\s)/];
  for (const [factor, list] of readings) {
    for (const parts of separators.map((separator) => list.trim().split(separator))) {
      try {
        if (parts.length === count) return parts.map((part) => times(exactly(readNumber(factor)), readNumber(part)));
      } catch {
        // Another reading may fit.
      }
    }
  }
  throw new SyntaxError();
};

/** To six significant digits. @type {(a: Value, point: string) => string} */
const show = (a, point) => {
  const [re, im] = [a.re, a.im].map((part) => (abs(part) <= NOISE ? 0 : Number((Number(part >> (BITS - 400n)) / 2 ** 400).toPrecision(6))));
  const imaginary = `${im < 0 ? "-" : "+"} ${Math.abs(im) === 1 ? "" : Math.abs(im)}i`;
  const text = im === 0 ? String(re) : re === 0 ? imaginary.replace(/^\+? ?| /g, "") : `${re} ${imaginary}`;
  return text.replaceAll("-", "−").replaceAll(".", point);
};
