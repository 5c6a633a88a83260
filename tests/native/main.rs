//! All native tests, in one program so that they link once.
#![cfg(not(target_arch = "wasm32"))]

mod support;

mod cases;
mod command_line;
mod connection;
mod diaphragm;
mod dowel_joint;
mod drawings;
mod editor;
mod exports;
mod fastener_rules;
mod files;
mod fire_joint;
mod force_changes;
mod formulas;
mod help;
mod layered_joint;
mod limit_analysis;
mod links;
mod load_cases;
mod load_tables;
mod long_tables;
mod members;
mod multi_shear;
mod node;
mod office;
mod pasting;
mod prepared;
mod rafter_foot;
mod reports;
mod reversal;
mod scope;
mod screws;
mod sizing;
mod step_joint;
mod storage;
mod stored_data;
mod tabs;
mod tasks;
mod typing;
mod undo;
mod worker;
mod workshop;
