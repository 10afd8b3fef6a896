//! Answers the browser from the output folder, and from nowhere else.

use super::connection::{Request, Response};
use percent_encoding::percent_decode_str;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;

const STATUS_PATH: &str = "/.eigensheet-status";
const RELOAD_SCRIPT: &str = include_str!("../../../templates/serve/reload.js");
const NOT_FOUND: &str = include_str!("../../../templates/serve/not-found.html");
const OK: &str = "200 OK";
const HTML: &str = "text/html; charset=utf-8";
const TEXT: &str = "text/plain; charset=utf-8";

/// How the last build went.
#[derive(Clone, Default)]
pub(super) struct Status {
    pub(super) built: Option<SystemTime>,
    pub(super) errors: String,
}

pub(super) fn answer(request: &Request, root: &Path, status: &Mutex<Status>) -> Response {
    let refusal = |status, why: &str| Response { status, content_type: TEXT, body: why.into() };
    // Another site's name pointed at this machine must not be able to read the answer keys.
    if request
        .host
        .as_ref()
        .is_some_and(|host| !matches!(host.split(':').next(), Some("127.0.0.1" | "localhost")))
    {
        return refusal("403 Forbidden", "Use the address 127.0.0.1 or localhost.\n");
    }
    if !matches!(request.method.as_str(), "GET" | "HEAD") {
        return refusal("405 Method Not Allowed", "Only GET and HEAD are served.\n");
    }
    let Status { built, errors } = status.lock().unwrap_or_else(PoisonError::into_inner).clone();
    let build = format!(
        "{:?}",
        built.and_then(|time| time.duration_since(SystemTime::UNIX_EPOCH).ok()).unwrap_or_default()
    );
    let path = request.target.split(['?', '#']).next().unwrap_or_default();
    if path == STATUS_PATH {
        let body = serde_json::json!({"build": build, "errors": errors}).to_string().into_bytes();
        return Response { status: OK, content_type: "application/json", body };
    }
    let found = file_for(root, path).and_then(|file| Some((OK, content_type(&file), fs::read(file).ok()?)));
    let (status, kind, mut body) = found.unwrap_or(("404 Not Found", HTML, NOT_FOUND.into()));
    if kind == HTML {
        body.extend(
            format!(
                "<script data-build=\"{build}\" data-status=\"{STATUS_PATH}\">\n{RELOAD_SCRIPT}</script>\n"
            )
            .bytes(),
        );
    }
    Response { status, content_type: kind, body }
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
        Some("jpg") => "image/jpeg",
        Some("md" | "tex" | "csv" | "txt") => TEXT,
        _ => "application/octet-stream",
    }
}
