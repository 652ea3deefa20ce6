//! A definition file, read but not yet worked out.

use std::collections::BTreeSet;
use std::path::Path;

use kij_algebra::{Expr, Symbol};
use kij_input::{Item, Place, Result, Source, Table, suggest};
use kij_kernel::Cell;

use crate::cell::{NATURAL, PHYSICAL};
use crate::written::{MAX_SIZE, Rule, Written, name};

const KEYS: [&str; 15] = [
    "format",
    "name",
    "title",
    "cell",
    "nodes",
    "gauss",
    "pointwise",
    "mass",
    "parameters",
    "geometry",
    "field",
    "define",
    "strain",
    "integrals",
    "side_integrals",
];
const CELLS: [(&str, Cell); 5] = [
    ("line", Cell::Line),
    ("triangle", Cell::Triangle),
    ("quadrilateral", Cell::Quadrilateral),
    ("tetrahedron", Cell::Tetrahedron),
    ("hexahedron", Cell::Hexahedron),
];
const MAX_NAMES: usize = 2_000;

/// The most points per direction that a Gauss rule may have.
pub const MAX_GAUSS_POINTS: usize = 32;

/// An element as its file states it.
#[derive(Clone, Debug)]
pub struct Definition {
    pub(crate) source: Source,
    pub(crate) name: String,
    pub(crate) title: String,
    pub(crate) cell: Cell,
    pub(crate) nodes: Vec<Vec<Expr>>,
    pub(crate) gauss: Option<usize>,
    /// Whether that rule serves even where there is a closed form.
    pub(crate) prefers_gauss: bool,
    pub(crate) pointwise: Vec<String>,
    pub(crate) mass: Option<Written>,
    pub(crate) parameters: Vec<Parameter>,
    pub(crate) geometry: Vec<Written>,
    pub(crate) fields: Vec<FieldRule>,
    pub(crate) defines: Vec<Rule>,
    pub(crate) strain: Vec<Rule>,
    pub(crate) integrals: Vec<Rule>,
    pub(crate) side_integrals: Vec<Rule>,
}

#[derive(Clone, Debug)]
pub(crate) struct Parameter {
    pub(crate) symbol: Symbol,
    pub(crate) typical: Expr,
    pub(crate) item: Item,
}

/// One `[[field]]`.
#[derive(Clone, Debug)]
pub(crate) struct FieldRule {
    pub(crate) names: Vec<String>,
    pub(crate) functions: Vec<Written>,
    /// Whether the functions are a basis, or else the shape functions themselves.
    pub(crate) is_basis: bool,
    /// One list for all its nodes, or a list for each.
    pub(crate) dofs: Vec<Vec<Written>>,
    pub(crate) nodes: Vec<usize>,
    pub(crate) place: Place,
}

impl Definition {
    /// Reads a definition. Faults in what its formulas mean show when it is [derived](crate::Derivation::new).
    pub fn parse(source: &Source) -> Result<Self> {
        let root = Table::parse(source)?;
        if let Some(format) = root.get("format").filter(|format| !matches!(format.formula(), Ok("1"))) {
            return Err(format
                .error("this kij reads only `format = 1`")
                .help("a newer format needs a newer kij"));
        }
        if let Some(kind) = root.get("kind") {
            return Err(kind
                .error("this is a model, not an element definition")
                .help("run it with `kij solve`"));
        }
        root.allow(&KEYS)?;
        let text = |key| root.get(key).map(|item| item.text().map(String::from)).transpose();
        let stem = || Path::new(source.name()).file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let name = text("name")?.unwrap_or_else(stem);
        let cell = root.require("cell")?.keyword(&CELLS)?;
        let nodes = read_nodes(root.require("nodes")?, cell)?;
        let fields = root.tables("field")?.into_iter().map(|table| FieldRule::read(table, nodes.len()));
        let mut definition = Self {
            source: source.clone(),
            title: text("title")?.unwrap_or_else(|| name.clone()),
            name,
            cell,
            gauss: root.get("gauss").map(|item| count(item, MAX_GAUSS_POINTS)).transpose()?,
            prefers_gauss: false,
            pointwise: Vec::new(),
            mass: root.get("mass").map(Written::read).transpose()?,
            parameters: root
                .get("parameters")
                .map_or(Ok(Vec::new()), |item| read_parameters(item.table()?))?,
            geometry: read_geometry(root.require("geometry")?.table()?, cell)?,
            fields: fields.collect::<Result<_>>()?,
            nodes,
            defines: Rule::table(&root, "define")?,
            strain: Rule::table(&root, "strain")?,
            integrals: Rule::table(&root, "integrals")?,
            side_integrals: Rule::table(&root, "side_integrals")?,
        };
        if definition.fields.is_empty() {
            return Err(root
                .error("the element has no field")
                .help("add a [[field]] with `names` and a `basis`"));
        }
        definition.refuse_clashing_names()?;
        for item in root.get("pointwise").map_or(Ok(&[][..]), Item::list)? {
            let (wanted, known) = (item.text()?, definition.defines.iter().map(|rule| rule.name.as_str()));
            if !known.clone().any(|name| name == wanted) {
                return Err(item.error(format!("[define] has no `{wanted}`")).help(suggest(wanted, known)));
            }
            if !definition.pointwise.iter().any(|listed| listed == wanted) {
                definition.pointwise.push(wanted.into());
            }
        }
        Ok(definition)
    }

    fn refuse_clashing_names(&self) -> Result<()> {
        let coordinates =
            NATURAL.iter().zip(PHYSICAL).take(self.cell.dimension()).flat_map(|(&xi, x)| [xi, x]);
        let reserved: Vec<&str> = coordinates.chain(["pi"]).collect();
        let parameters =
            self.parameters.iter().map(|parameter| (parameter.symbol.name(), parameter.item.place()));
        let fields =
            self.fields.iter().flat_map(|field| field.names.iter().map(|name| (name.as_str(), &field.place)));
        let rules = self.defines.iter().chain(&self.integrals).chain(&self.side_integrals);
        let mut seen = BTreeSet::new();
        for (name, place) in
            parameters.chain(fields).chain(rules.map(|rule| (rule.name.as_str(), rule.item.place())))
        {
            if reserved.contains(&name) {
                return Err(place
                    .error(format!("`{name}` is a coordinate or a constant"))
                    .help("choose another name"));
            }
            if !seen.insert(name) {
                return Err(place
                    .error(format!("`{name}` already names something else"))
                    .help("rename one of the two"));
            }
            if seen.len() > MAX_NAMES {
                return Err(place
                    .error(format!("more names than the limit of {MAX_NAMES}"))
                    .help("define fewer"));
            }
        }
        let defined = || self.defines.iter().map(|rule| rule.name.as_str());
        match self.strain.iter().find(|rule| !defined().any(|name| name == rule.name)) {
            Some(Rule { name, item, .. }) => Err(item
                .error(format!("[strain] replaces `{name}`, which [define] lacks"))
                .help(suggest(name, defined()))),
            None => Ok(()),
        }
    }

    /// The file.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// Its `name`, by default that of the file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its `title`, by default its name.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// The reference cell.
    pub fn cell(&self) -> Cell {
        self.cell
    }

    /// The natural coordinates of each node, padded with zeros.
    pub fn nodes(&self) -> Vec<[f64; 3]> {
        let point = |node: &Vec<Expr>| {
            std::array::from_fn(|axis| node.get(axis).and_then(Expr::to_f64).unwrap_or(0.0))
        };
        self.nodes.iter().map(point).collect()
    }

    /// Each parameter with its typical value.
    pub fn parameters(&self) -> impl Iterator<Item = (Symbol, Expr)> {
        self.parameters.iter().map(|parameter| (parameter.symbol, parameter.typical.clone()))
    }

    /// The quantities that get kernels: the integrals, the side integrals, and those listed as `pointwise`.
    pub fn outputs(&self) -> impl Iterator<Item = &str> {
        let integrals = self.integrals.iter().chain(&self.side_integrals).map(|rule| rule.name.as_str());
        integrals.chain(self.pointwise.iter().map(String::as_str))
    }

    /// Whether a `[strain]` table gives a law for plane strain.
    pub fn has_plane_strain(&self) -> bool {
        !self.strain.is_empty()
    }

    /// Asks for this Gauss rule for every integral, even one that has a closed form.
    /// The count is held between 1 and [`MAX_GAUSS_POINTS`].
    pub fn with_gauss(self, points: usize) -> Self {
        Self { gauss: Some(points.clamp(1, MAX_GAUSS_POINTS)), prefers_gauss: true, ..self }
    }
}

impl FieldRule {
    fn read(table: &Table, node_count: usize) -> Result<Self> {
        table.allow(&["names", "basis", "shape", "dofs", "nodes"])?;
        let names = Written::list(table.require("names")?)?;
        let functions = match (table.get("basis"), table.get("shape")) {
            (Some(functions), None) | (None, Some(functions)) => functions,
            _ => {
                return Err(table
                    .error("a field needs either `basis` or `shape`")
                    .help("give one of the two"));
            }
        };
        let nodes = match table.get("nodes") {
            Some(item) => {
                Written::list(item)?.iter().map(|node| Ok(count(&node.item, node_count)? - 1)).collect()
            }
            None => Ok((0..node_count).collect::<BTreeSet<_>>()),
        };
        let nodes: Vec<usize> = nodes?.into_iter().collect();
        let dofs = match table.get("dofs").map(|item| (item, item.as_list().unwrap_or_default())) {
            Some((item, lists @ [first, ..])) if first.as_list().is_some() => {
                match lists.len() == nodes.len() {
                    true => lists.iter().map(Written::list).collect::<Result<_>>()?,
                    false => {
                        let message = format!(
                            "`dofs` has {} lists, but the field has {} nodes",
                            lists.len(),
                            nodes.len()
                        );
                        return Err(item.error(message).help("give one list for all nodes, or one for each"));
                    }
                }
            }
            Some((item, _)) => vec![Written::list(item)?],
            None => vec![names.clone()],
        };
        Ok(Self {
            names: names.iter().map(|written| name(written.text(), &written.item)).collect::<Result<_>>()?,
            functions: Written::list(functions)?,
            is_basis: table.get("basis").is_some(),
            dofs,
            nodes,
            place: functions.place().clone(),
        })
    }
}

fn count(item: &Item, most: usize) -> Result<usize> {
    let value = item.formula()?.parse().ok().filter(|value| (1..=most).contains(value));
    value.ok_or_else(|| {
        item.error("this is out of range").help(format!("give a whole number from 1 to {most}"))
    })
}

fn number(item: &Item, known: &[(&str, Expr)]) -> Result<Expr> {
    let value = Written::read(item)?.scalar(known)?;
    let finite = value.to_f64().is_some_and(f64::is_finite);
    if finite { Ok(value) } else { Err(item.error("this number is too large").help("keep it below 1e308")) }
}

fn read_nodes(item: &Item, cell: Cell) -> Result<Vec<Vec<Expr>>> {
    let mut nodes: Vec<Vec<Expr>> = Vec::new();
    for node in item.list()? {
        let coordinates = node.as_list().unwrap_or(std::slice::from_ref(node));
        if coordinates.len() != cell.dimension() {
            let message = format!(
                "a node of this cell has {} coordinates, not {}",
                cell.dimension(),
                coordinates.len()
            );
            return Err(node
                .error(message)
                .help(format!("write it as [{}]", NATURAL[..cell.dimension()].join(", "))));
        }
        let point = coordinates.iter().map(|coordinate| number(coordinate, &[])).collect::<Result<_>>()?;
        if let Some(twin) = nodes.iter().position(|other| *other == point) {
            return Err(node
                .error(format!("this node lies on node {}", twin + 1))
                .help("give each node its own place"));
        }
        if nodes.len() == MAX_SIZE {
            return Err(node.error(format!("more nodes than the limit of {MAX_SIZE}")).help("use fewer"));
        }
        nodes.push(point);
    }
    if nodes.is_empty() {
        Err(item.error("there are no nodes").help("list them, corners first"))
    } else {
        Ok(nodes)
    }
}

fn read_parameters(table: &Table) -> Result<Vec<Parameter>> {
    let (mut parameters, mut known) = (Vec::new(), Vec::new());
    for (key, item) in table.entries().take(MAX_NAMES + 1) {
        let (symbol, typical) = (Symbol::new(&name(key, item)?), number(item, &known)?);
        known.push((symbol.name(), typical.clone()));
        parameters.push(Parameter { symbol, typical, item: item.clone() });
    }
    Ok(parameters)
}

fn read_geometry(table: &Table, cell: Cell) -> Result<Vec<Written>> {
    let axes = &PHYSICAL[..cell.dimension()];
    table.allow(axes)?;
    axes.iter().map(|axis| Written::read(table.require(axis)?)).collect()
}
