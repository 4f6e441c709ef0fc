//! Changing some entries of a file while every other byte stays.

mod layout;
mod render;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use super::annotation::{has_message, subject};
use super::document::{Role, Value};
use super::{Document, Entry, MAX_DEPTH, Note};
use layout::Layout;

/// Changes to a [`Document`], written in its own layout.
///
/// ```
/// use goopt_catalog::json::{Document, Editor, Place};
///
/// let file = Document::parse("{\n\t\"a\": \"A\",\n\n\t\"c\": \"C\"\n}")?;
/// let mut editor = Editor::new(&file);
/// assert!(editor.set(&["b"], "B", Place::After("a")));
/// assert_eq!(editor.text(), "{\n\t\"a\": \"A\",\n\t\"b\": \"B\",\n\n\t\"c\": \"C\"\n}");
/// # Ok::<(), goopt_catalog::json::Fault>(())
/// ```
#[derive(Debug)]
pub struct Editor<'a> {
    document: &'a Document,
    layout: Layout,
    /// One for each member of the document, under the same number, and then the new ones.
    nodes: Vec<Node>,
    /// By parent and name.
    objects: HashMap<(usize, String), usize>,
    /// By key.
    added: HashMap<String, usize>,
}

/// Where a new entry goes among those of its object.
#[derive(Clone, Copy, Debug)]
pub enum Place<'a> {
    /// Before all others.
    First,
    /// After the entry with this key, or first if that one stands outside the object.
    After(&'a str),
    /// After all others.
    Last,
}

#[derive(Debug, Default)]
struct Node {
    parent: usize,
    first_child: Option<usize>,
    last_child: Option<usize>,
    next: Option<usize>,
    /// How many children are not removed.
    live: usize,
    removed: bool,
    /// Whether it, or anything inside it, has changed.
    changed: bool,
    new_name: Option<String>,
    new_text: Option<String>,
    /// Whether `new_text` is a JSON value, to be written as it is.
    is_json: bool,
}

const ROOT: usize = 0;

impl<'a> Editor<'a> {
    /// Starts with no changes.
    pub fn new(document: &'a Document) -> Self {
        Self::modelled_on(document, document)
    }

    /// Starts with no changes. If `document` has no entries to learn a layout from, `model`'s is used.
    pub fn modelled_on(document: &'a Document, model: &Document) -> Self {
        let members = &document.tree.members;
        let mut nodes = Vec::with_capacity(members.len() + 1);
        nodes.push(Node::default());
        let layout = Layout::of(document, model);
        let mut editor =
            Self { document, layout, nodes, objects: HashMap::new(), added: HashMap::new() };
        for (id, member) in members.iter().enumerate().skip(1) {
            let parent = member.parent as usize;
            editor.link(parent, editor.nodes[parent].last_child);
            if member.value == Value::Object {
                editor.objects.insert((parent, document.tree.name(id as u32).to_owned()), id);
            }
        }
        editor
    }

    /// Gives a text to the key that `path` spells when joined by dots.
    ///
    /// An entry that exists stays where it is. A new one goes inside the objects that `path` names,
    /// as far as JSON allows. It gives `false` if no spelling is left, because the key is the name
    /// of an object.
    #[must_use]
    pub fn set(&mut self, path: &[&str], text: &str, place: Place<'_>) -> bool {
        let key = path.join(".");
        let id = match self.entry(&key) {
            Some(id) => {
                let is_same = self.document.get(&key).is_some_and(|entry| entry.text() == text);
                if is_same && !self.nodes[id].changed {
                    return true;
                }
                id
            }
            None => {
                let Some((parent, name)) = self.spell(path, place) else { return false };
                let id = self.add(parent, name, place);
                self.added.insert(key, id);
                id
            }
        };
        self.nodes[id].new_text = Some(text.to_owned());
        self.touch(id);
        true
    }

    /// Whether the file has an entry with this key, after the changes so far.
    pub fn contains(&self, key: &str) -> bool {
        self.entry(key).is_some()
    }

    /// Removes an entry if it exists, and the objects that this leaves empty.
    pub fn remove(&mut self, key: &str) {
        if let Some(id) = self.entry(key) {
            self.remove_node(id);
        }
    }

    /// Gives a new name to the part of `entry`'s [path](Entry::path) at `depth`, in its place. The
    /// caller sees to it that the name is free. This editor still knows each entry by its old key.
    pub fn rename(&mut self, entry: Entry<'a>, depth: usize, name: &str) {
        let members = &self.document.tree.members;
        let mut id = members.partition_point(|other| other.name.start() < entry.span().start);
        for _ in depth + 1..entry.path().len() {
            id = self.nodes[id].parent;
        }
        self.nodes[id].new_name = Some(name.to_owned());
        self.touch(id);
    }

    /// Adds a note at `path`. `json` is its value, as [`Entry::json`] gives it.
    #[must_use]
    pub fn add_note(&mut self, path: &[&str], json: &str, place: Place<'_>) -> bool {
        let key = path.join(".");
        if self.contains(&key) || !self.set(path, json, place) {
            return false;
        }
        self.nodes[self.added[&key]].is_json = true;
        true
    }

    /// Removes a note of the document that is being edited.
    pub fn remove_note(&mut self, note: Note<'_>) {
        let id = note.member as usize;
        if !self.nodes[id].removed {
            self.nodes[id].live = 0;
            self.remove_node(id);
        }
    }

    /// Removes the notes whose messages have been removed, which would otherwise become messages.
    pub fn remove_orphaned_notes(&mut self) {
        for note in self.document.notes() {
            let (subject, parent) = (note.subject(), self.nodes[note.member as usize].parent);
            let name = &self.document.tree.name(note.member)[1..];
            if self.object(parent, name).is_none() && !has_message(&subject, |k| self.contains(k)) {
                self.remove_note(note);
            }
        }
    }

    fn remove_node(&mut self, mut id: usize) {
        self.touch(id);
        while id != ROOT && self.nodes[id].live == 0 {
            self.nodes[id].removed = true;
            id = self.nodes[id].parent;
            self.nodes[id].live -= 1;
        }
    }

    /// The text of the file after the changes. [`Document::encoding`] turns it into bytes.
    pub fn text(&self) -> String {
        render::file(self)
    }

    fn entry(&self, key: &str) -> Option<usize> {
        let id =
            self.added.get(key).copied().or_else(|| Some(self.document.tree.find(key)? as usize));
        id.filter(|&id| !self.nodes[id].removed)
    }

    fn object(&self, parent: usize, name: &str) -> Option<usize> {
        let id = self.objects.get(&(parent, name.to_owned())).copied();
        id.filter(|&id| !self.nodes[id].removed)
    }

    /// The object that a new entry goes in, made if need be, and the entry's name there.
    fn spell(&mut self, path: &[&str], place: Place<'_>) -> Option<(usize, String)> {
        // Each object entered, with the index of the first part of the path that is inside it.
        let mut trail = vec![(ROOT, 0)];
        for end in 1..path.len() {
            if trail.len() == MAX_DEPTH {
                break;
            }
            let (parent, start) = trail[trail.len() - 1];
            let name = path[start..end].join(".");
            let is_entry = |id: usize| self.nodes[id].parent == parent;
            if let Some(object) = self.object(parent, &name) {
                trail.push((object, end));
            } else if !self.entry(&path[..end].join(".")).is_some_and(is_entry) {
                let object = self.add(parent, name.clone(), place);
                self.objects.insert((parent, name), object);
                trail.push((object, end));
            }
        }
        (trail.into_iter().rev())
            .map(|(parent, start)| (parent, path[start..].join(".")))
            .find(|(parent, name)| self.object(*parent, name).is_none())
    }

    fn add(&mut self, parent: usize, name: String, place: Place<'_>) -> usize {
        let previous = match place {
            Place::First => None,
            Place::Last => self.nodes[parent].last_child,
            Place::After(key) => {
                let outward = |&id: &usize| Some(self.nodes[id].parent).filter(|&id| id != ROOT);
                std::iter::successors(self.entry(key), outward)
                    .find(|&id| self.nodes[id].parent == parent)
            }
        };
        let id = self.link(parent, self.past_annotations(parent, previous));
        self.nodes[id].new_name = Some(name);
        id
    }

    /// Moves the place after `previous` on, so that metadata stays at the top of the file and a
    /// note stays with its message.
    fn past_annotations(&self, parent: usize, mut previous: Option<usize>) -> Option<usize> {
        let tree = &self.document.tree;
        let old = |id: usize| tree.members.get(id).map(|member| (id as u32, member.role));
        loop {
            let next = previous.map_or(self.nodes[parent].first_child, |id| self.nodes[id].next);
            match (previous.map(old), next.and_then(old)) {
                (None | Some(Some((_, Role::Metadata))), Some((_, Role::Metadata))) => {}
                (Some(Some((message, Role::Message))), Some((note, Role::Note)))
                    if tree.key(message).starts_with(&subject(tree, note)) => {}
                _ => return previous,
            }
            previous = next;
        }
    }

    /// Makes a node that follows `previous`, or comes first.
    fn link(&mut self, parent: usize, previous: Option<usize>) -> usize {
        let id = self.nodes.len();
        let next = match previous {
            Some(previous) => self.nodes[previous].next.replace(id),
            None => self.nodes[parent].first_child.replace(id),
        };
        if next.is_none() {
            self.nodes[parent].last_child = Some(id);
        }
        self.nodes[parent].live += 1;
        self.nodes.push(Node { parent, next, ..Node::default() });
        id
    }

    fn touch(&mut self, mut id: usize) {
        while !self.nodes[id].changed {
            self.nodes[id].changed = true;
            id = self.nodes[id].parent;
        }
    }

    /// The children of an object in order, removed ones included.
    fn children(&self, id: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.nodes[id].first_child, |&child| self.nodes[child].next)
    }
}
