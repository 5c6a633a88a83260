//! What a connection and a node enter, show and propose for a fire.

pub mod form;
pub mod remedies;
pub mod shown;
