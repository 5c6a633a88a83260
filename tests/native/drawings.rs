//! Drawings stay within their space, and their lettering stays apart.

use crate::support::*;
use holzfuge::drawing::{Fit, Layout, Point};
use holzfuge::form::{Choice, Control};
use holzfuge::joints::Kind;
use holzfuge::project::Position;
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;
use serde_json::{Value, json};

pub fn layouts(input: &Value, width: f64, fit: Fit) -> Vec<Layout> {
    let verdict = verdict(input);
    let sketches = position(input).joint.sketches(&Rules::default(), &verdict, verdict.governing());
    sketches.iter().map(|sketch| sketch.layout(width, 340.0, fit, Lang::En.into(), "")).collect()
}

#[track_caller]
pub fn assert_legible(layout: &Layout) {
    let boxes = layout.lettering();
    for (i, (text, low, high)) in boxes.iter().enumerate() {
        assert!(
            low.x >= 0.0 && high.x <= layout.width && high.y <= 0.0 && low.y >= -layout.height,
            "“{text}” is cut off"
        );
        for (other, other_low, other_high) in &boxes[..i] {
            let apart =
                high.x <= other_low.x || other_high.x <= low.x || high.y <= other_low.y || other_high.y <= low.y;
            assert!(apart, "“{text}” overlaps “{other}” at {} px", layout.width);
        }
        let is_under = |point: Point| low.x < point.x && point.x < high.x && low.y < point.y && point.y < high.y;
        let covered =
            |[from, to]: &[Point; 2]| (0..=20).any(|step| is_under(from.towards(*to, f64::from(step) / 20.0)));
        assert!(!layout.arrows().iter().any(covered), "“{text}” covers an arrow at {} px", layout.width);
    }
}

/// Every kind's example, and each template, shape and detail that its form offers.
pub fn templates() -> Vec<Position> {
    let mut all = Vec::new();
    for &kind in Kind::ALL {
        let example = Position { name: kind.key().into(), ..Position::example(kind, Lang::En) };
        for path in ["template", "shape", "detail", "forces_at"] {
            let Some(Control::Choice { items, .. }) = example.form().field(path).map(|it| it.control.clone()) else {
                continue;
            };
            for item in items.iter().filter(|item| !item.key.is_empty()) {
                let mut position = example.clone();
                position.edit(path, &item.key).unwrap();
                all.push(Position { name: format!("{}-{}", kind.key(), item.key), ..position });
            }
        }
        all.push(example);
    }
    all
}

#[test]
fn every_template_is_legible_in_both_languages_on_a_phone_a_desktop_and_paper() {
    let rooms = [
        (320.0, 340.0, Fit::Fill),
        (345.0, 340.0, Fit::Fill),
        (420.0, 340.0, Fit::Fill),
        (560.0, 340.0, Fit::Fill),
        (642.0, 321.0, Fit::CommonScale),
    ];
    for position in templates() {
        let verdict = position.evaluate(&Rules::default()).unwrap();
        let checks = verdict.checks.iter().take(20).map(Some).chain([verdict.governing()]);
        for sketch in checks.flat_map(|check| position.joint.sketches(&Rules::default(), &verdict, check)) {
            for ((width, height, fit), lang) in rooms.into_iter().flat_map(|room| [(room, Lang::De), (room, Lang::En)])
            {
                let layout = sketch.layout(width, height, fit, lang.into(), "");
                println!("{}: {}", position.name, sketch.title.plain(lang));
                assert_legible(&layout);
                assert!(layout.left_out() == 0 && layout.height <= height + 1.0, "no room at {width} px");
            }
        }
    }
}

#[test]
fn all_four_steps_are_legible_when_flat_and_when_steep() {
    for shape in ["front", "breast", "heel", "double"] {
        for (angle, width) in [(20, 350.0), (20, 560.0), (45, 350.0), (70, 350.0), (70, 560.0)] {
            let joint =
                case("Double step", json!({ "shape": shape, "angle": angle, "front_depth": 45, "heel_depth": 60 }));
            assert_legible(&layouts(&joint, width, Fit::Fill)[0]);
        }
    }
}

#[test]
fn a_step_is_dimensioned() {
    let lettering: String = layouts(&case("Front step", json!({})), 560.0, Fit::Fill)[0]
        .lettering()
        .into_iter()
        .map(|it| it.0 + "|")
        .collect();
    assert_says(
        &lettering,
        &["tv1 = 50|", "lv1 = 300|", "γ = 40°|", "hG = 240|", "hD = 160|", "e = 55|", "Sd = 52.00 kN|"],
    );
}

#[test]
fn a_common_scale_is_true_on_paper() {
    let layout = &layouts(&case("Front step", json!({})), 640.0, Fit::CommonScale)[0];
    assert!(
        [5.0, 6.0, 7.5, 10.0, 12.5, 15.0, 20.0].iter().any(|ratio| (layout.scale - 96.0 / 25.4 / ratio).abs() < 1e-12)
    );
}
