//! The page in web/, against the command line.

use crate::harness::{Project, contains};
use crate::with_other_programs::node;

#[test]
#[ignore = "needs Chromium, `npm ci` in tests/browser, and `web/build`"]
fn what_the_page_downloads_is_what_the_command_line_builds() {
    let project = Project::new();
    node(&project, "web.js", "").succeeds();
    for (archive, folder) in
        [("course", ""), ("md", "page"), ("tex", "page"), ("pdf", "page"), ("marks", "page")]
    {
        let file = std::fs::File::open(project.path(&format!("{archive}.zip"))).unwrap();
        zip::ZipArchive::new(file).unwrap().extract(project.path(folder)).unwrap();
    }
    assert!(project.has("problems/homework.lock"));
    project.run("build --sheets answers --format md,tex,html,moodle").succeeds();
    for name in ["answers.md", "answers.tex", "otto-maple/answers.tex", "marking.csv"] {
        assert_eq!(
            project.read(&format!("page/{name}")),
            project.read(&format!("output/homework/{name}")),
            "{name}"
        );
    }
    let problems = |path: &str| {
        let page = project.read(path);
        page[page.find("<article").unwrap()..page.rfind("</article>").unwrap()].to_owned()
    };
    assert_eq!(problems("answers.html"), problems("output/homework/answers.html"));
    assert_eq!(project.read("moodle.download"), project.read("output/homework/moodle.xml"));
    assert!(std::fs::read(project.path("page/ida-larch/answers.pdf")).unwrap().starts_with(b"%PDF"));
    contains(&project.read("page/marks.csv"), &["Otto Maple,2,,0.5,0.5,"]);
}
