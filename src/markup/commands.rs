//! The LaTeX that authors may use. Everything listed works in pdflatex with amsmath and amssymb,
//! in KaTeX and in pulldown-latex, and none of it defines a macro, reads a file or runs a command.

use super::tree::{self, Node};
use std::collections::HashMap;
use std::sync::LazyLock;

/// Commands that stand for one character.
const SYMBOLS: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa varkappa lambda mu nu xi \
    pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi \
    Psi Omega aleph ell hbar imath jmath Re Im wp partial nabla infty forall exists nexists neg emptyset varnothing top bot \
    angle triangle square blacksquare prime dagger ddagger checkmark pm mp times div cdot ast star circ bullet oplus ominus \
    otimes odot cap cup setminus wedge vee land lor le leq ge geq leqslant geqslant ne neq ll gg prec succ preceq succeq sim \
    simeq approx cong equiv propto perp parallel mid nmid in notin ni subset supset subseteq supseteq subsetneq lesssim gtrsim \
    doteq to gets leftarrow rightarrow leftrightarrow Leftarrow Rightarrow Leftrightarrow longleftarrow longrightarrow \
    longleftrightarrow Longleftarrow Longrightarrow Longleftrightarrow mapsto longmapsto uparrow downarrow hookrightarrow \
    implies impliedby iff therefore because ldots cdots vdots ddots dots colon sum prod coprod int iint oint bigcup bigcap \
    bigoplus bigotimes langle rangle lfloor rfloor lceil rceil lbrace rbrace lbrack rbrack vert Vert lvert rvert lVert rVert backslash";

const STRUCTURES: &str = "frac dfrac tfrac binom dbinom tbinom sqrt left right middle big Big bigg Bigg bigl bigr Bigl Bigr \
    biggl biggr Biggl Biggr begin end hline not overset underset stackrel overline underline overbrace underbrace \
    overrightarrow xrightarrow xleftarrow hat widehat tilde widetilde bar vec dot ddot check breve acute grave mathbf mathit \
    mathrm mathsf mathtt mathbb mathcal mathfrak boldsymbol displaystyle textstyle scriptstyle limits nolimits quad qquad \
    bmod pmod det dim ker deg gcd hom arg exp ln lg log sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan \
    max min sup inf lim liminf limsup Pr";

/// Commands whose argument is words, not mathematics.
pub(super) const WORDS: [&str; 5] = ["text", "textrm", "textbf", "textit", "operatorname"];

pub(super) const ENVIRONMENTS: [&str; 11] = [
    "matrix",
    "pmatrix",
    "bmatrix",
    "Bmatrix",
    "vmatrix",
    "Vmatrix",
    "smallmatrix",
    "array",
    "cases",
    "aligned",
    "gathered",
];

pub(super) fn all() -> impl Iterator<Item = &'static str> {
    SYMBOLS.split(' ').chain(STRUCTURES.split(' ')).chain(WORDS)
}

pub(super) fn needs_braces_as_script(name: &str) -> bool {
    STRUCTURES.split(' ').any(|known| known == name) && !name.starts_with("math") && name != "frac"
}

/// The LaTeX for a mathematical character, such as `\lambda` for λ.
pub(crate) fn command_for(character: char) -> Option<&'static str> {
    static COMMANDS: LazyLock<HashMap<char, String>> = LazyLock::new(|| {
        let character = |name: &str| match tree::parse(&format!("\\{name}")).as_slice() {
            [Node::Symbol(text, _)] => text.parse::<char>().ok(),
            _ => None,
        };
        let named = SYMBOLS.rsplit(' ').filter_map(|name| Some((character(name)?, format!("\\{name}"))));
        let others =
            [('−', "-"), ('·', r"\cdot"), ('²', "{}^2"), ('³', "{}^3"), ('°', r"{}^\circ"), ('√', r"\surd")];
        let sets =
            "ℂℕℚℝℤ".chars().zip("CNQRZ".chars()).map(|(set, letter)| (set, format!(r"\mathbb{{{letter}}}")));
        let subscripts = ('₀'..='₉').zip(0..).map(|(subscript, digit)| (subscript, format!("{{}}_{digit}")));
        named.chain(others.map(|(c, latex)| (c, latex.to_owned()))).chain(sets).chain(subscripts).collect()
    });
    COMMANDS.get(&character).map(String::as_str)
}

#[cfg(test)]
mod tests {
    /// The fixture is what goes through pdflatex, KaTeX and Typst.
    #[test]
    fn the_fixture_uses_every_command_and_environment() {
        let fixture = std::fs::read_to_string("tests/fixtures/math.yaml").unwrap();
        let used: Vec<&str> = fixture
            .split('\\')
            .filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next())
            .collect();
        assert_eq!(super::all().find(|name| !used.contains(name)), None);
        assert_eq!(
            super::ENVIRONMENTS.iter().find(|name| !fixture.contains(&format!("begin{{{name}}}"))),
            None
        );
    }
}
