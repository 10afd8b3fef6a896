//! Passes requests from the page's worker to eigensheet.

use eigensheet::browser::{self, Files};
use js_sys::{Map, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = host)]
extern "C" {
    fn progress(done: usize, all: usize);
    fn fault(why: &str);
}

/// The request and the reply are JSON. Both maps take a path to its bytes, and the reply's files go into `made`.
#[wasm_bindgen]
pub fn answer(request: &str, given: &Map, made: &Map) -> String {
    // Nothing unwinds here, so the worker is told why before it is replaced.
    std::panic::set_hook(Box::new(|panic| fault(&panic.to_string())));
    let request = serde_json::from_str(request).expect("the worker sends JSON");
    let mut files = Files::new();
    given.for_each(&mut |bytes, path| {
        files.insert(path.as_string().expect("a path is text"), Uint8Array::from(bytes).to_vec());
    });
    let (reply, files) = browser::answer(request, &files, &|done, all| progress(done, all));
    for (path, bytes) in files {
        made.set(&path.into(), &Uint8Array::from(&bytes[..]));
    }
    reply.to_string()
}
