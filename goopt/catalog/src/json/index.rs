//! A hash index of members that does not own their keys.

use std::hash::{BuildHasher, Hasher, RandomState};

/// Open addressing over `(hash, member)`. The standard map would need a second copy of each key.
#[derive(Clone, Debug, Default)]
pub(super) struct Index {
    state: RandomState,
    slots: Vec<(u32, u32)>,
    len: usize,
}

const VACANT: u32 = u32::MAX;

impl Index {
    pub(super) fn hash(&self, key: &str) -> u32 {
        let mut hasher = self.state.build_hasher();
        hasher.write(key.as_bytes());
        hasher.finish() as u32
    }

    pub(super) fn find(&self, hash: u32, matches: impl Fn(u32) -> bool) -> Option<u32> {
        let mask = self.slots.len().checked_sub(1)?;
        (hash as usize & mask..)
            .map(|slot| self.slots[slot & mask])
            .take_while(|&(_, member)| member != VACANT)
            .find(|&(stored, member)| stored == hash && matches(member))
            .map(|(_, member)| member)
    }

    pub(super) fn insert(&mut self, hash: u32, member: u32) {
        if self.len * 2 >= self.slots.len() {
            let larger = vec![(0, VACANT); (self.slots.len() * 2).max(64)];
            for (hash, member) in std::mem::replace(&mut self.slots, larger) {
                if member != VACANT {
                    self.place(hash, member);
                }
            }
        }
        self.place(hash, member);
        self.len += 1;
    }

    fn place(&mut self, hash: u32, member: u32) {
        let mask = self.slots.len() - 1;
        let mut slot = hash as usize & mask;
        while self.slots[slot].1 != VACANT {
            slot = (slot + 1) & mask;
        }
        self.slots[slot] = (hash, member);
    }
}
