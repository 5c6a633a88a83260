//! Tabs that write at the same time, each to its own lagging copy of the storage.

use crate::support::*;
use holzfuge::editor::{Editor, Scope, Shelf, Storage};
use holzfuge::project::{Project, file};
use holzfuge::text::Lang;
use proptest::prelude::*;
use std::collections::{BTreeMap, VecDeque};

type Change = (String, Option<String>);

/// As in Chromium: a tab sees its own writes at once, and those of others in the order in which they reached
/// the browser, except for a key that its own write is about to overwrite.
#[derive(Default)]
struct Replica {
    entries: BTreeMap<String, String>,
    outgoing: VecDeque<Change>,
    /// With each change, whether it is this tab's own.
    incoming: VecDeque<(Change, bool)>,
}

impl Replica {
    fn apply(&mut self, (key, text): Change) {
        match text {
            Some(text) => self.entries.insert(key, text),
            None => self.entries.remove(&key),
        };
    }

    fn receive(&mut self) {
        let Some((change, _)) = self.incoming.pop_front() else { return };
        let mut pending = self.outgoing.iter().chain(self.incoming.iter().filter(|it| it.1).map(|it| &it.0));
        if pending.all(|own| own.0 != change.0) {
            self.apply(change);
        }
    }
}

impl Storage for Replica {
    fn keys(&self) -> Option<Vec<String>> {
        Some(self.entries.keys().cloned().collect())
    }

    fn get(&self, key: &str) -> Option<String> {
        self.entries.get(key).cloned()
    }

    fn set(&mut self, key: &str, text: Option<&str>) -> bool {
        if self.get(key).as_deref() != text {
            let change = (key.to_owned(), text.map(str::to_owned));
            self.apply(change.clone());
            self.outgoing.push_back(change);
        }
        true
    }

    fn lags(&self) -> bool {
        true
    }
}

/// Each tab edits a field of its own, so no tab has a reason to take back another's edit.
const FIELDS: [&str; 3] = ["sill.width", "sill.height", "front_end_length"];

struct Browser(Vec<(Editor, Replica)>);

impl Browser {
    fn new() -> Self {
        let tab = |stamp| {
            let mut replica = Replica::default();
            replica.apply(("holzfuge.project.0".into(), Some(file::write(&Project::example(Lang::En)))));
            (Editor::new(Shelf::load(&mut replica, stamp), "", Lang::En), replica)
        };
        Self(["a", "b", "c"].map(tab).into())
    }

    fn edit(&mut self, tab: usize, value: usize) {
        self.0[tab].0.type_in(Scope::Position(0), FIELDS[tab], &value.to_string());
        self.0[tab].0.leave_field();
    }

    fn sync(&mut self, tab: usize) {
        let (editor, replica) = &mut self.0[tab];
        editor.sync(replica);
    }

    fn send(&mut self, tab: usize) {
        if let Some(change) = self.0[tab].1.outgoing.pop_front() {
            self.0.iter_mut().enumerate().for_each(|(i, it)| it.1.incoming.push_back((change.clone(), i == tab)));
        }
    }

    fn deliver(&mut self) {
        while self.0.iter().any(|(_, replica)| !replica.outgoing.is_empty() || !replica.incoming.is_empty()) {
            for tab in 0..3 {
                self.send(tab);
                self.0[tab].1.receive();
            }
        }
    }

    /// Fails if the tabs never come to rest.
    fn settle(&mut self) {
        for _ in 0..5 {
            self.deliver();
            (0..3).for_each(|tab| self.sync(tab));
            if self.0.iter().all(|(_, replica)| replica.outgoing.is_empty()) {
                return;
            }
        }
        panic!("the tabs keep writing");
    }

    /// The three fields of each stored project.
    fn stored(&self) -> Vec<[f64; 3]> {
        let fields = |text: &String| {
            let project: serde_json::Value = serde_json::from_str(text).unwrap();
            FIELDS.map(|path| number(project.pointer(&format!("/positions/0/{}", path.replace('.', "/"))).unwrap()))
        };
        self.0[0].1.entries.iter().filter(|it| it.0.starts_with("holzfuge.project.")).map(|it| fields(it.1)).collect()
    }
}

#[test]
fn a_write_that_another_tab_overwrote_unseen_becomes_a_copy() {
    let mut browser = Browser::new();
    for tab in [0, 1] {
        browser.edit(tab, 301 + tab);
        browser.sync(tab);
    }
    browser.settle();
    let has_edits = |fields: &[f64; 3]| (fields[0] == 301.0, fields[1] == 302.0);
    assert_eq!(browser.stored().iter().map(has_edits).collect::<Vec<_>>(), [(false, true), (true, false)]);
    assert_says(&browser.0[0].0.news()[0].message().plain(Lang::En), &["Both versions are kept", "(copy)"]);
    assert!(browser.0[0].0.key() != browser.0[1].0.key() && browser.0[1].0.news().is_empty());
}

#[test]
fn in_whatever_order_writes_arrive_each_tabs_last_edit_is_stored() {
    for_all(400, prop::collection::vec((0..3usize, 0..10u8), 10..120), |steps| {
        let (mut browser, mut last) = (Browser::new(), [None; 3]);
        for (i, (tab, step)) in steps.into_iter().enumerate() {
            match step {
                0 => {
                    browser.edit(tab, 301 + i);
                    last[tab] = Some(301.0 + i as f64);
                }
                1 | 2 => browser.sync(tab),
                3..=5 => browser.send(tab),
                _ => browser.0[tab].1.receive(),
            }
        }
        browser.settle();
        for (tab, value) in last.into_iter().enumerate().filter_map(|(tab, value)| Some((tab, value?))) {
            assert!(browser.stored().iter().any(|fields| fields[tab] == value), "tab {tab} lost {value}");
        }
    });
}

#[test]
fn edits_that_take_turns_make_no_copy_and_leave_one_note() {
    for_all(50, prop::collection::vec(0..3usize, 1..30), |turns| {
        let mut browser = Browser::new();
        for (i, tab) in turns.into_iter().enumerate() {
            // The other tabs sleep until it is their turn, and so miss versions.
            browser.sync(tab);
            browser.edit(tab, 301 + i);
            browser.sync(tab);
            browser.deliver();
        }
        browser.settle();
        assert_eq!((browser.stored().len(), browser.0[0].1.entries.len()), (1, 2));
    });
}
