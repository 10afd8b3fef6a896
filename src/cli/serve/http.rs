//! Answers the browser from the output folder, and from nowhere else.

use percent_encoding::percent_decode_str;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;
use tiny_http::{Header, Method, Request, Response, Server};

const STATUS_PATH: &str = "/.eigensheet-status";
const RELOAD_SCRIPT: &str = include_str!("../../../templates/serve/reload.js");
const NOT_FOUND: &str = include_str!("../../../templates/serve/not-found.html");
const HTML: &str = "text/html; charset=utf-8";
const TEXT: &str = "text/plain; charset=utf-8";

/// How the last build went.
#[derive(Default)]
pub(super) struct Status {
    pub(super) built: Option<SystemTime>,
    pub(super) errors: String,
}

pub(super) fn serve(server: &Server, root: &Path, status: &Mutex<Status>) {
    for request in server.incoming_requests() {
        let (code, kind, body) =
            answer(&request, root, &status.lock().unwrap_or_else(PoisonError::into_inner));
        let headers =
            [("Content-Type", kind), ("Cache-Control", "no-store"), ("X-Content-Type-Options", "nosniff")];
        let headers = headers.into_iter().filter_map(|(name, value)| Header::from_bytes(name, value).ok());
        let response = headers.fold(Response::from_data(body).with_status_code(code), Response::with_header);
        // A reader that stalls must not hold up the others.
        std::thread::spawn(move || request.respond(response));
    }
}

fn answer(request: &Request, root: &Path, status: &Status) -> (u16, &'static str, Vec<u8>) {
    // Another site's name pointed at this machine must not be able to read the answer keys.
    let host = request
        .headers()
        .iter()
        .find(|header| header.field.equiv("Host"))
        .map(|header| header.value.as_str());
    if host.is_some_and(|host| !matches!(host.split(':').next(), Some("127.0.0.1" | "localhost"))) {
        return (403, TEXT, b"Use the address 127.0.0.1 or localhost.\n".to_vec());
    }
    if !matches!(request.method(), Method::Get | Method::Head) {
        return (405, TEXT, b"Only GET and HEAD are served.\n".to_vec());
    }
    let build = format!(
        "{:?}",
        status.built.and_then(|time| time.duration_since(SystemTime::UNIX_EPOCH).ok()).unwrap_or_default()
    );
    let path = request.url().split(['?', '#']).next().unwrap_or_default();
    if path == STATUS_PATH {
        return (
            200,
            "application/json",
            serde_json::json!({"build": build, "errors": status.errors}).to_string().into_bytes(),
        );
    }
    let found = file_for(root, path).and_then(|file| Some((200, content_type(&file), fs::read(file).ok()?)));
    let (code, kind, mut body) = found.unwrap_or((404, HTML, NOT_FOUND.into()));
    if kind == HTML {
        body.extend(
            format!(
                "<script data-build=\"{build}\" data-status=\"{STATUS_PATH}\">\n{RELOAD_SCRIPT}</script>\n"
            )
            .bytes(),
        );
    }
    (code, kind, body)
}

/// Links are followed first, so that none can lead out of the folder.
fn file_for(root: &Path, url_path: &str) -> Option<PathBuf> {
    let (root, path) = (fs::canonicalize(root).ok()?, percent_decode_str(url_path).decode_utf8().ok()?);
    if path.split(['/', '\\']).any(|part| part.starts_with('.') || part.contains(':')) {
        return None;
    }
    let file = root.join(path.trim_start_matches(['/', '\\']));
    let file = if path.ends_with('/') { file.join("index.html") } else { file };
    fs::canonicalize(file).ok().filter(|real| real.starts_with(&root) && real.is_file())
}

fn content_type(file: &Path) -> &'static str {
    match file.extension().and_then(|extension| extension.to_str()) {
        Some("html") => HTML,
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("json") => "application/json",
        Some("xml") => "application/xml",
        Some("pdf") => "application/pdf",
        Some("woff2") => "font/woff2",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        Some("md" | "tex" | "csv" | "txt") => TEXT,
        _ => "application/octet-stream",
    }
}
