//! Projects that are deleted, cleared away or crowded out, here or in another tab.

use crate::support::*;
use holzfuge::editor::{Editor, News, Scope, Shelf, Storage, Trouble};
use holzfuge::project::{Project, file};
use holzfuge::text::Lang;
use std::collections::BTreeMap;

#[derive(Default)]
struct Store {
    entries: BTreeMap<String, String>,
    quota: Option<usize>,
    /// Counts what another tab would get an event for.
    changes: usize,
}

impl Store {
    fn size(&self) -> usize {
        self.entries.iter().map(|(key, text)| key.len() + text.len()).sum()
    }

    fn names(&self, kind: &str) -> Vec<String> {
        let texts = self.entries.iter().filter(|it| it.0.starts_with(&format!("holzfuge.{kind}.")));
        texts.map(|(_, text)| file::read(text.as_bytes()).unwrap().name).collect()
    }

    fn tab(&mut self, stamp: &str) -> Editor {
        Editor::new(Shelf::load(self, stamp), "", Lang::En)
    }
}

impl Storage for Store {
    fn keys(&self) -> Option<Vec<String>> {
        Some(self.entries.keys().cloned().collect())
    }

    fn get(&self, key: &str) -> Option<String> {
        self.entries.get(key).cloned()
    }

    fn set(&mut self, key: &str, text: Option<&str>) -> bool {
        let before = self.entries.clone();
        match text {
            Some(text) => self.entries.insert(key.into(), text.into()),
            None => self.entries.remove(key),
        };
        let fits = self.quota.is_none_or(|quota| self.size() <= quota);
        if fits {
            self.changes += usize::from(self.entries != before);
        } else {
            self.entries = before;
        }
        fits
    }
}

fn named(name: &str) -> Project {
    Project { name: name.into(), ..case_project("step-joints") }
}

/// A storage with the projects "Barn" and "Hall", and two tabs that have "Hall" open.
fn two_tabs() -> (Store, Editor, Editor) {
    let mut store = Store::default();
    for (i, name) in ["Barn", "Hall"].into_iter().enumerate() {
        store.entries.insert(format!("holzfuge.project.{i}"), file::write(&named(name)));
    }
    let (a, b) = (store.tab("a"), store.tab("b"));
    (store, a, b)
}

fn names<'a>(projects: impl Iterator<Item = (&'a str, &'a Project)>) -> Vec<&'a str> {
    projects.map(|(_, project)| project.name.as_str()).collect()
}

#[test]
fn each_save_stores_the_whole_project_although_it_writes_only_what_has_changed() {
    let (mut store, mut editor, _) = two_tabs();
    let edits: [fn(&mut Editor); 6] = [
        |it| it.type_in(Scope::Position(1), "name", "Traufe „Süd“ ]}"),
        |it| it.type_in(Scope::Project, "name", "A much longer name"),
        |it| it.move_position(1),
        |it| it.duplicate_position().unwrap(),
        Editor::undo,
        |it| (0..it.project().positions.len()).for_each(|_| it.remove_position()),
    ];
    for edit in edits {
        edit(&mut editor);
        editor.sync(&mut store);
        assert_eq!(store.entries[editor.key()], file::write(editor.project()));
    }
    assert!(editor.project().positions.is_empty());
}

fn told(editor: &Editor) -> String {
    editor.news().iter().map(|news| news.message().plain(Lang::En)).collect()
}

fn enter(editor: &mut Editor, path: &str, typed: &str) {
    editor.type_in(Scope::Position(editor.selected()), path, typed);
    editor.leave_field();
}

#[test]
fn a_cleared_storage_is_filled_again_and_each_tab_stays_where_it_is() {
    let (mut store, mut a, mut b) = two_tabs();
    a.select(2);
    let before = std::mem::take(&mut store.entries);
    a.sync(&mut store);
    b.sync(&mut store);
    assert_eq!((&store.entries, a.project(), a.selected(), b.project()), (&before, &named("Hall"), 2, &named("Hall")));
    assert_says(&told(&a), &["storage was cleared"]);
}

#[test]
fn a_project_that_another_tab_deletes_stays_open_and_an_edit_stores_it_again() {
    let (mut store, mut a, mut b) = two_tabs();
    b.remove_project();
    b.sync(&mut store);
    assert!(a.sync(&mut store).changed && a.shelf.is_orphan(a.key()));
    assert_eq!((a.project(), store.names("project")), (&named("Hall"), vec!["Barn".into()]));
    enter(&mut a, "angle", "41");
    a.sync(&mut store);
    b.sync(&mut store);
    assert_eq!((b.shelf.get(a.key()), a.shelf.is_orphan(a.key())), (Some(a.project()), false));
    assert_eq!((store.names("deleted").len(), b.shelf.deleted().count()), (0, 0));
}

#[test]
fn a_deletion_holds_once_the_other_tab_turns_to_something_else() {
    let (mut store, mut a, mut b) = two_tabs();
    b.remove_project();
    b.sync(&mut store);
    a.sync(&mut store);
    a.open("holzfuge.project.0");
    a.sync(&mut store);
    assert_eq!((names(a.shelf.projects()), names(a.shelf.deleted())), (vec!["Barn"], vec!["Hall"]));
}

#[test]
fn the_last_copy_of_a_project_counts_as_unsaved_and_can_be_kept() {
    let (mut store, mut a, mut b) = two_tabs();
    b.remove_project();
    b.sync(&mut store);
    a.sync(&mut store);
    assert!(!a.shelf.has_unsaved());
    b.purge_project(&mut store, a.key());
    a.sync(&mut store);
    assert!(a.shelf.has_unsaved() && !b.can_undo());
    assert_says(&b.restore_project(a.key()).unwrap_err().plain(Lang::En), &["for good"]);
    a.restore_project("holzfuge.project.1").unwrap();
    a.sync(&mut store);
    assert_eq!(store.names("project"), ["Barn", "Hall"]);
}

#[test]
fn a_deleted_project_is_missed_after_a_reload_and_comes_back_whole() {
    let (mut store, mut a, _) = two_tabs();
    let (before, bookmark) = (store.entries.clone(), a.bookmark());
    a.remove_project();
    a.sync(&mut store);
    let mut reloaded = store.tab("c");
    reloaded.return_to(&bookmark);
    assert_says(&told(&reloaded), &["“Hall”", "deleted"]);
    reloaded.recover(&reloaded.news()[0].clone()).unwrap();
    reloaded.sync(&mut store);
    assert_eq!((reloaded.project(), &store.entries, told(&reloaded)), (&named("Hall"), &before, String::new()));

    let mut emptied = Store::default().tab("d");
    emptied.return_to(&bookmark);
    assert_says(&told(&emptied), &["no longer in the browser's storage"]);
}

#[test]
fn a_change_in_another_tab_outweighs_a_deletion_that_has_not_seen_it() {
    let (mut store, mut a, mut b) = two_tabs();
    enter(&mut a, "angle", "41");
    b.remove_project();
    a.sync(&mut store);
    b.sync(&mut store);
    assert_eq!((b.shelf.get(a.key()), store.names("project").len()), (Some(a.project()), 2));
}

#[test]
fn the_open_position_is_followed_through_what_another_tab_does() {
    let changes: [fn(&mut Editor); 6] = [
        Editor::remove_position,
        |it| it.duplicate_position().unwrap(),
        |it| (0..2).for_each(|_| it.move_position(1)),
        |it| {
            it.remove_position();
            enter(it, "angle", "41");
        },
        |it| {
            it.remove_position();
            enter(it, "name", "Renamed");
        },
        |it| {
            it.select(2);
            it.remove_position();
        },
    ];
    for (change, expected) in changes.into_iter().zip([0, 2, 0, 0, 0, 1]) {
        let (mut store, mut a, mut b) = two_tabs();
        a.select(1);
        change(&mut b);
        b.sync(&mut store);
        a.sync(&mut store);
        assert_eq!((a.project(), a.selected(), told(&a)), (b.project(), expected, String::new()));
    }
}

#[test]
fn no_other_position_takes_the_place_of_one_that_another_tab_deletes() {
    for index in [0, 1, named("").positions.len() - 1] {
        let (mut store, mut a, mut b) = two_tabs();
        a.select(index);
        b.select(index);
        b.remove_position();
        b.sync(&mut store);
        a.sync(&mut store);
        assert_says(&told(&a), &[&named("").positions[index].name, "deleted"]);

        // Neither a command, a further change nor a reload picks one.
        a.move_position(-1);
        a.remove_position();
        enter(&mut b, "angle", "41");
        b.sync(&mut store);
        a.sync(&mut store);
        let mut reloaded = store.tab("c");
        reloaded.return_to(&a.bookmark());
        assert_eq!((a.position(), reloaded.position(), a.project()), (None, None, b.project()));

        let news @ News::PositionDeleted { .. } = a.news()[0].clone() else { panic!("other news") };
        a.recover(&news).unwrap();
        assert_eq!((a.selected(), a.position()), (index, named("").positions.get(index)));
    }
}

#[test]
fn refused_text_stays_with_its_position_unless_another_tab_changes_that() {
    let (mut store, mut a, mut b) = two_tabs();
    for index in [1, 2] {
        a.select(index);
        enter(&mut a, "angle", "x");
    }
    b.remove_position();
    enter(&mut b, "angle", "41");
    b.sync(&mut store);
    a.sync(&mut store);
    assert_eq!([0, 1].map(|index| a.draft(Scope::Position(index), "angle")), [None, Some("x")]);
}

#[test]
fn a_number_that_is_being_typed_neither_overwrites_another_tabs_change_nor_vanishes_untold() {
    for (changed, is_kept) in [(1, true), (0, false)] {
        let (mut store, mut a, mut b) = two_tabs();
        a.key_in(Scope::Position(0), "angle", "44");
        let typed = a.position().cloned();
        b.select(changed);
        enter(&mut b, "sill.width", "222");
        b.sync(&mut store);
        a.sync(&mut store);
        assert_eq!((a.finished_project(), a.shelf.has_unsaved()), (b.project(), false));
        a.leave_field();
        assert_eq!(a.finished_project().positions[changed], b.project().positions[changed]);
        assert_eq!((a.position().cloned() == typed, told(&a).contains("not applied")), (is_kept, !is_kept));
    }
}

#[test]
fn a_number_that_is_being_typed_is_finished_before_another_project_opens() {
    let leave: [fn(&mut Editor); 3] =
        [|it| it.open("holzfuge.project.0"), |it| it.visit(named("Link")), Editor::duplicate_project];
    for leave in leave {
        let (_, mut a, _) = two_tabs();
        a.key_in(Scope::Position(0), "angle", "41");
        let shown = a.project().clone();
        leave(&mut a);
        assert_eq!(a.shelf.get("holzfuge.project.1"), Some(&shown));
    }
}

#[test]
fn a_full_storage_names_the_projects_that_it_lacks_and_still_lets_one_be_deleted() {
    let (mut store, mut a, _) = two_tabs();
    store.quota = Some(store.size());
    a.add_project(Project { name: "Shed".into(), ..named("").only(0) });
    a.open("holzfuge.project.0");
    assert_eq!((a.sync(&mut store).trouble, names(a.shelf.unstored())), (Some(Trouble::Full), vec!["Shed"]));
    a.remove_project();
    assert_eq!((a.sync(&mut store).trouble, store.names("project")), (None, vec!["Hall".into(), "Shed".into()]));
    // The deleted one had to give up its room, but this tab still has it.
    assert_eq!((store.names("deleted").len(), names(a.shelf.deleted())), (0, vec!["Barn"]));
}

#[test]
fn the_bin_is_not_given_up_for_a_project_that_is_too_large_anyway() {
    let (mut store, mut a, _) = two_tabs();
    store.quota = Some(store.size());
    a.remove_project();
    let positions = [named("").positions, named("").positions].concat();
    a.add_project(Project { positions, ..named("Large") });
    assert_eq!((a.sync(&mut store).trouble, store.names("deleted")), (Some(Trouble::Full), vec!["Hall".into()]));
    let changes = store.changes;
    assert_eq!((a.sync(&mut store).trouble, store.changes), (Some(Trouble::Full), changes));
}

#[test]
fn each_tab_knows_when_a_project_was_saved_to_a_file_and_whether_it_has_changed_since() {
    let (mut store, mut a, mut b) = two_tabs();
    let key = a.key().to_owned();
    let filed = |editor: &Editor| editor.shelf.filed(&key).map(|it| (it.time, it.is_current));
    assert_eq!(filed(&a), None);
    a.shelf.mark_filed(&key, 1000);
    a.sync(&mut store);
    b.sync(&mut store);
    assert_eq!([filed(&a), filed(&b), filed(&store.tab("c"))], [Some((1000, true)); 3]);
    enter(&mut a, "angle", "41");
    assert_eq!(filed(&a), Some((1000, false)));
    a.sync(&mut store);
    assert_eq!(filed(&store.tab("d")), Some((1000, false)));
    a.undo();
    a.sync(&mut store);
    assert_eq!(filed(&a), Some((1000, true)));
}

#[test]
fn a_link_is_listed_once_until_it_is_edited() {
    let (_, mut a, _) = two_tabs();
    for name in ["Link", "Other", "Link"] {
        a.visit(named(name));
    }
    assert_eq!((names(a.shelf.projects()), a.project()), (vec!["Barn", "Hall", "Link", "Other"], &named("Link")));
    enter(&mut a, "angle", "41");
    a.visit(named("Link"));
    assert_eq!((a.shelf.projects().count(), a.project()), (5, &named("Link")));
}

#[test]
fn the_text_of_an_unstored_project_is_its_file() {
    let mut store = Store { quota: Some(0), ..Store::default() };
    let mut a = store.tab("a");
    for typed in ["41", "42"] {
        enter(&mut a, "angle", typed);
        a.sync(&mut store);
        assert_eq!(&file::read(a.shelf.text(a.key()).unwrap().as_bytes()).unwrap(), a.project());
    }
}
