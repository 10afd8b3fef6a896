//! Nothing that an author types can become markup, script, a command or a path.

use crate::harness::{Project, SMALL, contains, from_repository, lacks, refusal, tree};

fn hostile() -> Project {
    Project::of(from_repository("tests/fixtures/hostile.yaml"))
}

#[test]
fn in_html() {
    let project = hostile();
    project.run("build --format html --sheets solutions,questions,answers").succeeds();
    for (path, bytes) in
        project.output().iter().filter(|(path, _)| path.ends_with(".html") || path.ends_with("index.js"))
    {
        let page = String::from_utf8_lossy(bytes);
        lacks(
            &page,
            &[
                "<script>",
                "<img",
                "<iframe",
                "<b>",
                "<i>$",
                "href=\"javascript",
                "href=\"JaVa",
                "\" onmouseover",
            ],
        );
        assert!(!path.contains(".."));
    }
    contains(
        &project.read("output/set/questions.html"),
        &[
            "&lt;script&gt;alert(4)&lt;/script&gt;",
            "{{ 7 * 7 }}",
            r#"<a href="https://example.org/a.png">three</a>"#,
            "<mo>&lt;</mo>",
        ],
    );
}

#[test]
fn in_markdown_for_every_host() {
    for host in ["github", "pandoc", "jekyll", "hugo"] {
        let project = hostile();
        project.run(&format!("build --format md --markdown {host}")).succeeds();
        let markdown = project.read("output/set/germain/solutions.md");
        let mut in_code = false;
        for event in pulldown_cmark::Parser::new_ext(
            &markdown,
            pulldown_cmark::Options::ENABLE_YAML_STYLE_METADATA_BLOCKS,
        ) {
            use pulldown_cmark::{Event, Tag};
            match event {
                Event::Html(html) | Event::InlineHtml(html) => panic!("{host}: {html}"),
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                    assert!(dest_url.starts_with("https://example.org/"), "{dest_url}")
                }
                Event::Start(Tag::CodeBlock(_)) => in_code = true,
                _ => {}
            }
        }
        assert!(in_code);
        if matches!(host, "jekyll" | "hugo") {
            lacks(markdown.split_once("\n---\n").unwrap().1, &["{{", "{%"]);
        }
    }
}

#[test]
fn latexs_own_escapes_are_printed_as_their_characters() {
    let page = crate::harness::working(r"{matrix: 1, statement: '$a\ b \text{5\% \& c} \{d\}$'}");
    contains(&page, &["a b5% & c{d}"]);
}

#[test]
fn in_tex() {
    let project = hostile();
    project.run("build --format tex").succeeds();
    let tex = project.read("output/set/germain/solutions.tex");
    lacks(&tex, &[r"\input", "100% ", "Софья"]);
    contains(&tex, &[r"\textbackslash{}input\{secret\} 100\% \#x \$5 \&", "Émilie du Châtelet, Paul Erdős"]);
    assert_eq!(tex.matches(r"\end{document}").count(), 1);
}

#[test]
fn math_cannot_read_files_or_define_commands() {
    for math in [
        r"\input{secret}",
        r"\text{\input{secret}}",
        r"\write18{ls}",
        r"\def\x{\x}\x",
        r"\csname input\endcsname",
        "^^5cinput{secret}",
        r"\href{javascript:x}{y}",
        r"\begin{verbatim}\end{verbatim}",
        "a % b",
    ] {
        contains(&refusal(&format!("matrix: 1\nstatement: '${math}$'")), &["problems:2:"]);
    }
}

#[test]
fn names_stay_inside_the_output_folder() {
    let project = Project::of("variants: ['../../up', 'C:\\x', 'NUL', 'a/b', 'Émilie']\nmatrix: 1");
    project.run("build --format json").succeeds();
    let files: Vec<String> =
        tree(&project.path("")).into_keys().filter(|path| path.ends_with("record.json")).collect();
    assert_eq!(
        files,
        ["a-b", "c-x", "emilie", "nul-", "up"].map(|folder| format!("output/set/{folder}/record.json"))
    );
    contains(&refusal("variants: ['..']\nmatrix: 1"), &["no letter or digit"]);
}

#[test]
fn two_sets_may_not_share_a_folder() {
    for (first, second) in
        [("hw.yaml", "hw.yml"), ("hw.yaml", "HW.yml"), ("hw.yaml", "hw/v01.yaml"), ("hw.yaml", "hw-2.yaml")]
    {
        let project = Project::new()
            .with(&format!("problems/{first}"), "variants: 1\nmatrix: 1\n---\nmatrix: 2")
            .with(&format!("problems/{second}"), SMALL)
            .with("problems/other.yaml", SMALL);
        project.run("build").fails(&["would both be written", first, second]);
        assert!(project.has("output/other/solutions.md"));
    }
}
