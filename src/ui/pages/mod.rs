//! The pages, and their frame.
//!
//! Each file uses only those declared before it.

pub mod site;

pub mod notices;

pub mod withheld;

pub mod conversion;

pub mod logo;

pub mod printing;

pub mod remark;

pub mod header;

pub mod gallery;

pub mod guide;

pub mod screws;

pub mod positions;

pub mod projects;

pub mod overview;

pub mod verification;

pub mod page;
