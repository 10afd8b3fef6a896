//! `serve`, on a port of its own choosing on loopback.

use crate::harness::{Project, SMALL, contains};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};
use std::time::Duration;

pub(crate) struct Server {
    process: Child,
    pub(crate) address: String,
}

impl Server {
    pub(crate) fn start(project: &Project) -> Server {
        let mut process =
            project.command("serve --port 0").stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let mut line = String::new();
        BufReader::new(process.stdout.take().unwrap()).read_line(&mut line).unwrap();
        Server { process, address: line.split('/').nth(2).unwrap_or_default().to_owned() }
    }

    fn request(&self, path: &str, host: &str) -> String {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        write!(stream, "GET {path} HTTP/1.0\r\nHost: {host}\r\n\r\n").unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        response
    }

    fn get(&self, path: &str) -> String {
        self.request(path, &self.address)
    }

    #[track_caller]
    fn wait_for(&self, path: &str, part: &str) {
        let pause = || std::thread::sleep(Duration::from_millis(100));
        assert!((0..600).inspect(|_| pause()).any(|_| self.get(path).contains(part)), "{part} never came");
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

#[test]
fn it_serves_the_output_folder_alone_on_loopback() {
    let project = Project::of(SMALL);
    let server = Server::start(&project);
    assert!(server.address.starts_with("127.0.0.1:"));
    contains(&server.get("/"), &[" 200 ", "Worked examples", "data-build"]);
    contains(&server.get("/assets/style.css?x"), &["text/css"]);
    #[cfg(unix)]
    std::os::unix::fs::symlink("../problems", project.path("output/link")).unwrap();
    for path in [
        "/../problems/set.yaml",
        "/%2e%2e/problems/set.yaml",
        "/set/..%2f..%2fproblems/set.yaml",
        "/link/set.yaml",
        "/.eigensheet.json",
        "/none",
    ] {
        contains(&server.get(path), &[" 404 "]);
    }
    contains(&server.get(&format!("/{}", project.path("problems/set.yaml").display())), &[" 404 "]);
    contains(&server.request("/", "example.org"), &[" 403 "]);
}

#[test]
fn it_rebuilds_on_save_and_survives_an_error() {
    let project = Project::of("matrix: {file: a.csv}").with("problems/a.csv", "1");
    let server = Server::start(&project);
    project.write("problems/a.csv", "4242");
    server.wait_for("/set/solutions.html", "4242");
    project.write("problems/set.yaml", "matrx: 1");
    server.wait_for("/.eigensheet-status", "unknown key `matrx`");
    contains(&server.get("/set/solutions.html"), &["4242"]);
    project.write("problems/set.yaml", "title: Mended\nmatrix: 1");
    server.wait_for("/", "Mended");
    server.wait_for("/.eigensheet-status", r#""errors":"""#);
}

#[test]
fn it_watches_the_files_that_problems_are_taken_from() {
    let project = Project::of("use: {file: ../elsewhere/bank.yaml}").with("elsewhere/bank.yaml", "matrix: 1");
    let server = Server::start(&project);
    project.write("elsewhere/bank.yaml", "matrix: 4242");
    server.wait_for("/set/solutions.html", "4242");
}

#[test]
fn connections_that_stay_open_are_all_answered_again_and_again() {
    let project = Project::of(SMALL);
    let server = Server::start(&project);
    let mut open: Vec<_> =
        (0..24).map(|_| BufReader::new(TcpStream::connect(&server.address).unwrap())).collect();
    for _ in 0..2 {
        for connection in open.iter_mut().rev() {
            connection.get_ref().set_read_timeout(Some(Duration::from_secs(30))).unwrap();
            write!(connection.get_ref(), "HEAD / HTTP/1.1\r\nHost: localhost\r\n\r\n").unwrap();
            let head: Vec<String> =
                connection.lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
            assert_eq!(head[0], "HTTP/1.1 200 OK");
        }
    }
}
