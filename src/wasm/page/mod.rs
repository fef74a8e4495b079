//! What the page calls directly, between two frames.

mod canvas;
mod export;
mod figure;
mod link;
mod problem;
mod results;
mod solved;
mod teaching;
