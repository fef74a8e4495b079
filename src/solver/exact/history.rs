//! Records which items each state has flipped, so that its packing can be rebuilt.
//!
//! Each state points to a linked list of flips, latest first. A new state is an old one plus one
//! flip, so it needs just one new node, which points to the old state's list.

use super::incumbent::{Halt, Incumbent};

/// A list, given by the position of its first node in the [`History`].
pub type Link = u32;

/// The list with no flips.
pub const EMPTY: Link = 0;

#[derive(Debug, Clone, Copy)]
struct Node {
    /// The item that was flipped.
    place: u32,
    /// The rest of the list, which always lies earlier in the [`History`].
    earlier: Link,
}

#[derive(Debug)]
pub struct History(Vec<Node>);

impl History {
    pub fn new() -> Self {
        Self(vec![Node { place: 0, earlier: EMPTY }])
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn extend(&mut self, earlier: Link, place: u32) -> Link {
        self.0.push(Node { place, earlier });
        (self.0.len() - 1) as Link
    }

    pub fn places(&self, mut link: Link) -> impl Iterator<Item = u32> {
        std::iter::from_fn(move || {
            let node = (link != EMPTY).then(|| self.0[link as usize])?;
            link = node.earlier;
            Some(node.place)
        })
    }

    /// Frees the nodes that none of the `live` lists uses, and moves the others to the front.
    /// Returns a table that gives the new link for each old link that was kept.
    pub fn compact(
        &mut self,
        live: impl Iterator<Item = Link>,
        incumbent: &mut Incumbent,
    ) -> Result<Vec<Link>, Halt> {
        // First the table marks the nodes in use, by any value other than `EMPTY`. A node points
        // only to an earlier one, so one pass from the end marks all that the live lists reach.
        let mut moved = vec![EMPTY; self.0.len()];
        for link in live {
            moved[link as usize] = link;
        }
        for old in (1..self.0.len()).rev() {
            incumbent.count_work(1)?;
            if moved[old] != EMPTY {
                let earlier = self.0[old].earlier;
                moved[earlier as usize] = earlier;
            }
        }
        // Then the marked nodes are gathered at the start of the vector, and each mark is replaced
        // by the node's new position.
        let mut kept = 1;
        for old in 1..self.0.len() {
            incumbent.count_work(1)?;
            if moved[old] != EMPTY {
                let node = self.0[old];
                self.0[kept] = Node { earlier: moved[node.earlier as usize], ..node };
                moved[old] = kept as Link;
                kept += 1;
            }
        }
        self.0.truncate(kept);
        Ok(moved)
    }
}
