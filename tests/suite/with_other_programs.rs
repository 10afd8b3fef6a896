//! Our output in the programs that will really read it. `.ci/run` installs them and runs these tests.

use crate::harness::{Outcome, Project, contains, from_repository, lacks, repository};
use crate::serve::Server;

/// The examples, every LaTeX command, hostile text, and a matrix wider than any page.
pub(crate) fn everything() -> Project {
    let wide: Vec<Vec<i64>> =
        (0..12).map(|i| (0..12).map(|j| (i * i * j + 3 * j * j + i) % 11 - 5).collect()).collect();
    Project::of_examples()
        .with("problems/plot.png", crate::images::png())
        .with("problems/illustrated.yaml", "{variants: 1, matrix: 1, statement: '![A plot](plot.png)'}")
        .with("problems/results.yaml", from_repository("tests/fixtures/results.yaml"))
        .with("problems/math.yaml", from_repository("tests/fixtures/math.yaml"))
        .with("problems/hostile.yaml", from_repository("tests/fixtures/hostile.yaml"))
        .with("problems/wide.yaml", format!("methods: [danilevsky]\nfind: [inverse]\nmatrix: {wide:?}"))
        .with(
            "problems/every-method.yaml",
            "methods: all\nfind: all\nmatrix: '1 1/2 1 0; -2 -1 0 -1; 0 0 -1 -1; 0 0 2 1'",
        )
}

pub(crate) fn node(project: &Project, script: &str, argument: &str) -> Outcome {
    Outcome::of(project.program("node").arg(repository(&format!("tests/browser/{script}"))).arg(argument))
}

/// The margins are 22 mm, or 62 points.
pub(crate) fn assert_inside_margins(project: &Project, pdf: &str) {
    let boxes = Outcome::of(project.program("pdftotext").args(["-bbox", pdf, "-"])).succeeds().stdout;
    let values = |name: &str| {
        boxes
            .split(&format!(" {name}=\""))
            .skip(1)
            .map(|rest| rest.split('"').next().unwrap().parse::<f64>().unwrap())
            .collect::<Vec<_>>()
    };
    let width = values("width")[0];
    assert!(
        values("xMin").iter().all(|x| *x > 58.0) && values("xMax").iter().all(|x| *x < width - 58.0),
        "{pdf}"
    );
    assert!(!values("xMin").is_empty());
}

#[test]
#[ignore = "needs Python with python-flint"]
fn flint_agrees_with_every_factor_and_printed_digit() {
    let hard = from_repository("tests/fixtures/hard.yaml");
    let project = Project::of_examples()
        .with("problems/hard.yaml", &hard)
        .with("problems/wilkinson.yaml", format!("methods: fettis\n{}", crate::hard::wilkinson()));
    for (scale, digits) in [("first", 3), ("largest", 20), ("unit", 50)] {
        project.write(
            &format!("problems/{scale}.yaml"),
            hard.replace("methods: all", &format!("methods: fettis\nscale: {scale}\ndigits: {digits}")),
        );
    }
    project.write("problems/random.yaml", "variants: 40\nmethods: [fettis, krylov]\nproblems: [{generate: {order: 4, kind: random}}, {generate: {order: 7, kind: random}}]");
    project.run("build --format json").succeeds();
    let outcome =
        Outcome::of(project.program("python3").arg(repository("tests/python/check_digits.py")).arg("output"))
            .succeeds();
    contains(&outcome.stdout, &[" 0 wrong"]);
}

#[test]
#[ignore = "needs Python"]
fn the_documented_generator_gives_the_pinned_matrix() {
    let outcome = Outcome::of(
        Project::new()
            .program("python3")
            .arg(repository("tests/python/random_matrix.py"))
            .args(["autumn", "Noether", "p"]),
    )
    .succeeds();
    assert_eq!(
        from_repository("tests/fixtures/pinned.txt").lines().next().unwrap().split_once(" => ").unwrap().1,
        outcome.stdout.trim()
    );
}

#[test]
#[ignore = "needs pdflatex and poppler-utils"]
fn pdflatex_compiles_every_sheet() {
    let project = everything();
    project.run("build --format tex --sheets solutions,questions,answers").succeeds();
    for path in
        project.output().into_keys().filter(|path| path.ends_with(".tex") && path.matches('/').count() <= 2)
    {
        let job = path.replace(['/', '.'], "-");
        let log = Outcome::of(project.program("pdflatex").args([
            "-interaction=nonstopmode",
            "-halt-on-error",
            &format!("-jobname={job}"),
            &format!("output/{path}"),
        ]))
        .succeeds()
        .stdout;
        lacks(&log, &["Overfull \\vbox", "Missing character"]);
        assert_inside_margins(&project, &format!("{job}.pdf"));
    }
}

#[test]
#[ignore = "needs Node.js, Chromium and `npm ci` in tests/browser"]
fn the_site_works_in_chromium() {
    let project = everything();
    project.run("build --format html,md --sheets solutions,questions,answers").succeeds();
    project.run("build problems/papers/horst.yaml -o single --format html --self-contained").succeeds();
    contains(&node(&project, "site.js", ".").succeeds().stdout, &["pages checked"]);
}

#[test]
#[ignore = "needs Node.js, firefox-esr and `npm ci` in tests/browser"]
fn the_site_works_in_firefox() {
    let project = everything();
    project.run("build --format html").succeeds();
    contains(&node(&project, "firefox.js", ".").succeeds().stdout, &["pages checked"]);
}

#[test]
#[ignore = "needs Node.js, Chromium and `npm ci` in tests/browser"]
fn a_served_page_reloads_and_shows_errors() {
    let project = Project::of("title: Before\nmatrix: 1");
    let server = Server::start(&project);
    contains(
        &node(&project, "reload.js", &format!("http://{}/set/solutions.html", server.address))
            .succeeds()
            .stdout,
        &["reloaded"],
    );
}

/// The formulas of the GitHub Markdown, in order, as the reference for the other hosts.
fn formulas_by_page(project: &Project) -> Vec<(String, usize)> {
    project.run("build --format md -o github").succeeds();
    let pages = crate::harness::tree(&project.path("github"))
        .into_iter()
        .filter(|(path, _)| path.ends_with("solutions.md"));
    let count = |page: &str| page.matches("$`").count() + page.matches("```math").count();
    pages
        .map(|(path, bytes)| {
            (path.trim_end_matches(".md").to_owned(), count(&String::from_utf8(bytes).unwrap()))
        })
        .collect()
}

/// Every formula must come through the host whole, and parse in KaTeX.
fn assert_math_survives(project: &Project, pages: &[(String, usize)], html_of: impl Fn(&str) -> String) {
    for (page, count) in pages {
        let path = html_of(page);
        assert_eq!(node(project, "katex.js", &path).succeeds().stdout.trim(), count.to_string(), "{page}");
        lacks(&project.read(&path), &["<script>alert", "<img src=x", "href=\"javascript", "<iframe"]);
    }
}

#[test]
#[ignore = "needs pandoc, Node.js and `npm ci` in tests/browser"]
fn markdown_for_github_and_pandoc_keeps_its_math() {
    let project = everything();
    let pages = formulas_by_page(&project);
    for (page, count) in &pages {
        assert_eq!(
            node(&project, "katex.js", &format!("github/{page}.md")).succeeds().stdout.trim(),
            count.to_string()
        );
    }
    project.run("build --format md --markdown pandoc").succeeds();
    assert_math_survives(&project, &pages, |page| {
        Outcome::of(project.program("pandoc").args([
            "--mathjax",
            "--wrap=none",
            "-o",
            "page.html",
            &format!("output/{page}.md"),
        ]))
        .succeeds();
        "page.html".to_owned()
    });
}

#[test]
#[ignore = "needs Hugo, Node.js and `npm ci` in tests/browser"]
fn markdown_for_hugo_keeps_its_math() {
    let settings = from_repository("docs/publishing.md")
        .split("```toml\n")
        .nth(1)
        .unwrap()
        .split("```")
        .next()
        .unwrap()
        .to_owned();
    let project = everything()
        .with("hugo.toml", settings)
        .with("layouts/page.html", "{{ .Content }}")
        .with("layouts/list.html", "{{ .Content }}");
    let pages = formulas_by_page(&project);
    project.run("build --format md --markdown hugo -o content").succeeds();
    Outcome::of(&mut project.program("hugo")).succeeds();
    assert_math_survives(&project, &pages, |page| format!("public/{page}/index.html"));
    contains(&project.read("public/index.html"), &["href=\"papers/fettis/solutions/\""]);
}

#[test]
#[ignore = "needs Jekyll, Node.js and `npm ci` in tests/browser"]
fn markdown_for_jekyll_keeps_its_math() {
    let project = everything();
    let pages = formulas_by_page(&project);
    project.run("build --format md --markdown jekyll").succeeds();
    Outcome::of(
        project
            .program("jekyll")
            .args(["build", "--source", "output", "--destination", "public"])
            .env("LC_ALL", "C.UTF-8"),
    )
    .succeeds();
    assert_math_survives(&project, &pages, |page| format!("public/{page}.html"));
    contains(&project.read("public/index.html"), &["href=\"papers/fettis/solutions.html\""]);
}

#[test]
#[ignore = "needs Hugo and Jekyll"]
fn index_links_lead_to_their_pages_whatever_the_files_are_called() {
    let names = [
        "Gauss's",
        "Q&A",
        "Week 1 (intro)",
        "a - b",
        "C++ #1",
        "50% off",
        "a%20b",
        "İş №2",
        "ΟΔΟΣ x²",
        "Sub (1)/हिंदी",
    ];
    for (host, build) in [("hugo", "hugo"), ("jekyll", "jekyll build --source content --destination public")]
    {
        let project = Project::new()
            .with("hugo.toml", "")
            .with("layouts/page.html", "{{ .Content }}")
            .with("layouts/list.html", "{{ .Content }}");
        names.iter().for_each(|name| project.write(&format!("problems/{name}.yaml"), "matrix: 1"));
        project.run(&format!("build --format md --markdown {host} -o content")).succeeds();
        Outcome::of(project.program(host).args(build.split(' ').skip(1)).env("LC_ALL", "C.UTF-8")).succeeds();
        let index = project.read("public/index.html");
        let links: Vec<&str> =
            index.split("href=\"").skip(1).filter_map(|rest| rest.split('"').next()).collect();
        assert_eq!(links.len(), names.len());
        for link in links {
            let path = percent_encoding::percent_decode_str(link).decode_utf8().unwrap();
            assert!(project.has(&format!("public/{path}")), "{host}: {link}");
        }
    }
}

#[test]
#[ignore = "needs pdflatex, poppler-utils and Hugo"]
fn pdflatex_and_hugo_find_a_students_image() {
    let project = crate::images::project().with("hugo.toml", "").with("layouts/page.html", "{{ .Content }}");
    project.run("build --format md,tex --markdown hugo -o content").succeeds();
    let folder = project.path("content/week/set/v01");
    Outcome::of(
        project.program("pdflatex").args(["-interaction=nonstopmode", "solutions.tex"]).current_dir(&folder),
    )
    .succeeds();
    let listed =
        Outcome::of(project.program("pdfimages").args(["-list", "solutions.pdf"]).current_dir(&folder));
    contains(&listed.succeeds().stdout, &[" image "]);
    Outcome::of(&mut project.program("hugo")).succeeds();
    let page = project.read("public/week/set/v01/solutions/index.html");
    let source = page.split("<img src=\"").nth(1).unwrap().split('"').next().unwrap();
    assert!(project.has(&format!("public/week/set/v01/solutions/{source}")), "{source}");
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_takes_numbers_and_formulas_of_any_length() {
    let entry = |i: i64, j: i64| (i * i * j * 31 + 17 * j * j * j + 5 * i * j * j + i * i * i) % 19 - 9;
    let matrix: Vec<Vec<i64>> =
        (0..20).map(|i| (0..20).map(|j| entry(i + j / 19, j + i / 19 * 3)).collect()).collect();
    let (long, sum) = ("123456789".repeat(110), "x + ".repeat(1200));
    let diagonal = format!("- {{find: eigenvalues, matrix: [[{long}, 1], [0, -{long}1]]}}\n");
    let project = Project::of(format!("methods: danilevsky\nfind: []\nmatrix: {matrix:?}")).with(
        "problems/long.yaml",
        format!("variants: 1\nintro: $${sum}1$$\nproblems:\n{}", diagonal.repeat(4)),
    );
    project.run("build --format tex --sheets solutions,answers").succeeds();
    for path in ["set/solutions", "long/solutions", "long/answers"].map(|path| format!("output/{path}.tex")) {
        contains(&project.read(&path), &["too long to fit"]);
        Outcome::of(project.program("pdflatex").args([
            "-interaction=batchmode",
            "-halt-on-error",
            "-draftmode",
            &path,
        ]))
        .succeeds();
    }
    contains(&project.read("output/long/answers.tex").replace(' ', ""), &[&long]);
}

#[test]
#[ignore = "needs pandoc"]
fn pandoc_makes_a_word_equation_of_every_formula() {
    let project = everything();
    let pages = formulas_by_page(&project);
    project.run("build --format md --markdown pandoc").succeeds();
    for (page, count) in pages {
        let source = format!("output/{page}.md");
        lacks(&project.read(&source), &[r"\hspace", "&  &", "\n & "]);
        let outcome = Outcome::of(project.program("pandoc").args([&source, "-o", "page.docx"])).succeeds();
        lacks(&outcome.stderr, &["Could not convert TeX math"]);
        let mut word = zip::ZipArchive::new(std::fs::File::open(project.path("page.docx")).unwrap()).unwrap();
        let document = std::io::read_to_string(word.by_name("word/document.xml").unwrap()).unwrap();
        assert_eq!(document.matches("<m:oMath>").count(), count, "{page}");
    }
}

/// Two students, each with three pages.
pub(crate) const DUPLEX: &str = "{duplex: true, variants: [Gauss, Noether], space: 18cm, problems: [{matrix: 1}, {matrix: 2}, {matrix: [1 2; 3 4]}]}";

pub(crate) fn assert_each_page_is_named(project: &Project, pdf: &str) {
    let text = Outcome::of(project.program("pdftotext").args([pdf, "-"])).succeeds().stdout;
    let pages: Vec<&str> = text.split_terminator('\u{c}').collect();
    assert_eq!((pages.len(), pages[3].trim()), (7, ""));
    for (name, own) in [("Gauss", &pages[..3]), ("Noether", &pages[4..])] {
        (1..).zip(own).for_each(|(number, page)| contains(page, &[name, &format!("page {number} of 3")]));
    }
}

#[test]
#[ignore = "needs pdflatex and poppler-utils"]
fn pdflatex_names_each_page_and_starts_each_student_on_a_fresh_sheet() {
    let project = Project::of(DUPLEX);
    project.run("build --format tex --sheets questions").succeeds();
    for _ in 0..2 {
        Outcome::of(
            project.program("pdflatex").args(["-interaction=nonstopmode", "output/set/questions.tex"]),
        )
        .succeeds();
    }
    assert_each_page_is_named(&project, "questions.pdf");
}
