//! The host's vector code. `tests/kernels.spec.js` holds WebAssembly's to the same.

#[test]
fn ciede2000_in_vectors_equals_its_scalar_twin_on_all_colours() {
    // Cube roots differ in their last digits, and the hue of a near grey magnifies that.
    let gap = subpixel_kernels::largest_delta_e_gap();
    assert!(gap < 1e-8, "{gap}");
}
