//! The frame of a report: one HTML file that needs no network and runs no script.

use crate::escape::xml;
use crate::table::Table;

const STYLE: &str = "\
body { font: 15px/1.5 system-ui, sans-serif; color: #1f2933; background: #fff; max-width: 900px; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.6em; overflow-wrap: anywhere }
h2 { font-size: 1.15em; margin-top: 1.8em; border-bottom: 1px solid #cbd2d9; break-after: avoid }
h2.part { font-size: 1.35em; margin-top: 2.2em; border-bottom: 2px solid #1f2933 }
.wide { overflow-x: auto; margin: 0.8em 0 }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: 0.2em 0.7em; text-align: left; border-bottom: 1px solid #e4e7eb }
th { border-bottom-color: #7b8794; vertical-align: bottom }
.number { text-align: right }
td.number { white-space: nowrap }
.warning { background: #fff4e0; border-left: 4px solid #d9822b; padding: 0.5em 0.8em }
figure { margin: 1em 0; break-inside: avoid }
figure > svg { max-width: 100%; height: auto }
figcaption, footer { color: #52606d; font-size: 0.9em }
footer { margin-top: 3em }
";

/// A page under construction. Every text given to it is escaped.
#[derive(Debug)]
pub(crate) struct Page {
    title: String,
    body: String,
}

impl Page {
    pub(crate) fn new(title: &str) -> Self {
        Self { title: xml(title), body: String::new() }
    }

    pub(crate) fn heading(&mut self, text: &str) -> &mut Self {
        self.markup(&format!("<h2>{}</h2>", xml(text)))
    }

    pub(crate) fn paragraph(&mut self, text: &str) -> &mut Self {
        self.markup(&format!("<p>{}</p>", xml(text)))
    }

    pub(crate) fn warning(&mut self, text: &str) -> &mut Self {
        self.markup(&format!("<p class=\"warning\">Warning: {}</p>", xml(text)))
    }

    pub(crate) fn table(&mut self, table: &Table) -> &mut Self {
        self.markup(&format!("<div class=\"wide\">{}</div>", table.html()))
    }

    /// An `<svg>` element of our own making, with a caption unless that is empty.
    pub(crate) fn figure(&mut self, svg: &str, caption: &str) -> &mut Self {
        let caption = match caption {
            "" => String::new(),
            text => format!("<figcaption>{}</figcaption>", xml(text)),
        };
        self.markup(&format!("<figure>{svg}{caption}</figure>"))
    }

    /// HTML of our own making, which is not escaped.
    pub(crate) fn markup(&mut self, html: &str) -> &mut Self {
        self.body.push_str(html);
        self.body.push('\n');
        self
    }

    pub(crate) fn finish(&self) -> String {
        let (Self { title, body }, version) = (self, env!("CARGO_PKG_VERSION"));
        format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n<h1>{title}</h1>\n\
             {body}<footer>Computed by kij {version}</footer>\n</body>\n</html>\n"
        )
    }
}
