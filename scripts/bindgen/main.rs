//! Runs wasm-bindgen. Its official command also compiles a web server and a test runner, which
//! triples the wait.

fn main() {
    let [wasm, folder, name] = [1, 2, 3].map(|place| std::env::args().nth(place).unwrap());
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    bindgen.input_path(wasm).out_name(&name).typescript(true).omit_default_module_path(true);
    bindgen.web(true).unwrap().generate(folder).unwrap();
}
