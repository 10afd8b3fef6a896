//! Matrices as they are typed and pasted.

use crate::harness::{Project, brief, contains, record, refusal, seeded, warnings};
use proptest::prelude::*;

fn block(text: &str) -> String {
    format!("find: []\nmatrix: |\n{}", text.lines().map(|line| format!("  {line}\n")).collect::<String>())
}

fn read(yaml: &str) -> String {
    brief(&record(yaml)["matrix"])
}

#[test]
fn every_notation_gives_the_same_matrix() {
    for text in [
        "3 -1\n1/4 2",
        " 3  -1\n\n.25  +2.",
        "3\t-1\n0,25\t2",
        "3,\t-1\n0.25,\t2",
        "3;-1\n0,25;2",
        "sep=;\n3;-1;;\n0,25;2;;\n;;;",
        "3,-1,\n\"0,25\",2,",
        "3, -1; 1/4, 2",
        ">> A = [3 -1; 0.25 2];",
        "[3, -1;\n 0.25, 2]",
        "A =\n\n   1.0e+03 *\n\n    0.0030   -0.0010\n    0.00025    0.0020",
        "2×2 Matrix{Rational{Int64}}:\n 3//1  -1//1\n 1//4   2//1",
        "[[ 3.   -1.  ]\n [ 0.25  2.  ]]",
        "np.array([[ 3.0e+00, -1.0e+00],\n          [ 2.5e-01,  2.0e+00]], dtype=float32)",
        "Matrix([[3, -1], [Rational(1, 4), 2]])",
        "⎡ 3   -1⎤\n⎢       ⎥\n⎣1/4  2 ⎦",
        "matrix(QQ, [[3, -1], [1/4, 2]])",
        "[  3  -1]\n[1/4   2]",
        "A: matrix([3, -1], [1/4, 2])$",
        "{{3, -1}, {2.5*^-1, 2}}",
        "     [,1] [,2]\n[1,] 3.00   -1\n[2,] 0.25    2",
        "A <- rbind(c(3, -1), c(0.25, 2))",
        r"$A = \begin{bmatrix} 3 & -1 \\ \dfrac{1}{4} & 2 \\ \end{bmatrix}$",
        "\\[ \\left(\\begin{array}{r|r}\n\\phantom{-}3 & - 1 \\\\[2pt] \\hline\n\\frac14 & 2\n\\end{array}\\right) \\]",
        r"\frac{1}{4}\begin{pmatrix}12&-4\\1&8\end{pmatrix}",
        r"\begin{pmatrix} 3 & -1 \\ 0{,}25 & 2 \end{pmatrix}",
        "1/4 * [12 -4; 1 8]",
        "-[-3 1; -1/4 -2]",
        "% a comment\nA = [3 ...\n -1; % the first row\n 0.25 2] % the end",
        "ans = 2×2\n    3.0000   -1.0000\n    0.2500    2.0000",
        "Float64[3 -1; 0.25 2]",
        r"$$A=\begin{bmatrix}3&-1\\0.25&2\\\end{bmatrix}.$$",
        "3\u{a0}–1\n¼\u{2009}2",
        "３ −1\n1 ⁄ 4 2",
        r"{\displaystyle \mathbf {A} ={\begin{bmatrix}3&-{1}\\{\tfrac {1}{4}}&2\end{bmatrix}}.}",
        r"{\frac {1}{4}}{\begin{pmatrix}{12}&-4\\1&8\end{pmatrix}},",
        "\\begin{equation*}\nA = \\begin{bmatrix} 3&-1 \\\\% 1 & 2\n 0.25&2%\n\\end{bmatrix} .\n\\end{equation*}",
        r"\begin{align}\label{a} A &= \left[\begin{array}{rr} 3 & -1 \\ .25 & 2 \end{array}\right]\end{align}",
        r"\spalignmat[r]{3 -1; 0.25 2}",
        r"\pmatrix{3 & -1 \cr 1/4 & 2}",
        "(■(3&-1@1/4&2))",
        "A=[■8(3&(-2)/2@1/4&2)]",
        "A := Matrix(2, 2, [[3, -1], [1/4, 2]]);",
        "Matrix(2, 2, {(1, 1) = 3, (1, 2) = -1, (2, 1) = 1/4, (2, 2) = 2})",
        "matrix(QQ, 2, 2, [3, -1, 1/4, 2])",
        "matrix(2, [3, -1,\n 1/4, 2])",
        "np.array([3, -1, 0.25, 2]).reshape((2, 2))",
        "A <- matrix(c(3, -1,\n 0.25, 2),\n nrow = 2,\n byrow = TRUE)",
        "matrix(c(3, -1, 0.25, 2), 2, 2, T)",
        "```matlab\n[3 -1; 0.25 2]\n```",
        "[3 -1;%first\n 0.25 2] %note",
        "[[3, -1], #first\n [0.25, 2]]",
        "A =\n\n  Column 1\n\n  3\n  0.25\n\n  Column 2\n\n  -1\n  2\n",
        "A =\n 1.0e+02 *\n Column 1:\n 0.03\n 0.0025\n Column 2:\n -0.01\n 0.02",
        "     [,1]\n[1,] 3.00\n[2,] 0.25\n     [,2]\n[1,]   -1\n[2,]    2",
        ",0,1\n0,3,-1\n1,0.25,2",
        "      0  1\n0  3.00 -1\n1  0.25  2",
        "%%MatrixMarket matrix array real general\n% by columns\n2 2\n3\n0.25\n-1\n2",
        "%%MatrixMarket matrix coordinate real general\n2 2 4\n1 1 3\n2 1 .25\n1 2 -1\n2 2 2",
        "300%\t-100%\n25%\t200%",
        "300 %;-100 %\n25,0 %;200 %",
        r"\begin{pmatrix} 300\% & -100\% \\ 25\,\% & 200\% \end{pmatrix}",
    ] {
        assert_eq!(read(&block(text)), "3 -1; 1/4 2", "{text}");
        assert_eq!(warnings(&block(text)), "");
    }
    for yaml in [
        "[3 -1; 0.25 2]",
        "[3, -1; 0.25, 2]",
        "[3 -1, 1/4 2]",
        "[[3 -1], [1/4 2]]",
        "{{3, -1}, {1/4, 2}}",
        "\n  - 3, -1\n  - [25e-2, '2']",
    ] {
        assert_eq!(read(&format!("matrix: {yaml}")), "3 -1; 1/4 2", "{yaml}");
    }
}

#[test]
fn titles_and_labels_are_left_out_with_a_warning() {
    for (text, left_out) in [
        ("     sun rain\nsun  3    -1\nrain 0.25  2", "sun, rain"),
        ("from/to,State 1,State 2\nState 1,3,-1\nState 2,0.25,2", "State 1, State 2"),
        ("\"\",\"V1\",\"V2\"\n\"1\",3,-1\n\"2\",0.25,2", "V1"),
        (";a;b\na;3;-1\nb;0,25;2", "a, b"),
        ("x,y\n3,-1\n0.25,2", "x, y"),
        ("New York  3  -1\nLos Angeles  0.25  2", "New York"),
        ("Stiffness matrix\n\n3,-1\n0.25,2", "Stiffness matrix"),
        ("Exercise 3,\n3,-1\n0.25,2", "Exercise 3"),
        ("The matrix of week 5\nA = [3 -1; 0.25 2]", "week 5"),
        ("Weather,,\n,sun,rain\nsun,3,-1\nrain,0.25,2", "Weather"),
    ] {
        assert_eq!(read(&block(text)), "3 -1; 1/4 2", "{text}");
        contains(&warnings(&block(text)), &["problems:", left_out]);
    }
    contains(&warnings(&block("np.array([[1.5]], dtype=int)")), &["NumPy would round"]);
}

#[test]
fn entries_that_a_notation_implies() {
    for (text, matrix) in [
        ("ans =\n\nDiagonal Matrix\n\n   2   0\n   0   3", "2 0; 0 3"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 5\n2 2 3", "0 5; 0 3"),
        ("%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1", "0 1; 1 0"),
        ("%%MatrixMarket matrix array integer symmetric\n2 2\n1\n2\n3", "1 2; 2 3"),
        ("%%MatrixMarket matrix array integer skew-symmetric\n2 2\n4", "0 -4; 4 0"),
        ("100% 0\n12.5% 87.5%", "1 0; 1/8 7/8"),
        ("0 1 2\n1 5 6\n2 7 8", "0 1 2; 1 5 6; 2 7 8"),
    ] {
        assert_eq!((read(&block(text)), warnings(&block(text))), (matrix.to_owned(), String::new()));
    }
}

#[test]
fn no_entry_passes_through_a_float() {
    assert_eq!(
        read("matrix: [[0.1000000000000000000000000001]]"),
        "1000000000000000000000000001/10000000000000000000000000000"
    );
    assert_eq!(
        read("matrix: [[123456789012345678901234567890123456789012345]]"),
        "123456789012345678901234567890123456789012345"
    );
    assert_eq!(read("matrix: 0010"), "10");
    assert_eq!(read(&block("2×2 Diagonal{Int64, Vector{Int64}}:\n 1  ⋅\n ⋅  2")), "1 0; 0 2");
}

#[test]
fn what_could_be_misread_is_refused_with_its_cause() {
    for (text, cause) in [
        ("matrix(c(1, 2, 3, 4), nrow = 2)", "by columns"),
        ("cbind(c(1, 2), c(3, 4))", "by columns"),
        ("<<1, 2>|<3, 4>>", "Maple"),
        ("[[1, 2] [3, 4]]", "columns or blocks"),
        ("[[1; 2] [3; 4]]", "columns or blocks"),
        ("[1 2; 3 4]'", "follows the matrix"),
        ("np.array([[1, 2], [3, 4]]).T", "follows the matrix"),
        (r"\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}^T", "follows the matrix"),
        ("matrix(QQ, 2, 2, [1, 2, 3])", "needs 4 entries, and there are 3"),
        ("Matrix(3, 3, [[1, 2], [3, 4]])", "needs 9 entries"),
        ("Matrix(1, 4, [1, 2, 3, 4])", "must be square"),
        ("matrix(GF(5), [[1, 2], [3, 4]])", "over `GF(5)`"),
        ("%%MatrixMarket matrix array quaternion general\n1 1\n1 2", "quaternion general` is not read"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 1\n3 1 5", "within the size"),
        ("  a b\nb 1 2\na 3 4", "another order"),
        (",a,b\na,1,\nb,3,4", "row 1 has 1 entry"),
        (",a,b\na,1,2\nb,3,4\nsum,4,6", "3 rows and 2 columns"),
        ("a b c\nd 1 2\ne 3 4", "is not declared"),
        ("alpha beta\n1 2", "is not declared"),
        ("1\t2-Jan\n3\t4", "is a date"),
        ("1,#DIV/0!\n3,4", "where it has no number"),
        ("[1 NaN; 3 4]", "where it has no number"),
        (r"\begin{matrix} 1 & \cdots \\ \vdots & 2 \end{matrix}", "left out"),
        ("np.diag([1, 2])", "the function `diag`"),
        ("(1,1)  2\n(2,2)  3", "sparse"),
        ("A = [1 2; 3 4]\nB = [5 6; 7 8]", "more than one assignment"),
        ("1,234\t2\n3\t4", "thousands separator"),
        ("1,5;2\n3.5;4", "thousands separator"),
        ("0,5 1,5\n2,5 3,5", "decimal commas"),
        ("1 000\t2\n3\t4", "no thousands separator"),
        ("1\t\t2\n\t3\t4", "is empty"),
        ("1,,2\n3,4,5\n6,7,8", "row 1, column 2: the entry is empty"),
        ("1 - 2\n3 4", "directly before its number"),
        ("1½ 2\n3 4", "not a number"),
        ("50% 1\n1 1", "not a number"),
        ("[[1,000, 2], [3,000, 4], [1, 2, 3]]", "thousands separator"),
        ("[1 2 | 5; 3 4 | 6]", "`|` is not read"),
        ("a.csv", "{file: a.csv}"),
        ("[[1 ... 2]]", "left entries out"),
        ("Columns 1 through 2\n1 2", "several blocks"),
        (r"\begin{matrix} \sqrt{2} & 0 \\ 0 & \pi \end{matrix}", "holds π"),
        ("2*x 0\n0 1", "is not declared"),
        ("0x10 0\n0 .inf", "is not declared"),
        ("[[1, 2], [3, 4]", "not closed"),
    ] {
        contains(&refusal(&block(text)), &[cause]);
    }
    contains(&refusal("matrix:\n  - 1 2\n  - - 3 4"), &["if it is a minus sign"]);
    contains(&refusal("matrix:\n  1 2\n  3 4"), &["1 row and 4 columns", "matrix: |"]);
}

#[test]
fn a_matrix_file_is_found_beside_its_set_and_blamed_by_its_own_lines() {
    let project = Project::new()
        .with("problems/week/set.yaml", "matrix: {file: data/a.csv}")
        .with("problems/week/data/a.csv", "\u{feff}1;0,5\r\n3;4\r\n");
    project.run("build --format json").succeeds();
    assert_eq!(brief(&project.json("output/week/set/record.json")["problems"][0]["matrix"]), "1 1/2; 3 4");
    project.write("problems/week/data/a.csv", "1,2\n3,x\n");
    project.run("check").fails(&["a.csv:2:3", "row 2, column 2"]);
    project.write("problems/week/set.yaml", "matrix: {file: b.csv}");
    project.run("check").fails(&["set.yaml:1:16", "cannot read", "b.csv"]);
}

/// Before, between rows, between entries, after.
const NOTATIONS: [[&str; 4]; 12] = [
    ["", "\n", " ", ""],
    ["", "\n", "\t", ""],
    ["", "\n", ",", ""],
    ["", "\n", ";", ""],
    ["A = [", "; ", " ", "];"],
    ["[[", "]\n [", "  ", "]]"],
    ["array([[", "],\n       [", ", ", "]])"],
    ["Matrix([[", "], [", ", ", "]])"],
    ["[", "]\n[", " ", "]"],
    ["matrix([", "],[", ",", "])"],
    ["{{", "}, {", ", ", "}}"],
    [r"\begin{pmatrix}", r" \\ ", " & ", r"\end{pmatrix}"],
];

proptest! {
    #![proptest_config(seeded(300))]
    #[test]
    fn a_printed_matrix_reads_back(n in 1usize..5, entries in prop::collection::vec((-2000i64..2000, 0usize..5), 16), notation in 0..NOTATIONS.len()) {
        let [before, row_end, gap, after] = NOTATIONS[notation];
        let typed = |&(hundredths, style): &(i64, usize)| {
            let (sign, size) = (if hundredths < 0 { "-" } else { "" }, hundredths.abs());
            match style {
                0 => format!("{hundredths}/100"),
                1 => format!("{hundredths}e-2"),
                2 if before.contains("begin") => format!(r"{sign}\frac{{{size}}}{{100}}"),
                _ => format!("{sign}{}.{:02}", size / 100, size % 100).replace('-', if style == 3 { "−" } else { "-" }),
            }
        };
        let table = |cell: &dyn Fn(&(i64, usize)) -> String, gap: &str, row_end: &str| {
            entries[..n * n].chunks(n).map(|row| row.iter().map(cell).collect::<Vec<_>>().join(gap)).collect::<Vec<_>>().join(row_end)
        };
        let mut text = [before, &table(&typed, gap, row_end), after].concat();
        if gap == ";" && n > 1 {
            text = text.replace('.', ",");
        }
        let exact = |&(hundredths, _): &(i64, usize)| num_rational::Ratio::new(hundredths, 100).to_string();
        prop_assert_eq!(read(&block(&text)), table(&exact, " ", "; "), "{}", text);
    }
}

#[test]
fn thousands_that_yaml_cuts_into_a_square_are_refused() {
    contains(&refusal("matrix: [[1,000], [2,500]]"), &["row 1, column 2", "thousands separator"]);
}

#[test]
fn a_matrix_may_come_out_of_a_sentence_or_a_string() {
    for typed in [
        r"$\begin{pmatrix} 5 & 2 \\ 2 & 2 \end{pmatrix}$.",
        r"\[ A = \begin{bmatrix} 5 & 2 \\ 2 & 2 \end{bmatrix}, \]",
        "np.matrix('5 2; 2 2')",
        r#"A = numpy.mat("5, 2; 2, 2")"#,
    ] {
        assert_eq!(read(&block(typed)), "5 2; 2 2", "{typed}");
    }
}

#[test]
fn j_is_in_doubt_in_french() {
    let doubt =
        |language| crate::harness::warnings(&format!("{{language: {language}, matrix: [[1, j], [j^2, 1]]}}"));
    assert_eq!((doubt("fr").contains("cube root"), doubt("en")), (true, String::new()));
}
