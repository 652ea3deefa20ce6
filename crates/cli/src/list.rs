//! `kij list` and `kij example`.

use kij_derive::{Definition, catalogue};
use kij_input::{Error, Result, Source, Table, suggest};
use serde_json::json;

use crate::examples;
use crate::output::{self, Format};

pub(crate) fn list(format: Format) -> Result<()> {
    let element = |(name, _)| Ok((name, Definition::load(name)?.title().to_string()));
    let model = |&(name, text): &(&'static str, &str)| {
        let root = Table::parse(&Source::new(name, text))?;
        Ok((name, root.get("title").and_then(|title| title.as_text()).unwrap_or_default().to_string()))
    };
    let lists: [Vec<(&str, String)>; 2] = [
        catalogue().map(element).collect::<Result<_>>()?,
        examples::ALL.iter().map(model).collect::<Result<_>>()?,
    ];
    let width = lists.iter().flatten().map(|entry| entry.0.len()).max().unwrap_or(0);
    output::print(&match format {
        Format::Text => {
            let [elements, models] = lists.map(|list| {
                list.iter().map(|(name, title)| format!("  {name:width$}  {title}\n")).collect::<String>()
            });
            format!(
                "Elements (kij show NAME)\n{elements}\nExample models (kij solve NAME)\n{models}\n`kij example NAME` prints any of them, to start from.\n"
            )
        }
        Format::Json => {
            let [elements, models] = lists.map(|list| {
                list.iter().map(|(name, title)| json!({ "name": name, "title": title })).collect::<Vec<_>>()
            });
            format!("{:#}\n", json!({ "format": 1, "elements": elements, "examples": models }))
        }
    });
    Ok(())
}

pub(crate) fn example(name: &str) -> Result<()> {
    let all = || examples::ALL.iter().copied().chain(catalogue());
    let found = all().find(|known| known.0.eq_ignore_ascii_case(name.trim_end_matches(".toml")));
    let unknown = || {
        Error::new(format!("there is no example `{name}`")).help(suggest(name, all().map(|known| known.0)))
    };
    output::print(found.ok_or_else(unknown)?.1);
    Ok(())
}
