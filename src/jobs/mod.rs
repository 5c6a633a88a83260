//! What the page asks about a position, answered on the spot or by a worker. It is not meant for other programs.

mod excerpt;
mod question;
mod rows;
mod wire;
mod work;

pub use excerpt::Excerpt;
pub use question::{Answer, Offer, Question};
pub(crate) use question::{LONG, effort};
pub use wire::{Dispatcher, Responder};
pub use work::{Printout, Setting, Work};
