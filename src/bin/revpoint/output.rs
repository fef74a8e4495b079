//! Where results go: standard output, and the file that `--output` names.

use std::fs::{self, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use same_file::Handle;

pub fn print(text: &str) -> Result<(), String> {
    match io::stdout().write_all(text.as_bytes()) {
        // A reader such as `head` may leave early, and that is no fault.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {error}"))
        }
        _ => Ok(()),
    }
}

/// Refuses a file that cannot be written, or that is the input, before any work is spent on it.
/// A file that exists is left as it is, and none is left behind.
pub fn check(output: &Path, input: &Path) -> Result<(), String> {
    let folder = output.parent().filter(|folder| !folder.as_os_str().is_empty());
    let fault = if is_the_input(output, input) {
        "is the file being solved, which would be lost".into()
    } else if folder.is_some_and(|folder| !folder.is_dir()) {
        "lies in a folder that does not exist".into()
    } else if let Err(error) = try_opening(output) {
        format!("cannot be written: {error}")
    } else {
        return Ok(());
    };
    Err(format!("--output: {} {fault}", output.display()))
}

pub fn write(output: &Path, text: &str) -> Result<(), String> {
    fs::write(output, text).map_err(|error| format!("cannot write {}: {error}", output.display()))
}

/// Compares the files themselves, since a link or `< FILE` gives one file several names.
fn is_the_input(output: &Path, input: &Path) -> bool {
    // Only regular files can be lost, and opening a named pipe could wait for ever.
    let open = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    let input = if input.as_os_str() == "-" { Handle::stdin().ok() } else { open(input) };
    input.is_some() && input == open(output)
}

fn try_opening(output: &Path) -> io::Result<()> {
    let existed = output.exists();
    // The reader of a named pipe would take this trial for the whole output.
    if existed && !output.is_file() && !output.is_dir() {
        return Ok(());
    }
    OpenOptions::new().write(true).create(true).truncate(false).open(output)?;
    // If `output` is a symbolic link, the new file is the one that it points to.
    if existed { Ok(()) } else { fs::remove_file(output.canonicalize()?) }
}
