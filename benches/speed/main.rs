//! Times eigensheet beside PARI/GP, as whole processes, and prints a table.
//!
//! `cargo bench`, with `gp` and GNU `time` on the PATH. If `gp` is missing, that is reported, and the rest
//! still runs. `--features pdf` adds the PDF rows. `EIGENSHEET` names another program to time, such as a release's.

mod workloads;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Instant;

const GNU_TIME: [&str; 3] = ["time", "-f", "%M"];

struct Bench {
    folder: tempfile::TempDir,
    program: String,
}

/// The median of several runs in seconds, or `None` if the program is missing or fails.
fn median(runs: usize, mut prepare: impl FnMut() -> Command) -> Option<f64> {
    let time = |_| {
        let mut command = prepare();
        let started = Instant::now();
        let status = command.stdin(Stdio::null()).stdout(Stdio::null()).status().ok()?;
        status.success().then(|| started.elapsed().as_secs_f64())
    };
    (0..runs).map(time).collect::<Option<_>>().map(middle)
}

fn middle(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// Of a command that starts with `GNU_TIME`.
fn peak_memory(mut command: Command) -> String {
    let output = command.output().expect("GNU time is missing");
    let report = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?} failed: {report}");
    let kilobytes: f64 = report.lines().last().unwrap().parse().unwrap();
    format!("{:.0} MB", kilobytes * 1024.0 / 1e6)
}

impl Bench {
    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    fn command(&self, words: &[&str]) -> Command {
        let mut command = Command::new(words[0]);
        command.args(&words[1..]).current_dir(self.folder.path());
        command
    }

    /// Into an empty folder, after any `prefix` command.
    fn build(&self, prefix: &[&str], arguments: &str) -> Command {
        let _ = fs::remove_dir_all(self.path("output"));
        self.command(
            &[prefix, &[&self.program, "build", "-q"], &arguments.split(' ').collect::<Vec<_>>()].concat(),
        )
    }

    fn seconds(&self, runs: usize, arguments: &str) -> f64 {
        median(runs, || self.build(&[], arguments)).unwrap_or_else(|| panic!("`build {arguments}` failed"))
    }

    fn memory(&self, arguments: &str) -> String {
        peak_memory(self.build(&GNU_TIME, arguments))
    }

    fn against_peers(&self) {
        let matrices = workloads::mixed(10_000);
        for (k, set) in matrices.chunks(10).enumerate() {
            for folder in ["ten-thousand", "thousand"].into_iter().take(if k < 100 { 2 } else { 1 }) {
                self.write(&format!("{folder}/set-{k:04}.yaml"), &workloads::set(set));
            }
        }
        self.write("answers.gp", &workloads::for_pari(&matrices[..1000]));

        // In turn, so that a busy spell of the machine slows both.
        let small = |runs| self.seconds(runs, "thousand --format html");
        let pari = || median(1, || self.command(&["gp", "-q", "-f", "answers.gp"]));
        let (ours, pari): (Vec<_>, Vec<_>) = (0..21).map(|_| (small(1), pari())).unzip();
        let pari = pari.into_iter().collect::<Option<_>>().map(middle);
        let ours = middle(ours);
        row("1,000 problems, `fettis`, to HTML", format!("{ours:.3} s"));
        row(
            "PARI/GP, bare answers to the same",
            pari.map_or("not available".into(), |time| {
                format!("{time:.3} s; eigensheet takes {:.3} of it", ours / time)
            }),
        );
        // Three of each in a row, so that both reuse the memory that their last output had. Other memory may
        // first have to come from a virtual machine's host.
        let (small, large): (Vec<_>, Vec<_>) =
            (0..7).map(|_| (small(3), self.seconds(3, "ten-thousand --format html"))).unzip();
        let (small, large) = (middle(small), middle(large));
        let memory = self.memory("ten-thousand --format html");
        row("10,000 problems", format!("{large:.2} s, {:.1} times as long; {memory}", large / small));
    }

    fn classes_and_quizzes(&self) {
        let random: Vec<_> =
            workloads::mixed(8000).into_iter().step_by(2).filter(|a| a.len() == 3).take(500).collect();
        self.write("quiz.yaml", &workloads::set(&random).replace("fettis", "faddeev-leverrier"));
        let [html, quiz] =
            ["html", "moodle"].map(|format| self.seconds(5, &format!("quiz.yaml --format {format}")));
        row(
            "500 problems of order 3, to Moodle",
            format!("{quiz:.2} s, {:.1} times as long as to HTML", quiz / html),
        );
        let [plain, chains] =
            [("plain", "order: 3"), ("chains", "order: 2, kind: stochastic")].map(|(name, recipe)| {
                self.write(
                    &format!("{name}.yaml"),
                    &format!("seed: 7f3k9q2m8x\nvariants: 1000\ngenerate: {{{recipe}}}"),
                );
                self.seconds(5, &format!("{name}.yaml --format html"))
            });
        row(
            "1,000 variants of a Markov chain",
            format!("{chains:.2} s, {:.1} times as long as of order 3", chains / plain),
        );
    }

    fn single_files(&self) {
        let random = |order: usize| format!("matrix: {:?}", workloads::random(order));
        let cases = [
            ("one 5×5 problem, to Markdown and HTML", format!("methods: fettis\n{}", random(5)), "md,html"),
            (
                "order 50, `faddeev-leverrier`, eigenvalues, to JSON",
                format!("find: eigenvalues\n{}", random(50)),
                "json",
            ),
            (
                "order 20, all methods, `find: all`, to JSON",
                format!("methods: all\nfind: all\n{}", random(20)),
                "json",
            ),
            (
                "100 students × 5 problems, three sheets, to HTML",
                workloads::class(100),
                "html --sheets questions,answers,solutions",
            ),
        ];
        for (work, yaml, format) in cases {
            self.write("single.yaml", &yaml);
            row(work, format!("{:.3} s", self.seconds(5, &format!("single.yaml --format {format}"))));
        }
    }

    fn marking(&self) {
        let students = Vec::from_iter((1..=1000).map(|number| format!("student-{number}")));
        self.write("marked.yaml", &workloads::named_class(&students));
        self.seconds(1, "marked.yaml --format json");
        let records = students.iter().map(|name| {
            let record = fs::read(self.path(&format!("output/marked/{name}/record.json"))).unwrap();
            (&**name, serde_json::from_slice(&record).unwrap())
        });
        self.write("responses.csv", &workloads::responses(records));
        let mark = |prefix: &[&str]| {
            let _ = fs::remove_dir_all(self.path("marks"));
            let mut command =
                self.command(&[prefix, &[&self.program, "mark", "marked.yaml", "responses.csv"]].concat());
            command.stderr(Stdio::piped());
            command
        };
        let seconds = median(5, || mark(&[])).expect("`mark` failed");
        row(
            "1,000 students × 10 answers, marked",
            format!("{seconds:.2} s; {}", peak_memory(mark(&GNU_TIME))),
        );
    }

    fn pdfs(&self) {
        for students in [100, 1000] {
            self.write("class.yaml", &workloads::class(students));
            let started = Instant::now();
            let memory = self.memory("class.yaml --format pdf --sheets questions,answers,solutions");
            row(
                &format!("{students} students × 5 problems, three sheets, to PDF"),
                format!("{:.0} s; {memory}", started.elapsed().as_secs_f64()),
            );
        }
    }
}

fn program() -> String {
    let path = std::env::var("EIGENSHEET").unwrap_or(env!("CARGO_BIN_EXE_eigensheet").into());
    let found = fs::canonicalize(&path).unwrap_or_else(|error| panic!("cannot find `{path}`: {error}"));
    found.display().to_string()
}

fn row(work: &str, result: String) {
    println!("| {work} | {result} |");
}

fn main() {
    // `cargo test --all-targets` runs this too, without the flag.
    if std::env::args().any(|argument| argument == "--bench") {
        let folder = tempfile::Builder::new().prefix("eigensheet").tempdir().unwrap();
        let bench = Bench { folder, program: program() };
        println!("| work | measured |\n| --- | --- |");
        bench.against_peers();
        bench.classes_and_quizzes();
        bench.single_files();
        bench.marking();
        if cfg!(feature = "pdf") {
            bench.pdfs();
        }
    }
}
