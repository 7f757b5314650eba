//! The page's state machine, driven as a browser would drive it, against the real engine.

mod between_tabs;
mod browser;
mod comparing;
mod credit;
mod experiment;
mod first_screen;
mod fit;
mod image_notes;
mod images;
mod lesson_numbers;
mod lessons;
mod links;
mod migration;
mod own_lessons;
mod random;
mod saved_sets;
mod screens;
mod settings;
mod sharing;
mod storage;
mod story;
mod versus;
mod video;
mod wall;
mod what_if;
mod your_work;
