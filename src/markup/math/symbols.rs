//! The symbols, as pairs of LaTeX and a character. All are in pdflatex with amsmath and amssymb, and in KaTeX.

use super::{Class, Symbol};
use crate::markup::scan::pairs;
use std::collections::HashMap;
use std::sync::LazyLock;

/// Of two commands for one character, the first is the one that the character is written as.
const BASIC: [(Class, &str); 7] = [
    (
        Class::Ordinary,
        r"\alpha α \beta β \gamma γ \delta δ \epsilon ϵ \varepsilon ε \zeta ζ \eta η \theta θ \vartheta ϑ \iota ι \kappa κ
        \varkappa ϰ \lambda λ \mu μ \nu ν \xi ξ \pi π \varpi ϖ \rho ρ \varrho ϱ \sigma σ \varsigma ς \tau τ \upsilon υ
        \phi ϕ \varphi φ \chi χ \psi ψ \omega ω \Gamma Γ \Delta Δ \Theta Θ \Lambda Λ \Xi Ξ \Pi Π \Sigma Σ \Upsilon Υ \Phi Φ
        \Psi Ψ \Omega Ω \aleph ℵ \ell ℓ \hbar ℏ \imath ı \jmath ȷ \Re ℜ \Im ℑ \wp ℘ \partial ∂ \nabla ∇ \infty ∞ \forall ∀
        \exists ∃ \nexists ∄ \neg ¬ \emptyset ∅ \varnothing ⌀ \top ⊤ \bot ⊥ \angle ∠ \triangle △ \square □ \blacksquare ■
        \prime ′ \checkmark ✓ \ldots … \dots … \cdots ⋯ \vdots ⋮ \ddots ⋱ | | \vert | \| ‖ \Vert ‖ \backslash \ / / . . @ @
        \% % \# # \$ $ \& & \_ _",
    ),
    (
        Class::Operator,
        r"\sum ∑ \prod ∏ \coprod ∐ \int ∫ \iint ∬ \oint ∮ \bigcup ⋃ \bigcap ⋂ \bigoplus ⨁ \bigotimes ⨂",
    ),
    (
        Class::Binary,
        r"+ + - − * ∗ \pm ± \mp ∓ \times × \div ÷ \cdot ⋅ \ast ∗ \star ⋆ \circ ∘ \bullet ∙ \oplus ⊕ \ominus ⊖ \otimes ⊗
        \odot ⊙ \cap ∩ \cup ∪ \setminus ∖ \wedge ∧ \vee ∨ \land ∧ \lor ∨ \dagger † \ddagger ‡",
    ),
    (
        Class::Relation,
        r"= = < < > > : : \le ≤ \leq ≤ \ge ≥ \geq ≥ \leqslant ⩽ \geqslant ⩾ \ne ≠ \neq ≠ \ll ≪ \gg ≫ \prec ≺ \succ ≻
        \preceq ⪯ \succeq ⪰ \sim ∼ \simeq ≃ \approx ≈ \cong ≅ \equiv ≡ \propto ∝ \perp ⟂ \parallel ∥ \mid ∣ \nmid ∤ \in ∈
        \notin ∉ \ni ∋ \subset ⊂ \supset ⊃ \subseteq ⊆ \supseteq ⊇ \subsetneq ⊊ \lesssim ≲ \gtrsim ≳ \doteq ≐ \to → \gets ←
        \leftarrow ← \rightarrow → \leftrightarrow ↔ \Leftarrow ⇐ \Rightarrow ⇒ \Leftrightarrow ⇔ \longleftarrow ⟵
        \longrightarrow ⟶ \longleftrightarrow ⟷ \Longleftarrow ⟸ \Longrightarrow ⟹ \Longleftrightarrow ⟺ \mapsto ↦
        \longmapsto ⟼ \uparrow ↑ \downarrow ↓ \hookrightarrow ↪ \implies ⟹ \impliedby ⟸ \iff ⟺ \therefore ∴ \because ∵",
    ),
    (Class::Open, r"( ( [ [ \{ { \lbrace { \lbrack [ \langle ⟨ \lfloor ⌊ \lceil ⌈ \lvert | \lVert ‖"),
    (
        Class::Close,
        r") ) ] ] \} } \rbrace } \rbrack ] \rangle ⟩ \rfloor ⌋ \rceil ⌉ \rvert | \rVert ‖ ! ! ? ?",
    ),
    (Class::Punctuation, r", , ; ; \colon :"),
];

const FURTHER: [(Class, &str); 4] = [
    (
        Class::Ordinary,
        r"\surd √ \lnot ¬ \Box □ \complement ∁ \measuredangle ∡ \flat ♭ \sharp ♯ \natural ♮ \bigstar ★ \lozenge ◊",
    ),
    (Class::Operator, r"\iiint ∭ \bigwedge ⋀ \bigvee ⋁ \bigsqcup ⨆ \bigodot ⨀"),
    (
        Class::Binary,
        r"\diamond ⋄ \sqcup ⊔ \sqcap ⊓ \uplus ⊎ \oslash ⊘ \ltimes ⋉ \rtimes ⋊ \smallsetminus ∖ \intercal ⊺ \dotplus ∔",
    ),
    (
        Class::Relation,
        r"\nleq ≰ \ngeq ≱ \nless ≮ \ngtr ≯ \nsim ≁ \ncong ≇ \nparallel ∦ \nsubseteq ⊈ \supsetneq ⊋ \leqq ≦ \geqq ≧ \asymp ≍
        \triangleq ≜ \vdash ⊢ \models ⊨ \nearrow ↗ \searrow ↘ \swarrow ↙ \nwarrow ↖ \updownarrow ↕ \Uparrow ⇑ \Downarrow ⇓
        \rightsquigarrow ⇝ \leadsto ⇝ \twoheadrightarrow ↠ \rightleftharpoons ⇌ \rightleftarrows ⇄ \nRightarrow ⇏",
    ),
];

/// Characters that are typed for a symbol whose own is another.
const LOOK_ALIKES: [(char, &str); 5] =
    [('µ', r"\mu"), ('·', r"\cdot"), ('–', "-"), ('∆', r"\Delta"), ('\u{2126}', r"\Omega")];

fn listed(lists: &'static [(Class, &'static str)]) -> impl Iterator<Item = Symbol> {
    lists.iter().flat_map(|&(class, list)| {
        pairs(list).map(move |(latex, character)| Symbol {
            latex,
            class,
            character: character.chars().next().unwrap_or('?'),
        })
    })
}

pub(super) fn all() -> impl Iterator<Item = Symbol> {
    listed(&BASIC).chain(listed(&FURTHER))
}

pub(super) fn is_basic(name: &str) -> bool {
    named(&format!("\\{name}")).is_some_and(|symbol| !listed(&FURTHER).any(|further| further == symbol))
}

/// By a command with its backslash, or by a character.
pub(super) fn named(token: &str) -> Option<Symbol> {
    static BY_TOKEN: LazyLock<HashMap<String, Symbol>> = LazyLock::new(|| {
        let mut symbols: HashMap<_, _> = all().map(|symbol| (symbol.latex.to_owned(), symbol)).collect();
        for symbol in all().filter(|symbol| !symbol.character.is_ascii()) {
            symbols.entry(symbol.character.to_string()).or_insert(symbol);
        }
        for (character, latex) in LOOK_ALIKES {
            symbols.insert(character.to_string(), symbols[latex]);
        }
        symbols
    });
    BY_TOKEN.get(token).copied()
}

/// What may follow `\left` and its kin.
pub(super) fn delimiter(token: &str) -> Option<Symbol> {
    let token = match token {
        "<" | r"\lt" => r"\langle",
        ">" | r"\gt" => r"\rangle",
        r"\mid" | "∣" => "|",
        "∥" => r"\|",
        token => token,
    };
    named(token).filter(|symbol| "()[]{}⟨⟩⌊⌋⌈⌉|‖/\\↑↓↕⇑⇓".contains(symbol.character))
}

/// The letter of ℝ and its kin.
pub(super) fn blackboard_letter(character: char) -> Option<char> {
    "ℂℕℚℝℤ".chars().zip("CNQRZ".chars()).find(|(set, _)| *set == character).map(|(_, letter)| letter)
}

/// What a small raised or lowered character stands for, and whether it is raised.
pub(super) fn script(character: char) -> Option<(&'static str, bool)> {
    const RAISED: &str =
        r"⁰ 0 ¹ 1 ² 2 ³ 3 ⁴ 4 ⁵ 5 ⁶ 6 ⁷ 7 ⁸ 8 ⁹ 9 ⁺ + ⁻ - ⁿ n ᵏ k ᵀ T ° \circ ' \prime ’ \prime";
    const LOWERED: &str = "₀ 0 ₁ 1 ₂ 2 ₃ 3 ₄ 4 ₅ 5 ₆ 6 ₇ 7 ₈ 8 ₉ 9 ₊ + ₋ - ᵢ i ⱼ j ₖ k ₙ n";
    let find = |list| pairs(list).find(|(small, _)| small.starts_with(character)).map(|(_, latex)| latex);
    (character == '\'' || !character.is_ascii()).then(|| {
        find(RAISED).map(|latex| (latex, true)).or_else(|| find(LOWERED).map(|latex| (latex, false)))
    })?
}

/// The character of a command such as `\lambda`.
pub(crate) fn character_of(command: &str) -> Option<char> {
    named(command).map(|symbol| symbol.character)
}

/// The LaTeX for a mathematical character among words, such as `\lambda` for λ.
pub(crate) fn command_for(character: char) -> Option<String> {
    let script = || {
        script(character)
            .map(|(latex, is_raised)| format!("{{}}{}{{{latex}}}", if is_raised { '^' } else { '_' }))
    };
    named(character.encode_utf8(&mut [0; 4]))
        .map(|symbol| symbol.latex.to_owned())
        .or_else(|| blackboard_letter(character).map(|letter| format!(r"\mathbb{{{letter}}}")))
        .or_else(script)
}
