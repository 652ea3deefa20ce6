//! `[mesh]`: mapped blocks, rectangles or boxes with openings, or a file.

use std::path::PathBuf;

use kij_input::{Error, Item, Result, Table};
use kij_kernel::Element;
use kij_mesh::{ElementType, MAX_NODES, Mesh, MeshFile, Patch, Point, Region};

use crate::{Dimension, Scope, UnitSystem};

const MAX_PARTS: usize = 10_000;
const AXES: [&str; 3] = ["x", "y", "z"];

/// A model's mesh, in SI if the model has units.
pub(crate) struct Meshed {
    pub(crate) mesh: Mesh,
    /// The files that it was read from.
    pub(crate) files: Vec<PathBuf>,
    pub(crate) warnings: Vec<String>,
}

/// Reads `[mesh]` of a model. Call it after the materials, which settle whether the model has units.
///
/// Without an `element`, which only a file can do without, the blocks have the names of built-in elements.
pub(crate) fn read(
    model: &Table,
    scope: &Scope,
    dimension: usize,
    element: Option<&Element>,
) -> Result<Meshed> {
    let regions = if dimension == 2 { "rectangles" } else { "boxes" };
    let ways = format!("give `blocks`, or `{regions}` and `size`, or `file`");
    let table =
        model.require("mesh").map_err(|error| error.help(format!("add a [mesh] table: {ways}")))?.table()?;
    let keys: [&[&str]; 3] = [&["blocks"], &[regions, "openings", "size"], &["file", "unit"]];
    table.allow(&keys.concat())?;
    let chosen = keys.iter().find(|keys| table.get(keys[0]).is_some());
    let chosen = chosen.ok_or_else(|| table.error("the mesh is not described").help(&ways))?;
    if let Some((key, item)) = table.entries().find(|(key, _)| !chosen.contains(&key.to_lowercase().as_str()))
    {
        return Err(item.error(format!("`{key}` does not go with `{}`", chosen[0])).help(ways));
    }
    let element_place = model.get("element").map_or(table.place(), Item::place);
    let element = element.map(ElementType::of).transpose().map_err(|error| error.at(element_place))?;
    let item = table.require(chosen[0])?;
    if chosen[0] == "file" {
        let mut meshed = from_file(model, table, scope, dimension).map_err(|error| error.at(item.place()))?;
        if let Some(element) = element {
            meshed.mesh = meshed.mesh.with_element(&element).map_err(|error| error.at(element_place))?;
        }
        return Ok(meshed);
    }
    let element = element.ok_or_else(|| {
        let example = if dimension == 2 { "q9" } else { "hex20" };
        table
            .error("`element` is missing")
            .help(format!("add `element = \"{example}\"` above the first table"))
    })?;
    let mesh = match chosen[0] {
        "blocks" => {
            let patches = parts(table, "blocks")?.into_iter().map(|block| patch(block, scope, dimension));
            Mesh::mapped(&element, &patches.collect::<Result<Vec<_>>>()?)
        }
        _ => {
            let read = |key| -> Result<Vec<_>> {
                parts(table, key)?.into_iter().map(|part| region(part, scope, dimension)).collect()
            };
            let size = element_size(table.require("size")?, scope, dimension)?;
            Mesh::regions(&element, &read(regions)?, &read("openings")?, size)
        }
    };
    Ok(Meshed {
        mesh: mesh.map_err(|error| error.at(item.place()))?,
        files: Vec::new(),
        warnings: Vec::new(),
    })
}

fn from_file(model: &Table, table: &Table, scope: &Scope, dimension: usize) -> Result<Meshed> {
    let item = table.require("file")?;
    let scale = match table.get("unit") {
        Some(unit) => scope.unit(unit, Dimension::LENGTH)?,
        None if scope.units() == UnitSystem::Consistent => 1.0,
        None => {
            return Err(item
                .error("this model has units, but a mesh file has none")
                .help("say what its coordinates are in: add `unit = \"m\"` or `unit = \"mm\"` to [mesh]"));
        }
    };
    let path = item.place().source().resolve(&item.text()?.replace('\\', "/"));
    let MeshFile { mut mesh, paths, plane_strain, mut warnings, .. } = MeshFile::read(&path)?;
    if mesh.dimension() != dimension {
        let (found, help) = match dimension {
            2 => ("solid", "write `kind = \"solid\"`, or mesh a surface"),
            _ => ("plane", "write `kind = \"plane\"`, or mesh a volume"),
        };
        return Err(Error::new(format!("{} holds a {found} mesh", path.display())).help(help));
    }
    if plane_strain && model.get("state").is_none() {
        warnings.push("its elements are for plane strain, but the model has no `state = \"strain\"`".into());
    }
    mesh.points_mut().iter_mut().flatten().for_each(|coordinate| *coordinate *= scale);
    let warnings = warnings.iter().map(|warning| format!("{}: {warning}", path.display())).collect();
    Ok(Meshed { mesh, files: paths, warnings })
}

fn parts<'a>(table: &'a Table, key: &str) -> Result<Vec<&'a Table>> {
    let parts = table.tables(key)?;
    if parts.len() > MAX_PARTS {
        let message = format!("there are {} {key}, over the limit of {MAX_PARTS}", parts.len());
        return Err(table.require(key)?.error(message).help("read so intricate a mesh from a file"));
    }
    Ok(parts)
}

fn patch(block: &Table, scope: &Scope, dimension: usize) -> Result<Patch> {
    block.allow(&["corners", "divisions", "name"])?;
    let corners = block.require("corners")?;
    let corner = |item: &Item| per_axis(item, dimension, |item| scope.number(item, Dimension::LENGTH));
    let points = corners.list()?.iter().map(corner).collect::<Result<Vec<Point>>>()?;
    let divisions = per_axis(block.require("divisions")?, dimension, |item| scope.count(item, MAX_NODES))?;
    let patch = Patch::new(&points, &divisions[..dimension]).map_err(|error| error.at(corners.place()))?;
    Ok(match name(block)? {
        Some(name) => patch.named(name),
        None => patch,
    })
}

fn region(part: &Table, scope: &Scope, dimension: usize) -> Result<Region> {
    part.allow(&[&AXES[..dimension], &["name"]].concat())?;
    let range = |axis: &&str| scope.numbers::<2>(part.require(axis)?, Dimension::LENGTH);
    let ranges = AXES[..dimension].iter().map(range).collect::<Result<Vec<_>>>()?;
    let region = Region::new(&ranges).map_err(|error| error.at(part.place()))?;
    Ok(match name(part)? {
        Some(name) => region.named(name),
        None => region,
    })
}

fn name(part: &Table) -> Result<Option<&str>> {
    part.get("name").map(Item::text).transpose()
}

/// One size for all axes, or one for each.
fn element_size(item: &Item, scope: &Scope, dimension: usize) -> Result<Point> {
    let size = |item: &Item| scope.positive(item, Dimension::LENGTH);
    if item.as_list().is_some() { per_axis(item, dimension, size) } else { Ok([size(item)?; 3]) }
}

/// A list with a value for each axis, padded with zeros.
fn per_axis<T: Copy + Default>(
    item: &Item,
    dimension: usize,
    read: impl Fn(&Item) -> Result<T>,
) -> Result<[T; 3]> {
    let (items, mut values) = (item.list()?, [T::default(); 3]);
    if items.len() != dimension {
        let message = format!("expected {dimension} values, found {}", items.len());
        return Err(item.error(message).help(format!("write [{}]", vec!["…"; dimension].join(", "))));
    }
    for (value, item) in values.iter_mut().zip(items) {
        *value = read(item)?;
    }
    Ok(values)
}
