//! What kinds share, free of any kind's input: a bearing, one screw, one fastener in its stack, a group's statics,
//! a timber's checks and a plate's, and a group in fire.
//!
//! Each file uses only those declared before it.

pub mod bearing;

pub mod screw;

pub mod fastening;

pub mod geometry;

pub mod forces;

pub mod ids;

pub mod section;

pub mod block;

pub mod timber;

pub mod plate;

pub mod group;

pub mod fire;
