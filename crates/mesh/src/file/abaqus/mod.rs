//! The nodes, elements, sets and surfaces of an Abaqus input file, flat or as an assembly of instances.

mod deck;
mod placement;
mod sets;

use std::collections::HashMap;
use std::path::Path;

use kij_input::{Error, Result, suggest};

use self::deck::{Card, Deck, fields};
use self::placement::{Placement, numbers};
use self::sets::Members;
use super::draft::{Draft, Kind};
use super::numbering::Numbering;
use super::quote;

/// Keywords that make or move nodes and elements: to pass over one would give another mesh.
const GENERATORS: [&str; 8] = ["ngen", "nfill", "ncopy", "nmap", "elgen", "elcopy", "import", "parameter"];
/// Keywords that join parts by other means than shared nodes.
const CONSTRAINTS: [&str; 7] =
    ["tie", "mpc", "equation", "coupling", "rigidbody", "contactpair", "embeddedelement"];
/// How the names of element types start, and the dimension of each family.
const FAMILIES: [(&str, usize); 9] = [
    ("CPS", 2),
    ("CPE", 2),
    ("M3D", 2),
    ("DC2D", 2),
    ("STRI", 2),
    ("S", 2),
    ("C3D", 3),
    ("DC3D", 3),
    ("T3D", 1),
];
const MAX_INSTANCES: usize = 1000;

pub(super) fn read(name: &str, text: &str, path: Option<&Path>) -> Result<Draft> {
    let deck = Deck::new(name, text, path)?;
    let cards = deck.cards();
    let mut reader = Reader {
        deck: &deck,
        draft: Draft::default(),
        instances: Vec::new(),
        set_numbers: HashMap::new(),
        members: 0,
        shell: None,
    };
    reader.assemble(&cards)?;
    if let Some(shell) = reader.shell.filter(|_| reader.draft.dimension() == 3) {
        let message = format!("element type {} is not supported in a solid mesh", quote(shell));
        return Err(deck.error(shell, message).help("remove the shell elements"));
    }
    reader.add_short_names();
    let mut draft = reader.draft;
    for keyword in CONSTRAINTS.into_iter().filter(|&keyword| cards.iter().any(|card| card.keyword == keyword))
    {
        draft
            .warnings
            .push(format!("*{} is ignored: only shared nodes join elements", keyword.to_uppercase()));
    }
    (draft.format, draft.paths) = ("Abaqus".into(), deck.included.clone());
    Ok(draft)
}

/// An instance, or the rest of the deck, each of which numbers its own nodes and elements.
#[derive(Default)]
struct Scope {
    name: String,
    nodes: Numbering,
    elements: Numbering,
}

impl Scope {
    fn qualify(&self, set: &str) -> String {
        if self.name.is_empty() { set.into() } else { format!("{}.{set}", self.name) }
    }

    fn numbering(&self, what: Members) -> &Numbering {
        if what == Members::Nodes { &self.nodes } else { &self.elements }
    }
}

struct Reader<'a> {
    deck: &'a Deck,
    draft: Draft,
    instances: Vec<Scope>,
    /// Where each set stands in the draft, by its name in lower case.
    set_numbers: HashMap<String, usize>,
    members: usize,
    /// The name of a shell element type, if one was met.
    shell: Option<&'a str>,
}

impl<'a> Reader<'a> {
    fn assemble(&mut self, cards: &[Card<'a>]) -> Result<()> {
        let (mut parts, mut instances, mut loose) = (Vec::new(), Vec::new(), Vec::new());
        let mut rest = cards;
        while let [card, after @ ..] = rest {
            rest = after;
            if card.keyword == "part" || card.keyword == "instance" {
                let end =
                    after.iter().position(|other| other.keyword.strip_prefix("end") == Some(&card.keyword));
                let unclosed = || self.deck.error(card.line, format!("this {} has no end", card.keyword));
                let inner;
                (inner, rest) = after
                    .split_at(end.ok_or_else(|| unclosed().help(format!("add `*End {}`", card.keyword)))?);
                if card.keyword == "part" { &mut parts } else { &mut instances }.push((
                    self.require(card, "name")?,
                    card,
                    inner,
                ));
            } else {
                loose.push(card);
            }
        }
        for &(name, card, own) in &instances {
            let wanted = self.require(card, "part")?;
            let &(.., part) =
                parts.iter().find(|(name, ..)| name.eq_ignore_ascii_case(wanted)).ok_or_else(|| {
                    let known = parts.iter().map(|(name, ..)| name);
                    self.deck
                        .error(wanted, format!("there is no part {}", quote(wanted)))
                        .help(suggest(wanted, known))
                })?;
            self.instance(name, part.iter().chain(own).collect(), Placement::of_instance(self.deck, card)?)?;
        }
        // Without an assembly, each part stands where it was drawn.
        for &(name, _, part) in parts.iter().filter(|_| instances.is_empty()) {
            self.instance(name, part.iter().collect(), Placement::NONE)?;
        }
        self.fill(&mut Scope::default(), &loose)
    }

    fn instance(&mut self, name: &str, cards: Vec<&Card<'a>>, placement: Placement) -> Result<()> {
        if self.instances.len() >= MAX_INSTANCES {
            return Err(self.deck.error(name, format!("there are more than {MAX_INSTANCES} instances")));
        }
        if self.instance_named(name).is_some() {
            return Err(self.deck.error(name, format!("{} is given twice", quote(name))).help("rename one"));
        }
        let (first_node, first_cell) = (self.draft.points.len(), self.draft.cells.len() as u32);
        let mut scope = Scope { name: name.into(), ..Scope::default() };
        self.fill(&mut scope, &cards)?;
        self.draft.points[first_node..].iter_mut().for_each(|point| *point = placement.apply(*point));
        let cells = first_cell..self.draft.cells.len() as u32;
        self.set_named(name).cells.extend(cells);
        self.instances.push(scope);
        Ok(())
    }

    fn instance_named(&self, name: &str) -> Option<&Scope> {
        self.instances.iter().find(|instance| instance.name.eq_ignore_ascii_case(name))
    }

    /// Reads all nodes, then all elements, then the sets, as a deck may give them in any order.
    fn fill(&mut self, scope: &mut Scope, cards: &[&Card<'a>]) -> Result<()> {
        let mut system = Placement::NONE;
        for card in cards {
            match card.keyword.as_str() {
                "system" => system = Placement::of_system(self.deck, card)?,
                "node" => self.nodes(scope, card, system)?,
                keyword if GENERATORS.contains(&keyword) => {
                    return Err(self
                        .deck
                        .error(card.line, format!("*{} is not supported", keyword.to_uppercase()))
                        .help("write the file with every node and element listed, as Abaqus/CAE does"));
                }
                _ => {}
            }
        }
        cards
            .iter()
            .filter(|card| card.keyword == "element")
            .try_for_each(|card| self.elements(scope, card))?;
        for card in cards {
            match card.keyword.as_str() {
                "nset" => self.set(scope, card, Members::Nodes)?,
                "elset" => self.set(scope, card, Members::Elements)?,
                _ => {}
            }
        }
        cards.iter().filter(|card| card.keyword == "surface").try_for_each(|card| self.surface(scope, card))
    }

    fn nodes(&mut self, scope: &mut Scope, card: &Card<'a>, system: Placement) -> Result<()> {
        let cylindrical = match card.get("system") {
            None | Some("R" | "r") => false,
            Some("C" | "c") => true,
            Some(other) => {
                let message = format!("coordinate system {} is not supported", quote(other));
                return Err(self.deck.error(other, message).help("use R (rectangular) or C (cylindrical)"));
            }
        };
        let mut added = Vec::new();
        for line in card.data() {
            let mut fields = fields(line);
            let label = self.label(fields.next().unwrap_or(line))?;
            let [a, b, c] = numbers(self.deck, fields)?;
            let point =
                if cylindrical { [a * b.to_radians().cos(), a * b.to_radians().sin(), c] } else { [a, b, c] };
            let node = self.draft.add_node(&mut scope.nodes, label, system.apply(point));
            added.push(
                node.map_err(|fault| self.deck.error(line, fault).help("check the numbers of the nodes"))?,
            );
        }
        self.put(scope, card, Members::Nodes, added);
        Ok(())
    }

    fn elements(&mut self, scope: &mut Scope, card: &Card<'a>) -> Result<()> {
        let type_name = self.require(card, "type")?;
        let kind = self.kind(type_name)?;
        let (deck, mut lines, mut numbers, mut added) = (self.deck, card.data(), Vec::new(), Vec::new());
        while let Some(first) = lines.next() {
            numbers.clear();
            let mut line = Some(first);
            while let Some(text) = line {
                for field in fields(text) {
                    numbers.push(self.label(field)?);
                }
                let goes_on = numbers.len() <= kind.nodes && (text.ends_with(',') || kind.nodes > 10);
                line = if goes_on { lines.next() } else { None };
            }
            let (label, nodes) = (numbers[0], &mut numbers[1..]);
            if nodes.len() != kind.nodes {
                let message = format!(
                    "element {label} has {} nodes, but a {type_name} has {}",
                    nodes.len(),
                    kind.nodes
                );
                return Err(deck.error(first, message).help("check the element's type and its commas"));
            }
            if kind.dimension == 1 {
                // A line lists its middle node between its ends.
                nodes.swap(1, kind.nodes - 1);
            }
            let refuse = |fault: String| deck.error(first, fault).help("check the numbers on this line");
            let cell = self.draft.add_cell(&scope.nodes, label, kind, nodes).map_err(refuse)?;
            match scope.elements.get(label) {
                None => scope.elements.insert(label, cell),
                Some(known) if self.draft.nodes_of(known as usize) == self.draft.nodes_of(cell as usize) => {}
                Some(_) => {
                    return Err(refuse(format!("element {label} is given twice, with different nodes")));
                }
            }
            added.push(cell);
        }
        self.put(scope, card, Members::Elements, added);
        Ok(())
    }

    /// The cell of an element type. Letters after the count of nodes choose a formulation, which is kij's to choose.
    fn kind(&mut self, name: &'a str) -> Result<&'static Kind> {
        let upper = name.to_ascii_uppercase();
        let found = FAMILIES.iter().find_map(|&(family, dimension)| {
            let digits = upper.strip_prefix(family)?.split(|letter: char| !letter.is_ascii_digit()).next()?;
            Some((family, Kind::find(dimension, if upper == "STRI65" { 6 } else { digits.parse().ok()? })?))
        });
        let (family, kind) = found.ok_or_else(|| {
            self.deck.error(name, format!("element type {} is not supported", quote(name))).help(
                "use CPS or CPE with 3, 4, 6 or 8 nodes, flat S or M3D elements, or C3D4, C3D10, C3D8 or C3D20",
            )
        })?;
        self.draft.plane_strain |= family == "CPE";
        self.shell = self.shell.or(family.starts_with('S').then_some(name));
        Ok(kind)
    }

    fn label(&self, field: &str) -> Result<u64> {
        field.parse().map_err(|_| self.deck.expected("the number of a node or an element", field))
    }

    fn require(&self, card: &Card<'a>, parameter: &str) -> Result<&'a str, Error> {
        card.get(parameter).filter(|value| !value.is_empty()).ok_or_else(|| {
            self.deck
                .error(card.line, format!("`{parameter}` is missing"))
                .help(format!("add `, {parameter}=…`"))
        })
    }
}
