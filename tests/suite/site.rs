//! The static site, as far as it can be judged without a browser.

use crate::harness::{Project, SMALL, contains, from_repository, lacks};
use percent_encoding::percent_decode_str;

fn course() -> Project {
    Project::new()
        .with("problems/_defaults.yaml", "title: Our course\nintro: Welcome to $\\lambda$.")
        .with("problems/top.yaml", "title: Top\ntags: [Two words]\nstatement: A rare zebra.\nmatrix: 1")
        .with("problems/week 2/_defaults.yaml", "title: Second week")
        .with(
            "problems/week 2/a#b.yaml",
            "title: Middle\nvariants: [Cauchy]\nmethods: [chen, chen: {form: last-row}]\nid: Ünï\nmatrix: 1",
        )
        .with("problems/week 10/c.yaml", "title: Last\nmatrix: 1")
}

#[track_caller]
fn assert_links_hold(project: &Project) {
    let files = project.output();
    for (path, bytes) in files.iter().filter(|(path, _)| path.ends_with(".html")) {
        let page = String::from_utf8_lossy(bytes);
        let links = page
            .split(" href=\"")
            .skip(1)
            .chain(page.split(" src=\"").skip(1))
            .map(|rest| rest.split('"').next().unwrap());
        for link in links.filter(|link| !link.contains(':')) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let mut parts: Vec<String> = path.split('/').map(str::to_owned).collect();
            for (position, part) in file.split('/').filter(|part| !part.is_empty()).enumerate() {
                parts.truncate(parts.len() - usize::from(position == 0) - usize::from(part == ".."));
                parts.extend(
                    (part != "..").then(|| percent_decode_str(part).decode_utf8_lossy().into_owned()),
                );
            }
            let target = files.get(&parts.join("/")).unwrap_or_else(|| panic!("{path} links to {link}"));
            assert!(
                anchor.is_empty() || String::from_utf8_lossy(target).contains(&format!(" id=\"{anchor}\"")),
                "{path} links to {link}"
            );
        }
    }
}

#[test]
fn the_front_page_follows_the_folders_and_every_link_holds() {
    let project = course();
    project.run("build --format html,md,tex,json --sheets solutions,questions,answers --base-url https://example.org/la").succeeds();
    assert_links_hold(&project);
    let front = project.read("output/index.html");
    contains(
        &front,
        &[
            "<h1>Our course</h1>",
            "Welcome to <math>",
            r#"rel="canonical" href="https://example.org/la/index.html""#,
        ],
    );
    assert!(
        [">Top<", ">Second week<", ">Middle<", ">week 10<", ">Last<"]
            .map(|title| front.find(title).unwrap())
            .is_sorted()
    );
    contains(
        &project.read("output/week 2/a#b/cauchy/solutions.html"),
        &[
            "Second week",
            "</small> Top<",
            "</small> Last<",
            "problem-uni--chen-2",
            "solutions.tex",
            "record.json",
        ],
    );
    contains(&project.read("output/browse/method-chen.html"), &["Chi-Ching Chen", "Middle"]);
    contains(&project.read("output/browse/tag-two-words.html"), &["Top"]);
    contains(&project.read("output/assets/search-index.js"), &["A rare zebra. Two words faddeev-leverrier"]);
    contains(
        &project.read("output/sitemap.xml"),
        &["<loc>https://example.org/la/week%202/a%23b/solutions.html</loc>"],
    );
}

#[test]
fn rebuilding_one_set_keeps_the_others_and_mends_their_links() {
    let project = course();
    project.run("build").succeeds();
    let whole = project.output();
    project.run("build problems/top.yaml").succeeds();
    assert!(project.output() == whole);
    project.run("build problems/top.yaml --sheets questions").succeeds();
    assert_links_hold(&project);
    crate::harness::Outcome::of(project.command("build").arg("problems/week 2")).succeeds();
    assert_links_hold(&project);
    contains(&project.read("output/index.html"), &["Our course", "Top", "Middle", "Last"]);
}

#[test]
fn no_page_links_to_a_set_that_failed() {
    let project = course().with("problems/u.yaml", "generate: {order: 3, max-working: 1}");
    project.run("build").exits(1);
    assert_links_hold(&project);
}

#[test]
fn a_self_contained_page_needs_no_other_file() {
    let project = course();
    project.run("build --self-contained --format html").succeeds();
    let page = project.read("output/top/solutions.html");
    contains(&page, &["data:font/woff2;base64,", "<style>"]);
    assert_eq!(
        page.matches(" href=\"").count(),
        page.matches(" href=\"#").count() + 1,
        "besides anchors, only the empty icon"
    );
    lacks(&page, &[" src=\"", ".woff2"]);
    assert!(!project.has("output/assets"));
    assert_links_hold(&project);
}

#[test]
fn each_markdown_host_gets_its_delimiters_and_an_index() {
    for (host, index, parts) in [
        ("github", "index.md", ["$`A`$", "```math\n", "(set/solutions.md)"]),
        ("pandoc", "index.md", ["of $A$.", "---\ntitle: \"set: solutions\"\n---", "(set/solutions.md)"]),
        ("jekyll", "index.md", ["of $$A$$.", "\n$$\nA = ", "(set/solutions.html)"]),
        ("hugo", "_index.md", [r"of \(A\).", "\n\\[\nA = ", "(set/solutions/)"]),
    ] {
        let project = Project::of(SMALL);
        project.run(&format!("build --format md --markdown {host}")).succeeds();
        contains(
            &(project.read("output/set/solutions.md") + &project.read(&format!("output/{index}"))),
            &parts,
        );
    }
}

#[test]
fn templates_are_overridden_file_by_file() {
    let project = Project::of(SMALL)
        .with("look/style.css", "body { color: teal }")
        .with("look/sheet.md", "{% include \"_top.md\" %} {{ title }}")
        .with("look/_top.md", "Ours:");
    for _ in 0..2 {
        project.run("build --templates look").succeeds();
    }
    contains(&project.read("output/assets/style.css"), &["teal"]);
    contains(&project.read("output/set/solutions.md"), &["Ours: set"]);
    contains(&project.read("output/set/solutions.html"), &["Problem 1"]);
    project.write("look/sheet.md", "fine\n{{ titel }}");
    project.run("build --templates look").fails(&["look/sheet.md:2", "titel"]);
    project.write("look/sheet.md", "fine\n\n{% if %}");
    project.run("build --templates look").fails(&["look/sheet.md:3"]);
    project.write("look/styles.css", "");
    project.run("build --templates look").fails(&["did you mean `style.css`?"]);
    contains(&project.read("output/set/solutions.md"), &["Ours: set"]);
}

#[test]
fn a_page_past_githubs_budget_is_pointed_out_and_the_committed_ones_are_within_it() {
    let project = Project::of_examples();
    project.run("build problems/papers --format md --markdown github").succeeds().has_no_warning();
    project.write("long.yaml", format!("problems: [{}]", ["{matrix: '1 2; 3 4'}"; 40].join(", ")));
    project.run("build long.yaml --format md").succeeds().has_no_warning();
    project.run("build long.yaml --format md --markdown github").succeeds().says(&["long.yaml", "past 2000"]);
}

/// The built-in sheet has its workings filled in afterwards, a megabyte at a time.
#[test]
fn a_copy_of_the_sheets_template_gives_the_same_long_pages() {
    let class = |title: &str| {
        let problem = "{generate: {order: 5, kind: random}}";
        format!(
            "{{variants: 16, methods: [fettis, krylov], problems: [{problem}, {{title: {title}, matrix: 2}}]}}"
        )
    };
    let build = "build --format html --sheets answers,solutions";
    let project = Project::of(class("Last")).with("look/sheet.html", from_repository("templates/sheet.html"));
    project.run(&format!("{build} --templates look")).succeeds();
    let expected = project.output();
    assert!(expected.values().any(|page| page.len() > 1 << 20));
    let afresh = Project::of(class("Last"));
    afresh.run(build).succeeds();
    assert!(afresh.output() == expected);
    // Over pages that differ only partway through.
    let changed = Project::of(class("Other"));
    changed.run(build).succeeds();
    changed.write("problems/set.yaml", class("Last"));
    changed.run(build).succeeds();
    assert!(changed.output() == expected);
}
