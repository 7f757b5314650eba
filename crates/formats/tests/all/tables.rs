//! A table as people write it gives the clean table's result, or a message that names the line.

use subpixel_color::Codes;
use subpixel_formats::{
    TableError, as_text, colours, decode, marked_as_utf8, measurements, tables, weights,
};
use subpixel_pmoled::tables::Measured;
use subpixel_rgbw::cil::Group;
use subpixel_rgbw::panel::PRESETS;

fn input(name: &str) -> String {
    let path = reference::path(&format!("crates/formats/tests/inputs/{name}.csv"));
    decode(&std::fs::read(path).unwrap()).unwrap()
}

fn colours_in(text: &str) -> (Vec<[u8; 3]>, String) {
    let (colours, notes) = colours::read(text).unwrap();
    (colours.into_iter().map(|Codes(rgb)| rgb).collect(), notes.join(" "))
}

fn powers_in(text: &str) -> Result<(Vec<f64>, String), TableError> {
    let (panel, notes) = measurements::read(text, &PRESETS[0].panel())?;
    Ok((
        panel.description().emitters()[3].table.iter().map(|row| row.power_mw).collect(),
        notes.join(" "),
    ))
}

#[test]
fn a_letter_of_another_colour_space_is_not_taken_for_ours() {
    assert_eq!(colours_in(&input("lab-and-rgb")).0, [[115, 82, 68]]);
    for header in
        ["l,a,b,r,g,b", "L*,a*,b,R,G,B", "H,S,B,R,G,B", "L,A,B,Red,Green,Blue", "n,a,b,R,G,B"]
    {
        assert_eq!(
            colours_in(&format!("{header}\n38,14,14,115,82,68")).0,
            [[115, 82, 68]],
            "{header}"
        );
    }
    assert!(
        colours_in("a,b,R,G,B\n1,2,3,4,5").1.starts_with("Line 1: “B” was read as b, though “b”")
    );
    for (header, cause) in [
        ("r,g,b,R,G,B", "line 2: both “r” and “R” could be r"),
        ("r,g,b,b,c,d", "line 2: both “b” and “b” could be b"),
        ("L,a,b,R,G,n", "line 2: the header has no column b"),
    ] {
        let refusal =
            colours::read(&format!("Title\n{header}\n1,2,3,4,5,6")).unwrap_err().to_string();
        assert!(refusal.starts_with(cause), "{refusal}");
    }
}

#[test]
fn tristimulus_values_are_not_taken_for_chromaticities() {
    let read = |header: &str, rows: [&str; 2]| {
        let [half, full] = rows;
        measurements::read(
            &format!("emitter,level,{header}\nW,128,{half}\nW,255,{full}"),
            &PRESETS[0].panel(),
        )
    };
    let clean = read("x,y,luminance", ["0.3,0.32,20", "0.3,0.33,100"]).unwrap();
    assert_eq!(read("X,Y,Z,x,y", ["19,20,24,0.3,0.32", "91,100,112,0.3,0.33"]), Ok(clean.clone()));
    assert_eq!(
        read("Lv,x,y,X,Y,Z", ["20,0.3,0.32,19,20,24", "100,0.3,0.33,91,100,112"]),
        Ok(clean.clone())
    );
    assert_eq!(read("Y (cd/m²),X,Y", ["20,0.3,0.32", "100,0.3,0.33"]), Ok(clean));
    assert_eq!(
        read("X,Y,Z,Lv", ["0.19,0.2,0.24,20", "0.3,0.33,0.37,100"]),
        Err(TableError::MissingColumns { line: 1, columns: vec!["x", "y"] })
    );
}

#[test]
fn a_unit_is_converted_wherever_it_stands() {
    let in_watts = input("power-in-watts");
    let headed = [
        "Power [W]",
        "P (W)",
        "Power （W）",
        "POWER IN WATTS",
        "Power / W",
        "\"Power\n(W)\"",
        "\"Power (mean, W)\"",
    ]
    .map(|heading| in_watts.replace("Power (W)", heading));
    let in_cells =
        in_watts.replace(" (W)", "").replace("0.0052", "5200 µW").replace("0.0275", "0.0275W");
    for text in headed.into_iter().chain([in_cells, in_watts, input("power-w-column")]) {
        assert_eq!(powers_in(&text), Ok((vec![0.0, 5.2, 27.5], String::new())), "{text}");
    }
    let (powers, notes) = powers_in(&input("power-unit-row")).unwrap();
    assert_eq!(powers, [0.0, 5.2, 27.5]);
    assert_eq!(notes, "Line 2: “power_mw” was read in W, though it also says mw.");
    for name in ["weight-percent-header", "weight-percent-unit-row"] {
        assert_eq!(
            weights::read(&input(name)).unwrap().0.get(Group::Colours([0; 3])),
            204,
            "{name}"
        );
    }
    for (text, expected) in [
        ("R (0-1),G (0–1),B (0..1)\n1,0.2,0", [255, 51, 0]),
        ("r,g,b\n%,10 bit,0-255\n100,1023,7", [255, 255, 7]),
    ] {
        assert_eq!(colours_in(text).0, [expected]);
    }
}

#[test]
fn a_unit_that_cannot_be_converted_is_refused_and_an_unread_column_is_mentioned() {
    let with = |heading: &str| powers_in(&input("power-in-watts").replace("Power (W)", heading));
    assert_eq!(
        with("Power (mA)").unwrap_err().to_string(),
        "line 1: power_mw cannot be converted from “mA”; use mW, W, µW or kW"
    );
    let furlongs = powers_in(&input("power-unit-row").replace(",W", ",hp"));
    assert!(matches!(furlongs, Err(TableError::Unit { line: 2, .. })), "{furlongs:?}");
    assert!(with("Power (mean)").unwrap().1.contains("was read in mW"));
    for heading in ["Total power", "Draw (W)"] {
        assert!(with(heading).unwrap().1.contains(&format!("“{heading}” was not read")));
    }
}

#[test]
fn other_words_in_brackets_change_no_number_and_get_a_note() {
    for heading in ["Power (W off)", "Power (at 5 V)"] {
        let (powers, notes) =
            powers_in(&input("power-in-watts").replace("Power (W)", heading)).unwrap();
        assert!(powers == [0.0, 0.0052, 0.0275] && notes.contains("was read in mW"), "{notes}");
    }
    for heading in ["R (10-bit panel)", "R (min)", "Red (A)", "r (normalised)"] {
        let (colours, notes) = colours_in(&format!("{heading},g,b\n80,1,2"));
        assert!(colours == [[80, 1, 2]] && notes.contains("was read as it stands"), "{notes}");
    }
    assert_eq!(colours_in("r [0,1];g (/1023);b (max 100)\n1;1023;20").0, [[255, 255, 51]]);
    let twice = input("power-in-watts").replace("Power (W)", "Y");
    assert!(powers_in(&twice).unwrap().1.contains("read as luminance, though “Y” could be too"));
}

#[test]
fn a_unit_on_one_light_column_holds_for_the_other() {
    let clean =
        std::fs::read_to_string(reference::path("crates/scenario/tests/fixtures/tables-2d-v1.csv"))
            .unwrap();
    let read = |text: String| tables::read(&text, &Measured::default()).unwrap();
    assert_eq!(
        read(clean.replace(",light", ",light (mA)")),
        read(clean.replace("light,", "light (mA),"))
    );
}

#[test]
fn the_passive_oled_s_headings_may_be_written_out() {
    let read = |bytes: &[u8]| tables::read(&decode(bytes).unwrap(), &Measured::default()).unwrap();
    let spelled = input("time-us-header");
    let clean = read(
        spelled
            .replace("Phase,Time (µs),Voltage (V),Light", "phase,time_us,voltage_v,light")
            .as_bytes(),
    );
    let windows_1252: Vec<u8> = spelled.chars().map(|it| u8::try_from(it).unwrap()).collect();
    assert_eq!([read(spelled.as_bytes()), read(&windows_1252)], [clean.clone(), clean]);
    let slow = read(spelled.replace("µs", "ms").as_bytes()).0.curves.unwrap();
    reference::assert_near(slow.phases()[0][1].time_us, 50_000.0, 0.0, "50 ms");
}

#[test]
fn a_mark_that_could_group_thousands_is_refused_among_the_other_kind() {
    let with_commas = input("time-us-header").replace(',', ";").replace('.', ",");
    let read = |text: String| tables::read(&text, &Measured::default());
    let refusal = read(with_commas.replace("2000", "2.000")).unwrap_err().to_string();
    assert!(
        refusal.starts_with("line 9: time_us must be a number without a thousands"),
        "{refusal}"
    );
    assert_eq!(read(with_commas.replace("2000", "2.000,0")), read(with_commas));
}

#[test]
fn no_row_is_dropped_in_silence() {
    let both = vec![[255; 3], [200, 100, 37]];
    assert_eq!(colours_in(&input("hash-index-column")), (both.clone(), String::new()));
    assert_eq!(colours_in("# r,g,b\n255,255,255\n200,100,37"), (both.clone(), String::new()));
    let (found, notes) = colours_in(&input("hash-name-row"));
    assert!(
        found == both && notes.starts_with("Line 2: a row whose name starts with #"),
        "{notes}"
    );
    for (text, note) in [
        ("# r, g, b\nname,r,g,b\n# by eye, in daylight, twice, I think\n#2\nx,1,2,3", ""),
        (
            "name,r,g,b\n# old,4,5,6\nx,1,2,3",
            "Line 2: a row that starts with # was passed over as a comment.",
        ),
        (
            "r,g,b\n#4,5,6\n1,2,3\n#7,8,9",
            "Line 2 and 1 more: a row that starts with # was passed over as a comment.",
        ),
        ("# Columns were reordered from: x,b,g,r\n1,2,3", ""),
        ("4,5,6\nr,g,b\n1,2,3", "Line 1: numbers above the header were not read."),
        ("r,g,b,note\n1,2,3,\"two\nlines, with, many, commas\"", ""),
    ] {
        assert_eq!(colours_in(text), (vec![[1, 2, 3]], note.into()), "{text}");
    }
    for text in [input("open-quote"), input("open-quote").replace(",x", ",x\"")] {
        assert_eq!(colours::read(&text), Err(TableError::OpenQuote(2)));
    }
}

#[test]
fn the_header_is_looked_for_only_near_the_top() {
    let below = |lines: usize| {
        colours::read(&format!("{}r,g,b\n1,2,3", "a title of 20 bytes\n".repeat(lines)))
    };
    assert!(below(1600).is_ok());
    assert_eq!(below(1700), Err(TableError::NoHeader(vec!["r", "g", "b"])));
}

#[test]
fn any_spelling_of_a_table_reads_like_the_clean_one() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..500 {
        let expected: Vec<[u8; 3]> = (0..4).map(|_| [(); 3].map(|()| random.u8(..))).collect();
        let (mut order, delimiter) = ([0, 1, 2, 3], random.choice([",", ";", "\t"]).unwrap());
        random.shuffle(&mut order);
        let names =
            random.choice([["r", "g", "b"], ["R", "G", "B"], ["Red", "Green", "Blue"]]).unwrap();
        let (unit, scale) = random
            .choice([("", 255.0), (" (%)", 100.0), ("_percent", 100.0), (" [0-1]", 1.0)])
            .unwrap();
        let line = |cells: [String; 3], other: &str| {
            order.map(|at| cells.get(at).map_or(other, |it| it)).join(delimiter)
        };
        let mut lines = vec![random.choice(["", "Bench 3", "# a note"]).unwrap().to_owned()];
        lines.push(line(
            names.map(|name| format!("{name}{unit}")),
            random.choice(["name", "#", "b*"]).unwrap(),
        ));
        for rgb in &expected {
            let cells = rgb.map(|code| (f64::from(code) * scale / 255.0).to_string());
            lines.push(line(
                cells,
                random.choice(["skin", "#1", "\"a, b; c\"", "5\" tile"]).unwrap(),
            ));
            lines.extend(random.bool().then(|| delimiter.repeat(3)));
        }
        let text = lines.join("\n").replace('.', if delimiter == ";" { "," } else { "." });
        assert_eq!(colours_in(&text).0, expected, "{text}");
    }
}

#[test]
fn saved_text_stays_text_under_any_separator() {
    for (name, cell) in [
        ("=1+1", "'=1+1"),
        ("a;=1+1;.gif", "a;'=1+1;.gif"),
        ("a\t @b;\"-c", "a\t' @b;'\"-c"),
        ("a-b;c", "a-b;c"),
    ] {
        assert_eq!(as_text(name), cell);
    }
    assert_eq!(*marked_as_utf8("±".as_bytes()), *b"\xEF\xBB\xBF\xC2\xB1");
    assert_eq!(*marked_as_utf8(b"1,2"), *b"1,2");
}
