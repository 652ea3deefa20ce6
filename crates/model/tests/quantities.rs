//! Quantities as people type them.

use kij_input::{Item, Result, Source};
use kij_model::{Dimension, ModelFile, Scope, UnitSystem};

fn scope(parameters: &str, settings: &[&str]) -> Result<Scope> {
    let text = format!("kind = 'beam'\n[parameters]\n{parameters}");
    let settings: Vec<_> = settings.iter().map(|setting| setting.parse().unwrap()).collect();
    ModelFile::parse(&Source::new("model.toml", text))?.scope(&settings, &[])
}

fn read(text: &str, dimension: Dimension) -> Result<f64> {
    scope("L = '6 m'\nt = '5 mm'\nN = 4\n'ν' = 0.25", &[])?.number(&Item::from_text("value", text), dimension)
}

#[test]
fn every_spelling_gives_the_same_value() {
    use Dimension as D;
    let groups: &[(Dimension, f64, &[&str])] = &[
        (
            D::MOMENT,
            2e4,
            &["20 kN·m", "20 kNm", "20kN*m", "20 kN m", "20 kN.m", "20 KN-m", "2e7 Nmm", "20 kN * 1 m"],
        ),
        (D::STRESS, 2e11, &["200GPa", "2e5 N/mm²", "2e8 kN/m^2", "2·10⁵ MPa", "2*10^5 Mpa", "2E4 kN/cm2"]),
        (D::STRESS, 2e11, &["2e11 N m^-2", "2e11 N·m⁻²", "2e11 N / m**2", "200\u{a0}GPa"]),
        (D::SECOND_MOMENT, 5e-5, &["5000 cm4", "5000 cm⁴", "5e-5 m^4", "50e6 mm4", "(1 m)^4/20000"]),
        (
            D::LENGTH,
            0.25,
            &["0,25 m", "1/4 m", "ν*1 m", "L/24", "L/4 − 1.25 m", "255 mm-t", "sqrt(625 cm2)", "1 m/4"],
        ),
        (D::LENGTH, 1.6764, &["5.5 ft", "66 in", "5 ft + 6 in", "5.5'", "66\"", "132/2 in"]),
        (D::LENGTH, 1.6764, &["5'-6\"", "5'6\"", "5ft-6in", "5 ft 6 in", "5′−6″", "5'-6''", "6 ft - (6 in)"]),
        (D::LENGTH, 1.6764, &["2*2'-9\"", "11'-0\"/2", "11 ft + -5'-6\""]),
        (D::LENGTH, 1.6891, &["5'-6 1/2\"", "5'-6-1/2\"", "5'6.5\"", "5'-1/2\" + 6 in"]),
        (D::FORCE, 4448.2216152605, &["1 kip", "1000 lbf", "1 klf*1 ft", "1 ksi*1 in2", "12 kip-in/1 ft"]),
        (D::FORCE, 5.0, &["5 N", "20 N/4", "20/N*1 N"]),
        (D::FORCE_PER_LENGTH, -5e3, &["−5 kN/m", "-10 kN/2 m", "-25 N/t", "-30 kN/L", "-(2 + 3) N/mm"]),
        (D::FORCE * D::AREA, 5e3, &["5 kNm2", "5 kN·m²", "5e9 Nmm²"]),
        (D::EXPANSION, 1.8e-5, &["1.8e-5 1/K", "18e-6/K", "18e-6 /°C", "1e-5 1/degF", "18e-6 K^-1"]),
        (D::DENSITY, 2500.0, &["2500 kg/m3", "2500 kg/m³"]),
        (D::NONE, 0.5, &["sin(30 deg)", "cos(60°)", "500 mrad", "0.125^(1/3)"]),
        (D::FORCE, 0.0, &["0", "0 kN", "0.0"]),
    ];
    for (dimension, value, spellings) in groups {
        for spelling in *spellings {
            let found = read(spelling, *dimension).unwrap_or_else(|error| panic!("{spelling}: {error}"));
            assert!((found - value).abs() <= 1e-15 * value.abs(), "{spelling}: {found}");
        }
    }
}

#[test]
fn a_doubtful_value_is_refused_with_the_reason() {
    for (text, reason) in [
        ("1,250 m", "1250"),
        ("2 L", "2*L"),
        ("2 t", "2*t"),
        ("6 kN", "expected a length, found a force"),
        ("6", "without a unit"),
        ("L + 1", "cannot add a pure number to a length"),
        ("6 mtr", "unknown unit `mtr`"),
        ("Lx", "did you mean `L`"),
        ("5 m 6 mm", "5 ft + 6 in"),
        ("5 ft - 6 in", "or a difference"),
        ("5' -6\"", "or a difference"),
        ("5'-18\"", "or a difference"),
        ("5.5ft-6in", "or a difference"),
        ("2 k/ft", "`kip`"),
        ("5 mN", "1e-3 N"),
        ("L/0", "zero"),
        ("1e300 m", "out of range"),
        ("sqrt(L)", "has no unit"),
    ] {
        let error = read(text, Dimension::LENGTH).expect_err(text).to_string();
        assert!(error.contains(reason), "{text}: {error}");
    }
}

#[test]
fn a_bare_number_is_refused_even_if_the_first_unit_comes_later() {
    let scope = scope("", &[]).unwrap();
    assert_eq!(scope.number(&Item::from_text("first", "6"), Dimension::LENGTH).unwrap(), 6.0);
    assert_eq!(scope.units(), UnitSystem::Consistent);
    let error = scope.number(&Item::from_text("second", "1 ksi"), Dimension::STRESS).unwrap_err();
    assert!(error.to_string().starts_with("first:1: expected a length"), "{error}");
}

#[test]
fn parameters_come_in_any_order_but_not_in_a_circle() {
    let chain: String = (0..20_000).map(|link| format!("a{link} = 'a{} + 1'\n", link + 1)).collect();
    let long = scope(&format!("{chain}a20000 = 1"), &["a20000=5"]).unwrap();
    assert_eq!(long.parameter("a0"), Some((20_005.0, Dimension::NONE)));
    let error = scope("c = 'a'\na = '2*b'\nb = 'a/2'", &[]).unwrap_err();
    assert!(
        error.to_string().starts_with("model.toml:4: parameters refer to each other in a circle: a → b → a")
    );
}

#[test]
fn a_setting_must_fit_its_parameter() {
    let refusal = |setting| scope("span = '6 m'\nh = 'span - 1 m'", &[setting]).unwrap_err().to_string();
    assert!(refusal("span=7").contains("`span` is a length, but this is a pure number"));
    assert!(refusal("spam=7m").contains("did you mean `span`?"));
}
