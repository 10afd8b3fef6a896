//! Nothing is lost, nothing stale stays, and nothing of anyone else's is touched.

use crate::harness::{Project, SMALL, contains, tree};
use std::fs;

fn two_sets() -> Project {
    Project::new()
        .with("problems/a.yaml", SMALL)
        .with("problems/week/b.yaml", "variants: 2\ngenerate: {order: 2}")
}

fn paths(project: &Project) -> Vec<String> {
    project.output().into_keys().collect()
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let (first, second) = (Project::of_examples(), Project::of_examples());
    let options = "--format md,html,json,tex --sheets solutions,answers";
    first.run(&format!("build -j 1 {options}")).succeeds();
    second.run(&format!("build -j 4 -o else/where {options}")).succeeds();
    assert!(first.output() == tree(&second.path("else/where")));
}

#[test]
fn an_unchanged_file_is_not_rewritten() {
    let project = two_sets();
    project.run("build").succeeds();
    let old = std::time::SystemTime::UNIX_EPOCH + std::time::Duration::from_secs(1_000_000_000);
    let files = paths(&project).into_iter().map(|path| project.path(&format!("output/{path}")));
    let files: Vec<_> = files
        .inspect(|path| fs::File::options().append(true).open(path).unwrap().set_modified(old).unwrap())
        .collect();
    project.write("problems/a.yaml", "matrix: [[5]]");
    project.run("build").succeeds().says(&["unchanged"]);
    let rewritten: Vec<_> =
        files.into_iter().filter(|path| fs::metadata(path).unwrap().modified().unwrap() != old).collect();
    assert_eq!(
        rewritten,
        ["html", "md"].map(|extension| project.path(&format!("output/a/solutions.{extension}")))
    );
}

#[test]
fn the_output_mirrors_the_last_build() {
    let project = two_sets().with("problems/gone/c.yaml", "tags: [old]\nmatrix: 1");
    project
        .run("build --format md,html,json,tex --sheets solutions,answers --base-url https://example.org")
        .succeeds();
    fs::remove_dir_all(project.path("problems/gone")).unwrap();
    project.write("problems/week/b.yaml", "variants: 1\ngenerate: {order: 2}");
    project.run("build").succeeds().says(&["stale removed"]);
    project.run("build -o fresh").succeeds();
    assert!(project.output() == tree(&project.path("fresh")), "{:?}", paths(&project));
    assert!(!project.has("output/gone") && !project.has("output/week/b/v02"));
}

#[test]
fn other_peoples_files_and_other_sources_are_left_alone() {
    let project = two_sets().with("more/c.yaml", SMALL);
    project.run("build problems more").succeeds();
    let copy = project.read("output/a/solutions.html");
    let theirs = [
        ("a/notes.md", "mine"),
        ("a/answers.md", "mine"),
        ("a/backup/solutions.html", &copy),
        ("a/kept.html", &copy),
        ("assets/logo.svg", "mine"),
        ("CNAME", "mine"),
    ];
    theirs.iter().for_each(|(path, text)| project.write(&format!("output/{path}"), text));
    project.run("build --format json").succeeds();
    theirs.iter().for_each(|(path, text)| assert_eq!(project.read(&format!("output/{path}")), *text));
    assert!(project.has("output/c/solutions.html") && !project.has("output/a/solutions.html"));
}

#[test]
fn a_foreign_file_is_overwritten_only_with_force() {
    let project = two_sets().with("output/a/solutions.md", "mine").with("output/index.html", "mine");
    project.run("build").fails(&[
        "solutions.md` was not written by eigensheet",
        "index.html` was not",
        "--force",
    ]);
    assert_eq!([project.read("output/a/solutions.md"), project.read("output/index.html")], ["mine", "mine"]);
    assert!(!project.has("output/a/solutions.html") && project.has("output/week/b/solutions.html"));
    project.run("build --force").succeeds();
    contains(&project.read("output/a/solutions.md"), &["Problem 1"]);
}

#[test]
fn cloned_output_builds_again_without_its_manifest() {
    let project = two_sets();
    project.run("build --format md,html,json,tex --sheets answers").succeeds();
    fs::remove_file(project.path("output/.eigensheet.json")).unwrap();
    project.write("problems/week/b.yaml", "variants: 1\ngenerate: {order: 3}");
    project.run("build --format md,html,json,tex --sheets answers").succeeds();
    assert!(!project.has("output/week/b/v02"));
}

#[test]
fn a_set_with_an_error_keeps_its_earlier_output() {
    let project = two_sets();
    project.run("build").succeeds();
    let before = project.output();
    for broken in ["[", "variants: 2\ngenerate: {order: 3, max-working: 1}"] {
        project.write("problems/week/b.yaml", broken);
        project.run("build").fails(&["1 set failed"]);
        assert!(project.output() == before);
    }
}

#[test]
fn check_writes_nothing() {
    let project = two_sets();
    project.run("check").succeeds().says(&["Checked 2 sets, 3 problems for 2 students"]);
    assert!(!project.has("output"));
}

#[test]
fn the_output_folder_may_lie_inside_the_input() {
    let project =
        Project::of(SMALL).with("problems/site/_config.yml", "theme: x").with("problems/site/data.yaml", "[");
    for _ in 0..2 {
        project.run("build problems -o problems/site").succeeds().says(&["1 set"]);
    }
}

#[test]
fn a_folder_that_cannot_be_written_is_an_error_that_loses_nothing() {
    let project = two_sets().with("blocked", "a file").with("output/a", "a file");
    project.run("build -o blocked/site").fails(&["cannot create"]);
    project.run("build").fails(&["cannot write"]);
    assert_eq!(project.read("output/a"), "a file");
    assert!(project.has("output/week/b/solutions.html"));
}

#[test]
fn a_damaged_manifest_is_replaced_and_a_newer_one_respected() {
    let project = two_sets();
    project.run("build").succeeds();
    let manifest = project.read("output/.eigensheet.json");
    project.write("output/.eigensheet.json", &manifest[..30]);
    project.run("build").succeeds();
    assert_eq!(project.read("output/.eigensheet.json"), manifest);
    project.write("elsewhere/solutions.md", project.read("output/a/solutions.md"));
    project
        .write("output/.eigensheet.json", manifest.replace(r#""folder":"a""#, r#""folder":"../elsewhere""#));
    project.run("build").succeeds();
    assert!(project.has("elsewhere/solutions.md"));
    project.write("output/.eigensheet.json", manifest.replace(r#""version":1"#, r#""version":2"#));
    project.run("build").fails(&["newer eigensheet"]);
}

/// A limit on file size stands in for a full disk; if its signal is not ignored, it kills the build in mid-write.
#[cfg(unix)]
#[test]
fn a_full_disk_or_a_kill_leaves_every_file_whole_and_the_next_build_recovers() {
    for trap in ["trap '' XFSZ;", ""] {
        let project = two_sets();
        project.run("build").succeeds();
        let before = project.output();
        project.write("problems/a.yaml", "methods: all\nmatrix: '1 2 3; 4 5 6; 7 8 10'");
        let script = format!("{trap} ulimit -c 0; ulimit -f 16; exec \"$0\" build");
        let outcome = crate::harness::Outcome::of(project.program("sh").args([
            "-c",
            &script,
            env!("CARGO_BIN_EXE_eigensheet"),
        ]));
        if trap.is_empty() {
            assert!(paths(&project).iter().any(|path| path.ends_with("-part")));
        } else {
            outcome.fails(&["cannot write", "free space"]);
        }
        let after = project.output();
        assert!(before.iter().all(|(path, bytes)| after.get(path) == Some(bytes)));
        project.run("build --format md").succeeds();
        project.run("build --format md -o fresh").succeeds();
        assert!(project.output() == tree(&project.path("fresh")), "{:?}", paths(&project));
    }
}

#[cfg(unix)]
#[test]
fn links_neither_trap_the_search_nor_get_written_through() {
    use std::os::unix::fs::symlink;
    let project = two_sets().with("precious.md", "mine").with("output/a/keep", "");
    symlink("..", project.path("problems/week/loop")).unwrap();
    symlink("nowhere", project.path("problems/.#a.yaml")).unwrap();
    project.run("check").succeeds().says(&["warning", "leads back", "2 sets"]);
    symlink("../../precious.md", project.path("output/a/solutions.md")).unwrap();
    project.run("build").fails(&["not written by eigensheet"]);
    project.run("build --force").succeeds();
    assert_eq!(project.read("precious.md"), "mine");
}

#[test]
fn a_build_waits_its_turn_and_says_so() {
    use std::io::BufRead;
    let project = two_sets().with("output/.eigensheet.lock", "");
    let other_build = fs::File::options().write(true).open(project.path("output/.eigensheet.lock")).unwrap();
    other_build.lock().unwrap();
    let mut build = project.command("build").stderr(std::process::Stdio::piped()).spawn().unwrap();
    let mut messages = std::io::BufReader::new(build.stderr.take().unwrap()).lines();
    contains(&messages.next().unwrap().unwrap(), &["Waiting for another build"]);
    assert!(!project.has("output/a"));
    drop(other_build);
    assert!(build.wait().unwrap().success() && project.has("output/a/solutions.html"));
}

#[test]
fn a_lock_that_cannot_be_taken_is_reported() {
    let project = two_sets().with("output/.eigensheet.lock/folder", "");
    project.run("build").fails(&["cannot lock", ".eigensheet.lock"]);
    assert!(!project.has("output/a"));
}

#[test]
#[cfg(unix)]
fn no_set_gets_a_folder_that_windows_cannot_make() {
    let names = [
        ("con", "con-"),
        ("Aux/LPT1.old", "Aux-/LPT1-.old"),
        ("week 1.", "week 1.-"),
        ("console", "console"),
    ];
    let project = names
        .iter()
        .fold(Project::new(), |project, (set, _)| project.with(&format!("problems/{set}.yaml"), SMALL));
    project.run("build").succeeds();
    for (_, folder) in names {
        assert!(project.has(&format!("output/{folder}/solutions.html")), "{folder}");
    }
}
