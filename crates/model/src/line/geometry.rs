//! A beam's spans and hinges, and a frame's nodes and members.

use kij_algebra::{Expr, Function};
use kij_fem::line::{Form, Member, Node};
use kij_input::{Error, Item, Result, Table, suggest};

use super::LineModel;
use super::span::{SPAN_KEYS, SpanReader};
use crate::Dimension;

const RELEASES: [(&str, [bool; 2]); 4] =
    [("none", [false; 2]), ("start", [true, false]), ("end", [false, true]), ("both", [true; 2])];

impl<'a> LineModel<'a> {
    fn at_least_one(&self, key: &str, help: &str) -> Result<Vec<&'a Table>> {
        let tables = Some(self.file.root.tables(key)?).filter(|tables| !tables.is_empty());
        tables.ok_or_else(|| self.start_of_file().error(format!("the model has no [[{key}]]")).help(help))
    }

    pub(super) fn read_beam(&mut self) -> Result<()> {
        let tables = self.at_least_one("span", "add one, with `length`, `E` and `section`")?;
        let mut reader = SpanReader::new(&self.file.root, self.scope, false)?;
        let (mut beam, keys) = (Member::default(), [&["length"], &SPAN_KEYS[..]].concat());
        let mut end = Expr::default();
        for table in &tables {
            table.allow(&keys)?;
            let item = table.require("length")?;
            let length = self.scope.exact_positive(item, Dimension::LENGTH)?;
            end =
                end.checked_add(&length).map_err(|error| item.error(error.to_string()).help(error.help()))?;
            beam.spans.push(reader.read(table, length)?);
        }
        for table in self.file.root.tables("hinge")? {
            table.allow(&["name", "at"])?;
            beam.hinges.push(self.scope.exact(table.require("at")?, Dimension::LENGTH)?);
            self.places.hinges.push(table);
        }
        beam.nodes = [0, 1];
        self.problem.nodes =
            [Expr::default(), end].map(|x| Node { name: String::new(), at: [x, 0.into()] }).into();
        self.problem.members.push(beam);
        self.places.spans.push(tables);
        self.warnings.extend(reader.warnings());
        Ok(())
    }

    pub(super) fn read_frame(&mut self) -> Result<()> {
        self.problem.form = Form::Frame;
        let nodes = self.at_least_one("node", "add some, each with a `name` and `at = [x, y]`")?;
        nodes.iter().try_for_each(|table| self.read_node(table))?;
        let mut reader = SpanReader::new(&self.file.root, self.scope, true)?;
        for table in self.at_least_one("member", "add one, with `nodes = [start, end]`, `E` and `section`")? {
            self.read_member(table, &mut reader)?;
        }
        self.warnings.extend(reader.warnings());
        let mut joined = vec![false; nodes.len()];
        self.problem.members.iter().flat_map(|member| member.nodes).for_each(|node| joined[node] = true);
        match joined.iter().position(|joined| !joined) {
            None => {
                self.note_loose_junctions(&nodes);
                Ok(())
            }
            Some(loose) => Err(nodes[loose]
                .error(format!("no member starts or ends at node `{}`", self.problem.nodes[loose].name))
                .help("remove the node; or, if it lies on a member, split the member there")),
        }
    }

    fn read_node(&mut self, table: &Table) -> Result<()> {
        table.allow(&["name", "at"])?;
        let (name, at) = (table.require("name")?, table.require("at")?);
        let [x, y] = at.list()? else {
            return Err(at.error("expected two coordinates").help("write [x, y]"));
        };
        let at = [self.scope.exact(x, Dimension::LENGTH)?, self.scope.exact(y, Dimension::LENGTH)?];
        if self.nodes.insert(name.formula()?.into(), self.nodes.len()).is_some() {
            return Err(name.error(format!("two nodes are named `{}`", name.formula()?)).help("rename one"));
        }
        self.problem.nodes.push(Node { name: name.formula()?.into(), at });
        Ok(())
    }

    fn read_member(&mut self, table: &'a Table, reader: &mut SpanReader<'a>) -> Result<()> {
        table.allow(&[&["nodes", "release"], &SPAN_KEYS[..]].concat())?;
        let nodes = table.require("nodes")?;
        let [start, end] = nodes.list()? else {
            return Err(nodes.error("a member joins two nodes").help("write nodes = [\"A\", \"B\"]"));
        };
        let mut member = Member::default();
        member.nodes = [self.node(start)?, self.node(end)?];
        member.name = match table.get("name") {
            Some(name) => name.formula()?.into(),
            None => format!("{}-{}", start.formula()?, end.formula()?),
        };
        if self.members.insert(member.name.clone(), self.members.len()).is_some() {
            let message = format!("two members are named `{}`", member.name);
            return Err(table.error(message).help("give each its own `name`"));
        }
        let length = self.distance(member.nodes).map_err(|error| error.at(nodes.place()))?;
        let released = table.get("release").map_or(Ok([false; 2]), |release| release.keyword(&RELEASES))?;
        let ends = [Expr::default(), length.clone()].into_iter().zip(released);
        member.hinges = ends.filter_map(|(at, released)| released.then_some(at)).collect();
        member.spans.push(reader.read(table, length)?);
        self.problem.members.push(member);
        self.places.spans.push(vec![table]);
        Ok(())
    }

    /// From the first node to the second.
    pub(super) fn chord(&self, nodes: [usize; 2]) -> [Expr; 2] {
        let [start, end] = nodes.map(|node| &self.problem.nodes[node].at);
        [0, 1].map(|axis| &end[axis] - &start[axis])
    }

    pub(super) fn magnitude(&self, value: Expr) -> Expr {
        if self.scope.sign(&value).is_lt() { -value } else { value }
    }

    /// What both sides have in common stays outside the root: 3·a and 4·a give 5·a.
    fn distance(&self, nodes: [usize; 2]) -> Result<Expr> {
        let [dx, dy] = self.chord(nodes);
        if self.scope.sign(&dx).is_eq() && self.scope.sign(&dy).is_eq() {
            return Err(Error::new("this member has no length").help("join two nodes that lie apart"));
        }
        if dx.is_zero() || dy.is_zero() {
            return Ok(self.magnitude(dx + dy));
        }
        let common = Expr::common_factor([&dx, &dy]);
        let square = |side: &Expr| (side / &common).checked_pow(&2.into());
        let root = square(&dx).and_then(|first| Expr::call(Function::Sqrt, &(first + square(&dy)?)));
        Ok(root.map_err(|error| Error::new(error.to_string()).help(error.help()))? * self.magnitude(common))
    }

    /// The node that an item names.
    pub(super) fn node(&self, item: &Item) -> Result<usize> {
        let (name, known) = (item.formula()?, self.problem.nodes.iter().map(|node| &node.name));
        let unknown = || item.error(format!("unknown node `{name}`")).help(suggest(name, known));
        self.nodes.get(name).copied().ok_or_else(unknown)
    }

    /// The member that an item names.
    pub(super) fn member(&self, item: &Item) -> Result<usize> {
        let (name, known) = (item.formula()?, self.problem.members.iter().map(|member| &member.name));
        let unknown = || item.error(format!("unknown member `{name}`")).help(suggest(name, known));
        self.members.get(name).copied().ok_or_else(unknown)
    }

    pub(super) fn length(&self, member: usize) -> Expr {
        match self.is_frame() {
            true => self.problem.members[member].spans[0].length.clone(),
            false => self.problem.nodes[1].at[0].clone(),
        }
    }
}
