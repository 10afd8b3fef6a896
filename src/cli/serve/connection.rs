//! HTTP/1.1, as far as a browser needs it to fetch files. Each connection has its own thread, so none waits for another.

use std::io::{self, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::time::Duration;

const LONGEST_HEAD: usize = 64 * 1024;
const MOST_HEADERS: usize = 100;
/// A browser opens a new connection when it finds an idle one closed.
const PATIENCE: Duration = Duration::from_secs(60);

pub(super) struct Request {
    pub(super) method: String,
    pub(super) target: String,
    pub(super) host: Option<String>,
    keeps_alive: bool,
}

pub(super) struct Response {
    /// Such as `200 OK`.
    pub(super) status: &'static str,
    pub(super) content_type: &'static str,
    pub(super) body: Vec<u8>,
}

pub(super) fn serve(listener: &TcpListener, answer: &(dyn Fn(&Request) -> Response + Sync)) {
    std::thread::scope(|scope| {
        for stream in listener.incoming() {
            let started = stream.and_then(|stream| {
                std::thread::Builder::new().spawn_scoped(scope, move || converse(stream, answer)).map(drop)
            });
            // Out of threads or file handles: some will be given back.
            if started.is_err() {
                std::thread::sleep(Duration::from_millis(100));
            }
        }
    });
}

fn converse(mut stream: TcpStream, answer: &dyn Fn(&Request) -> Response) -> io::Result<()> {
    stream.set_read_timeout(Some(PATIENCE))?;
    stream.set_write_timeout(Some(PATIENCE))?;
    stream.set_nodelay(true)?;
    let mut received = Vec::new();
    loop {
        let Some(request) = next_request(&mut stream, &mut received)? else {
            return stream
                .write_all(b"HTTP/1.1 400 Bad Request\r\nContent-Length: 0\r\nConnection: close\r\n\r\n");
        };
        let Response { status, content_type, body } = answer(&request);
        let head = format!(
            "HTTP/1.1 {status}\r\nContent-Type: {content_type}\r\nContent-Length: {}\r\nCache-Control: no-store\r\n\
             X-Content-Type-Options: nosniff\r\nConnection: {}\r\n\r\n",
            body.len(),
            if request.keeps_alive { "keep-alive" } else { "close" }
        );
        stream.write_all(&[head.as_bytes(), if request.method == "HEAD" { &[] } else { &body }].concat())?;
        if !request.keeps_alive {
            return Ok(());
        }
    }
}

/// `None` if what came is not HTTP.
fn next_request(stream: &mut TcpStream, received: &mut Vec<u8>) -> io::Result<Option<Request>> {
    while received.len() <= LONGEST_HEAD {
        let mut headers = [httparse::EMPTY_HEADER; MOST_HEADERS];
        let mut head = httparse::Request::new(&mut headers);
        match head.parse(received) {
            Err(_) => break,
            Ok(httparse::Status::Partial) => {}
            Ok(httparse::Status::Complete(length)) => {
                let request = Request::of(&head);
                received.drain(..length);
                return Ok(Some(request));
            }
        }
        let mut more = [0; 4096];
        match stream.read(&mut more)? {
            0 => return Err(io::ErrorKind::UnexpectedEof.into()),
            count => received.extend(&more[..count]),
        }
    }
    Ok(None)
}

impl Request {
    fn of(head: &httparse::Request) -> Request {
        let header = |name: &str| {
            let header = head.headers.iter().find(|header| header.name.eq_ignore_ascii_case(name))?;
            Some(String::from_utf8_lossy(header.value).to_lowercase())
        };
        // A body is never read, so nothing can follow it.
        let has_body = header("content-length").is_some_and(|length| length != "0")
            || header("transfer-encoding").is_some();
        Request {
            method: head.method.unwrap_or_default().to_owned(),
            target: head.path.unwrap_or_default().to_owned(),
            host: header("host"),
            keeps_alive: head.version == Some(1)
                && !has_body
                && header("connection").as_deref() != Some("close"),
        }
    }
}
