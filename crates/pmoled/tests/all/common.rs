use subpixel_pmoled::Scheme;

pub const SCHEMES: [Scheme; 7] = [
    Scheme::Ground,
    Scheme::Precharge,
    Scheme::Conventional,
    Scheme::BackToBack,
    Scheme::Hz,
    Scheme::Sqc1d,
    Scheme::Sqc2d,
];
