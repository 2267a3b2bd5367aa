//! Calling goals, and watching or limiting their runs.

pub mod calls;
pub mod continuations;
pub mod depth_limit;
pub mod explanation;
pub mod limits;
pub mod profiling;
