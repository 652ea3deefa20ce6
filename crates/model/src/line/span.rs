//! The material and the section of a span or a member.

use std::collections::HashMap;

use kij_algebra::Expr;
use kij_fem::line::{MAX_ELEMENTS, Section, Span, Taper};
use kij_input::{Error, Item, Result, Table, suggest};

use super::section;
use crate::{Dimension, Scope};

const MATERIAL_KEYS: [&str; 6] = ["E", "G", "nu", "rho", "alpha", "theory"];
pub(super) const SPAN_KEYS: [&str; 9] =
    ["name", "E", "G", "nu", "rho", "alpha", "theory", "section", "elements"];
/// Whether each theory has shear deformation.
const THEORIES: [(&str, bool); 4] =
    [("euler-bernoulli", false), ("euler", false), ("bernoulli", false), ("timoshenko", true)];

type Profile = (Section<Expr>, Option<Taper<Expr>>);

/// Reads spans. What a span leaves out comes from `[material]` and from the top-level `section`.
pub(super) struct SpanReader<'a> {
    scope: &'a Scope,
    is_frame: bool,
    material: Option<&'a Table>,
    section: Option<&'a Item>,
    named: HashMap<&'a str, Profile>,
    idle_poisson_ratio: Option<Error>,
}

impl<'a> SpanReader<'a> {
    pub(super) fn new(root: &'a Table, scope: &'a Scope, is_frame: bool) -> Result<Self> {
        let material = root.get("material").map(Item::table).transpose()?;
        material.map(|material| material.allow(&MATERIAL_KEYS)).transpose()?;
        let sections = root.get("sections").map(Item::table).transpose()?;
        let named = sections.into_iter().flat_map(Table::entries);
        let named = named
            .map(|(name, item)| Ok((name, section::read(item.table()?, scope)?)))
            .collect::<Result<_>>()?;
        let reader =
            Self { scope, is_frame, material, section: root.get("section"), named, idle_poisson_ratio: None };
        reader.section.map(|item| reader.profile(item)).transpose()?;
        Ok(reader)
    }

    pub(super) fn warnings(self) -> Option<String> {
        self.idle_poisson_ratio.map(|warning| warning.to_string())
    }

    fn get(&self, table: &'a Table, key: &str) -> Option<&'a Item> {
        table.get(key).or_else(|| self.material?.get(key))
    }

    fn profile(&self, item: &Item) -> Result<Profile> {
        let Some(name) = item.as_text() else { return section::read(item.table()?, self.scope) };
        self.named.get(name).cloned().ok_or_else(|| {
            let mut known: Vec<_> = self.named.keys().collect();
            known.sort();
            item.error(format!("unknown section `{name}`")).help(match known.is_empty() {
                true => "define it under [sections], or write section = { I = … }".into(),
                false => suggest(name, known),
            })
        })
    }

    pub(super) fn read(&mut self, table: &'a Table, length: Expr) -> Result<Span<Expr>> {
        let scope = self.scope;
        let modulus = self.get(table, "E").map_or_else(|| table.require("E"), Ok)?;
        let section = table.get("section").or(self.section).map_or_else(|| table.require("section"), Ok)?;
        let mut span = Span::default();
        span.length = length;
        span.modulus = scope.exact_positive(modulus, Dimension::STRESS)?;
        (span.section, span.taper) = self.profile(section)?;
        span.density = self
            .get(table, "rho")
            .map(|item| scope.exact_not_negative(item, Dimension::DENSITY))
            .transpose()?;
        span.expansion =
            self.get(table, "alpha").map(|item| scope.exact(item, Dimension::EXPANSION)).transpose()?;
        span.elements = table.get("elements").map(|item| scope.count(item, MAX_ELEMENTS)).transpose()?;
        if self.is_frame && span.section.area.is_none() {
            return Err(section
                .error("a member's section needs its area")
                .help("add `A = …`, or give a `shape`"));
        }
        if span.section.inertia.is_some() {
            span.shear_modulus = self.shear_modulus(table, section, &span)?;
        } else if !self.is_frame || span.taper.is_some() {
            return Err(section
                .error("this section has no second moment of area")
                .help("add `I = …`, or give a `shape`"));
        }
        Ok(span)
    }

    /// G, if the span is a Timoshenko beam: by its `theory`, or else because it has `G` or `As`.
    fn shear_modulus(&mut self, table: &'a Table, section: &Item, span: &Span<Expr>) -> Result<Option<Expr>> {
        let given = self
            .get(table, "G")
            .map(|item| self.scope.exact_positive(item, Dimension::STRESS))
            .transpose()?;
        let poisson = self.get(table, "nu");
        let derived = poisson.map(|item| self.isotropic_shear_modulus(item, &span.modulus)).transpose()?;
        let theory = self.get(table, "theory").map(|item| item.keyword(&THEORIES)).transpose()?;
        let has_shear_area = span.section.shear_area.is_some();
        if !theory.unwrap_or(given.is_some() || has_shear_area && span.section.shape.is_empty()) {
            if let Some(poisson) = poisson.filter(|_| theory.is_none() && self.idle_poisson_ratio.is_none()) {
                let warning = poisson.error("`nu` has no effect on an Euler-Bernoulli beam");
                self.idle_poisson_ratio =
                    Some(warning.help("add theory = \"timoshenko\" for shear deformation"));
            }
            return Ok(None);
        }
        let otherwise = "or set theory = \"euler-bernoulli\"";
        match given.or(derived) {
            _ if span.taper.is_some() => Err(section
                .error("a Timoshenko span cannot taper")
                .help(format!("cut it into uniform spans, {otherwise}"))),
            _ if !has_shear_area => Err(section
                .error("a Timoshenko span needs its shear area")
                .help(format!("add `As = …`, {otherwise}"))),
            None => Err(table
                .error("a Timoshenko span needs its shear modulus")
                .help(format!("add `G` or `nu`, {otherwise}"))),
            modulus => Ok(modulus),
        }
    }

    fn isotropic_shear_modulus(&self, poisson: &Item, modulus: &Expr) -> Result<Expr> {
        let nu = self.scope.exact(poisson, Dimension::NONE)?;
        match self.scope.approximate(&nu) {
            value if -1.0 < value && value <= 0.5 => Ok(modulus.clone() / ((nu + 1.into()) * 2.into())),
            _ => Err(poisson
                .error("Poisson's ratio is out of range")
                .help("give a value above -1 and up to 0.5")),
        }
    }
}
