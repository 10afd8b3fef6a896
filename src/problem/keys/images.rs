//! The images that a text shows. They come from inside the problem folder, and are never fetched.

use crate::diagnostic::excerpt;
use crate::markup::Fault;
use crate::problem::input::files;
use crate::problem::input::image::{EXTENSIONS, Image};
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::Node;
use crate::problem::limits;
use percent_encoding::percent_decode_str;
use quick_xml::events::Event;
use std::path::{Path, PathBuf};

/// Why an image is not copied, and what to do.
type Refusal = (String, &'static str);

impl Reader<'_> {
    /// One that cannot be copied stays a link.
    pub(in crate::problem) fn take_image(&mut self, node: &Node, source: &str) -> Option<Fault> {
        let is_remote = source.starts_with("//")
            || source.split_once("://").is_some_and(|(scheme, _)| !scheme.contains('/'));
        if is_remote {
            return None;
        }
        match self.image(node, source) {
            Ok(image) => self
                .images
                .insert(source.to_owned(), image.clone())
                .filter(|other| other.name != image.name)
                .map(|_| {
                    let message = format!(
                        "`{}` names another image here than in the problem that is used",
                        excerpt(source)
                    );
                    Fault { is_doubt: false, ..Fault::doubt(source, message, "rename one of the two files") }
                }),
            Err((why, help)) => Some(Fault::doubt(
                source,
                format!("the image `{}` is not shown: {why}", excerpt(source)),
                help,
            )),
        }
    }

    fn image(&mut self, node: &Node, source: &str) -> Result<Image, Refusal> {
        let Some((home, folder)) = self.home.zip(self.folder_of(node)) else {
            return Err((
                "a set that is not a file cannot name other files".to_owned(),
                "save the set beside the image",
            ));
        };
        let typed = source.replace('\\', "/");
        let decoded = percent_decode_str(&typed).decode_utf8_lossy();
        // LaTeX's \includegraphics leaves the extension out.
        let names = [typed.clone(), decoded.into_owned()]
            .into_iter()
            .chain(EXTENSIONS.map(|extension| format!("{typed}.{extension}")));
        let paths: Vec<PathBuf> = names.map(|name| Path::new(".").join(folder).join(name)).collect();
        let found = paths.iter().find_map(|path| Some((path, home.files.real_path(path)?)));
        self.notes.files.push(found.as_ref().map_or(&paths[0], |(path, _)| *path).clone());
        let real = found.map(|(_, real)| real);
        let real =
            real.ok_or(("there is no such file".to_owned(), "give its path from the folder of this file"))?;
        if !real.starts_with(home.root) {
            return Err((
                "it lies outside the problem folder".to_owned(),
                "copy it beside the set, or build the folder that holds both",
            ));
        }
        if let Some(known) = self.image_files.get(&real) {
            return Ok(known.clone());
        }
        let bytes = files::bytes(home.files, &real, limits::IMAGE_BYTES)
            .map_err(|error| (error.message, "make it smaller"))?;
        let name = Image::name_for(&bytes)
            .ok_or(("it is not a PNG, JPEG or SVG file".to_owned(), "save it as one of these"))?;
        let image = Image { name, bytes: bytes.into() };
        match image.is_svg().then(|| unsafe_part(&image.bytes)).flatten() {
            Some(why) => Err((why.to_owned(), "export it as a plain SVG, or as a PNG")),
            None => Ok(self.image_files.entry(real).or_insert(image).clone()),
        }
    }
}

/// Opened on its own, an SVG is a page of the teacher's site, and could run scripts and fetch files.
fn unsafe_part(svg: &[u8]) -> Option<&'static str> {
    const ACTIVE: &str = "it holds a script, or refers to other files";
    const MALFORMED: &str = "it is not well-formed SVG in UTF-8";
    let Ok(text) = str::from_utf8(svg) else { return Some(MALFORMED) };
    let is_own = |target: &str| {
        target.starts_with('#') || (target.starts_with("data:") && !target.contains("text/html"))
    };
    let mut addresses = text
        .split("url(")
        .skip(1)
        .map(|rest| rest.trim_start_matches([' ', '"', '\'']).trim_start_matches("&quot;"));
    if ["@import", "<?xml-stylesheet", "<!ENTITY"].iter().any(|sign| text.contains(sign))
        || !addresses.all(is_own)
    {
        return Some(ACTIVE);
    }
    let (mut reader, mut is_first) = (quick_xml::Reader::from_str(text), true);
    loop {
        let element = match reader.read_event() {
            Ok(Event::Start(element) | Event::Empty(element)) => element,
            Ok(Event::Eof) => return is_first.then_some(MALFORMED),
            Ok(_) => continue,
            Err(_) => return Some(MALFORMED),
        };
        let name = element.local_name().as_ref().to_lowercase();
        if std::mem::take(&mut is_first) && name != "svg" {
            return Some(MALFORMED);
        }
        for attribute in element.attributes() {
            let Ok(attribute) = attribute else { return Some(MALFORMED) };
            let (key, value) = (attribute.key.local_name().as_ref().to_lowercase(), attribute.value.trim());
            let is_allowed = match key.as_str() {
                "href" | "src" => {
                    is_own(value)
                        || (name == "a" && (value.starts_with("https://") || value.starts_with("http://")))
                }
                "attributename" => !value.ends_with("href") && !value.contains('&'),
                key => !key.starts_with("on"),
            };
            if !is_allowed {
                return Some(ACTIVE);
            }
        }
        if ["script", "iframe", "embed", "object", "form", "meta"].contains(&name.as_str()) {
            return Some(ACTIVE);
        }
    }
}
