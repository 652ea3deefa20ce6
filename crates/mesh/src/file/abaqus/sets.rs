//! Node sets, element sets and surfaces. Those of one name make one group.

use kij_input::{Result, suggest};

use super::deck::{Card, fields};
use super::{Reader, Scope};
use crate::file::draft::Set;
use crate::file::quote;
use crate::mesh::tidy;
use crate::sides::key;

/// How many members may be put into all sets together, which sets of sets could multiply without end.
const MAX_MEMBERS: usize = 100_000_000;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Members {
    Nodes,
    Elements,
}

impl<'a> Reader<'a> {
    /// The set of a full name, which is added if it is new.
    pub(super) fn set_named(&mut self, name: &str) -> &mut Set {
        let sets = &mut self.draft.sets;
        let index = *self.set_numbers.entry(name.to_lowercase()).or_insert_with(|| {
            sets.push(Set { name: name.replace(char::is_control, " "), ..Set::default() });
            sets.len() - 1
        });
        &mut sets[index]
    }

    /// Puts members into the set that a card names with a parameter, if it does.
    pub(super) fn put(&mut self, scope: &Scope, card: &Card, what: Members, mut members: Vec<u32>) {
        if let Some(name) = card.get(if what == Members::Nodes { "nset" } else { "elset" }) {
            let set = self.set_named(&scope.qualify(name));
            tidy(&mut members);
            if what == Members::Nodes { &mut set.nodes } else { &mut set.cells }.append(&mut members);
        }
    }

    /// `*Nset` or `*Elset`.
    pub(super) fn set(&mut self, scope: &Scope, card: &Card<'a>, what: Members) -> Result<()> {
        self.require(card, &card.keyword)?;
        let home = match card.get("instance") {
            Some(name) => self.instance_named(name).ok_or_else(|| {
                let known = self.instances.iter().map(|instance| &instance.name);
                self.deck
                    .error(name, format!("there is no instance {}", quote(name)))
                    .help(suggest(name, known))
            })?,
            None => scope,
        };
        let mut members = Vec::new();
        if let Some(elements) = card.get("elset").filter(|_| what == Members::Nodes) {
            let cells = self.lookup(home, elements, Members::Elements)?;
            members.extend(cells.into_iter().flat_map(|cell| self.draft.nodes_of(cell as usize)));
        }
        for line in card.data() {
            if card.get("generate").is_some() {
                members.extend(self.generate(home, line, what)?);
            } else {
                for field in fields(line).filter(|field| !field.is_empty()) {
                    members.extend(self.lookup(home, field, what)?);
                    self.check_members(field, members.len())?;
                }
            }
            self.check_members(line, members.len())?;
        }
        self.members += members.len();
        self.check_members(card.line, 0)?;
        self.put(scope, card, what, members);
        Ok(())
    }

    /// `*Surface`, of elements' sides or of nodes. Other kinds have no part in a mesh.
    pub(super) fn surface(&mut self, scope: &Scope, card: &Card<'a>) -> Result<()> {
        let (name, mut found) = (self.require(card, "name")?, Set::default());
        let kind = card.get("type").unwrap_or("element").to_lowercase();
        if !["element", "node"].contains(&kind.as_str()) || card.get("combine").or(card.get("crop")).is_some()
        {
            return Ok(());
        }
        for line in card.data() {
            let mut fields = fields(line);
            let (member, face) = (fields.next().unwrap_or(line), fields.next());
            if kind == "node" {
                found.nodes.extend(self.lookup(scope, member, Members::Nodes)?);
            } else {
                self.add_faces(self.lookup(scope, member, Members::Elements)?, face, &mut found)?;
            }
            self.check_members(line, found.size())?;
        }
        self.members += found.size();
        self.set_named(&scope.qualify(name)).absorb(found);
        Ok(())
    }

    /// Adds side `S1`, `S2`, … of some cells, or without a name their outer sides.
    fn add_faces(&self, cells: Vec<u32>, face: Option<&str>, set: &mut Set) -> Result<()> {
        if face.is_some_and(|face| ["spos", "sneg"].contains(&face.to_lowercase().as_str())) {
            set.cells.extend(cells);
            return Ok(());
        }
        let kind_of = |cell: u32| self.draft.cells[cell as usize].kind;
        for alike in cells.chunk_by(|&a, &b| kind_of(a) == kind_of(b)) {
            let Some(kind) = kind_of(alike[0]).element_type() else { continue };
            let sides = match face {
                None => 0..kind.side_count(),
                Some(face) => match face.trim_start_matches(['S', 's', 'E', 'e']).parse::<usize>() {
                    Ok(number) if (1..=kind.side_count()).contains(&number) => number - 1..number,
                    _ => {
                        let message = format!("a `{}` element has no side {}", kind.name(), quote(face));
                        return Err(self
                            .deck
                            .error(face, message)
                            .help(format!("use S1 to S{}", kind.side_count())));
                    }
                },
            };
            for nodes in alike.iter().map(|&cell| self.draft.nodes_of(cell as usize)) {
                let corners = |side: usize| key(kind.side_corners(side).iter().map(|&corner| nodes[corner]));
                set.sides.extend(sides.clone().map(|side| (corners(side), face.is_none())));
            }
        }
        Ok(())
    }

    /// The members that a line `first, last, step` stands for.
    fn generate(&self, home: &Scope, line: &str, what: Members) -> Result<Vec<u32>> {
        let numbers = fields(line).map(|field| self.label(field)).collect::<Result<Vec<_>>>()?;
        match numbers[..] {
            [first, last] if first <= last => Ok(home.numbering(what).within(first, last, 1)),
            [first, last, step] if first <= last && step > 0 => {
                Ok(home.numbering(what).within(first, last, step))
            }
            _ => Err(self
                .deck
                .error(line, "this is no range".into())
                .help("write `first, last, step`, rising")),
        }
    }

    /// The members that a number or a set's name stands for, either of which may start with `instance.`.
    fn lookup(&self, home: &Scope, field: &str, what: Members) -> Result<Vec<u32>> {
        let within_instance = || {
            let (instance, label) = field.rsplit_once('.')?;
            Some((self.instance_named(instance.trim_matches('"'))?, label.parse().ok()?))
        };
        let noun = if what == Members::Nodes { "node" } else { "element" };
        if let Some((home, label)) = field.parse().ok().map(|label| (home, label)).or_else(within_instance) {
            return home.numbering(what).get(label).map(|member| vec![member]).ok_or_else(|| {
                self.deck
                    .error(field, format!("there is no {noun} {label}"))
                    .help("define it, or take it out of the set")
            });
        }
        let name = home.qualify(&field.replace('"', ""));
        match self.set_numbers.get(&name.to_lowercase()).map(|&index| &self.draft.sets[index]) {
            Some(set) if what == Members::Nodes && (!set.nodes.is_empty() || set.size() == 0) => {
                Ok(set.nodes.clone())
            }
            Some(set) if what == Members::Elements && (!set.cells.is_empty() || set.size() == 0) => {
                Ok(set.cells.clone())
            }
            _ => {
                let has_members =
                    |set: &&Set| !if what == Members::Nodes { &set.nodes } else { &set.cells }.is_empty();
                let known = self.draft.sets.iter().filter(has_members).map(|set| &set.name);
                let message = format!("no {noun} set {} is defined before this line", quote(field));
                Err(self.deck.error(field, message).help(suggest(&name, known)))
            }
        }
    }

    fn check_members(&self, at: &str, pending: usize) -> Result<()> {
        // Real sets hold each node or element a few times at most.
        let limit = MAX_MEMBERS.min(1_000_000 + 100 * (self.draft.points.len() + self.draft.cells.len()));
        if self.members + pending > limit {
            let message = format!("the sets have more than {limit} members in all");
            return Err(self.deck.error(at, message).help("remove the sets that are not needed"));
        }
        Ok(())
    }

    /// Lets `Set` stand for `Instance.Set` of every instance, unless the assembly has a set of that name.
    pub(super) fn add_short_names(&mut self) {
        let count = self.draft.sets.len();
        for index in 0..count {
            let name = &self.draft.sets[index].name;
            let mut splits =
                name.match_indices('.').map(|(dot, _)| (&name[..dot], name[dot + 1..].to_owned()));
            let Some((_, short)) = splits.find(|(instance, _)| self.instance_named(instance).is_some())
            else {
                continue;
            };
            if self.set_numbers.get(&short.to_lowercase()).is_none_or(|&known| known >= count) {
                let set = self.draft.sets[index].clone();
                self.set_named(&short).absorb(set);
            }
        }
    }
}

impl Set {
    fn size(&self) -> usize {
        self.nodes.len() + self.cells.len() + self.sides.len()
    }

    fn absorb(&mut self, other: Self) {
        self.nodes.extend(other.nodes);
        self.cells.extend(other.cells);
        self.sides.extend(other.sides);
    }
}
