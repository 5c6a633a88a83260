//! The workshop sheet. Its DXF is read back with the `dxf` crate.

use crate::command_line::run;
use crate::connection::{angled, layers, plated, splice, with_member};
use crate::drawings::{assert_legible, templates};
use crate::support::*;
use dxf::entities::{Entity, EntityType};
use holzfuge::drawing::{Point, at};
use holzfuge::report::{DrawingFormat, workshop_file};
use holzfuge::text::Lang;
use serde_json::{Value, json};

fn file(joint: &Value, format: DrawingFormat) -> String {
    workshop_file(&project(joint), &position(joint), &verdict(joint), format, Lang::En).unwrap()
}

struct Sheet(dxf::Drawing);

impl Sheet {
    fn read(text: &str) -> Self {
        Self(dxf::Drawing::load(&mut text.as_bytes()).unwrap())
    }

    fn of(joint: &Value) -> Self {
        Self::read(&file(joint, DrawingFormat::Dxf))
    }

    fn on(&self, layer: &str) -> Vec<&Entity> {
        self.0.entities().filter(|entity| entity.common.layer == layer).collect()
    }

    fn strokes(&self, layer: &str) -> Vec<Vec<Point>> {
        let point = |it: &dxf::Point| at(it.x, it.y);
        let points = |entity: &Entity| match &entity.specific {
            EntityType::Line(line) => vec![point(&line.p1), point(&line.p2)],
            EntityType::Polyline(line) => line.vertices().map(|vertex| point(&vertex.location)).collect(),
            other => panic!("{other:?} on {layer}"),
        };
        self.on(layer).into_iter().map(points).collect()
    }

    /// How many outlines are closed.
    fn contours(&self) -> usize {
        let is_closed = |it: &&Entity| matches!(&it.specific, EntityType::Polyline(line) if line.is_closed());
        self.on("OUTLINE").into_iter().filter(is_closed).count()
    }

    /// Centres and diameters.
    fn holes(&self) -> Vec<(Point, f64)> {
        let circle = |entity: &Entity| match &entity.specific {
            EntityType::Circle(circle) => (at(circle.center.x, circle.center.y), 2.0 * circle.radius),
            other => panic!("{other:?} among the holes"),
        };
        self.on("HOLES").into_iter().map(circle).collect()
    }

    #[track_caller]
    fn assert_has_figures(&self, figures: &str) {
        for figure in figures.split(' ') {
            assert_says(&self.texts("DIMENSIONS"), &[&format!("|{figure}|")]);
        }
    }

    fn texts(&self, layer: &str) -> String {
        self.on(layer).into_iter().fold("|".into(), |all, entity| match &entity.specific {
            EntityType::Text(text) => all + &text.value + "|",
            _ => all,
        })
    }
}

/// The outlines and the holes of a DXF, in their order.
pub struct Drawing {
    pub contours: Vec<Vec<Point>>,
    pub open: Vec<Vec<Point>>,
    pub circles: Vec<(Point, f64)>,
}

pub fn drawing(joint: &Value) -> Drawing {
    let sheet = Sheet::of(joint);
    let is_closed = |it: &Entity| matches!(&it.specific, EntityType::Polyline(line) if line.is_closed());
    let outlines = sheet.strokes("OUTLINE").into_iter().zip(sheet.on("OUTLINE").into_iter().map(is_closed));
    let [contours, open] =
        [true, false].map(|wanted| outlines.clone().filter(|it| it.1 == wanted).map(|it| it.0).collect());
    Drawing { contours, open, circles: sheet.holes() }
}

fn is_among(point: Point, points: impl IntoIterator<Item = Point>) -> bool {
    points.into_iter().any(|other| (other - point).length() < 1e-5)
}

#[test]
fn a_dxf_has_the_parts_at_full_size_with_holes_as_circles() {
    let sheet = Sheet::of(&plated(json!({})));
    assert_eq!(sheet.0.header.default_drawing_units, dxf::enums::Units::Millimeters);
    let layers: Vec<&str> = sheet.0.layers().map(|layer| layer.name.as_str()).collect();
    assert!(sheet.0.entities().all(|entity| layers.contains(&entity.common.layer.as_str())));

    // The timber ends 115 mm behind the centre of 2 × 4 holes at 60 and 40 mm, and the plate 50 mm.
    let (outlines, holes) = (sheet.strokes("OUTLINE"), sheet.holes());
    let plate = outlines.last().unwrap();
    assert_eq!((outlines[0][1], outlines[0][2], plate[2] - plate[1]), (at(0.0, 0.0), at(0.0, 240.0), at(0.0, 160.0)));
    assert_eq!(holes.len(), 16);
    for (corner, first, diameter) in [(Point::ZERO, at(85.0, 60.0), 12.0), (plate[1], at(20.0, 20.0), 13.0)] {
        for step in (0..8).map(|i| at(60.0 * f64::from(i % 2), 40.0 * f64::from(i / 2))) {
            assert!(is_among(corner + first + step, holes.iter().filter(|it| it.1 == diameter).map(|it| it.0)));
        }
    }
    // Each slot is as deep as the plate reaches, 115 + 50 mm.
    let bottoms = outlines.iter().filter(|it| it.len() == 2 && it[0].x == 165.0 && it[1].x == 165.0);
    assert_eq!(bottoms.map(|it| (it[1].y - it[0].y).round()).collect::<Vec<_>>(), [6.0, 6.0]);
    sheet.assert_has_figures("85 145 165 60 100 140 180 240 59 6 66 196 20 80 160");
    let list = [
        "1 timber 196 × 240, GL24h, 2 slots, 8 holes Ø 12",
        "2 plates 6 × 160, S235, 8 holes Ø 13",
        "8 dowels Ø 12 × 196, S235",
    ];
    assert_says(&sheet.texts("TEXT"), &list);
}

#[test]
fn a_plate_is_drawn_whole_once_its_other_end_is_known() {
    let plate = |changes| with_member(plated(json!({})), 1, changes);
    // The timber ends 50 + 115 mm from the plate's end, whose holes lie at 20 and 80 mm.
    for (changes, length, places) in [
        (json!({ "length": 300 }), 300.0, vec![20.0, 80.0]),
        (json!({ "mirrored": true }), 330.0, vec![20.0, 80.0, 250.0, 310.0]),
        (json!({ "mirrored": true, "length": 340 }), 340.0, vec![20.0, 80.0, 260.0, 320.0]),
    ] {
        let sheet = Sheet::of(&plate(changes));
        let outline = sheet.strokes("OUTLINE").pop().unwrap();
        assert_eq!((outline.len(), outline[0] - outline[1], sheet.contours()), (4, at(length, 0.0), 1));
        let holes = sheet.holes().into_iter().filter(|it| it.1 == 13.0 && (it.0.y - outline[1].y - 20.0).abs() < 1e-6);
        let mut found: Vec<f64> = holes.map(|it| it.0.x).collect();
        found.sort_by(f64::total_cmp);
        assert_eq!(found, places);
        assert_says(&sheet.texts("TEXT"), &[&format!("2 plates 6 × 160 × {length}, S235, {} holes", 4 * places.len())]);
    }
    assert_eq!(Sheet::of(&plate(json!({}))).contours(), 0);
    assert_says(&refusal(&plate(json!({ "length": 90 }))), &["at least 95.6", "members.1.length"]);
    assert_says(&refusal(&plate(json!({ "length": 190, "mirrored": true }))), &["at least 191.2"]);
}

#[test]
fn the_holes_of_all_parts_meet_when_they_are_put_together() {
    for_all(40, crate::connection::random::joints(), |mut joint| {
        joint["fastener"] = json!({ "kind": "dowel", "diameter": 6, "f_u": 360 });
        // These have holes in some parts only.
        merge(&mut joint, json!({ "clamps": null }));
        joint["members"].as_array_mut().unwrap().iter_mut().for_each(|it| it["mirrored"] = json!(false));
        if !is_valid(&joint) {
            return;
        }
        let (holes, members) = (Sheet::of(&joint).holes(), joint["members"].as_array().unwrap());
        let turned = |(own, member): (&[(Point, f64)], &Value)| {
            let grain = Point::heading(number(&member["angle"]));
            Vec::from_iter(own.iter().map(|it| it.0 - own[0].0).map(|it| grain * it.x + grain.left() * it.y))
        };
        let parts: Vec<Vec<Point>> = holes.chunks(holes.len() / members.len()).zip(members).map(turned).collect();
        assert!(parts.iter().all(|part| part.iter().zip(&parts[0]).all(|(a, b)| (*a - *b).length() < 1e-5)));
    });
}

#[test]
fn the_two_cuts_of_a_step_joint_match_exactly() {
    for (shape, angle) in
        ["front", "breast", "heel", "double"].into_iter().flat_map(|it| [20.0, 43.7, 60.0].map(|angle| (it, angle)))
    {
        let changes = json!({ "shape": shape, "angle": angle, "front_depth": 30, "heel_depth": 45, "front_end_length": 400, "heel_end_length": null });
        let [sill, strut] = &Sheet::of(&case("Front step", changes)).strokes("OUTLINE")[..] else {
            panic!("two parts")
        };
        // The sill's outline comes along the top from the right: the break, the notch, and three corners.
        let notch = &sill[1..sill.len() - 3];
        let (axis, depth) = (Point::heading(angle), notch.iter().map(|point| -point.y).fold(0.0, f64::max));
        assert_eq!(
            (notch.len(), depth),
            (if shape == "double" { 5 } else { 3 }, if shape == "front" || shape == "breast" { 30.0 } else { 45.0 })
        );
        // Turned by γ, and set down with the lowest point of its cut in the lowest point of the notch.
        let turned: Vec<Point> = strut.iter().map(|it| axis * it.x + axis.left() * it.y).collect();
        let lowest = |points: &[Point]| *points.iter().min_by(|a, b| a.y.total_cmp(&b.y)).unwrap();
        let placed: Vec<Point> = turned.iter().map(|&it| it - lowest(&turned) + lowest(notch)).collect();
        let lies_on = |point: Point, line: &[Point]| {
            line.windows(2).any(|it| {
                ((it[0] - point).length() + (it[1] - point).length() - (it[1] - it[0]).length()).abs() < 1e-5
                    && (it[1] - it[0]).unit().cross(point - it[0]).abs() < 1e-5
            })
        };
        for &point in notch.iter().chain(&Vec::from_iter(notch.windows(2).map(|it| it[0].towards(it[1], 0.5)))) {
            assert!(lies_on(point, &placed), "{shape} at {angle}°: {point:?} of the notch is not on the strut");
        }
        for &point in placed.iter().filter(|point| point.y < -1e-5) {
            assert!(lies_on(point, notch), "{shape} at {angle}°: {point:?} of the strut is in the sill");
        }
    }
}

#[test]
fn a_step_is_dimensioned_from_its_end_and_edge() {
    // t_v = 50, l_v = 300, γ = 40°, h = 160: the face begins 50 tan 20° = 18.2 before its foot, and the seat ends
    // 160/sin 40° = 248.9 behind that. It rises by atan(50/230.7) = 12.23°.
    let sheet = Sheet::of(&case("Front step", json!({})));
    sheet.assert_has_figures("50 240 281.8 300 530.7 70° 12.23° 18.2 160 27.77°");
}

#[test]
fn nails_are_marked_and_bolts_get_their_washers() {
    let nail = json!({ "kind": "nail", "diameter": 4, "f_u": 600, "length": 90 });
    let nailed = Sheet::of(&splice(json!({ "fastener": nail, "layers": layers(&[(1, 36.0), (2, 120.0)]) })));
    assert_eq!((nailed.holes().len(), nailed.strokes("MARKS").len()), (0, 2 * 6 * 2));
    assert_says(&nailed.texts("TEXT"), &["6 nails Ø 4 × 90"]);
    let bolted = Sheet::of(&angled(json!({ "fastener": { "kind": "bolt", "f_u": 800 } })));
    let list = [
        "2 timbers 80 × 180, C24, 4 holes Ø 13",
        "4 bolts M12 with nut, grip 240, 8.8",
        "8 washers, at least Ø 36 × 3.6",
    ];
    assert_says(&bolted.texts("TEXT"), &list);
}

#[test]
fn places_that_are_too_many_to_letter_are_listed() {
    let mut joint = with_member(
        with_member(splice(json!({})), 0, json!({ "height": 600, "end": 300 })),
        1,
        json!({ "height": 600, "end": 300 }),
    );
    joint["group"] = json!({ "circles": [{ "radius": 200, "count": 36 }] });
    // 300 + 200 cos 30° and 300 + 200 sin 30°.
    assert_says(&Sheet::of(&joint).texts("TEXT"), &["Fasteners in member 2", "(473.2; 400)"]);
}

#[test]
fn crowded_figures_keep_their_order() {
    let sheathing = templates().into_iter().find(|it| it.name == "connection-sheathing").unwrap();
    let mut figures = sheathing.joint.workshop().unwrap().layouts(Lang::En.into())[0].lettering();
    figures.sort_by(|a, b| a.1.y.total_cmp(&b.1.y));
    // Up the panel's left edge; 20 is the distance from its end.
    let upwards: Vec<f64> = figures.iter().filter_map(|it| it.0.parse().ok()).filter(|&it| it > 20.0).collect();
    assert_eq!(upwards, [50.0, 150.0, 250.0, 350.0, 450.0, 550.0, 650.0, 750.0, 850.0, 950.0, 1000.0]);
}

#[test]
fn users_text_stays_text_in_both_formats() {
    let name = "<b>&\"\n  0\nEOF\u{1} %%c \\P Träger";
    let joint = with_member(plated(json!({ "name": name })), 0, json!({ "name": "x".repeat(500) }));
    let svg = file(&joint, DrawingFormat::Svg);
    assert_says(&crate::reports::words(&svg), &["<b>&\"   0 EOF  %%c \\P Träger", "8 dowels"]);
    let dxf = file(&joint, DrawingFormat::Dxf);
    assert!(dxf.is_ascii() && dxf.lines().all(|line| line.len() < 250) && dxf.contains("%%%%%%c \\U+005CP"));
    assert_says(&Sheet::read(&dxf).texts("TEXT"), &["Träger", "8 dowels"]);
}

#[test]
fn a_text_that_grows_by_its_escapes_goes_on_in_another_entity() {
    let name = "Стропильная_нога_над_главным_входом_в_спортивный_зал_школы";
    let dxf = file(&plated(json!({ "name": name })), DrawingFormat::Dxf);
    assert!(dxf.is_ascii() && dxf.lines().all(|line| line.len() <= 255));
    assert_says(&Sheet::read(&dxf).texts("TEXT").replace('|', ""), &[name]);
}

#[test]
fn every_part_is_legible_and_has_all_its_figures() {
    let check = |position: &holzfuge::project::Position| {
        let workshop = position.joint.workshop();
        assert_eq!(workshop.is_some(), position.joint.kind().has_workshop());
        for layout in [Lang::De, Lang::En]
            .into_iter()
            .flat_map(|lang| workshop.iter().flat_map(move |it| it.layouts(lang.into())))
        {
            assert_legible(&layout);
            assert!(layout.left_out() == 0 && layout.height.is_finite(), "{}", position.name);
        }
    };
    templates().iter().for_each(check);
    for_all(80, any_position(), |input| check(&position(&input)));
}

#[test]
fn the_command_line_writes_a_sheet_or_says_why_not() {
    let (steps, plates) = (case_path("step-joints"), case_path("connections/two-plates"));
    let (status, output, errors) = run(&["draw", &plates, "--format", "dxf"]);
    assert_eq!((status, Sheet::read(&output).holes().len(), errors.as_str()), (0, 16, ""));
    let (status, output, _) = run(&["draw", &steps, "--format", "svg", "--position", "Heel step", "--lang", "de"]);
    assert_eq!(status, 0);
    assert_says(&crate::reports::words(&output), &["Heel step", "Stückliste"]);
    // The first position fails, which both the sheet and standard error say.
    let (status, output, errors) = run(&["draw", &steps, "--format", "svg"]);
    assert!(status == 0 && output.contains("Fails") && errors.contains("Fails"), "{errors}");
    for (args, words) in [
        ([&*steps, "--format", "dxf", "--position", "Nowhere"], "No position is named “Nowhere”"),
        ([&*case_path("dowel-joints"), "--format", "dxf", "--lang", "en"], "has no workshop sheet"),
        ([&*steps, "--format", "pdf", "--lang", "en"], "dxf, svg"),
    ] {
        let (status, output, errors) = run(&[&["draw"], &args[..]].concat());
        assert_eq!((status, output.as_str()), (2, ""));
        assert_says(&errors, &[words]);
    }
}

#[test]
fn the_report_has_the_sheet_on_request() {
    let mut project = project(&plated(json!({})));
    let printed = |project: &_| crate::reports::words(&crate::reports::report(project, Lang::En));
    assert!(!printed(&project).contains("Parts list"));
    project.report.workshop = true;
    assert_says(
        &printed(&project),
        &["Workshop sheet", "✓ Passes", "8 holes Ø 13 · Scale 1:", "8 dowels Ø 12 × 196, S235"],
    );
}

#[test]
fn a_member_that_is_given_a_length_has_it_in_the_parts_list() {
    let list = |joint: Value| -> String {
        position(&joint).workshop().unwrap().list.iter().map(|line| line.plain(Lang::En) + "\n").collect()
    };
    let edits = [("sill.width", "140"), ("sill.height", "220"), ("lengths.sill", "6400")];
    assert_says(&list(crate::tasks::task("rafter_foot", &edits)), &["sill 140 × 220 × 6400"]);
    assert_says(&list(crate::tasks::task("slotted_splice", &[("members.0.length", "4200")])), &["160 × 240 × 4200"]);
}
