//! Max and Min rows.

use super::headings::governing;
use super::*;

/// V and M of each combination of a connection, in rising order.
fn pairs(table: &str) -> Vec<[f64; 2]> {
    let read = import(&joint("lever"), table, &["1:start"]).unwrap_or_else(|faults| panic!("{table}\n{faults}")).0;
    let pair = |load: &Value| ["v", "m"].map(|key| load[key][0].as_f64().unwrap_or_default());
    let mut pairs: Vec<_> = read["loads"].as_array().unwrap().iter().map(pair).collect();
    pairs.sort_by(|a, b| a.partial_cmp(b).unwrap());
    pairs
}

#[test]
fn an_envelope_fails_where_a_pairing_of_its_extremes_does() {
    // Model-computed, by a second implementation.
    assert_near(governing("lever.json --loads envelope.csv --member 1:start"), 1.60, 0.005);
    let (status, _, remarks) = check("lever.json --loads envelope.csv --member 1:start --duration short");
    assert_eq!(status, 1);
    assert_says(&remarks, &["do not act together (ENV)"]);
}

#[test]
fn an_envelope_is_known_however_a_program_writes_it() {
    for table in [
        "Frame;Station;OutputCase;StepType;P;V2;M3\n1;0;E;Min;0;-10;-3\n1;0;E;Max;0;10;3\n1;2;E;Max;0;99;99",
        "Story;Beam;UniqueName;Load Case/Combo;Station;P;V2;M3\nA;B;1;E Max;0;0;10;3\nA;B;1;E Min;0;0;-10;-3",
        "Elem;Load;Part;Axial;Shear-z;Moment-y\n1;E(max);I[1];0;10;3\n1;E(min);I[1];0;-10;-3\n1;E(all);I[1];0;10;3",
        "Bar/Node/Case;FX;FZ;MY\n1/ 1/ ULS+;0;10;3\n1/ 1/ ULS-;0;-10;-3",
        "Stab;Stelle x [m];;N;Vz;My;Belastung\n1;0;max;0;10;3;EK1\n;;min;0;-10;-3;EK1",
        "Stab;Name;Art;N;V;M\n1;E;Max.;0;10;3\n1;E;Min.;0;-10;-3",
    ] {
        assert_eq!(pairs(table), [[-10.0, -3.0], [-10.0, 3.0], [10.0, -3.0], [10.0, 3.0]], "{table}");
    }
    let half = import(&joint("lever"), "Frame;OutputCase;StepType;P;V2\n1;E;Max;5;10", &[]);
    assert_says(&half.unwrap().1, &["lacks its counterpart (E)"]);
    let sizes = import(&joint("lever"), "Elem;Load;Part;Axial\n1;E(all);I[1];10", &[]);
    assert_says(&sizes.unwrap_err(), &["“E(all)” has only the sizes"]);
}

#[test]
fn forces_that_act_together_are_not_paired_anew() {
    for table in [
        "Stab;Stelle x [m];;N;Vz;My;Belastung\n1;0;Max My;0;10;3;EK1\n;;Min My;0;-10;-3;EK1",
        "Stab;Stelle x [m];;;N;Vz;My;Belastung\n1;0;My;max;0;10;3;EK1\n;;My;min;0;-10;-3;EK1",
        "Elem;Load;Part;Component;Axial;Shear-z;Moment-y\n1;E(max);I[1];Moment-y;0;10;3\n1;E(min);I[1];Moment-y;0;-10;-3",
        "Frame;Station;OutputCase;StepType;P;V2;M3\n1;0;A;Max;0;10;3\n1;0;B;Min;0;-10;-3",
    ] {
        assert_eq!(pairs(table).len(), 2, "{table}");
    }
    let own = import(&joint("step"), "Name;Strebe;V\ng max;30;5\ng min;20;2", &[]).unwrap().0;
    assert_eq!(column(&own, "strut"), json!([30.0, 20.0]));
}

#[test]
fn a_pairing_is_named_and_has_the_shorter_duration() {
    let read = import(&joint("step"), "Name;KLED;Strebe;V [kN]\nMin;ständig;20;2\nMax;kurz;30;5", &[]).unwrap().0;
    assert_eq!(column(&read, "name"), json!(["Min", "Max", "min Strebe, max V", "max Strebe, min V"]));
    assert_eq!(
        (column(&read, "strut"), column(&read, "v")),
        (json!([20.0, 30.0, 20.0, 30.0]), json!([2.0, 5.0, 5.0, 2.0]))
    );
    assert_eq!(column(&read, "duration"), json!(["permanent", "short", "short", "short"]));
}

#[test]
fn the_extremes_of_two_members_meet_each_other() {
    let table = "Elem;Load;Part;Axial\n1;E(max);I[1];-10\n1;E(min);I[1];-30\n2;E(max);I[1];25\n2;E(min);I[1];8";
    let read = import(&with(joint("step"), json!({ "forces_at": "right" })), table, &["1", "2"]).unwrap().0;
    assert_eq!(
        (column(&read, "strut"), column(&read, "n")),
        (json!([10.0, 10.0, 30.0, 30.0]), json!([25.0, 8.0, 25.0, 8.0]))
    );
}
