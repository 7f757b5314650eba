//! A setting's name, range, default and help, written once for links, flags and controls.

use std::fmt::Debug;
use std::marker::PhantomData;

use crate::kind::Kind;
use crate::value::{Value, ValueType};

/// One thing that a user can set. A reference to any [`Typed`] setting coerces to `&Setting`.
#[derive(Debug)]
pub struct Setting<T: ?Sized = dyn AnyType> {
    /// The key in a link, and the flag on the command line.
    pub name: &'static str,
    /// The control's title.
    pub label: &'static str,
    /// What it is for, in a sentence or two. The page and `--help` both show this.
    pub help: &'static str,
    /// What it accepts. A scenario may narrow that.
    pub kind: Kind,
    _value_type: T,
}

/// A setting whose value is a `V`.
pub type Typed<V> = Setting<PhantomData<fn() -> V>>;

/// Stands for the value's type in a list of unlike settings.
pub trait AnyType: Debug + Sync {}

impl<V> AnyType for PhantomData<fn() -> V> {}

/// A new value for one setting.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Change {
    /// What changes.
    pub setting: &'static Setting,
    /// `None` returns to the default.
    pub value: Option<Value>,
}

impl<V: ValueType + 'static> Typed<V> {
    /// `kind` has to describe values of the type `V`.
    pub const fn new(
        name: &'static str,
        label: &'static str,
        help: &'static str,
        kind: Kind,
    ) -> Self {
        Self { name, label, help, kind, _value_type: PhantomData }
    }

    /// The change that gives it this value.
    pub fn to(&'static self, value: V) -> Change {
        Change { setting: self, value: Some(value.to_value()) }
    }

    /// One of its values, as a `V`.
    ///
    /// # Panics
    /// If its kind does not accept the value.
    pub fn typed(&self, value: Value) -> V {
        V::from_value(value).expect("a value of the setting's kind")
    }
}

impl<T: ?Sized> Setting<T> {
    /// The label without the unit that follows its comma, to stand in a sentence.
    pub fn title(&self) -> &'static str {
        self.label.split_once(", ").map_or(self.label, |(title, _)| title)
    }

    /// A value as its control shows it: an option's label, or a number with its unit.
    pub fn in_words(&self, value: Value) -> String {
        match (self.kind, value, self.label.split_once(", ")) {
            (Kind::Choice(choices), Value::Word(id), _) => {
                choices().iter().find(|it| it.id == id).map_or(id, |it| it.label).into()
            }
            (_, Value::Colour(_), _) => format!("#{value}"),
            (_, _, Some((_, unit @ ("%" | "×")))) => value.short() + unit,
            // One letter in lower case is a formula's symbol.
            (_, _, Some((_, unit))) if !matches!(unit.as_bytes(), [b'a'..=b'z']) => {
                format!("{} {unit}", value.short())
            }
            _ => value.short(),
        }
    }
}

impl<T: ?Sized, U: ?Sized> PartialEq<Setting<U>> for Setting<T> {
    fn eq(&self, other: &Setting<U>) -> bool {
        self.name == other.name
    }
}

/// Declares settings whose options are a [`Named`](crate::Named) enum.
#[macro_export]
macro_rules! choice_settings {
    ($($id:ident: $options:ident = $name:literal, $label:literal, $help:literal;)+) => {$(
        #[doc = $help]
        pub static $id: $crate::Typed<$options> = $crate::Typed::new(
            $name, $label, $help, $crate::Kind::Choice(<$options as $crate::Named>::choices),
        );
    )+};
}

/// Declares numbers, each as `ID = "name", default, min..max by step, "Label", "Help";`.
#[macro_export]
macro_rules! number_settings {
    ($($id:ident = $name:literal, $default:expr, $min:literal..$max:literal by $step:literal, $label:literal, $help:literal;)+) => {$(
        #[doc = $help]
        pub static $id: $crate::Typed<f64> = $crate::Typed::new(
            $name, $label, $help,
            $crate::Kind::Number($crate::Range { min: $min, max: $max, default: $default, step: $step }),
        );
    )+};
}
