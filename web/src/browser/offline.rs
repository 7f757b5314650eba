//! Registers the service worker, and tells when the site works offline or has an update.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{document, window};
use subpixel_app::{Action, Offline};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{MessageEvent, ServiceWorkerContainer, ServiceWorkerRegistration};
use yew::Callback;

#[derive(Default)]
pub struct Installer {
    started: bool,
    /// Whether this tab asked for the update. Only such a tab reloads.
    accepted: Rc<Cell<bool>>,
}

/// Only a secure page has one.
fn container() -> Option<ServiceWorkerContainer> {
    Some(window().navigator().service_worker()).filter(|it| !it.is_undefined())
}

/// Has the service worker say whether its copy is still there, and fetch it again if not.
pub fn ask_for_copy() {
    if let Some(worker) = container().and_then(|it| it.controller()) {
        worker.post_message(&"check".into()).ok();
    }
}

impl Installer {
    /// Does nothing after the first time.
    pub fn start(&mut self, send: &Callback<Action>) {
        let Some(container) = container().filter(|_| !std::mem::replace(&mut self.started, true))
        else {
            return;
        };
        let (report, accepted) = (send.reform(Action::Offline), self.accepted.clone());
        let (own_report, was_controlled) =
            (report.clone(), Cell::new(container.controller().is_some()));
        let answered = report.clone();
        EventListener::new(&container, "message", move |event| {
            let has_copy = event.unchecked_ref::<MessageEvent>().data().is_truthy();
            answered.emit(if has_copy { Offline::Ready } else { Offline::Unknown });
        })
        .forget();
        EventListener::new(&container, "controllerchange", move |_| {
            if accepted.get() {
                window().location().reload().ok();
            } else if was_controlled.replace(true) {
                // A second controller is an update that another tab took.
                own_report.emit(Offline::Outdated);
            } else {
                ask_for_copy();
            }
        })
        .forget();
        spawn_local(async move {
            let registered = JsFuture::from(container.register("service-worker.js")).await;
            if let Some(registration) = registered.ok().and_then(|it| it.dyn_into().ok()) {
                watch(registration, report);
            }
        });
    }

    /// Has the waiting version take over, and reloads into it.
    pub fn update(&self) {
        self.accepted.set(true);
        let Some(container) = container() else { return };
        spawn_local(async move {
            let registration = JsFuture::from(container.get_registration()).await.ok();
            match registration
                .and_then(|it| it.dyn_into::<ServiceWorkerRegistration>().ok()?.waiting())
            {
                Some(waiting) => waiting.post_message(&JsValue::NULL).ok(),
                None => window().location().reload().ok(),
            };
        });
    }
}

fn watch(registration: ServiceWorkerRegistration, report: Callback<Offline>) {
    let (own, updated) = (registration.clone(), registration.clone());
    let check = Rc::new(move || match (own.active(), own.waiting()) {
        (Some(_), Some(_)) => report.emit(Offline::Outdated),
        (Some(active), None) => drop(active.post_message(&"check".into())),
        (None, _) => {}
    });
    check();
    let target = registration.clone();
    let follow = move || {
        let check = check.clone();
        if let Some(installing) = registration.installing() {
            EventListener::new(&installing, "statechange", move |_| check()).forget();
        }
    };
    follow();
    EventListener::new(&target, "updatefound", move |_| follow()).forget();
    // An installed app may stay open for weeks, so it looks again whenever it comes to the front.
    EventListener::new(&document(), "visibilitychange", move |_| {
        ask_for_copy();
        if let (false, Ok(asked)) = (document().hidden(), updated.update()) {
            spawn_local(async move { drop(JsFuture::from(asked).await) });
        }
    })
    .forget();
}
