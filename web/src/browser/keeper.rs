//! Decides what of the state is stored, and under which keys, as `docs/formats.md` describes.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use subpixel_scenario::compare::Entry;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::Callback;

use super::database;
use crate::state::{Action, Earlier, KeptImage, Notice, Source, State, Topic, identity};

const LINK: &str = "link";
const SHOWN: &str = "shown";
const FILE: &str = "file:";
const ENTRY: &str = "entry:";

/// Before the entry of an image that is not in the set.
const LEFT_OUT: char = '!';

pub struct Keeper {
    shared: Rc<Shared>,
    /// The texts that were last written, or that count as written, by key.
    written: BTreeMap<String, String>,
}

struct Shared {
    send: Callback<Action>,
    /// The files that are stored, each with its id.
    files: RefCell<Vec<(File, String)>>,
    queue: RefCell<Queue>,
}

#[derive(Default)]
struct Queue {
    clear: bool,
    puts: BTreeMap<String, JsValue>,
    running: bool,
    failed: bool,
}

impl Keeper {
    /// Reads what is there. Merely opening the page, on `link`, overwrites nothing.
    pub fn start(send: &Callback<Action>, link: String, offers_settings: bool) -> Self {
        let queue = RefCell::new(Queue { running: true, ..Queue::default() });
        let shared = Rc::new(Shared { send: send.clone(), files: RefCell::default(), queue });
        let (reader, first_link) = (shared.clone(), link.clone());
        spawn_local(async move {
            // Denied storage is reported when there is something to keep.
            if let Some(mut earlier) = reader.read().await {
                earlier.link = earlier.link.filter(|link| offers_settings && *link != first_link);
                reader.send.emit(Action::Earlier(earlier.into()));
            }
            reader.drain().await;
        });
        Self { shared, written: [(LINK.into(), link)].into() }
    }

    pub fn keep_link(&mut self, link: &str) {
        self.write_changed(vec![(LINK.into(), link.into())]);
    }

    pub fn keep_images(&mut self, state: &State) {
        let mut texts = Vec::new();
        for (file, _) in state.images.own.iter().rev() {
            let (source, id) = (Source::Own(file.clone()), self.id(file, state));
            let member = state.set.members.iter().find(|member| member.source == source);
            let left_out = || {
                format!(
                    "{LEFT_OUT}{}",
                    Entry { crop: state.images.crop(&source), ..Entry::new(String::new()) }.text()
                )
            };
            texts
                .push((format!("{ENTRY}{id}"), member.map_or_else(left_out, |it| it.entry.text())));
            if state.images.shown().is_some_and(|shown| shown.source == source) {
                texts.push((SHOWN.into(), id));
            }
        }
        self.write_changed(texts);
    }

    fn write_changed(&mut self, texts: Vec<(String, String)>) {
        for (key, text) in texts {
            if self.written.insert(key.clone(), text.clone()).as_ref() != Some(&text) {
                self.shared.queue.borrow_mut().puts.insert(key, text.into());
            }
        }
        self.run();
    }

    /// A file that has none yet is stored.
    fn id(&self, file: &File, state: &State) -> String {
        let mut files = self.shared.files.borrow_mut();
        if let Some((_, id)) = files.iter().find(|it| it.0 == *file) {
            return id.clone();
        }
        // The same file from an earlier visit is replaced, but two that are open stay two.
        let mut id = identity(file);
        while files.iter().any(|it| it.1 == id && state.images.own.iter().any(|own| own.0 == it.0))
        {
            id.push('~');
        }
        files.push((file.clone(), id.clone()));
        self.shared.queue.borrow_mut().puts.insert(format!("{FILE}{id}"), file.into());
        id
    }

    /// What is open now is not stored again.
    pub fn clear(&self) {
        let mut queue = self.shared.queue.borrow_mut();
        (queue.clear, queue.failed) = (true, false);
        queue.puts.clear();
    }

    fn run(&self) {
        let mut queue = self.shared.queue.borrow_mut();
        if (queue.clear || !queue.puts.is_empty()) && !std::mem::replace(&mut queue.running, true) {
            let shared = self.shared.clone();
            spawn_local(async move { shared.drain().await });
        }
    }
}

impl Shared {
    async fn read(&self) -> Option<Earlier> {
        let all = database::read().await?;
        let text = |key: &str| all.get(key).and_then(JsValue::as_string);
        let mut files: Vec<(File, String)> = (all.iter())
            .filter_map(|(key, value)| {
                Some((value.dyn_ref::<File>()?.clone(), key.strip_prefix(FILE)?.into()))
            })
            .collect();
        files.sort_by_key(|(_, id)| text(SHOWN).as_ref() != Some(id));
        let image = |(file, id): &(File, String)| {
            let text = text(&format!("{ENTRY}{id}")).unwrap_or_default();
            let entry = Entry::parse(file.name(), text.trim_start_matches(LEFT_OUT));
            let entry = entry.unwrap_or_else(|_| Entry::new(file.name()));
            KeptImage { file: file.clone(), entry, in_set: !text.starts_with(LEFT_OUT) }
        };
        let earlier = Earlier { images: files.iter().map(image).collect(), link: text(LINK) };
        self.send.emit(Action::Kept(files.len()));
        self.files.borrow_mut().extend(files);
        Some(earlier)
    }

    async fn drain(&self) {
        loop {
            let (clear, puts) = {
                let mut queue = self.queue.borrow_mut();
                queue.running = queue.clear || !queue.puts.is_empty();
                (std::mem::take(&mut queue.clear), std::mem::take(&mut queue.puts))
            };
            if !clear && puts.is_empty() {
                return;
            }
            // Each file goes in alone, so that one which does not fit takes nothing with it.
            let (files, texts): (Vec<_>, Vec<_>) =
                puts.into_iter().partition(|it| it.0.starts_with(FILE));
            let mut all_kept = true;
            for (clear, puts) in [(clear, texts)]
                .into_iter()
                .chain(files.into_iter().map(|file| (false, vec![file])))
            {
                match database::write(clear, puts).await {
                    Some(keys) => self
                        .send
                        .emit(Action::Kept(keys.iter().filter(|it| it.starts_with(FILE)).count())),
                    None => all_kept = false,
                }
            }
            if !all_kept && !std::mem::replace(&mut self.queue.borrow_mut().failed, true) {
                let text = "This browser's storage is full or switched off, so your latest images will not \
                            come back after a reload. Everything else works, and the link keeps your settings.";
                self.send.emit(Action::Notify(Notice::error(Topic::Storage, text.into())));
            }
        }
    }
}
